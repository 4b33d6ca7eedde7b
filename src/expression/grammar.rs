//! Precedence. The parser never goes back, so its time is linear. Operators wait in a list, so only brackets recurse:
//! a library's parser takes a large frame for each of `- - -` or `^ ^ ^`, and the module's stack is small.

use winnow::stream::{Stateful, Stream};

use super::node::{Call, Letter};
use super::phrase::Phrase;
use super::vocabulary::{Function, Sign, Test};
use super::{Kind, Node, Number, Operation, Token};
use crate::text::{Mistake, Parsed};

/// The tokens still to be read, and all of them.
type Input<'a> = Stateful<&'a [Token<'a>], &'a [Token<'a>]>;

/// From the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Binding {
    Iff,
    Implies,
    Also,
    Or,
    And,
    Not,
    Modulo,
    Comparison,
    Range,
    Sum,
    Product,
    Minus,
    Power,
    /// A number, a name, a call or a bracket.
    Operand,
}

const INDEXED_SEMIGROUP: &str = "{} is the semigroup here, and GAP counts its elements from s[1] = 0. Write S for the semigroup, and s[k] for its k-th positive element.";

/// Takes at least one token, with brackets no deeper than the limit.
pub(super) fn parse<'a>(tokens: &'a [Token]) -> Parsed<Phrase<'a>> {
    let is_s = |token: &&Token| token.text == "s";
    if let Some(entry) = tokens.iter().filter(is_s).find(|token| matches!(token.kind, Kind::Entry(_)))
        && tokens.iter().filter(is_s).any(|token| token.sign().is_some())
    {
        return Err(Mistake::at(&entry.span, INDEXED_SEMIGROUP));
    }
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
pub(super) fn unexpected(token: &Token) -> Mistake {
    let complaint = match token.sign() {
        Some(Sign::Close(_)) => "{} closes no bracket.",
        Some(Sign::Colon) => {
            "{} belongs after a variable and its range, as in all(k in 1..length: m[k] > 2)."
        }
        Some(Sign::Comma | Sign::Also) => {
            "a comma has no meaning here. Join conditions with “and”, and list values as in {3, 5}. Write numbers as 1000 or 3.5, and two sort keys as 1000g + m."
        }
        Some(Sign::If) => "{} goes first, as in “if plane then saturated”.",
        _ => "an operator is missing before {}, such as “and”, = or *.",
    };
    Mistake::at(&token.span, complaint)
}

fn whole<'a>(input: &mut Input<'a>) -> Parsed<Phrase<'a>> {
    let (start, is_conditional) = (position(input), skip(input, Sign::If));
    let phrase = operations(input)?;
    if is_conditional && phrase.operator != Some(Sign::Implies) {
        return Err(Mistake::at(&input.state[start].span, "{} needs a “then”."));
    }
    Ok(phrase)
}

fn operand<'a>(input: &mut Input<'a>) -> Parsed<Phrase<'a>> {
    let (all, start) = (input.state, position(input));
    let Some(token) = input.next_token() else {
        return Err(Mistake::at(&all[start - 1].span, "something must follow {}."));
    };
    let leaf = |node, is_truth| Ok(Phrase::new(all, start..start + 1, node, is_truth));
    match token.kind {
        Kind::Number(number) => leaf(Node::Constant(number), false),
        Kind::Name(_) | Kind::List(_) | Kind::Entry(_) => name(input, start),
        Kind::Variable(letter) => leaf(Node::Variable(letter), false),
        Kind::Sign(Sign::Truth(truth)) => leaf(Node::Constant(truth.into()), true),
        Kind::Sign(Sign::Semigroup) if next_sign(input) == Some(Sign::Open(']')) => {
            Err(Mistake::at(&token.span, INDEXED_SEMIGROUP))
        }
        Kind::Sign(Sign::Semigroup) => leaf(Node::whole(), false),
        Kind::Sign(Sign::Infinity)
            if start > 0
                && all[start - 1].sign() == Some(Sign::Range)
                && next_sign(input) == Some(Sign::Colon) =>
        {
            leaf(Node::Constant(Number::Undefined), false)
        }
        Kind::Sign(Sign::Infinity) => {
            Err(Mistake::at(&token.span, "{} can only end the range of a variable."))
        }
        Kind::Sign(Sign::Naturals) => {
            Phrase::generated(vec![leaf(Node::integer(1), false)?], start..start + 1)
        }
        Kind::Sign(Sign::Open(closing)) => bracket(input, closing, start),
        Kind::Sign(Sign::Function(function)) => call(input, function, start),
        _ => Err(Mistake::at(&token.span, "a number or a name is missing before {}.")),
    }
}

