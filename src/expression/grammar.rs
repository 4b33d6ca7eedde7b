//! Precedence, by winnow's Pratt parser. It never goes back, so its time is linear.

use winnow::combinator::{Infix, Postfix, Prefix, expression};
use winnow::prelude::*;
use winnow::stream::{Stateful, Stream};

use super::mistake::{Failure, Parsed, mistake};
use super::node::Node;
use super::number::Operation;
use super::phrase::Phrase;
use super::tokens::{Kind, Token};
use super::vocabulary::{Function, Sign};

/// The tokens still to be read, and all of them.
type Input<'a> = Stateful<&'a [Token], &'a [Token]>;

/// From the loosest to the tightest. The parser needs room between them.
#[derive(Clone, Copy)]
enum Binding {
    Iff = 2,
    Implies = 4,
    Or = 6,
    And = 8,
    Not = 10,
    Modulo = 12,
    Comparison = 14,
    Sum = 16,
    Product = 18,
    Minus = 20,
    Power = 22,
}

/// Takes at least one token, with brackets no deeper than the limit.
pub(super) fn parse(tokens: &[Token]) -> Parsed<Phrase<'_>> {
    let input = &mut Input { input: tokens, state: tokens };
    let phrase = whole(input)?;
    input.first().map_or(Ok(phrase), |token| Err(unexpected(token)))
}

fn position(input: &Input) -> usize {
    input.state.len() - input.len()
}

fn next_sign(input: &Input) -> Option<Sign> {
    input.first().and_then(Token::sign)
}

fn skip(input: &mut Input, sign: Sign) -> bool {
    next_sign(input) == Some(sign) && input.next_token().is_some()
}

/// For a token that follows a complete operand, and is no operator.
fn unexpected(token: &Token) -> Failure {
    let complaint = match token.sign() {
        Some(Sign::Close(_)) => "{} closes no bracket.",
        Some(Sign::Comma) => {
            "a comma has no meaning here. Join conditions with “and”, and sort keys as 1000g + m. Write numbers as 1000 or 3.5."
        }
        Some(Sign::If) => "{} goes first, as in “if plane then saturated”.",
        _ => "an operator is missing before {}, such as “and”, = or *.",
    };
    mistake(&token.span, complaint)
}

fn whole<'a>(input: &mut Input<'a>) -> Parsed<Phrase<'a>> {
    let (start, is_conditional) = (position(input), skip(input, Sign::If));
    let phrase = expression(operand).prefix(prefix).postfix(postfix).infix(infix).parse_next(input)?;
    if is_conditional && phrase.operator != Some(Sign::Implies) {
        return Err(mistake(&input.state[start].span, "{} needs a “then”."));
    }
    Ok(phrase)
}

fn operand<'a>(input: &mut Input<'a>) -> Parsed<Phrase<'a>> {
    let (all, start) = (input.state, position(input));
    let Some(token) = input.next_token() else {
        return Err(mistake(&all[start - 1].span, "something must follow {}."));
    };
    let leaf = |node, is_truth| Ok(Phrase::new(all, start..start + 1, node, is_truth));
    match token.kind {
        Kind::Number(number) => leaf(Node::Constant(number), false),
        Kind::Name(invariant) => leaf(Node::Invariant(invariant), invariant.is_property()),
        Kind::Sign(Sign::Truth(truth)) => leaf(Node::Constant(truth.into()), true),
        Kind::Sign(Sign::Not | Sign::Arithmetic(Operation::Add | Operation::Subtract)) => Err(Failure(None)),
        Kind::Sign(Sign::Open(closing)) => {
            let inner = whole(input)?;
            close(input, start, closing)?;
            inner.bracketed(closing, start..position(input))
        }
        Kind::Sign(Sign::Function(function)) => call(input, function, start),
        Kind::Sign(Sign::Semigroup) => Err(mistake(&token.span, "{} can only follow “in”, as in 14 in S.")),
        _ => Err(mistake(&token.span, "a number or a name is missing before {}.")),
    }
}

fn close(input: &mut Input, opening: usize, closing: char) -> Parsed<()> {
    match input.next_token() {
        Some(token) if token.sign() == Some(Sign::Close(closing)) => Ok(()),
        Some(token) if !matches!(token.sign(), Some(Sign::Close(_))) => Err(unexpected(&token)),
        _ => Err(mistake(&input.state[opening].span, "the bracket {} is never closed.")),
    }
}

fn call<'a>(input: &mut Input<'a>, function: Function, start: usize) -> Parsed<Phrase<'a>> {
    if !skip(input, Sign::Open(')')) {
        return Err(mistake(&input.state[start].span, "{} needs round brackets after it."));
    }
    let mut arguments = vec![whole(input)?];
    while skip(input, Sign::Comma) {
        arguments.push(whole(input)?);
    }
    close(input, start + 1, ')')?;
    Phrase::call(function, arguments, start..position(input))
}

fn prefix<'a>(input: &mut Input<'a>) -> Parsed<Prefix<Input<'a>, Phrase<'a>, Failure>> {
    let binding = if next_sign(input) == Some(Sign::Not) { Binding::Not } else { Binding::Minus };
    input.next_token();
    Ok(Prefix(binding as i64, |_, operand| operand.prefixed()))
}

fn postfix<'a>(input: &mut Input<'a>) -> Parsed<Postfix<Input<'a>, Phrase<'a>, Failure>> {
    let token = input.next_token().ok_or(Failure(None))?;
    let binding = match token.kind {
        Kind::Raised(_) => Binding::Power,
        Kind::Sign(Sign::In(_)) if !skip(input, Sign::Semigroup) => {
            return Err(mistake(
                &token.span,
                "{} must be followed by S, as in 14 in S. Write a range as 3 <= genus <= 9.",
            ));
        }
        Kind::Sign(Sign::In(_) | Sign::Parity(_)) => Binding::Comparison,
        _ => return Err(Failure(None)),
    };
    Ok(Postfix(binding as i64, |input, operand| operand.followed_up_to(position(input))))
}

fn infix<'a>(input: &mut Input<'a>) -> Parsed<Infix<Input<'a>, Phrase<'a>, Failure>> {
    let binding = match input.next_token().as_ref().and_then(Token::sign) {
        Some(Sign::Iff) => Binding::Iff,
        Some(Sign::Implies) => Binding::Implies,
        Some(Sign::Or) => Binding::Or,
        Some(Sign::And) => Binding::And,
        Some(Sign::Modulo) => Binding::Modulo,
        Some(Sign::Compare(_) | Sign::Congruent(_)) => Binding::Comparison,
        Some(Sign::Arithmetic(Operation::Add | Operation::Subtract)) => Binding::Sum,
        Some(Sign::Arithmetic(Operation::Power)) => Binding::Power,
        Some(Sign::Arithmetic(_) | Sign::Beside) => Binding::Product,
        _ => return Err(Failure(None)),
    };
    let side = if matches!(binding, Binding::Implies | Binding::Power) { Infix::Right } else { Infix::Left };
    Ok(side(binding as i64, |_, left: Phrase, right| left.joined(right)))
}
