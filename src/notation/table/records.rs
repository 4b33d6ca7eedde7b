//! The records of a text: its lines, the rows of a LaTeX table, or the items of a list of lists.

use std::borrow::Cow;

use super::cells::{self, outside, outside_in_program};
use crate::{Result, limits};

/// The first records tell how all are laid out.
pub(super) const SAMPLE: usize = 200;

const PROMPTS: [&str; 4] = ["gap>", "sage:", ">>>", "julia>"];

pub(super) struct Record<'a> {
    /// From 1.
    pub line: usize,
    pub text: Cow<'a, str>,
    pub kind: Kind,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Cells,
    /// One semigroup with no cells, such as an item of a list.
    Item,
    /// What a program gave for some other question.
    OtherAnswer,
}

impl Record<'_> {
    pub fn has_cells(&self) -> bool {
        self.kind == Kind::Cells
    }

    fn is_command(&self) -> bool {
        self.has_cells() && PROMPTS.iter().any(|prompt| self.text.starts_with(prompt))
    }
}

/// With every line end a line feed, and no mark of the byte order.
pub(super) fn with_plain_lines(text: &str) -> Cow<'_, str> {
    let text = text.trim_start_matches('\u{feff}');
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text.into() }
}

/// The records, and what parts their cells.
pub(super) fn records(text: &str) -> Result<(Vec<Record<'_>>, &'static str)> {
    let mut first = text.lines().take(SAMPLE);
    if first.any(|line| line.contains("\\\\") || line.contains("\\begin{tabular"))
        && !text.contains("\\\\langle")
    {
        return Ok((latex_rows(text)?, "&"));
    }
    let records = lines(text)?;
    let sample =
        || records.iter().filter(|record| record.has_cells()).take(SAMPLE).map(|record| &*record.text);
    let having = |separator| sample().filter(|text| cells::split(text, separator).len() > 1).count();
    let is_aligned = |text: &str| text.trim().contains("  ") && !text.contains(",  ");
    let half = sample().count().div_ceil(2);
    let separator = match () {
        () if sample().any(|text| text.trim().replace(",\t", ",").contains('\t')) => "\t",
        () if having("|") >= half => "|",
        // A column of links has it between their keys.
        () if having("&") >= half && sample().any(|text| text.split(' ').any(is_parted_by_ampersand)) => "&",
        () if sample()
            .filter(|text| cells::split(text.trim_end_matches([';', ' ']), ";").len() > 1)
            .count()
            >= half =>
        {
            ";"
        }
        () if sample().filter(|text| is_list_and_numbers(text)).count() >= half => " ",
        () if sample().count() > 1 && sample().all(is_aligned) => {
            if are_padded_numbers(sample()) {
                " "
            } else {
                "  "
            }
        }
        () => ",",
    };
    Ok((records, separator))
}

fn is_parted_by_ampersand(word: &str) -> bool {
    word.split("://").next().is_some_and(|before_link| before_link.contains('&'))
}

/// As a program prints `[ 3, 5 ] 7`.
fn is_list_and_numbers(text: &str) -> bool {
    let cells = cells::split(text, " ");
    matches!(&cells[..], [list, _, ..] if list.starts_with('[') && list.ends_with(']'))
        && cells[1..].iter().all(|cell| cells::number(cell).is_some() || ["true", "false"].contains(cell))
}

/// Whether the rows are numbers alone, with no more space between them than brings each to the width of the longest.
fn are_padded_numbers<'a>(rows: impl Iterator<Item = &'a str>) -> bool {
    let (mut digits, mut spaces) = (0, 0);
    for row in rows.filter(|row| row.bytes().all(|byte| byte == b' ' || byte.is_ascii_digit())) {
        digits = row.split(' ').map(str::len).fold(digits, usize::max);
        spaces = row.trim().split(|symbol| symbol != ' ').map(str::len).fold(spaces, usize::max);
    }
    (1..=digits).contains(&spaces)
}

/// Whether a line holds no semigroup by its kind: a comment, a rule, an empty row, or what GAP says around a list.
fn is_aside(line: &str) -> bool {
    let line = PROMPTS.iter().fold(line.trim(), |line, prompt| line.trim_start_matches(prompt)).trim_start();
    let is_heading = line
        .strip_prefix('#')
        .is_some_and(|rest| rest.trim_start_matches(' ').starts_with([',', ';', '\t', '|']));
    let starts = ["#", "%", "//", "```", "sep=", "LoadPackage(", "<Numerical", "<Modular", "<Proportionally"];
    !is_heading && !cells::has_error(line) && starts.iter().any(|start| line.starts_with(start))
        || line.chars().all(|symbol| symbol.is_whitespace() || ",;|-:=+\"\u{1a}".contains(symbol))
        || line.trim_end_matches(';').ends_with(":= []")
}

