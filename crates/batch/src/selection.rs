//! A query from text. The keys of a link, the options of `arf` and the keywords in Python are all these.

use std::sync::LazyLock;

use arf_explorer::{Among, Axis, Bound, Expression, Query, Table, notation};
use regex_lite::Regex;

use crate::columns::Column;
use crate::failure::{Result, quoted, wrong};
use crate::link::Link;

pub struct Key {
    pub name: &'static str,
    /// What its value is called. A key without one is a flag.
    pub value: Option<&'static str>,
    pub help: &'static str,
}

const fn key(name: &'static str, value: &'static str, help: &'static str) -> Key {
    Key { name, value: Some(value), help }
}

pub static KEYS: [Key; 9] = [
    key("genus", "RANGE", "The number of gaps, as 6, 0..6, 5.. or ..6"),
    key("conductor", "RANGE", "The least element from which all integers are elements"),
    key("frobenius", "RANGE", "The greatest gap"),
    key("multiplicity", "RANGE", "The least positive element"),
    key("contains", "NUMBERS", "Numbers that must be elements, as 5,7"),
    Key { name: "saturated", value: None, help: "Keep only the saturated semigroups" },
    key("children", "N", "The number of children in the Arf tree: 0, 1 or 2"),
    key("where", "CONDITION", "A condition, as \"plane and wilf > 0\""),
    key("among", "KIND", "arf, which is the default, med, all, or semigroups with ; between them"),
];

/// A query as it is put together. A key that is set again loses its earlier value.
#[derive(Default)]
pub struct Selection {
    pub query: Query,
    notes: Vec<String>,
}

impl Selection {
    /// The one of a link, as some keys and a table change it.
    pub fn of(link: Option<&Link>, keys: &[(impl AsRef<str>, String)], has_table: bool) -> Result<Self> {
        let table = if has_table { &["among", "table"][..] } else { &[] };
        let replaced = Vec::from_iter(keys.iter().map(|key| key.0.as_ref()).chain(table.iter().copied()));
        let mut selection = link.map_or(Ok(Selection::default()), |link| link.selection(&replaced))?;
        keys.iter().try_for_each(|(key, text)| selection.set(key.as_ref(), text))?;
        Ok(selection)
    }

    pub(crate) fn note(&mut self, sentence: String) {
        self.notes.push(sentence);
    }

    /// What its user should know of how it was understood.
    pub fn notes(&self) -> Vec<String> {
        let condition = self.query.condition.as_ref().filter(|_| self.query.among != Among::Arf);
        let lacking = condition.and_then(Expression::arf_only).map(|[title, _]| {
            format!("“{title}” has a value only at Arf semigroups. The condition leaves out any other at which it needs one.")
        });
        self.notes.iter().cloned().chain(lacking).collect()
    }

    /// Takes one of [`KEYS`], or `sort`.
    pub fn set(&mut self, key: &str, text: &str) -> Result<()> {
        let (query, text) = (&mut self.query, text.trim());
        let refusal = |expected| wrong(format!("{key} must be {expected}, but it is {}.", quoted(text)));
        let mut bound = |axis| {
            let least = if axis == Axis::Frobenius { -1 } else { 0 };
            match read_bound(text, least) {
                Ok(bound) => *query.bound_mut(axis) = bound,
                Err(expected) => return refusal(expected),
            }
            Ok(())
        };
        match (key, &*text.to_lowercase()) {
            ("genus", _) => bound(Axis::Genus)?,
            ("conductor", _) => bound(Axis::Conductor)?,
            ("frobenius", _) => bound(Axis::Frobenius)?,
            ("multiplicity", _) => bound(Axis::Multiplicity)?,
            ("contains", _) => match read_naturals(text) {
                Some(numbers) => query.contains = numbers,
                None => return refusal("whole numbers from 0 up, as in 5,7,1200"),
            },
            ("saturated", "1" | "true") => query.saturated = true,
            ("saturated", "0" | "false" | "any") => query.saturated = false,
            ("saturated", _) => return refusal("1 or 0"),
            ("children", "0" | "1" | "2" | "any") => query.children = text.parse().ok(),
            ("children", _) => return refusal("0, 1 or 2"),
            ("where", _) => *query = query.clone().condition(text)?,
            ("sort", _) => *query = query.clone().order(text)?,
            ("among", "arf") => query.among = Among::Arf,
            ("among", "med") => query.among = Among::Med,
            ("among", "all") => query.among = Among::All,
            ("among", _) if text.starts_with("kept-") => {
                return wrong(
                    "The table of this link is kept only in the browser that made it. Download the list there as CSV, and give that as the table.",
                );
            }
            ("among", _) if !text.contains(char::is_numeric) => {
                return refusal("arf, med, all, or semigroups with semicolons between them");
            }
            ("among", _) => match text.strip_prefix('(').filter(|rows| !rows.contains('(')) {
                Some(rows) if !rows.contains(')') => {
                    return wrong("The link was cut short, and the last rows of its table are lost.");
                }
                rows => {
                    let rows = rows.and_then(|rows| rows.strip_suffix(')')).unwrap_or(text);
                    self.set_table(&rows.replace(';', "\n"))?
                }
            },
            _ => {
                let names = Vec::from_iter(KEYS.iter().map(|key| key.name)).join(", ");
                return wrong(format!(
                    "{} is an unknown key. The keys are {names}, sort and link.",
                    quoted(key)
                ));
            }
        }
        Ok(())
    }

