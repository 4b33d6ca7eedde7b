//! What a number or a formula does where it stands, which is mostly to be an item of a list.
//!
//! Items may stand apart: numbers that each have a name, and pairs that each have brackets. The first of either looks
//! like a whole list, so an item that cannot be joined to it refuses the text.

use super::PassageReader;
use super::around::Around;
use crate::error::{Error, Result};
use crate::notation::meaning::{Content, Form, Label, List, Sense, Value, natural};
use crate::notation::syntax::{Group, Mark, Node, continues_list};
use crate::notation::{quoted, unreadable};

/// How many nodes to look at for the words that follow pairs. No branch within the limits has 16 pairs.
const NODES_AFTER_PAIRS: usize = 60;

/// How many nodes to look at after a number in brackets.
const NODES_AFTER_TAG: usize = 12;

impl<'a> PassageReader<'_, 'a> {
    /// Takes the names that the items of a list may have, if `nodes` start with one, and gives how many nodes that took.
    pub(super) fn item_names(&mut self, nodes: &[Node<'a>]) -> Result<usize> {
        if names_pair(nodes) {
            // In “pairs (m₁, n₁)” the word looks like a function.
            let mut words = self.words;
            if let Node::Call(call) = &nodes[0] {
                words.add_word(call.name);
            }
            if words.form.is_some_and(Form::takes_pairs) {
                self.words = words;
                return Ok(2);
            }
        }
        Ok(self.named_numbers(nodes)?.max(if names_item(nodes, self.bracket.is_some()) { 2 } else { 0 }))
    }

    /// Takes the whole of “the gaps l₁ = 1, l₂ = 2 and l₃ = 4”.
    fn named_numbers(&mut self, nodes: &[Node<'a>]) -> Result<usize> {
        let Label { form: Some(form), invariant: None, other: None, last, .. } = self.words else {
            return Ok(0);
        };
        let is_awaited = last != Some(Sense::Remark) && !self.is_linked && self.bracket.is_none();
        let Some((first, ..)) = named_number(nodes).filter(|_| is_awaited) else { return Ok(0) };
        let (letter, start) = indexed(first);
        if let Some(run) = &self.run {
            let is_next = start.is_some_and(|index| index as usize == run.numbers.len() + 1);
            return if is_next { Err(apart(first)) } else { Ok(0) };
        }
        // A characteristic that starts at β₁ lacks the multiplicity.
        let mut index = start.filter(|&start| start <= u32::from(form != Form::Characteristic));
        let (mut list, mut taken, mut next) = (List::default(), 0, 0);
        while let Some((name, number, length)) = named_number(&nodes[next..])
            && (taken == 0 || index.is_some() && indexed(name) == (letter, index))
        {
            list.push(number, false)?;
            taken = next + length;
            next = taken + nodes[taken..].iter().take_while(|node| is_joint(node)).count();
            index = index.and_then(|index| index.checked_add(1));
        }
        let is_alone = list.numbers.len() == 1;
        self.reader.budget.spend(nodes.len())?;
        let later = nodes[taken..].windows(2).find_map(|side| match side {
            [Node::Word(name), Node::Mark(Mark::Equals)] if start.is_some() && indexed(name).0 == letter => {
                Some(*name)
            }
            _ => None,
        });
        // A capital names a whole list, as in “gaps G = 1, F = 1”.
        let beside =
            named_number(&nodes[next..]).filter(|_| is_alone && !first.starts_with(char::is_uppercase));
        if let Some(name) = later.or(beside.map(|(name, ..)| name)) {
            return Err(apart(name));
        } else if is_alone {
            return Ok(0);
        }
        self.settle()?;
        self.run = Some(list);
        Ok(taken)
    }

    /// Whether the words announce pairs, which then make one list.
    fn says_pairs(&self) -> bool {
        self.claim.sides.form.or(self.words.form).is_some_and(Form::takes_pairs)
    }

    /// Whether the pairs being read go on after the next marks.
    pub(super) fn pairs_go_on(&self, around: Around) -> bool {
        let joints = around.after.iter().take(NODES_AFTER_PAIRS).take_while(|node| is_joint(node)).count();
        let later = &around.after[joints..];
        self.run.as_ref().is_some_and(|run| run.is_paired)
            && (later.first().is_some_and(is_pair) || names_pair(later))
    }

    /// Gives a pair the words of “(3, 2), (7, 2) are the Puiseux pairs”, and refuses one that comes after the list.
    fn place_pair(&mut self, node: &Node, around: Around<'_, 'a>) -> Result<()> {
        if !is_pair(node) || self.claim.sides.form.or(self.words.form).is_some() {
            return Ok(());
        } else if self.has_pairs && !self.words.says_semigroup {
            return Err(unreadable("A pair stands apart from the others. Write them as one list."));
        }
        let later = &around.after[..around.after.len().min(NODES_AFTER_PAIRS)];
        let later = &later[later.iter().take_while(|node| is_pair(node) || is_joint(node)).count()..];
        let mut said = Label::default();
        let words =
            later.iter().map_while(|node| if let Node::Word(word) = node { Some(word) } else { None });
        let length = words.inspect(|word| said.add_word(word)).count();
        let is_about_these = said.bar().is_none() && !later[length..].iter().any(is_pair);
        self.words.form = said.form.filter(|form| form.takes_pairs() && is_about_these);
        Ok(())
    }

    pub(super) fn formula(
        &mut self,
        value: Value<'a>,
        node: &Node<'a>,
        around: Around<'_, 'a>,
    ) -> Result<()> {
        if let Some(number) = self.tag_beside_list(node, around) {
            self.number(Content::Number(number), around)?;
            self.run.iter_mut().for_each(|run| run.tag = run.numbers.len().checked_sub(1));
            return Ok(());
        }
        let is_listed =
            matches!(value.content, Content::List(_) | Content::Number(_)) && !value.describes_itself();
        self.place_pair(node, around)?;
        if self.says_pairs()
            && let Content::List(pairs) = &value.content
            && is_listed
        {
            let run = self.run.get_or_insert_default();
            (run.is_paired, self.has_pairs) = (true, true);
            return pairs.numbers.iter().try_for_each(|&number| run.push(number.into(), false));
        } else if is_listed && touches_another(node, around) {
            return Err(unreadable(
                "Brackets side by side may be a product, a permutation or Puiseux pairs. Put commas between generators, or write “Puiseux pairs” before pairs.",
            ));
        }
        let is_in_list = self.run.is_some() || around.leads_to_number();
        let ends_remark =
            self.words.last == Some(Sense::Remark) && around.next().is_none_or(|next| next.is(Mark::Stop));
        match value.content {
            Content::Words | Content::Opaque if around.is_left_side() || self.is_linked => {
                self.open_side()?;
                self.claim.sides.merge(value.label);
                self.claim.is_explained |= value.label.form.is_some();
                self.claim.is_asked |= matches!(node, Node::Call(_));
                self.claim.is_opaque |= matches!(value.content, Content::Opaque);
            }
            _ if self.is_tag(node, around) => {}
            Content::Words if is_in_list && value.label.doubt.is_some() => {
                // In `3, 5/2, 7` it is an item of the list, and no remark.
                self.claim.lead.objection = self.claim.lead.objection.or(value.label.doubt);
                self.run.get_or_insert_default();
            }
            Content::Words => {
                if matches!(node, Node::Call(_)) && self.bracket.is_none() {
                    self.reader.bind_answer(&[], value.label);
                }
                self.prose(value.label)?;
            }
            // The A³ of “a curve in A³”.
            Content::Monomial(..) if ends_remark && self.run.is_none() => {}
            Content::Number(_) | Content::Power(..) | Content::Monomial(..) => {
                self.number(value.content, around)?
            }
            _ => {
                self.settle()?;
                self.add(value);
            }
        }
        Ok(())
    }

    /// Whether it is the “(2.1)” that numbers an equation or the “[7]” of a citation, beside some other formula.
    fn is_tag(&self, node: &Node, around: Around) -> bool {
        let looks_like_one = |node: &Node| bracketed_number(node).is_some();
        // All of `(3), (5), 7` are items.
        let mut near = around.after.iter().take(NODES_AFTER_TAG);
        let beyond = near.clone().find(|next| !looks_like_one(next) && !next.is(Mark::Comma));
        let is_in_list = self.bracket.is_some()
            || self.run.is_some()
            || around.leads_to_number()
            || matches!(beyond, Some(Node::Number(_)));
        let is_wanted = self.is_linked || around.is_left_side() || self.words.form.is_some();
        let is_formula =
            |node: &Node| !matches!(node, Node::Mark(_) | Node::Word(_)) && !looks_like_one(node);
        let has_other = self.latest.is_some() || !self.claim.values.is_empty() || near.any(is_formula);
        looks_like_one(node) && !is_in_list && !is_wanted && has_other
    }

    /// The number in brackets of `5, 7, 9 (3)` or `[3] 5, 7, 9`, which nothing parts from the list.
    fn tag_beside_list(&self, node: &Node, around: Around) -> Option<i64> {
        let number = bracketed_number(node)?.number()?;
        let touches = around.numbers() != [None, None];
        // A displayed formula may end in a comma, before its number.
        let ends_list = self.bracket.is_none() && around.follows_number() && !around.leads_to_number();
        (touches || ends_list).then_some(number)
    }

    pub(super) fn number(&mut self, number: Content, around: Around) -> Result<()> {
        // A number before `=` starts an equation of its own, unless it is an item as in {0 = s₀, 4, 7}.
        if self.run.is_none() || around.is_left_side() && self.bracket.is_none() {
            self.settle()?;
        }
        let run = self.run.get_or_insert_default();
        let variable = if let Content::Monomial(variable, _) = number { Some(variable) } else { None };
        if !run.numbers.is_empty() && run.variable != variable {
            return Err(unreadable(
                "The list mixes powers of a variable with something else, so its exponents give no semigroup.",
            ));
        }
        run.variable = variable;
        self.reader.exponents += usize::from(variable.is_some());
        match number {
            Content::Power(base, exponent) => run.push_power(natural(base)?, natural(exponent)?),
            Content::Number(number) | Content::Monomial(_, number) => {
                run.push(number, self.bracket == Some('[') && around.after.is_empty())
            }
            _ => Ok(()),
        }
    }
}

fn apart(name: &str) -> Error {
    unreadable(format!("{} may belong to the list before it. Write the list without names.", quoted(name)))
}

/// The “and (7, 2)” of a sentence looks like a call.
fn is_pair(node: &Node) -> bool {
    let inside = match node {
        Node::Group(group) if group.opening != '<' => &group.nodes,
        Node::Call(call) if call.name.len() > 1 && Label::of(call.name).is_neutral() => &call.arguments,
        _ => return false,
    };
    matches!(inside[..], [Node::Number(_), Node::Mark(Mark::Comma), Node::Number(_)])
}

/// Whether `nodes` start with `(m, n) = (3, 2)` or `p₁ = (3, 2)`.
fn names_pair(nodes: &[Node]) -> bool {
    let [name, Node::Mark(Mark::Equals), pair, ..] = nodes else { return false };
    let is_letters =
        |inside: &[Node]| matches!(inside, [Node::Word(_), Node::Mark(Mark::Comma), Node::Word(_)]);
    is_pair(pair)
        && match name {
            Node::Word(name) => indexed(name).1.is_some(),
            Node::Group(group) => is_letters(&group.nodes),
            Node::Call(call) => is_letters(&call.arguments),
            _ => false,
        }
}

/// Whether `nodes` start with the name of an item in a list: the `w₁ =` of {w₀ = 0, w₁ = 13}, or the `x =` of
/// `x = t³, y = t⁵`.
fn names_item(nodes: &[Node], is_in_brackets: bool) -> bool {
    let is_letter = |word: &str| word.chars().count() == 1;
    match nodes {
        [name, Node::Mark(Mark::Equals), Node::Number(_), ..] if is_in_brackets => match name {
            Node::Word(word) => word.split_once('_').is_some_and(|(letter, _)| is_letter(letter)),
            Node::Call(call) => is_letter(call.name) && matches!(call.arguments[..], [Node::Number(_)]),
            _ => false,
        },
        [Node::Word(name), Node::Mark(Mark::Equals), Node::Operation(power), ..] => {
            is_letter(name) && matches!((&power.first, &power.rest[..]), (Node::Word("t"), [('^', _)]))
        }
        _ => false,
    }
}

fn is_joint(node: &Node) -> bool {
    matches!(node, Node::Mark(Mark::Comma | Mark::Semicolon | Mark::Line) | Node::Word("and"))
}

/// The name and the number of the `l₁ = 1` or `m₁ = m₂ = 2` that `nodes` start with, and the nodes before the next name.
fn named_number<'a>(nodes: &[Node<'a>]) -> Option<(&'a str, i64, usize)> {
    let is_letter =
        |name: &str| name.contains('\\') || name.chars().filter(|symbol| symbol.is_alphabetic()).count() == 1;
    let is_name =
        |side: &&[Node]| matches!(side, [Node::Word(name), Node::Mark(Mark::Equals)] if is_letter(name));
    let names = nodes.chunks(2).take(NODES_AFTER_PAIRS).take_while(is_name).count();
    let (Node::Word(name), [Node::Number(number), after @ ..]) = (nodes.first()?, &nodes[2 * names..]) else {
        return None;
    };
    (names > 0 && !continues_list(after)).then_some((name, *number, if names == 1 { 3 } else { 2 }))
}

/// The letter and the index of `l_1` or `l1`.
fn indexed(name: &str) -> (&str, Option<u32>) {
    let (letter, index) =
        name.split_at(name.find(|at: char| at == '_' || at.is_ascii_digit()).unwrap_or(name.len()));
    (letter, index.trim_start_matches('_').parse().ok())
}

/// Whether it is the first of two round brackets of numbers with nothing between them.
fn touches_another(node: &Node, around: Around) -> bool {
    let is_round =
        |group: &Group| group.opening == '(' && matches!(group.nodes.first(), Some(Node::Number(_)));
    matches!((node, around.after), (Node::Group(one), [Node::Group(other), ..]) if one.is_touched && is_round(one) && is_round(other))
}

/// What stands alone in the brackets of `(3)`, `[3]` or `(2.1)`.
fn bracketed_number<'n, 'a>(node: &'n Node<'a>) -> Option<&'n Node<'a>> {
    let Node::Group(group) = node else { return None };
    match (group.opening, &group.nodes[..]) {
        ('(' | '[', [number @ (Node::Number(_) | Node::Numeral(_))]) => Some(number),
        _ => None,
    }
}