/// A name, with the semigroup that it is taken of and any index.
#[inline(never)]
fn name<'a>(input: &mut Input<'a>, start: usize) -> Parsed<Phrase<'a>> {
    let (all, kind) = (input.state, input.state[start].kind);
    let node = match kind {
        Kind::Name(invariant) => Node::Invariant(invariant),
        Kind::List(list) => Node::Call(Call::List(list), vec![Node::whole()]),
        Kind::Entry(entry) => Node::whole().call(Call::Entry(entry), enclosed(input, ']')?.number()?),
        _ => unreachable!("it is a name"),
    };
    let mut phrase = Phrase::of(all, start..position(input), node);
    if next_sign(input) == Some(Sign::Open(')')) {
        phrase = phrase.applied(enclosed(input, ')')?, position(input))?;
    }
    let before_index = usize::from(next_sign(input) == Some(Sign::Beside));
    if phrase.may_be_list() && input.get(before_index).and_then(Token::sign) == Some(Sign::Open(']')) {
        skip(input, Sign::Beside);
        phrase = phrase.indexed(enclosed(input, ']')?, position(input))?;
    }
    Ok(phrase)
}

/// What is in the bracket that opens next.
fn enclosed<'a>(input: &mut Input<'a>, closing: char) -> Parsed<Phrase<'a>> {
    let opening = position(input);
    input.next_token();
    let inner = whole(input)?;
    close(input, opening, closing).map(|()| inner)
}

fn separated<'a>(input: &mut Input<'a>) -> Parsed<Vec<Phrase<'a>>> {
    let mut items = vec![whole(input)?];
    while skip(input, Sign::Comma) {
        items.push(whole(input)?);
    }
    Ok(items)
}

#[inline(never)]
fn bracket<'a>(input: &mut Input<'a>, closing: char, start: usize) -> Parsed<Phrase<'a>> {
    if matches!(closing, ']' | '}') && skip(input, Sign::Close(closing)) {
        return Ok(Phrase::of(input.state, start..start + 2, Node::Call(Call::Listed(true), Vec::new())));
    } else if closing == '}'
        && let Some((letter, set, body)) = binder(input)?
    {
        close(input, start, closing)?;
        return Phrase::quantified(None, letter, set, body, start..position(input));
    }
    let mut items = separated(input)?;
    // An interval may be half open.
    let is_half_open =
        |own| items.len() == 2 && "])".contains(closing) && next_sign(input) == Some(Sign::Close(own));
    close(input, start, "])".chars().find(|&own| is_half_open(own)).unwrap_or(closing))?;
    let tokens = start..position(input);
    match items.len() {
        _ if closing == '⟩' => Phrase::generated(items, tokens),
        1 => items.remove(0).bracketed(closing, tokens),
        _ => Phrase::listed(items, closing, tokens),
    }
}

/// `k in 1..length: m[k] > 2`, if that comes next.
fn binder<'a>(input: &mut Input<'a>) -> Parsed<Option<(Letter, Phrase<'a>, Phrase<'a>)>> {
    let [Token { kind: Kind::Variable(letter), .. }, next, ..] = input.input else { return Ok(None) };
    let mut depth = 0;
    let own_end = input.iter().filter_map(Token::sign).find(|sign| {
        depth += i32::from(matches!(sign, Sign::Open(_))) - i32::from(matches!(sign, Sign::Close(_)));
        depth < 0 || depth == 0 && *sign == Sign::Colon
    });
    if next.sign() != Some(Sign::Test(Test::In, true)) || own_end != Some(Sign::Colon) {
        return Ok(None);
    }
    input.next_slice(2);
    let set = whole(input)?;
    if !skip(input, Sign::Colon) {
        return Err(unexpected(&input[0]));
    }
    Ok(Some((*letter, set, whole(input)?)))
}

