//! Questions, whole and as jobs, beside a plain pass over the members. Also progress and stopping.

use std::cell::Cell;
use std::collections::BTreeMap;

use arf_explorer::{Answer, Census, Error, Expression, Job, Query, Question, Sequence, Value, Work};

use crate::plain::members;

fn count_by(texts: &[&str]) -> Question {
    Question::count_by(texts).unwrap()
}

fn statistic(by: &[(&str, i64)], measure: &str) -> Question {
    let by = by.iter().map(|&(text, width)| (Expression::parse(text).unwrap(), width)).collect();
    Question::Statistic { by, measure: Expression::parse(measure).ok() }
}

fn to_genus(genus: i64, condition: &str) -> Query {
    Query::new().genus(0..=genus).condition(condition).unwrap()
}

fn jobs(query: &Query, question: &Question) -> Vec<Job> {
    Census::of(query).unwrap().jobs(question, &mut Work::silent()).unwrap()
}

fn ask(query: &Query, question: &Question) -> Result<Answer, Error> {
    Census::of(query)?.ask(question, &mut Work::silent())
}

/// Each job goes to its worker as text, and its answer comes back as text.
fn sent(job: &Job) -> Answer {
    let job: Job = serde_json::from_str(&serde_json::to_string(job).unwrap()).unwrap();
    serde_json::from_str(&serde_json::to_string(&job.run(&mut Work::silent()).unwrap()).unwrap()).unwrap()
}

/// Merged backwards and in pairs, as neither order nor grouping may matter.
fn by_jobs(query: &Query, question: &Question) -> Answer {
    let answers: Vec<Answer> = jobs(query, question).iter().rev().map(sent).collect();
    let whole = Answer::merge(answers.chunks(2).map(|pair| Answer::merge(pair.to_vec()).unwrap())).unwrap();
    assert!(whole.is_complete() && whole.share_done() == 1.0);
    whole
}

fn value(expression: &Expression, member: &Sequence) -> Option<i64> {
    Some(match expression.evaluate(member).unwrap()? {
        Value::Truth(truth) => truth.into(),
        Value::Number(integer, 1) => integer as i64,
        other => panic!("{other:?}"),
    })
}

fn check(query: &Query, question: &Question) {
    let (by, measure) = match question {
        Question::Count(by) => (by.iter().map(|axis| (axis.clone(), 1)).collect(), None),
        Question::Statistic { by, measure } => (by.clone(), measure.as_ref()),
        other => panic!("{other:?}"),
    };
    let mut bins = BTreeMap::<_, Vec<Sequence>>::new();
    for member in members(query) {
        let bin =
            |at| by.get(at).and_then(|(axis, width)| Some(value(axis, &member)?.div_euclid(*width) * width));
        bins.entry([0, 1].map(bin).map(|bin: Option<i64>| (bin.is_none(), bin))).or_default().push(member);
    }
    let extremes = |members: &[Sequence]| {
        let measured: Vec<_> =
            members.iter().filter_map(|one| Some((value(measure?, one)?, one.clone()))).collect();
        let first = |sign: i64| measured.iter().min_by_key(|one| sign * one.0).cloned();
        Some(Box::new([first(1)?, first(-1)?]))
    };
    let expected: Vec<_> =
        bins.iter().map(|(bin, all)| (bin.map(|bin| bin.1), all.len() as u128, extremes(all))).collect();
    for answer in [ask(query, question).unwrap(), by_jobs(query, question)] {
        let cells = answer.cells().iter().map(|cell| (cell.values, cell.count, cell.extremes.clone()));
        assert!(cells.eq(expected.clone()), "{query:?} {question:?}");
    }
}

#[test]
fn every_question_has_the_cells_of_a_plain_pass() {
    let levels = Query::new().genus(0..=32);
    for query in [
        Query::new().conductor(7..=36),
        levels.clone().conductor(20..=50).multiplicity(5..=19),
        Query::new().genus(195..=205).multiplicity(6),
        levels.clone().containing([14]),
        levels.clone().saturated(),
        levels.clone().children(2),
        levels.clone().conductor(1),
        to_genus(30, "not perfect or g = 0"),
        to_genus(20, "wilf < 0"),
        levels,
    ] {
        for by in [
            &[][..],
            &["g"],
            &["F"],
            &["multiplicity"],
            &["ratio"],
            &["c", "g"],
            &["children", "genus"],
            &["plane", "weight mod 3"],
        ] {
            check(&query, &count_by(by));
        }
        check(&query, &statistic(&[("genus", 1), ("ratio - 9", 5)], "wilf - 30"));
        check(&query, &statistic(&[], "ratio"));
    }
}

#[test]
fn the_parts_of_a_scan_make_up_the_whole() {
    for query in [
        to_genus(90, "perfect"),
        to_genus(95, "perfect").containing([120]),
        to_genus(0, "perfect").genus(125),
    ] {
        let question = statistic(&[("depth", 2)], "length");
        assert!(jobs(&query, &question).len() > 1);
        check(&query, &question);

        let (all, work) = (members(&query), &mut Work::silent());
        let first = sent(&jobs(&query, &Question::Index)[0]);
        assert!(!first.is_complete() && (0.1..0.9).contains(&first.share_done()));
        let found = first.total() as usize;
        assert!(first.into_census().unwrap().list(0, usize::MAX, work).unwrap() == all[..found]);

        let sorted = query.order("-plane").unwrap();
        let expected = Census::of(&sorted).unwrap().list(9_000, 50, work);
        let mut census = by_jobs(&sorted, &Question::Index).into_census().unwrap();
        assert_eq!((census.count(work), census.list(9_000, 50, work)), (Ok(all.len() as u128), expected));
    }
}

