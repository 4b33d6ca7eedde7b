//! Aligns lines whose cells have tabs between them. A long table cannot wait for its end, so it goes out in blocks, and
//! a column only ever widens.

use unicode_width::UnicodeWidthStr;

const BLOCK_LINES: usize = 1_000;

#[derive(Default)]
pub struct Aligner {
    waiting: Vec<String>,
    /// The width of each, and whether it has text other than numbers.
    columns: Vec<(usize, bool)>,
    /// Whether the first waiting line is the heading.
    has_heading: bool,
}

impl Aligner {
    pub fn new(has_heading: bool) -> Self {
        Aligner { has_heading, ..Aligner::default() }
    }

    /// Gives the blocks that these lines complete.
    pub fn add(&mut self, lines: &str) -> String {
        let mut text = String::new();
        for line in lines.lines() {
            self.waiting.push(line.into());
            if self.waiting.len() == BLOCK_LINES {
                text += &self.take();
            }
        }
        text
    }

    /// Gives all that is waiting. Numbers are aligned on the right.
    pub fn take(&mut self) -> String {
        for line in &self.waiting {
            let is_heading = std::mem::take(&mut self.has_heading);
            for (at, cell) in line.split('\t').enumerate() {
                self.columns.resize(self.columns.len().max(at + 1), (0, false));
                let is_number =
                    cell == "none" || cell.chars().all(|own| own.is_numeric() || "-/,".contains(own));
                let (width, has_text) = &mut self.columns[at];
                (*width, *has_text) = (cell.width().max(*width), *has_text || !is_heading && !is_number);
            }
        }
        let mut text = String::new();
        for line in self.waiting.drain(..) {
            for (cell, &(width, has_text)) in line.split('\t').zip(&self.columns) {
                let padding = &*" ".repeat(width - cell.width());
                text.extend(if has_text { [cell, padding, "  "] } else { [padding, cell, "  "] });
            }
            text.truncate(text.trim_end_matches(' ').len());
            text.push('\n');
        }
        text
    }
}
