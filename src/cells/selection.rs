//! The members of a query as regions of cells, and whether they have an end.

use super::pieces::{Outcome, Pieces, weight_on};
use super::reducing::in_halves;
use super::region::Region;
use super::terms::Id;
use super::{STEPS_PER_CELL, cells, limited, reduced};
use crate::arf::characters_of_closure;
use crate::expression::{Node, Relation, Unary};
use crate::families::{Runs, Weight};
use crate::{Axis, Error, Query, Result, Work, invariants, limits};

/// All that a query asks, as one condition.
pub(super) fn hypothesis(query: &Query) -> Node {
    let named = |name| Node::Invariant(invariants::named(name).expect("the catalogue has it"));
    let mut parts = Vec::new();
    for (axis, bound) in
        Axis::ALL.into_iter().zip([query.genus, query.conductor, query.frobenius, query.multiplicity])
    {
        let Some(bound) = bound else { continue };
        let is = |relation, end| named(axis.name()).compared(relation, Node::integer(end));
        parts.extend(
            (bound.low > -i64::from(axis == Axis::Frobenius)).then(|| is(Relation::AT_LEAST, bound.low)),
        );
        parts.extend(bound.has_end().then(|| is(Relation::AT_MOST, bound.high)));
    }
    parts.extend(query.saturated.then(|| named("saturated")));
    parts.extend(
        query.children.map(|count| named("children").compared(Relation::EQUAL, Node::integer(count.into()))),
    );
    let mut numbers: Vec<u64> = query.contains.iter().copied().filter(|&number| number > 0).collect();
    numbers.sort_unstable();
    let near: Vec<u32> = numbers.iter().map_while(|&number| limits::CONDUCTOR.check(number).ok()).collect();
    let needed = characters_of_closure(&near).into_iter().map(u64::from).chain(numbers.split_off(near.len()));
    let number =
        |number: u64| Node::Constant(crate::expression::Number::ratio(number.into(), 1).expect("it fits"));
    parts.extend(needed.map(|element| number(element).unary(Unary::IsElement)));
    parts.extend(query.condition.as_ref().map(|condition| condition.node().clone()));
    let Ok(all) =
        in_halves(&parts, &mut |one, other| Ok::<_, std::convert::Infallible>(one.junction(false, other)));
    all.unwrap_or(Node::integer(1))
}

/// The regions of `cell` in which a condition holds. It refuses a condition that is unknown anywhere, and it need not be
/// right past the `greatest` value of a weight.
pub(super) fn regions(
    pieces: &mut Pieces,
    cell: &Runs,
    holds: Id,
    greatest: Option<(Weight, u32)>,
) -> Result<Vec<Region>> {
    let (mut regions, mut is_whole) = (Vec::new(), true);
    pieces.work.extend(STEPS_PER_CELL);
    pieces.of(cell, &mut |piece| {
        if let Some((weight, greatest)) = greatest {
            piece.region.rows.push(weight_on(cell, weight).negated().plus(greatest.into())?);
        }
        match piece.outcome(holds)? {
            Outcome::Unknown(reason) => return Err(Error::NotLinear(piece.terms.reasons[reason].clone())),
            Outcome::False => is_whole = false,
            Outcome::True => {
                piece.region.rows.drain(..greatest.iter().len());
                regions.push(std::mem::take(&mut piece.region))
            }
        }
        Ok(())
    })?;
    Ok(if is_whole { vec![Region::whole(cell.free_entries().count())] } else { regions })
}

/// How far a query's members go.
pub(crate) enum Depth {
    /// None has a greater genus.
    Genus(i64),
    Infinite,
    Unknown,
}

/// For a query that has members only with these multiplicities.
pub(crate) fn depth(query: &Query, multiplicities: std::ops::RangeInclusive<u32>) -> Depth {
    let (node, mut deepest, mut is_infinite) = (hypothesis(query), Some(0), false);
    let mut examine = |multiplicity| -> Result<()> {
        let work = &mut limited(&Work::silent());
        let (terms, [selected]) = reduced([&node], multiplicity, work);
        let mut pieces = Pieces::new(&terms, work);
        for cell in cells(multiplicity)? {
            pieces.work.extend(STEPS_PER_CELL);
            pieces.of(&cell, &mut |piece| {
                let outcome = piece.outcome(selected.holds)?;
                if outcome == Outcome::True || (outcome != Outcome::False && deepest.is_some()) {
                    let own = piece.region.greatest(
                        &weight_on(&cell, Weight::Genus),
                        deepest.unwrap_or(0),
                        piece.work,
                    )?;
                    (deepest, is_infinite) = (deepest.and(own), own.is_none() && outcome == Outcome::True);
                }
                if is_infinite || terms.is_unknown(selected.holds) && deepest.is_none() {
                    Err(Error::Stopped)
                } else {
                    Ok(())
                }
            })?;
        }
        // What is unknown has no end here, and the greater multiplicities are unlikely to tell more.
        deepest.map(drop).ok_or(Error::Stopped)
    };
    let is_complete = multiplicities.into_iter().try_for_each(&mut examine).is_ok();
    match deepest {
        _ if is_infinite => Depth::Infinite,
        Some(genus) if is_complete => Depth::Genus(genus.min((i64::MAX - 1).into()) as i64),
        _ => Depth::Unknown,
    }
}
