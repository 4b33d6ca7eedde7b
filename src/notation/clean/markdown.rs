//! Removes Markdown's fences and bold type, and keeps the cells of a table's row apart.

use crate::notation::syntax::BREAK;
use crate::text::scan::is_digit;

pub(super) fn without_markdown(text: &str) -> String {
    text.split_inclusive('\n')
        .filter(|line| !is_fence(line))
        .map(|line| with_cells_apart(without_cells(without_bold(line))))
        .collect()
}

/// A fence names a language, and “gap” there is no word about the list.
fn is_fence(line: &str) -> bool {
    line.trim().strip_prefix("```").is_some_and(|language| {
        language.starts_with(char::is_alphabetic) && language.chars().all(char::is_alphanumeric)
    })
}

/// Python's `t**4` has an operand on either side, and bold type has none outside it.
fn without_bold(line: &str) -> String {
    let (Some(first), Some(last)) = (line.find("**"), line.rfind("**")) else { return line.into() };
    let (before, after) = (&line[..first], &line[last + 2..]);
    let is_operand = |symbol: char| symbol.is_alphanumeric() || "()*-".contains(symbol);
    let has_power = before.trim_end().ends_with(is_operand) && after.trim_start().starts_with(is_operand);
    let is_apart = !before.ends_with(is_operand) && !after.starts_with(is_operand);
    if first + 2 < last && is_apart && !has_power && !line[first + 2..].starts_with([' ', '*']) {
        [before, &line[first + 2..last], after].concat()
    } else {
        line.into()
    }
}

/// In a row that has ⟨3, 5⟩, the cells without a list are other facts about it. Each other cell is a sentence.
fn without_cells(line: String) -> String {
    let cells = line.trim().strip_prefix('|').and_then(|rest| rest.strip_suffix('|'));
    match cells.filter(|cells| cells.contains(['<', '⟨']) || cells.contains("\\langle")) {
        Some(cells) => {
            cells.split('|').filter(|cell| cell.contains(',')).flat_map(|cell| [cell, ".\n"]).collect()
        }
        None => line,
    }
}

/// Tabs, ampersands and quotes are spaces to the reader. Where one cell is a whole list, as in `4,6,9 & 5`, the others
/// must not join it. A semicolon after the first number, as in `4; 6, 7`, parts no cells.
fn with_cells_apart(line: String) -> String {
    let is_list = |cell: &str| {
        let mut items = cell.trim_matches([' ', '$', '\\', '\r', '\n']).split(',').map(str::trim);
        cell.contains(',')
            && items.all(|item| !item.is_empty() && item.bytes().all(|digit| digit.is_ascii_digit()))
    };
    let has_semicolons = line.split_once(';').is_some_and(|(first, _)| is_list(first));
    let cells = || line.split(|mark| "\t&\"".contains(mark) || mark == ';' && has_semicolons);
    let is_bare = !line.contains(['(', '[', '{', '<', '⟨', '=', ':']);
    let numbered = cells().filter(|cell| cell.contains(is_digit));
    if !is_bare || numbered.count() < 2 || !cells().any(is_list) {
        return line;
    }
    cells().collect::<Vec<_>>().join(&BREAK.to_string())
}
