//! The sets and semigroups of a program: filling their places, and reading them.

use super::Changes;
use super::evaluator::Evaluator;
use super::word::{NONE, Word, is_integer};
use crate::expression::node::{Call, Derived, Entry, Node, Relation, Sort};
use crate::expression::number::{Inexact, Number, Operation};
use crate::invariants::{Subject, lists};
use crate::semigroup::GapSet;
use crate::steps::Member;
use crate::{Error, Semigroup, Sequence, limits};

#[derive(Default)]
pub(super) struct Place {
    /// The evaluator's, when it was filled. The first is 1.
    round: u64,
    /// A number's value. A set or a semigroup has 0 here, if it has a value at all.
    number: Option<Number>,
    /// A set's items, or a semigroup's elements up to its conductor.
    items: Vec<i64>,
    steps: Vec<u32>,
    /// The semigroup, if it is not Arf.
    other: Option<GapSet>,
}

/// The items of a set: those at a place, or else the integers from `first` on.
#[derive(Clone, Copy)]
pub(super) struct Items {
    place: Option<usize>,
    first: i64,
    pub count: u64,
}

impl Place {
    fn subject<'a>(&'a self, marks: &'a mut Vec<bool>) -> Subject<'a> {
        let (steps, conductor, other) = (&self.steps[..], self.conductor() as u32, self.other.as_ref());
        Subject::of(Member { steps, conductor, other }, marks)
    }

    fn conductor(&self) -> i64 {
        self.items[self.steps.len()]
    }

    fn contains(&self, number: i64) -> bool {
        number >= self.conductor() || self.items.binary_search(&number).is_ok()
    }

    /// Takes ascending elements from 0 on, of which the last is at least the conductor.
    fn set_elements(&mut self, elements: impl Iterator<Item = i64>) {
        self.items.extend(elements);
        while let [.., before, last] = self.items[..]
            && before + 1 == last
        {
            self.items.pop();
        }
        self.steps.extend(self.items.windows(2).map(|pair| (pair[1] - pair[0]) as u32));
    }

    fn set_semigroup(&mut self, semigroup: Semigroup) {
        self.set_elements(semigroup.small_elements().map(i64::from));
        self.other = (!semigroup.is_arf()).then(|| GapSet::of(&semigroup));
    }

    /// Each of these is Arf if `of` is. It says whether there is one.
    fn set_derived(&mut self, of: &Place, call: &Call, divisor: i64) -> Result<bool, Error> {
        let (below, conductor) = (of.items[..of.steps.len()].iter().copied(), of.conductor());
        match (call, &of.other) {
            (Call::Derived(Derived::Parent), _) if conductor == 0 => return Ok(false),
            (Call::Derived(Derived::Parent), _) => self.set_elements(below.chain([conductor - 1])),
            (Call::Derived(Derived::BlowUp), None) => {
                let later = &of.items[of.steps.len().min(1)..];
                self.set_elements(later.iter().map(|element| element - later[0]));
            }
            (Call::Derived(Derived::BlowUp), Some(other)) => {
                self.set_semigroup(other.semigroup().blow_up()?);
                return Ok(true);
            }
            (Call::Derived(closure @ (Derived::SaturatedClosure | Derived::ArfClosure)), _) => {
                let numbers: Vec<u32> =
                    below.chain([conductor, conductor + 1]).map(|element| element as u32).collect();
                let closure = Sequence::closure_of(&numbers, *closure == Derived::SaturatedClosure)?;
                self.set_elements(closure.small_elements().into_iter().map(i64::from));
                return Ok(true);
            }
            _ if divisor < 1 => return Ok(false),
            _ => {
                let quotients =
                    below.filter(|element| element % divisor == 0).map(|element| element / divisor);
                self.set_elements(quotients.chain([(conductor - 1).div_euclid(divisor) + 1]));
            }
        }
        if of.other.is_some() {
            let semigroup =
                Semigroup::from_membership(self.conductor() as u32, |number| self.contains(number.into()))?;
            self.other = (!semigroup.is_arf()).then(|| GapSet::of(&semigroup));
        }
        Ok(true)
    }
}

