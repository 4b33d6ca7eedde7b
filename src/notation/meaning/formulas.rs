//! Chains of operators, and arithmetic on numbers.

use super::Reader;
use super::doubt::Cause;
use super::forms::Form;
use super::label::Label;
use super::list::natural;
use super::set_operators::is_naturals;
use super::sets::Set;
use super::value::{Content, Value};
use crate::error::Result;
use crate::limits;
use crate::notation::syntax::{Node, Operation};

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
            let doubt = value
                .label
                .doubt
                .or(right.label.doubt)
                .filter(|doubt| doubt.cause != Cause::Letter || holds_data);
            let variable = match operation.first {
                Node::Word(name) if place == 0 && name.chars().count() == 1 && name != "N" => {
                    name.chars().next()
                }
                _ => None,
            };
            value = match (&value.content, sign, right.number()) {
                (Content::Words, '^', Some(exponent)) if variable.is_some() => {
                    Value::of(Content::Monomial(variable.unwrap_or('t'), exponent))
                }
                (Content::Monomial(..), ..) => Value::doubted(Cause::Polynomial.at(text), true),
                _ if is_naturals(&value)
                    && "∖-".contains(*sign)
                    && !right.is_data()
                    && right.number().is_none() =>
                {
                    Value::words(Label::saying(Form::Gaps))
                }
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
        match value.content {
            Content::Number(..0) if !operation.text.is_empty() => {
                Ok(Value::doubted(Cause::Negative.at(text), false))
            }
            _ => Ok(value),
        }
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
        let view =
            value.label.form.is_some() || value.label.other.is_some() || value.label.invariant.is_some();
        Ok(match value.content {
            Content::Words if value.label.doubt.is_none() => Value::doubted(Cause::Letter.at(whole), false),
            Content::Semigroup(_) if view || value.label.doubt.is_some() => {
                Value::doubted(value.label.doubt.unwrap_or(Cause::Change.at(whole)), true)
            }
            _ => value,
        })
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
