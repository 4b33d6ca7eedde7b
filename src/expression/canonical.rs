//! Writes a node as text that is read as the same node, with only the brackets that it needs.

use super::grammar::{Binding, infix};
use super::node::{Call, Letter, Quantifier, Sort};
use super::vocabulary::{FIRST_LETTERS, Function, Sign, Test};
use super::{Node, Number, Operation, Relation, Unary};
use crate::invariants::lists;
use crate::limits;

/// The text of `node`, in brackets if it binds less tightly than `least`.
///
/// Full names and spaces can make a text ten times as long as it was typed. So a long one has the shortest spellings
/// instead, and two that are written in full can always be joined within the limit.
pub(super) fn written(node: &Node, is_truth: bool, least: Binding) -> String {
    let spelt = |is_short| {
        let mut writer = Writer { text: String::new(), is_short };
        writer.operand(node, is_truth, least);
        writer.text
    };
    let full = spelt(false);
    if 5 * full.len() <= 2 * limits::EXPRESSION_LENGTH.most as usize { full } else { spelt(true) }
}

impl Node {
    /// For a message.
    pub(crate) fn text(&self) -> String {
        written(self, self.is_truth(), Binding::Iff)
    }
}

struct Writer {
    text: String,
    is_short: bool,
}

impl Writer {
    /// `is_truth` says whether a constant is true or false, which its node does not.
    fn operand(&mut self, node: &Node, is_truth: bool, least: Binding) {
        let start = self.text.len();
        if self.unbracketed(node, is_truth) < least {
            self.text.insert(start, '(');
            self.text.push(')');
        }
    }

    fn unbracketed(&mut self, node: &Node, is_truth: bool) -> Binding {
        match node {
            Node::Constant(number) if is_truth => self.text += Sign::Truth(*number == true.into()).plain(),
            Node::Constant(number) => self.text += &number.in_decimals(),
            Node::Invariant(invariant) => {
                let letter =
                    invariant.aliases.iter().find(|alias| self.is_short && FIRST_LETTERS.contains(**alias));
                self.text += letter.unwrap_or(&invariant.name);
            }
            Node::Unary(Unary::Not, operand) => {
                self.sign("", Sign::Not, " ");
                self.operand(operand, true, Binding::Not);
                return Binding::Not;
            }
            Node::Variable(letter) => self.text.push((*letter).into()),
            Node::Given(semigroup) => {
                let generators: Vec<_> =
                    semigroup.generators().iter().map(|&one| Node::integer(one.into())).collect();
                self.listed("<", &generators, ">");
            }
            Node::Over(quantifier, letter, pair) => self.quantified(*quantifier, *letter, pair),
            Node::Call(call, operands) => return self.called(*call, operands),
            Node::Unary(Unary::IsElement, operand) => return self.related(operand, Test::In, &Node::whole()),
            Node::Unary(Unary::IsPrime, operand) => {
                self.operand(operand, false, Binding::Sum);
                self.text += " is prime";
                return Binding::Comparison;
            }
            Node::Unary(Unary::IsDefined, operand) => self.call(Function::Defined, operand),
            Node::Unary(Unary::Floor, operand) => self.call(Function::Floor, operand),
            Node::Unary(Unary::Size, operand) => self.call(Function::Abs, operand),
            Node::Arithmetic(operation @ (Operation::Least | Operation::Greatest | Operation::Gcd), _) => {
                self.call(Function::Fold(*operation), node);
            }
            Node::Arithmetic(operation, pair) => {
                return match after_minus(node) {
                    Some(operand) => self.negative(operand),
                    None => self.arithmetic(*operation, pair),
                };
            }
            Node::Chain(first, links) => return self.chain(first, links),
            // Neither side needs brackets against the same word, as the grouping changes nothing.
            Node::Junction(is_or, pair) => {
                let (sign, binding) =
                    if *is_or { (Sign::Or, Binding::Or) } else { (Sign::And, Binding::And) };
                self.operand(&pair[0], true, binding);
                self.sign(" ", sign, " ");
                self.operand(&pair[1], true, binding);
                return binding;
            }
            Node::Kept(_) | Node::Code(_) => unreachable!("a program is never written"),
        }
        Binding::Operand
    }

