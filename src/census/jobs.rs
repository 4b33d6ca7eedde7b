//! A question as jobs, and their answers. Both are plain data, so threads, workers and other machines are all served
//! in the same way.

use serde::{Deserialize, Serialize};

use super::Census;
use super::counting::two_way::{SeriesKey, TwoWay};
use super::counting::{CountJob, CountRow, Manner, Planned};
use super::scan::Route;
use super::scan::estimate::Part;
use super::scan::index::{Block, Index};
use super::scan::tally::{Cell, tally};
use crate::{Among, Axis, Error, Expression, Query, Question, Result, Work, limits};

/// How one question is split. Each job and each answer holds it, so those of different questions cannot be mixed.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
struct Plan {
    query: Query,
    question: Question,
    method: Method,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(super) enum Method {
    /// Planning has found the count, and the one job only passes it on.
    Known(Vec<CountRow>),
    AlongAxis(Vec<CountJob>),
    /// With its number of jobs.
    TwoWay(SeriesKey, u32),
    /// Whole levels of all numerical semigroups.
    Levels(Vec<Part>),
    Scan(Vec<Part>),
}

impl Method {
    pub fn jobs(&self) -> usize {
        match self {
            Method::Known(_) => 1,
            Method::AlongAxis(jobs) => jobs.len(),
            Method::TwoWay(_, jobs) => *jobs as usize,
            Method::Levels(parts) | Method::Scan(parts) => parts.len(),
        }
    }

    pub fn most_at_once(&self) -> usize {
        let shares = if let Method::AlongAxis(jobs) = self { jobs.last() } else { None };
        shares.and_then(CountJob::shares).unwrap_or(self.jobs())
    }

    pub fn size(&self, job: usize) -> f64 {
        match self {
            Method::AlongAxis(jobs) => jobs[job].size(),
            Method::Levels(parts) | Method::Scan(parts) => parts[job].steps as f64,
            Method::Known(_) | Method::TwoWay(..) => 1.0,
        }
    }
}

/// One part of a question, from [`Census::jobs`]. It can be stored or sent with serde, to the same version of this crate.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Job {
    plan: Plan,
    number: usize,
}

impl Job {
    /// Does the job from nothing. [`Census::perform`] is quicker for several in a row.
    pub fn run(&self, work: &mut Work) -> Result<Answer> {
        Census::of(self.query())?.perform(self, work)
    }

    /// The query that it is about.
    pub fn query(&self) -> &Query {
        &self.plan.query
    }

    /// About how long it takes, in a unit that the jobs of one question share.
    pub fn size(&self) -> f64 {
        self.plan.method.size(self.number)
    }

    /// How many of the question's jobs are worth running at once. More would only add to the memory in use.
    pub fn most_at_once(&self) -> usize {
        self.plan.method.most_at_once()
    }

    /// Whether this job and those before it have an answer that is worth showing while the others run. For a count,
    /// that is the final counts of the lowest values. Otherwise it is the answer for the lexicographically first members.
    pub fn ends_stage(&self) -> bool {
        match &self.plan.method {
            _ if self.number + 1 >= self.plan.method.jobs() => false,
            Method::AlongAxis(jobs) => !jobs[self.number].has_values_of(&jobs[self.number + 1]),
            Method::Scan(_) => !matches!(self.plan.question, Question::Count(_)),
            Method::Known(_) | Method::TwoWay(..) | Method::Levels(_) => false,
        }
    }
}

/// What some or all of a question's jobs have found. Serde takes it, as it does a [`Job`].
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Answer {
    plan: Plan,
    /// The numbers of those jobs, ascending.
    jobs: Vec<usize>,
    cells: Vec<Cell>,
    blocks: Vec<Block>,
}

impl Answer {
    /// Puts answers together, in any order and in any grouping. Refuses those of different questions, and a job that
    /// comes twice. The result may still lack jobs, as [`Answer::is_complete`] tells.
    pub fn merge(answers: impl IntoIterator<Item = Answer>) -> Result<Self> {
        let refusal = |found| Error::malformed("The answers", "from different jobs of one question", found);
        let mut answers = answers.into_iter();
        let mut whole = answers.next().ok_or_else(|| refusal("none"))?;
        for mut answer in answers {
            if answer.plan != whole.plan {
                return Err(refusal("a mix of two questions"));
            }
            whole.jobs.append(&mut answer.jobs);
            whole.cells.append(&mut answer.cells);
            whole.blocks.append(&mut answer.blocks);
        }
        whole.jobs.sort_unstable();
        if whole.jobs.windows(2).any(|pair| pair[0] == pair[1]) {
            return Err(refusal("the same job twice"));
        }
        whole.tidied()
    }

