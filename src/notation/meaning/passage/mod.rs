//! Finds the formulas in running text, and the words that belong to each.

mod around;
mod items;
mod words;

use super::{Cause, Claim, Content, Form, Label, List, Reader, Sense, Standing, Value, senses};
use crate::error::Result;
use crate::notation::syntax::{Mark, Node, Operation, continues_list};
use crate::notation::unreadable;
use around::Around;

/// The whole text, or what a pair of brackets holds.
pub(super) struct Passage<'a> {
    pub claims: Vec<Claim<'a>>,
    /// The words that belong to no formula.
    pub words: Label<'a>,
    pub is_wordless: bool,
    pub first_word: &'a str,
}

/// Where a clause stands.
#[derive(Clone, Copy, PartialEq)]
enum Phase {
    /// No semigroup or list has come yet.
    Opening,
    /// One has just come, and a word here may still act on it: “⟨3, 5⟩ doubled”.
    Trailing,
    /// A word such as “is” has started a remark.
    Remark,
}

struct PassageReader<'r, 'a> {
    reader: &'r mut Reader<'a>,
    bracket: Option<char>,
    passage: Passage<'a>,
    phase: Phase,
    /// The words since the clause began, or since its latest list or semigroup.
    words: Label<'a>,
    /// The chain of equations being read.
    claim: Claim<'a>,
    /// Whether an `=` waits for its right side.
    is_linked: bool,
    /// The numbers being read, where no brackets of their own hold them.
    run: Option<List>,
    /// Where the clause's latest list or semigroup is among the claims.
    latest: Option<usize>,
    /// Whether a list of Puiseux or Newton pairs has begun.
    has_pairs: bool,
}

impl<'a> Passage<'a> {
    pub fn read(reader: &mut Reader<'a>, nodes: &[Node<'a>], bracket: Option<char>) -> Result<Self> {
        let words = nodes.iter().filter(|node| matches!(node, Node::Word(_)));
        let first_word = words.chain(nodes).find_map(Node::text).unwrap_or("(…)");
        let passage = Passage { claims: Vec::new(), words: Label::default(), is_wordless: true, first_word };

        let mut this = PassageReader {
            reader,
            bracket,
            passage,
            phase: Phase::Opening,
            words: Label::default(),
            claim: Claim::default(),
            is_linked: false,
            run: None,
            latest: None,
            has_pairs: false,
        };
        let mut place = 0;
        while let Some(node) = nodes.get(place) {
            let taken = this.item_names(&nodes[place..])?;
            if taken == 0 {
                this.take(node, Around { before: &nodes[..place], after: &nodes[place + 1..] })?;
            }
            place += taken.max(1);
        }
        this.end_clause()?;
        Ok(this.passage)
    }
}