#[test]
fn the_jobs_of_a_long_table_add_up_and_each_stage_is_final() {
    for (axis, query, stages) in [
        ("genus", Query::new().genus(0..=1100), 1),
        ("frobenius", Query::new().conductor(1050..=1100).children(0), 0),
        ("conductor", Query::new().genus(600..=610), 0),
        ("multiplicity", Query::new().genus(0..=410), 0),
        ("multiplicity", Query::new().genus(0..=70).containing([30]), 1),
    ] {
        let (jobs, whole) = (jobs(&query, &count_by(&[axis])), ask(&query, &count_by(&[axis])).unwrap());
        let answers: Vec<Answer> = jobs.iter().map(sent).collect();
        let up_to = |last: usize| Answer::merge(answers[..=last].to_vec()).unwrap();
        assert!(jobs.len() > 1 && up_to(jobs.len() - 1).cells() == whole.cells(), "{query:?}");
        let ends: Vec<usize> = (0..jobs.len()).filter(|&job| jobs[job].ends_stage()).collect();
        assert_eq!(ends.len(), stages, "{query:?}");
        assert!(ends.into_iter().all(|last| whole.cells().starts_with(up_to(last).cells())));
    }
}

#[test]
fn what_does_not_belong_together_is_refused() {
    let (query, other) = (to_genus(9, "plane"), to_genus(9, "perfect"));
    let answer = |query| ask(query, &count_by(&["genus"])).unwrap();
    let refusal = |result: Result<Answer, Error>| result.unwrap_err().to_string();
    assert!(refusal(Answer::merge([answer(&query), answer(&other)])).contains("two questions"));
    assert!(refusal(Answer::merge([answer(&query), answer(&query)])).contains("twice"));
    assert!(refusal(Answer::merge([])).contains("none"));
    let job = &jobs(&query, &Question::Index)[0];
    assert!(refusal(Census::of(&other).unwrap().perform(job, &mut Work::silent())).contains("this query's"));
    assert!(refusal(ask(&query, &count_by(&["g", "c", "m"]))).contains("at most 2"));
    assert!(refusal(ask(&query, &count_by(&["g / 2"]))).contains("an integer"));
    assert!(answer(&query).into_census().is_err());
    let mut numeric = query.clone();
    numeric.condition = Expression::parse("genus").ok();
    assert!(refusal(ask(&numeric, &Question::Index)).contains("true or false"));
}

/// Each is stopped at several points, and must then still give the answer of a new census.
#[test]
fn every_kind_of_work_can_be_stopped_and_leaves_its_census_sound() {
    type Call = fn(&mut Census, &mut Work) -> Result<String, Error>;
    let count: Call = |census, work| Ok(census.count(work)?.to_string());
    let far: Call = |census, work| Ok(format!("{:?}", census.list(15_000, 3, work)?));
    let by_genus: Call = |census, work| Ok(format!("{:?}", census.ask(&count_by(&["g"]), work)?));
    let two_way: Call = |census, work| Ok(format!("{:?}", census.ask(&count_by(&["c", "g"]), work)?));
    let all: Call = |census, work| Ok(census.members(work).collect::<Result<Vec<_>, _>>()?.len().to_string());
    for (query, call) in [
        (to_genus(300, ""), count),
        (to_genus(90, "").containing([100]), count),
        (to_genus(90, "").containing([100]), by_genus),
        (Query::new().conductor(900..=1000).multiplicity(12), by_genus),
        (to_genus(100, ""), two_way),
        (to_genus(75, ""), all),
        (to_genus(55, "wilf > 9"), count),
        (to_genus(55, "wilf > 9"), by_genus),
        (to_genus(55, "").order("weight").unwrap(), far),
    ] {
        let (asked, limit) = (Cell::new(0), Cell::new(u32::MAX));
        let should_stop = || asked.replace(asked.get() + 1) == limit.get();
        let attempt = |census: &mut Census| {
            asked.set(0);
            call(census, &mut Work::silent().stopping_when(&should_stop))
        };
        let expected = attempt(&mut Census::of(&query).unwrap()).unwrap();
        let times = asked.get();
        assert!(times > 3, "{query:?}");
        for at in [0, times / 3, times - 1] {
            let census = &mut Census::of(&query).unwrap();
            limit.set(at);
            assert_eq!(attempt(census), Err(Error::Stopped), "{query:?} at {at}");
            assert_eq!(call(census, &mut Work::silent()).as_ref(), Ok(&expected), "{query:?} at {at}");
        }
    }
}

#[test]
fn the_extremes_of_a_ratio_are_exact() {
    let query = Query::new().genus(1..=32);
    for text in ["g/c", "(m - 4)/length", "1 + weight/10^30"] {
        let measure = Expression::parse(text).unwrap();
        let by = vec![(Expression::parse("genus").unwrap(), 1)];
        let question = Question::Statistic { by, measure: Some(measure.clone()) };
        for answer in [ask(&query, &question).unwrap(), by_jobs(&query, &question)] {
            assert_eq!(answer.cells().len(), 32);
            for (cell, genus) in answer.cells().iter().zip(1..) {
                let level = members(&Query::new().genus(genus));
                let fraction = |member| match measure.evaluate(member).unwrap() {
                    Some(Value::Number(top, bottom)) => num_rational::Ratio::new(top, bottom),
                    other => panic!("{other:?}"),
                };
                for (end, sign) in [1, -1].into_iter().enumerate() {
                    let first = level.iter().min_by_key(|member| fraction(member) * sign).unwrap();
                    let whole = fraction(first).floor().to_integer() as i64;
                    assert_eq!(cell.extremes.as_ref().unwrap()[end], (whole, first.clone()), "{text}");
                    assert_eq!(Some(cell.exact_extremes().unwrap()[end]), measure.evaluate(first).unwrap());
                }
            }
        }
    }
}
