//! The forms and the patterns of just those semigroups that a query selects.

use super::counts::Sums;
use super::cutting::{Part, cut};
use super::linear::Linear;
use super::pieces::{Pieces, weight_on};
use super::region::Region;
use super::selection::{hypothesis, regions};
use super::{limited, reduced};
use crate::families::cone::{Cone, Step, merged};
use crate::families::{Family, Runs, Weight, families};
use crate::{Query, Result, Work, limits};

fn is_whole(regions: &[Region]) -> bool {
    matches!(regions, [only] if only.rows.is_empty())
}

/// The disjoint forms of the members of one multiplicity, by their least conductor.
pub fn cones_of(query: &Query, multiplicity: u32, work: &mut Work) -> Result<Vec<Cone>> {
    let (families, own) = (families(multiplicity)?, &mut limited(work));
    let (terms, [selected]) = reduced([&hypothesis(query)], multiplicity, own);
    let (mut pieces, mut cones) = (Pieces::new(&terms, own), Vec::new());
    for (done, family) in families.iter().enumerate() {
        let (pattern, mut cells) = (Runs::of(&family.pattern), Vec::new());
        for cell in pattern.clone().cells() {
            cells.push((regions(&mut pieces, &cell, selected.holds, None)?, cell));
        }
        // What is not split need not be merged.
        if cells.iter().all(|cell| is_whole(&cell.0)) {
            cells = vec![(vec![Region::default()], pattern)];
        }
        for (of_cell, cell) in cells.into_iter().filter(|cell| !cell.0.is_empty()) {
            for runs in cell.linear_parts() {
                let whole = Cone::of(&runs);
                if is_whole(&of_cell) {
                    cones.push(whole);
                    continue;
                }
                for region in regions(&mut pieces, &runs, selected.holds, None)? {
                    let parameters: Vec<Linear> = (1..=region.parameters).map(Linear::variable).collect();
                    cut(&region, &parameters, None, pieces.work, &mut |part, _| {
                        limits::FORMS.check(cones.len() + 1)?;
                        cones.push(within(&whole, part)?);
                        Ok(())
                    })?;
                }
            }
        }
        limits::FORMS.check(cones.len())?;
        work.report(done as u32, 2 * families.len() as u32)?;
    }
    Ok(merged(cones))
}

/// The cone that `part` is, in the parameters of `whole`.
fn within(whole: &Cone, part: &Part) -> Result<Cone> {
    let step = |column: &[i64]| -> Result<Step> {
        let repeats = whole.steps().zip(column).filter(|(_, times)| **times > 0);
        limits::CONDUCTOR.check(
            repeats.clone().map(|(entry, &times)| i128::from(entry) * i128::from(times)).sum::<i128>(),
        )?;
        Ok(Step(repeats.map(|(entry, &times)| (entry, times as u32)).collect()))
    };
    let start = step(&part.point)?;
    let mut generators: Box<[u32]> =
        whole.generators.iter().map(|&least| least + start.shift(least)).collect();
    let mut steps = part.steps.iter().map(|column| step(column)).collect::<Result<Box<[Step]>>>()?;
    generators.sort_unstable();
    steps.sort_unstable_by(|one, other| other.cmp(one));
    Ok(Cone { conductor: whole.conductor + start.weight(Weight::Conductor), steps, generators })
}

