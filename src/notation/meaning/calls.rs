//! Calls, which make a semigroup from their arguments or ask something about one.

use super::agreement::apart;
use super::sets::{Set, by_elements};
use super::{
    Cause, Claim, Content, Doubt, Form, Function, INVARIANT_LETTERS, Label, List, Passage, Reader, Sense,
    Value, natural, senses,
};
use crate::curve::Characteristic;
use crate::notation::syntax::{Call, Idiom, Node, is_naturals};
use crate::notation::{Reading, unreadable};
use crate::{Result, Semigroup, Sequence, limits};

impl<'a> Reader<'a> {
    pub(super) fn call(&mut self, call: &Call<'a>) -> Result<Value<'a>> {
        let mut label = Label::of(call.name);
        self.unanswered.extend(label.unanswered);
        // `charexp2generators` takes one form and gives another.
        let conversion = call.name.split_once('2').map(|(from, to)| (Label::of(from), Label::of(to)));
        let conversion =
            conversion.filter(|(from, to)| from.form.is_some() && from.doubt.is_none() && !to.is_plain());
        let is_letter = label.last == Some(Sense::Name)
            && call.name.chars().filter(|letter| letter.is_alphabetic()).count() == 1;
        // In `libgap.NumericalSemigroup(…)` the receiver is a library, and in `S.gaps()` a semigroup.
        let is_library = |node: &&Node| matches!(node, Node::Word(word) if !self.is_bound(word) && (label.says_semigroup || label.says_given || word.ends_with("gap")));
        let receiver = call.receiver.iter().find(|node| !is_library(node));
        let outer_uses = std::mem::take(&mut self.used);
        let receiver = receiver.map(|node| self.evaluate(node)).transpose()?;
        let mut passage = Passage::read(self, &call.arguments, Some('('))?;
        let used = std::mem::replace(&mut self.used, outer_uses);
        if let Some(receiver) = receiver {
            passage.is_wordless &= receiver.is_data();
            passage.claims.splice(..0, receiver.is_data().then(|| Claim::of(receiver)));
        }
        let has_numbers_alone = passage.is_wordless && passage.claims.iter().all(Claim::is_open_list);
        if let Some((mut from, to)) = conversion.filter(|_| !passage.claims.is_empty()) {
            self.superseded.extend(used);
            from.says_given = true;
            let mut value = self.apply(from, passage, call.name)?;
            // Singular's conversions are all about a plane branch.
            if let (Some(Form::MultiplicitySequence), Content::Semigroup(reading)) =
                (from.form, &mut value.content)
                && let Some(characteristic) =
                    Characteristic::of_plane(&Sequence::arf_closure(&reading.semigroup))
            {
                *reading =
                    Reading::new(self.budget.built(characteristic.values())?, characteristic.in_words());
                self.characteristic = Some(characteristic);
            }
            return Ok(if value.is_data() { Value { label: to, ..value } } else { value });
        } else if let Some((_, to)) = conversion {
            label = to;
        } else if call.name == "range" && has_numbers_alone {
            return range(passage.claims.iter().flat_map(Claim::numbers).collect());
        } else if (is_naturals(call.name) || label.last == Some(Sense::Naturals)) && has_numbers_alone {
            label = Label::saying(Form::Gaps);
        } else if call.name.eq_ignore_ascii_case("s") && has_numbers_alone {
            label = Label::saying(Form::ArfSequence);
        } else if INVARIANT_LETTERS.contains(&call.name) && passage.claims.iter().any(Claim::describes_itself)
        {
            label = if call.name == "G" { Label::saying(Form::Gaps) } else { Label::about(call.name) };
        } else if label.hint == Some(Form::Characteristic) && label.is_neutral() && has_numbers_alone {
            label = Label::saying(Form::Characteristic);
        } else if is_letter {
            label = Label::of_letter(call.name, true);
        } else if label.last == Some(Sense::Caption) && !passage.claims.iter().any(Claim::has_data) {
            return Ok(Value::words(Label::default()));
        } else if label.is_neutral() {
            self.used.extend(used);
            let mut value = self.enclosed(passage, ('(', ')'))?;
            // Programs for partitions make a numerical set from its gaps.
            value.label.hint = value.label.hint.or((call.name == "NumericalSet").then_some(Form::Gaps));
            return Ok(value);
        }
        match label.doubt {
            Some(_) => (label.doubt, label.form) = (Some(Cause::Function.at(call.name)), None),
            None => self.superseded.extend(used),
        }
        self.apply(label, passage, call.name)
    }

    fn apply(&mut self, mut label: Label<'a>, mut passage: Passage<'a>, name: &'a str) -> Result<Value<'a>> {
        label.near_doubt = None;
        // GAP's `NumericalSemigroup("modular", 3, 11)` names its function in a string.
        let function = label.function.take().or_else(|| passage.claims.first_mut()?.lead.function.take());
        if let Some((function, _)) = function.filter(|_| label.doubt.or(label.objection).is_none()) {
            return self.apply_function(function, passage, name);
        }
        // The number in `Ap(S, 4)` or `Factorizations(40, S)` is no part of the semigroup.
        let has_subject = passage.words.last.is_some() || passage.claims.len() > 1 || !passage.is_wordless;
        let takes_number = matches!(label.form, Some(Form::Apery | Form::Kunz))
            || label.other.is_some()
            || label.doubt.is_some();
        let number =
            passage.claims.iter().position(|claim| claim.lone().is_some() && claim.lead.invariant.is_none());
        if let Some(place) = number.filter(|_| has_subject && takes_number) {
            let modulus = passage.claims.remove(place).lone();
            label.modulus = modulus.filter(|_| label.form.is_some());
        }
        let subscript = name.rsplit_once('_').and_then(|(_, modulus)| modulus.parse().ok());
        label.modulus =
            label.modulus.or(subscript.filter(|_| label.form == Some(Form::Apery))).or(passage.words.modulus);
        if passage.claims.is_empty() && passage.is_wordless {
            passage.claims.push(Claim::of(Value::of(Content::List(List::default()))));
        }
        let has_data = passage.claims.iter().any(Claim::has_data);
        let bar = passage.words.bar().filter(|doubt| has_data || senses(doubt.text).contains(&Sense::Ideal));
        let unplaced = passage.claims.iter().find_map(Claim::doubt_in_call).or(bar);
        let is_about_semigroup = passage.claims.iter().any(Claim::describes_itself);
        let unknown = label.doubt.filter(|_| !is_about_semigroup && !passage.claims.is_empty());
        if let Some(doubt) = label.objection.or(unplaced).or(unknown) {
            return Ok(Value::doubted(doubt, !passage.claims.is_empty()));
        } else if passage.claims.is_empty() {
            label.last = Some(Sense::Name);
            return Ok(Value::words(label));
        }
        self.apply_to_data(label, passage, name, is_about_semigroup)
    }

    fn apply_to_data(
        &mut self,
        mut label: Label<'a>,
        mut passage: Passage<'a>,
        name: &'a str,
        is_about_semigroup: bool,
    ) -> Result<Value<'a>> {
        let makes = label.says_given || label.closure.is_some() || (label.says_semigroup && label.is_plain());
        // `FrobeniusNumber(6, 9, 20)` asks about what the numbers generate.
        let asks =
            is_about_semigroup || (label.invariant.is_some() && label.form.is_none() && !label.says_given);
        // The 50 of `semigroup([3, 5], 50)` may be a bound or a generator, and as an element it is harmless either way.
        // That does not go for ℕ, which a list of gaps gives by mistake.
        let is_further =
            |claim: &mut Claim| claim.names.is_empty() && claim.is_open_list() && claim.lone().is_some();
        let has_further =
            passage.claims.len() == 2 && passage.is_wordless && label.says_semigroup && label.is_plain();
        let further =
            passage.claims.pop_if(|claim| has_further && is_further(claim)).and_then(|claim| claim.lone());
        let mut view = None;
        for claim in &mut passage.claims {
            for value in &mut claim.values {
                match &mut value.content {
                    Content::List(list) => {
                        let keeps_brackets = claim.names.is_empty() || list.lone().is_none();
                        list.brackets = keeps_brackets.then_some(list.brackets.unwrap_or(('(', ')')));
                    }
                    Content::Semigroup(_) => view = Some(std::mem::take(&mut value.label)),
                    _ => {}
                }
            }
            let mut lead = if asks { Label::closing(label.closure) } else { label };
            lead.says_semigroup |= asks;
            lead.merge(claim.lead);
            claim.lead = lead;
        }
        // `NumericalSemigroup(Gaps(s))` is not s, though `NumericalSemigroupByGaps(Gaps(s))` is.
        let is_taken = |view: &Label| {
            let is_same_list =
                view.form.unwrap_or(Form::Generators) == label.form.unwrap_or(Form::Generators);
            view.is_plain() || is_same_list && view.other.is_none() && view.invariant.is_none()
        };
        let mismatch = view.filter(|view| makes && !is_taken(view)).map(|_| Cause::Change.at(name));
        if let Some(doubt) = view.and_then(|view| view.doubt).or(mismatch) {
            return Ok(Value::doubted(doubt, true));
        }
        let reading = self.conclude(passage.claims, &passage.words)?;
        let semigroup = &reading.semigroup;
        let is_element =
            |number| semigroup.genus() > 0 && u32::try_from(number).is_ok_and(|x| semigroup.contains(x));
        if let Some(number) = further.filter(|&number| !is_element(number)) {
            self.offers.push(reading);
            return Err(apart(number));
        }
        // The answer to `ArfCharacters(s)` generates it only as an Arf semigroup.
        label.closure = label.closure.filter(|_| !std::mem::take(&mut label.says_closure));
        let label = if asks && !label.says_given { label } else { Label::default() };
        Ok(Value { content: Content::Semigroup(reading), label })
    }

    fn apply_function(
        &mut self,
        function: Function,
        passage: Passage<'a>,
        name: &'a str,
    ) -> Result<Value<'a>> {
        let doubt = passage.claims.iter().find_map(Claim::doubt_in_call);
        if let Some(numbers) = of_lists(function, &passage) {
            return Ok(Value::of(Content::List(List::in_braces(numbers)?)));
        }
        let (mut numbers, mut sets) = (Vec::new(), Vec::new());
        for claim in passage.claims {
            if claim.is_open_list() && (function == Function::Modular || claim.lone().is_some()) {
                numbers.extend(claim.numbers());
            } else {
                sets.extend(claim.values);
            }
        }
        let is_plain = |value: &Value| value.label.is_surely_plain() && value.is_data();
        let (holds_data, are_plain) = (!sets.is_empty(), doubt.is_none() && sets.iter().all(is_plain));
        let (last, first) = (sets.pop(), sets.pop());
        let reading = match (function, &numbers[..], first, last) {
            _ if !are_plain || !sets.is_empty() => None,
            // GAP's `Add` and `Remove` change a list, and not the semigroup that it generates.
            (.., Some(list)) if ["Add", "Remove"].contains(&name) && !list.describes_itself() => None,
            (Function::Modular, &[a, b], None, None) => Some(self.modular([a, b, 1])?),
            (Function::Modular, &[a, b, c], None, None) => Some(self.modular([a, b, c])?),
            (Function::Quotient, &[divisor], None, Some(whole)) => Some(self.quotient(whole, divisor)?),
            (Function::Intersection, [], Some(one), Some(other)) => Some(self.intersection(one, other)?),
            (Function::Remove, &[number], None, Some(whole)) => {
                Some(self.without(whole, vec![natural(number)?])?)
            }
            (Function::Add, &[number], None, Some(whole)) => {
                let whole = Set::generated_by(self.semigroup(whole)?.semigroup.generators().to_vec());
                Some(whole.union(Set::finite(vec![natural(number)?])).read(&mut self.budget)?)
            }
            (Function::BlowUp, [], None, Some(whole)) => {
                let Reading { semigroup, how, .. } = self.semigroup(whole)?;
                Some(Reading::new(self.budget.built(semigroup.blow_up())?, format!("the blow-up of {how}")))
            }
            _ => None,
        };
        let refusal = doubt.unwrap_or(Doubt { text: name, cause: Cause::Change });
        Ok(reading
            .map_or(Value::doubted(refusal, holds_data), |reading| Value::of(Content::Semigroup(reading))))
    }