    fn tidied(mut self) -> Result<Self> {
        self.blocks.sort_unstable_by(|one, other| (one.row, &one.first).cmp(&(other.row, &other.first)));
        self.cells.sort_unstable_by_key(|cell| cell.values.map(|value| (value.is_none(), value)));
        self.cells.dedup_by(|cell, kept| kept.absorb(cell));
        if let Method::Scan(_) = self.plan.method {
            limits::TALLY_VALUES.check(self.cells.len())?;
            // Positions have 32 bits, and only an estimate that was far too low lets a scan get this far.
            limits::CANDIDATES.check(self.total() / 4)?;
        }
        if self.plan.query.among == Among::Arf {
            self.cells.iter_mut().for_each(Cell::give_sequences);
        }
        Ok(self)
    }

    /// Whether it has every job of its question.
    pub fn is_complete(&self) -> bool {
        self.jobs.len() == self.plan.method.jobs()
    }

    /// The share of the question's work that it has, from 0 to 1.
    pub fn share_done(&self) -> f64 {
        let size = |job| self.plan.method.size(job);
        self.jobs.iter().copied().map(size).sum::<f64>() / (0..self.plan.method.jobs()).map(size).sum::<f64>()
    }

    /// The question that it answers.
    pub fn question(&self) -> &Question {
        &self.plan.question
    }

    /// The number of members found.
    pub fn total(&self) -> u128 {
        let indexed = self.blocks.iter().map(|block| u128::from(block.members));
        self.cells.iter().map(|cell| cell.count).chain(indexed).sum()
    }

    /// The cells that have members, ascending by their values. Those without a value come last.
    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }

    /// The count for each value of one expression, numbered from 0, from the least value that occurs to the greatest.
    pub fn counts_along(&self, expression: usize) -> Result<Vec<(i64, u128)>> {
        let rows = self.cells.iter().filter_map(|cell| Some(((*cell.values.get(expression)?)?, cell.count)));
        let values = rows.clone().map(|row| row.0);
        let Some((first, last)) = values.clone().min().zip(values.max()) else {
            return Ok(Vec::new());
        };
        if let Method::Scan(_) = self.plan.method {
            limits::TALLY_VALUES.check(i128::from(last) - i128::from(first) + 1)?;
        }
        let mut counts: Vec<_> = (first..=last).map(|value| (value, 0)).collect();
        rows.for_each(|(value, count)| counts[(value - first) as usize].1 += count);
        Ok(counts)
    }

    /// The census of an answer to [`Question::Index`]. Where jobs are lacking, it counts and lists just what was found.
    pub fn into_census(self) -> Result<Census> {
        if self.plan.question != Question::Index {
            return Err(Error::malformed("The answer", "an index", "a count"));
        }
        Ok(Census { index: Some(Index::new(self.blocks).into()), ..Census::of(&self.plan.query)? })
    }
}

pub(super) fn split(
    census: &mut Census,
    question: &Question,
    manner: Manner,
    work: &mut Work,
) -> Result<Vec<Job>> {
    let method = method_for(census, question, manner, work)?;
    let plan = Plan { query: census.query.clone(), question: question.clone(), method };
    Ok((0..plan.method.jobs()).map(|number| Job { plan: plan.clone(), number }).collect())
}

/// Chooses how to answer.
pub(super) fn method_for(
    census: &mut Census,
    question: &Question,
    manner: Manner,
    work: &mut Work,
) -> Result<Method> {
    Ok(match quick_method(census, question, manner, work)? {
        Some(method) => method,
        None if axes_of(question).len() > 2 => {
            return Err(Error::malformed(
                "The number of expressions to count by",
                "at most 2",
                axes_of(question).len(),
            ));
        }
        None => {
            let measured = match question {
                Question::Statistic { measure, .. } => measure.clone(),
                Question::Count(_) => None,
                Question::Index => census.order().cloned(),
            };
            let others: Vec<_> =
                axes_of(question).into_iter().map(|(axis, _)| axis).chain(&measured).collect();
            Method::Scan(census.scan.parts(&others, manner, work)?)
        }
    })
}

