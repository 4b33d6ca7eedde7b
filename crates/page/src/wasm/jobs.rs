//! The exports with which the page shares a question among its workers. Jobs and their answers travel as bytes, and
//! only a merged answer becomes a record.

use arf_explorer::census::Cell;
use arf_explorer::internal::{RAISABLE, largest_part};
use arf_explorer::report::Named;
use arf_explorer::wasm::arguments::{self, typed};
use arf_explorer::wasm::session::{adopt, with_census, with_census_of};
use arf_explorer::{Answer, Census, Error, Expression, Job, Question, Result, Value, exports};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// A `Question` with its expressions as text, so that a mistake in one is reported in full.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
enum QuestionText {
    Count(Vec<String>),
    Statistic {
        by: Vec<(String, i64)>,
        #[tsify(optional)]
        measure: Option<String>,
    },
    Index,
}

impl QuestionText {
    fn parsed(self) -> Result<Question> {
        Ok(match self {
            QuestionText::Count(by) => {
                Question::count_by(&by.iter().map(String::as_str).collect::<Vec<_>>())?
            }
            QuestionText::Statistic { by, measure } => Question::Statistic {
                by: by
                    .iter()
                    .map(|(text, width)| Ok((Expression::parse(text)?, *width)))
                    .collect::<Result<_>>()?,
                measure: measure.as_deref().map(Expression::parse).transpose()?,
            },
            QuestionText::Index => Question::Index,
        })
    }
}

#[derive(Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct PackedJob {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint8Array")]
    bytes: JsValue,
    /// The sizes of the jobs before it add up to the first number, and with its own to the second.
    span: (f64, f64),
    ends_stage: bool,
    most_at_once: usize,
}

/// A merged answer. What its question does not ask for is empty.
#[derive(Default, Serialize, Tsify)]
struct Merged {
    total: u128,
    /// The share of the work that it covers.
    done: f64,
    /// The counts by the last expression. A total has one row.
    rows: Vec<CountRow>,
    /// Those rows for each value of the first of two expressions.
    series: Vec<(i64, Vec<CountRow>)>,
    cells: Vec<TallyCell>,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint8Array", optional)]
    index: JsValue,
}

/// As the core's, with room for any value.
#[derive(Serialize)]
struct CountRow {
    value: i64,
    count: u128,
}

/// The members that share the values of a statistic's expressions.
#[derive(Serialize, Tsify)]
struct TallyCell {
    values: [Option<i64>; 2],
    count: u32,
    /// The least and the greatest value of the measure, each with the first member that has it. A fraction is a
    /// float, and the last part is its exact text.
    extremes: Option<[(f64, Named, Option<String>); 2]>,
}

impl From<&Answer> for Merged {
    fn from(answer: &Answer) -> Self {
        let (cells, empty) = (
            answer.cells(),
            Merged { total: answer.total(), done: answer.share_done(), ..Merged::default() },
        );
        let rows = |cells: &[Cell], axis: usize| -> Vec<CountRow> {
            cells
                .iter()
                .filter_map(|cell| Some(CountRow { value: cell.values[axis]?, count: cell.count }))
                .collect()
        };
        match answer.question() {
            Question::Count(by) if by.is_empty() => {
                Merged { rows: vec![CountRow { value: 0, count: empty.total }], ..empty }
            }
            Question::Count(by) if by.len() == 1 => Merged { rows: rows(cells, 0), ..empty },
            Question::Count(_) => {
                let series = cells.chunk_by(|one, other| one.values[0] == other.values[0]);
                let series = series.map(|cells| (cells[0].values[0].unwrap_or(0), rows(cells, 1))).collect();
                let sums = answer.counts_along(1).unwrap_or_default().into_iter().filter(|row| row.1 > 0);
                Merged {
                    series,
                    rows: sums.map(|(value, count)| CountRow { value, count }).collect(),
                    ..empty
                }
            }
            Question::Index => Merged { index: packed(answer), ..empty },
            _ => Merged { cells: cells.iter().map(TallyCell::from).collect(), ..empty },
        }
    }
}

