//! Turns LaTeX into the symbols that it prints. A command that is not known stays, as a word.

use super::NEARBY;
use crate::notation::syntax::ACCENT;
use crate::text::scan::{self, is_among, is_digit, starts_with_digit};
use crate::text::spellings::Use;

/// Commands whose argument is no part of the text.
const WITH_NOISE: &str = "hspace vspace phantom hphantom vphantom begin end label tag color textcolor colorbox cite ref eqref footnote";
/// Commands and environments with further arguments that only lay the text out, and how many.
const WITH_LAYOUT: &[(&str, usize)] = &[
    ("array tabular alignat alignat* alignedat minipage scalebox raisebox parbox", 1),
    ("multicolumn multirow resizebox", 2),
];
const ACCENTS: &str = "bar overline tilde widetilde hat widehat";

/// What a pair of braces without backslashes is for.
#[derive(Clone, Copy, PartialEq)]
enum Braces {
    /// They only group, unless they turn out to hold a list.
    Free,
    Argument,
    Script,
    Numerator,
    Denominator,
}

pub(super) fn without_latex(text: &str) -> String {
    // A string in a program doubles its backslashes.
    let is_doubled = text.contains(r"\\(") && text.contains(r"\\)");
    let text: &str = &if is_doubled { text.replace(r"\\", r"\") } else { text.into() };
    let is_command =
        |after: &str| after.starts_with(|first: char| first.is_ascii_alphabetic() || first == '}');
    let is_latex = text.split('\\').skip(1).any(is_command);
    let mut printer =
        Printer { plain: String::with_capacity(text.len()), open: Vec::new(), next: Braces::Free };
    // A set difference, as in ℕ\{1, 2}, has no escaped brace to close it.
    let escapes_braces = text.contains("\\}") || text.contains("\\rangle");
    let mut rest = text;
    while let Some(symbol) = scan::character(&mut rest) {
        match symbol {
            '{' if is_latex || printer.next == Braces::Script => printer.open_group(),
            '}' if !printer.open.is_empty() => printer.close_group(rest),
            '\\' if printer.takes_difference(rest, is_latex, escapes_braces) => {
                printer.plain.push('∖');
                if let Some(list) = rest.trim_start().strip_prefix('{') {
                    (printer.plain, rest) = (printer.plain + "{", list);
                }
            }
            '\\' => rest = printer.command(rest),
            ' ' => printer.plain.push(' '),
            _ => {
                printer.plain.push(symbol);
                printer.next = if "^_".contains(symbol) { Braces::Script } else { Braces::Free };
            }
        }
    }
    printer.plain.replace(UNDECIDED, "")
}

/// What follows the arguments of a command or environment among `WITH_LAYOUT`.
fn after_layout<'a>(name: &str, rest: &'a str) -> Option<&'a str> {
    let &(_, count) = WITH_LAYOUT.iter().find(|(names, _)| names.split(' ').any(|known| known == name))?;
    (0..count)
        .try_fold(rest, |rest, _| after_brackets(rest.trim_start_matches(' ').strip_prefix('{')?, '{', '}'))
}

/// What follows the `[(2)]` of an item. A label with a comma may be the semigroup.
fn after_label(rest: &str) -> Option<&str> {
    let after = after_brackets(rest.strip_prefix('[')?, '[', ']')?;
    (!rest[..rest.len() - after.len()].contains(',')).then_some(after)
}

/// What follows the bracket that closes an argument, which may hold others.
fn after_brackets(argument: &str, opening: char, closing: char) -> Option<&str> {
    let mut depth = 1;
    let (end, _) = argument.char_indices().take(NEARBY).find(|&(_, symbol)| {
        depth += i32::from(symbol == opening) - i32::from(symbol == closing);
        depth == 0
    })?;
    Some(&argument[end + 1..])
}

/// Keeps the place of a brace until its group closes.
const UNDECIDED: &str = "\0";

struct Printer {
    plain: String,
    /// The open groups, each with the place of its brace.
    open: Vec<(Braces, usize)>,
    /// What a brace that came next would be.
    next: Braces,
}

impl Printer {
    /// Whether a backslash before `rest` stands between two sets.
    fn takes_difference(&self, rest: &str, is_latex: bool, escapes_braces: bool) -> bool {
        let mut before = self.plain.chars().rev().take(NEARBY).skip_while(|symbol| symbol.is_whitespace());
        let ends_set = match (before.next(), before.next()) {
            (Some('>' | '}'), _) | (Some('0'), Some('_' | 'N')) => true,
            (Some(letter), earlier) => letter.is_alphabetic() && !earlier.is_some_and(char::is_alphabetic),
            _ => false,
        };
        let mut after = rest.trim_start().chars();
        let starts_set = match (after.next(), after.next()) {
            (Some('{'), _) => !escapes_braces,
            (Some('<' | '['), _) => !is_latex && rest.starts_with(' '),
            (Some(letter), later) => {
                letter.is_uppercase() && letter != 'N' && !later.is_some_and(char::is_alphabetic)
            }
            _ => false,
        };
        ends_set && starts_set
    }

