//! Finds the one semigroup that all the claims of a passage agree on. Each side of an equation gives an account of it,
//! and a single number is an invariant to check, a remark, or all that the text has.

use rustc_hash::FxHashSet;

use super::choice::undetermined;
use super::forms::{Form, starts_with};
use super::{Cause, Claim, Content, Label, List, Reader, Sense, Set, Standing, Stated, Value};
use crate::curve::Characteristic;
use crate::notation::reading::different;
use crate::notation::syntax::Mark;
use crate::notation::{Reading, brief, unreadable};
use crate::{Error, Result, Semigroup, Sequence};

/// One side's account of the semigroup.
struct Account {
    pub reading: Reading,
    /// Whether its notation or its words tell what it is.
    pub is_firm: bool,
    pub fit: Fit,
}

/// Which semigroups an account allows besides its own.
enum Fit {
    Exact,
    /// {0, 4, 7, …} allows any with these first elements.
    Start(Vec<u32>),
    /// A multiplicity sequence allows any with the same Arf closure, and the values of a plane branch that has it.
    Closure,
}

impl Account {
    fn allows(&self, semigroup: &Semigroup) -> bool {
        let gives_it = |reading: &Reading| reading.semigroup == *semigroup;
        gives_it(&self.reading)
            || match &self.fit {
                // Nothing but its looks chose among its readings.
                Fit::Exact => !self.is_firm && self.reading.alternatives.iter().any(gives_it),
                Fit::Start(elements) => starts_with(semigroup, elements),
                Fit::Closure => {
                    let sequence = Sequence::arf_closure(&self.reading.semigroup);
                    let values = || Characteristic::of_plane(&sequence)?.values().ok();
                    Sequence::arf_closure(semigroup) == sequence || values().as_ref() == Some(semigroup)
                }
            }
    }
}

impl<'a> Reader<'a> {
    /// `words` are those of the passage that belong to no claim.
    pub(super) fn conclude(&mut self, claims: Vec<Claim<'a>>, words: &Label<'a>) -> Result<Reading> {
        // Beside a semigroup, `μ = 16` is a Milnor number and no Kunz coordinate.
        let has_data = claims.iter().any(Claim::has_data);
        let is_fact =
            |claim: &Claim| has_data && claim.label().form == Some(Form::Kunz) && claim.lone().is_some();
        let (numbers, claims): (Vec<_>, Vec<_>) = claims
            .into_iter()
            .partition(|claim| !claim.has_data() && (is_fact(claim) || !self.lists_one_number(claim)));
        // No bracket closes the list in “5, 7 as well as 9”, so the reading tells that the number is left out.
        let runs: FxHashSet<_> =
            claims.iter().filter(|claim| claim.is_run()).map(|claim| claim.serial).collect();
        let left_out: Vec<String> = numbers
            .iter()
            .filter(|number| runs.contains(&(number.serial.wrapping_sub(1))) && number.label().is_plain())
            .filter_map(|number| Some(number.lone()?.to_string()))
            .collect();
        let (mut accounts, mut earlier, mut unread) = (Vec::new(), Vec::new(), None);
        let (has_formula, mut stray) = (claims.iter().any(Claim::describes_itself), None);
        let is_question = numbers.is_empty() && matches!(&claims[..], [claim] if claim.values.len() == 1);
        let unanswered =
            claims.first().and_then(|claim| claim.values.first()?.label.unanswered).filter(|_| is_question);
        for claim in claims {
            self.unanswered.extend(claim.label().unanswered);
            // The other cells of a table's row are no second semigroup gone wrong.
            let is_loose =
                has_formula && claim.is_run() && claim.is_open_list() && claim.label().is_neutral();
            let loose = is_loose.then(|| claim.numbers().first().copied()).flatten();
            // What an unknown function made stays in doubt, however it is used.
            let is_unknown =
                claim.describes_itself() && claim.values.iter().any(|value| value.label.doubt.is_some());
            let is_superseded = self.superseded.contains(&claim.serial) && !is_unknown;
            match self.accounts(claim, &mut unread) {
                found if is_superseded => {
                    earlier.extend(found.into_iter().flatten().filter(|account| account.is_firm))
                }
                Err(_) if loose.is_some() => stray = stray.or(loose),
                found => accounts.extend(found?),
            }
        }
        let anchor = (0..accounts.len())
            .min_by_key(|&at| (!matches!(accounts[at].fit, Fit::Exact), !accounts[at].is_firm));
        let Some(anchor) = anchor else {
            return unread.map_or_else(|| self.without_data(numbers, words), Err);
        };
        let is_firm = accounts.iter().any(|account| account.is_firm);
        let Account { mut reading, .. } = accounts.swap_remove(anchor);
        if let Some(other) = accounts.iter().find(|account| !account.allows(&reading.semigroup)) {
            let error = different(&reading, &other.reading);
            self.offers.push(reading);
            self.offers.extend(accounts.into_iter().map(|account| account.reading));
            return Err(error);
        }
        self.is_firm = is_firm;
        let doubt = words.doubt.or(words.bar()).filter(|_| !is_firm);
        let doubt = doubt.or(unanswered.map(|word| Cause::Unanswered.at(word)));
        let checked = match stray {
            Some(number) => Err(apart(number)),
            None => numbers.iter().try_for_each(|number| check(number, &reading.semigroup, is_firm)),
        };
        if let Some(error) = doubt.map(Error::from).or(unread.filter(|_| !is_firm)).or(checked.err()) {
            self.offers.push(reading);
            return Err(error);
        }
        if is_firm && !accounts.is_empty() {
            reading.alternatives.clear();
        }
        let reading = reading.passing_over(left_out.iter().map(String::as_str).collect());
        Ok(reading.with_alternatives(earlier.into_iter().map(|account| account.reading)))
    }

