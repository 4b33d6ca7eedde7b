//! Writes a node for a reader: with the signs of print, and with each name in full. It is never read back.

use serde::Serialize;

use super::canonical::{after_minus, takes_whole_set};
use super::grammar::Binding;
use super::node::{Call, Derived, Letter, Node, Quantifier, Relation, Unary};
use super::vocabulary::{Function, Sign};
use super::{Number, Operation};
use crate::invariants::lists;

/// A stretch of print in one style.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[doc(hidden)]
#[allow(missing_docs)]
pub struct Run {
    pub text: String,
    /// −1 in an index, 1 in an exponent, and else 0.
    pub level: i8,
}

/// `implies` says whether the text had an implication, which its node has as `not a or b`.
pub(super) fn printed(node: &Node, is_truth: bool, implies: bool) -> Vec<Run> {
    let mut printer = Printer { runs: Vec::new(), level: 0, implies };
    printer.operand(
        node,
        if is_truth && matches!(node, Node::Constant(_)) { Binding::Implies } else { Binding::Iff },
    );
    printer.runs
}

struct Printer {
    runs: Vec<Run>,
    level: i8,
    implies: bool,
}

/// A template, with its binding. `#` takes the next operand with at least its binding, which comes in the same order.
type Form<'a> = (String, Binding, Vec<(&'a Node, Binding)>);

impl Printer {
    fn text(&mut self, text: &str) {
        match self.runs.last_mut() {
            Some(last) if last.level == self.level => last.text += text,
            _ => self.runs.extend((!text.is_empty()).then(|| Run { text: text.into(), level: self.level })),
        }
    }

    /// In a template, `_#` is an index and `^#` an exponent. One inside another is written on the line.
    fn operand(&mut self, node: &Node, least: Binding) {
        // Only a condition is asked for with one of these bindings.
        if let (Node::Constant(truth), true) = (node, Binding::Implies <= least && least <= Binding::Not) {
            return self.text(Sign::Truth(*truth == true.into()).plain());
        }
        let (template, binding, operands) = &*Box::new(self.form(node));
        let mut parts = template.split('#');
        self.text(if *binding < least { "(" } else { "" });
        for &(operand, least) in operands {
            let (before, outer) = (parts.next().unwrap_or(""), self.level);
            let level = i8::from(before.ends_with('^')) - i8::from(before.ends_with('_'));
            if level == 0 || outer != 0 {
                self.text(before);
                self.operand(operand, if level == 0 { least } else { Binding::Operand });
            } else {
                self.text(&before[..before.len() - 1]);
                self.level = level;
                self.operand(operand, Binding::Iff);
                self.level = outer;
            }
        }
        self.text(parts.next().unwrap_or(""));
        self.text(if *binding < least { ")" } else { "" });
    }

    #[inline(never)]
    fn form<'a>(&self, node: &'a Node) -> Form<'a> {
        use Binding::{Comparison, Iff, Minus, Operand, Product, Sum};

        match node {
            Node::Constant(number) => form(&number.in_decimals(), Operand, []),
            Node::Invariant(invariant) if !invariant.is_property() => form(invariant.title, Operand, []),
            Node::Variable(letter) => form(&char::from(*letter).to_string(), Operand, []),
            Node::Given(given) if given.conductor() == 0 => form("ℕ", Operand, []),
            Node::Given(given) => form(
                &format!("⟨{}⟩", format!("{:?}", given.generators()).trim_matches(['[', ']'])),
                Operand,
                [],
            ),
            Node::Unary(Unary::Not, operand) => said(operand, false).unwrap_or_else(|| {
                form(
                    "not #",
                    Binding::Not,
                    [(
                        &**operand,
                        if matches!(**operand, Node::Constant(_)) { Binding::Not } else { Operand },
                    )],
                )
            }),
            _ if said(node, true).is_some() => said(node, true).expect("it is some"),
            Node::Unary(kind, operand) => match kind {
                Unary::Floor => form("⌊#⌋", Operand, [(&**operand, Iff)]),
                _ => form("|#|", Operand, [(&**operand, Iff)]),
            },
            Node::Arithmetic(operation, pair) => match (operation, after_minus(node)) {
                (_, Some(Node::Unary(Unary::Floor, inner))) if after_minus(inner).is_some() => {
                    form("⌈#⌉", Operand, after_minus(inner).map(|inner| (inner, Iff)))
                }
                (_, Some(operand)) => form("−#", Minus, [(operand, Binding::Power)]),
                (Operation::Add, _) => between(pair, " + ", Sum, [Sum, Product]),
                (Operation::Subtract, _) => between(pair, " − ", Sum, [Sum, Product]),
                (Operation::Multiply, _) => between(pair, " · ", Product, [Product, Binding::Power]),
                (Operation::Divide, _) => between(pair, " / ", Product, [Product, Binding::Power]),
                (Operation::Remainder, _) => between(pair, " mod ", Binding::Range, [Binding::Power; 2]),
                (Operation::Power, _) => between(pair, "^", Binding::Power, [Operand; 2]),
                _ => form(
                    &format!("{}(#, #)", Sign::Function(Function::Fold(*operation)).plain()),
                    Operand,
                    pair.iter().map(|side| (side, Iff)),
                ),
            },
            Node::Chain(first, links) if first.is_truth() || links[0].1.is_truth() => {
                let words =
                    if links[0].0 == Relation::EQUAL { "# if and only if #" } else { "exactly one of: #; #" };
                form(words, Iff, [(&**first, Binding::Or), (&links[0].1, Binding::Or)])
            }
            Node::Chain(_, links) => {
                let signs: String =
                    links.iter().map(|(relation, _)| format!(" {} #", sign_of(*relation))).collect();
                form(&format!("#{signs}"), Comparison, node.operands().map(|side| (side, Binding::Range)))
            }
            Node::Junction(true, pair) => match &pair[0] {
                Node::Unary(Unary::Not, premise) if self.implies => form(
                    "if #, then #",
                    Binding::Implies,
                    [(&**premise, Binding::Or), (&pair[1], Binding::Or)],
                ),
                // A reader need not know that “and” binds more tightly.
                _ => form(
                    "# or #",
                    Binding::Or,
                    pair.iter().map(|side| {
                        (side, if matches!(side, Node::Junction(false, _)) { Operand } else { Binding::Or })
                    }),
                ),
            },
            Node::Junction(_, pair) => between(pair, " and ", Binding::And, [Binding::And; 2]),
            Node::Over(quantifier, letter, pair) => quantified(*quantifier, *letter, pair),
            Node::Call(call, operands) => called(*call, operands),
            _ => unreachable!("a program is never written"),
        }
    }
}

