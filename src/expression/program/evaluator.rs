//! The value of a program at one semigroup after another.
//!
//! Logic has three values, as in SQL: a comparison with no value on one side is neither true nor false, and stays so
//! unless the other operand of `and` or `or` settles the matter. `all` and `any` are a long `and` and `or`.

use super::code::{Action, Code, FIRST_CARRIED, Instruction};
use super::places::Place;
use super::word::{NONE, Wide, Word, is_integer, is_short};
use super::{Changes, Program};
use crate::expression::node::{Letter, Node, Quantifier, Relation, Unary};
use crate::expression::number::{Exact, Inexact, Number, Operation};
use crate::invariants::{Invariant, REFUSED, Subject};
use crate::limits;
use crate::steps::Member;

/// Arithmetic on fractions takes about as long as this many steps on integers.
const STEPS_PER_FRACTION: u64 = 12;

#[inline(always)]
fn most_steps() -> u64 {
    limits::EXPRESSION_STEPS.most.into()
}

/// What lasts from one semigroup to the next, so that nothing is allocated twice.
pub(crate) struct Evaluator<'p> {
    pub(super) root: &'p Node,
    pub(super) kept: &'p [(Node, Changes)],
    pub(super) places: Vec<Place>,
    /// Tells this semigroup's places from those that an earlier one filled.
    pub(super) round: u64,
    pub(super) wide: Wide,
    pub(super) marks: Vec<bool>,
    /// For each number below the conductor, the last round in which it was an element.
    elements: Vec<u64>,
    codes: &'p [Code],
    /// The root's, if it is code.
    code: Option<&'p Code>,
    registers: Vec<Word>,
    /// Those of the latest evaluation, beyond the one visit to each node that any evaluation makes.
    pub steps: u64,
    /// The first that was met. Evaluating goes on with no value, and its result is dropped.
    fault: Option<Inexact>,
}

impl<'p> Evaluator<'p> {
    pub(super) fn new(Program { root, places, assembly }: &'p Program) -> Self {
        Evaluator {
            root,
            kept: places,
            places: places.iter().map(|_| Place::default()).collect(),
            round: 0,
            wide: Wide::default(),
            marks: Vec::new(),
            elements: Vec::new(),
            codes: &assembly.codes,
            code: assembly.codes.last().filter(|_| matches!(root, Node::Code(_))),
            registers: assembly.registers.clone(),
            steps: 0,
            fault: None,
        }
    }

    /// Gives a value to a variable that the program does not bind.
    pub fn set(&mut self, letter: Letter, value: i64) {
        self.registers[usize::from(letter - b'a')] = value;
    }

    #[inline(always)]
    pub(super) fn start(&mut self, &Member { steps, conductor, .. }: &Member) {
        (self.round, self.steps) = (self.round + 1, 0);
        self.wide.0.clear();
        let (conductor, length) = (i64::from(conductor), steps.len() as i64);
        let carried = [steps.first().map_or(1, |&first| first.into()), conductor - length, conductor, length];
        self.registers[FIRST_CARRIED..][..carried.len()].copy_from_slice(&carried);
    }

    #[inline(never)]
    pub fn value(&mut self, member: &Member) -> Exact {
        let word = self.run(member)?;
        Ok(self.wide.number(word))
    }

    /// The same at the semigroup of the last call, whose places it keeps.
    pub fn value_again(&mut self, member: &Member) -> Exact {
        self.round = self.round.saturating_sub(1);
        self.value(member)
    }

    /// Whether a condition is true, rather than false or without a value.
    #[inline(always)]
    pub fn accepts(&mut self, member: &Member) -> Result<bool, Inexact> {
        Ok(self.run(member)? == 1)
    }

    #[inline(always)]
    fn run(&mut self, member: &Member) -> Result<Word, Inexact> {
        self.start(member);
        let word = match self.code {
            Some(code) => self.execute_in_place(code, member),
            None => self.other(self.root, member),
        };
        self.spend_on_marks();
        if self.fault.is_some() { Err(self.forget_fault()) } else { Ok(word) }
    }

    #[cold]
    fn forget_fault(&mut self) -> Inexact {
        self.places.fill_with(Place::default);
        self.fault.take().unwrap_or(Inexact::Overflow)
    }

    #[cold]
    pub(super) fn fail(&mut self, cause: Inexact) -> Word {
        self.fault.get_or_insert(cause);
        // This ends every loop.
        self.steps = self.steps.max(most_steps() + 1);
        NONE
    }

    /// Says whether evaluating may go on.
    #[inline(always)]
    pub(super) fn spend(&mut self, steps: u64) -> bool {
        self.steps += steps.min(u32::MAX.into());
        if self.steps > most_steps() {
            self.fail(Inexact::Limit(&limits::EXPRESSION_STEPS));
        }
        self.fault.is_none()
    }

    /// A rule that needs marks passes over all of them.
    #[inline(always)]
    pub(super) fn spend_on_marks(&mut self) {
        self.steps += self.marks.len() as u64 / 8;
        self.marks.clear();
    }