fn close(input: &mut Input, opening: usize, closing: char) -> Parsed<()> {
    match input.next_token() {
        Some(token) if token.sign() == Some(Sign::Close(closing)) => Ok(()),
        Some(token) if !matches!(token.sign(), Some(Sign::Close(_))) => Err(unexpected(&token)),
        _ => Err(Mistake::at(&input.state[opening].span, "the bracket {} is never closed.")),
    }
}

#[inline(never)]
fn call<'a>(input: &mut Input<'a>, function: Function, start: usize) -> Parsed<Phrase<'a>> {
    if !skip(input, Sign::Open(')')) {
        return Err(Mistake::at(&input.state[start].span, "{} needs round brackets after it."));
    }
    if let Some((letter, set, body)) = binder(input)? {
        close(input, start + 1, ')')?;
        return Phrase::quantified(Some(function), letter, set, body, start..position(input));
    }
    let arguments = separated(input)?;
    close(input, start + 1, ')')?;
    Phrase::call(function, arguments, start..position(input))
}

/// An operator that lacks its right operand, with its left one unless it is a prefix.
type Waiting<'a> = (Binding, Option<Phrase<'a>>);

fn operations<'a>(input: &mut Input<'a>) -> Parsed<Phrase<'a>> {
    let mut waiting = Vec::new();
    loop {
        while let Some(binding) = next_sign(input).and_then(prefix) {
            waiting.push((binding, None));
            input.next_token();
        }
        let mut phrase = operand(input)?;
        while let Some(binding) = postfix(input) {
            phrase = complete(&mut waiting, phrase, Some(binding))?.followed_up_to(position(input))?;
        }
        let Some(binding) = next_sign(input).and_then(infix) else {
            return complete(&mut waiting, phrase, None);
        };
        let left = complete(&mut waiting, phrase, Some(binding))?;
        waiting.push((binding, Some(left)));
        input.next_token();
    }
}

/// Gives `phrase` to the waiting operators that hold it more tightly than the `next` one does.
fn complete<'a>(
    waiting: &mut Vec<Waiting<'a>>,
    mut phrase: Phrase<'a>,
    next: Option<Binding>,
) -> Parsed<Phrase<'a>> {
    let is_from_right = matches!(next, Some(Binding::Implies | Binding::Power));
    let is_due = |&mut (own, _): &mut Waiting| Some(own) > next || Some(own) == next && !is_from_right;
    while let Some((_, left)) = waiting.pop_if(is_due) {
        phrase = match left {
            Some(left) => left.joined(phrase)?,
            None => phrase.prefixed()?,
        };
    }
    Ok(phrase)
}

fn prefix(sign: Sign) -> Option<Binding> {
    match sign {
        Sign::Not => Some(Binding::Not),
        Sign::Arithmetic(Operation::Add | Operation::Subtract) => Some(Binding::Minus),
        _ => None,
    }
}

/// Takes a postfix operator, if one comes next.
fn postfix(input: &mut Input) -> Option<Binding> {
    let is_property = |token: &Token| matches!(token.kind, Kind::Name(name) if name.is_property());
    let (binding, tokens) = match input.input {
        [Token { kind: Kind::Raised(_), .. }, ..] => (Binding::Power, 1),
        [Token { kind: Kind::Sign(Sign::Trait(..)), .. }, ..] => (Binding::Comparison, 1),
        // S/2 is symmetric
        [property, ..] if is_property(property) => (Binding::Comparison, 1),
        [not, property, ..] if not.sign() == Some(Sign::Not) && is_property(property) => {
            (Binding::Comparison, 2)
        }
        _ => return None,
    };
    input.next_slice(tokens);
    Some(binding)
}

pub(super) fn infix(sign: Sign) -> Option<Binding> {
    Some(match sign {
        Sign::Iff => Binding::Iff,
        Sign::Implies => Binding::Implies,
        Sign::Also => Binding::Also,
        Sign::Or => Binding::Or,
        Sign::And => Binding::And,
        Sign::Modulo => Binding::Modulo,
        Sign::Compare(_) | Sign::Congruent(_) | Sign::Test(..) => Binding::Comparison,
        Sign::Range => Binding::Range,
        Sign::Arithmetic(Operation::Add | Operation::Subtract) | Sign::Difference => Binding::Sum,
        Sign::Arithmetic(Operation::Power) => Binding::Power,
        Sign::Arithmetic(_) | Sign::Beside | Sign::Intersection => Binding::Product,
        _ => return None,
    })
}