impl From<&Cell> for TallyCell {
    fn from(cell: &Cell) -> Self {
        let extremes = cell.extreme_semigroups().zip(cell.exact_extremes()).map(|(members, exact)| {
            [0, 1].map(|end| {
                let (top, bottom) =
                    if let Value::Number(top, bottom) = exact[end] { (top, bottom) } else { (0, 1) };
                (
                    top as f64 / bottom as f64,
                    (&members[end]).into(),
                    (bottom > 1).then(|| format!("{top}/{bottom}")),
                )
            })
        });
        TallyCell { values: cell.values, count: cell.count as u32, extremes }
    }
}

fn packed(value: &impl Serialize) -> JsValue {
    js_sys::Uint8Array::from(&postcard::to_allocvec(value).expect("postcard takes any plain data")[..]).into()
}

fn unpacked<T: DeserializeOwned>(bytes: &JsValue) -> Result<T> {
    postcard::from_bytes(&js_sys::Uint8Array::new(bytes).to_vec())
        .map_err(|error| Error::Unreadable(error.to_string()))
}

/// What the job has found, for `mergeAnswers`.
#[wasm_bindgen(js_name = runJob, unchecked_return_type = "Uint8Array")]
pub fn run_job(#[wasm_bindgen(unchecked_param_type = "PackedJob")] job: JsValue) -> Result<JsValue> {
    let job: Job = unpacked(&typed::<PackedJob>(&job)?.bytes)?;
    Ok(packed(&with_census_of(job.query(), 0, |census, work| census.perform(&job, work))?))
}

exports! {
    fn jobsFor(selection: "Selection", question: "QuestionText") -> "PackedJob[]" {
        let question = typed::<QuestionText>(&question)?.parsed()?;
        let mut reached = 0.0;
        let pack = |job: &Job| {
            let span = (reached, reached + job.size());
            reached = span.1;
            PackedJob { bytes: packed(job), span, ends_stage: job.ends_stage(), most_at_once: job.most_at_once() }
        };
        with_census(&selection, |census, work| census.jobs(&question, work))?.iter().map(pack).collect::<Vec<_>>()
    }
    fn mergeAnswers(answers: "Uint8Array[]") -> "Merged" {
        Merged::from(&Answer::merge(arguments::array("answers", &answers, |_, answer| unpacked(answer))?)?)
    }
    fn adoptIndex(index: "Uint8Array", stage: "number") -> "undefined" {
        adopt(unpacked::<Answer>(&index)?.into_census()?, typed(&stage)?)
    }
    fn needsScan(selection: "Selection") -> "boolean" {
        with_census(&selection, |census, _| Ok(census.is_filtered() || census.order().is_some()))?
    }
    fn canScan(selection: "Selection") -> "boolean" {
        with_census(&selection, |census, _| Ok(!census.is_filtered() || census.can_scan(&[])))?
    }
    fn terminalTakes(selection: "Selection", question: "QuestionText") -> "boolean" {
        let (query, question) = (arguments::query(&selection)?.0, typed::<QuestionText>(&question)?.parsed()?);
        RAISABLE.iter().for_each(|own| own.set(own.usual));
        let is_taken = Census::of(&query).is_ok_and(|census| census.takes(&question));
        RAISABLE.iter().for_each(|own| own.set(0));
        is_taken
    }
    fn countWithoutScan(selection: "Selection") -> "bigint | undefined" {
        with_census(&selection, |census, work| census.count_without_scan(work))?
    }
    fn quickPart(selection: "Selection", measure: "string | undefined") -> "Part | 'whole' | undefined" {
        let (query, measure) = (arguments::query(&selection)?.0, typed::<Option<String>>(&measure)?);
        let measure = measure.as_deref().map(Expression::parse).transpose()?;
        if Census::of(&query)?.is_quick(measure.as_ref()) {
            return Ok("whole".into());
        }
        largest_part(&query, &|census| census.is_quick(measure.as_ref()))?
    }
    fn scannablePart(selection: "Selection", evaluated: "string[]") -> "Part | undefined" {
        let texts = typed::<Vec<String>>(&evaluated)?;
        let others = texts.iter().map(|text| Expression::parse(text)).collect::<Result<Vec<_>>>()?;
        largest_part(&arguments::query(&selection)?.0, &|census| census.can_scan(&others))?
    }
}