fn form<'a>(
    template: &str,
    binding: Binding,
    operands: impl IntoIterator<Item = (&'a Node, Binding)>,
) -> Form<'a> {
    (template.into(), binding, operands.into_iter().collect())
}

fn between<'a>(pair: &'a [Node; 2], sign: &str, binding: Binding, least: [Binding; 2]) -> Form<'a> {
    form(&format!("#{sign}#"), binding, pair.iter().zip(least))
}

fn sign_of(relation: Relation) -> &'static str {
    match relation {
        Relation::AT_MOST => "≤",
        Relation::AT_LEAST => "≥",
        Relation::UNEQUAL => "≠",
        _ => Sign::Compare(relation).plain(),
    }
}

fn property<'a>(title: &str, of: Option<&'a Node>, holds: bool) -> Form<'a> {
    // “finite branch” is the one title that is a noun.
    let verb =
        [["is not", "is"], ["has no", "has a"]][usize::from(title.ends_with("branch"))][usize::from(holds)];
    form(
        &format!("{} {verb} {title}", if of.is_some() { "#" } else { "S" }),
        Binding::Comparison,
        of.map(|of| (of, Binding::Sum)),
    )
}

/// The operands of a condition as its print shows them: those of `F ≡ 1 (mod m)` are F, 1 and m.
pub(super) fn sides(node: &Node) -> Vec<&Node> {
    said(node, true).map_or_else(
        || node.operands().collect(),
        |(.., sides)| sides.into_iter().map(|(side, _)| side).collect(),
    )
}

/// A condition that has words of its own, both where it holds and where it fails.
fn said(node: &Node, holds: bool) -> Option<Form<'_>> {
    let (words, sides): (_, Vec<&Node>) = match node {
        Node::Invariant(invariant) if invariant.is_property() => {
            return Some(property(invariant.title, None, holds));
        }
        Node::Call(Call::Invariant(invariant), of) if invariant.is_property() => {
            return Some(property(invariant.title, of.first(), holds));
        }
        Node::Unary(Unary::IsElement, number) => (["# ∉ S", "# ∈ S"], vec![number]),
        Node::Unary(Unary::IsDefined, number) => (["# has no value", "# has a value"], vec![number]),
        Node::Unary(Unary::IsPrime, number) => (["# is not prime", "# is prime"], vec![number]),
        Node::Call(Call::In, sides) => (["# ∉ #", "# ∈ #"], sides.iter().collect()),
        Node::Call(Call::Subset, sides) => (["# is no subset of #", "# ⊆ #"], sides.iter().collect()),
        Node::Call(Call::Equal, sides) => (["# ≠ #", "# = #"], sides.iter().collect()),
        Node::Call(Call::Divides, sides) => (["# does not divide #", "# divides #"], sides.iter().collect()),
        Node::Chain(first, links) => {
            let (
                Node::Arithmetic(Operation::Remainder, pair),
                [(relation, Node::Constant(Number::Small(rest)))],
            ) = (&**first, &links[..])
            else {
                return None;
            };
            let ([number, divisor], is_equal) = (&**pair, *relation == Relation::EQUAL);
            let (mut words, sides) = match (number, divisor, rest) {
                _ if relation.is_about_size() => return None,
                (_, Node::Constant(Number::Small(1)), 0) => {
                    (["# is no integer", "# is an integer"], vec![number])
                }
                (Node::Arithmetic(Operation::Subtract, sides), _, 0) => {
                    (["# ≢ # (mod #)", "# ≡ # (mod #)"], vec![&sides[0], &sides[1], divisor])
                }
                (_, Node::Constant(Number::Small(2)), 0) => (["# is not even", "# is even"], vec![number]),
                (_, Node::Constant(Number::Small(2)), 1) => (["# is not odd", "# is odd"], vec![number]),
                (.., 0) => (["# does not divide #", "# divides #"], vec![divisor, number]),
                _ => return None,
            };
            words.rotate_left((!is_equal).into());
            (words, sides)
        }
        _ => return None,
    };
    Some(form(
        words[usize::from(holds)],
        Binding::Comparison,
        sides.into_iter().map(|side| (side, Binding::Sum)),
    ))
}

