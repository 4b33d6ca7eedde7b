//! What parsed text means.
//!
//! `passage` cuts the text into claims, each a chain of equations with the words about it. `formulas` and `calls` give
//! their values, `choice` decides what a list is, and `agreement` finds the semigroup that all claims give.
//!
//! Whatever is not understood becomes a `Doubt`. It is refused by name, unless a formula that says what it is, such
//! as ⟨3, 5⟩, stands out of its reach: across an `=`, after a colon, or in another sentence.

mod agreement;
mod budget;
mod calls;
mod choice;
mod claim;
mod doubt;
mod forms;
mod formulas;
mod label;
mod list;
mod passage;
mod second_look;
mod sets;
mod vocabulary;

pub(super) use forms::Form;
pub(super) use second_look::read_record;
pub(super) use vocabulary::{
    Sense, Stated, changes_meaning, changes_nothing, is_caption, senses, starts_remark,
};

use rustc_hash::FxHashSet;

use super::clean::{ANSWER, clean};
use super::reading::{Read, Refusal, Verdict};
use super::syntax::{BREAK, Mark, Node, continues_list, is_naturals, parse};
use super::{Reading, transcript};
use crate::curve::Characteristic;
use crate::error::{Error, Result};
use crate::text::scan::is_digit;
use budget::Budget;
use claim::{Claim, Content, Standing, Value};
use doubt::{Cause, Doubt};
use forms::{Closure, build};
use label::Label;
use list::{List, natural};
use passage::Passage;
use sets::Set;
use vocabulary::{Function, INVARIANT_LETTERS};

/// What the reader of lists makes of a text. A program's text that it refuses gets a second look, without the questions
/// that it does not understand. That must leave no doubt, and ℕ is what a list of gaps gives by mistake.
pub(super) fn read(text: &str) -> Verdict {
    let plain = clean(text)?;
    let verdict = read_clean(&plain.text, &plain.comments);
    if !matches!(&verdict, Err(refusal) if text.len() <= transcript::LONGEST && refusal.error.code() != "limit")
    {
        return verdict;
    }
    let second_look = |text: &str, functions: Vec<&str>| {
        let (kept, questions) = second_look::without_questions(text);
        let read = read_clean(&kept, &plain.comments).ok()?;
        // In Macaulay2 a semigroup is the list of its generators.
        let is_firm = read.is_firm || text.contains("(generators(");
        (is_firm && read.reading.semigroup.genus() > 0)
            .then(|| read.passing_over([functions, questions].concat()))
    };
    second_look(&plain.text, Vec::new())
        .or_else(|| {
            let (later, functions) = second_look::after_unknown_definition(&plain.text)?;
            second_look(&later, functions)
        })
        .or_else(|| second_look(&clean(&second_look::as_macaulay2(text)?).ok()?.text, Vec::new()))
        .map_or(verdict, Ok)
}

fn read_clean(text: &str, comments: &str) -> Verdict {
    let inputs = text.rsplit(ANSWER).skip(1);
    let printed =
        inputs.filter_map(|input| input.trim_end().rsplit([' ', '\n', ';', BREAK]).next()).collect();
    let text = text.replace(ANSWER, "=");
    let nodes = parse(&text)?;
    let mut reader = Reader { printed, ..Reader::default() };
    match reader.read(&nodes, comments) {
        Ok(reading) => {
            let branch = reader.characteristic.and_then(|characteristic| characteristic.branch().ok());
            let branch = branch.filter(|branch| branch.values == reading.semigroup);
            let reading = reading.passing_over(reader.unanswered);
            Ok(Read { reading, branch, is_firm: reader.is_firm, exponents: reader.exponents, rest: None })
        }
        Err(error) => {
            let mut offers = reader.offers.into_iter().filter(|_| !matches!(error, Error::Limit(_)));
            let distinct = offers.next().map_or(Vec::new(), |first| {
                let mut first = first.with_alternatives(offers);
                let others = std::mem::take(&mut first.alternatives);
                [first].into_iter().chain(others).collect()
            });
            Err(Refusal { error, offers: distinct })
        }
    }
}

#[derive(Default)]
struct Reader<'a> {
    /// The readings that a refusal leaves to choose from.
    offers: Vec<Reading>,
    /// How many powers of a variable it has put into lists.
    exponents: usize,
    /// The latest Puiseux characteristic that it has read.
    characteristic: Option<Characteristic>,
    /// Whether the notation or the words told what the latest semigroup's numbers are.
    is_firm: bool,
    /// The words for what the text asks about, and the explorer does not compute.
    unanswered: Vec<&'a str>,
    budget: Budget,
    /// What the comments suggest that a bare list is.
    hint: Option<Form>,
    /// The names given so far, latest last, each with its value and its claim's serial number.
    bindings: Vec<(&'a str, Value<'a>, usize)>,
    /// The names whose value a session prints.
    printed: FxHashSet<&'a str>,
    claims: usize,
    /// The claims whose names the current call has used.
    used: Vec<usize>,
    /// The claims that a later one was made from, as `s` is by `t := ArfClosure(s)`.
    superseded: Vec<usize>,
}