impl<'p> Evaluator<'p> {
    /// Fills the place of a set or a semigroup, and gives it unless that has no value.
    #[inline(always)]
    fn place(&mut self, node: &Node, member: &Member) -> Option<usize> {
        let Node::Kept(at) = *node else { unreachable!("a program has a place for each set and semigroup") };
        (self.kept_word(at, member) != NONE).then_some(at)
    }

    #[inline(never)]
    pub(super) fn kept_word(&mut self, at: usize, member: &Member) -> Word {
        let is_fresh = match self.kept[at].1 {
            Changes::Never => self.places[at].round > 0,
            Changes::WithSemigroup => self.places[at].round == self.round,
            Changes::WithVariable => false,
        };
        if !is_fresh {
            self.fill(at, member);
        }
        self.places[at].number.map_or(NONE, |number| self.wide.word(number))
    }

    #[inline(never)]
    fn fill(&mut self, at: usize, member: &Member) {
        let node = &self.kept[at].0;
        let word = match node.sort() {
            Sort::Number | Sort::Truth => self.word(node, member),
            Sort::Set | Sort::Semigroup => {
                let mut place = std::mem::take(&mut self.places[at]);
                place.items.clear();
                place.steps.clear();
                let filled = self.compute(node, &mut place, member);
                self.spend_on_marks();
                let may_go_on = self.spend(place.items.len() as u64 / 2 + 8);
                self.places[at] = place;
                filled.filter(|()| may_go_on).map_or(NONE, |()| 0)
            }
        };
        (self.places[at].round, self.places[at].number) = (self.round, Some(self.wide.number(word)));
    }

    fn compute(&mut self, node: &'p Node, place: &mut Place, member: &Member) -> Option<()> {
        let spare = place.other.take();
        match node {
            Node::Over(filter, letter, pair) => {
                return (self.over(*filter, *letter, pair, member, Some(&mut place.items)) != NONE)
                    .then_some(());
            }
            Node::Given(semigroup) => self.hold((**semigroup).clone(), place)?,
            Node::Call(Call::Whole, _) => {
                place.steps.extend(member.steps.iter().copied());
                place.items.extend(Subject::of(*member, &mut self.marks).small_elements());
                match (member.other, spare) {
                    (Some(set), Some(spare)) => place.other.insert(spare).copy(set),
                    (other, _) => place.other = other.cloned(),
                }
            }
            Node::Call(Call::List(list), operands) => {
                let at = self.place(&operands[0], member)?;
                let of = Some(&self.places[at]).filter(|of| of.other.is_none() || !list.needs_arf)?;
                (list.fill)(&mut of.subject(&mut self.marks), &mut place.items);
                let is_slow = [&lists::CHARACTERS, &lists::SPECIAL_GAPS].contains(list);
                self.steps += if is_slow { 100 + of.conductor() as u64 } else { 0 };
            }
            Node::Call(call @ (Call::Listed(_) | Call::Generated), operands) => {
                for operand in operands {
                    place.items.push(self.integer(operand, member)?);
                }
                if *call != Call::Listed(false) {
                    place.items.sort_unstable();
                    place.items.dedup();
                }
                if *call == Call::Generated {
                    let numbers = place.items.drain(..).map(|number| u64::try_from(number).ok());
                    let semigroup = self.checked(generated(&numbers.collect::<Option<Vec<_>>>()?))?;
                    self.steps += u64::from(semigroup.multiplicity()) * operands.len() as u64 * 8;
                    self.hold(semigroup, place)?;
                }
            }
            Node::Call(call, operands) => {
                let at = self.place(&operands[0], member)?;
                let divisor = operands.get(1).map_or(1, |divisor| self.word(divisor, member));
                let of = &self.places[at];
                let is_slow = of.other.is_some()
                    || matches!(call, Call::Derived(Derived::SaturatedClosure | Derived::ArfClosure));
                self.steps += if is_slow { 50 + 4 * of.conductor() as u64 } else { of.items.len() as u64 };
                let derived = place.set_derived(of, call, divisor);
                self.checked(derived)?.then_some(())?;
            }
            _ => unreachable!("it is a set or a semigroup"),
        }
        Some(())
    }

    fn hold(&mut self, semigroup: Semigroup, place: &mut Place) -> Option<()> {
        self.spend(50 + 4 * u64::from(semigroup.conductor())).then(|| place.set_semigroup(semigroup))
    }