    /// Whether a single number is a whole list, as in `gaps = 1`.
    fn lists_one_number(&self, claim: &Claim) -> bool {
        let label = claim.label();
        claim.lead.objection.is_some() && claim.standing == Standing::Alone
            || claim.lone().is_none()
            || label.form.is_some() && label.invariant.is_none() && label.other.is_none()
    }

    /// What each side of a claim gives. A list that tells something else leaves its refusal in `unread`.
    fn accounts(&mut self, claim: Claim<'a>, unread: &mut Option<Error>) -> Result<Vec<Account>> {
        let mut label = claim.label();
        // A comment says more than a letter, unless the letter is for gaps and the list has a 1.
        let has_one = self.hint.is_some() && claim.numbers().contains(&1);
        label.hint = if has_one { label.hint.or(self.hint) } else { self.hint.or(label.hint) };
        let is_list = |list: &List| !list.describes_itself() && list.lone().is_none();
        let stated = claim.values.iter().find_map(Value::number);
        let has_number = stated.is_some();
        let has_list = claim.values.iter().filter_map(Value::list).any(is_list);
        // An unknown function may name a semigroup that another side spells out, or give a number about its argument.
        let is_understood = |value: &Value| {
            value.is_data() && (value.label.doubt.is_none() || has_number || has_list && label.hint.is_some())
        };
        let is_spelt_out = claim.values.iter().any(|value| value.describes_itself() && is_understood(value));
        let lead = claim.lead;
        let complement = label.complement.filter(|_| !has_list).map(|word| Cause::Change.at(word));
        let unknown = label.doubt.filter(|_| !is_spelt_out && !has_list && claim.has_data());
        if let Some(doubt) = unknown.or(lead.bar()).or(complement) {
            use Cause::{Change, Function, Sign, Unknown, Variable};
            // Without a faulty item, the rest of a list is no reading of it.
            let is_whole = matches!(doubt.cause, Unknown | Variable | Function | Change | Sign);
            let whole = claim.values.into_iter().filter(|value| is_whole && value.is_data());
            let offers: Vec<_> =
                whole.filter_map(|value| self.semigroup(Value::of(value.content)).ok()).collect();
            self.offers.extend(offers);
            return Err(doubt.into());
        }
        let mut accounts = Vec::new();
        let is_single = claim.values.len() == 1;
        let may_be_other = label.other.is_some() || label.doubt.is_some();
        for value in claim.values {
            let is_kept = is_understood(&value) || is_single;
            let account = match value.content {
                Content::List(list) if list.lone().is_some() && !is_single => match list.lone() {
                    Some(number) if label.is_surely_plain() => return Err(apart(number.into())),
                    _ => continue,
                },
                Content::List(list) => match self.list_account(&list, &label, &lead) {
                    Err(error) if may_be_other && !list.describes_itself() => {
                        *unread = unread.take().or(Some(error));
                        continue;
                    }
                    account => account?,
                },
                _ if !is_kept => continue,
                content => {
                    let mut reading = self.semigroup(Value::of(content))?;
                    // `Genus(⟨3, 5⟩) = 4`, or a session's question with its answer.
                    let is_number = !value.label.is_of_list() && value.label.doubt.is_none();
                    let asked = value.label.invariant.filter(|_| is_number);
                    if let Some(((invariant, _), number)) = asked.zip(stated) {
                        check_invariant(invariant, number, &reading.semigroup)
                            .inspect_err(|_| self.offers.push(reading.clone()))?;
                    }
                    if let Some(closure) = lead.closure {
                        reading = closure.of(reading, &mut self.budget)?;
                    }
                    Account { reading, is_firm: true, fit: Fit::Exact }
                }
            };
            accounts.push(account);
        }
        Ok(accounts)
    }