impl<'a> Reader<'a> {
    fn read(&mut self, nodes: &[Node<'a>], comments: &'a str) -> Result<Reading> {
        let mut said = Label::default();
        comments
            .split(|symbol: char| !symbol.is_alphanumeric())
            .filter(|word| word.starts_with(char::is_alphabetic))
            .take(200)
            .for_each(|word| said.add_word(word));
        // A list with a 1 in it that fits as gaps is no chance, so that hint stands among any words.
        self.hint =
            said.form.filter(|&form| said.other.is_none() && (form == Form::Gaps || said.doubt.is_none()));
        self.bind_parameters(nodes);
        let Passage { claims, mut words, .. } = Passage::read(self, nodes, None)?;
        self.hint = self.hint.or(words.form.filter(|&form| form == Form::Gaps));
        // A comment such as “# special gaps” is the list's own label.
        let is_label = said.doubt.is_none() && !comments.contains(is_digit);
        words.doubt = words.doubt.or(said.other.filter(|_| is_label).map(|word| Cause::Other.at(word)));
        self.conclude(claims, &words)
    }

    /// A parameter may get its value after its use: “⟨a, a + 1⟩ for a = 4”. One with two values gets none.
    fn bind_parameters(&mut self, nodes: &[Node<'a>]) {
        let assignments = (0..nodes.len()).filter_map(|at| match nodes[at..] {
            [Node::Word(name), Node::Mark(Mark::Equals), Node::Number(number), ref after @ ..]
                if name.len() == 1 =>
            {
                Some((name, number, continues_list(after)))
            }
            _ => None,
        });
        let assignments: Vec<_> = assignments.take(26).collect();
        for &(name, number, is_list) in &assignments {
            if !is_list && assignments.iter().all(|other| other.0 != name || other.1 == number) {
                self.bindings.push((name, Value::of(Content::Number(number)), 0));
            }
        }
    }

    fn evaluate(&mut self, node: &Node<'a>) -> Result<Value<'a>> {
        Ok(match *node {
            Node::Number(number) => Value::of(Content::Number(number)),
            Node::Numeral(text) => Value::doubted(Cause::Numeral.at(text), false),
            Node::Word(name) => match self.bindings.iter().rfind(|binding| binding.0 == name) {
                Some((_, value, serial)) => {
                    let uses = if value.describes_itself() { &mut self.used } else { &mut self.superseded };
                    uses.push(*serial);
                    self.budget.spend(value.size()).map(|()| value.clone())?
                }
                None if is_naturals(name) && name != "n" => Value::of(Content::Set(Set::from(0))),
                None => Value::words(Label::of(name)),
            },
            Node::Group(ref group) => self.budget.spend(0).and_then(|()| self.group(group))?,
            Node::Call(ref call) => self.budget.spend(0).and_then(|()| self.call(call))?,
            Node::Operation(ref operation) => self.operate(operation, operation.text)?,
            Node::Idiom(ref idiom) => Value::of(self.idiom(idiom)?),
            Node::Mark(_) | Node::Sign(_) => Value::words(Label::default()),
        })
    }

    fn is_bound(&self, name: &str) -> bool {
        self.bindings.iter().any(|binding| binding.0 == name)
    }

    /// Remembers what the `l` of `l := Gaps(s)` is, for when the session prints it.
    fn bind_answer(&mut self, names: &[&'a str], label: Label<'a>) {
        if label.is_of_list() {
            self.bindings.extend(names.iter().chain(&["last"]).map(|&name| (name, Value::words(label), 0)));
        }
    }

    /// What the list is that a session prints for a name, if an earlier question made it.
    fn answer(&self, name: &str) -> Option<Label<'a>> {
        let name = *self.printed.get(name)?;
        let (_, value, _) = self.bindings.iter().rfind(|binding| binding.0 == name)?;
        Some(value.label).filter(|label| label.is_of_list() && value.list().is_none())
    }

    /// Numbers a claim, and if it `binds`, gives its names their value. GAP calls its latest value `last`.
    fn record(&mut self, claim: &mut Claim<'a>, binds: bool) -> Result<()> {
        self.claims += 1;
        claim.serial = self.claims;
        self.budget.spend(0)?;
        let value = claim.values.iter().find(|value| value.describes_itself()).or(claim.values.last());
        let Some(value) = value.filter(|_| binds && claim.lead.closure.is_none()) else { return Ok(()) };
        for name in claim.names.iter().copied().chain(value.describes_itself().then_some("last")) {
            self.budget.spend(value.size())?;
            let mut value = value.clone();
            match value.number() {
                Some(number) => value = Value::of(Content::Number(number)),
                None if !value.describes_itself() => value.label = claim.label(),
                None => {}
            }
            self.bindings.push((name, value, claim.serial));
        }
        Ok(())
    }

    /// The semigroup that one formula gives on its own.
    fn semigroup(&mut self, Value { content, label }: Value<'a>) -> Result<Reading> {
        match content {
            Content::Semigroup(reading) => Ok(reading),
            Content::Set(set) => set.read(&mut self.budget),
            Content::List(list) => self.read_list(&list, &label),
            Content::Number(number) => self.read_list(&List::of(vec![natural(number)?]), &label),
            _ => Err(label.doubt.map_or(Error::NoGenerators, Error::from)),
        }
    }
}