    #[inline(always)]
    pub(super) fn word(&mut self, node: &'p Node, member: &Member) -> Word {
        match node {
            Node::Code(number) => self.execute(&self.codes[*number], member),
            _ => self.other(node, member),
        }
    }

    #[inline(never)]
    fn other(&mut self, node: &'p Node, member: &Member) -> Word {
        match node {
            Node::Over(quantifier, letter, pair) => self.over(*quantifier, *letter, pair, member, None),
            Node::Call(call, operands) => self.read(call, operands, member).unwrap_or(NONE),
            Node::Kept(place) => self.kept_word(*place, member),
            Node::Constant(number) => self.wide.word(*number),
            _ => unreachable!("the rest is code"),
        }
    }

    #[inline(never)]
    fn execute(&mut self, code: &'p Code, member: &Member) -> Word {
        self.execute_in_place(code, member)
    }

    /// Computes an invariant only when the result depends on it.
    #[inline(always)]
    fn execute_in_place(&mut self, code: &'p Code, member: &Member) -> Word {
        let mut instructions = code.instructions.iter();
        while let Some(Instruction { action, to, a, b }) = instructions.next() {
            let left = self.registers[*a];
            let right = |evaluator: &Self| evaluator.registers[*b];
            self.registers[*to] = match action {
                Action::Add => self.apply(left, Operation::Add, right(self)),
                Action::Subtract => self.apply(left, Operation::Subtract, right(self)),
                Action::Multiply => self.apply(left, Operation::Multiply, right(self)),
                Action::Remainder => self.apply(left, Operation::Remainder, right(self)),
                Action::Apply(operation) => self.apply(left, *operation, right(self)),
                Action::Compare(relation) => self.compare(left, *relation, right(self)),
                Action::Not if left == NONE => NONE,
                Action::Not => 1 - left,
                Action::IsElement if is_integer(left) => self.is_element(left, member).into(),
                Action::IsElement => self.unary(Unary::IsElement, left, member),
                Action::Unary(unary) => self.unary(*unary, left, member),
                Action::Settle(settling) => {
                    if left == Word::from(*settling) {
                        instructions = instructions.as_slice()[*b..].iter();
                    }
                    left
                }
                Action::Join(settling) if left == NONE && right(self) != Word::from(*settling) => NONE,
                Action::Join(_) => right(self),
                Action::Invariant(invariant) => self.invariant(invariant, member),
                Action::Entry if member.other.is_some() => NONE,
                Action::Entry => super::places::entry(member.steps, left).unwrap_or(NONE),
                Action::Other(node) => self.other(node, member),
            };
        }
        self.registers[code.result]
    }

    #[inline(always)]
    fn invariant(&mut self, invariant: &Invariant, member: &Member) -> Word {
        let subject = &mut Subject::of(*member, &mut self.marks);
        let (value, effort) = (invariant.general_value(subject), subject.effort);
        self.after_effort(value, effort)
    }

    /// What a rule has given, unless it passed its limit.
    #[inline(always)]
    pub(super) fn after_effort(&mut self, value: Option<i64>, effort: u64) -> Word {
        if effort >= REFUSED {
            return self.fail(Inexact::Limit(&limits::FACTORING_STEPS));
        }
        self.steps += effort;
        value.unwrap_or(NONE)
    }

    #[inline(always)]
    pub(super) fn apply(&mut self, left: Word, operation: Operation, right: Word) -> Word {
        if !(is_short(left) && is_short(right)) {
            return self.apply_exactly(left, operation, right);
        }
        // Dividing is far quicker in 32 bits.
        let (top, bottom) = (left as i32, right as i32);
        match operation {
            Operation::Add => left + right,
            Operation::Subtract => left - right,
            Operation::Multiply => left * right,
            Operation::Least => left.min(right),
            Operation::Greatest => left.max(right),
            Operation::Power if right == 2 => left * left,
            Operation::Remainder if right > 0 => {
                (top % bottom + if top % bottom < 0 { bottom } else { 0 }).into()
            }
            Operation::Divide if right != 0 && top % bottom == 0 => (top / bottom).into(),
            _ => self.apply_exactly(left, operation, right),
        }
    }

    /// A quantifier may ask this of every gap, so each element is stamped with the round. Nothing has to be cleared.
    #[inline(always)]
    fn is_element(&mut self, number: i64, member: &Member) -> bool {
        if !(0..member.conductor.into()).contains(&number) {
            return number >= 0;
        } else if self.elements.first() != Some(&self.round) {
            self.stamp_elements(member);
        }
        self.elements[number as usize] == self.round
    }

    #[inline(never)]
    fn stamp_elements(&mut self, &Member { steps, conductor, .. }: &Member) {
        if self.elements.len() < conductor as usize {
            self.elements.resize(conductor as usize, 0);
        }
        let mut element = 0;
        for &step in steps {
            self.elements[element] = self.round;
            element += step as usize;
        }
    }