/// Without the mark of an item in a list, or the `Add(list, …);` of the explorer's own GAP file.
fn unmarked(line: &str) -> &str {
    let added = || Some(line.strip_prefix("Add(")?.trim_end().strip_suffix(");")?.split_once(',')?.1);
    let after_mark = || {
        let (mark, rest) = line.trim_start().split_once(' ')?;
        let number = mark.trim_start_matches('(').strip_suffix([')', '.']).and_then(cells::number);
        (number.is_some() || ["-", "*", "•", "\\item"].contains(&mark)).then_some(rest)
    };
    added().or_else(after_mark).map_or(line, str::trim)
}

/// Where a list of lists or of semigroups starts, if one does on the first line of `rest`.
fn start_of_list(line: &str, rest: &str) -> Option<usize> {
    let at = line.find(['[', '{'])?;
    let (before, mut item) = (line[..at].trim_end(), rest[at + 1..].trim_start());
    while item.starts_with('#') {
        item = item.split_once('\n')?.1.trim_start();
    }
    let is_first = before.is_empty()
        || before.ends_with(['=', '>', ':'])
        || before.ends_with("List(")
        || before.ends_with("array(");
    let is_nested =
        item.starts_with(['[', '{', '(', '<', '⟨']) || line[at..].starts_with('[') && item.starts_with('"');
    let is_called = ["NumericalSemigroup", "Arf"].iter().any(|name| item.starts_with(name));
    (is_first && (is_nested || is_called)).then_some(at)
}

fn lines(text: &str) -> Result<Vec<Record<'_>>> {
    let (mut records, mut rest, mut number) = (Vec::<Record>::new(), text, 1);
    while let Some(mut line) = rest.lines().next() {
        // Titles and headings come beside the rows.
        limits::PASTED_ROWS.check(records.len().saturating_sub(SAMPLE))?;
        if let Some(at) = start_of_list(line, rest).filter(|_| !line.trim_start().starts_with(['#', '%'])) {
            let command = records.pop_if(|last| last.is_command());
            let context = [command.as_ref().map_or("", |command| &command.text), &line[..at]].concat();
            line = &rest[..at + 1 + items(&rest[at + 1..], &context, number, &mut records)?];
        } else if !is_aside(line) {
            line = whole_line(line, rest);
            match records.last_mut().filter(|last| line.starts_with('[') && is_question(last)) {
                // The reader of semigroups knows which answers give one.
                Some(last) => (last.text, last.kind) = (format!("{}\n{line}", last.text).into(), Kind::Item),
                None => records.push(Record { line: number, text: unmarked(line).into(), kind: Kind::Cells }),
            }
        }
        number += 1 + line.matches('\n').count();
        rest = rest.get(line.len() + 1..).unwrap_or("");
    }
    Ok(records)
}

/// Whether it is a command that has its value printed.
fn is_question(record: &Record) -> bool {
    record.is_command()
        && !record.text.trim_end().ends_with(";;")
        && !record.text.to_lowercase().contains("print")
}

/// A line with those that continue it: within quotes, after GAP's backslash, or further indented after a comma.
fn whole_line<'a>(line: &'a str, rest: &'a str) -> &'a str {
    const MOST_LINES: usize = 40;

    let indent = |text: &str| text.len() - text.trim_start_matches(' ').len();
    let is_whole = |text: &&str| {
        let is_wrapped = text.trim_end().ends_with(',')
            && rest.get(text.len() + 1..).is_some_and(|next| indent(next) > indent(line) + 1);
        text.matches('"').count().is_multiple_of(2) && !text.ends_with('\\') && !is_wrapped
    };
    let ends = rest.match_indices('\n').map(|(end, _)| end).chain([rest.len()]);
    ends.take(MOST_LINES).map(|end| &rest[..end]).find(is_whole).unwrap_or(line)
}

