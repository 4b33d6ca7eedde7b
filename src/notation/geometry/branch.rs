//! Reads a branch: a list of polynomials, in brackets or not, each with a name or not.

use super::polynomial::{Parser, is_function};
use super::tokens::{Kind, Tokens};
use super::{Fault, Outcome};
use crate::curve::Polynomial;
use crate::limits;
use crate::notation::quoted;

const IMPLICIT: &str = "This is an implicit equation, or mixes coordinates as one does, and the explorer needs a \
    parametrisation. Type each coordinate as a polynomial in one parameter: (t^2, t^3) for y^2 = x^3.";
const COORDINATES: &str = "x y z";

impl<'a> Tokens<'a> {
    /// Whether the text computes with a letter as only a branch does. In `(a, a + 1)` the letter is a number.
    pub fn suggests_branch(&self) -> bool {
        let raised: Vec<&str> =
            self.places().filter(|&place| self.is_power(place)).map(|place| self.at(place).text).collect();
        // One power of such a letter is a space, as ℕ² is.
        let is_variable =
            |letter: &&str| !letter.starts_with(['N', 'Z', 'S', 'A', 'C', 'R']) || raised.len() > 1;
        let tells = |place: usize| {
            let (token, next) = (self.at(place), self.at(place + 1));
            let is_joined =
                self.has_number_attached(place) && (token.is("t s u") || self.before(place).is("+ -"));
            let is_alone = token.text == "t" && self.after_name(place).is_none() && !next.is("(");
            let is_in_power = token.is(")")
                && next.is("^")
                && (0..4).any(|back| self.before(place - back.min(place)).is_letter());
            is_joined || is_alone || is_in_power || is_function(token) && next.is("(") && !token.is("sum")
        };
        raised.iter().any(is_variable) || self.places().any(tells)
    }

    fn is_power(&self, place: usize) -> bool {
        self.at(place).is_letter() && self.at(place + 1).is("^")
    }

    /// The coordinates, with their parameter.
    pub fn coordinates(&self) -> Outcome<(Vec<Polynomial>, &'a str)> {
        if let Some(field) = self.finite_field() {
            return Err(Fault::Wrong(format!(
                "{} is a finite field, where other terms cancel. The explorer takes a branch over ℚ: type it alone for that.",
                quoted(field)
            )));
        }
        let is_term =
            |place| self.is_power(place) && (self.before(place).is("+ -") || self.at(place + 3).is("+ -"));
        self.list().map_err(|fault| match fault {
            Fault::Stray(_) | Fault::Wrong(_) if self.computes_with_coordinates() => Fault::of(IMPLICIT),
            // The reader of lists would keep only the single powers.
            Fault::Stray(message) if self.places().any(is_term) => Fault::Wrong(message),
            _ => fault,
        })
    }

    /// Whether two of x, y and z stand in formulas.
    fn computes_with_coordinates(&self) -> bool {
        let in_formula = |place| {
            self.at(place + 1).is("^ + - *")
                || self.before(place).is("+ - *")
                || self.has_number_attached(place) && self.after_name(place).is_none()
        };
        let is_used = |name: &&str| self.places().any(|place| self.at(place).is(name) && in_formula(place));
        COORDINATES.split(' ').filter(is_used).count() > 1
    }

    fn list(&self) -> Outcome<(Vec<Polynomial>, &'a str)> {
        let (start, end) = self.inside(self.lead_end());
        let mut parser = Parser::new(self, start);
        parser.ends_with_line = !self.level(start).any(|place| self.at(place).is(", ; ="));
        let has_spaced_marks = self.level(start).any(|place| {
            self.at(place).is(";") || self.at(place).is(",") && self.at(place + 1).follows_space
        });
        let (mut coordinates, mut names) = (Vec::new(), Vec::new());
        loop {
            if let Some(value) = self.after_name(parser.place) {
                names.push((parser.place..value).map(|place| self.at(place).text).collect::<String>());
                parser.place = value;
            }
            coordinates.push(parser.sum()?);
            limits::CURVE_TERMS.check(coordinates.len())?;
            if self.at(parser.place).is("=") {
                return Err(Fault::of(IMPLICIT));
            } else if has_spaced_marks {
                self.refuse_decimal_comma(parser.place)?;
            }
            let marks = (parser.place..).take_while(|&place| self.at(place).is(", ; and ¶")).count();
            let next = parser.place + marks;
            let is_parted = marks > 0 || self.at(next).starts_line || self.after_name(next).is_some();
            if Some(next) == end || !is_parted || !self.starts_coordinate(next, parser.parameter) {
                parser.place = if end.is_some() { next } else { parser.place };
                break;
            }
            parser.place = next;
        }
        let closings = start - self.lead_end();
        match end {
            Some(end) if end != parser.place => return Err(self.stray(parser.place)),
            _ => self.check_tail(parser.place + closings)?,
        }
        let parameter = parser.parameter.unwrap_or("t");
        check_names(names, parameter, coordinates.len())?;
        Ok((coordinates, parameter))
    }

    /// Where the list starts within its brackets, and where those close.
    fn inside(&self, mut start: usize) -> (usize, Option<usize>) {
        let mut end = None;
        while self.is_list(start) && end.is_none_or(|end| self.closing(start) == Some(end - 1)) {
            (start, end) = (start + 1, self.closing(start));
        }
        (start, end)
    }

    fn starts_coordinate(&self, place: usize, parameter: Option<&str>) -> bool {
        let (first, next) = (self.at(place), self.at(place + 1));
        let is_remark = Some(first.text) == parameter && next.is("= ∈");
        let is_word = first.kind == Kind::Word
            && (first.is_letter() || next.is("(") || self.after_name(place).is_some());
        !is_remark && (is_word || is_function(first) || first.kind == Kind::Number || first.is("( [ { + - …"))
    }

    /// In `t^2, t^3 + 0,5t^4` the second comma is unlike the first.
    fn refuse_decimal_comma(&self, place: usize) -> Outcome<()> {
        let [before, comma, after] = [self.before(place), self.at(place), self.at(place + 1)];
        let is_tight = comma.is(",") && !comma.follows_space && !after.follows_space;
        if is_tight
            && before.kind == Kind::Number
            && after.kind == Kind::Number
            && !self.before(place - 1).is("^")
        {
            return Err(Fault::Wrong(format!(
                "{} may be one number or two. Write a decimal with a point, or put a space after the comma.",
                quoted(&[before.text, ",", after.text].concat())
            )));
        }
        Ok(())
    }
}

/// `y = x^2` is a graph, and the parameter is one of its coordinates.
fn check_names(mut names: Vec<String>, parameter: &str, count: usize) -> Outcome<()> {
    let is_coordinate =
        |name: &str| COORDINATES.split(' ').any(|known| name.split(['=', '(']).next() == Some(known));
    let is_graph = is_coordinate(parameter)
        && (count == names.len() && count == 1 || names.iter().any(|name| is_coordinate(name)));
    names.sort_unstable();
    match names.windows(2).find(|pair| pair[0] == pair[1]) {
        _ if is_graph => Err(Fault::of(IMPLICIT)),
        _ if names.iter().any(|name| name.strip_suffix('=') == Some(parameter)) => Err(Fault::Wrong(
            format!("{} is both a coordinate and the parameter. Rename one.", quoted(parameter)),
        )),
        Some(pair) => Err(Fault::Wrong(format!(
            "{} is given twice. Type one branch at a time.",
            quoted(pair[0].trim_end_matches('='))
        ))),
        None => Ok(()),
    }
}
