//! Evaluates terms on a whole cell at once. A number is then a linear function of the cell's parameters. Where a
//! comparison can come out either way, the cell is split, and so it falls into *pieces* with one outcome each.

use smallvec::SmallVec;

use super::linear::Linear;
use super::region::{Known, Region};
use super::terms::{Id, Sign, Term, Terms};
use crate::families::{Runs, Weight};
use crate::invariants::{Invariant, OnCell, Subject};
use crate::{Result, Work};

/// What is known of a condition on a piece.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Outcome {
    False,
    True,
    /// With the place of its reason.
    Unknown(usize),
}

impl From<bool> for Outcome {
    fn from(holds: bool) -> Self {
        if holds { Outcome::True } else { Outcome::False }
    }
}

/// The genus or the conductor on a cell.
pub(crate) fn weight_on(cell: &Runs, weight: Weight) -> Linear {
    [cell.least(weight)]
        .into_iter()
        .chain(cell.free_entries().map(|entry| weight.of(entry)))
        .map(i128::from)
        .collect()
}

/// Linear functions, of which the invariant is the least. Each is read off the cell's least member and its neighbours.
pub(super) fn invariant_on(cell: &Runs, invariant: &Invariant) -> SmallVec<[Linear; 1]> {
    let values_at = |steps: &[u32]| {
        let (mut marks, mut values) = (Vec::new(), SmallVec::<[i64; 1]>::new());
        let subject = &mut Subject::new(steps, &mut marks);
        match invariant.on_cell {
            OnCell::LeastOf(parts) => values.extend(parts(subject)),
            _ => values.push(invariant.value(subject).expect("only ℕ lacks a value")),
        }
        values
    };
    let mut steps: SmallVec<[u32; 64]> = cell.entries().collect();
    let (least, mut neighbours) = (values_at(&steps), SmallVec::<[_; 5]>::new());
    for entry in cell.free_entries().filter(|_| !matches!(invariant.on_cell, OnCell::Constant)) {
        let place = steps.partition_point(|&step| step > entry);
        steps.insert(place, entry);
        neighbours.push(values_at(&steps));
        steps.remove(place);
    }
    let part = |(place, &value): (usize, &i64)| {
        [value]
            .into_iter()
            .chain(neighbours.iter().map(|other| other[place] - value))
            .map(i128::from)
            .collect()
    };
    least.iter().enumerate().map(part).collect()
}

/// Goes through the pieces of one cell after another.
pub(crate) struct Pieces<'a, 'w> {
    pub terms: &'a Terms,
    pub work: &'a mut Work<'w>,
    pub cell: Runs,
    /// The piece, as far as evaluating has narrowed it.
    pub region: Region,
    known: Known,
    invariants: Vec<SmallVec<[Linear; 1]>>,
    /// How each comparison came out, and whether the other way is possible too.
    choices: Vec<(bool, bool)>,
    made: usize,
    /// The values of the terms on this piece.
    numbers: Vec<Option<Linear>>,
    outcomes: Vec<Option<Outcome>>,
}

impl<'a, 'w> Pieces<'a, 'w> {
    pub fn new(terms: &'a Terms, work: &'a mut Work<'w>) -> Self {
        Pieces {
            terms,
            work,
            cell: Runs::of(&[]),
            region: Region::default(),
            known: Known::default(),
            invariants: vec![SmallVec::new(); terms.invariants.len()],
            choices: Vec::new(),
            made: 0,
            numbers: vec![None; terms.list.len()],
            outcomes: vec![None; terms.list.len()],
        }
    }

    /// Calls `visit` for each piece that its own calls of [`Self::outcome`] make of `cell`. No piece is empty.
    pub fn of(&mut self, cell: &Runs, visit: &mut dyn FnMut(&mut Self) -> Result<()>) -> Result<()> {
        self.cell.clone_from(cell);
        self.invariants.iter_mut().for_each(SmallVec::clear);
        self.choices.clear();
        loop {
            self.work.spend(1 + self.numbers.len() as u64 / 16)?;
            (self.region, self.made) = (Region::whole(cell.free_entries().count()), 0);
            self.numbers.fill(None);
            self.outcomes.fill(None);
            visit(self)?;
            let Some(last) = self.choices.iter().rposition(|&choice| choice == (true, true)) else {
                return Ok(());
            };
            self.choices.truncate(last);
            self.choices.push((false, true));
        }
    }

    /// Whether a function is at least 0 on this piece, which is narrowed to make it so or not.
    pub fn holds(&mut self, row: Linear) -> Result<bool> {
        if let Some(holds) = row.evident() {
            return Ok(holds);
        }
        let row = self.region.simplified(row)?;
        if self.made == self.choices.len() {
            let may_hold = self.region.allows(row.clone(), &mut self.known, self.work)?;
            let is_split = may_hold && self.region.allows(row.opposite(), &mut self.known, self.work)?;
            self.choices.push((may_hold, is_split));
        }
        let (holds, is_split) = self.choices[self.made];
        self.made += 1;
        self.region.rows.extend(is_split.then(|| if holds { row } else { row.opposite() }));
        self.work.spend(1)?;
        Ok(holds)
    }

    fn is_zero(&mut self, number: Linear) -> Result<bool> {
        let (divisor, opposite) = (number.divisor(0), number.negated());
        let may_be = divisor <= 1 || number.constant() % divisor == 0;
        Ok(may_be && self.holds(number)? && self.holds(opposite)?)
    }

