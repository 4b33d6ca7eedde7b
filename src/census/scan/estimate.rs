//! How much work a scan will be, from a sample of the nodes that it would visit.
//!
//! The sample goes down the tree of prefixes one entry at a time. Where the sampled nodes have more children than it can
//! take, it keeps evenly spaced ones, and each then stands for those between. So a small search is measured exactly, and
//! after a strict condition the few survivors get the whole sample. This is Knuth's estimate of a backtracking search,
//! with a population in place of single paths. Its random numbers are fixed, so a query always has the same estimate.

use std::collections::BinaryHeap;

use serde::{Deserialize, Serialize};

use crate::census::counting::Manner;
use crate::census::scope::Scope;
use crate::census::source::Source;
use crate::census::walk::{Fork, Path, STEPS_PER_CANDIDATE, STEPS_PER_TAIL, Sieve, Span};
use crate::steps::Member;
use crate::{Expression, Result, Work, limits};

/// The nodes of one level. With this many, the error is mostly within a half.
const MOST_SAMPLES: f64 = 1500.0;
/// A first look takes this many, and is enough for a scan of so few steps that a second would slow it.
const FIRST_SAMPLES: f64 = 100.0;
const SMALL_SCAN: f64 = 1e8;
const MOST_PARTS: f64 = 24.0;
/// About ten milliseconds of work.
const LEAST_PART: f64 = 2e6;
/// A batch has enough parts for many threads, and more where one would take over about ten seconds. That is what a
/// checkpoint can lose of each thread.
const BATCH_PARTS: f64 = 256.0;
const LONGEST_PART: f64 = 2e9;
/// The errors of so many parts mostly cancel.
const PARTS_PER_SHARD: f64 = 128.0;
/// Writing a member takes far longer than finding it, and a thread can keep only so much text waiting.
const LIST_COST: f64 = 16.0;
/// A batch is cut at some of so many nodes. Finding them takes under a hundredth of its time.
const STEPS_PER_NODE: f64 = 1e5;
const NODES_PER_SHARD: f64 = 2_000.0;
const MOST_NODES: f64 = 60_000.0;

/// A sequence as its entries, each with its number of copies. These compare as the sequences do, provided that the
/// entries descend or each stands alone. A row of a table is its number, with no copies.
pub(crate) type Runs = Vec<(u32, u32)>;

/// The stretch of a scan from one sequence up to the next part's.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Part {
    pub first: Runs,
    /// About how many it takes.
    pub steps: u64,
}

impl Part {
    pub fn row(&self) -> u32 {
        if let [(row, 0)] = self.first[..] { row } else { 0 }
    }
}

pub(crate) struct Estimate {
    pub steps: f64,
    /// The sampled nodes, each with the steps that it stands for.
    samples: Vec<(Runs, f64)>,
}

struct Sample {
    runs: Runs,
    fork: Fork,
    /// The longest run of the last entry that may follow. A long run would take as many levels, so it is one choice.
    repeats: u32,
    /// Whether it is such a choice. The walk jumps a run that has no way out, so dead ends there cost nothing.
    is_in_run: bool,
    weight: f64,
    is_sure: bool,
}

impl Sample {
    fn root(fork: Fork) -> Self {
        Sample { runs: Vec::new(), fork, repeats: 0, is_in_run: false, weight: 1.0, is_sure: false }
    }

    /// At the size of its subtree, in no unit. The power is fitted to the balance of shards.
    fn guess(&self) -> f64 {
        let tail = &self.fork.tail;
        let gaps = tail.required.depth(tail.largest_conductor(), |_, _| false).0.min(tail.largest_genus());
        (f64::from(gaps + 1) * f64::from(self.fork.entries.high + 1)).powi(2)
    }

    fn choices(&self) -> f64 {
        f64::from((self.fork.entries.high + 1).saturating_sub(self.fork.entries.low) + self.repeats)
    }
}

/// The limit on a scan, unless that has been raised.
pub(crate) const PAGE_STEPS: u64 = limits::CANDIDATES.most as u64 * STEPS_PER_CANDIDATE;

pub(crate) fn most_steps() -> u64 {
    limits::CANDIDATES.in_force() * STEPS_PER_CANDIDATE
}

pub(crate) fn path_of(runs: &[(u32, u32)]) -> Path {
    let mut path = Path::default();
    runs.iter().for_each(|&(entry, times)| path.extend(entry, times));
    path
}