    /// A word keeps its spaces in a short text too.
    fn sign(&mut self, before: &str, sign: Sign, after: &str) {
        let shortest =
            Some(sign.shortest()).filter(|own| self.is_short && !own.starts_with(char::is_alphabetic));
        self.text.extend(shortest.map_or([before, sign.plain(), after], |own| ["", own, ""]));
    }

    fn listed(&mut self, opening: &str, items: &[Node], closing: &str) {
        self.text += opening;
        for (position, item) in items.iter().enumerate() {
            if position > 0 {
                self.sign("", Sign::Comma, " ");
            }
            self.operand(item, false, Binding::Range);
        }
        self.text += closing;
    }

    fn related(&mut self, left: &Node, test: Test, right: &Node) -> Binding {
        self.operand(left, false, Binding::Sum);
        self.sign(" ", Sign::Test(test, true), " ");
        self.operand(right, false, Binding::Range);
        Binding::Comparison
    }

    #[inline(never)]
    fn quantified(&mut self, quantifier: Quantifier, letter: Letter, [set, body]: &[Node; 2]) {
        let function = match quantifier {
            Quantifier::All | Quantifier::Any => Some(Function::Every(quantifier == Quantifier::All)),
            Quantifier::Count => Some(Function::Count),
            Quantifier::Fold(operation) => Some(Function::Fold(operation)),
            Quantifier::Filter => None,
        };
        self.text.extend(function.map_or(["", "{"], |function| [Sign::Function(function).plain(), "("]));
        if takes_whole_set(quantifier, letter, set, body) {
            self.unbracketed(set, false);
        } else {
            self.text.push(letter.into());
            self.sign(" ", Sign::Test(Test::In, true), " ");
            self.operand(set, false, Binding::Range);
            self.sign("", Sign::Colon, " ");
            self.unbracketed(body, !matches!(quantifier, Quantifier::Fold(_)));
        }
        self.text.push(if function.is_some() { ')' } else { '}' });
    }

    #[inline(never)]
    fn called(&mut self, call: Call, operands: &[Node]) -> Binding {
        let of = &operands[..operands.first().map_or(0, |first| usize::from(!first.is_whole()))];
        let (name, index) = match (call, operands) {
            (Call::Whole, _) => (Sign::Semigroup.plain(), None),
            (Call::Invariant(invariant), _) => (invariant.name, None),
            (Call::List(list), _) => (list.name(), None),
            (Call::Entry(entry), [_, index]) => (entry.letter(), Some(index)),
            (Call::In, [left, right]) => return self.related(left, Test::In, right),
            (Call::Subset, [left, right]) => return self.related(left, Test::Subset, right),
            (Call::Divides, [left, right]) => return self.related(left, Test::Divides, right),
            (Call::Equal, [left, right]) => return self.between(left, " = ", right, Binding::Comparison),
            (Call::Range, [low, high]) => return self.between(low, "..", high, Binding::Range),
            (Call::Quotient, [whole, divisor]) => {
                self.operand(whole, false, Binding::Product);
                self.sign(" ", Sign::Arithmetic(Operation::Divide), " ");
                self.operand(divisor, false, Binding::Operand);
                return Binding::Product;
            }
            _ => {
                self.enclosed(call, operands);
                return Binding::Operand;
            }
        };
        self.text += name;
        index.into_iter().for_each(|index| self.listed("[", std::slice::from_ref(index), "]"));
        if !of.is_empty() {
            self.listed("(", of, ")");
        }
        Binding::Operand
    }

    fn between(&mut self, left: &Node, sign: &str, right: &Node, binding: Binding) -> Binding {
        let least = if left.sort() == Sort::Number { Binding::Sum } else { Binding::Range };
        self.operand(left, false, least);
        self.text += sign;
        self.operand(right, false, least);
        binding
    }

    fn enclosed(&mut self, call: Call, operands: &[Node]) {
        match (call, operands) {
            (Call::Item, [list, index]) => {
                self.unbracketed(list, false);
                // generator[2]
                if matches!(list, Node::Call(Call::List(own), of) if of[0].is_whole() && [&lists::GAPS, &lists::GENERATORS].contains(own))
                {
                    self.text.pop();
                }
                self.listed("[", std::slice::from_ref(index), "]");
            }
            (Call::Derived(derived), _) => {
                self.text += Sign::Function(Function::Derived(derived)).plain();
                self.listed("(", operands, ")");
            }
            (Call::Generated, _) => self.listed("<", operands, ">"),
            (Call::Listed(true), _) => self.listed("{", operands, "}"),
            _ => self.listed("[", operands, "]"),
        }
    }

