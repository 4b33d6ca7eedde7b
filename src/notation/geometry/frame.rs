//! What may stand around a branch or a characteristic without changing it: plain words, names, and a ring's letter.

use super::names::SEVERAL;
use super::tokens::{Kind, Tokens};
use crate::notation::meaning::{changes_nothing, is_caption};
use crate::text::{Mistake, NEVER_OPENED, Parsed};

const WORDS: &str = "branch curves plane planar space local locally germ singularity singular cusp irreducible analytic \
    algebroid parametrisation parametrization parameterization parametrised parametrized parameterized parametric \
    parameter equations coordinate origin point near around over field rationals complex real power series formal \
    subring subalgebra map poly polynomials ideal puiseux characteristic exponents expansion qq cc rr \
    generators gens matrix lambda image ker kernel coimage hom sagbi alg basis";
const PUNCTUATION: &str = ". , ; : ? ! ¶ → = ∈ ⊂ ¯ •";
/// What follows a name that is only spoken of.
const RELATIONS: &str = ": → ∈ ⊂ = .";
/// Testing a number costs its square root, and a text may have thousands.
const PRIME_BOUND: u32 = 1_000_000;

pub(super) fn is_plain(word: &str) -> bool {
    changes_nothing(word, WORDS)
}

impl Tokens<'_> {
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

    pub fn is_plain_word(&self, place: usize) -> bool {
        let (word, next) = (self.at(place), self.at(place + 1));
        let is_article = word.is("a") && next.kind == Kind::Word && !next.is_letter();
        is_article || word.kind == Kind::Word && !word.is_letter() && is_plain(word.text)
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
        if self.is_plain_word(place) && self.at(place + 1).is("(") && !self.is_list(place + 1) {
            // A function of a name, as in `values(l)`.
            return self.name_end(place);
        } else if token.is(PUNCTUATION)
            || self.is_plain_word(place)
            || token.is_letter() && self.is_ring(place)
            || is_origin
        {
            return Some(place + 1);
        }
        let end = self.name_end(place)?;
        let is_name = token.kind != Kind::Word || token.is_letter() || self.at(end).is("=");
        let is_space =
            self.before(place).is("→ ∈ ⊂ in over") && (!self.is_list(place) || self.before(end - 1).is("0"));
        let is_spoken_of = self.at(end).is(RELATIONS) || self.is_plain_word(end) && !self.at(end).is("and");
        (is_name && (is_space || is_spoken_of)).then_some(end)
    }

    /// Past the `v(` of `v(k[[…]])`, or the first name and bracket of `generators(values([…]))`.
    fn wrapper_end(&self, place: usize) -> Option<usize> {
        let is_call =
            self.at(place + 1).is("(") && !self.is_list(place + 1) && self.after_name(place).is_none();
        let is_known = self.is_plain_word(place) || self.at(place).is("v ν Γ S");
        (is_call && is_known && (self.is_plain_word(place + 2) || self.is_ring(place + 2)))
            .then_some(place + 2)
    }

    /// Past Python's `x, y =`.
    fn unpacking_end(&self, place: usize) -> Option<usize> {
        let pairs =
            (place..).step_by(2).take(9).take_while(|&at| self.at(at).is_letter() && self.at(at + 1).is(","));
        let last = pairs.last()? + 2;
        (self.at(last).is_letter() && self.at(last + 1).is("=")).then_some(last + 2)
    }

    /// Past Singular's `map f = r,`, where r is the ring that it starts from.
    fn map_end(&self, place: usize) -> Option<usize> {
        let ring = self.after_name(place + 1).filter(|_| self.at(place).is("map"))?;
        (self.at(ring).kind == Kind::Word && self.at(ring + 1).is(",")).then_some(ring + 2)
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
            if let Some(end) =
                self.wrapper_end(place).or_else(|| self.unpacking_end(place)).or_else(|| self.map_end(place))
            {
                place = end;
                continue;
            }
            match self.aside_end(place).or(is_stray.then_some(place + 1)) {
                Some(end) if !self.after_name(place).is_some_and(names_coordinate) => place = end,
                _ => return place,
            }
        }
    }

    /// Refuses anything from `place` on that might change the meaning. Brackets from before may close there.
    pub fn check_tail(&self, mut place: usize) -> Parsed<()> {
        while !self.at(place).is_end() {
            let value = self.after_name(place);
            place = match value.map(|value| (value, self.at(value))) {
                _ if self.partner(place).is_some_and(|opening| opening < place) => place + 1,
                _ if self.before(place).is("∈") && self.at(place).opens() => {
                    self.closing(place).unwrap_or(place) + 1
                }
                Some((value, token)) if token.is("0") => value + 1,
                Some((_, token)) if token.text == "t" => return Err(self.stray(place)),
                _ => self.aside_end(place).ok_or_else(|| self.stray(place))?,
            };
        }
        Ok(())
    }

    pub fn stray(&self, place: usize) -> Mistake {
        let is_sign = |at: usize| self.at(at).is("= ⊂") && self.before(at).closes();
        let has_letter = (place..self.closing(place).unwrap_or(place)).any(|at| self.at(at).is_letter());
        let is_equated = (1..4).any(|back| is_sign(place.saturating_sub(back)));
        match self.at(place) {
            _ if self.is_list(place) && (is_equated || !has_letter) => {
                Mistake::of("A further list stands beside the branch. Type the branch alone.")
            }
            _ if self.is_list(place) => Mistake::of(SEVERAL).certain(),
            token if token.closes() => Mistake::of(NEVER_OPENED),
            token => Mistake::about(
                token.text,
                "{} is not understood beside a branch, and may change the meaning. Type the branch alone, as in (t^4, t^6 + t^7).",
            ),
        }
    }

    /// The characteristic of each finite field that it names, over which the answer may be another. It is 0 where it is
    /// not given as a prime.
    pub fn finite_fields(&self) -> impl Iterator<Item = u32> {
        let characteristic = |place: usize| {
            let at = (place..place + 5).find(|&at| {
                self.at(at).kind == Kind::Number && !self.has_number_attached(at.wrapping_sub(1))
            })?;
            let is_prime =
                |&p: &u32| p < PRIME_BOUND && (2..=p.isqrt()).all(|divisor| !p.is_multiple_of(divisor));
            self.at(at)
                .natural()
                .filter(|_| self.before(at).is("/ = (") && !self.at(at + 1).is("^ * + -"))
                .filter(is_prime)
        };
        let names_one = |&place: &usize| {
            let (name, next) = (self.at(place).text, self.at(place + 1));
            let is_placed = self.is_ring(place) || self.before(place).is("over =");
            let is_positive = |at: usize| self.at(at).natural() > Some(0) || self.at(at).is("p");
            let is_singular_s =
                name == "ring" && is_positive(place + 3 + usize::from(self.at(place + 3).is("(")));
            name == "GF"
                || self.at(place).is("Z ZZ") && next.is("/")
                || self.at(place).is("finite") && next.is("field")
                || self.at(place).is("characteristic char")
                    && (is_positive(place + 1) || self.before(place).is("positive"))
                || is_singular_s
                || is_placed && (name.starts_with("F_") || name.starts_with("Z_"))
        };
        self.places().filter(names_one).map(move |place| characteristic(place).unwrap_or(0))
    }
}