    pub(super) fn without(&mut self, whole: Value<'a>, mut removed: Vec<u32>) -> Result<Reading> {
        let whole = self.semigroup(whole)?.semigroup;
        removed.sort_unstable();
        if removed.first() == Some(&0) {
            return Err(unreadable("Without 0 this set is an ideal, and no numerical semigroup."));
        }
        let bound =
            limits::CONDUCTOR.check(removed.last().map_or(0, |last| last + 1).max(whole.conductor()))?;
        let belongs = |number| whole.contains(number) && removed.binary_search(&number).is_err();
        by_elements(Semigroup::from_membership(bound, belongs), &mut self.budget)
    }

    pub(super) fn quotient(&mut self, whole: Value<'a>, divisor: i64) -> Result<Reading> {
        let Reading { semigroup, how, .. } = self.semigroup(whole)?;
        let quotient = self.budget.built(semigroup.quotient(natural(divisor)?))?;
        Ok(Reading::new(quotient, format!("the quotient by {divisor} of {how}")))
    }

    pub(super) fn intersection(&mut self, one: Value<'a>, other: Value<'a>) -> Result<Reading> {
        let (one, other) = (self.semigroup(one)?, self.semigroup(other)?);
        let common = self.budget.built(one.semigroup.intersection(&other.semigroup))?;
        Ok(Reading::new(common, format!("the intersection of {} with {}", one.how, other.how)))
    }

