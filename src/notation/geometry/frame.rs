//! What may stand around a branch or a characteristic without changing it: plain words, names, and a ring's letter.

use super::tokens::{Kind, Tokens};
use super::{Fault, Outcome};
use crate::notation::meaning::{changes_nothing, is_caption};
use crate::notation::{quoted, unreadable};

const WORDS: &str = "branch curves plane planar space local locally germ singularity singular cusp irreducible analytic \
    algebroid parametrisation parametrization parameterization parametrised parametrized parameterized parametric \
    parameter equations coordinate origin point near around over field rationals complex real power series formal \
    subring subalgebra map poly polynomials ideal puiseux characteristic exponents expansion qq cc rr";
const PUNCTUATION: &str = ". , ; : ? ! ¶ → = ∈ ⊂ ¯ •";
/// What follows a name that is only spoken of.
const RELATIONS: &str = ": → ∈ ⊂ = .";

impl Tokens<'_> {
    /// Where a name ends that starts at `place`: `x`, `x1`, `γ(t)`, `ℂ^2`, `𝒪_(C,0)` or `(x(t), y(t))`.
    pub fn name_end(&self, place: usize) -> Option<usize> {
        let holds_names = |opening: usize| {
            let closing = self.closing(opening).filter(|closing| closing - opening < 40)?;
            let is_index = |at| {
                self.at(at).natural().is_some()
                    && (self.before(at).is_letter() || self.is_space(at.wrapping_sub(2)))
            };
            let is_name = |at| {
                self.at(at).is_letter() || self.at(at).is(", ( ) 0") || self.is_space(at - 1) || is_index(at)
            };
            (opening + 1..closing).all(is_name).then_some(closing + 1)
        };
        let first = self.at(place);
        if first.kind != Kind::Word {
            return holds_names(place).filter(|_| first.is("("));
        }
        let mut end = place + 1 + usize::from(self.has_number_attached(place));
        end += if self.is_space(place) { 2 } else { 0 };
        end += usize::from(self.at(end).is("_"));
        Some(holds_names(end).filter(|_| self.at(end).is("(")).unwrap_or(end))
    }

    /// Whether `ℂ^2` or the like starts at `place`, beside an arrow or as a germ.
    fn is_space(&self, place: usize) -> bool {
        let is_field = self.at(place).is("A C K P Q R") && self.at(place + 1).is("^");
        let is_placed = || {
            self.before(place).is("→ ∈ ⊂ in of :") || self.at(place + 3).is(",") && self.at(place + 4).is("0")
        };
        is_field && !self.at(place + 3).is("+ - *") && is_placed()
    }

    /// Where the value starts, if a name and `=` stand at `place`.
    pub fn after_name(&self, place: usize) -> Option<usize> {
        self.name_end(place).filter(|&end| self.at(end).is("=")).map(|end| end + 1)
    }

    /// Whether a bracket at `place` holds a list, perhaps inside further brackets.
    pub fn is_list(&self, mut place: usize) -> bool {
        let Some(mut closing) = self.closing(place) else { return false };
        while self.closing(place + 1) == Some(closing - 1) {
            (place, closing) = (place + 1, closing - 1);
        }
        let parts = |at| self.at(at).is(", ; = and") || at > place + 1 && self.at(at).starts_line;
        self.level(place + 1).any(parts) && !self.at(closing + 1).is("^ * + -")
    }

    fn is_ring(&self, place: usize) -> bool {
        self.at(place).kind == Kind::Word && self.at(place + 1).is("[ {") && self.closing(place + 1).is_some()
    }

    fn is_plain_word(&self, place: usize) -> bool {
        let (word, next) = (self.at(place), self.at(place + 1));
        let is_article = word.is("a") && next.kind == Kind::Word && !next.is_letter();
        is_article || word.kind == Kind::Word && !word.is_letter() && changes_nothing(word.text, WORDS)
    }

    /// Where the harmless piece ends that starts at `place`, if one does.
    fn aside_end(&self, place: usize) -> Option<usize> {
        let token = self.at(place);
        // In `⊂ k[[t]]` the ring is the branch's normalisation.
        if self.before(place).is("⊂") && self.is_ring(place) && !self.is_list(place + 1) {
            return self.closing(place + 1).map(|closing| closing + 1);
        } else if is_caption(token.text) {
            let number =
                (place + 1..).take_while(|&at| self.at(at).kind == Kind::Number || self.at(at).is("."));
            return Some(place + 1 + number.count());
        }
        let is_origin = token.is("0") && self.before(place).is("at near around characteristic");
        if token.is(PUNCTUATION)
            || self.is_plain_word(place)
            || token.is_letter() && self.is_ring(place)
            || is_origin
        {
            return Some(place + 1);
        }
        let end = self.name_end(place)?;
        let is_name = token.kind != Kind::Word || token.is_letter() || self.at(end).is("=");
        let is_space = self.before(place).is("→ ∈ ⊂ in over") && !self.is_list(place);
        let is_spoken_of = self.at(end).is(RELATIONS) || self.is_plain_word(end) && !self.at(end).is("and");
        (is_name && (is_space || is_spoken_of)).then_some(end)
    }

    /// Where the words and names end that lead up to the subject of the text.
    pub fn lead_end(&self) -> usize {
        let mut place = 0;
        loop {
            // In `γ = (t^2, t^3)` the name is the branch's, and in `x = t^2` it is a coordinate's.
            let names_coordinate = |value| {
                let is_more =
                    self.is_plain_word(value) || self.is_ring(value) || self.after_name(value).is_some();
                !is_more
                    && !self.is_list(value)
                    && !self.name_end(value).is_some_and(|end| self.at(end).is("→"))
            };
            let is_stray = self.at(place).is("{") && self.closing(place).is_none();
            match self.aside_end(place).or(is_stray.then_some(place + 1)) {
                Some(end) if !self.after_name(place).is_some_and(names_coordinate) => place = end,
                _ => return place,
            }
        }
    }

    /// Refuses anything from `place` on that might change the meaning.
    pub fn check_tail(&self, mut place: usize) -> Outcome<()> {
        while !self.at(place).is_end() {
            let is_origin = self.after_name(place).filter(|&value| self.at(value).is("0"));
            if is_origin.is_none()
                && self.after_name(place).is_some()
                && self.before(place).is("at near around")
            {
                return Err(Fault::Refused(unreadable(
                    "The explorer takes the branch at t = 0. For that at t = 1, say, type (t + 1) in the place of t.",
                )));
            }
            place = match is_origin.map(|value| value + 1).or_else(|| self.aside_end(place)) {
                Some(end) => end,
                None => return Err(self.stray(place)),
            };
        }
        Ok(())
    }

    pub fn stray(&self, place: usize) -> Fault {
        Fault::Stray(match self.at(place) {
            _ if self.is_list(place) => "The text has more than one list. Type one branch at a time.".into(),
            token if token.closes() => "A bracket closes that was never opened.".into(),
            token => format!(
                "{} is not understood beside a branch, and may change the meaning. Type the branch alone, as in (t^4, t^6 + t^7).",
                quoted(token.text)
            ),
        })
    }

    /// The name of a finite field, over which the answer may be another.
    pub fn finite_field(&self) -> Option<&str> {
        let is_field = |&place: &usize| {
            let (name, next) = (self.at(place).text, self.at(place + 1));
            let is_placed = self.is_ring(place) || self.before(place).is("over");
            name == "GF"
                || name == "Z" && next.is("/")
                || is_placed && (name.starts_with("F_") || name.starts_with("Z_"))
        };
        self.places().find(is_field).map(|place| self.at(place).text)
    }
}