    #[inline(never)]
    fn apply_exactly(&mut self, left: Word, operation: Operation, right: Word) -> Word {
        self.steps += STEPS_PER_FRACTION;
        self.exactly(self.wide.number(left).apply(operation, self.wide.number(right)))
    }

    fn exactly(&mut self, result: Exact) -> Word {
        match result {
            Ok(number) => self.wide.word(number),
            Err(cause) => self.fail(cause),
        }
    }

    #[inline(always)]
    pub(super) fn compare(&self, left: Word, relation: Relation, right: Word) -> Word {
        if is_integer(left) && is_integer(right) {
            return relation.accepts(left.cmp(&right)).into();
        }
        self.compare_exactly(left, relation, right)
    }

    #[inline(never)]
    fn compare_exactly(&self, left: Word, relation: Relation, right: Word) -> Word {
        let ordering = self.wide.number(left).cmp(&self.wide.number(right));
        if left == NONE || right == NONE { NONE } else { relation.accepts(ordering).into() }
    }

    #[inline(never)]
    fn unary(&mut self, unary: Unary, word: Word, member: &Member) -> Word {
        match (unary, self.wide.number(word)) {
            (Unary::IsDefined, _) => (word != NONE).into(),
            (Unary::Not, _) | (_, Number::Undefined) => NONE,
            (Unary::IsElement, Number::Small(number)) => {
                Subject::of(*member, &mut self.marks).contains(number).into()
            }
            (Unary::IsElement, large) => matches!(large, Number::Fraction(1.., 1)).into(),
            (Unary::IsPrime, Number::Small(number @ 2..)) => {
                let root = number.isqrt();
                (self.spend(root as u64) && (2..root + 1).all(|divisor| number % divisor != 0)).into()
            }
            (Unary::IsPrime, Number::Fraction(1.., 1)) => {
                self.fail(Inexact::Limit(&limits::EXPRESSION_STEPS))
            }
            (Unary::IsPrime, _) => 0,
            (Unary::Floor, value) => self.exactly(value.floor()),
            (Unary::Size, _) if is_integer(word) => word.abs(),
            (Unary::Size, _) => self.apply_exactly(word, Operation::Gcd, 0),
        }
    }

    /// A filter puts its items in `passed`.
    #[inline(never)]
    pub(super) fn over(
        &mut self,
        quantifier: Quantifier,
        letter: Letter,
        [set, body]: &'p [Node; 2],
        member: &Member,
        mut passed: Option<&mut Vec<i64>>,
    ) -> Word {
        let Some(items) = self.items(set, member) else { return NONE };
        // A range that is too long is refused before its first turn.
        if items.count > most_steps() {
            self.spend(items.count);
        }
        let mut total = match quantifier {
            Quantifier::Fold(Operation::Least | Operation::Greatest) => NONE,
            Quantifier::All | Quantifier::Fold(Operation::Multiply) => 1,
            _ => 0,
        };
        let (slot, wide, each) = (usize::from(letter - b'a'), self.wide.0.len(), self.size_of(body));
        let (outer, code) = (
            self.registers[slot],
            if let Node::Code(number) = body { Some(&self.codes[*number]) } else { None },
        );
        // Most turns give this, and change nothing.
        let (idle, is_fold, mut turn) = (total, matches!(quantifier, Quantifier::Fold(_)), 0);
        while turn < items.count && self.steps <= most_steps() {
            let item = self.item(items, turn);
            (self.registers[slot], self.steps, turn) = (item, self.steps + each, turn + 1);
            let word = if let Some(code) = code {
                self.execute_in_place(code, member)
            } else {
                self.other(body, member)
            };
            match quantifier {
                _ if word == idle && !is_fold => {}
                Quantifier::Fold(Operation::Add) | Quantifier::Count if is_short(word) && is_short(total) => {
                    total += word
                }
                Quantifier::All | Quantifier::Any if word == NONE => total = NONE,
                Quantifier::Filter if word == 1 => passed.iter_mut().for_each(|passed| passed.push(item)),
                Quantifier::Fold(operation) if word != NONE => {
                    total = if total == NONE { word } else { self.folded(total, operation, word) };
                }
                _ => (total, turn) = (word, items.count),
            }
            // Of the fractions of a turn, only the total lasts.
            if self.wide.0.len() > wide {
                total = self.only_wide(total, wide);
            }
        }
        self.spend(0);
        self.registers[slot] = outer;
        total
    }

    #[inline(never)]
    fn folded(&mut self, total: Word, operation: Operation, word: Word) -> Word {
        self.apply(total, operation, word)
    }

    #[inline(never)]
    fn only_wide(&mut self, word: Word, earlier: usize) -> Word {
        let number = self.wide.number(word);
        self.wide.0.truncate(earlier);
        self.wide.word(number)
    }

    /// The steps of evaluating a number once. A quantifier inside it counts its own.
    pub(super) fn size_of(&self, node: &Node) -> u64 {
        1 + if let Node::Code(number) = node { self.codes[*number].instructions.len() as u64 } else { 0 }
    }
}