    fn list_account(&mut self, list: &List, label: &Label<'a>, lead: &Label<'a>) -> Result<Account> {
        let mut label = *label;
        if list.opens_with('<') && matches!(lead.last, Some(Sense::Form(form)) if form != Form::Generators) {
            // In `gaps <1, 2, 4>` the brackets are only brackets, and in `gaps <3, 5>` they hold generators.
            let mut plain = list.clone();
            plain.brackets = None;
            if let Ok(reading) = self.read_list(&plain, lead) {
                let generated = self.read_list(list, &Label::closing(lead.closure));
                let reading = reading.with_alternatives(generated);
                return Ok(Account { reading, is_firm: true, fit: Fit::Exact });
            }
        }
        // `G(S)` and `λ(S)` are what their letters suggest, if the list looks so.
        let fits_letter = list.numbers.contains(&1)
            && (label.hint == Some(Form::Gaps)
                || label.hint == Some(Form::Partition) && list.may_be_partition());
        if list.describes_itself() {
            label = Label::closing(lead.closure);
        } else if fits_letter && label.doubt.is_some_and(|doubt| doubt.cause == Cause::Function) {
            label.doubt = None;
        }
        let reading = self.read_list(list, &label)?;
        let fit = match label.form {
            _ if list.ending == Some(Mark::Dots) && label.closure.is_none() => {
                Fit::Start(list.numbers.clone())
            }
            Some(Form::MultiplicitySequence) => Fit::Closure,
            _ => Fit::Exact,
        };
        let is_firm =
            list.describes_itself() || label.form.is_some() || label.says_semigroup && label.says_given;
        Ok(Account { reading, is_firm, fit })
    }

    /// Reads a text that has no list: ℕ, a single number, or nothing.
    fn without_data(&mut self, numbers: Vec<Claim<'a>>, words: &Label<'a>) -> Result<Reading> {
        if let [claim] = &numbers[..] {
            let mut label = claim.label();
            label.doubt = label.doubt.or(label.bar()).or(words.doubt);
            if label.doubt.is_none_or(|doubt| doubt.cause != Cause::Function) {
                let numbers = claim.numbers().iter().map(|&number| number as u32).collect();
                return self.read_list(&List::of(numbers), &label);
            }
        }
        let doubt = words.bar().or(words.doubt);
        match numbers.first() {
            Some(claim) if claim.standing == Standing::Equation || claim.lead.invariant.is_some() => {
                Err(unreadable(
                    "The text gives single numbers, and that does not determine a semigroup. Give its generators.",
                ))
            }
            Some(claim) => {
                let doubt = numbers.iter().find_map(|claim| claim.label().doubt).or(doubt);
                Err(doubt.map_or(apart(claim.lone().unwrap_or(0)), Error::from))
            }
            None if doubt.is_some() => Err(doubt.map_or(Error::NoGenerators, Error::from)),
            None if words.says_naturals && words.is_plain() => Set::from(0).read(&mut self.budget),
            None if words.last.is_none() => {
                Err(unreadable("Nothing was entered. Type a semigroup, for example 3, 5, 7."))
            }
            None => Err(match words.invariant {
                Some((_, word)) => undetermined(word),
                None => unreadable("No numbers follow the words. Try 3, 5, 7 or gaps 1, 2, 4."),
            }),
        }
    }
}

/// Checks a single number beside a semigroup. A stated invariant must be right, and any other must be a remark.
pub(super) fn check(claim: &Claim, semigroup: &Semigroup, is_firm: bool) -> Result<()> {
    let (label, number) = (claim.label(), claim.lone().unwrap_or(0));
    // In “the Arf closure of the semigroup of genus 4 …” the genus is another semigroup's.
    let is_its_own = label.doubt.is_none() && label.other.is_none() && !claim.lead.says_closure;
    if let Some((invariant, _)) = label.invariant.filter(|_| is_its_own) {
        return check_invariant(invariant, number, semigroup);
    } else if claim.standing == Standing::Equation || label.other.is_some() {
        return Ok(());
    }
    let change = label.objection.or(label.function.map(|(_, word)| Cause::Change.at(word)));
    match change.or(label.doubt.filter(|_| !is_firm)) {
        Some(doubt) => Err(doubt.into()),
        None if claim.standing == Standing::Remark && is_firm => Ok(()),
        None => Err(apart(number)),
    }
}

fn check_invariant(invariant: Stated, number: i64, semigroup: &Semigroup) -> Result<()> {
    let (name, value) = match invariant {
        Stated::Multiplicity => ("multiplicity", semigroup.multiplicity().into()),
        Stated::Genus => ("genus", semigroup.genus().into()),
        Stated::Conductor => ("conductor", semigroup.conductor().into()),
        Stated::Frobenius => ("Frobenius number", semigroup.frobenius().into()),
        Stated::Dimension => ("embedding dimension", semigroup.generators().len() as i64),
    };
    if value != number {
        let shown = brief(semigroup);
        return Err(unreadable(format!(
            "The text says that the {name} is {number}, but that of {shown} is different: it is {value}."
        )));
    }
    Ok(())
}

pub(super) fn apart(number: i64) -> Error {
    unreadable(format!(
        "{number} stands apart from the list. Give one semigroup, with all of its numbers in one list."
    ))
}
