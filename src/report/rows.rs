//! Members of a selection as rows of a table.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::arf::Sequence;
use crate::error::Result;
use crate::expression::{Expression, Number};
use crate::invariants::{self, Invariant};
use crate::notation::{self, Notation};

/// A cell with more items than this gives the Arf characters instead.
const CELL_ITEMS: usize = 150;

/// A column of the list.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum Column {
    Generators,
    Elements,
    Sequence,
    Characters,
    Gaps,
    Kunz,
    Multiplicity,
    Genus,
    Conductor,
    Frobenius,
    Saturated,
    Children,
}

/// One member, with the text of each column asked for.
#[derive(Debug, Serialize, Tsify)]
pub struct Row {
    /// The multiplicity sequence: `3,2,1`.
    pub key: String,
    /// The text that stands for it in a link.
    pub name: String,
    /// In the order of the columns.
    pub cells: Vec<String>,
}

/// What a member has in a column.
pub(super) enum Value {
    List(Vec<u32>),
    Number(Number),
    Truth(bool),
}

impl Value {
    fn of(number: Number, is_truth: bool) -> Self {
        if is_truth && number != Number::Undefined {
            Value::Truth(number == true.into())
        } else {
            Value::Number(number)
        }
    }

    pub(super) fn shown(self) -> String {
        match self {
            Value::List(numbers) => notation::in_full(&numbers),
            Value::Number(Number::Undefined) => "none".into(),
            Value::Number(number) => number.to_string().replace('-', "−"),
            Value::Truth(truth) => if truth { "yes" } else { "no" }.into(),
        }
    }

    pub(super) fn of_invariant(invariant: &Invariant, member: &Sequence) -> Self {
        Value::of(invariant.of(member).map_or(Number::Undefined, Number::Small), invariant.is_property())
    }
}

/// A column of any kind. [`Column`] is released, and cannot gain variants.
pub(crate) enum Field {
    Column(Column),
    #[allow(dead_code, reason = "only the page asks for these")]
    Expression(Expression),
}

impl Column {
    pub(super) fn field(self) -> &'static str {
        match self {
            Column::Generators => "generators",
            Column::Elements => "smallElements",
            Column::Sequence => "multiplicitySequence",
            Column::Characters => "arfCharacters",
            Column::Gaps => "gaps",
            Column::Kunz => "kunz",
            Column::Multiplicity => "multiplicity",
            Column::Genus => "genus",
            Column::Conductor => "conductor",
            Column::Frobenius => "frobenius",
            Column::Saturated => "isSaturated",
            Column::Children => "children",
        }
    }

    fn notation(self) -> Option<Notation> {
        Some(match self {
            Column::Generators => Notation::Generators,
            Column::Elements => Notation::Elements,
            Column::Sequence => Notation::Sequence,
            Column::Characters => Notation::Characters,
            Column::Gaps => Notation::Gaps,
            Column::Kunz => Notation::Kunz,
            _ => return None,
        })
    }

    pub(super) fn value(self, member: &Sequence) -> Value {
        match self {
            Column::Generators => Value::List(member.generators()),
            Column::Elements => Value::List(member.small_elements()),
            Column::Sequence => Value::List(member.entries().to_vec()),
            Column::Characters => Value::List(member.characters()),
            Column::Gaps => Value::List(member.semigroup().gaps().collect()),
            Column::Kunz => Value::List(member.semigroup().kunz()),
            _ => {
                let name = if self == Column::Saturated { "saturated" } else { self.field() };
                Value::of_invariant(
                    invariants::named(name).expect("the other columns are invariants"),
                    member,
                )
            }
        }
    }
}

impl Field {
    pub(super) fn all(columns: &[Column]) -> Vec<Field> {
        columns.iter().copied().map(Field::Column).collect()
    }

    /// Its name in a file. A longer expression is in brackets, so that no spreadsheet takes it for a formula.
    pub(super) fn heading(&self) -> String {
        match self {
            Field::Column(column) => column.field().into(),
            Field::Expression(expression) => {
                let text = expression.to_string();
                if invariants::named(&text).is_some() { text } else { format!("({text})") }
            }
        }
    }

    pub(super) fn value(&self, member: &Sequence) -> Result<Value> {
        Ok(match self {
            Field::Column(column) => column.value(member),
            Field::Expression(expression) => {
                Value::of(expression.at(member.steps())?, expression.is_condition())
            }
        })
    }

    fn shown(&self, member: &Sequence) -> Result<String> {
        let notation = if let Field::Column(column) = self { column.notation() } else { None };
        notation.map_or_else(
            || self.value(member).map(Value::shown),
            |notation| Ok(notation::write_arf(member, notation, CELL_ITEMS)),
        )
    }
}

/// The rows to show for `members`.
pub fn rows(members: &[Sequence], columns: &[Column]) -> Vec<Row> {
    rows_with(members, &Field::all(columns)).expect("only an expression can fail")
}

pub(crate) fn rows_with(members: &[Sequence], fields: &[Field]) -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    for member in members {
        let cells = fields.iter().map(|field| field.shown(member)).collect::<Result<_>>()?;
        rows.push(Row { key: member.to_string(), name: notation::name(&member.semigroup()), cells });
    }
    Ok(rows)
}
