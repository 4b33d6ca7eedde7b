//! What a formula stands for, and a claim: a chain of such values with its words, as in “the gaps of S are
//! G(S) = {1, 2, 4}”.

use super::{Cause, Doubt, Label, List, Set};
use crate::notation::Reading;

/// A formula's content, and what its own words say: `Gaps(⟨3, 5⟩)` is a semigroup with the label “gaps”.
#[derive(Clone)]
pub(super) struct Value<'a> {
    pub content: Content,
    pub label: Label<'a>,
}

#[derive(Clone)]
pub(super) enum Content {
    Number(i64),
    /// `2^6`, which is 64 or six 2s.
    Power(i64, i64),
    /// `t^6`
    Monomial(char, i64),
    /// Numbers that words may yet explain.
    List(List),
    Set(Set),
    Semigroup(Reading),
    /// Words and letters alone, such as `Ap(S, 4)` or `T/3`.
    Words,
    /// Numbers or a semigroup inside something that is not understood, which may at most name another formula.
    Opaque,
}

impl<'a> Value<'a> {
    pub fn of(content: Content) -> Self {
        Value { content, label: Label::default() }
    }

    pub fn words(label: Label<'a>) -> Self {
        Value { content: Content::Words, label }
    }

    /// Something not understood, which `holds_data` if skipping it would drop a list or a semigroup.
    pub fn doubted(doubt: Doubt<'a>, holds_data: bool) -> Self {
        let content = if holds_data { Content::Opaque } else { Content::Words };
        Value { content, label: Label::doubting(doubt) }
    }

    pub fn list(&self) -> Option<&List> {
        if let Content::List(list) = &self.content { Some(list) } else { None }
    }

    pub fn number(&self) -> Option<i64> {
        match self.content {
            Content::Number(number) => Some(number),
            Content::Power(base, exponent) => {
                Some(base.saturating_pow(exponent.try_into().unwrap_or(u32::MAX)))
            }
            Content::List(ref list) => list.lone().map(i64::from),
            _ => None,
        }
    }

    /// Whether it may give a semigroup.
    pub fn is_data(&self) -> bool {
        self.number().is_none()
            && matches!(self.content, Content::List(_) | Content::Set(_) | Content::Semigroup(_))
    }

    /// Whether it gives a semigroup without any words.
    pub fn describes_itself(&self) -> bool {
        self.list().map_or_else(|| self.is_data(), List::describes_itself)
    }

    /// How many numbers a copy of it takes.
    pub fn size(&self) -> usize {
        match &self.content {
            Content::List(list) => list.numbers.len(),
            Content::Set(set) => set.size(),
            Content::Semigroup(reading) => reading.semigroup.multiplicity() as usize,
            _ => 0,
        }
    }
}

#[derive(Default)]
pub(super) struct Claim<'a> {
    /// The words before it, which act on its formulas.
    pub lead: Label<'a>,
    /// What its names and other sides without numbers say, which only explains a list.
    pub sides: Label<'a>,
    pub names: Vec<&'a str>,
    pub values: Vec<Value<'a>>,
    /// Whether a side has numbers inside something that is not understood.
    pub is_opaque: bool,
    /// Whether a side such as `Gaps(s)` says what its list is.
    pub is_explained: bool,
    /// Whether a side is a call without numbers, whose value the text may show later.
    pub is_asked: bool,
    pub standing: Standing,
    /// Its place among all the claims of the text.
    pub serial: usize,
}

/// What surrounds a claim, which tells whether a single number is a semigroup's generator.
#[derive(Default, Clone, Copy, PartialEq)]
pub(super) enum Standing {
    #[default]
    Alone,
    /// “It lacks 9”.
    Remark,
    /// `F(S) = 9`
    Equation,
}

impl<'a> Claim<'a> {
    pub fn of(value: Value<'a>) -> Self {
        Claim { values: vec![value], ..Claim::default() }
    }

    pub fn has_data(&self) -> bool {
        self.is_opaque || self.values.iter().any(Value::is_data)
    }

    pub fn describes_itself(&self) -> bool {
        self.values.iter().any(Value::describes_itself)
    }

    /// Its value, if that is a single number.
    pub fn lone(&self) -> Option<i64> {
        self.values.last().filter(|_| !self.values.iter().any(Value::is_data))?.number()
    }

    /// Whether it is one list that does not say what it is.
    pub fn is_open_list(&self) -> bool {
        matches!(&self.values[..], [Value { content: Content::List(list), .. }] if !list.describes_itself())
    }

    /// Whether it is numbers that no brackets of their own hold.
    pub fn is_run(&self) -> bool {
        self.values.iter().filter_map(Value::list).any(|list| list.brackets.is_none())
    }

    pub fn has_monomials(&self) -> bool {
        self.values.iter().filter_map(Value::list).any(|list| list.variable.is_some())
    }

    pub fn numbers(&self) -> Vec<i64> {
        let numbers = self.values.first().and_then(|value| value.list()?.written_out(false).ok());
        numbers.into_iter().flatten().map(i64::from).collect()
    }

    /// All that its words and the views in it say about a list among its values.
    pub fn label(&self) -> Label<'a> {
        let mut label = self.lead;
        label.merge(self.sides);
        self.values.iter().for_each(|value| label.merge(value.label));
        let has_one_form = || matches!(&self.values[..], [one] if one.list().is_some_and(List::has_one_form));
        label.doubt = label.doubt.filter(|doubt| match doubt.cause {
            // In A(S) = Ap(S, 4) = {…}, one side explains the other.
            Cause::Function => label.form.is_none() || self.is_opaque,
            // A variable may have any name, if another side says what its list is, or its looks leave no doubt.
            Cause::Variable => !self.is_explained && !has_one_form(),
            _ => true,
        });
        let hidden = self.values.iter().find(|value| matches!(value.content, Content::Opaque));
        label.doubt = hidden.and_then(|value| value.label.doubt).or(label.doubt);
        label
    }

    /// What keeps brackets that hold this from being read.
    pub fn doubt_in_list(&self) -> Option<Doubt<'a>> {
        let label = self.label();
        let is_item = label.doubt.is_some_and(|doubt| doubt.cause == Cause::Letter)
            && self.standing != Standing::Equation;
        let is_lost = self.is_opaque && !self.describes_itself();
        self.lead.objection.or(label.doubt.filter(|_| is_item || is_lost))
    }

    /// What keeps a call with this argument from being read. Any argument may change its result.
    pub fn doubt_in_call(&self) -> Option<Doubt<'a>> {
        self.doubt_in_list().or(self.sides.doubt).or(self.lead.doubt)
    }

    /// Takes the words that end its clause, as in “{1, 2, 4} is the set of gaps”.
    pub fn take_afterword(&mut self, words: Label<'a>) {
        let label = self.label();
        if label.form.is_none() && !self.describes_itself() {
            let mut said = Label::default();
            (said.form, said.modulus, said.other) = (words.form, words.modulus, words.other);
            said.doubt = words.bar().or(words.doubt);
            self.sides.merge(said);
        } else if self.sides.modulus.is_none() {
            self.sides.modulus = words.modulus.filter(|_| label.form.is_some());
        }
    }
}