    pub(super) fn idiom(&mut self, idiom: &Idiom) -> Result<Content> {
        Ok(match idiom {
            Idiom::From(least) => Content::Set(Set::from(natural(*least)?)),
            Idiom::Combinations(coefficients) => Content::Set(Set::generated_by(
                coefficients.iter().map(|&number| natural(number)).collect::<Result<_>>()?,
            )),
            Idiom::Modular(numbers) => Content::Semigroup(self.modular(*numbers)?),
        })
    }

    pub(super) fn modular(&mut self, [factor, modulus, proportion]: [i64; 3]) -> Result<Reading> {
        if modulus < 1 || proportion < 1 {
            return Err(unreadable("In ax mod b ≤ cx, both b and c must be positive."));
        }
        let [a, b, c] = [natural(factor)?, natural(modulus)?, natural(proportion)?].map(u64::from);
        let bound = limits::CONDUCTOR.check(b.div_ceil(c))?;
        let solutions = Semigroup::from_membership(bound, |x| a * u64::from(x) % b <= c * u64::from(x));
        let right = if c == 1 { "x".into() } else { format!("{c}x") };
        Ok(Reading::new(self.budget.built(solutions)?, format!("the solutions of {a}x mod {b} ≤ {right}")))
    }
}

/// The result of a function that makes a plain list of plain lists.
fn of_lists(function: Function, passage: &Passage) -> Option<Vec<u32>> {
    let numbers = |claim: &Claim| claim.numbers().into_iter().map(|number| number as u32);
    match (function, &passage.claims[..]) {
        (_, lists) if !passage.is_wordless || !lists.iter().all(Claim::is_open_list) => None,
        (Function::Join, lists) => Some(lists.iter().flat_map(numbers).collect()),
        (Function::Difference, [whole, part]) if !whole.is_run() && !part.is_run() => {
            let mut removed: Vec<u32> = numbers(part).collect();
            removed.sort_unstable();
            Some(numbers(whole).filter(|number| removed.binary_search(number).is_err()).collect())
        }
        _ => None,
    }
}

/// Python's, which stops before its second number.
fn range<'a>(arguments: Vec<i64>) -> Result<Value<'a>> {
    let (first, end, step) = match arguments[..] {
        [first, end] => (first, end, 1),
        [first, end, step] if step > 0 => (first, end, step),
        _ => return Err(unreadable("“range” needs a start and an end here.")),
    };
    limits::TEXT_NUMBERS.check((end - first).max(0) / step)?;
    let numbers = (first..end).step_by(step as usize).map(|number| number as u32).collect();
    Ok(Value::of(Content::List(List::in_braces(numbers)?)))
}
