//! Why a condition holds or fails at one semigroup: the parts that decide it, with the values in them.

use serde::Serialize;

use super::node::{Call, Letter, Node, Quantifier, Sort, Unary};
use super::print::{self, Run, printed};
use super::program::{Evaluator, Program};
use super::{Expression, Number};
use crate::notation::{self, Notation};
use crate::steps::{Member, Steps};
use crate::{Result, Semigroup};

const MOST_REASONS: usize = 8;
const MOST_ITEMS: usize = 12;

/// One part of a condition.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[doc(hidden)]
#[allow(missing_docs)]
pub struct Reason {
    /// The values of the variables, as in `k = 3`.
    pub at: Vec<String>,
    pub statement: Vec<Run>,
    /// There is none where the part has no value.
    pub holds: Option<bool>,
    /// Its sides, each with its value, where that is not written in it.
    pub values: Vec<(Vec<Run>, String)>,
}

struct Explainer<'a> {
    expression: &'a Expression,
    member: Member<'a>,
    variables: Vec<(Letter, i64)>,
    reasons: Vec<Reason>,
}

impl Expression {
    /// For the page: why a condition has its value at a semigroup.
    #[doc(hidden)]
    pub fn reasons(&self, steps: &Steps) -> Result<Vec<Reason>> {
        let mut explainer = Explainer {
            expression: self,
            member: steps.member(),
            variables: Vec::new(),
            reasons: Vec::new(),
        };
        // What the whole has passed cannot fail in a part that it needed.
        self.at(steps.member())?;
        explainer.explain(&self.node);
        Ok(explainer.reasons)
    }
}

impl Explainer<'_> {
    fn with<T>(&self, node: &Node, task: impl FnOnce(&mut Evaluator) -> T) -> T {
        let program = Program::of(node);
        let mut evaluator = program.evaluator();
        self.variables.iter().for_each(|&(letter, value)| evaluator.set(letter, value));
        task(&mut evaluator)
    }

    fn number(&self, node: &Node) -> Number {
        self.with(node, |evaluator| evaluator.value(&self.member)).unwrap_or(Number::Undefined)
    }

    fn truth(&self, node: &Node) -> Option<bool> {
        self.number(node).parts().map(|(truth, _)| truth == 1)
    }

    fn listed(&self, node: &Node, most: u64) -> Option<Vec<i64>> {
        self.with(node, |evaluator| evaluator.listed(&self.member, most))
    }

    fn semigroup(&self, node: &Node) -> Option<Semigroup> {
        let elements = self.listed(node, u64::MAX)?;
        let has = |number: u32| elements.binary_search(&number.into()).is_ok();
        Semigroup::from_membership(*elements.last()? as u32, has).ok()
    }

    fn first_missing(&self, part: &Node, whole: &Node) -> Option<u32> {
        let (part, whole) = (self.semigroup(part)?, self.semigroup(whole)?);
        (0..whole.conductor()).find(|&number| part.contains(number) && !whole.contains(number))
    }

    fn explain(&mut self, node: &Node) {
        if self.reasons.len() >= MOST_REASONS {
            return;
        }
        match node {
            Node::Constant(_) => {}
            Node::Unary(Unary::Not, operand) => self.explain(operand),
            Node::Junction(settling, pair) => {
                let settler = pair.iter().find(|side| self.truth(side) == Some(*settling));
                pair.iter()
                    .filter(|&side| settler.is_none_or(|settler| std::ptr::eq(settler, side)))
                    .for_each(|side| self.explain(side));
            }
            Node::Chain(first, _) if first.is_truth() => node.operands().for_each(|side| self.explain(side)),
            _ => self.explain_leaf(node),
        }
    }

    #[inline(never)]
    fn explain_leaf(&mut self, node: &Node) {
        let holds = self.truth(node);
        if let Node::Over(quantifier @ (Quantifier::All | Quantifier::Any), letter, pair) = node
            && holds != Some(*quantifier == Quantifier::All)
            && let Some(item) = self.first_with(holds, *letter, pair)
        {
            self.variables.push((*letter, item));
            let before = self.reasons.len();
            self.explain(&pair[1]);
            let is_explained = self.reasons.len() > before;
            self.variables.pop();
            if is_explained {
                return;
            }
        }
        let sides: Vec<&Node> = match node {
            Node::Over(_, _, pair) => vec![&pair[0]],
            _ => print::sides(node),
        };
        let mut values = Vec::new();
        sides.into_iter().for_each(|side| self.add_values(side, &mut values));
        if let (Node::Call(Call::Subset, pair), Some(false)) = (node, holds) {
            let name = vec![Run { text: "the least element that is missing".into(), level: 0 }];
            values.extend(self.first_missing(&pair[0], &pair[1]).map(|element| (name, element.to_string())));
        }
        let at = self
            .variables
            .iter()
            .map(|&(letter, value)| format!("{} = {value}", char::from(letter)))
            .collect();
        self.reasons.push(Reason {
            at,
            statement: printed(node, true, self.expression.implies),
            holds,
            values,
        });
    }

    /// The first item of a set at which a body has some truth value.
    fn first_with(&self, truth: Option<bool>, letter: Letter, [set, body]: &[Node; 2]) -> Option<i64> {
        let items = self.listed(set, crate::limits::CONDUCTOR.most.into())?;
        let wanted = truth.map_or(Number::Undefined, Number::from);
        self.with(body, |evaluator| {
            items.into_iter().find(|&item| {
                evaluator.set(letter, item);
                evaluator.value_again(&self.member) == Ok(wanted)
            })
        })
    }

    fn add_values(&self, side: &Node, values: &mut Vec<(Vec<Run>, String)>) {
        let is_written_out = matches!(side, Node::Call(Call::Listed(_) | Call::Range, _))
            && side.operands().all(Node::is_constant);
        if is_written_out
            || side.is_constant()
            || side.is_whole()
            || matches!(side, Node::Variable(_) | Node::Given(_))
        {
            return;
        }
        let value = match side.sort() {
            Sort::Number => Some(self.number(side).to_string()).filter(|number| !number.is_empty()),
            Sort::Truth => self.truth(side).map(|truth| truth.to_string()),
            Sort::Set => self.listed(side, MOST_ITEMS as u64 + 1).map(|items| {
                let shown: Vec<_> = items.iter().take(MOST_ITEMS).map(i64::to_string).collect();
                format!("{{{}{}}}", shown.join(", "), if items.len() > MOST_ITEMS { ", …" } else { "" })
            }),
            Sort::Semigroup => self
                .semigroup(side)
                .map(|semigroup| notation::write(&semigroup, Notation::Generators, MOST_ITEMS)),
        };
        let name = printed(side, false, false);
        if values.iter().all(|(other, _)| *other != name) {
            values.push((name, value.map_or("none".into(), |value| value.replace('-', "−"))));
        }
    }
}
