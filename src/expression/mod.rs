//! Expressions in the [invariants](crate::invariants), for conditions, sort orders and columns.
//!
//! ```
//! use arf_explorer::{Expression, Sequence, Value};
//!
//! let statement = Expression::parse("almost symmetric implies 2g = F + type")?;
//! assert_eq!(statement.evaluate(&Sequence::new(vec![4, 2, 1])?)?, Some(Value::Truth(true)));
//! # Ok::<(), arf_explorer::Error>(())
//! ```
//!
//! Text is cut into `tokens` by the `vocabulary`. The `grammar` applies precedence, and each `phrase` checks its
//! operands and builds a `node`. Text that they refuse is read again once its `idioms` are rewritten.
//!
//! A node is compiled to a `program`, whose values are exact `number`s, and `foresight` bounds those values on a whole
//! subtree. `canonical` and `plain` write a node as text again, and `print` and `explanation` write for a reader.

mod canonical;
mod explanation;
mod foresight;
mod grammar;
mod idioms;
mod node;
mod number;
mod phrase;
mod plain;
mod print;
mod program;
mod tokens;
mod vocabulary;

pub use explanation::Reason;
pub use print::Run;
pub use vocabulary::{Word, words};

pub(crate) use foresight::Foresight;
pub(crate) use node::{Call, Entry, Letter, Node, Quantifier, Relation, Unary};
pub(crate) use number::{Inexact, Number, Operation};
pub(crate) use program::{Evaluator, Program};

use std::fmt;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::notation;
use crate::steps::{Member, Steps};
use crate::text::{Mistake, Parsed, quoted};
use crate::{Error, Result, Semigroup, Sequence, limits};
use canonical::written;
use grammar::Binding;
use tokens::{Kind, Token};
use vocabulary::Sign;

const FROM_ONE: &str = "Entries, generators and gaps are numbered from 1, so m[1] is the multiplicity.";

/// An expression that has been parsed and checked. It prints in ASCII, with each name as the catalogue has it.
///
/// Two are equal when their [canonical forms](Self::canonical) are, and serde has it as that text.
#[derive(Debug, Clone)]
pub struct Expression {
    node: Node,
    program: Box<Program>,
    is_truth: bool,
    /// Whether it is a sort order that starts with a minus for all the rest. Two signs cancel in its node.
    is_descending: bool,
    /// Whether it was typed with an implication, which its node has as `not a or b`.
    implies: bool,
    plain: String,
    canonical: String,
    title: String,
}

/// What an expression is at one semigroup.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value {
    /// Whether a condition holds.
    Truth(bool),
    /// A numerator and a positive denominator, in lowest terms.
    Number(i128, i128),
}

/// What an expression is for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[doc(hidden)]
pub enum Role {
    Any,
    /// It must be true or false.
    Condition,
    /// A minus sign may also reverse a condition, which puts those that meet it first.
    Order,
}

impl Expression {
    /// Refuses text that is too long, too deep, ambiguous or wrong, and says where.
    pub fn parse(text: &str) -> Result<Self> {
        Self::parse_as(Role::Any, text)
    }

    #[doc(hidden)]
    pub fn parse_as(role: Role, text: &str) -> Result<Self> {
        limits::EXPRESSION_LENGTH
            .check(text.chars().take(limits::EXPRESSION_LENGTH.most as usize + 1).count())?;
        let second_look = |first| {
            if let Mistake::Refused(_) = first {
                return Err(first);
            }
            let rewritten = idioms::Rewritten::of(text)?;
            let expression = understand(role, &rewritten.text, text)
                .map_err(|mistake| mistake.moved(|part| rewritten.origin(part)))?;
            // Some papers start at m₀, and then every other index would be misread too.
            if expression.node.counts_from_zero() {
                return Err(Mistake::at(
                    &(0..text.len()),
                    &format!("{{}} has an index 0. {FROM_ONE} Add 1 to each index."),
                ));
            }
            Ok(expression)
        };
        understand(role, text, text).or_else(second_look).map_err(|mistake| mistake.in_text(text))
    }

