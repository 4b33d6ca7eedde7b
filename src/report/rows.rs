//! Members of a query as rows of a table.

use serde::Serialize;
use tsify::Tsify;

use crate::arf::steps;
use crate::expression::{Expression, Number};
use crate::invariants::{self, Invariant};
use crate::notation::{self, Notation};
use crate::steps::{Member, Steps};
use crate::{Result, Sequence};

/// A cell with more items than this gives the Arf characters instead.
const CELL_ITEMS: usize = 150;

/// A column of a table or a file: a list that gives the semigroup, an invariant, or any expression.
///
/// ```
/// use arf_explorer::report::{Field, Row};
/// use arf_explorer::{Expression, Sequence};
///
/// let fields = [Field::named("gaps").unwrap(), Expression::parse("c / g")?.into()];
/// assert_eq!(Row::new(&Sequence::new(vec![3, 2, 1])?, &fields)?.cells, ["ℕ ∖ {1, 2, 4}", "5/3"]);
/// # Ok::<(), arf_explorer::Error>(())
/// ```
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Field(Source);

#[derive(Debug, Clone)]
enum Source {
    List(&'static List),
    Invariant(&'static Invariant),
    Expression(Expression),
}

#[derive(Debug)]
pub(super) struct List {
    name: &'static str,
    notation: Notation,
    heading: &'static str,
    /// The marks around it, which tell the reader of semigroups which list it is.
    pub in_csv: Marks,
    numbers: Numbers,
}

type Marks = (&'static str, &'static str);
/// It fills an empty vector, and gives `None` where only Arf semigroups have the list.
type Numbers = fn(Member, &mut Vec<u32>) -> Option<()>;

fn sequence_of(member: Member) -> Option<Sequence> {
    member.other.is_none().then(|| Sequence::from_steps(member.steps))
}

/// `names` are its name and its heading.
const fn list(names: [&'static str; 2], notation: Notation, in_csv: Marks, numbers: Numbers) -> List {
    List { name: names[0], notation, heading: names[1], in_csv, numbers }
}

static LISTS: [List; 6] = {
    use Notation::{Characters, Elements, Gaps, Generators, Kunz};
    [
        list(["generators", "generators"], Generators, ("\"<", ">\""), |member, numbers| {
            match member.other {
                None => steps::generators_into(numbers, member.steps, member.conductor),
                Some(set) => numbers.extend(&set.generators),
            }
            Some(())
        }),
        list(["elements", "smallElements"], Elements, ("\"{", ",->}\""), |member, numbers| {
            numbers.extend(steps::small_elements(member.steps));
            Some(())
        }),
        list(["sequence", "multiplicitySequence"], Notation::Sequence, ("\"[", "]\""), |member, numbers| {
            numbers.extend_from_slice(member.steps);
            numbers.push(1);
            member.other.is_none().then_some(())
        }),
        list(["characters", "arfCharacters"], Characters, ("\"Arf(", ")\""), |member, numbers| {
            sequence_of(member).map(|sequence| *numbers = sequence.characters())
        }),
        list(["gaps", "gaps"], Gaps, ("\"Gaps(", ")\""), |member, numbers| {
            let elements = steps::small_elements(member.steps).zip(member.steps);
            numbers.extend(elements.flat_map(|(element, step)| element + 1..element + step));
            Some(())
        }),
        list(["kunz", "kunz"], Kunz, ("\"Kunz(", ")\""), |member, numbers| {
            *numbers = member.owned().semigroup().kunz();
            Some(())
        }),
    ]
};

/// What a member has in a field.
pub(super) enum Value {
    List(&'static List),
    Number(Number),
    Truth(bool),
}

impl Field {
    /// The list called `generators`, `elements`, `sequence`, `characters`, `gaps` or `kunz`, or else the invariant.
    pub fn named(name: &str) -> Option<Self> {
        let list = LISTS.iter().find(|list| list.name == name).map(|list| Field(Source::List(list)));
        list.or_else(|| invariants::named(name).map(Field::from))
    }

    /// Its name in a file. A longer expression is in brackets, so that no spreadsheet takes it for a formula.
    pub fn heading(&self) -> String {
        match &self.0 {
            Source::List(list) => list.heading.into(),
            // Files have the name that `describe` gives it.
            Source::Invariant(invariant) if invariant.name == "saturated" => "isSaturated".into(),
            Source::Invariant(invariant) => invariant.name.into(),
            Source::Expression(expression) => {
                let text = expression.to_string();
                if invariants::named(&text).is_some() { text } else { format!("({text})") }
            }
        }
    }

    /// What a table shows for a member. Fails where an expression has no exact value.
    pub fn text(&self, member: &Sequence) -> Result<String> {
        self.text_at(&member.clone().into())
    }

    #[doc(hidden)]
    pub fn text_at(&self, member: &Steps) -> Result<String> {
        if let Source::List(list) = self.0
            && (member.arf().is_some() || (list.numbers)(member.member(), &mut Vec::new()).is_some())
        {
            return Ok(notation::write_steps(member, list.notation, CELL_ITEMS));
        }
        Ok(match self.value(member.member(), &mut Vec::new())? {
            Value::Truth(truth) => if truth { "yes" } else { "no" }.into(),
            Value::Number(number) if number != Number::Undefined => number.to_string().replace('-', "−"),
            _ => "none".into(),
        })
    }

    /// A list is left in `numbers`.
    #[inline(always)]
    pub(super) fn value(&self, member: Member, numbers: &mut Vec<u32>) -> Result<Value> {
        let (number, is_truth) = match &self.0 {
            Source::List(list) => {
                numbers.clear();
                let found = (list.numbers)(member, numbers);
                return Ok(found.map_or(Value::Number(Number::Undefined), |()| Value::List(list)));
            }
            Source::Invariant(invariant) => (
                invariant.at_member(member)?.map_or(Number::Undefined, Number::Small),
                invariant.is_property(),
            ),
            Source::Expression(expression) => (expression.at(member)?, expression.is_condition()),
        };
        let is_decided = is_truth && number != Number::Undefined;
        Ok(if is_decided { Value::Truth(number == true.into()) } else { Value::Number(number) })
    }
}

impl From<&'static Invariant> for Field {
    fn from(invariant: &'static Invariant) -> Self {
        Field(Source::Invariant(invariant))
    }
}

impl From<Expression> for Field {
    fn from(expression: Expression) -> Self {
        Field(Source::Expression(expression))
    }
}

/// One member, with the text of each column asked for.
#[derive(Debug, Serialize, Tsify)]
pub struct Row {
    /// The multiplicity sequence: `3,2,1`. A semigroup that is not Arf has its generators here, which never end in 1.
    pub key: String,
    /// The text that stands for it in a link.
    pub name: String,
    /// In the order of the columns.
    pub cells: Vec<String>,
}

impl Row {
    /// The row to show for a member.
    pub fn new(member: &Sequence, fields: &[Field]) -> Result<Self> {
        Row::at(&member.clone().into(), fields)
    }

    #[doc(hidden)]
    pub fn at(member: &Steps, fields: &[Field]) -> Result<Self> {
        let cells = fields.iter().map(|field| field.text_at(member)).collect::<Result<_>>()?;
        Ok(Row { key: member.to_string(), name: notation::name(&member.semigroup()), cells })
    }
}
