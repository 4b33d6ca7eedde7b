//! Chooses what a list most likely is, and what else it may well be.

use super::forms::Form::{self, *};
use super::forms::{build, starts_with};
use super::{Cause, Label, List, Reader, Sense};
use crate::notation::syntax::Mark;
use crate::notation::{Reading, brief, quoted, unreadable};
use crate::{Error, Result, Sequence, curve};

const MOST_ROWS_OFFERED: usize = 4;

impl<'a> Reader<'a> {
    /// Reads a list as its label says, or else by its looks. A refusal leaves the other readings on offer.
    pub(super) fn read_list(&mut self, list: &List, label: &Label<'a>) -> Result<Reading> {
        if let Some(rows) = list.table(label.form.is_some() || label.says_semigroup) {
            let lists =
                rows.iter().take(MOST_ROWS_OFFERED).map(|row| row.to_vec()).chain([list.numbers.clone()]);
            let offers: Vec<_> =
                lists.filter_map(|numbers| self.read_list(&List::of(numbers), label).ok()).collect();
            self.offers.extend(offers);
            return Err(unreadable(
                "The numbers stand in several rows, which may be a table of semigroups. Give one row, or write one list on one line.",
            ));
        }
        let (form, other_forms) = self.likely_forms(list, label);
        let mut first = self.build_as(form, list, label);
        if matches!(first, Err(Error::Limit(_))) {
            return first;
        }
        let (mut others, mut advice) = (Vec::new(), String::new());
        for other_form in other_forms {
            let Ok(other) = self.build_as(other_form, list, label) else { continue };
            match &first {
                _ if other_form == Gaps && list.repeats_a_number() => {}
                _ if other_form == CutShort && !starts_with(&other.semigroup, &list.numbers) => {}
                Err(_) if label.form.is_none() && is_unmistakable(other_form, list) => first = Ok(other),
                _ => {
                    // Nearly any list fits as Kunz coordinates, and any with a 1 generates ℕ, so those are offered but not advised.
                    let is_likely =
                        (other_form != Kunz || list.opens_with('(')) && other.semigroup.genus() > 0;
                    if advice.is_empty() && is_likely {
                        advice = format!(" If you mean {}, type {}.", other.how, brief(&other.semigroup));
                    }
                    others.push(other);
                }
            }
        }
        // A sequence that goes on past its first 1 is written as those of plane branches are.
        let is_of_branch =
            form == MultiplicitySequence && list.numbers.ends_with(&[1, 1]) && label.closure.is_none();
        others.extend(first.iter().filter(|_| is_of_branch).find_map(|arf| {
            let characteristic = curve::Characteristic::of_plane(&Sequence::arf_closure(&arf.semigroup))?;
            Some(Reading::new(characteristic.values().ok()?, characteristic.in_words()))
        }));
        let objection = objection(list, label);
        match first {
            Ok(reading) if objection.is_none() => Ok(reading.with_alternatives(others)),
            _ => {
                let is_list_whole = label.doubt.is_none_or(|doubt| doubt.cause != Cause::Letter);
                let readings = first.iter().cloned().chain(others);
                self.offers.extend(readings.filter(|_| is_list_whole && label.other.is_none()));
                let untagged = list.without_tag().and_then(|rest| self.build_as(form, &rest, label).ok());
                self.offers.extend(untagged);
                let advised =
                    |error| if advice.is_empty() { error } else { unreadable(format!("{error}{advice}")) };
                objection.map_or_else(|| first.map_err(advised), Err)
            }
        }
    }

    fn build_as(&mut self, form: Form, list: &List, label: &Label) -> Result<Reading> {
        let size =
            list.written_out(form.repeats())?.len() + usize::from(form == Kunz || !list.numbers.contains(&0));
        match label.modulus.filter(|&modulus| modulus != size as i64) {
            Some(modulus) if form == Apery => Err(unreadable(format!(
                "An Apéry set with respect to {modulus} has {modulus} elements, but this list gives {size}."
            ))),
            Some(modulus) if form == Kunz => Err(unreadable(format!(
                "Kunz coordinates with respect to {modulus} are one fewer than {modulus}, but this list gives {}.",
                size - 1
            ))),
            _ => {
                let reading = build(form, list, label.closure, &mut self.budget)?;
                let characteristic = form.characteristic(&list.numbers).and_then(Result::ok);
                self.characteristic = characteristic.or(self.characteristic.take());
                Ok(reading)
            }
        }
    }

    /// The form that a list most likely has, and the others that it may well have, likeliest first.
    fn likely_forms(&mut self, list: &List, label: &Label) -> (Form, Vec<Form>) {
        let numbers = &list.numbers[..];
        let ascends = numbers.is_sorted();
        let ends_in_one = numbers.len() > 1 && numbers.ends_with(&[1]) && numbers.is_sorted_by(|a, b| a >= b);
        // In “the gaps of 3, 5, 7” the list is the semigroup, and in “a set of gaps of 1, 2, 4” it is not.
        let is_subject = label.last == Some(Sense::Of)
            && label.form != Some(Generators)
            && !(label.form == Some(Gaps) && numbers.contains(&1));
        match label.form.filter(|_| !is_subject) {
            _ if list.are_generators() => (Generators, vec![]),
            Some(MultiplicitySequence) if ascends && numbers.first() != numbers.last() => {
                (ArfSequence, vec![])
            }
            Some(Generators | SmallElements) | None if list.ending.is_some() && !ends_in_one => {
                (SmallElements, if list.ending == Some(Mark::Dots) { vec![CutShort] } else { vec![] })
            }
            Some(ArfSequence) => (ArfSequence, vec![Generators]),
            // In a program, `gaps {3, 5}` and `apery_set([4, 5])` ask about the semigroup that their list generates.
            Some(form @ (Gaps | Apery | Kunz))
                if numbers.iter().all(|&number| number > 1)
                    && (form != Kunz
                        || list.opens_with('{') && self.build_as(form, list, label).is_err()) =>
            {
                (form, vec![Generators])
            }
            Some(form) => (form, vec![]),
            None if label.closure.is_some() => (Generators, vec![]),
            None => {
                let mut forms = self.by_looks(list, label, ends_in_one);
                // Nobody gives ℕ by generators that they call G, so a list with a 1 in it stands or falls as gaps.
                let fits = |hint: &Form| match hint {
                    Gaps => numbers.contains(&1) && !numbers.contains(&0) && ascends,
                    Partition => list.may_be_partition(),
                    Characteristic => numbers.len() > 1,
                    _ => self.build_as(*hint, list, label).is_ok(),
                };
                let first = label.hint.filter(fits).unwrap_or_else(|| forms.remove(0));
                (first, forms)
            }
        }
    }