    fn call(&mut self, function: Function, arguments: &Node) {
        self.text.extend([Sign::Function(function).plain(), "("]);
        self.arguments(function, arguments);
        self.text.push(')');
    }

    fn arguments(&mut self, function: Function, node: &Node) {
        match node {
            Node::Arithmetic(operation, pair) if function == Function::Fold(*operation) => {
                self.arguments(function, &pair[0]);
                self.sign("", Sign::Comma, " ");
                self.unbracketed(&pair[1], false)
            }
            _ => self.unbracketed(node, false),
        };
    }

    fn negative(&mut self, operand: &Node) -> Binding {
        if let Node::Unary(Unary::Floor, inner) = operand
            && let Some(argument) = after_minus(inner)
        {
            self.call(Function::Ceiling, argument);
            return Binding::Operand;
        }
        self.text.push('-');
        self.operand(operand, false, Binding::Minus);
        Binding::Minus
    }

    fn arithmetic(&mut self, operation: Operation, [left, right]: &[Node; 2]) -> Binding {
        let sign = Sign::Arithmetic(operation);
        let binding = infix(sign).expect("arithmetic is infix");
        let [before, after] = match binding {
            Binding::Sum => [Binding::Sum, Binding::Product],
            Binding::Product => [Binding::Product, Binding::Minus],
            _ => [Binding::Operand, Binding::Minus],
        };
        self.operand(left, false, before);
        let is_multiple =
            matches!((operation, left, right), (Operation::Multiply, Node::Constant(_), Node::Invariant(_)));
        if !(self.is_short && is_multiple) {
            self.sign(" ", sign, " ");
        }
        self.operand(right, false, after);
        // Without brackets, the `1 mod 3` of `c = 1 mod 3` is refused as ambiguous.
        if operation == Operation::Remainder && left.is_constant() { Binding::Comparison } else { binding }
    }

    fn chain(&mut self, first: &Node, links: &[(Relation, Node)]) -> Binding {
        if let [(relation, Node::Constant(Number::Small(0)))] = links
            && let Node::Arithmetic(Operation::Remainder, remainder) = first
            && let [Node::Arithmetic(Operation::Subtract, sides), modulus] = &**remainder
            && !relation.is_about_size()
        {
            self.operand(&sides[0], false, Binding::Sum);
            self.sign(" ", Sign::Compare(*relation), " ");
            self.operand(&sides[1], sides[0].is_truth(), Binding::Sum);
            self.text += if self.is_short { "(%" } else { " (mod " };
            self.unbracketed(modulus, false);
            self.text.push(')');
            return Binding::Modulo;
        }
        let are_truths = first.is_truth() || links[0].1.is_truth();
        if are_truths && let [(Relation::EQUAL, other)] = links {
            self.operand(first, true, Binding::Iff);
            self.sign(" ", Sign::Iff, " ");
            self.operand(other, true, Binding::Implies);
            return Binding::Iff;
        }
        self.operand(first, are_truths, Binding::Sum);
        for (place, (relation, node)) in links.iter().enumerate() {
            self.sign(" ", Sign::Compare(*relation), " ");
            self.operand(node, are_truths && place == 0, Binding::Sum);
        }
        Binding::Comparison
    }
}

/// Whether a quantifier can be written with its set alone, as `count(gaps)` and `max(generators)` are.
pub(super) fn takes_whole_set(quantifier: Quantifier, letter: Letter, set: &Node, body: &Node) -> bool {
    match quantifier {
        Quantifier::Count => *body == Node::integer(1) && !matches!(set, Node::Over(..)),
        Quantifier::Fold(_) => *body == Node::Variable(letter),
        _ => false,
    }
}

/// The `x` of `-x`. Two signs cancel when they are read, so `0 - -x` keeps its zero.
pub(super) fn after_minus(node: &Node) -> Option<&Node> {
    node.subtracted_from_zero().filter(|operand| operand.subtracted_from_zero().is_none())
}