/// The parameters of the semigroup with this conductor and these ascending generators, if it is a cone's member.
pub fn parameters_of(cone: &Cone, conductor: u32, generators: &[u32]) -> Result<Option<Vec<u32>>> {
    let mut region = Region::whole(cone.steps.len());
    let mut require = |least: u32, slope: &dyn Fn(&Step) -> u32, value: u32| {
        let slopes = cone.steps.iter().map(|step| slope(step).into());
        let row: Linear = [i128::from(least) - i128::from(value)].into_iter().chain(slopes).collect();
        region.rows.extend([row.negated(), row]);
    };
    require(cone.conductor, &|step| step.weight(Weight::Conductor), conductor);
    // Generators that the same entries divide move together, and so keep their order.
    let kind = |generator: u32| {
        cone.steps.iter().flat_map(|step| &step.0).filter(|run| generator.is_multiple_of(run.0)).count()
    };
    let (mut own, mut given) = (cone.generators.to_vec(), generators.to_vec());
    [&mut own, &mut given].into_iter().for_each(|numbers| numbers.sort_by_key(|&generator| kind(generator)));
    for (&least, &value) in own.iter().zip(&given) {
        if value < least {
            return Ok(None);
        }
        require(least, &|step| step.shift(least), value);
    }
    let (work, nothing) = (&mut limited(&Work::silent()), Linear::from(0));
    let values = region.meets(nothing.clone(), work)?.then(|| region.least(&nothing, work)).transpose()?;
    Ok(values.map(|values| values.into_iter().map(|value| value as u32).collect()))
}

/// What a query selects of one pattern.
#[allow(missing_docs)]
pub struct PatternShare {
    pub is_whole: bool,
    /// The repeats of a least member.
    pub example: Vec<u32>,
    /// How many members have the conductor asked for.
    pub members: Option<u128>,
}

/// Which of some patterns of one multiplicity have a member in a query.
pub fn patterns_of(
    query: &Query,
    multiplicity: u32,
    patterns: &[&Family],
    work: &mut Work,
) -> Result<Vec<bool>> {
    let work = &mut limited(work);
    let (terms, [selected]) = reduced([&hypothesis(query)], multiplicity, work);
    let mut pieces = Pieces::new(&terms, work);
    let has_member = |family: &&Family| {
        let mut cells = Runs::of(&family.pattern).cells().into_iter();
        cells.try_fold(false, |is_met, cell| {
            Ok(is_met || !regions(&mut pieces, &cell, selected.holds, None)?.is_empty())
        })
    };
    patterns.iter().map(has_member).collect()
}

impl PatternShare {
    /// `narrower` is the query with what else the example and the count are to meet.
    pub fn of(
        family: &Family,
        query: &Query,
        narrower: &Query,
        conductor: Option<u32>,
        work: &mut Work,
    ) -> Result<Self> {
        let (pattern, node, work) = (Runs::of(&family.pattern), hypothesis(narrower), &mut limited(work));
        let (multiplicity, cells) = (pattern.multiplicity(), pattern.clone().cells());
        let (terms, [selected, wanted]) = reduced([&hypothesis(query), &node], multiplicity, work);
        let (mut pieces, mut is_all, mut examples) = (Pieces::new(&terms, work), true, Vec::new());
        for cell in &cells {
            is_all &= is_whole(&regions(&mut pieces, cell, selected.holds, None)?);
            for region in regions(&mut pieces, cell, wanted.holds, None)? {
                let mut further = region.least(&weight_on(cell, Weight::Genus), pieces.work)?.into_iter();
                let starred = cell.0.iter().zip(&pattern.0).filter(|(_, starred)| starred.is_free);
                let mut repeats = |is_free| if is_free { further.next().unwrap_or(0) + 1 } else { 0 };
                examples.push(Vec::from_iter(
                    starred.map(|(run, _)| repeats(run.is_free).min(u32::MAX.into()) as u32),
                ));
            }
        }
        let count = |conductor| {
            let mut sums = Sums::default();
            sums.add(
                &hypothesis(query),
                (multiplicity, cells.into_iter()),
                (Weight::Conductor, conductor, conductor),
                work,
            )?;
            sums.total(work)
        };
        let size = |repeats: &Vec<u32>| repeats.iter().map(|&times| u64::from(times)).sum::<u64>();
        let example = examples.into_iter().min_by_key(size).unwrap_or_default();
        let added =
            pattern.free_entries().zip(&example).map(|(entry, &times)| u64::from(entry) * u64::from(times));
        limits::CONDUCTOR.check(added.sum::<u64>())?;
        Ok(PatternShare { is_whole: is_all, example, members: conductor.map(count).transpose()? })
    }
}
