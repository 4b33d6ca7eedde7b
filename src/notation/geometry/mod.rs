//! Reads the texts that give a semigroup through a curve: a branch, a Puiseux characteristic, or a level of a tower.
//!
//! They have their own grammar, since in a polynomial `3 -5` is a difference and `2 t` a product. It gets the first
//! look at a text, and leaves to the reader of lists whatever it does not take for its own.

mod branch;
mod characteristic;
mod frame;
mod polynomial;
mod tokens;
mod tower;

use super::clean::clean_formulas;
use super::{Reading, quoted, unreadable};
use crate::curve::Branch;
use crate::error::Error;
use crate::limits::{self, Limit};
use crate::semigroup::Semigroup;
use tokens::Tokens;

/// A longer branch is not repeated in the words of its reading.
const LONGEST_SHOWN: usize = 200;

/// Why a text that looks like one of these is none.
pub(super) enum Fault {
    /// Something else stands in the text, which the reader of lists may know.
    Stray(String),
    /// The formulas themselves are at fault.
    Wrong(String),
    /// It was read, and its mathematics or a limit refuses it.
    Refused(Error),
}

type Outcome<T> = Result<T, Fault>;

impl Fault {
    fn of(message: &str) -> Self {
        Fault::Wrong(message.into())
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Fault::Refused(error)
    }
}

impl From<&'static Limit> for Fault {
    fn from(limit: &'static Limit) -> Self {
        Fault::Refused(limit.into())
    }
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::Stray(message) | Fault::Wrong(message) => unreadable(message),
            Fault::Refused(error) => error,
        }
    }
}

/// Gives nothing where the text is none of these. Where it `must_be_branch`, any letter is a parameter.
pub(super) fn read(text: &str, must_be_branch: bool) -> Option<Outcome<(Reading, Option<Branch>)>> {
    if !text.contains(|symbol: char| symbol.is_alphabetic() || ";；".contains(symbol)) {
        return None;
    } else if let Err(limit) = limits::CURVE_BYTES.check(text.len()) {
        let is_formula = must_be_branch || text.contains(['^', '*', '²']);
        return is_formula.then_some(Err(limit.into()));
    }
    let text = clean_formulas(text).ok()?;
    let tokens = Tokens::new(&text);
    if let Some(reading) = tokens.tower() {
        return Some(reading.map(|reading| (reading, None)));
    } else if let Some(characteristic) = tokens.characteristic() {
        return Some(characteristic.and_then(|characteristic| {
            let branch = characteristic.branch()?;
            let how = format!(
                "the values of a plane branch with the Puiseux characteristic {}",
                characteristic.written()
            );
            let numbers = super::list(characteristic.numbers(), 12);
            let other = Semigroup::generated_by(characteristic.numbers())
                .map(|semigroup| Reading::new(semigroup, format!("the generators {numbers}")));
            Ok((Reading::new(branch.values.clone(), how).with_alternatives(other), Some(branch)))
        }));
    }
    let has_letter = tokens.places().any(|place| tokens.at(place).is_letter());
    // ⟨n, n² + 1⟩ is a semigroup with a number left open.
    let is_family = text.contains('<') && !tokens.places().any(|place| tokens.at(place).text == "t");
    (must_be_branch && has_letter || tokens.suggests_branch() && !is_family).then(|| {
        let (coordinates, parameter) = tokens.coordinates()?;
        let is_lone = coordinates.len() == 1;
        let branch = Branch::new(coordinates)?;
        if is_lone && !must_be_branch && parameter != "t" {
            return Err(Fault::Stray(
                "One polynomial gives no semigroup. A branch has a list, as in (t^2, t^3).".into(),
            ));
        }
        let written = Some(branch.written()).filter(|written| written.len() <= LONGEST_SHOWN);
        let mut how = format!("the values of the branch {}", written.as_deref().unwrap_or("that was typed"));
        if parameter != "t" && parameter.is_ascii() {
            how += &format!(", with t for {}", quoted(parameter));
        }
        Ok((Reading::new(branch.values.clone(), how), Some(branch)))
    })
}
