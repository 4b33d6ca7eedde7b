//! A form as a paper states it: `⟨6, 6t + 2, 6t + 4, c + 1, c + 3, c + 5⟩` with `1 ≤ t ≤ c/6`.
//!
//! Its *values* are those of its parameters and then its conductor. The conductor takes the place of the last step,
//! and each earlier step has a parameter, of which it is the coefficient in the generators that it is the last to move.

use arf_explorer::families::LinearForm;
use arf_explorer::internal::Cone;
use arf_explorer::{Error, Result, limits};
use serde::Serialize;
use tsify::Tsify;

use super::free;

/// A form, for the conductors `c ≥ least` in one residue class, or for just that one if it `is_single`.
#[derive(Debug, Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Statement {
    pub multiplicity: u32,
    pub modulus: u32,
    pub residue: u32,
    pub least: u32,
    pub is_single: bool,
    /// The form in free parameters, if it is to be stated so. Nothing below then applies.
    pub free: Option<LinearForm>,
    /// The generators that no step moves. Without a condition, that is just the multiplicity.
    pub fixed: Vec<u32>,
    pub parameters: Vec<Parameter>,
    /// The last generators are `c` plus each of these.
    pub offsets: Vec<i32>,
    /// The genus is `(slope · c + constant) / denominator`, and what the parameters add.
    pub genus: GenusPart,
}

/// A parameter `t ≥ least`. The value after it is at least `ratio · t + shift`.
#[derive(Debug, Serialize, Tsify)]
pub(crate) struct Parameter {
    pub least: u32,
    /// Its generators are `step · t` plus each offset.
    pub step: u32,
    pub offsets: Vec<u32>,
    pub ratio: u32,
    pub shift: i32,
    /// Its coefficient in the genus.
    pub genus: u32,
}

#[derive(Debug, Default, Serialize, Tsify)]
pub(crate) struct GenusPart {
    pub slope: u32,
    pub constant: i32,
    pub denominator: u32,
}

/// The least number from `least` on that is `residue` modulo `modulus`.
fn raised_to(least: i32, residue: u32, modulus: u32) -> i32 {
    least + (residue as i32 - least).rem_euclid(modulus as i32)
}

/// A [`Cone`], with the ways to state it and to move in it.
pub(crate) struct Form {
    cone: Cone,
    pub is_free: bool,
}

impl std::ops::Deref for Form {
    type Target = Cone;

    fn deref(&self) -> &Cone {
        &self.cone
    }
}

impl Form {
    /// One table has one kind of parameter.
    pub(crate) fn all(cones: Vec<Cone>) -> Vec<Form> {
        let is_free = cones.iter().any(|cone| cone.steps.iter().any(|step| !step.is_one_entry()));
        cones.into_iter().map(|cone| Form { cone, is_free }).collect()
    }

    fn multiplicity(&self) -> u32 {
        self.generators[0]
    }

    /// The conductors of the members differ by multiples of this divisor of the multiplicity.
    pub(crate) fn period(&self) -> u32 {
        let divides_all = |&divisor: &u32| {
            self.steps().chain([self.multiplicity()]).all(|step| step.is_multiple_of(divisor))
        };
        let most = self.steps().fold(self.multiplicity(), u32::min);
        (1..=most).rfind(divides_all).unwrap_or(1)
    }

    pub(crate) fn least_conductor(&self) -> u32 {
        self.conductor
    }

    pub(crate) fn reaches(&self, residue: u32) -> bool {
        residue % self.period() == self.least_conductor() % self.period()
    }

    /// Whether a member has this conductor.
    pub(crate) fn has_conductor(&self, conductor: u32) -> bool {
        let may_have = conductor >= self.conductor && self.reaches(conductor);
        may_have && (!self.is_free && !self.steps.is_empty() || self.count(conductor) > 0)
    }

