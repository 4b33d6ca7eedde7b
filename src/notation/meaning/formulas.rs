//! The values of formulas: chains of operators, and brackets, whose insides are passages of their own.

use super::sets::{Set, is_naturals};
use super::{Cause, Claim, Content, Form, Label, List, Passage, Reader, Sense, Value, natural};
use crate::notation::syntax::{Group, Mark, Node, Operation};
use crate::{Result, limits};

impl<'a> Reader<'a> {
    pub(super) fn operate(&mut self, operation: &Operation<'a>, whole: &'a str) -> Result<Value<'a>> {
        let text = if operation.text.is_empty() { whole } else { operation.text };
        let mut value = match (&operation.first, operation.rest.first()) {
            // An Apéry set is read with or without its 0.
            (Node::Call(call), Some(('∖', Node::Group(zero))))
                if operation.rest.len() == 1
                    && matches!(zero.nodes[..], [Node::Number(0)])
                    && Label::of(call.name).form == Some(Form::Apery) =>
            {
                return self.evaluate(&operation.first);
            }
            // The complement Sᶜ.
            (Node::Word(name), Some(('^', Node::Word("c"))))
                if operation.rest.len() == 1
                    && name.starts_with(char::is_uppercase)
                    && !self.is_bound("c")
                    && Label::of(name).is_neutral() =>
            {
                return Ok(Value::words(Label::saying(Form::Gaps)));
            }
            // Only here is a small n sure to be ℕ.
            (Node::Word("n"), Some(('∖' | '-', Node::Group(group)))) if group.opening != '(' => {
                Value::of(Content::Set(Set::from(0)))
            }
            (first, _) => self.operand(first, text)?,
        };
        for (place, (sign, node)) in operation.rest.iter().enumerate() {
            let right = self.operand(node, text)?;
            let holds_data = [&value, &right].iter().any(|side| {
                matches!(side.content, Content::Opaque) || (side.is_data() && !is_naturals(side))
            });
            let doubt = value.label.doubt.or(right.label.doubt);
            let doubt = doubt.filter(|doubt| doubt.cause != Cause::Letter || holds_data);
            let variable = match operation.first {
                Node::Word(name) if place == 0 && name != "N" => name.parse::<char>().ok(),
                _ => None,
            };
            let is_complement = is_naturals(&value) && "∖-".contains(*sign) && right.number().is_none();
            value = match (&value.content, sign, right.number()) {
                (Content::Words, '^', Some(exponent)) if variable.is_some() => {
                    Value::of(Content::Monomial(variable.unwrap_or('t'), exponent))
                }
                (Content::Monomial(..), ..) => Value::doubted(Cause::Polynomial.at(text), true),
                _ if is_complement && !right.is_data() => Value::words(Label::saying(Form::Gaps)),
                _ if matches!(value.content, Content::Words | Content::Opaque)
                    || matches!(right.content, Content::Words | Content::Opaque | Content::Monomial(..)) =>
                {
                    Value::doubted(doubt.unwrap_or(Cause::Letter.at(text)), holds_data)
                }
                _ => match value.number().zip(right.number()) {
                    Some(numbers) => arithmetic(&value, *sign, numbers, text)?,
                    None => {
                        let result = self.on_sets(value, *sign, right)?;
                        result.unwrap_or(Value::doubted(Cause::Change.at(text), holds_data))
                    }
                },
            };
        }
        let is_negative = matches!(value.content, Content::Number(..0)) && !operation.text.is_empty();
        Ok(if is_negative { Value::doubted(Cause::Negative.at(text), false) } else { value })
    }

    fn operand(&mut self, node: &Node<'a>, whole: &'a str) -> Result<Value<'a>> {
        let value = match node {
            Node::Operation(operation) => return self.operate(operation, whole),
            // ℕ4 is 4ℕ.
            Node::Word(word) => match word.strip_prefix('N').and_then(|factor| factor.parse().ok()) {
                Some(factor @ 1..) if whole.contains('+') => {
                    Value::of(Content::Set(Set::generated_by(vec![natural(factor)?])))
                }
                _ => self.evaluate(node)?,
            },
            _ => self.evaluate(node)?,
        };
        // `Gaps(S) ∪ {9}` acts on the gaps, which is not followed.
        Ok(match value.content {
            Content::Words if value.label.doubt.is_none() => Value::doubted(Cause::Letter.at(whole), false),
            Content::Semigroup(_) if !value.label.is_surely_plain() => {
                Value::doubted(value.label.doubt.unwrap_or(Cause::Change.at(whole)), true)
            }
            _ => value,
        })
    }

    pub(super) fn group(&mut self, group: &Group<'a>) -> Result<Value<'a>> {
        let passage = Passage::read(self, &group.nodes, Some(group.opening))?;
        let is_aside = matches!(group.nodes.first(), Some(Node::Word(word)) if matches!(Label::of(word).last, Some(Sense::Remark | Sense::Caption)))
            && !group.nodes.get(1).is_some_and(|next| next.is(Mark::Comma));
        if is_aside && group.opening != '<' && !passage.claims.iter().any(Claim::describes_itself) {
            return Ok(Value::words(Label::default()));
        }
        self.enclosed(passage, (group.opening, group.closing))
    }

    pub(super) fn enclosed(
        &mut self,
        Passage { mut claims, words, is_wordless, first_word }: Passage<'a>,
        brackets: (char, char),
    ) -> Result<Value<'a>> {
        if let Some(doubt) = claims.iter().find_map(Claim::doubt_in_list) {
            return Ok(Value::doubted(doubt, claims.iter().any(Claim::has_data) || brackets.0 != '('));
        }
        if !is_wordless {
            if !claims.iter().any(Claim::has_data) {
                // Single numbers with an unknown word between them, as in [3, last, 5], are a list.
                if let Some(doubt) = words.doubt.filter(|_| claims.len() > 1 && brackets.0 != '(') {
                    return Ok(Value::doubted(doubt, true));
                }
                let mut letter = Label::doubting(Cause::Letter.at(first_word));
                letter.near_doubt = letter.near_doubt.filter(|_| brackets.0 == '<');
                let is_letter = brackets.0 != '(' && words.last == Some(Sense::Name);
                return Ok(Value::words(if is_letter { letter } else { words }));
            }
            // Words among the items of a list, as the z of [t³, t⁴, z], are no remark.
            let is_explained =
                |claim: &Claim| claim.lone().is_some() || claim.label().form.is_some() || !claim.is_run();
            if !claims.iter().all(is_explained) {
                let word = claims.iter().map(Claim::label).chain([words]).find_map(|label| label.doubt);
                return Ok(Value::doubted(word.unwrap_or(Cause::Letter.at(first_word)), true));
            }
            return Ok(Value::of(Content::Semigroup(self.conclude(claims, &words)?)));
        }
        let mut values: Vec<Value> = claims.drain(..).flat_map(|claim| claim.values).collect();
        if let Some(pairs) = pairs(&values).filter(|_| values.len() > 1 && brackets.0 != '<') {
            return Ok(Value::of(Content::List(pairs)));
        } else if values.len() > 1 {
            return runs_of_elements(values);
        }
        let mut value = values.pop().unwrap_or(Value::of(Content::List(List::default())));
        match (value.number(), &mut value.content) {
            (Some(number), _) if brackets == ('(', ')') => value.content = Content::Number(number),
            // ⟨{3, 5}⟩ has generators, and so has the list in [⟨3, 5⟩].
            (_, Content::List(list)) if list.brackets.is_none() || brackets.0 == '<' => {
                list.brackets = Some(brackets)
            }
            _ => {}
        }
        Ok(value)
    }
}

