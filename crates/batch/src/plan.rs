//! How a request is cut into jobs, and what each of them gives.

use arf_explorer::internal::{Cut, Visited, reach};
use arf_explorer::{Census, Error, Expression, Verdict, Work, decide};
use serde::{Deserialize, Serialize};

use crate::columns::LineWriter;
use crate::failure::{Failure, Result};
use crate::limits;
use crate::request::{Request, Task};
use crate::sorting::Run;
use crate::totals::Finding;

/// The lines of a list go on in pieces of about this size, which is what a pipe holds.
const PIECE_BYTES: usize = 60_000;
/// A deep member can have a short line that is slow to write. A piece waits for no more than so many of their entries.
const PIECE_ENTRIES: usize = 2_000_000;

/// Takes each piece of a job, leaves an empty vector for the next, and says whether to go on.
pub(crate) type Giver<'a> = &'a mut dyn FnMut(&mut Vec<u8>) -> bool;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Way {
    Cut(Cut),
    /// One job lists from the start, for as long as someone listens.
    Walk,
    /// Planning has found the one piece.
    Known(String),
}

/// What a thread keeps from one job to the next.
#[derive(Default)]
pub(crate) struct Kept {
    census: Option<Census>,
    text: Vec<u8>,
}

pub struct Plan {
    pub request: Request,
    pub(crate) way: Way,
}

impl Plan {
    /// The same request and number of shards always give the same plan, whatever the number of threads.
    pub fn new(request: Request, shards: u32, work: &mut Work) -> Result<Self> {
        let census = Census::of(&request.query);
        let way = match &request.task {
            Task::Count { .. } => Way::Cut(census?.cut(&request.task.question()?, shards, work)?),
            Task::Test { claim } => way_to_test(&request, &claim.0, census, shards, work)?,
            Task::List { limit, .. } => way_to_list(&request, *limit, &mut census?, shards, work)?,
        };
        Ok(Plan { request, way })
    }

    pub fn jobs(&self) -> usize {
        if let Way::Cut(cut) = &self.way { cut.jobs() } else { 1 }
    }

    pub(crate) fn size(&self, job: usize) -> f64 {
        if let Way::Cut(cut) = &self.way { cut.size(job) } else { 1.0 }
    }

    pub(crate) fn most_at_once(&self) -> usize {
        if let Way::Cut(cut) = &self.way { cut.most_at_once() } else { 1 }
    }

    pub(crate) fn perform(
        &self,
        job: usize,
        Kept { census, text }: &mut Kept,
        work: &mut Work,
        give: Giver,
    ) -> Result<()> {
        let cut = match &self.way {
            Way::Known(piece) => return Ok(_ = give(&mut piece.clone().into())),
            Way::Cut(cut) => Some(cut),
            Way::Walk => None,
        };
        let census = match census {
            Some(census) => census,
            none => none.insert(Census::of(&self.request.query)?),
        };
        match (&self.request.task, cut) {
            (Task::Count { .. } | Task::Test { .. }, Some(cut)) => {
                let cells = census.tally(&self.request.task.question()?, cut, job, work)?;
                Ok(_ = give(&mut serde_json::to_vec(&Finding::from(cells))?))
            }
            _ => write_lines(&self.request, text, give, |take| {
                census.each_member(cut.map(|cut| (cut, job)), work, take)
            }),
        }
    }

    /// One job with all that it needs, for [`Plan::perform_packed`] on another machine.
    pub fn packed(&self, job: usize) -> Result<Vec<u8>> {
        let (way, job) = match &self.way {
            Way::Cut(cut) => {
                let (near, job) = cut.around(job);
                (Way::Cut(near), job)
            }
            way => (way.clone(), job),
        };
        Ok(serde_json::to_vec(&(limits::in_force(), &self.request, way, job))?)
    }

    /// Raises this process's limits to those of the sender, and gives the job's pieces.
    pub fn perform_packed(packed: &[u8], work: &mut Work) -> Result<Vec<Vec<u8>>> {
        let (theirs, request, way, job): (Vec<(String, u64)>, _, _, _) = serde_json::from_slice(packed)?;
        for (name, own) in limits::in_force() {
            if let Some((_, most)) = theirs.iter().find(|(other, most)| other == name && *most > own) {
                limits::set(name, *most)?;
            }
        }
        let mut pieces = Vec::new();
        Plan { request, way }.perform(job, &mut Kept::default(), work, &mut |piece| {
            pieces.push(std::mem::take(piece));
            true
        })?;
        Ok(pieces)
    }
}