    /// Those of `generators` that the step at `level` is the last to move.
    fn at_level(&self, generators: &[u32], level: usize) -> impl Iterator<Item = u32> {
        let [step, next] = [level, level + 1].map(|at| self.steps().nth(at).unwrap_or(1));
        let numbers = generators.iter().copied();
        numbers.filter(move |generator| generator.is_multiple_of(next) && !generator.is_multiple_of(step))
    }

    /// The values that a semigroup with these ascending generators has, if it is a member.
    fn read_values(&self, generators: &[u32], conductor: u32) -> Vec<u32> {
        let levels = self.steps().enumerate().take(self.steps.len().saturating_sub(1));
        let value = |(level, step)| self.at_level(generators, level).next().unwrap_or(0) / step;
        levels.map(value).chain([conductor]).collect()
    }

    fn least_values(&self) -> Vec<u32> {
        self.read_values(&self.generators, self.least_conductor())
    }

    /// For one residue of the conductor that it reaches, modulo its period or the multiplicity.
    pub(crate) fn statement(&self, residue: u32, modulus: u32) -> Statement {
        let (multiplicity, is_single) = (self.multiplicity(), self.steps.is_empty());
        let is_fixed = |&generator: &u32| self.steps.iter().all(|step| step.shift(generator) == 0);
        let fixed = self.generators.iter().copied().filter(is_fixed).collect();
        let free = self.is_free.then(|| LinearForm::from(&self.cone));
        let common = Statement {
            multiplicity,
            modulus,
            residue,
            least: self.conductor,
            is_single,
            free,
            fixed,
            ..Statement::default()
        };
        if self.is_free || is_single {
            return Statement {
                genus: GenusPart { slope: 0, constant: self.genus() as i32, denominator: 1 },
                ..common
            };
        }
        let (steps, least): (Vec<u32>, _) = (self.steps().collect(), self.least_values());
        let (last, period, conductor) = (least.len() - 1, self.period(), self.least_conductor());
        let parameter = |level: usize| {
            let (step, is_last) = (steps[level], level + 1 == last);
            let ratio = if is_last { step } else { step / steps[level + 1] };
            let shift = least[level + 1] as i32 - (ratio * least[level]) as i32;
            Parameter {
                least: least[level],
                step,
                offsets: self.at_level(&self.generators, level).map(|at| at - step * least[level]).collect(),
                ratio,
                // Within a residue class the upper bound can be made a whole number.
                shift: if is_last { raised_to(shift, residue, step.min(modulus)) } else { shift },
                genus: step / steps[level + 1] - 1,
            }
        };
        let parameters: Vec<Parameter> = (0..last).map(parameter).collect();
        let added: u32 =
            parameters.iter().zip(&least).map(|(parameter, value)| parameter.genus * value).sum();
        let constant = (period * self.genus()) as i32 - (period * added + (period - 1) * conductor) as i32;
        Statement {
            least: raised_to(conductor as i32, residue, modulus) as u32,
            parameters,
            offsets: self.at_level(&self.generators, last).map(|at| at as i32 - conductor as i32).collect(),
            genus: GenusPart { slope: period - 1, constant, denominator: period },
            ..common
        }
    }

    fn own_statement(&self) -> Statement {
        self.statement(self.least_conductor() % self.period(), self.period())
    }

    /// The values of the Arf semigroup with these ascending generators, if it is a member.
    pub(crate) fn values_of(&self, generators: &[u32], conductor: u32) -> Option<Vec<u32>> {
        let growth = conductor.checked_sub(self.least_conductor()).filter(|_| self.reaches(conductor))?;
        if self.is_free || self.steps.is_empty() {
            return free::values_of(self, generators, conductor);
        }
        // The largest generator moves with the conductor, and the next few rule out nearly all other forms quickly.
        let mut last_level = self.at_level(&self.generators, self.steps.len().saturating_sub(1));
        last_level.try_for_each(|least| generators.binary_search(&(least + growth)).ok().map(drop))?;
        let (statement, values) = (self.own_statement(), self.read_values(generators, conductor));
        (statement.admits(&values) && statement.member(&values) == generators).then_some(values)
    }