impl Estimate {
    /// For a scan that also evaluates `others` at each member. It stops once it is past `enough` steps.
    pub fn of(
        source: &Source,
        sieve: Sieve,
        others: &[&Expression],
        (enough, manner): (f64, Manner),
        work: &mut Work,
    ) -> Result<Self> {
        let estimate = Estimate { steps: 0.0, samples: Vec::new() };
        let mut sampler = Sampler { estimate, sieve, others, seed: 1, spent: 0.0, has_failed: false };
        source.sample(&mut sampler, FIRST_SAMPLES, enough, work)?;
        if sampler.estimate.steps > SMALL_SCAN.min(enough / 10.0) {
            sampler.start_again();
            source.sample(&mut sampler, MOST_SAMPLES, enough, work)?;
        }
        let steps = sampler.estimate.steps;
        if let Manner::Batch { shards, .. } = manner
            && steps <= enough
            && (shards > 1 || steps > SMALL_SCAN)
        {
            let nodes = (steps / STEPS_PER_NODE)
                .max(f64::from(shards) * NODES_PER_SHARD)
                .clamp(MOST_SAMPLES, MOST_NODES);
            sampler.start_again();
            match source.arf() {
                Some(candidates) => sampler.open_largest(&candidates.counting.scope, nodes, steps, work)?,
                None => source.sample(&mut sampler, (nodes / 4.0).max(MOST_SAMPLES), f64::INFINITY, work)?,
            }
            sampler.estimate.steps = sampler.estimate.steps.min(enough);
        }
        Ok(sampler.estimate)
    }

    /// One that was made before, without its samples.
    pub fn known(steps: f64) -> Self {
        Estimate { steps, samples: vec![(Runs::new(), steps)] }
    }

    pub fn is_within_limit(&self) -> bool {
        self.steps <= most_steps() as f64
    }

    /// The scan as one part, or as several of about equal work.
    pub fn parts(mut self, manner: Manner) -> Vec<Part> {
        let size = match manner {
            Manner::Alone => f64::INFINITY,
            Manner::Shared => (self.steps / MOST_PARTS).max(LEAST_PART),
            Manner::Batch { shards, is_list } => {
                let cost = if is_list { LIST_COST } else { 1.0 };
                let for_threads = (self.steps / BATCH_PARTS).clamp(LEAST_PART, LONGEST_PART) / cost;
                let for_shards = self.steps / (f64::from(shards) * PARTS_PER_SHARD);
                // The sample cannot tell finer parts apart.
                if shards > 1 { for_threads.min(for_shards) } else { for_threads }.max(self.steps / 20_000.0)
            }
        };
        self.samples.sort_by(|one, other| one.0.cmp(&other.0));
        let (mut parts, mut part) = (Vec::new(), (Runs::new(), 0.0));
        for (runs, steps) in self.samples {
            if part.1 >= size && runs != part.0 {
                parts.push(std::mem::replace(&mut part, (runs, 0.0)));
            }
            part.1 += steps;
        }
        parts.push(part);
        parts.into_iter().map(|(first, steps)| Part { first, steps: steps as u64 + 1 }).collect()
    }
}

pub(crate) struct Sampler<'a> {
    estimate: Estimate,
    sieve: Sieve<'a>,
    others: &'a [&'a Expression],
    seed: u64,
    /// The steps that its own evaluations have taken.
    spent: f64,
    /// The scan will then end at that fault, so no more are sought.
    has_failed: bool,
}

