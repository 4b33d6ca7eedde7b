//! Second looks at a program's text that was refused. As they come after the plain reading, they never change one.

use super::{Budget, Form, List, Sense, build, natural, senses};
use crate::notation::Reading;
use crate::notation::clean::last_listing;
use crate::notation::syntax::{Mark, Node, parse};
use crate::notation::transcript::{Statement, statements};
use crate::text::scan::{is_digit, words};

/// Each line is searched for the names of so many.
const MOST_LISTS: usize = 26;

/// The text without the questions that the reader does not understand, and their functions.
pub(super) fn without_questions(text: &str) -> (String, Vec<&str>) {
    let (mut kept, mut functions, mut names) = (String::new(), Vec::new(), vec!["last", "oo"]);
    let (mut results, mut lists) = (Vec::new(), Vec::new());
    for statement in statements(text) {
        let uses = |known: &[&str]| words(statement.input).any(|(word, _)| known.contains(&word));
        let name = statement.assigned().map(|(name, _)| name);
        let is_about_earlier = uses(&names) || !statement.input.contains(is_digit);
        // `Append(l, [9])` changes its list.
        let may_change = statement.output.is_empty() && uses(&lists);
        match strange_function(&statement).filter(|_| is_about_earlier && !may_change) {
            Some(function) => {
                functions.push(function);
                results.extend(name);
            }
            // The generators of an ideal are not those of its semigroup.
            None if uses(&results) => {}
            None => {
                kept += statement.whole;
                names.extend(name);
                let is_list = statement.input.contains('[') && statement.functions().next().is_none();
                lists.extend(name.filter(|_| is_list));
            }
        }
    }
    (kept, functions)
}

/// The text from the statement after the last that makes a semigroup in a way that the reader does not follow, if the
/// next one asks about that semigroup and has an answer. Also gives the function that made it.
pub(super) fn after_unknown_definition(text: &str) -> Option<(String, Vec<&str>)> {
    let statements: Vec<_> =
        statements(text).into_iter().filter(|one| words(one.input).next().is_some()).collect();
    let is_unfollowed = |function: &&str| {
        let senses = senses(function);
        senses.first() != Some(&Sense::Is)
            && !senses.contains(&Sense::Ideal)
            && senses.iter().any(|sense| matches!(sense, Sense::Unknown | Sense::Change))
    };
    statements.windows(2).enumerate().rev().find_map(|(place, pair)| {
        let function = pair[0].functions().find(is_unfollowed)?;
        let name = pair[0].assigned().map_or("last", |(name, _)| name);
        let asks = words(pair[1].input).any(|(word, _)| word == name) && !pair[1].output.is_empty();
        asks.then(|| {
            (statements[place + 1..].iter().flat_map(|one| [one.whole, "\n"]).collect(), vec![function])
        })
    })
}

/// A function of the statement that gives something else than the semigroup. An unknown one whose result is given a
/// name may have made the semigroup that is meant, unless a type says otherwise.
fn strange_function<'a>(statement: &Statement<'a>) -> Option<&'a str> {
    let may_be_subject = statement.assigned().is_some_and(|(_, is_typed)| !is_typed);
    let mut strange = None;
    for function in statement.functions() {
        let senses = senses(function);
        let has = |is_it: fn(&Sense) -> bool| senses.iter().any(is_it);
        if senses.first() == Some(&Sense::Is) && !has(|sense| matches!(sense, Sense::Form(_)))
            || has(|sense| matches!(sense, Sense::Other | Sense::Unanswered | Sense::Ideal))
        {
            strange = strange.or(Some(function));
        } else if has(|sense| matches!(sense, Sense::Change | Sense::Function(_) | Sense::Closure(_))) {
            return None;
        } else if senses.contains(&Sense::Unknown) && !may_be_subject {
            strange = strange.or(Some(function));
        }
    }
    strange
}

/// The text with Macaulay2's prompts, if it looks like that program's: it has a list in braces, and calls a function
/// without brackets, as in `R = semigroupRing L`.
pub(super) fn as_macaulay2(text: &str) -> Option<String> {
    let is_list = |&(_, after): &(&str, &str)| {
        let value = after.trim_start().strip_prefix('=').and_then(|value| value.lines().next());
        value.is_some_and(|line| line.contains('{'))
    };
    let lists: Vec<&str> = words(text).filter(is_list).map(|(name, _)| name).take(MOST_LISTS).collect();
    let calls = |line: &str| {
        let (name, value) =
            line.split_once('=').filter(|(_, value)| !value.starts_with('>')).unwrap_or(("", line));
        let found: Vec<(&str, &str)> = words(value).take(4).collect();
        let [(function, after), ref later @ ..] = found[..] else { return false };
        let senses = senses(function);
        // In `PF = pseudoFrobenius {11, 13}` the word may well say what the list is.
        let is_label = senses.iter().any(|sense| matches!(sense, Sense::Other | Sense::Fundamental));
        let is_code = !name.is_empty()
            || function.contains(char::is_uppercase)
            || matches!(senses[..], [Sense::Invariant(_)]);
        let takes_name = later.iter().any(|(argument, _)| lists.contains(argument));
        let takes_list = after.trim_start().starts_with(['{', '(']) && is_code && !is_label;
        value.trim_start().starts_with(char::is_lowercase) && (takes_name || takes_list)
    };
    let is_code = text.contains('{') && !text.contains(['\\', '$', '⟨']) && text.lines().any(calls);
    is_code.then(|| text.split(['\n', ';']).flat_map(|input| ["i1 : ", input, "\n"]).collect())
}

/// Singular's `semigroup(f)` and `invariants(f)` answer with a record: several lists and numbers, without names. The
/// generators are the list that the record itself confirms, by also giving its conductor.
pub(in crate::notation) fn read_record(text: &str) -> Option<Reading> {
    let listing = last_listing(text)?;
    let nodes = parse(&listing).ok()?;
    let entries = inside(&nodes);
    let mut budget = Budget::default();
    let mut confirmed = entries.iter().filter_map(|entry| {
        let list = List::of(numbers(inside(std::slice::from_ref(entry))).filter(|list| list.len() > 1)?);
        let reading = build(Form::Generators, &list, None, &mut budget).ok()?;
        let conductor = i64::from(reading.semigroup.conductor());
        let is_stated = entries.iter().any(|entry| entry.number() == Some(conductor));
        (conductor > 0 && is_stated && reading.semigroup.generators() == list.numbers).then_some(reading)
    });
    let mut reading = confirmed.next()?;
    reading.how += ", passing over the rest of the record";
    confirmed.all(|other| other.semigroup == reading.semigroup).then_some(reading)
}

/// Without the brackets that hold all of it.
fn inside<'n, 'a>(mut nodes: &'n [Node<'a>]) -> &'n [Node<'a>] {
    while let [Node::Group(group)] = nodes {
        nodes = &group.nodes;
    }
    nodes
}

fn numbers(nodes: &[Node]) -> Option<Vec<u32>> {
    let items = nodes.iter().filter(|node| !node.is(Mark::Comma));
    items.map(|item| natural(item.number()?).ok()).collect()
}
