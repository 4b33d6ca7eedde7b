//! Counts, verdicts and forms, as output.

use std::io::Write;

use arf_explorer::notation::grouped;
use arf_explorer::{Query, Work};
use arf_explorer_batch::{Layout, Outcome, Result, Totals, Typed, forms, link};
use serde_json::json;

use crate::TROUBLE;
use crate::output::{Datum, Output};

pub fn counts(by: &[Typed], totals: &Totals, output: &mut Output) -> Result<()> {
    if by.is_empty() {
        return match output.layout() {
            Layout::Table | Layout::Csv => Ok(writeln!(output, "{}", totals.total())?),
            _ => output.record("count", [("count", Datum::Count(totals.total()))]),
        };
    }
    let headings = Vec::from_iter(by.iter().map(|axis| axis.0.canonical()).chain(["count"]));
    let (rows, lacking) = totals.rows(by.len());
    output.start_records("counts", &headings);
    for (values, count) in rows {
        let value = |(value, axis): (i64, &Typed)| {
            if axis.0.is_condition() { json!(value == 1) } else { json!(value) }
        };
        let data = values.into_iter().zip(by).map(value).map(Datum::Json).chain([Datum::Count(count)]);
        output.add_record(headings.iter().copied().zip(data))?;
    }
    if lacking > 0 {
        output.finish()?;
        output.tell(&format!("Semigroups that have no value, and so are in no row: {}.", grouped(lacking)));
    }
    Ok(())
}

pub fn verdict(claim: &Typed, outcome: Outcome, output: &mut Output) -> Result<()> {
    output.status = outcome.holds.map_or(TROUBLE, |holds| (!holds).into());
    let least = outcome.counterexample.as_ref();
    let link = least.map(|least| link::to_semigroup(output.address.as_deref(), &least.name));
    if output.asked.is_none_or(|layout| layout == Layout::Table) {
        return Ok([outcome.in_words(claim)]
            .into_iter()
            .chain(link)
            .try_for_each(|line| writeln!(output, "{line}"))?);
    }
    let count = |at: usize| outcome.counts.map_or(json!(null).into(), |counts| Datum::Count(counts[at]));
    let record = [
        ("claim", json!(claim.0.canonical()).into()),
        ("verdict", json!(outcome.verdict()).into()),
        ("holding", count(0)),
        ("failing", count(1)),
        ("valueless", count(2)),
        (
            "counterexample",
            least.map_or(json!(null).into(), |least| Datum::Generators(json!(least.generators))),
        ),
        ("link", json!(link).into()),
        ("reason", json!(outcome.reason).into()),
    ];
    output.record("verdict", record)
}

pub fn forms(query: &Query, output: &mut Output) -> Result<()> {
    let progress = output.progress.clone();
    let forms = forms::of(query, &mut Work::reporting(&mut |done| progress.show(done)))?;
    let headings = ["generators", "conductor", "genus"];
    output.start_records("forms", &headings);
    for form in forms {
        let values = match output.layout() {
            Layout::Jsonl | Layout::Gap => [json!(form.generators), json!(form.conductor), json!(form.genus)],
            _ => {
                let generators =
                    Vec::from_iter(form.generators.iter().map(|own| in_parameters(own))).join(", ");
                [format!("⟨{generators}⟩"), in_parameters(&form.conductor), in_parameters(&form.genus)]
                    .map(Into::into)
            }
        };
        output.add_record(headings.into_iter().zip(values.map(Datum::Json)))?;
    }
    Ok(())
}

/// `[3, 2, 1]` is `2t + u + 3`.
fn in_parameters(linear: &[u32]) -> String {
    let terms = linear[1..].iter().zip("tuvwxyzpqrs".chars()).filter(|term| *term.0 > 0);
    let terms =
        terms.map(|(&times, letter)| if times == 1 { letter.into() } else { format!("{times}{letter}") });
    let mut terms = Vec::from_iter(terms);
    terms.extend((linear[0] > 0 || terms.is_empty()).then(|| linear[0].to_string()));
    terms.join(" + ")
}