impl Sampler<'_> {
    /// The estimate so far.
    pub fn steps(&self) -> f64 {
        self.estimate.steps
    }

    /// Adds a node, with the steps that it stands for.
    pub fn add(&mut self, runs: Runs, steps: f64) {
        self.estimate.steps += steps;
        self.estimate.samples.push((runs, steps));
    }

    /// Samples Arf semigroups, with up to `most` nodes on a level.
    pub fn descend(&mut self, scope: &Scope, most: f64, enough: f64, work: &mut Work) -> Result<()> {
        let mut level: Vec<Sample> = scope.start().map(Sample::root).into_iter().collect();
        // Each sample is written out in full.
        let size = (2e6 / f64::from(scope.largest_conductor() + 1)).clamp(32.0, most);
        let mut nodes = 0.0;
        while !level.is_empty() && self.estimate.steps <= enough {
            work.go_on()?;
            let children: f64 = level.iter().map(|sample| sample.weight * sample.choices()).sum();
            // Long thin branches are soon too light to matter.
            let spacing = (children / size).max(nodes / (10.0 * size));
            nodes += children;
            for parent in std::mem::take(&mut level) {
                let stride = (spacing / parent.weight).max(1.0);
                let mut choice = self.random() * stride;
                while choice < parent.choices() && self.estimate.steps <= enough {
                    level.extend(self.child(&parent, choice as u32, parent.weight * stride));
                    choice += stride;
                }
            }
        }
        Ok(())
    }

    fn start_again(&mut self) {
        (self.estimate, self.spent) = (Estimate { steps: 0.0, samples: Vec::new() }, 0.0);
    }

    /// Shares out so many `steps` among about `most` Arf nodes. A sample would put the work of many subtrees into the one
    /// that stands for them, and so cut unevenly. This leaves none out, and opens whichever looks the largest.
    fn open_largest(&mut self, scope: &Scope, most: f64, steps: f64, work: &mut Work) -> Result<()> {
        let most = most.min(2e7 / f64::from(scope.largest_conductor() + 1)).max(32.0);
        let mut nodes: Vec<_> = scope.start().map(|fork| Some(Sample::root(fork))).into_iter().collect();
        // Positive floats compare as their bits do.
        let mut closed = BinaryHeap::from_iter((0..nodes.len()).map(|place| (0, place)));
        let mut tried = 0.0;
        while tried < most
            && let Some(parent) = closed.pop().and_then(|(_, place)| nodes[place].take())
        {
            work.go_on()?;
            let stride = (parent.choices() / most).ceil().max(1.0);
            for choice in (0..parent.choices() as u32).step_by(stride as usize) {
                if let Some(child) = self.child(&parent, choice, 1.0) {
                    closed.push((child.guess().to_bits(), nodes.len()));
                    nodes.push(Some(child));
                }
                tried += 1.0;
            }
        }
        let unit =
            (steps - self.estimate.steps).max(1.0) / nodes.iter().flatten().map(Sample::guess).sum::<f64>();
        nodes.into_iter().flatten().for_each(|node| self.add(node.runs.clone(), unit * node.guess()));
        Ok(())
    }

    /// From 0 up to 1, by Knuth's linear congruence.
    pub fn random(&mut self) -> f64 {
        self.seed = self.seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.seed >> 40) as f64 / f64::from(1 << 24)
    }

    /// Adds the cost of one child, and gives it if the scan would go below it.
    fn child(&mut self, parent: &Sample, choice: u32, weight: f64) -> Option<Sample> {
        let is_repeat = choice < parent.repeats;
        let mut runs = parent.runs.clone();
        let (entry, times) = match runs.last() {
            Some(&(last, _)) if is_repeat => (last, choice + 1),
            _ => (parent.fork.entries.low + choice - parent.repeats, 1),
        };
        let walking = if parent.fork.tail.is_free() { STEPS_PER_CANDIDATE } else { STEPS_PER_TAIL } as f64;
        let Some(tail) = parent.fork.tail.after(entry, times) else {
            self.estimate.steps += if is_repeat || parent.is_in_run { 0.0 } else { weight * walking };
            return None;
        };
        let ending: Runs = tail.only_ending().into_iter().flatten().collect();
        for &(entry, times) in [(entry, times)].iter().chain(&ending) {
            match runs.last_mut() {
                Some(last) if last.0 == entry => last.1 += times,
                _ => runs.push((entry, times)),
            }
        }
        let (is_forced, is_repeatable) =
            (tail.only_ending().is_some(), tail.required.repeatable() == Some(entry));
        let (Path { steps, conductor, .. }, mut fork) = (path_of(&runs), tail.fork());
        let mut repeats = 0;
        let is_open = !is_forced && !fork.entries.is_empty();
        let is_asked = is_open
            && !parent.is_sure
            && (is_repeat || self.sieve.is_worth_asking(&steps, conductor, fork.entries.high));
        let verdict = if is_asked {
            self.sieve.verdict(&steps, conductor, fork.entries)
        } else {
            parent.is_sure.then_some(true)
        };
        if is_repeatable && fork.entries.contains(entry) {
            repeats = if is_repeat { 0 } else { fork.tail.largest_genus() / (entry - 1) };
            fork.entries = fork.entries.meet(Span::new(0, entry - 1));
        }
        let is_candidate = is_forced || fork.may_end;
        let asking = std::mem::take(&mut self.sieve.steps) as f64;
        // The walk would have stopped earlier in a run that is ruled out, and it jumps one that has no way out.
        let own = match (is_repeat, is_candidate) {
            (true, _) if verdict == Some(false) => return None,
            (true, false) => 0.0,
            (true, true) => walking,
            (false, _) => walking + asking,
        };
        let testing = if is_candidate {
            self.testing(Member::arf(&steps, conductor), parent.is_sure, weight) + steps.len() as f64 / 8.0
        } else {
            0.0
        };
        self.add(runs.clone(), weight * (own + testing));
        (is_open && verdict != Some(false)).then(|| Sample {
            runs,
            fork,
            repeats,
            is_in_run: is_repeat,
            weight,
            is_sure: verdict.is_some(),
        })
    }

    /// The steps of the expressions at one candidate. The more that they have cost, the fewer light nodes get them, so a
    /// slow expression is refused long before its scan would be done.
    pub fn testing(&mut self, member: Member, is_sure: bool, weight: f64) -> f64 {
        let chance = (weight / (1.0 + self.spent / 2e4)).min(1.0);
        let mut spent = 0;
        if self.random() < chance && !self.has_failed {
            let verdict = if is_sure { Ok(true) } else { self.sieve.accepts(&member) };
            spent = std::mem::take(&mut self.sieve.steps) * u64::from(verdict.is_ok());
            self.has_failed |= verdict.is_err();
            let is_member = verdict == Ok(true);
            for other in self.others.iter().filter(|_| is_member) {
                let mut evaluator = other.evaluator();
                match evaluator.value(&member) {
                    Ok(_) => spent += evaluator.steps + 2,
                    Err(_) => self.has_failed = true,
                }
            }
        }
        self.spent += spent as f64;
        spent as f64 / chance
    }
}