    /// Chooses among the rows of a text, all of which must be readable.
    pub fn set_table(&mut self, text: &str) -> Result<()> {
        let mut table = notation::read_table(rows_in(text)?)?;
        self.notes.append(&mut table.notes);
        self.query.among = Among::Table(Table::new(table.whole()?)?);
        Ok(())
    }
}

/// An empty list from an earlier command still has its heading. A command that has failed leaves nothing at all.
pub(crate) fn rows_in(text: &str) -> Result<&str> {
    match text.trim() {
        "" => wrong("The table is empty: it has neither a heading nor a row."),
        line if !line.contains('\n') && line.split(',').any(Column::is_list) => Ok(""),
        _ => Ok(text),
    }
}

/// A comma or a space marks thousands only where a 0 follows it, since `10,100` may be meant as a range.
fn read_integer(text: &str) -> Option<i64> {
    static GROUPED: LazyLock<Regex> = LazyLock::new(|| pattern(r"^[1-9]\d{0,2}([,_ '’]\d{3})+$"));

    let text = text.trim().replace(['−', '–'], "-").replace(['\u{a0}', '\u{202f}', '\u{2009}'], " ");
    let is_plain = || !text.contains([',', ' ']) || text.contains(",0") || text.contains(" 0");
    let is_grouped = || GROUPED.is_match(&text) && is_plain();
    text.parse()
        .ok()
        .or_else(|| is_grouped().then(|| text.replace([',', '_', ' ', '\'', '’'], "").parse().ok())?)
}

/// The error says what was expected.
fn read_bound(text: &str, least: i64) -> std::result::Result<Option<Bound>, &'static str> {
    const EXPECTED: &str = "a number, or a range such as 0..6";

    let number = |text| match read_integer(text) {
        Some(number) if number < least => Err(if least < 0 { "at least −1" } else { "at least 0" }),
        number => number.ok_or(EXPECTED),
    };
    let after_digit = |mark| text.split_once(mark).filter(|(low, high)| !low.is_empty() && !high.is_empty());
    let ends = (["...", "..=", "..", "…"].into_iter().find_map(|mark| text.split_once(mark)))
        .or_else(|| ["to", "-", "–"].into_iter().find_map(after_digit));
    Ok(Some(match ends.map(|(low, high)| (low.trim(), high.trim())) {
        None if text.eq_ignore_ascii_case("any") => return Ok(None),
        None => Bound::exactly(number(text)?),
        Some(("", "")) => return Err(EXPECTED),
        Some((low, "")) => Bound::at_least(number(low)?),
        Some((low, high)) => match (if low.is_empty() { least } else { number(low)? }, number(high)?) {
            (low, high) if low > high => return Err("a range from a smaller number to a larger"),
            (low, high) => Bound::between(low, high),
        },
    }))
}

/// A comma parts two numbers, so `1,000` is refused.
fn read_naturals(text: &str) -> Option<Vec<u64>> {
    let items = text.trim_matches(['[', ']', '{', '}']).split([',', ';', ' ', '\t']);
    let natural = |item: &str| item.parse().ok().filter(|_| item == "0" || !item.starts_with('0'));
    items.filter(|item| !item.is_empty() && text != "any").map(natural).collect()
}

pub(crate) fn pattern(text: &str) -> Regex {
    Regex::new(text).expect("the pattern is a sound one")
}