/// A way to count that looks at no member, if the question has one.
fn quick_method(
    census: &mut Census,
    question: &Question,
    manner: Manner,
    work: &mut Work,
) -> Result<Option<Method>> {
    let Question::Count(by) = question else { return Ok(None) };
    let names: Vec<&str> = by.iter().map(|axis| census.query.among.simplest(axis.canonical())).collect();
    if let [] | ["genus" | "multiplicity"] = names[..]
        && let Some(estimate) = census.scan.levels_estimate(manner, work)?
    {
        return Ok(Some(Method::Levels(estimate.parts(manner))));
    }
    let is_filtered = census.is_filtered();
    let Ok(counting) = census.counting() else { return Ok(None) };
    let axis = match names[..] {
        [key @ ("conductor" | "children"), "genus"] => {
            let key = if key == "children" { SeriesKey::Children } else { SeriesKey::Conductor };
            return Ok(match (TwoWay { scope: &counting.scope, key }).jobs()? {
                _ if is_filtered => None,
                0 => Some(Method::Known(Vec::new())),
                jobs => Some(Method::TwoWay(key, jobs)),
            });
        }
        [] => None,
        [name] if Axis::named(name).is_some() => Axis::named(name),
        _ => return Ok(None),
    };
    if is_filtered {
        return Ok(census.scan.shortcut(&census.query, axis, work)?.map(Method::Known));
    }
    if let Some(rows) = census.scan.past_bounds(&census.query, axis, work)? {
        return Ok(Some(Method::Known(rows)));
    }
    Ok(Some(match census.counting()?.plan(manner, axis, work)? {
        Planned::Rows(rows) => Method::Known(rows),
        Planned::Jobs(jobs) => Method::AlongAxis(jobs),
    }))
}

/// The expressions that it counts by, each with the width of its bins.
fn axes_of(question: &Question) -> Vec<(&Expression, i64)> {
    match question {
        Question::Count(by) => by.iter().map(|axis| (axis, 1)).collect(),
        Question::Statistic { by, .. } => by.iter().map(|(axis, width)| (axis, *width)).collect(),
        Question::Index => Vec::new(),
    }
}

fn foreign() -> Error {
    Error::malformed("The job", "one of this query's", "another")
}

pub(super) fn perform(census: &mut Census, Job { plan, number }: &Job, work: &mut Work) -> Result<Answer> {
    if plan.query != census.query || *number >= plan.method.jobs() {
        return Err(foreign());
    }
    let (mut cells, mut blocks) = (Vec::new(), Vec::new());
    if let (Method::Scan(parts), Question::Index) = (&plan.method, &plan.question) {
        let order = census.order().cloned();
        blocks = Block::all_in(&mut census.scan, order.as_ref(), (parts, *number), work)?
    } else {
        cells = cells_of(census, &plan.question, &plan.method, *number, work)?
    }
    Answer { plan: plan.clone(), jobs: vec![*number], cells, blocks }.tidied()
}

/// What one job of a count finds, in no order.
pub(super) fn cells_of(
    census: &mut Census,
    question: &Question,
    method: &Method,
    number: usize,
    work: &mut Work,
) -> Result<Vec<Cell>> {
    let axes = axes_of(question);
    // The rows of a total have values that mean nothing.
    let of_row = |row: &CountRow| Cell::new([axes.first().map(|_| row.value.into()), None], row.count);
    let mut cells = Vec::new();
    match method {
        Method::Known(rows) => cells.extend(rows.iter().map(of_row)),
        Method::AlongAxis(jobs) => {
            cells.extend(census.counting()?.run(&jobs[number], work)?.iter().map(of_row))
        }
        &Method::TwoWay(key, _) => {
            for (key, rows) in (TwoWay { scope: &census.counting()?.scope, key }).run(number as u32, work)? {
                cells.extend(
                    rows.iter().map(|row| Cell::new([Some(key.into()), Some(row.value.into())], row.count)),
                );
            }
        }
        Method::Levels(parts) => {
            let levels = census.scan.source.levels().ok_or_else(foreign)?;
            let is_by_genus = axes.first().is_some_and(|(axis, _)| axis.canonical() == Axis::Genus.name());
            for (genus, multiplicity, count) in
                Route::of_part(&parts[number..], |route| levels.count_levels(route, work))?
            {
                let value = if is_by_genus { genus } else { multiplicity } as i32;
                cells.push(of_row(&CountRow { value, count: count.into() }));
            }
        }
        Method::Scan(parts) => {
            let measure =
                if let Question::Statistic { measure, .. } = question { measure.as_ref() } else { None };
            cells = tally(&mut census.scan, &axes, measure, &parts[number..], work)?
        }
    }
    cells.retain(|cell| cell.count > 0);
    Ok(cells)
}