    /// The values nearest to those of a member, with the one at `place` changed to `value`.
    pub(crate) fn moved(&self, mut values: Vec<u32>, place: usize, value: u32) -> Result<Vec<u32>> {
        if self.is_free {
            return free::moved(self, values, place, value);
        }
        let (Statement { parameters, .. }, least) = (self.own_statement(), self.least_values());
        let (last, period) = (parameters.len(), self.period());
        if place >= last && !(self.reaches(value) && value >= least[last]) {
            let [first, second, third] = [0, 1, 2].map(|steps| least[last] + steps * period);
            return Err(Error::Unreadable(format!(
                "In this form the conductor is one of {first}, {second}, {third}, …, and so not {value}."
            )));
        }
        let place = place.min(last);
        let least = least[place];
        if value < least {
            return Err(Error::Unreadable(format!(
                "In this form it is at least {least}, and so not {value}."
            )));
        }
        let residue = values[last] % self.multiplicity();
        values[place] = limits::CONDUCTOR.check(value)?;
        for (level, parameter) in parameters.iter().enumerate().skip(place) {
            let mut needed = limits::CONDUCTOR.check(parameter.least_after(values[level]))?;
            // The conductor keeps its residue, and so its place among the statements.
            if level + 1 == last {
                needed = raised_to(needed as i32, residue, self.multiplicity()) as u32;
            }
            values[level + 1] = values[level + 1].max(needed);
        }
        for (level, parameter) in parameters.iter().enumerate().take(place).rev() {
            let most = values[level + 1].saturating_add_signed(-parameter.shift) / parameter.ratio;
            values[level] = values[level].min(most);
        }
        limits::CONDUCTOR.check(values[last])?;
        Ok(values)
    }

    /// The generators of the first few members with a conductor that it has, by ascending values.
    pub(crate) fn members(&self, conductor: u32, most: usize) -> Vec<Vec<u32>> {
        if conductor == self.conductor {
            return vec![self.generators.to_vec()];
        } else if self.is_free {
            return free::members(self, conductor, most);
        }
        let (statement, mut first) = (self.own_statement(), self.least_values());
        let last = first.len() - 1;
        first[last] = conductor;
        let mut next = Some(first);
        let members = std::iter::from_fn(move || {
            let values = next.take()?;
            next = (0..last).rev().find_map(|place| {
                let mut later = values.clone();
                later[place] += 1;
                for level in place..last - 1 {
                    later[level + 1] = statement.parameters[level].least_after(later[level]) as u32;
                }
                statement.admits(&later).then_some(later)
            });
            Some(statement.member(&values))
        });
        members.take(most).collect()
    }

    /// The ascending generators for values that the form admits.
    pub(crate) fn member(&self, values: &[u32]) -> Vec<u32> {
        if self.is_free { free::member(self, values) } else { self.own_statement().member(values) }
    }
}

impl Parameter {
    fn least_after(&self, value: u32) -> i64 {
        i64::from(self.ratio) * i64::from(value) + i64::from(self.shift)
    }
}

impl Statement {
    fn admits(&self, values: &[u32]) -> bool {
        let holds = |(parameter, pair): (&Parameter, &[u32])| {
            pair[0] >= parameter.least && parameter.least_after(pair[0]) <= i64::from(pair[1])
        };
        self.parameters.iter().zip(values.windows(2)).all(holds)
    }

    fn member(&self, values: &[u32]) -> Vec<u32> {
        let mut generators = self.fixed.clone();
        for (parameter, value) in self.parameters.iter().zip(values) {
            generators.extend(parameter.offsets.iter().map(|offset| parameter.step * value + offset));
        }
        let conductor = values[self.parameters.len()];
        generators.extend(self.offsets.iter().map(|&offset| conductor.saturating_add_signed(offset)));
        generators.sort_unstable();
        generators
    }
}
