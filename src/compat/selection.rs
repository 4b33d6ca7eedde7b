use serde::Serialize;
use tsify::Tsify;

use super::TreeView;
use crate::census::{Census, CountJob, CountRow, Manner, Planned};
use crate::diagram::{Part, TreeShape, fitting_part};
use crate::{Axis, Bound, Query, Result, Work};

/// The Arf semigroups that meet every condition given.
#[deprecated(note = "use `Query`, which also has a condition and an order")]
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Selection {
    /// The number of gaps.
    pub genus: Option<Bound>,
    /// ℕ has conductor 0, and no semigroup has conductor 1.
    pub conductor: Option<Bound>,
    /// ℕ has Frobenius number −1.
    pub frobenius: Option<Bound>,
    /// ℕ has multiplicity 1.
    pub multiplicity: Option<Bound>,
    /// Numbers that must be elements.
    pub contains: Vec<u64>,
    /// Keeps only the saturated ones; `false` is no condition.
    pub saturated: bool,
    /// The number of children in the Arf tree: 0, 1 or 2.
    pub children: Option<u32>,
}

impl Selection {
    /// The condition on one invariant.
    pub fn bound_mut(&mut self, axis: Axis) -> &mut Option<Bound> {
        match axis {
            Axis::Genus => &mut self.genus,
            Axis::Conductor => &mut self.conductor,
            Axis::Frobenius => &mut self.frobenius,
            Axis::Multiplicity => &mut self.multiplicity,
        }
    }
}

impl From<&Selection> for Query {
    fn from(selection: &Selection) -> Self {
        let Selection { genus, conductor, frobenius, multiplicity, contains, saturated, children } =
            selection.clone();
        Query { genus, conductor, frobenius, multiplicity, contains, saturated, children, ..Query::new() }
    }
}

impl Census {
    /// Refuses a selection that is malformed, infinite, or past the limit on genus.
    #[deprecated(note = "use `Census::of`")]
    pub fn new(selection: &Selection) -> Result<Self> {
        Census::of(&selection.into())
    }
}

/// The largest part of a selection whose tree, or else whose Hasse diagram, is within the limits.
#[deprecated(note = "use `fitting_part`")]
pub fn part_that_fits(selection: &Selection, tree: Option<&TreeView>) -> Result<Option<Part>> {
    fitting_part(&selection.into(), tree.map(TreeShape::from).as_ref())
}

/// A count, as what is known at once and jobs that can run side by side. Rows with the same value add up.
#[deprecated(note = "use `Census::jobs`")]
#[derive(Debug, Default, Serialize, Tsify)]
pub struct CountPlan {
    /// What needed no job.
    pub rows: Vec<CountRow>,
    /// The jobs, those for low values first.
    pub jobs: Vec<CountJob>,
}

impl Census {
    /// Plans the count along `axis`, or just the total. Rows with a count of 0 are left out.
    #[deprecated(note = "use `Census::jobs`, which takes any question")]
    pub fn plan(&mut self, axis: Option<Axis>, work: &mut Work) -> Result<CountPlan> {
        let planned = if self.is_filtered() {
            let rows = self.count_by(axis.unwrap_or(Axis::Genus), work)?;
            Planned::Rows(rows.into_iter().filter(|row| row.count > 0).collect())
        } else {
            self.counting()?.plan(Manner::Shared, axis, work)?
        };
        Ok(match planned {
            Planned::Rows(rows) => CountPlan { rows, jobs: Vec::new() },
            Planned::Jobs(jobs) => CountPlan { rows: Vec::new(), jobs },
        })
    }

    /// Does one job of a plan for the same selection.
    #[deprecated(note = "use `Census::perform`, which reports progress and can be stopped")]
    pub fn run(&mut self, job: &CountJob) -> Result<Vec<CountRow>> {
        self.counting()?.run(job, &mut Work::silent())
    }
}