    fn open_group(&mut self) {
        self.open.push((std::mem::replace(&mut self.next, Braces::Free), self.plain.len()));
        self.plain += UNDECIDED;
    }

    fn close_group(&mut self, rest: &str) {
        let Some((braces, start)) = self.open.pop() else { return };
        // The start of a group tells its kind.
        let inside =
            || self.plain[start + 1..].chars().take(NEARBY).filter(|&symbol| symbol != '\0').take(40);
        let is_list = inside().any(|symbol| symbol == ',') && inside().any(|symbol| symbol.is_ascii_digit());
        let is_product = || {
            self.plain[..start].ends_with('^') && inside().count() > 1 && inside().any(char::is_alphabetic)
        };
        let (opening, closing) = match braces {
            Braces::Free if is_list => ("{", "}"),
            Braces::Script if !inside().all(char::is_alphanumeric) || is_product() => ("(", ")"),
            Braces::Numerator => ("(", ")/"),
            Braces::Denominator => ("(", "))"),
            Braces::Script if rest.starts_with(is_digit) => (UNDECIDED, " "),
            _ => (UNDECIDED, if rest.starts_with('{') { " " } else { "" }),
        };
        self.plain.replace_range(start..=start, opening);
        self.plain += closing;
        self.next = if braces == Braces::Numerator { Braces::Denominator } else { Braces::Free };
    }

    /// Prints the command that starts `rest`, and gives what follows it.
    fn command<'a>(&mut self, mut rest: &'a str) -> &'a str {
        let name = scan::run(&mut rest, |letter| letter.is_ascii_alphabetic());
        let is_font = name.get(..4).is_some_and(|start| is_among(start, "math text"));
        self.next = Braces::Argument;
        if name.is_empty() {
            self.next = Braces::Free;
            let (printed, length) = match rest.as_bytes().first() {
                Some(b'{' | b'}' | b'_' | b'#' | b'%') => (&rest[..1], 1),
                Some(b'\\') => ("\n", 1),
                Some(b',' | b';' | b':' | b'!' | b'>' | b'(' | b')' | b'[' | b']') => (" ", 1),
                _ => (" ", 0),
            };
            self.plain += printed;
            return &rest[length..];
        } else if is_among(name, WITH_NOISE) {
            self.plain.push(' ');
            let (argument, after) = rest.split_once('}').unwrap_or_default();
            // A theorem's title or source follows in square brackets, and a formula's own list has a digit first.
            let option =
                after.strip_prefix('[').filter(|option| name == "begin" && !starts_with_digit(option));
            let after = option.and_then(|option| after_brackets(option, '[', ']')).unwrap_or(after);
            let environment = argument.trim_start_matches('{');
            return after_layout(environment, after).filter(|_| name == "begin").unwrap_or(after);
        } else if let Some(after) = after_layout(name, rest).or(after_label(rest).filter(|_| name == "item"))
        {
            self.plain.push(' ');
            return after;
        } else if is_among(name, "frac dfrac tfrac") && rest.trim_start().starts_with('{') {
            self.plain.push('(');
            self.next = Braces::Numerator;
        } else if is_among(name, "yng ydiagram") && !rest.chars().take(NEARBY).any(|symbol| symbol == '+') {
            // With a sum, as in \ydiagram{1+2, 2}, the shape is skew.
            self.plain += " partition ";
            self.next = Braces::Free;
        } else if is_among(name, ACCENTS) {
            self.plain.push(ACCENT);
            return rest.trim_start();
        } else if let Some(printed) = Use::Pasted.command(&|known| known.eq_ignore_ascii_case(name)) {
            self.part_from(printed.is_empty(), rest);
            // Capital Λ names a semigroup, and small λ a partition.
            self.plain += if name == "lambda" { "λ" } else { printed };
            self.next = if printed.is_empty() { Braces::Argument } else { Braces::Free };
        } else if is_font {
            self.part_from(true, rest);
        } else {
            self.plain.extend(["\\", name]);
            // A macro's braces hold its arguments: \gen{3, 5}.
            self.next = Braces::Free;
            return rest;
        }
        rest.strip_prefix('*').unwrap_or(rest)
    }

    /// A command that prints nothing must not join two numbers, or two words.
    fn part_from(&mut self, prints_nothing: bool, rest: &str) {
        let next = rest.trim_start_matches('{').chars().next().unwrap_or(' ');
        let is_like = |last: char| last.is_alphanumeric() && last.is_alphabetic() == next.is_alphabetic();
        if prints_nothing && next.is_alphanumeric() && self.plain.ends_with(is_like) {
            self.plain.push(' ');
        }
    }
}
