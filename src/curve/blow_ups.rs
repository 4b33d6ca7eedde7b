//! Resolves a branch by blowing up its point until it is smooth.
//!
//! A coordinate of least order m is the divisor. It stays, and each other is divided by it and loses its constant
//! term. For (t⁴, t⁶ + t⁷) that gives (t⁴, t² + t³), then (t² − t³ + …, t² + t³), then (−2t + …, t² + t³), and so the
//! multiplicities 4, 2, 2, 1.

use num_rational::BigRational;

use super::polynomial::Polynomial;
use super::series::Series;
use super::terms::{fraction, times};
use crate::{Result, Work, limits};

/// A series, with the true value of its first coefficient.
pub struct Coordinate {
    pub series: Series,
    pub lead: BigRational,
}

impl Coordinate {
    fn new(polynomial: &Polynomial, work: &mut Work) -> Result<Self> {
        let terms = polynomial.at_origin();
        let lead = terms.first().map_or(&polynomial.denominator, |first| &first.1);
        Ok(Coordinate { series: Series::exact(terms), lead: fraction(lead, &polynomial.denominator, work)? })
    }

    /// The true coefficient of the term at `place`.
    pub fn coefficient(&self, place: usize, work: &mut Work) -> Result<BigRational> {
        let terms = &self.series.terms;
        let numerator = times(self.lead.numer(), &terms[place].1, work)?;
        fraction(&numerator, &times(self.lead.denom(), &terms[0].1, work)?, work)
    }

    fn blow_up(&mut self, divisor: &Coordinate, length: u32, work: &mut Work) -> Result<()> {
        if self.series.terms.is_empty() {
            // Even where the constant term is unknown, it is 0 afterwards.
            self.series.shift_to((self.series.order() - divisor.series.order()).max(1));
            return work.spend(1);
        }
        self.series.divide(&divisor.series, length, work)?;
        let numerator = times(self.lead.numer(), divisor.lead.denom(), work)?;
        self.lead = fraction(&numerator, &times(self.lead.denom(), divisor.lead.numer(), work)?, work)?;
        if self.series.order() == 0 {
            if self.series.terms.len() > 1 {
                self.lead = self.coefficient(1, work)?;
            }
            self.series.terms.remove(0);
        }
        Ok(())
    }
}

/// The branch after some blow-ups.
pub struct Chart {
    pub coordinates: Vec<Coordinate>,
    last_divisor: Option<usize>,
}

impl Chart {
    pub fn new(polynomials: &[Polynomial], work: &mut Work) -> Result<Self> {
        let coordinates = polynomials.iter().map(|polynomial| Coordinate::new(polynomial, work));
        Ok(Chart { coordinates: coordinates.collect::<Result<_>>()?, last_divisor: None })
    }

    /// The place of the coordinate to divide by, unless too few terms are known to tell its order.
    ///
    /// The last divisor stays while it can: each new one brings its first coefficient into all denominators.
    pub fn divisor(&self) -> Option<usize> {
        let cost = |&(place, Coordinate { series, .. }): &(usize, &Coordinate)| {
            let is_new = self.last_divisor != Some(place);
            (series.order(), series.terms.is_empty(), is_new, !series.is_exact(), series.terms.len())
        };
        let (place, least) = self.coordinates.iter().enumerate().min_by_key(cost)?;
        (!least.series.terms.is_empty()).then_some(place)
    }

    pub fn blow_up(&mut self, place: usize, length: u32, work: &mut Work) -> Result<()> {
        self.last_divisor = Some(place);
        let (before, rest) = self.coordinates.split_at_mut(place);
        let (divisor, after) = rest.split_first_mut().expect("the divisor is a coordinate");
        before.iter_mut().chain(after).try_for_each(|coordinate| coordinate.blow_up(divisor, length, work))
    }
}

/// The multiplicities above 1, unless `length` coefficients are too few to find them.
pub(super) fn steps(coordinates: &[Polynomial], length: u32, work: &mut Work) -> Result<Option<Vec<u32>>> {
    let (mut chart, mut steps, mut conductor) = (Chart::new(coordinates, work)?, Vec::new(), 0);
    while let Some(place) = chart.divisor() {
        let multiplicity = chart.coordinates[place].series.order();
        if multiplicity == 1 {
            return Ok(Some(steps));
        }
        conductor = limits::CONDUCTOR.check(conductor + multiplicity)?;
        let is_zero = |other: &Coordinate| other.series.terms.is_empty() && other.series.is_exact();
        // Only a branch that covers its curve more than once would stay like this for ever.
        if chart.coordinates.iter().filter(|other| is_zero(other)).count() + 1 == chart.coordinates.len() {
            break;
        }
        steps.push(multiplicity);
        chart.blow_up(place, length, work)?;
    }
    Ok(None)
}
