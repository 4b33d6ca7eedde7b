//! Clean text as numbers, words and signs. Unlike the grammar of lists, it leaves every sign to the reader.

use crate::notation::clean::ANSWER;
use crate::text::Mistake;
use crate::text::scan::{self, is_among};

/// Names of letters that may be a parameter. LaTeX's others are symbols by now.
const GREEK: &str =
    "alpha beta epsilon varepsilon zeta eta theta vartheta kappa mu nu xi rho tau phi varphi chi psi";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Number,
    Word,
    Sign,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub follows_space: bool,
    pub starts_line: bool,
}

/// What stands before the first token and after the last.
const NOTHING: Token = Token { kind: Kind::Sign, text: "", follows_space: true, starts_line: false };

impl Token<'_> {
    /// Whether it is one of some texts, which spaces part.
    pub fn is(&self, texts: &str) -> bool {
        is_among(self.text, texts)
    }

    pub fn is_end(&self) -> bool {
        self.text.is_empty()
    }

    pub fn opens(&self) -> bool {
        self.is("( [ { <")
    }

    pub fn closes(&self) -> bool {
        self.is(") ] } >")
    }

    /// A letter of any alphabet, with any subscript and primes.
    pub fn is_letter(&self) -> bool {
        let stem = self.text.trim_start_matches('\\').split(['_', '\'']).next().unwrap_or_default();
        self.kind == Kind::Word && (stem.chars().count() == 1 || GREEK.split(' ').any(|name| name == stem))
    }

    /// Quotes it in the place of `{}`.
    pub fn mistake(&self, complaint: &str) -> Mistake {
        Mistake::about(self.text, complaint)
    }

    /// A number too large for 32 bits is past every limit, and stays so when it saturates.
    pub fn natural(&self) -> Option<u32> {
        (self.kind == Kind::Number && !self.text.contains('.')).then(|| self.text.parse().unwrap_or(u32::MAX))
    }
}

pub(super) struct Tokens<'a> {
    all: Vec<Token<'a>>,
    /// For each bracket, the place of the other of its pair.
    partners: Vec<Option<usize>>,
}

impl<'a> Tokens<'a> {
    pub fn new(mut text: &'a str) -> Self {
        Tokens::of(std::iter::from_fn(|| token(&mut text)).collect())
    }

    pub fn of(all: Vec<Token<'a>>) -> Self {
        let (mut partners, mut open) = (vec![None; all.len()], Vec::new());
        for (place, token) in all.iter().enumerate() {
            if token.opens() {
                open.push(place);
            } else if let Some(opening) = open.pop_if(|_| token.closes()) {
                (partners[opening], partners[place]) = (Some(place), Some(opening));
            }
        }
        Tokens { all, partners }
    }

    pub fn places(&self) -> std::ops::Range<usize> {
        0..self.all.len()
    }

    /// Those from `first` to `last`, as if they started a line.
    pub fn between(&self, first: usize, last: usize) -> Vec<Token<'a>> {
        let mut part = self.all[first..=last].to_vec();
        (part[0].starts_line, part[0].follows_space) = (true, true);
        part
    }

    pub fn has(&self, text: &str) -> bool {
        self.all.iter().any(|token| token.text == text)
    }

    pub fn at(&self, place: usize) -> Token<'a> {
        self.all.get(place).copied().unwrap_or(NOTHING)
    }

    pub fn before(&self, place: usize) -> Token<'a> {
        self.at(place.wrapping_sub(1))
    }

    pub fn closing(&self, opening: usize) -> Option<usize> {
        self.partner(opening).filter(|&partner| partner > opening)
    }

    pub fn partner(&self, bracket: usize) -> Option<usize> {
        *self.partners.get(bracket)?
    }

    /// The places from `first` on that are in no further bracket, up to the end of the one that it is in.
    pub fn level(&self, first: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(first), |&place| Some(self.closing(place).unwrap_or(place) + 1))
            .take_while(|&place| !self.at(place).is_end() && !self.at(place).closes())
    }

    /// Whether `(2.1)` or `[12]` stands at `place`, which may number an equation or cite a source.
    pub fn is_tag(&self, place: usize) -> bool {
        self.at(place).is("( [")
            && self.at(place + 1).kind == Kind::Number
            && self.closing(place) == Some(place + 2)
    }

    /// Whether a number touches the word at `place`, as in `x1` or Singular's `t4`.
    pub fn has_number_attached(&self, place: usize) -> bool {
        let next = self.at(place + 1);
        self.at(place).kind == Kind::Word && next.natural().is_some() && !next.follows_space
    }
}

fn token<'a>(rest: &mut &'a str) -> Option<Token<'a>> {
    let space = scan::space(rest);
    let (kind, text) = match scan::name(rest) {
        "" => match scan::number(rest) {
            "" => (Kind::Sign, scan::formula_sign(rest, &[":="])),
            number => (Kind::Number, number),
        },
        name => (Kind::Word, name),
    };
    let text = if text == ":=" || text.starts_with(ANSWER) { "=" } else { text };
    let (follows_space, starts_line) = (!space.is_empty(), space.contains('\n'));
    (!text.is_empty()).then_some(Token { kind, text, follows_space, starts_line })
}