fn arithmetic<'a>(left: &Value, sign: char, (a, b): (i64, i64), text: &'a str) -> Result<Value<'a>> {
    let result = match sign {
        '+' => a.checked_add(b),
        '-' => a.checked_sub(b),
        '*' => a.checked_mul(b),
        '/' if a.checked_rem(b) == Some(0) => a.checked_div(b),
        '^' if b >= 0 && matches!(left.content, Content::Number(_)) => {
            return Ok(Value::of(Content::Power(a, b)));
        }
        '/' => return Ok(Value::doubted(Cause::Numeral.at(text), false)),
        _ => return Ok(Value::doubted(Cause::Sign.at(text), false)),
    };
    // A number too large to hold was cut to the largest, and nothing may be computed from that.
    let exact = result.filter(|_| a.unsigned_abs().max(b.unsigned_abs()) < i64::MAX as u64);
    Ok(Value::of(Content::Number(exact.ok_or(&limits::TEXT_NUMBER)?)))
}

/// Lists of two numbers each, as one list.
fn pairs(values: &[Value]) -> Option<List> {
    let mut pairs = List::default();
    pairs.is_paired = true;
    for value in values {
        let pair = value.list().filter(|pair| pair.numbers.len() == 2 && !pair.describes_itself())?;
        pairs.numbers.extend(&pair.numbers);
    }
    Some(pairs)
}

/// GAP displays a semigroup as runs of elements: `[ [ 0 ], [ 3 .. 4 ], [ 6, "->" ] ]`.
fn runs_of_elements(values: Vec<Value>) -> Result<Value> {
    let (mut elements, nested) = (List::default(), Value::doubted(Cause::Nested.at(""), true));
    for value in values {
        let Content::List(run) = value.content else { return Ok(nested) };
        if !run.opens_with('[') || !run.powers.is_empty() || elements.ending.is_some() {
            return Ok(nested);
        }
        run.numbers.iter().try_for_each(|&number| elements.push(number.into(), false))?;
        elements.ending = run.ending;
    }
    let is_display = elements.ending == Some(Mark::Arrow) && elements.numbers.is_sorted();
    Ok(if is_display { Value::of(Content::List(elements)) } else { nested })
}