impl<'a> PassageReader<'_, 'a> {
    fn take(&mut self, node: &Node<'a>, around: Around<'_, 'a>) -> Result<()> {
        match *node {
            Node::Mark(mark) => self.mark(mark, around),
            Node::Number(_) | Node::Numeral(_) if self.run.is_none() && self.takes_number(node, around) => {
                Ok(())
            }
            Node::Number(number) => {
                if self.bracket.is_none() && around.ends_cell_before(number) {
                    self.settle()?;
                }
                self.number(Content::Number(number), around)
            }
            Node::Word(word) => self.word(word, node, around),
            Node::Sign("<") if self.run.is_some() && self.bracket.is_some() && around.leads_to_number() => {
                Ok(())
            }
            Node::Sign("⊂") if self.claim.describes_itself() => self.prose(Label::of("so")),
            Node::Sign("∈") if matches!((around.before.last(), around.after.first()), (Some(Node::Word(_)), Some(Node::Group(set))) if set.opening == '<') => {
                self.prose(Label::of("in"))
            }
            Node::Sign(sign) => self.prose(Label::doubting(Cause::Sign.at(sign))),
            Node::Operation(ref sum) if self.says_partition() && parts(sum).is_some() => {
                let mut list = List::in_braces(Vec::new())?;
                parts(sum).into_iter().flatten().try_for_each(|part| list.push(part, false))?;
                self.formula(Value::of(Content::List(list)), node, around)
            }
            _ => {
                let value = self.reader.evaluate(node)?;
                self.formula(value, node, around)
            }
        }
    }

    /// Whether the words announce a partition, which may be written as a sum.
    fn says_partition(&self) -> bool {
        let labels = [&self.words, &self.claim.sides, &self.claim.lead];
        labels.iter().any(|label| label.form.or(label.hint) == Some(Form::Partition))
    }

    fn add(&mut self, value: Value<'a>) {
        let mut lead = self.words;
        lead.merge(self.claim.lead);
        self.claim.lead = lead;
        self.claim.is_opaque |= matches!(value.content, Content::Opaque);
        self.claim.values.push(value);
        self.is_linked = false;
    }

    fn end_run(&mut self) {
        if let Some(run) = self.run.take() {
            self.add(Value::of(Content::List(run)));
        }
    }

    /// Ends the chain being read, unless an `=` waits for more.
    fn settle(&mut self) -> Result<()> {
        self.end_run();
        if self.is_linked {
            return Ok(());
        }
        let mut claim = std::mem::take(&mut self.claim);
        if claim.values.is_empty() && !claim.is_opaque {
            // What is later asked about an ideal says nothing of a semigroup.
            if let Some(ideal) = claim.sides.doubt.filter(|doubt| senses(doubt.text).contains(&Sense::Ideal))
            {
                let bindings = claim.names.iter().map(|&name| (name, Value::doubted(ideal, true), 0));
                self.reader.bindings.extend(bindings);
            } else if claim.is_asked && self.bracket.is_none() {
                self.reader.bind_answer(&claim.names, claim.sides);
            }
            self.passage.words.doubt =
                self.passage.words.doubt.or(claim.sides.doubt.filter(|_| self.bracket.is_none()));
            return Ok(());
        }
        claim.standing = match self.phase {
            _ if !claim.names.is_empty() || claim.sides.last.is_some() || claim.values.len() > 1 => {
                Standing::Equation
            }
            Phase::Remark => Standing::Remark,
            Phase::Opening if self.words.last.is_some() => Standing::Remark,
            _ => Standing::Alone,
        };
        // In “the gaps for q = 3 are …” the 3 is no gap.
        if claim.lone().is_some() && !claim.names.is_empty() && claim.lead.last == Some(Sense::Remark) {
            claim.lead.form = None;
        }
        if claim.lone().is_some() && claim.lead.form.is_none() {
            // The words go on past a number: “the Arf closure of the semigroup of genus 4 generated by 3, 5”.
            (self.words.invariant, self.words.other) = (None, None);
        } else {
            (self.words, self.phase) = (Label::default(), Phase::Trailing);
        }
        if claim.lone().is_none() || self.latest.is_none() {
            self.latest = Some(self.passage.claims.len());
        }
        self.reader.record(&mut claim, self.bracket.is_none())?;
        self.passage.claims.push(claim);
        Ok(())
    }

    fn end_clause(&mut self) -> Result<()> {
        self.end_run();
        self.is_linked = false;
        self.settle()?;
        let words = std::mem::take(&mut self.words);
        match self.latest.take().map(|at| &mut self.passage.claims[at]) {
            Some(claim) if claim.lone().is_none() => claim.take_afterword(words),
            _ => self.passage.words.merge(words),
        }
        self.phase = Phase::Opening;
        Ok(())
    }

    /// Punctuation carries a list on, or ends a list, a claim or a clause.
    fn mark(&mut self, mark: Mark, around: Around) -> Result<()> {
        match mark {
            Mark::Comma if self.run.is_some() => Ok(()),
            Mark::Line | Mark::Semicolon if self.pairs_go_on(around) => Ok(()),
            Mark::Line | Mark::Semicolon if self.list_goes_on(around) => {
                let ends_head = mark == Mark::Semicolon
                    && matches!(self.bracket, Some('(' | '['))
                    && matches!((around.before, around.after), ([_], [_, Node::Mark(Mark::Comma), ..]));
                if let Some(run) = &mut self.run {
                    run.has_head |= ends_head;
                    let is_before_comma = around.next().is_some_and(|next| next.is(Mark::Comma));
                    run.end_row(around.follows(Mark::Comma) || is_before_comma);
                }
                Ok(())
            }
            Mark::Range | Mark::Dots | Mark::Arrow => self.ellipsis(mark, around),
            Mark::Stop if self.run.is_some() && matches!(around.after.first(), Some(Node::Number(_))) => {
                Err(unreadable("A point stands between two numbers. Separate integers with commas."))
            }
            Mark::Colon if self.is_in_list(around) && around.leads_to_item() => {
                let ends_list = matches!(around.before, [.., Node::Mark(Mark::Comma), _]);
                if ends_list || around.after.get(1..).is_some_and(continues_list) {
                    return Err(unreadable(
                        "A colon stands between two numbers, and may follow a row’s number. Give the list alone.",
                    ));
                }
                Ok(())
            }
            Mark::Equals => {
                self.end_run();
                self.passage.is_wordless = false;
                self.is_linked = true;
                Ok(())
            }
            Mark::Colon | Mark::Line => self.pause(mark, around),
            Mark::Comma => {
                self.is_linked = false;
                self.settle()
            }
            // The point of “Fig. 2”, and the semicolon of `Ap(S; 4)`.
            Mark::Stop if self.words.last == Some(Sense::Caption) && self.claim.values.is_empty() => Ok(()),
            Mark::Semicolon if self.bracket.is_some() => self.settle(),
            Mark::Stop | Mark::Semicolon | Mark::Break => self.end_clause(),
        }
    }

    /// Whether the numbers being read are a list. `F = 9` and “genus 6” are facts, and end with their line.
    fn is_in_list(&self, around: Around) -> bool {
        let Some(run) = &self.run else { return false };
        let names_invariant = self.words.invariant.or(self.claim.sides.invariant).is_some();
        let is_before_list = matches!(around.after, [_, Node::Mark(Mark::Comma), Node::Number(_), ..]);
        let is_alone = run.lone().is_some() && !around.follows(Mark::Comma);
        !(is_alone && (names_invariant || is_before_list && self.is_linked))
    }

    /// Whether a line's end or a semicolon only parts two items.
    fn list_goes_on(&self, around: Around) -> bool {
        let has_more = around.leads_to_item() || around.precedes(Mark::Line);
        self.is_in_list(around) && (self.bracket.is_some() || has_more && !around.parts_lists())
    }

    fn ellipsis(&mut self, mark: Mark, around: Around) -> Result<()> {
        let is_in_prose = self.bracket.is_none() && !around.leads_to_number() && self.claim.values.is_empty();
        match (&mut self.run, mark) {
            (Some(run), _) => run.go_on(mark),
            (None, Mark::Dots) if is_in_prose => {}
            // The parametrisation t ↦ (t³, t⁵).
            (None, Mark::Arrow) if self.words.last == Some(Sense::Name) => {}
            (None, Mark::Arrow) => self.prose(Label::doubting(Cause::Sign.at("→")))?,
            (None, _) => self.prose(Label::doubting(Cause::Sign.at("…")))?,
        }
        Ok(())
    }

    /// A colon or a line's end, which keeps an unknown word from the formula beyond it.
    fn pause(&mut self, mark: Mark, around: Around) -> Result<()> {
        self.end_run();
        self.words.near_doubt = None;
        if mark == Mark::Colon && self.words.last == Some(Sense::Caption) && !self.words.says_closure {
            self.words.closure = None;
        }
        let ends_claim =
            mark == Mark::Line && self.claim.has_data() && !around.is_left_side() && !self.is_linked;
        if self.phase == Phase::Trailing || ends_claim {
            self.settle()?;
            // A word on the next line no longer acts on the formula, unless its sense is to change it.
            self.phase = if mark == Mark::Line { Phase::Remark } else { self.phase };
        }
        Ok(())
    }
}

/// The terms of a sum of plain numbers.
fn parts(sum: &Operation) -> Option<Vec<i64>> {
    let later = sum.rest.iter().map(|(sign, term)| (*sign == '+').then_some(term));
    [Some(&sum.first)].into_iter().chain(later).map(|term| term?.number()).collect()
}