    /// One text for all the ways to write it. Names, signs, spaces and spare brackets make no difference, and nor does
    /// a short form such as `a implies b` for `not a or b`. No algebra is done, so `g + 1` and `1 + g` differ.
    ///
    /// It is read back as an equal expression. A long one has short names and no spaces, so that only one which was
    /// typed near the [limits] on length and depth can pass them.
    ///
    /// ```
    /// # use arf_explorer::Expression;
    /// assert_eq!(Expression::parse("[2g] ≤ (F + 1.50)")?.canonical(), "2 * genus <= frobenius + 1.5");
    /// assert_eq!(Expression::parse("m²^3")?.canonical(), "(multiplicity ^ 2) ^ 3");
    /// assert_ne!(Expression::parse("m²^3")?, Expression::parse("m^2^3")?);
    /// # Ok::<(), arf_explorer::Error>(())
    /// ```
    pub fn canonical(&self) -> &str {
        &self.canonical
    }

    /// As it was typed, but fit to stand in a sentence: on one line, and without dollar signs or final punctuation.
    /// LaTeX that is more than signs, and a GAP function, have their canonical form instead.
    ///
    /// ```
    /// # use arf_explorer::Expression;
    /// assert_eq!(Expression::parse("$g ≤ 5$  and almost symmetric;")?.title(), "g ≤ 5 and almost symmetric");
    /// # Ok::<(), arf_explorer::Error>(())
    /// ```
    pub fn title(&self) -> &str {
        &self.title
    }

    /// The condition that is true where this one is false, and false where it is true. Where this one has no value,
    /// nor has that. Fails for a number, and for a result that is past the [limits].
    ///
    /// ```
    /// # use arf_explorer::Expression;
    /// let counterexamples = Expression::parse("if saturated then inductive.")?.negation()?;
    /// assert_eq!(counterexamples.canonical(), "saturated and not inductive");
    /// # Ok::<(), arf_explorer::Error>(())
    /// ```
    pub fn negation(&self) -> Result<Self> {
        Self::parse(&written(&self.condition()?.opposite(), true, Binding::Iff))
    }

    /// The conjunction: true where both are, false where either is, and without a value elsewhere. Fails for a number,
    /// and for a result that is past the [limits].
    ///
    /// ```
    /// # use arf_explorer::Expression;
    /// let both = Expression::parse("plane || perfect;")?.and(&Expression::parse("g ≤ 9")?)?;
    /// assert_eq!(both.canonical(), "(plane or perfect) and genus <= 9");
    /// # Ok::<(), arf_explorer::Error>(())
    /// ```
    pub fn and(&self, other: &Self) -> Result<Self> {
        Self::parse(&written(&self.condition()?.junction(false, other.condition()?), true, Binding::Iff))
    }

    /// One that was never typed, and so is not held to the limits on text.
    pub(crate) fn of_condition(node: Node) -> Self {
        let [plain, canonical, title] = [(); 3].map(|()| written(&node, true, Binding::Iff));
        let (program, is_truth, is_descending, implies) = (Program::of(&node).into(), true, false, false);
        Expression { node, program, is_truth, is_descending, implies, plain, canonical, title }
    }

    /// A number is refused as it would be in a selection.
    fn condition(&self) -> Result<Node> {
        Ok(Self::parse_as(Role::Condition, &self.title)?.node)
    }

    /// For the page: the conditions that it is true, that it is false, and that it has no value. Each can stand on
    /// either side of `and`.
    #[doc(hidden)]
    pub fn cases(&self) -> Option<[String; 3]> {
        let undecided = || self.node.clone().unary(Unary::IsDefined).unary(Unary::Not);
        let nodes = self.is_truth.then(|| [self.node.clone(), self.node.opposite(), undecided()])?;
        Some(nodes.map(|node| written(&node, true, Binding::And)))
    }

    /// For the page: the title and the definition of a part that has a value only where S is Arf.
    #[doc(hidden)]
    pub fn arf_only(&self) -> Option<[&'static str; 2]> {
        self.node.arf_only()
    }

