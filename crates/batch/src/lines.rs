//! The lines of a list from its pieces: in order, and no more than were asked for.

use crate::columns::LineWriter;
use crate::failure::{Failure, Result};
use crate::request::{Request, Task};
use crate::sorting::Sorter;

/// Takes one or more whole lines.
type Writer<'a> = &'a mut dyn FnMut(&[u8]) -> Result<()>;

pub struct Lines {
    /// What the list starts with.
    pub header: String,
    sorter: Option<Sorter>,
    left: Option<u64>,
}

impl Lines {
    /// There are none unless the request is for a list.
    pub fn of(Request { query, task }: &Request) -> Result<Option<Self>> {
        let Task::List { columns, layout, limit } = task else { return Ok(None) };
        let header = LineWriter::new(columns, *layout, &query.among)?.header(columns);
        Ok(Some(Lines { header, sorter: query.order.is_some().then(Sorter::default), left: *limit }))
    }

    /// Fails with [`Failure::Enough`] once the list is complete.
    pub fn add(&mut self, piece: &[u8], write: Writer) -> Result<()> {
        match (&mut self.sorter, &mut self.left) {
            (Some(sorter), _) => Ok(sorter.add(piece)?),
            (None, None) => write(piece),
            (None, Some(left)) => {
                let ends = memchr::memchr_iter(b'\n', piece).take((*left).try_into().unwrap_or(usize::MAX));
                let (lines, end) = ends.fold((0, 0), |(lines, _), end| (lines + 1, end + 1));
                *left -= lines;
                write(&piece[..end])?;
                if *left == 0 { Err(Failure::Enough) } else { Ok(()) }
            }
        }
    }

    /// A sorted list comes only now.
    pub fn finish(self, write: Writer) -> Result<()> {
        let Some(mut sorted) = self.sorter.map(Sorter::finish).transpose()? else { return Ok(()) };
        for _ in 0..self.left.unwrap_or(u64::MAX) {
            let Some(line) = sorted.next_line()? else { break };
            write(line)?;
        }
        Ok(())
    }
}