    /// Numbers that generate no semigroup give no value.
    fn checked<T>(&mut self, result: Result<T, Error>) -> Option<T> {
        if let Err(Error::Limit(limit)) = result {
            self.fail(Inexact::Limit(limit));
        }
        result.ok()
    }

    /// An item for a set.
    fn integer(&mut self, node: &'p Node, member: &Member) -> Option<i64> {
        let word = self.word(node, member);
        match self.wide.number(word).parts() {
            Some(_) if is_integer(word) => return Some(word),
            Some((_, bottom)) => self.fail(if bottom == 1 { Inexact::Overflow } else { Inexact::Fraction }),
            None => NONE,
        };
        None
    }

    /// The integer next to an end of a range, on its inner side.
    #[inline(always)]
    fn end(&mut self, node: &'p Node, is_low: bool, member: &Member) -> Option<i64> {
        let word = self.word(node, member);
        if is_integer(word) {
            return Some(word);
        }
        let (top, bottom) = self.wide.number(word).parts()?;
        let end = if is_low { -(-top).div_euclid(bottom) } else { top.div_euclid(bottom) };
        i64::try_from(end).ok().filter(|&end| is_integer(end)).or_else(|| {
            self.fail(Inexact::Overflow);
            None
        })
    }

    #[inline(always)]
    pub(super) fn items(&mut self, set: &'p Node, member: &Member) -> Option<Items> {
        if let Node::Call(Call::Range, ends) = set {
            let (first, last) = (self.end(&ends[0], true, member)?, self.end(&ends[1], false, member)?);
            return Some(Items {
                place: None,
                first,
                count: if first > last { 0 } else { last.abs_diff(first) + 1 },
            });
        }
        let at = self.place(set, member)?;
        Some(Items { place: Some(at), first: 0, count: self.places[at].items.len() as u64 })
    }

    #[inline(never)]
    fn items_of(&mut self, set: &'p Node, member: &Member) -> Option<Items> {
        self.items(set, member)
    }

    #[inline(always)]
    pub(super) fn item(&self, items: Items, position: u64) -> i64 {
        match items.place {
            Some(at) => self.places[at].items[position as usize],
            None => items.first.wrapping_add_unsigned(position),
        }
    }

    /// The value of a call that gives a number or a truth.
    #[inline(never)]
    pub(super) fn read(&mut self, call: &Call, operands: &'p [Node], member: &Member) -> Option<Word> {
        self.steps += 2 + operands.iter().map(|operand| self.size_of(operand)).sum::<u64>();
        Some(match (call, operands) {
            (Call::Invariant(invariant), [of]) => {
                let at = self.place(of, member)?;
                let of = &self.places[at];
                self.steps += of.steps.len() as u64 / 4;
                let subject = &mut of.subject(&mut self.marks);
                let (value, effort) = (invariant.general_value(subject), subject.effort);
                self.spend_on_marks();
                self.after_effort(value, effort)
            }
            (Call::Entry(kind), [of, index]) => {
                let (at, index) = (self.place(of, member)?, self.word(index, member));
                let of = Some(&self.places[at]).filter(|_| index >= 0)?;
                match kind {
                    Entry::Multiplicity => entry(&of.steps, index).filter(|_| of.other.is_none())?,
                    Entry::Element => match index - of.steps.len() as i64 {
                        past @ 0.. => past.checked_add(of.conductor())?,
                        _ => of.items[index as usize],
                    },
                    // Its place holds the Apéry set.
                    Entry::Apery => {
                        self.steps += of.items.len() as u64 / 2;
                        *of.items
                            .iter()
                            .find(|&&item| i64::from(item as u32 % of.items.len() as u32) == index)?
                    }
                }
            }
            (Call::Item, [set, index]) => {
                let (items, index) = (self.items_of(set, member)?, self.word(index, member));
                self.item(items, u64::try_from(index).ok()?.checked_sub(1).filter(|&at| at < items.count)?)
            }
            (Call::In, [number, set]) => {
                let word = Some(self.word(number, member)).filter(|&word| word != NONE)?;
                self.is_in(word, set, member)?.into()
            }
            (Call::Divides, [divisor, number]) => {
                let (divisor, number) = (self.word(divisor, member), self.word(number, member));
                let rest =
                    if divisor == 0 { number } else { self.apply(number, Operation::Remainder, divisor) };
                self.compare(rest, Relation::EQUAL, 0)
            }
            (Call::Subset, [one, other]) => {
                let (one, other) = (self.place(one, member)?, self.place(other, member)?);
                let (one, other) = (&self.places[one], &self.places[other]);
                self.steps += one.items.len() as u64;
                (one.conductor() >= other.conductor() && one.items.iter().all(|&item| other.contains(item)))
                    .into()
            }
            (Call::Equal, [one, other]) => self.are_equal([one, other], member)?.into(),
            _ => unreachable!("a call has its operands"),
        })
    }