    fn by_looks(&mut self, list: &List, label: &Label, ends_in_one: bool) -> Vec<Form> {
        let numbers = &list.numbers[..];
        let is_bracketed = list.opens_with('[') || list.opens_with('(');
        let is_sequence_like = !list.powers.is_empty() || list.ending.is_some();
        let mut fits_sequence =
            || list.opens_with('[') && self.build_as(MultiplicitySequence, list, label).is_ok();
        let mut forms = match numbers {
            [0, ..] if numbers.is_sorted() && (numbers.len() > 1 || list.brackets.is_some()) => {
                vec![SmallElements, Apery, Generators]
            }
            _ if numbers.contains(&0) => vec![Generators, Apery],
            // Nobody lists generators of ℕ this way, and GAP prints multiplicity sequences so.
            _ if ends_in_one && (is_sequence_like || fits_sequence()) => vec![MultiplicitySequence, Kunz],
            _ if ends_in_one => vec![Generators, MultiplicitySequence, Kunz, Gaps],
            [_, ..] if numbers.contains(&1) && (numbers.len() > 1 || list.brackets.is_some()) => {
                vec![Generators, Gaps, Kunz]
            }
            [_, ..] if list.opens_with('(') => vec![Generators, ArfSequence, MultiplicitySequence, Kunz],
            // Generators mostly ascend, and coordinates mostly have brackets.
            [_, _, _, ..] if !numbers.is_sorted() => vec![Generators, Apery, Kunz],
            [_, ..] if is_bracketed || !numbers.is_sorted_by(|a, b| a < b) => vec![Generators, Kunz],
            _ => vec![Generators],
        };
        if (list.opens_with('[') || is_bracketed && ends_in_one) && list.may_be_partition() {
            forms.push(Partition);
        }
        // `NumericalSemigroup(0, 3, 5)` has generators, whatever they look like.
        // A name such as `sg` says less, and does not make ℕ of a sequence.
        let is_sequence = label.is_name && forms[0] == MultiplicitySequence;
        if label.says_semigroup && forms[0] != Generators && !is_sequence {
            forms.insert(0, Generators);
        } else if label.says_semigroup && !numbers.contains(&1) {
            forms.truncate(1);
        }
        forms
    }
}

/// Whether a list that fails in its usual form fits this one too well for chance.
fn is_unmistakable(form: Form, list: &List) -> bool {
    match form {
        Apery => list.numbers.contains(&0) && list.numbers.len() > 2,
        Kunz => {
            list.opens_with('[')
                && list.powers.is_empty()
                && list.numbers.windows(2).any(|pair| pair[0] == pair[1])
        }
        _ => false,
    }
}

/// Why the words forbid any reading of a list that does not describe itself.
fn objection(list: &List, label: &Label) -> Option<Error> {
    if let Some(number) = list.tag.map(|place| list.numbers[place]) {
        return Some(unreadable(format!(
            "The {number} in brackets may belong to the list, or number an equation or a source. Take it out, or \
             take its brackets off."
        )));
    } else if list.describes_itself() {
        return None;
    }
    let is_subject = label.last == Some(Sense::Of);
    let other = label.other.filter(|_| !is_subject).map(|word| Cause::Other.at(word));
    if let Some(doubt) = label.doubt.or(other) {
        return Some(doubt.into());
    }
    let is_descending = list.numbers.is_sorted_by(|a, b| a >= b) && !list.numbers.ends_with(&[1]);
    let may_repeat = !list.powers.is_empty() && is_descending;
    let message = match (label.form, label.invariant) {
        (form, _) if list.is_paired && !form.is_some_and(Form::takes_pairs) => {
            return Some(Cause::Nested.at("").into());
        }
        (Some(Characteristic), _) => return None,
        _ if list.has_head => {
            "The semicolon sets the first number apart, as in a Puiseux characteristic. Type that alone, or write \
             a list with commas."
        }
        (None, Some((_, word))) if !is_subject => return Some(undetermined(word)),
        (Some(Apery | Kunz), _) => return None,
        _ if label.modulus.is_some() => {
            "Only an Apéry set or Kunz coordinates have a modulus. Say which these are."
        }
        (None, _) if may_repeat && !label.says_semigroup && label.closure.is_none() => {
            "“^” may be a power, as in ⟨2^3, 5⟩, or repeat an entry, as in [4, 2^10, 1]. Write the list in one of these ways."
        }
        _ => return None,
    };
    Some(unreadable(message))
}

pub(super) fn undetermined(invariant: &str) -> Error {
    unreadable(format!("{} alone does not determine a semigroup. Give its generators.", quoted(invariant)))
}
