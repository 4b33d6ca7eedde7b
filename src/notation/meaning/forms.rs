//! The ways in which a list of numbers gives a semigroup.

use num_integer::Integer;

use super::budget::Budget;
use super::list::{List, TOO_LARGE};
use crate::curve::Characteristic;
use crate::notation::syntax::Mark;
use crate::notation::{self, Reading, unreadable};
use crate::{Error, Result, Semigroup, Sequence, limits};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::notation) enum Form {
    Generators,
    SmallElements,
    Gaps,
    FundamentalGaps,
    Kunz,
    Apery,
    MultiplicitySequence,
    ArfSequence,
    /// The rows of the Young diagram whose hook lengths are the gaps, or its columns.
    Partition,
    /// That of a plane branch, whose values are the semigroup.
    Characteristic,
    PuiseuxPairs,
    NewtonPairs,
    /// The first elements of a semigroup that they generate.
    CutShort,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::notation) enum Closure {
    Arf,
    Saturated,
    Med,
}

impl Form {
    /// Whether its numbers may repeat, so that `2^6` is six 2s.
    pub fn repeats(self) -> bool {
        matches!(self, Form::MultiplicitySequence | Form::ArfSequence | Form::Kunz | Form::Partition)
    }

    pub fn takes_pairs(self) -> bool {
        matches!(self, Form::PuiseuxPairs | Form::NewtonPairs)
    }

    /// The Puiseux characteristic that `numbers` give, if this is a form of one.
    pub fn characteristic(self, numbers: &[u32]) -> Option<Result<Characteristic>> {
        match self {
            Form::Characteristic => Some(Characteristic::new(numbers.to_vec())),
            _ if self.takes_pairs() => Some(Characteristic::of_pairs(numbers, self == Form::NewtonPairs)),
            _ => None,
        }
    }
}

impl Closure {
    pub(super) fn of(self, Reading { semigroup, how, .. }: Reading, budget: &mut Budget) -> Result<Reading> {
        let (name, closed) = match self {
            Closure::Arf => ("Arf", Ok(Sequence::arf_closure(&semigroup).semigroup())),
            Closure::Saturated => ("saturated", Ok(Sequence::saturated_closure(&semigroup).semigroup())),
            Closure::Med => ("maximal-embedding-dimension", semigroup.med_closure()),
        };
        Ok(Reading::new(budget.built(closed)?, format!("the {name} closure of {how}")))
    }
}

pub(super) fn reading(form: Form, numbers: &[u32], semigroup: Semigroup) -> Reading {
    let mut listed = if numbers.is_empty() { "(none)".into() } else { notation::list(numbers, 12) };
    if numbers.contains(&TOO_LARGE) {
        let small: Vec<u32> = numbers.iter().copied().filter(|&number| number != TOO_LARGE).collect();
        listed = notation::list(&small, 12) + " and what they generate";
    }
    Reading::new(semigroup, format!("{} {listed}", form_name(form)))
}

/// Reads `list` in one form, and takes its closure if one is given.
pub(super) fn build(
    form: Form,
    list: &List,
    closure: Option<Closure>,
    budget: &mut Budget,
) -> Result<Reading> {
    let numbers = &list.written_out(form.repeats())?[..];
    let has_ended = form == Form::MultiplicitySequence && numbers.last() == Some(&1);
    if list.ending.is_some() && !matches!(form, Form::SmallElements | Form::CutShort) && !has_ended {
        return Err(unreadable(
            "Only a list of elements can go on for ever, as in {0, 3, 5, →}. Give the last number.",
        ));
    }
    if list.ending == Some(Mark::Dots) && !has_ended && !numbers.contains(&0) && list.repeats_a_number() {
        return Err(unreadable(
            "A number comes twice and the list goes on, so it is a sequence and no set of elements.",
        ));
    }
    if form == Form::Generators && list.divisor_of_large > 1 && list.powers.is_empty() {
        let small = numbers.iter().filter(|&&number| number != TOO_LARGE);
        let divisor = small.fold(list.divisor_of_large, |divisor, &number| divisor.gcd(&number.into()));
        if divisor > 1 {
            return Err(Error::CommonDivisor(divisor));
        }
    }
    // A reading that fails costs time too.
    let largest = numbers.iter().max().map_or(0, |&largest| largest.min(limits::CONDUCTOR.most));
    budget.spend(numbers.len().max(largest as usize))?;
    let semigroup = match (form, closure) {
        // The closure can be within the limits when the semigroup that its generators span is not.
        (Form::Generators, Some(closure @ (Closure::Arf | Closure::Saturated))) => {
            Sequence::closure_of(numbers, closure == Closure::Saturated).and_then(of_sequence)
        }
        _ => from_numbers(form, numbers),
    };
    let mut reading = reading(form, numbers, budget.built(semigroup)?);
    if let Some(Ok(characteristic)) = form.characteristic(numbers) {
        reading.how = characteristic.in_words();
    }
    match closure {
        Some(closure) => closure.of(reading, budget),
        None => Ok(reading),
    }
}