    fn is_in(&mut self, word: Word, set: &'p Node, member: &Member) -> Option<bool> {
        let source = if let Node::Kept(at) = set { &self.kept[*at].0 } else { set };
        // Here alone, a set may have fractions.
        if let Node::Call(Call::Listed(_), items) = source {
            let mut verdict = Some(false);
            for item in items {
                self.steps += self.size_of(item);
                let item = self.word(item, member);
                match self.compare(word, Relation::EQUAL, item) {
                    1 => return Some(true),
                    0 => {}
                    _ => verdict = None,
                }
            }
            return verdict;
        }
        let items = self.items_of(set, member)?;
        Some(match items.place.map(|at| &self.places[at]) {
            Some(of) if source.sort() == Sort::Semigroup => {
                of.contains(word) || matches!(self.wide.number(word), Number::Fraction(1.., 1))
            }
            Some(of) => {
                self.steps += 4;
                let is_sorted =
                    matches!(source, Node::Call(Call::List(list), _) if **list != lists::SEQUENCE);
                self.steps += if is_sorted { 0 } else { items.count / 2 };
                if is_sorted { of.items.binary_search(&word).is_ok() } else { of.items.contains(&word) }
            }
            None => word >= items.first && word.abs_diff(items.first) < items.count,
        })
    }

    /// The order and the repeats of the items count only beside a list in square brackets, or a multiplicity sequence.
    fn are_equal(&mut self, sides: [&'p Node; 2], member: &Member) -> Option<bool> {
        let sources = sides.map(|side| if let Node::Kept(at) = side { &self.kept[*at].0 } else { side });
        // Where F is odd, {F/2, F} is not the set of pseudo-Frobenius numbers, and no mistake either.
        if let [Node::Call(Call::Listed(_), items), Node::Call(Call::List(_), _)]
        | [Node::Call(Call::List(_), _), Node::Call(Call::Listed(_), items)] = sources
            && items.iter().map(|item| self.word(item, member)).any(|word| word != NONE && !is_integer(word))
        {
            return Some(false);
        }
        let [one, other] = [self.items_of(sides[0], member)?, self.items_of(sides[1], member)?];
        let is_ordered = sources.iter().any(|source| {
            matches!(source, Node::Call(call, _) if [Call::Listed(false), Call::List(&lists::SEQUENCE)].contains(call))
        });
        self.spend(one.count.saturating_add(other.count).saturating_mul(4)).then_some(())?;
        let [one, other] = [one, other].map(|items| {
            let mut all: Vec<i64> = (0..items.count).map(|position| self.item(items, position)).collect();
            if !is_ordered {
                all.sort_unstable();
                all.dedup();
            }
            all
        });
        Some(one == other)
    }

    /// The first items of the set that a program computes, or of its semigroup's elements up to the conductor.
    pub fn listed(&mut self, member: &Member, most: u64) -> Option<Vec<i64>> {
        self.start(member);
        let items = self.items_of(self.root, member)?;
        Some((0..items.count.min(most)).map(|position| self.item(items, position)).collect())
    }
}

/// Entry `index` of a sequence, from 1.
#[inline(always)]
pub(super) fn entry(steps: &[u32], index: Word) -> Option<Word> {
    let position = (index >= 1).then(|| usize::try_from(index - 1).unwrap_or(usize::MAX))?;
    Some(steps.get(position).map_or(1, |&step| step.into()))
}

/// The semigroup that some numbers generate.
pub(in crate::expression) fn generated(numbers: &[u64]) -> Result<Semigroup, Error> {
    let numbers = numbers.iter().map(|&number| limits::TEXT_NUMBER.check(number));
    Semigroup::generated_by(&numbers.collect::<Result<Vec<_>, _>>()?)
}
