//! What a run is asked.

use std::fmt;

use arf_explorer::internal::Role;
use arf_explorer::{Among, Expression, Query, Question};
use serde::{Deserialize, Serialize};

use crate::columns::{Column, Layout};
use crate::failure::Result;

/// An expression that is stored as it was typed, so that a merged answer quotes it as a direct one does.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Typed(pub Expression);

impl TryFrom<String> for Typed {
    type Error = arf_explorer::Error;

    fn try_from(text: String) -> arf_explorer::Result<Self> {
        Expression::parse(&text).map(Typed)
    }
}

impl From<Typed> for String {
    fn from(typed: Typed) -> Self {
        typed.0.title().into()
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Task {
    /// By up to two expressions.
    Count {
        by: Vec<Typed>,
    },
    Test {
        claim: Typed,
    },
    List {
        columns: Vec<Column>,
        layout: Layout,
        limit: Option<u64>,
    },
}

impl Task {
    pub fn count_by(texts: &[impl AsRef<str>]) -> Result<Self> {
        let by = texts.iter().map(|text| Expression::parse(text.as_ref()).map(Typed));
        Ok(Task::Count { by: by.collect::<arf_explorer::Result<_>>()? })
    }

    pub fn test(claim: &str) -> Result<Self> {
        Ok(Task::Test { claim: Typed(Expression::parse_as(Role::Condition, claim)?) })
    }

    /// What the core is asked. A test counts by the claim's truth, and measures the genus to find the least counterexample.
    pub(crate) fn question(&self) -> Result<Question> {
        Ok(match self {
            Task::Count { by } => Question::Count(by.iter().map(|axis| axis.0.clone()).collect()),
            Task::Test { claim } => Question::Statistic {
                by: vec![(claim.0.clone(), 1)],
                measure: Some(Expression::parse("genus")?),
            },
            Task::List { .. } => Question::Index,
        })
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Request {
    pub query: Query,
    pub task: Task,
}

impl Request {
    /// Only a list keeps the query's order.
    pub fn new(mut query: Query, task: Task) -> Self {
        query.order.take_if(|_| !matches!(task, Task::List { .. }));
        Request { query, task }
    }
}

/// As the words of a command, for a message that has to tell two apart.
impl fmt::Display for Request {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let (Request { query, task }, text) = (self, |own: &Expression| format!("'{}'", own.title()));
        let mut words = match task {
            Task::Count { by } => ["count".into()]
                .into_iter()
                .chain(by.iter().map(|axis| format!("--by {}", text(&axis.0))))
                .collect(),
            Task::Test { claim } => vec![format!("test {}", text(&claim.0))],
            Task::List { columns, layout, limit } => {
                let columns = Vec::from_iter(columns.iter().map(Column::name)).join(",");
                let first = format!("list --columns '{columns}' --format {}", layout.name());
                [first].into_iter().chain(limit.map(|most| format!("--limit {most}"))).collect()
            }
        };
        words.extend(matches!(query.among, Among::Med).then(|| "--among med".into()));
        words.extend(matches!(query.among, Among::All).then(|| "--among all".into()));
        let bounds = [query.genus, query.conductor, query.frobenius, query.multiplicity];
        for (key, bound) in crate::KEYS.iter().zip(bounds) {
            words.extend(bound.map(|bound| match (bound.low, bound.high) {
                (low, high) if low == high => format!("--{} {low}", key.name),
                (low, i64::MAX) => format!("--{} {low}..", key.name),
                (low, high) => format!("--{} {low}..{high}", key.name),
            }));
        }
        let required = Vec::from_iter(query.contains.iter().map(u64::to_string)).join(",");
        words.extend((!required.is_empty()).then(|| format!("--contains {required}")));
        words.extend(query.saturated.then(|| "--saturated".into()));
        words.extend(query.children.map(|children| format!("--children {children}")));
        words.extend(query.condition.as_ref().map(|condition| format!("--where {}", text(condition))));
        words.extend(query.order.as_ref().map(|order| format!("--sort {}", text(order))));
        formatter.write_str(&words.join(" "))
    }
}