    pub fn outcome(&mut self, id: Id) -> Result<Outcome> {
        if let Some(known) = self.outcomes[id] {
            return Ok(known);
        }
        let outcome = match self.terms.list[id].0 {
            Term::Truth(truth) => truth.into(),
            Term::Unknown(reason) => Outcome::Unknown(reason),
            Term::Apply(Sign::Not, [operand, ..]) => match self.outcome(operand)? {
                Outcome::Unknown(reason) => Outcome::Unknown(reason),
                known => (known == Outcome::False).into(),
            },
            Term::Apply(sign @ (Sign::And | Sign::Or), [one, other, _]) => {
                let (settling, first) = (Outcome::from(sign == Sign::Or), self.outcome(one)?);
                let second = if first == settling { first } else { self.outcome(other)? };
                if second != settling && matches!(first, Outcome::Unknown(_)) { first } else { second }
            }
            _ => self.test(id)?.into(),
        };
        Ok(*self.outcomes[id].insert(outcome))
    }

    #[inline(never)]
    fn test(&mut self, id: Id) -> Result<bool> {
        let Term::Apply(sign, [one, other, _]) = self.terms.list[id].0 else {
            return Ok(self.number(id)?.constant() == 1);
        };
        let left = self.number(one)?.clone();
        if sign == Sign::IsElement {
            return self.is_element(left);
        }
        let difference = self.number(other)?.minus(&left)?;
        if sign == Sign::AtMost { self.holds(difference) } else { self.is_zero(difference) }
    }

    fn number(&mut self, id: Id) -> Result<&Linear> {
        if self.numbers[id].is_none() {
            // The operands come first, so that the frames of a deep term stay small.
            let operands = match self.terms.list[id].0 {
                Term::Apply(Sign::If, [test, then, other]) => {
                    [if self.outcome(test)? == Outcome::True { then } else { other }; 2]
                }
                Term::Apply(Sign::Entry | Sign::Element, [index, ..]) => [index; 2],
                Term::Apply(_, [one, other, _]) => [one, other],
                _ => [id; 2],
            };
            operands
                .into_iter()
                .filter(|&operand| operand != id)
                .try_for_each(|operand| self.number(operand).map(drop))?;
            self.compute(id, operands)?;
        }
        Ok(self.numbers[id].as_ref().expect("it has been computed"))
    }

    #[inline(never)]
    fn compute(&mut self, id: Id, operands: [Id; 2]) -> Result<()> {
        self.work.spend(1)?;
        let number = match (self.terms.list[id].0, operands.map(|operand| &self.numbers[operand])) {
            (Term::Integer(number), _) => number.into(),
            (Term::Invariant(place), _) => self.invariant(place)?,
            (Term::Apply(sign, _), [Some(a), Some(b)]) => match sign {
                Sign::Add => a.combined(1, 1, b)?,
                Sign::Subtract => a.minus(b)?,
                Sign::Multiply if a.slopes().is_empty() => b.combined(a.constant(), 0, a)?,
                Sign::Multiply => a.combined(b.constant(), 0, b)?,
                // A number that has no value is never used, and a quotient by 0 is one.
                Sign::Quotient => self.region.quotient(a, b.constant().max(1))?,
                Sign::Remainder => {
                    a.combined(1, -b.constant(), &self.region.quotient(a, b.constant().max(1))?)?
                }
                Sign::Entry => self.run_at(a.clone(), true)?.0.into(),
                Sign::Element => {
                    let (entry, offset, start) = self.run_at(a.clone(), true)?;
                    start.combined(1, entry, &offset)?
                }
                _ => a.clone(),
            },
            _ => unreachable!("it is an integer, and its operands have been computed"),
        };
        self.numbers[id] = Some(number);
        Ok(())
    }

    fn invariant(&mut self, place: usize) -> Result<Linear> {
        if self.invariants[place].is_empty() {
            self.invariants[place] = invariant_on(&self.cell, self.terms.invariants[place]);
        }
        let mut least = self.invariants[place][0].clone();
        for part in 1..self.invariants[place].len() {
            let part = self.invariants[place][part].clone();
            least = if self.holds(part.minus(&least)?)? { least } else { part };
        }
        Ok(least)
    }

    /// The run that reaches an index or else a number: its entry, how far into it that lies, and the element at which it
    /// starts. The last run is that of the 1s.
    fn run_at(&mut self, mut offset: Linear, is_index: bool) -> Result<(i128, Linear, Linear)> {
        let (mut start, mut parameter) = (Linear::from(0), 0);
        for run in self.cell.0.clone() {
            self.work.spend(2)?;
            parameter += usize::from(run.is_free);
            let further = if run.is_free { Linear::variable(parameter) } else { 0.into() };
            let (entry, times) = (i128::from(run.entry), further.plus(run.times.into())?);
            let past = offset.combined(1, if is_index { -1 } else { -entry }, &times)?;
            if self.holds(past.negated())? {
                return Ok((entry, offset, start));
            }
            (offset, start) = (past, start.combined(1, entry, &times)?);
        }
        Ok((1, offset, start))
    }

    fn is_element(&mut self, number: Linear) -> Result<bool> {
        if !self.holds(number.clone())? {
            return Ok(false);
        }
        let (entry, offset, _) = self.run_at(number, false)?;
        let rest = offset.combined(1, -entry, &self.region.quotient(&offset, entry)?)?;
        self.holds(rest.negated())
    }
}