/// Adds the items of a list whose bracket has been opened, and gives the length up to the end of its last line. The
/// `context` is the command that printed it, which may say that they are gaps.
fn items(list: &str, context: &str, mut line: usize, records: &mut Vec<Record>) -> Result<usize> {
    let mut ends = Vec::new();
    let closing = outside_in_program(list).find(|&at| {
        // NumPy prints no commas.
        let is_between = list[..at].ends_with(']') && list[at..].trim_start().starts_with('[');
        ends.extend(
            (list[at..].starts_with(',') || is_between && list[at..].starts_with('\n')).then_some(at),
        );
        list[at..].starts_with([']', '}'])
    });
    limits::PASTED_ROWS.check(ends.len())?;
    let closing = closing.unwrap_or(list.len());
    let end = list[closing..].find('\n').map_or(list.len(), |at| closing + at);
    let words = [context, &list[closing..end]].concat();
    let words = words.split(|symbol: char| !symbol.is_alphanumeric()).filter(|word| word.len() > 3);
    let is_mapped = context.contains("List(") && !context.ends_with("List(");
    if context.contains('(') && words.clone().any(cells::names_other) && !context.contains("Generators")
        || is_mapped && words.clone().all(|word| cells::form(word).is_none())
    {
        records.push(Record { line, text: context.to_owned().into(), kind: Kind::OtherAnswer });
        return Ok(end);
    }
    // A command may make semigroups from their generators, and then ask for another list.
    let forms = words.filter_map(cells::form).map(|form| form.1).filter(|form| !form.is_empty());
    let form = forms.max_by_key(|&form| form != cells::GENERATORS).unwrap_or("");
    let mut start = 0;
    for end in ends.into_iter().chain([closing]) {
        let item = &list[std::mem::replace(&mut start, end + 1)..end];
        let item = Vec::from_iter(item.split('\n').flat_map(|line| line.split('#').next())).join("\n");
        let text = item.replace("\\\n", "").replace("\n>", " ").replace('\n', " ");
        let first = line + item[..item.len() - item.trim_start().len()].matches('\n').count();
        if !text.trim().is_empty() {
            let form = if text.trim_start().starts_with('[') { form } else { "" };
            records.push(Record { line: first, text: [form, text.trim()].concat().into(), kind: Kind::Item });
        }
        line += item.matches('\n').count();
    }
    Ok(end)
}

/// What only rules or sets a table goes, with its arguments.
const TABLE_COMMANDS: [&str; 17] = [
    "begin",
    "end",
    "hline",
    "cline",
    "toprule",
    "midrule",
    "bottomrule",
    "cmidrule",
    "addlinespace",
    "caption",
    "label",
    "centering",
    "endhead",
    "endfirsthead",
    "endfoot",
    "endlastfoot",
    "noalign",
];

fn without_table_commands(mut rest: &str) -> String {
    let mut kept = String::new();
    while let Some((before, command)) = rest.split_once('\\') {
        let (name, mut after) = command
            .split_at(command.find(|symbol: char| !symbol.is_ascii_alphabetic()).unwrap_or(command.len()));
        kept += before;
        if TABLE_COMMANDS.contains(&name) {
            while after.starts_with(['{', '[', '(']) {
                after = &after[outside(&after[1..])
                    .find(|&at| after[at + 1..].starts_with(['}', ']', ')']))
                    .map_or(1, |at| at + 2)..];
            }
        } else {
            kept.extend(["\\", name]);
        }
        rest = after;
    }
    kept + rest
}

/// Only what is inside a table counts, where the text has the start of one.
fn latex_rows(text: &str) -> Result<Vec<Record<'static>>> {
    let has = |line: &str, command: &str| {
        ["tabular", "longtable", "array"].iter().any(|name| line.contains(&[command, name].concat()))
    };
    let (mut records, mut row, mut is_inside) = (Vec::new(), (0, String::new()), !has(text, "\\begin{"));
    for (number, line) in (1..).zip(text.lines()) {
        let comment = line.match_indices('%').map(|(at, _)| at).find(|&at| !line[..at].ends_with('\\'));
        let line = &line[..comment.unwrap_or(line.len())];
        is_inside |= has(line, "\\begin{");
        let is_last = has(line, "\\end{");
        let line = [line, if is_last { "\\\\" } else { "" }].concat().replace("\\tabularnewline", "\\\\");
        for (at, part) in line.split("\\\\").enumerate().filter(|_| is_inside) {
            if at > 0 && !row.1.is_empty() {
                limits::PASTED_ROWS.check(records.len().saturating_sub(SAMPLE))?;
                records.push(Record {
                    line: row.0,
                    text: std::mem::take(&mut row.1).into(),
                    kind: Kind::Cells,
                });
            }
            // A row may end with a space, as in `\\[2pt]`.
            let space = part.split_once(']').filter(|(space, _)| {
                at > 0 && space.starts_with('[') && space.ends_with(char::is_alphabetic)
            });
            let part = without_table_commands(space.map_or(part, |(_, rest)| rest));
            if !part.trim().is_empty() {
                row = (if row.1.is_empty() { number } else { row.0 }, row.1 + " " + &part);
            }
        }
        is_inside &= !is_last;
    }
    records.extend((!row.1.is_empty()).then(|| Record {
        line: row.0,
        text: row.1.into(),
        kind: Kind::Cells,
    }));
    records.retain(|record| !record.text.trim_matches([' ', '&']).is_empty());
    Ok(records)
}
