//! What a word does where it stands.

use super::around::Around;
use super::{PassageReader, Phase};
use crate::error::Result;
use crate::notation::meaning::{Cause, Form, Label, Sense, senses};
use crate::notation::syntax::{Mark, Node, is_naturals};
use crate::notation::{quoted, unreadable};
use crate::text::scan::is_digit;

/// Macaulay2's function for Kunz coordinates. Papers call a partition or a Milnor number so.
const MU: &str = "mu";

impl<'a> PassageReader<'_, 'a> {
    /// Takes a number that belongs to the words: “Example 2”, “modulo 4”, “has 3 gaps”, “a partition of 8”.
    pub(super) fn takes_number(&mut self, node: &Node<'a>, around: Around) -> bool {
        let next_sense = match around.after.first() {
            Some(Node::Word(word)) if !around.after.get(1).is_some_and(|node| node.is(Mark::Equals)) => {
                senses(word).first().copied()
            }
            _ => None,
        };
        let is_apery = matches!(self.words.form, Some(Form::Apery | Form::Kunz));
        let is_size = self.words.form == Some(Form::Partition);
        let is_before_list = matches!(around.after, [Node::Number(_), Node::Mark(Mark::Comma), ..]);
        match (self.words.last, node) {
            (Some(Sense::Caption), _)
                if is_before_list && matches!(around.before.last(), Some(Node::Word(_))) => {}
            _ if around.leads_to_number() || self.is_linked => return false,
            (Some(Sense::Caption), _) if !around.follows(Mark::Colon) => self.words.near_doubt = None,
            (Some(Sense::Modulus), &Node::Number(modulus)) => self.words.modulus = Some(modulus),
            (Some(Sense::Of), Node::Number(_)) if is_size => {}
            (Some(Sense::Of | Sense::Remark), &Node::Number(modulus)) if is_apery => {
                self.words.modulus = Some(modulus)
            }
            (Some(_), Node::Number(_))
                if matches!(next_sense, Some(Sense::Form(_))) && self.words.form.is_none() => {}
            (_, Node::Number(_)) if around.leads_to_counted() => {}
            _ => return false,
        }
        self.words.last = Some(Sense::Neutral);
        true
    }

    pub(super) fn word(&mut self, word: &'a str, node: &Node<'a>, around: Around<'_, 'a>) -> Result<()> {
        let follows_dots = around.before.iter().rev().take(2).any(|node| node.is(Mark::Dots));
        if word.eq_ignore_ascii_case("more") && follows_dots {
            return Err(unreadable(
                "This list was shortened for display. Use the “Copy all” button beside it.",
            ));
        } else if word.eq_ignore_ascii_case("and")
            && self.run.is_some()
            && (around.leads_to_number() && !self.counts_other_list(around.after) || self.pairs_go_on(around))
        {
            return Ok(());
        } else if ["to", "through"].contains(&word) && !around.numbers().contains(&None) && self.run.is_some()
        {
            return self.mark(Mark::Range, around);
        } else if matches!(around.after, [Node::Group(index), Node::Mark(Mark::Equals), ..] if index.opening == '[')
            && self.reader.is_bound(word)
        {
            return Err(unreadable(format!(
                "An entry of {} is changed after it is given. Write the final list.",
                quoted(word)
            )));
        } else if self.asks_without_brackets(word, around) {
            return Err(unreadable(format!(
                "{} may say what the list is, or ask about the semigroup that it generates. Give the semigroup alone.",
                quoted(word)
            )));
        } else if around.is_left_side() {
            return self.name(word);
        }
        let is_before_list = around.leads_to_list();
        let stands_alone = self.is_linked && !is_before_list
            || self.bracket.is_some() && !matches!(around.next(), Some(Node::Word(_) | Node::Group(_)));
        let is_value =
            self.reader.is_bound(word) || (is_naturals(word) && word != "n" && self.words.last.is_none());
        if is_value && stands_alone {
            let value = self.reader.evaluate(node)?;
            return self.formula(value, node, around);
        }
        let (label, last) = (Label::of(word), self.words.last);
        let is_fact = label.other.is_some() || label.invariant.is_some();
        let is_further = matches!(around.before.last(), Some(Node::Word("and")))
            && label.last == Some(Sense::Unknown)
            && matches!(around.after.first(), Some(Node::Word(next)) if Label::of(next).invariant.is_some());
        // “⟨3, 4⟩, delta 3” and “⟨3, 4⟩ and arithmetic genus 3” go on to facts about it.
        if self.phase == Phase::Trailing && (is_fact && around.follows(Mark::Comma) || is_further) {
            self.phase = Phase::Remark;
        } else if label.last == Some(Sense::Is)
            || label.last == Some(Sense::Remark) && around.follows(Mark::Comma)
        {
            // What stands before “is” or “, so” names the formula at most.
            self.words.near_doubt = None;
        }
        if matches!(label.last, Some(Sense::Remark | Sense::Is))
            && self.run.as_ref().is_some_and(|run| run.lone().is_some())
        {
            // The 7 of “7 in S” starts a remark.
            self.words.last = last.or(Some(Sense::Neutral));
        }
        self.settle()?;
        self.passage.is_wordless = false;
        let is_first = self.words.last.is_none() && self.latest.is_none();
        // The n of (3, 5, n) is a number without a value, whatever else the word may mean.
        let says_nothing = label.is_neutral() || label.invariant.is_some() && label.form.is_none();
        if says_nothing && around.is_item() && (self.bracket.is_some() || is_naturals(word)) {
            self.doubt_letter(word, around);
            return Ok(());
        } else if is_naturals(word) || word.eq_ignore_ascii_case("naturals") {
            self.naturals(around);
            return Ok(());
        } else if word.eq_ignore_ascii_case("s") && is_first && is_before_list && !around.leads_to_number() {
            // The paper's S(2, 3), in other brackets.
            return self.prose(Label::saying(Form::ArfSequence));
        }
        let is_name = label.last == Some(Sense::Name) && label.is_neutral();
        if is_name || word.ends_with(is_digit) && around.leads_to_number() {
            self.letter(word, around);
        }
        if self.is_linked && around.after.first().is_none_or(|node| matches!(node, Node::Mark(_))) {
            return self.last_side(word, label);
        }
        self.words.add_word(word);
        self.words.other = self.words.other.or(around.is_among_invariants(word).then_some(word));
        self.apply_to_latest(label)
    }

    /// Whether `nodes` start as the end of “generated by 5, 7, 9 and 8 gaps” does.
    fn counts_other_list(&self, nodes: &[Node]) -> bool {
        matches!((nodes, self.words.form), ([Node::Number(_), Node::Word(word), ..], Some(Form::Generators))
            if senses(word) == [Sense::Form(Form::Gaps)])
    }

    /// Whether it may be Macaulay2's `mu L`, or its `mu {4, 5}` inside a formula. Their lists hold generators.
    fn asks_without_brackets(&self, word: &str, around: Around) -> bool {
        [MU, "apery", "aperySet"].contains(&word)
            && match around.after.first() {
                Some(Node::Word(name)) => self.reader.is_bound(name),
                Some(Node::Group(list)) => {
                    self.bracket.is_some()
                        && list.opening == '{'
                        && matches!(list.nodes.first(), Some(Node::Number(2..)))
                }
                _ => false,
            }
    }

    /// ℕ before a list, which may have lost the backslash of ℕ\{1, 2, 4}.
    fn naturals(&mut self, around: Around) {
        self.words.says_naturals = true;
        if self.words.last.is_some() {
            return;
        }
        if around.leads_to_list() {
            self.words.form = self.words.form.or(Some(Form::Gaps));
        } else if matches!(around.after.first(), Some(Node::Group(_))) {
            self.words.complement = Some("ℕ ∖");
        }
    }

    /// A name without a value, which beside a list may be one of its items.
    fn letter(&mut self, word: &'a str, around: Around) {
        // (t⁴, t⁵)R is an ideal of the ring R.
        let is_product = matches!(around.before.last(), Some(Node::Group(group)) if group.opening == '(');
        let latest = self.latest.map(|at| &mut self.passage.claims[at]);
        if let Some(claim) = latest.filter(|claim| is_product && claim.has_monomials()) {
            claim.lead.objection = claim.lead.objection.or(Some(Cause::Change.at(word)));
        }
        let is_object = self.words.last == Some(Sense::Of) && !around.precedes(Mark::Comma);
        let hint = Label::of_letter(word, false).hint;
        self.words.hint = hint.or(self.words.hint);
        if around.follows_number() || around.leads_to_list() && !is_object && hint.is_none() {
            self.doubt_letter(word, around);
        }
    }

    /// Holds a letter against the list that it follows, or else against the next.
    fn doubt_letter(&mut self, word: &'a str, around: Around) {
        let list = self.latest.filter(|_| around.follows_number());
        let words = list.map_or(&mut self.words, |at| &mut self.passage.claims[at].sides);
        words.doubt = words.doubt.or(Some(Cause::Letter.at(word)));
    }

    /// A word before `=`.
    fn name(&mut self, word: &'a str) -> Result<()> {
        let letter = if ["lambda", "lam"].contains(&word) { "λ" } else { word };
        let mut label = Label::of(letter);
        if let Some(answer) = self.reader.answer(word) {
            label = answer;
        } else if word.trim_start_matches('\\') == MU && self.bracket.is_none() {
            label = Label::of_letter(word, false);
            label.hint = Some(Form::Kunz);
        } else if label.last == Some(Sense::Name) && label.is_neutral() {
            label = Label::of_letter(letter, false);
        } else if matches!(senses(word)[..], [Sense::Pairs | Sense::Exponents]) && self.words.last.is_some() {
            // It ends a term of several words.
            label = self.words;
            label.add_word(word);
        } else if self.bracket.is_none() && self.words.is_neutral() {
            label.doubt = label.doubt.map(|doubt| Cause::Variable.at(doubt.text));
        }
        label.is_name = label.says_semigroup && self.bracket.is_none();
        self.open_side()?;
        self.claim.names.push(word);
        self.claim.sides.merge(label);
        Ok(())
    }

    /// A word that ends an equation: another name, or the value of a keyword argument.
    fn last_side(&mut self, word: &'a str, label: Label<'a>) -> Result<()> {
        self.is_linked = false;
        if word.eq_ignore_ascii_case("true") && self.claim.values.is_empty() {
            let sides = std::mem::take(&mut self.claim).sides;
            return self.prose(sides);
        } else if label.last == Some(Sense::Name) {
            self.claim.names.push(word);
        }
        self.claim.sides.merge(label);
        Ok(())
    }

    /// Starts a side of an equation, and a new chain unless an `=` leads to it.
    pub(super) fn open_side(&mut self) -> Result<()> {
        self.settle()?;
        self.passage.is_wordless = false;
        self.words.near_doubt = None;
        self.words.closure = self.words.closure.filter(|_| self.words.says_closure);
        self.is_linked = false;
        Ok(())
    }

    pub(super) fn prose(&mut self, label: Label<'a>) -> Result<()> {
        self.settle()?;
        self.passage.is_wordless = false;
        self.words.merge(label);
        self.apply_to_latest(label)
    }

    /// Follows what new words do to the list or semigroup just before them.
    fn apply_to_latest(&mut self, label: Label<'a>) -> Result<()> {
        if self.phase != Phase::Trailing {
            return Ok(());
        } else if matches!(label.last, Some(Sense::Remark | Sense::Is)) {
            self.phase = Phase::Remark;
        } else if let Some(at) = self.latest {
            let closure = label.says_closure.then_some(Cause::Change.at("closure"));
            let acts = label.objection.or(label.near_doubt).or(closure).or(label.function.and(label.bar()));
            let lead = &mut self.passage.claims[at].lead;
            lead.objection = lead.objection.or(acts);
        }
        Ok(())
    }
}
