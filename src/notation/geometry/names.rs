//! The names that a text gives to a branch, its coordinates and its spaces.

use super::tokens::{Kind, Tokens};
use crate::curve::Polynomial;
use crate::notation::quoted;
use crate::text::{Mistake, Parsed};

pub(super) const COORDINATES: &str = "x y z";
pub(super) const IMPLICIT: &str = "This is an implicit equation, or mixes coordinates as one does, and the explorer \
    needs a parametrisation. Type each coordinate as a polynomial in one parameter: (t^2, t^3) for y^2 = x^3.";
pub(super) const SEVERAL: &str = "The text has more than one branch. Type one branch at a time.";

const MOST_GRAPH_NAMES: usize = 26;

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
                self.at(at).is_letter()
                    || self.at(at).is(", ; ( ) 0")
                    || self.is_space(at - 1)
                    || is_index(at)
            };
            (opening + 1..closing).all(is_name).then_some(closing + 1)
        };
        let first = self.at(place);
        // Singular prints a list as I[1]=…, or as _[1]=… where it has no name.
        if self.at(place + 1).is("[") && self.is_tag(place + 1) && self.at(place + 4).is("=") {
            return (first.kind == Kind::Word || first.is("_")).then_some(place + 4);
        } else if first.kind != Kind::Word {
            return holds_names(place).filter(|_| first.is("("));
        }
        let mut end = place + 1 + usize::from(self.has_number_attached(place));
        end += if self.is_space(place) { 2 } else { 0 };
        end += usize::from(self.at(end).is("_"));
        Some(holds_names(end).filter(|_| self.at(end).is("(")).unwrap_or(end))
    }

    /// Whether `ℂ^2` or the like starts at `place`, beside an arrow or as a germ.
    pub fn is_space(&self, place: usize) -> bool {
        let is_field = self.at(place).is("A C K P Q R ℂ ℝ") && self.at(place + 1).is("^");
        let is_placed = || {
            self.before(place).is("→ ∈ ⊂ in of :") || self.at(place + 3).is(",") && self.at(place + 4).is("0")
        };
        is_field && !self.at(place + 3).is("+ - *") && is_placed()
    }

    /// Whether a word, with any number that touches it, is given a value or is all of an argument: `s1 := …`, `Gaps(t)`.
    pub fn is_name(&self, place: usize) -> bool {
        let is_argument = self.before(place).is("(") && self.before(place - 1).kind == Kind::Word;
        self.name_end(place).is_some_and(|end| self.at(end).is("=") || is_argument && self.at(end).is(")"))
    }

    /// Whether Singular's `t4` stands at `place`. Another letter than a usual parameter needs a sign or a type to show it.
    pub fn is_short_power(&self, place: usize) -> bool {
        let is_typed = || self.places().take(place).take(2).any(|at| self.at(at).is("ideal poly"));
        let is_term = || self.at(place).is("t s u") || self.before(place).is("+ -") || is_typed();
        self.has_number_attached(place) && self.at(place).is_letter() && !self.is_name(place) && is_term()
    }

    /// The names in an ideal such as `x - t^2, y - t^3` that starts at `start`, if each of its items starts with a letter
    /// that stands nowhere else in it. That is the graph of a parametrisation.
    pub fn graph_names(&self, start: usize) -> Vec<usize> {
        let later = self.level(start).filter(|&place| self.at(place).is(",")).map(|comma| comma + 1);
        let items: Vec<usize> = [start].into_iter().chain(later).take(MOST_GRAPH_NAMES + 1).collect();
        let is_name = |&item: &usize| {
            let is_own = |place| place == item || self.at(place).text != self.at(item).text;
            self.at(item).is_letter() && self.at(item + 1).is("+ -") && (start..self.places().end).all(is_own)
        };
        let is_graph = (2..=MOST_GRAPH_NAMES).contains(&items.len()) && items.iter().all(is_name);
        if is_graph { items } else { Vec::new() }
    }

    /// Where the value starts, if a name and `=` stand at `place`.
    pub fn after_name(&self, place: usize) -> Option<usize> {
        self.name_end(place).filter(|&end| self.at(end).is("=")).map(|end| end + 1)
    }
}

/// Refuses names that show the list to be no one branch. Each comes with its coordinate's place.
pub(super) fn check_names(
    names: &[(String, usize)],
    coordinates: &[Polynomial],
    parameter: &str,
) -> Parsed<()> {
    let stems: Vec<&str> = names
        .iter()
        .map(|(name, _)| name.split(|symbol: char| !symbol.is_alphabetic()).next().unwrap_or(""))
        .collect();
    let is_shared = |stem: &str| stems.iter().filter(|other| **other == stem).count() > 1;
    let is_usual = |name: &str| COORDINATES.split(' ').any(|known| known == name);
    // `y = x^2` is a graph, and the parameter is one of its coordinates.
    if is_usual(parameter)
        && (coordinates.len() == 1 && names.len() == 1 || stems.iter().any(|stem| is_usual(stem)))
    {
        return Err(Mistake::of(IMPLICIT));
    } else if stems.iter().all(|stem| is_shared(stem)) && stems.iter().any(|stem| *stem != stems[0]) {
        return Err(Mistake::of(SEVERAL).certain());
    }
    // In `ideal I = t4, t5; poly p = t9` the first name is that of a whole list.
    if let Some([_, (name, _)]) = names.windows(2).find(|pair| pair[1].1 > pair[0].1 + 1) {
        return Err(Mistake::about(name, "{} is given beside a list of polynomials. Type one list."));
    }
    for (index, ((name, place), stem)) in names.iter().zip(&stems).enumerate() {
        let is_coordinate = is_usual(&stem.to_lowercase()) || *stem == "w" || is_shared(stem);
        let complaint = match coordinates[*place].degree() {
            _ if name == parameter => "is both a coordinate and the parameter. Rename one.",
            _ if names[..index].iter().any(|(earlier, _)| earlier == name) => {
                "is given twice. Type one branch at a time."
            }
            0 if !is_coordinate => {
                "is given a number, and may be no coordinate. Type the branch alone, which is taken over ℚ."
            }
            _ => continue,
        };
        return Err(Mistake::of(format!("{} {complaint}", quoted(name))));
    }
    Ok(())
}
