//! Reads a level of the Garcia–Stichtenoth tower: `GS(16, 3)`, `GS(q = 4, n = 3)`, or the same in words.

use super::tokens::{Kind, Tokens};
use crate::codes::tower;
use crate::error::Result;
use crate::notation::Reading;
use crate::notation::meaning::changes_nothing;
use crate::text::{Mistake, Parsed};

const NAMES: &str = "gs tower stichtenoth garciastichtenoth garciastichtenothtower gstower";
const WORDS: &str = "garcia garcía over finite infinity place codes code function a st nd rd th";
const EXAMPLE: &str = "Type GS(16, 3) for level 3 over the field of 16 elements.";

#[derive(Clone, Copy, PartialEq)]
enum Slot {
    Field,
    Level,
    Root,
}

const CUES: [(Slot, &str); 3] = [
    (Slot::Field, "field size order gf f field_size fieldsize"),
    (Slot::Level, "level n m i k step floor stage"),
    (Slot::Root, "q"),
];

fn is_prime_power(number: u32) -> bool {
    let prime = (2..=number.isqrt()).find(|&divisor| number.is_multiple_of(divisor)).unwrap_or(number);
    number > 1 && prime.pow(number.ilog(prime)) == number
}

fn reading(q: u32, level: u32) -> Result<Reading> {
    let size = u64::from(q).pow(2);
    let how =
        format!("level {level} of the Garcia–Stichtenoth tower over the field of {size} elements (q = {q})");
    Ok(Reading::new(tower(q, level)?.semigroup(), how))
}

impl Tokens<'_> {
    /// Gives nothing if the text does not name the tower. GS alone may name any semigroup, as in `GS = ⟨3, 5⟩`.
    pub fn tower(&self) -> Option<Parsed<Reading>> {
        let is_named = self.places().any(|place| self.at(place).is(NAMES) && !self.at(place + 1).is("="));
        is_named.then(|| self.level_of_tower())
    }

    fn level_of_tower(&self) -> Parsed<Reading> {
        let (mut given, mut bare) = self.numbers_by_slot()?;
        let is_bare = given[Slot::Field as usize].or(given[Slot::Root as usize]).is_none();
        let [field, level, root] = &mut given;
        bare.reverse();
        *field = field.or_else(|| bare.pop_if(|_| is_bare));
        let (Some(level), Some(q), []) =
            (level.or_else(|| bare.pop()), root.or(field.map(u32::isqrt)), &bare[..])
        else {
            return Err(Mistake::of(format!("The tower needs one field size and one level. {EXAMPLE}")));
        };
        let size = field.map_or(u64::from(q).pow(2), u64::from);
        if level == 0 {
            return Err(Mistake::of(format!("The levels of the tower count from 1, which has ℕ. {EXAMPLE}")));
        } else if u64::from(q).pow(2) != size || !is_prime_power(q) {
            let advice = match field.filter(|&size| is_prime_power(size) && root.is_none()) {
                Some(q) => format!("For q = {q}, type GS(q = {q}, n = {level})."),
                None => EXAMPLE.into(),
            };
            let found = root.filter(|_| field.is_some()).map_or(String::new(), |q| format!(" with q = {q}"));
            return Err(Mistake::of(format!(
                "The tower is over a field of q² elements for a prime power q, and {size} is no such size{found}. {advice}"
            )));
        }
        let other = field.filter(|_| is_bare).and_then(|q| reading(q, level).ok());
        Ok(reading(q, level)?.with_alternatives(other))
    }

    /// The numbers that a word explains, by `Slot`, and the others in order.
    fn numbers_by_slot(&self) -> Parsed<([Option<u32>; 3], Vec<u32>)> {
        let (mut given, mut bare, mut cue, mut place) = ([None; 3], Vec::new(), None, 0);
        while !self.at(place).is_end() {
            let token = self.at(place);
            place += 1;
            let subscript = token.text.strip_prefix("F_").and_then(|size| size.parse().ok());
            if let Some(mut number) = token.natural().or(subscript) {
                if let Some(exponent) = self.at(place + 1).natural().filter(|_| self.at(place).is("^")) {
                    (number, place) = (number.saturating_pow(exponent), place + 2);
                }
                let slot = match self.at(place) {
                    next if subscript.is_some() || next.is("elements") => Some(Slot::Field),
                    next if next.is("st nd rd th") => Some(Slot::Level),
                    _ => cue,
                };
                cue = None;
                match slot {
                    Some(slot) if given[slot as usize].is_none() => given[slot as usize] = Some(number),
                    _ => bare.push(number),
                }
            } else if token.is("q") && self.at(place).is("^") && self.at(place + 1).is("2") {
                (cue, place) = (Some(Slot::Field), place + 2);
            } else if let Some((slot, _)) = CUES.iter().find(|(_, words)| token.is(words)) {
                cue = Some(*slot);
            } else if token.is(", ;") || token.is(NAMES) {
                cue = None;
            } else {
                let is_dash = token.is("-") && self.at(place).kind == Kind::Word;
                let is_plain = token.kind == Kind::Word
                    && (token.is("elements") || changes_nothing(token.text, WORDS) && !token.is_letter());
                if !(is_dash || is_plain || token.is("( ) [ ] = : . _ a")) {
                    return Err(
                        token.mistake(&format!("{{}} is not understood in a level of the tower. {EXAMPLE}"))
                    );
                }
            }
        }
        Ok((given, bare))
    }
}