    /// For the page: the canonical form of the column that it shows or sorts by, the sort orders that ascend and
    /// descend by that column, and whether it is the second of those.
    #[doc(hidden)]
    pub fn column(&self) -> (String, [String; 2], bool) {
        let node = match (self.is_descending, self.node.clone()) {
            (true, node) if self.is_truth => node.unary(Unary::Not),
            (true, node) => node.negated(),
            (false, node) => node,
        };
        let [key, operand] =
            [Binding::Iff, Binding::Operand].map(|least| written(&node, self.is_truth, least));
        let orders = [if key.starts_with('-') { &operand } else { &key }.clone(), format!("-{operand}")];
        (key, orders, self.is_descending)
    }

    /// For the page: how it was understood, and what each letter with an index stands for in that.
    #[doc(hidden)]
    pub fn in_print(&self) -> (Vec<Run>, Vec<&'static str>) {
        let has = |entry: &Entry| {
            self.node.has(&|node| matches!(node, Node::Call(Call::Entry(own), _) if own == entry))
        };
        let warning = self.node.counts_from_zero().then_some(["Index 0 has no value here.", FROM_ONE]);
        let meanings = Entry::ALL.into_iter().filter(has).map(Entry::meaning);
        (
            print::printed(&self.node, self.is_truth, self.implies),
            warning.into_iter().flatten().chain(meanings).collect(),
        )
    }

    /// Whether it is true or false, rather than a number.
    pub fn is_condition(&self) -> bool {
        self.is_truth
    }

    /// The exact value. There is none where the result depends on a division by zero or on the ratio of ℕ.
    ///
    /// Fails where a numerator or denominator would reach 2¹²⁷, or an exponent is not an integer.
    pub fn evaluate(&self, sequence: &Sequence) -> Result<Option<Value>> {
        self.value_at(Member::arf(sequence.steps(), sequence.conductor()))
    }

    /// The same at any numerical semigroup. What only Arf semigroups have has no value at the others.
    ///
    /// ```
    /// use arf_explorer::{Expression, Semigroup, Value};
    ///
    /// let added = Expression::parse("genus - genus(arfClosure(S))")?;
    /// assert_eq!(added.evaluate_any(&Semigroup::generated_by(&[5, 7])?)?, Some(Value::Number(6, 1)));
    /// # Ok::<(), arf_explorer::Error>(())
    /// ```
    pub fn evaluate_any(&self, semigroup: &Semigroup) -> Result<Option<Value>> {
        self.evaluate_steps(&semigroup.into())
    }

    #[doc(hidden)]
    pub fn evaluate_steps(&self, steps: &Steps) -> Result<Option<Value>> {
        self.value_at(steps.member())
    }

    #[doc(hidden)]
    pub fn value_at(&self, member: Member) -> Result<Option<Value>> {
        let value =
            |(top, bottom)| if self.is_truth { Value::Truth(top == 1) } else { Value::Number(top, bottom) };
        Ok(self.at(member)?.parts().map(value))
    }

    pub(crate) fn at(&self, member: Member) -> Result<Number> {
        self.evaluator().value(&member).map_err(|cause| self.refusal(cause, member.steps))
    }

    pub(crate) fn evaluator(&self) -> Evaluator<'_> {
        self.program.evaluator()
    }

    pub(crate) fn node(&self) -> &Node {
        &self.node
    }

    #[cold]
    pub(crate) fn refusal(&self, cause: Inexact, steps: &[u32]) -> Error {
        let (text, member) = (quoted(&self.plain), notation::label(&Steps::new(steps)));
        Error::Inexact(match cause {
            Inexact::Limit(limit) => return limit.into(),
            Inexact::Fraction => {
                format!(
                    "{text} puts a fraction in a set at {member}, and a set holds integers. Use floor or ceil."
                )
            }
            Inexact::Overflow => format!(
                "{text} overflows at {member}: a number is too large to be held exactly. Use smaller powers, or a narrower selection."
            ),
            Inexact::Root => format!(
                "{text} has an exponent that is not an integer at {member}, and roots are not exact. Raise both sides to a power."
            ),
        })
    }
}