/// As on the page, a claim is decided for every genus where a search has no end or is long. A long search still gets
/// what that leaves undecided.
fn way_to_test(
    request: &Request,
    claim: &Expression,
    mut census: arf_explorer::Result<Census>,
    shards: u32,
    work: &mut Work,
) -> Result<Way> {
    let (query, mut undecided) = (&request.query, None);
    let greatest = reach(query).ok().and_then(|reach| reach.greatest);
    let is_decided = match &mut census {
        Ok(census) => {
            greatest.is_some_and(|greatest| greatest <= arf_explorer::limits::FAMILY_MULTIPLICITY.most)
                && census.is_long_scan(work)?
        }
        Err(error) => greatest.is_some() && matches!(error.code(), "infinite" | "limit"),
    };
    if is_decided {
        let decision = decide(claim, query, work)?;
        let is_final = decision.verdict != Verdict::Undecided;
        let way = Way::Known(serde_json::to_string(&Finding::from(decision))?);
        if is_final {
            return Ok(way);
        }
        undecided = Some(way);
    }
    let question = request.task.question()?;
    match (census.and_then(|mut census| census.cut(&question, shards, work)), undecided) {
        (Ok(cut), _) => Ok(Way::Cut(cut)),
        (Err(error), Some(way)) if error != Error::Stopped => Ok(way),
        (Err(error), _) => Err(error.into()),
    }
}

fn way_to_list(
    request: &Request,
    limit: Option<u64>,
    census: &mut Census,
    shards: u32,
    work: &mut Work,
) -> Result<Way> {
    let most = limit.and_then(|most| usize::try_from(most).ok()).filter(|&most| most > 0);
    if let Some(first) = most.map(|most| census.first_in_order(most, work)).transpose()?.flatten() {
        let mut text = Vec::new();
        let keep = &mut |piece: &mut Vec<u8>| {
            text.append(piece);
            true
        };
        write_lines(request, &mut Vec::new(), keep, |take| {
            first.iter().try_for_each(|member| take(member.member()).map(drop))
        })?;
        return Ok(Way::Known(String::from_utf8_lossy(&text).into()));
    }
    let (is_sorted, is_filtered) = (request.query.order.is_some(), census.is_filtered());
    if limit.is_some() && !is_sorted && !is_filtered {
        return Ok(Way::Walk);
    }
    match census.cut(&request.task.question()?, shards, work) {
        // The start of such a list is still worth having, as with `| head`.
        Err(Error::Limit(_)) if !is_sorted && shards == 1 && (limit.is_some() || !is_filtered) => {
            Ok(Way::Walk)
        }
        cut => Ok(Way::Cut(cut?)),
    }
}

/// Gives the lines of the members that `each` visits. With an order, each piece is a sorted run.
fn write_lines(
    request: &Request,
    text: &mut Vec<u8>,
    give: Giver,
    each: impl FnOnce(&mut dyn FnMut(Visited) -> arf_explorer::Result<bool>) -> arf_explorer::Result<()>,
) -> Result<()> {
    let Task::List { columns, layout, limit } = &request.task else { return Err(Failure::Enough) };
    let mut writer = LineWriter::new(columns, *layout, &request.query.among)?;
    let (mut left, mut entries) = (limit.unwrap_or(u64::MAX), 0);
    match &request.query.order {
        _ if left == 0 => {}
        Some(order) => {
            let mut run = Run::new(left);
            each(&mut |member| {
                run.add(order.value_at(member)?, |text| writer.append(text, member))?;
                Ok(!run.is_full() || give(&mut run.take()))
            })?;
            *text = run.take();
        }
        None => each(&mut |member| {
            writer.append(text, member)?;
            (left, entries) = (left - 1, entries + member.steps.len());
            let is_full = text.len() >= PIECE_BYTES || entries >= PIECE_ENTRIES;
            entries = if is_full { 0 } else { entries };
            Ok((!is_full || give(text)) && left > 0)
        })?,
    }
    Ok(_ = !text.is_empty() && give(text))
}
