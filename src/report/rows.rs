//! Members of a selection as rows of a table.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::arf::Sequence;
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
    Number(i32),
    Truth(bool),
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
            Column::Multiplicity => Value::Number(member.multiplicity() as i32),
            Column::Genus => Value::Number(member.genus() as i32),
            Column::Conductor => Value::Number(member.conductor() as i32),
            Column::Frobenius => Value::Number(member.frobenius()),
            Column::Saturated => Value::Truth(member.is_saturated()),
            Column::Children => Value::Number(member.children().len() as i32),
        }
    }

    fn shown(self, member: &Sequence) -> String {
        if let Some(notation) = self.notation() {
            return notation::write_arf(member, notation, CELL_ITEMS);
        }
        match self.value(member) {
            Value::List(numbers) => notation::in_full(&numbers),
            Value::Number(number) => number.to_string().replace('-', "−"),
            Value::Truth(truth) => if truth { "yes" } else { "no" }.into(),
        }
    }
}

/// The rows to show for `members`.
pub fn rows(members: &[Sequence], columns: &[Column]) -> Vec<Row> {
    let row = |member: &Sequence| Row {
        key: member.to_string(),
        name: notation::name(&member.semigroup()),
        cells: columns.iter().map(|column| column.shown(member)).collect(),
    };
    members.iter().map(row).collect()
}
