use serde::Serialize;
use tsify::Tsify;

use crate::census::{Census, CountJob, CountRow, Manner, Planned};
use crate::error::Result;
use crate::query::Axis;
use crate::work::Work;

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
            self.counting().plan(Manner::Shared, axis, work)?
        };
        Ok(match planned {
            Planned::Rows(rows) => CountPlan { rows, jobs: Vec::new() },
            Planned::Jobs(jobs) => CountPlan { rows: Vec::new(), jobs },
        })
    }

    /// Does one job of a plan for the same selection.
    #[deprecated(note = "use `Census::perform`, which reports progress and can be stopped")]
    pub fn run(&mut self, job: &CountJob) -> Result<Vec<CountRow>> {
        self.counting().run(job, &mut Work::silent())
    }
}
