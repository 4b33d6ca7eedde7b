//! Tests a condition along a walk: on each candidate, and before that on the whole subtree below a prefix.

use super::Span;
use crate::census::scope::Scope;
use crate::expression::{Evaluator, Foresight, Number};
use crate::invariants::{Ends, Outlook, Subject};
use crate::steps::Member;
use crate::{Expression, Result};

/// The steps of walking to one candidate and testing a simple condition on it. Limits count in these.
pub(crate) const STEPS_PER_CANDIDATE: u64 = 8;
/// A verdict takes as long as several candidates. It is sought where the largest entry less 1, times the gaps still
/// allowed, is at least this, as such a subtree mostly has dozens.
const LEAST_ROOM: u64 = 250;

pub(crate) struct Sieve<'a> {
    condition: Option<(&'a Expression, Evaluator<'a>)>,
    /// Whether it keeps the candidates that do not meet the condition.
    is_inverted: bool,
    /// An order, and a value of it that is too late: a subtree with none before it is skipped. It is no number until
    /// there is one.
    ceiling: Option<(&'a Expression, f64)>,
    genus: Span,
    conductor: Span,
    foresight: Foresight,
    marks: Vec<bool>,
    /// Those taken since they were last collected.
    pub steps: u64,
}

impl<'a> Sieve<'a> {
    pub fn new(condition: Option<&'a Expression>, scope: &Scope) -> Self {
        Sieve::within(condition, scope.genus, scope.conductor)
    }

    pub fn within(condition: Option<&'a Expression>, genus: Span, conductor: Span) -> Self {
        Sieve {
            condition: condition.map(|condition| (condition, condition.evaluator())),
            is_inverted: false,
            ceiling: None,
            genus,
            conductor,
            foresight: Foresight::default(),
            marks: Vec::new(),
            steps: 0,
        }
    }

    pub fn inverted(self) -> Self {
        Sieve { is_inverted: true, ..self }
    }

    /// Readies it to skip by an order.
    pub fn below(self, order: &'a Expression) -> Self {
        Sieve { ceiling: Some((order, f64::NAN)), ..self }
    }

    pub fn lower_ceiling(&mut self, value: Number) {
        if let Some(((_, ceiling), (top, bottom))) = self.ceiling.as_mut().zip(value.parts()) {
            let float = top as f64 / bottom as f64;
            *ceiling = if bottom == 1 && float.abs() < 1e15 { float } else { float + float.abs() * 1e-15 };
        }
    }

    #[inline(always)]
    pub fn accepts(&mut self, member: &Member) -> Result<bool> {
        let Some((condition, evaluator)) = &mut self.condition else { return Ok(true) };
        let is_met = evaluator.accepts(member);
        self.steps += evaluator.steps;
        Ok(is_met.map_err(|cause| condition.refusal(cause, member.steps))? != self.is_inverted)
    }

    /// Whether to seek a verdict on a subtree. It depends on nothing but the prefix, so every walk takes the same way.
    #[inline(always)]
    pub fn is_worth_asking(&self, steps: &[u32], conductor: u32, largest: u32) -> bool {
        let room = (self.genus.high - (conductor - steps.len() as u32)).min(self.conductor.high - conductor);
        let is_large = u64::from(largest - 1) * u64::from(room) >= LEAST_ROOM;
        // A verdict takes time in proportion to the prefix, so a long run gets few.
        steps.len() <= 2 || is_large && (steps.len() <= 32 || steps.len().is_power_of_two())
    }

    /// Whether its bounds may allow a sequence that starts with one of these entries.
    pub fn has_extensions(&mut self, first: Span) -> bool {
        !outlook_of(Subject::new(&[], &mut self.marks), first, [self.genus, self.conductor]).is_empty()
    }

    /// Whether every extension of a prefix is kept or none is, if that can be told. Their next entry is in `next`.
    #[inline(never)]
    pub fn verdict(&mut self, steps: &[u32], conductor: u32, next: Span) -> Option<bool> {
        if self.condition.is_none() && self.ceiling.is_none() {
            return Some(true);
        }
        let outlook = &mut outlook_of(
            Subject::carrying(steps, conductor, &mut self.marks),
            next,
            [self.genus, self.conductor],
        );
        self.steps += 2 * STEPS_PER_CANDIDATE;
        if outlook.is_empty() {
            return Some(false);
        }
        let mut verdict = Some(true);
        if let Some((condition, _)) = self.condition {
            verdict =
                self.foresight.verdict(condition.node(), outlook).map(|is_met| is_met != self.is_inverted);
        }
        if let Some((order, ceiling)) = self.ceiling.filter(|_| verdict != Some(false)) {
            verdict = (self.foresight.least(order.node(), outlook) >= ceiling).then_some(false);
        }
        self.steps += std::mem::take(&mut self.foresight.steps) + self.marks.len() as u64 / 8;
        self.marks.clear();
        verdict
    }
}

fn outlook_of(prefix: Subject, next: Span, [genus, conductor]: [Span; 2]) -> Outlook {
    let left = |span: Span, used: i64| -> Ends {
        let high = if span.high == u32::MAX { f64::INFINITY } else { span.high.into() };
        (f64::from(span.low) - used as f64, high - used as f64)
    };
    let (gaps, sum) = (left(genus, prefix.genus()), left(conductor, prefix.conductor()));
    Outlook::new(prefix, left(next, 0), gaps, sum)
}
