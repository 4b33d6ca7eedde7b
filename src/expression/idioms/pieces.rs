//! Cuts a text into words, numbers and signs, with LaTeX's commands and Unicode's variants reduced to one spelling.

use std::ops::Range;

use crate::expression::grammar::{Binding, infix};
use crate::expression::tokens::{Kind, is_blank, spelt, unended};
use crate::expression::vocabulary::{self, Sign, letters};
use crate::text::scan;
use crate::text::spellings::{Use, plain_letter};

#[derive(Clone)]
pub(super) struct Piece {
    pub text: String,
    /// Of what was typed.
    pub span: Range<usize>,
    pub is_spaced: bool,
    /// What the grammar would make of it alone.
    pub kind: Option<Kind>,
}

/// What some commands stand for here, beyond the spellings that every grammar shares.
const COMMANDS: &[(&str, &str)] = &[
    ("→", "Rightarrow Longrightarrow implies to rightarrow"),
    ("⇔", "Leftrightarrow Longleftrightarrow leftrightarrow"),
    ("|", "mid vert lvert rvert"),
    ("⟨", "langle"),
    ("⟩", "rangle"),
    ("⊆", "subset subseteq"),
    ("⊇", "supset supseteq"),
    ("⊊", "subsetneq varsubsetneq"),
    ("⊋", "supsetneq varsupsetneq"),
    ("±", "pm"),
    ("∄", "nexists"),
    ("∉", "notin"),
    ("∀", "forall"),
    ("∃", "exists"),
    ("∑", "sum"),
    ("∞", "infty"),
    ("#", "sharp"),
    ("ℓ", "ell"),
    ("ν", "nu"),
    ("μ", "mu"),
    ("λ", "lambda"),
    ("δ", "delta"),
    ("∅", "emptyset varnothing"),
    ("frac", "dfrac tfrac"),
    ("pmod", "pmod"),
    ("", "limits nolimits Big Bigl Bigr"),
    // Any command that sets the type of what follows it, and any that sets the type of its argument.
    ("⁋", "rm it bf sf cal"),
    (
        "¶",
        "mathrm mathbb mathsf mathcal mathit mathbf mathscr mathop text textrm textit textbf operatorname mbox",
    ),
];

const NUMBERS: [&str; 11] = [
    "zero",
    "one first",
    "two second",
    "three third",
    "four fourth",
    "five fifth",
    "six sixth",
    "seven",
    "eight",
    "nine",
    "ten",
];
const LOWERED: [&str; 2] = ["₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₙₘₑₓₗ", "0123456789+-ijknmexℓ"];

impl Piece {
    pub fn new(text: &str, span: Range<usize>, is_spaced: bool) -> Self {
        let sign = vocabulary::sign_written(scan::formula_sign(&mut &*text, vocabulary::COMPOUND_SIGNS));
        let kind = match text.chars().next() {
            _ if text.chars().count() == 1 && vocabulary::invariant_lettered(text).is_some() => {
                vocabulary::invariant_lettered(text).map(Kind::Name)
            }
            Some('a'..='z' | 'A'..='Z') => {
                spelt(&letters(text)).or_else(|| vocabulary::list_spelt(text).map(Kind::List))
            }
            _ => sign.map(Kind::Sign),
        };
        Piece { text: text.into(), span, is_spaced, kind }
    }

    pub fn sign(&self) -> Option<Sign> {
        if let Some(Kind::Sign(sign)) = self.kind { Some(sign) } else { None }
    }

    /// A word in any case, but a letter as it is. `known` are parted by “¦”.
    pub fn is(&self, known: &str) -> bool {
        known.split('¦').any(|one| one == self.text || one.len() > 1 && one.eq_ignore_ascii_case(&self.text))
    }

    pub fn is_word(&self) -> bool {
        self.text.starts_with(char::is_alphabetic)
    }

    /// How it changes the depth of the brackets.
    pub fn depth(&self) -> i32 {
        i32::from(matches!(self.sign(), Some(Sign::Open(_))))
            - i32::from(matches!(self.sign(), Some(Sign::Close(_))))
    }

    /// Whether it stands between two clauses.
    pub fn parts_clauses(&self) -> bool {
        let is_logic = |sign| infix(sign).is_some_and(|binding| binding < Binding::Not);
        self.sign().is_some_and(|sign| is_logic(sign) || matches!(sign, Sign::If | Sign::Comma | Sign::Colon))
            || self.is("∀¦∃¦for¦with¦where¦such")
    }