fn quantified(quantifier: Quantifier, letter: Letter, [set, body]: &[Node; 2]) -> Form<'_> {
    let name = match quantifier {
        Quantifier::Fold(Operation::Multiply) => "product",
        Quantifier::Fold(operation) => Sign::Function(Function::Fold(operation)).plain(),
        _ => "number of",
    };
    let (variable, both) = (char::from(letter), [(set, Binding::Sum), (body, Binding::Implies)]);
    match quantifier {
        Quantifier::Count if takes_whole_set(quantifier, letter, set, body) => {
            form("size(#)", Binding::Operand, [(set, Binding::Iff)])
        }
        _ if takes_whole_set(quantifier, letter, set, body) => {
            form(&format!("{name}(#)"), Binding::Operand, [(set, Binding::Iff)])
        }
        Quantifier::All => form(&format!("for every {variable} ∈ #: #"), Binding::Iff, both),
        Quantifier::Any => form(&format!("for some {variable} ∈ #: #"), Binding::Iff, both),
        Quantifier::Filter if *body == Node::Variable(letter).within(Node::whole()) => {
            form("S ∩ #", Binding::Sum, [(set, Binding::Operand)])
        }
        Quantifier::Filter => form(&format!("{{{variable} ∈ # : #}}"), Binding::Operand, both),
        Quantifier::Count => form(&format!("{name} {variable} ∈ # such that #"), Binding::Iff, both),
        Quantifier::Fold(_) => form(
            &format!("{name} of # over {variable} ∈ #"),
            Binding::Iff,
            [(body, Binding::Product), both[0]],
        ),
    }
}

fn called(call: Call, operands: &[Node]) -> Form<'_> {
    let all = || operands.iter().map(|operand| (operand, Binding::Iff));
    let listed = |opening, closing| {
        form(&format!("{opening}{}{closing}", vec!["#"; operands.len()].join(", ")), Binding::Operand, all())
    };
    let of = |name: &str, index: Option<_>| {
        let other = Some(&operands[0]).filter(|of| !of.is_whole());
        let template = format!(
            "{name}{}{}",
            if index.is_some() { "_#" } else { "" },
            if other.is_some() { "(#)" } else { "" }
        );
        form(
            &template,
            Binding::Operand,
            index.into_iter().chain(other).map(|operand| (operand, Binding::Iff)),
        )
    };
    match (call, operands) {
        (Call::Invariant(invariant), _) => of(invariant.title, None),
        (Call::List(list), _) => of(list.names[1], None),
        (Call::Entry(entry), [_, index]) => of(entry.letter(), Some(index)),
        (Call::Item, [Node::Call(Call::List(list), of), _])
            if of[0].is_whole() && [&lists::GAPS, &lists::GENERATORS].contains(list) =>
        {
            form(&format!("{}_#", list.names[1].trim_end_matches('s')), Binding::Operand, all().skip(1))
        }
        (Call::Item, _) => {
            form("item # of #", Binding::Iff, all().rev().map(|(operand, _)| (operand, Binding::Operand)))
        }
        (Call::Range, _) => form("{#, …, #}", Binding::Operand, all()),
        (Call::Quotient, _) => {
            form("#/#", Binding::Product, all().map(|(operand, _)| (operand, Binding::Operand)))
        }
        (Call::Derived(Derived::BlowUp), _) => listed("blow-up(", ")"),
        (Call::Derived(Derived::Parent), _) => listed("parent(", ")"),
        (Call::Derived(Derived::SaturatedClosure), _) => listed("saturated closure(", ")"),
        (Call::Derived(Derived::ArfClosure), _) => listed("Arf closure(", ")"),
        (Call::Generated, _) => listed("⟨", "⟩"),
        (Call::Listed(true), _) => listed("{", "}"),
        (Call::Listed(false), _) => listed("[", "]"),
        _ => form("S", Binding::Operand, []),
    }
}
