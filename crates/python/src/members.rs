//! The members of a selection, found a few at a time as they are asked for.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use arf_explorer::internal::{Bookmark, Steps};
use arf_explorer::{Census, Error, Work};
use pyo3::prelude::*;

use crate::calling::{Call, Outcome, interruptibly, locked};
use crate::runs::Selection;
use crate::semigroup::Semigroup;

/// A search goes ahead of its reader by no more than these, once it has found something.
const MOST_ENTRIES: usize = 100_000;
const LONGEST_AHEAD: Duration = Duration::from_millis(20);

struct Search {
    census: Census,
    bookmark: Bookmark,
    is_over: bool,
}

#[pyclass(frozen, module = "arf_explorer._core")]
pub struct Members {
    search: Arc<Mutex<Search>>,
    /// An interrupted search still leaves what it has found here, so the list can go on.
    found: Arc<Mutex<VecDeque<Steps>>>,
}

#[pymethods]
impl Members {
    #[new]
    fn new(py: Python, selection: &Selection) -> Outcome<Self> {
        let query = selection.query.clone();
        let census = interruptibly(py, move |_| Ok(Census::of(&query)?))?;
        let search = Search { census, bookmark: Bookmark::default(), is_over: false };
        Ok(Members { search: Arc::new(search.into()), found: Arc::default() })
    }

    fn next(&self, py: Python) -> Outcome<Option<Semigroup>> {
        loop {
            if let Some(steps) = locked(&self.found).pop_front() {
                return Ok(Some(steps.into()));
            }
            let (search, found) = (self.search.clone(), self.found.clone());
            if !interruptibly(py, move |call| Ok(locked(&search).go_on(&found, call)?))? {
                return Ok(None);
            }
        }
    }
}

impl Search {
    /// Says whether it may have found more. A failure waits until all before it have been read.
    fn go_on(&mut self, found: &Mutex<VecDeque<Steps>>, call: Call) -> arf_explorer::Result<bool> {
        let has_some = || !locked(found).is_empty();
        if self.is_over || has_some() {
            return Ok(has_some());
        }
        let (start, mut entries) = (Instant::now(), 0);
        let should_stop = || (call.is_abandoned)() || start.elapsed() > LONGEST_AHEAD && has_some();
        let work = &mut Work::silent().stopping_when(&should_stop);
        let result = self.census.each_member_after(&mut self.bookmark, work, &mut |member| {
            locked(found).push_back(member.owned());
            entries += member.steps.len() + 1;
            Ok(entries < MOST_ENTRIES)
        });
        self.is_over = result.is_ok() && entries < MOST_ENTRIES;
        match result {
            Err(error) if error != Error::Stopped && entries == 0 => Err(error),
            _ => Ok(true),
        }
    }
}