    /// Whether it can be no part of a number or a set.
    pub fn ends_term(&self) -> bool {
        let is_verb =
            |sign| infix(sign) == Some(Binding::Comparison) || matches!(sign, Sign::Not | Sign::Trait(..));
        self.parts_clauses()
            || self.sign().is_some_and(is_verb)
            || self.is("has¦have¦to¦between¦coprime¦divisible¦multiple¦we¦satisfies¦§¦⊋¦either¦both")
    }
}

pub(super) fn cut(text: &str) -> Vec<Piece> {
    let has_commands =
        text.split('\\').skip(1).any(|later| later.starts_with(|next: char| next.is_ascii_lowercase()));
    let (text, mut pieces) = (unended(text), Vec::<Piece>::new());
    let (rest, mut is_spaced) = (&mut &*text, false);
    loop {
        is_spaced |= !scan::run(rest, |symbol| is_blank(symbol) || symbol == '~').is_empty();
        let (start, Some(first)) = (text.len() - rest.len(), rest.chars().next()) else { return pieces };
        // TeX gives a command one character as its argument: \frac12, m_km_j.
        let takes_one = match &pieces[..] {
            [.., last] if last.is("frac") => true,
            [.., last] if last.is("_") => {
                first.is_alphabetic() && scan::run(&mut &**rest, char::is_alphabetic).len() == 2
            }
            [.., before, last] => before.is("frac") && last.depth() == 0,
            _ => false,
        };
        let written: String = match first {
            '\\' => command(rest, has_commands).into(),
            _ if takes_one && first.is_ascii_alphanumeric() => scan::take(rest, 1).into(),
            // m2, from a PDF that has lost its subscripts
            '0'..='9' if !is_spaced && pieces.last().is_some_and(|last| last.is("m¦s¦w¦n")) => "_".into(),
            '0'..='9' => scan::number(rest).into(),
            _ if LOWERED[0].contains(first) => {
                let plain = |symbol| LOWERED[0].chars().zip(LOWERED[1].chars()).find(|pair| pair.0 == symbol);
                let index: String = scan::run(rest, |next| LOWERED[0].contains(next))
                    .chars()
                    .filter_map(plain)
                    .map(|pair| pair.1)
                    .collect();
                let span = start..text.len() - rest.len();
                pieces.extend(
                    cut(&format!("_{{{index}}}"))
                        .into_iter()
                        .map(|piece| Piece { span: span.clone(), ..piece }),
                );
                continue;
            }
            _ if plain_letter(first).is_some() => scan::run(rest, |next| plain_letter(next).is_some())
                .chars()
                .filter_map(plain_letter)
                .collect(),
            _ if first.is_numeric() => scan::run(rest, char::is_numeric).into(),
            _ => match scan::formula_sign(rest, vocabulary::COMPOUND_SIGNS) {
                "<=" => "≤",
                ">=" => "≥",
                "∣" => "|",
                "⋯" => "…",
                "ℕ" => "N",
                "ℤ" => "Z",
                "♯" => "#",
                "\u{2329}" | "\u{3008}" => "⟨",
                "\u{232a}" | "\u{3009}" => "⟩",
                sign => sign.trim(),
            }
            .into(),
        };
        if let Some(number) = NUMBERS.iter().position(|words| scan::is_among(&written, words)) {
            let suffix = if written.eq_ignore_ascii_case(NUMBERS[number].split(' ').next().unwrap_or("")) {
                ""
            } else {
                "th"
            };
            let span = start..text.len() - rest.len();
            pieces.extend(
                cut(&format!(" {number}{suffix}"))
                    .into_iter()
                    .map(|piece| Piece { span: span.clone(), ..piece }),
            );
        } else if written.is_empty() {
            is_spaced = true;
        } else {
            pieces.push(Piece::new(&written, start..text.len() - rest.len(), std::mem::take(&mut is_spaced)));
        }
    }
}

/// Takes what starts with a backslash. It is empty if it prints only space.
fn command<'a>(rest: &mut &'a str, has_commands: bool) -> &'a str {
    scan::take(rest, 1);
    if rest.starts_with('S') && !rest.starts_with("Sigma")
        || !has_commands && rest.starts_with([' ', '{']) && !rest.contains("\\}")
    {
        return "∖";
    }
    let name = scan::run(rest, |symbol| symbol.is_ascii_alphabetic());
    if name.is_empty() {
        let sign = scan::take(rest, rest.chars().next().map_or(0, char::len_utf8));
        return if "{}#%&|_".contains(sign) { sign } else { "" };
    }
    let own =
        COMMANDS.iter().find(|(_, names)| names.split(' ').any(|own| own == name)).map(|(sign, _)| *sign);
    let shared = |known: &str| known.eq_ignore_ascii_case(name);
    own.or_else(|| Use::Formulas.command(&shared))
        .or_else(|| Use::Pasted.command(&shared))
        .unwrap_or(name)
        .trim()
}
