//! A selection and a task, from the options, a link and a file.

use std::io::Read;
use std::path::Path;

use arf_explorer::limits::PASTED_MEGABYTES;
use arf_explorer_batch::link::Link;
use arf_explorer_batch::{Column, Failure, Layout, Result, Selection, Task, describing};

use crate::options::Chosen;
use crate::output::Output;

/// The text of a file, or for `-` of standard input. It reads no further than the limit on a table.
pub fn text_in(path: &Path) -> Result<String> {
    let (mut bytes, most) = (Vec::new(), PASTED_MEGABYTES.in_force() * 1_000_000 + 1);
    let read = match path.to_str() {
        Some("-") => std::io::stdin().take(most).read_to_end(&mut bytes),
        _ => std::fs::File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes)),
    };
    read.map_err(Failure::of_file(path))?;
    PASTED_MEGABYTES.check(bytes.len().div_ceil(1_000_000)).map_err(arf_explorer::Error::from)?;
    Ok(describing::text_of(&bytes))
}

pub fn selection(chosen: &Chosen, output: &mut Output) -> Result<(Selection, Option<Link>)> {
    let link = chosen.link.as_deref().map(Link::read).transpose()?;
    let mut selection = Selection::of(link.as_ref(), &chosen.keys.0, chosen.table.is_some())?;
    chosen.table.iter().try_for_each(|path| selection.set_table(&text_in(path)?))?;
    selection.notes().iter().for_each(|note| output.tell(note));
    output.address = link.as_ref().and_then(|link| link.address.clone());
    Ok((selection, link))
}

pub fn count(by: &[String]) -> Result<Task> {
    Task::count_by(&Vec::from_iter(by.iter().flat_map(|text| Column::split(text))))
}

/// Without columns of its own, a list has those of its link.
pub fn list(
    selection: &mut Selection,
    link: Option<&Link>,
    (columns, sort): (&[String], Option<&str>),
    layout: Layout,
    limit: Option<u64>,
) -> Result<Task> {
    sort.iter().try_for_each(|order| selection.set("sort", order))?;
    let among = &selection.query.among;
    let columns = match (columns, link) {
        ([], Some(link)) => link.columns(among)?,
        ([], None) => Column::usual(among),
        _ if layout == Layout::Gap => {
            return Err(Failure::Wrong("GAP code has whole semigroups, and so takes no --columns.".into()));
        }
        _ => Column::read_all(&Column::split(&columns.join(",")))?,
    };
    Ok(Task::List { columns, layout, limit })
}

pub fn test(claim: Option<String>, link: Option<&Link>) -> Result<Task> {
    let claim = claim.map_or_else(|| link.map_or(Ok(None), |link| link.get("claim")), |own| Ok(Some(own)))?;
    Task::test(&claim.ok_or(Failure::Wrong(
        "The link has no statement. Give one, as in: arf test \"wilf >= 0\".".into(),
    ))?)
}