impl PartialEq for Expression {
    fn eq(&self, other: &Self) -> bool {
        self.canonical == other.canonical
    }
}

impl Eq for Expression {}

/// What was typed is within the limits, and so stands in for a canonical form that is not.
impl Serialize for Expression {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let is_within_limits = Self::parse(&self.canonical).is_ok();
        serializer.serialize_str(if is_within_limits { &self.canonical } else { &self.title })
    }
}

impl<'de> Deserialize<'de> for Expression {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        Self::parse(&String::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}

impl fmt::Display for Expression {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.plain)
    }
}

/// `text` is in the grammar's own words, and stands for `typed`.
fn understand(role: Role, text: &str, typed: &str) -> Parsed<Expression> {
    let (tokens, mut depth) = (&tokens::tokens(text)?[..], 0_u32);
    for sign in tokens.iter().filter_map(Token::sign) {
        depth = depth.saturating_sub(matches!(sign, Sign::Close(_)).into());
        depth = limits::EXPRESSION_DEPTH.check(depth + u32::from(matches!(sign, Sign::Open(_))))?;
    }
    let Some((first, rest)) = tokens.split_first() else {
        return Err(Mistake::at(&(0..0), "The expression is empty. Try wilf >= 0."));
    };
    let has_direction = role == Role::Order && first.sign() == Some(Sign::Arithmetic(Operation::Subtract));
    // Before a condition, that minus is a “not”. The title says so, as it must mean the same in any role.
    let (phrase, typed) = if has_direction
        && !rest.is_empty()
        && let Ok(phrase) = grammar::parse(rest)
        && phrase.is_truth
        && phrase.operator.is_none()
    {
        (phrase.opposite()?, format!("¬{}", &text[first.span.end..]))
    } else {
        (grammar::parse(tokens)?, typed.into())
    };
    let (is_truth, is_descending) = (phrase.is_truth, has_direction && phrase.operator.is_none());
    let node = if role == Role::Condition { phrase.truth()? } else { phrase.into_node()? };
    let words: Vec<_> =
        tokens::unended(&typed).split(tokens::is_blank).filter(|word| !word.is_empty()).collect();
    let canonical = written(&node, is_truth, Binding::Iff);
    if program::steps_of(&node) > u64::from(limits::EXPRESSION_STEPS.most) {
        return Err((&limits::EXPRESSION_STEPS).into());
    }
    let is_simple = plain::is_simple(tokens)
        && !node.has(&|node| matches!(node, Node::Call(..) | Node::Over(..) | Node::Given(_)));
    let (plain, title) = (if is_simple { plain::plain(tokens) } else { canonical.clone() }, words.join(" "));
    // A sentence has no use for LaTeX's commands or GAP's lambdas.
    let is_code = text != typed && ["\\", "->"].iter().any(|sign| typed.contains(sign));
    let is_short = canonical.len() < 200 && canonical.matches(['(', '[']).count() < 20;
    let title = if is_code && is_short { canonical.clone() } else { title };
    let implies = tokens.iter().any(|token| token.sign() == Some(Sign::Implies));
    Ok(Expression {
        implies,
        program: Program::of(&node).into(),
        node,
        is_truth,
        is_descending,
        plain,
        canonical,
        title,
    })
}

#[cfg(test)]
mod tests {
    use super::{Expression, Role};

    #[test]
    fn a_sort_order_comes_back_from_serde_as_the_same_order() {
        let long = format!("-{}g in S", "⌊g⌋+".repeat(240));
        for (order, meant) in
            [("-plane", "not plane"), ("$-14 in S$", "14 ∉ S"), (&long, &long.replace('-', "!"))]
        {
            let json = serde_json::to_string(&Expression::parse_as(Role::Order, order).unwrap()).unwrap();
            assert_eq!(
                serde_json::from_str::<Expression>(&json).ok(),
                Some(Expression::parse(meant).unwrap())
            );
        }
    }
}