/// Whether `numbers` are all the elements of `semigroup` up to the last of them.
pub(super) fn starts_with(semigroup: &Semigroup, numbers: &[u32]) -> bool {
    let mut elements = (0..).filter(|&number| semigroup.contains(number));
    numbers.iter().all(|&number| elements.next() == Some(number))
}

fn form_name(form: Form) -> &'static str {
    match form {
        Form::Generators => "the generators",
        Form::SmallElements => "the small elements",
        Form::Gaps => "the gaps",
        Form::FundamentalGaps => "the fundamental gaps",
        Form::CutShort => "the semigroup generated by its first elements",
        Form::Kunz => "the Kunz coordinates",
        Form::Apery => "the Apéry set",
        Form::MultiplicitySequence => "the multiplicity sequence",
        Form::ArfSequence => "the Arf sequence",
        Form::Partition => "the partition",
        Form::Characteristic | Form::PuiseuxPairs | Form::NewtonPairs => {
            "the numbers of a Puiseux characteristic"
        }
    }
}

fn of_sequence(sequence: Sequence) -> Result<Semigroup> {
    limits::MULTIPLICITY.check(sequence.multiplicity())?;
    Ok(sequence.semigroup())
}

/// The hook lengths of a diagram's first column are a semigroup's gaps if no other hook has another length. The first
/// row has that many cells at most, so only the longer of the two can be meant, whichever way an author turns it.
fn of_partition(parts: &[u32]) -> Result<Semigroup> {
    let mut parts = parts.to_vec();
    parts.sort_unstable();
    let (height, width) = (parts.len() as u32, parts.last().copied().unwrap_or(0));
    let conductor = limits::CONDUCTOR.check(height + width)?;
    let hooks: Vec<u32> = parts.iter().zip(0..).map(|(part, below)| part + below).collect();
    let is_hook = |number| hooks.binary_search(&number).is_ok();
    // Turning the diagram reads its boundary backwards, with gaps and elements changing places.
    let belongs = |number| if height >= width { !is_hook(number) } else { is_hook(conductor - 1 - number) };
    Semigroup::from_membership(conductor, belongs).map_err(|error| match error {
        Error::NotClosed(..) => unreadable(format!(
            "The partition is that of no numerical semigroup, by rows or by columns. {error}"
        )),
        _ => error,
    })
}

fn from_numbers(form: Form, numbers: &[u32]) -> Result<Semigroup> {
    let allows_zero = matches!(form, Form::Generators | Form::SmallElements | Form::Apery | Form::CutShort);
    if numbers.contains(&0) && !allows_zero {
        let entries = form_name(form).replace(" sequence", " sequence’s entries");
        return Err(unreadable(format!("0 cannot be among {entries}.")));
    }
    match form {
        Form::Generators | Form::CutShort => Semigroup::generated_by(numbers),
        Form::SmallElements | Form::Gaps | Form::FundamentalGaps => {
            let largest = numbers.iter().copied().max().unwrap_or(0);
            limits::CONDUCTOR.check(largest.saturating_sub(limits::MULTIPLICITY.most))?;
            let mut is_listed = vec![false; largest as usize + 1];
            numbers.iter().for_each(|&number| is_listed[number as usize] = true);
            Semigroup::from_membership(largest + 1, |number| match form {
                Form::SmallElements => is_listed[number as usize],
                Form::Gaps => !is_listed[number as usize],
                // The gaps are the divisors of the fundamental ones.
                _ => !is_listed.iter().step_by(number as usize).any(|&is_gap| is_gap),
            })
        }
        Form::Characteristic | Form::PuiseuxPairs | Form::NewtonPairs => {
            form.characteristic(numbers).unwrap_or(Err(Error::NoGenerators))?.values()
        }
        Form::Partition => of_partition(numbers),
        Form::Kunz => {
            let multiplicity = limits::MULTIPLICITY.check(numbers.len() + 1)?;
            let least = |(x, residue): (&u32, u32)| x.saturating_mul(multiplicity).min(1 << 31) + residue;
            Semigroup::from_residues(&Vec::from_iter([0].iter().chain(numbers).zip(0..).map(least)))
        }
        Form::Apery => {
            // Macaulay2 leaves the 0 out.
            let modulus = numbers.len() + usize::from(!numbers.contains(&0));
            let mut apery = vec![u32::MAX; modulus];
            [0].iter().chain(numbers).for_each(|&number| apery[number as usize % modulus] = number);
            if apery[0] != 0 || apery.contains(&u32::MAX) {
                return Err(unreadable(
                    "An Apéry set of n numbers holds 0, and one number of each residue modulo n.",
                ));
            }
            Semigroup::from_residues(&apery)
        }
        Form::MultiplicitySequence | Form::ArfSequence => {
            let mut entries = numbers.to_vec();
            if form == Form::ArfSequence {
                entries.reverse();
            }
            entries.truncate(entries.iter().rposition(|&entry| entry > 1).map_or(0, |last| last + 1));
            entries.push(1);
            of_sequence(Sequence::new(entries)?)
        }
    }
}
