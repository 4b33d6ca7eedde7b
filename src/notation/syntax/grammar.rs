//! The parser. Once a bracket opens it never goes back, so its time is linear.

use winnow::Stateful;
use winnow::combinator::{Infix, expression, opt, preceded};
use winnow::prelude::*;

use super::{ACCENT, BREAK, Call, Group, Mark, Node, Operation, idioms, is_naturals};
use crate::notation::unreadable;
use crate::text::scan::{self, is_digit};
use crate::text::{Mistake, NEVER_CLOSED, NEVER_OPENED, Parsed};
use crate::{Result, limits};

const OPENINGS: [char; 4] = ['(', '[', '{', '<'];
const CLOSINGS: [char; 4] = [')', ']', '}', '>'];

const WORDS_PER_PART: usize = 10;

#[derive(Debug)]
struct Progress {
    depth: u32,
    nodes: usize,
    words: usize,
    /// How much of the text follows its last `>`.
    after_last_angle: usize,
}

type Input<'a> = Stateful<&'a str, Progress>;

pub(in crate::notation) fn parse(text: &str) -> Result<Vec<Node<'_>>> {
    let after_last_angle = text.len() - text.rfind('>').unwrap_or(0);
    let mut input =
        Stateful { input: text, state: Progress { depth: 0, nodes: 0, words: 0, after_last_angle } };
    match nodes(&mut input, ' ') {
        Ok(nodes) if input.is_empty() => Ok(nodes),
        Ok(_) | Err(Mistake::NoMatch) => Err(unreadable(NEVER_OPENED)),
        Err(mistake) => Err(mistake.in_text(text)),
    }
}

/// Everything up to a closing bracket or the end.
fn nodes<'a>(input: &mut Input<'a>, opening: char) -> Parsed<Vec<Node<'a>>> {
    let mut found = Vec::new();
    loop {
        input.input = input.input.trim_start_matches(' ');
        let Some(symbol) = input.chars().next() else { return Ok(found) };
        let is_relation = is_relation(input, found.last(), opening);
        if CLOSINGS.contains(&symbol) && !is_relation {
            return Ok(found);
        }
        if let Some((word, list)) = word_before_list(input.input).filter(|_| opening == ' ') {
            found.push(Node::Word(word));
            input.input = list;
        }
        let start = input.input;
        let node = if is_relation { None } else { opt(formula).parse_next(input)? };
        match (node.map_or_else(|| mark(input), Ok)?, found.last()) {
            (Node::Call(call), Some(Node::Word(_))) if ends_phrase(&call, start, input) => {
                let is_touched = input.starts_with('(');
                let group = Group { opening: '(', closing: ')', is_touched, nodes: call.arguments };
                found.extend([Node::Word(call.name), Node::Group(Box::new(group))]);
            }
            (node, _) => found.push(node),
        }
        count(input)?;
    }
}

/// Parts a word from a list that has no brackets, where the first number would join it: `gaps1, 2` and `ℕ ∖ 1, 2`.
fn word_before_list(text: &str) -> Option<(&str, &str)> {
    let (word, rest) = text.split_at(word_length(text));
    if is_naturals(word) {
        let list = rest.trim_start().strip_prefix(['∖', '-'])?.trim_start();
        return list.trim_start_matches('(').starts_with(is_digit).then_some((word, list));
    }
    let (letters, list) = text.split_at(word.find(|symbol: char| !symbol.is_alphabetic())?);
    let is_name = rest.trim_start().starts_with(['=', '(', ')']) || rest.trim_start().starts_with(":=");
    let after = rest.trim_start_matches([',', ';', ':', ' ', '\n', '.']);
    let goes_on = after.is_empty() || after.starts_with(is_digit);
    ((letters.len() > 1 || letters == "N") && list.starts_with(is_digit) && !is_name && goes_on)
        .then_some((letters, list))
}

/// Whether what looks like a call is the last word of a phrase and its list, as in “Arf sequence (2, 3)”.
fn ends_phrase(call: &Call, text: &str, after: &str) -> bool {
    let is_prose = || text[call.name.len()..].starts_with(' ') || call.name.chars().all(char::is_lowercase);
    let is_left_side = after.trim_start().starts_with(['=', ':']);
    call.receiver.is_none() && call.name.len() > 1 && is_prose() && !is_left_side
}

/// Each number of a list may have a comma and a line's end after it.
fn count(input: &mut Input) -> Parsed<()> {
    input.state.nodes += 1;
    Ok(limits::TEXT_NUMBERS.check(input.state.nodes / 3).map(drop)?)
}

/// Whether a `<` or `>` that comes next compares, and so is no bracket.
fn is_relation(input: &Input, previous: Option<&Node>, opening: char) -> bool {
    match (input.as_bytes(), previous) {
        ([b'<', b'=', ..], _) => true,
        ([b'<', ..], Some(Node::Number(_))) => input.len() < input.state.after_last_angle,
        ([b'<', b' ', ..], Some(Node::Word(name))) => {
            name.len() == 1 && input.len() < input.state.after_last_angle
        }
        ([b'>', ..], Some(Node::Word(_))) => opening != '<',
        _ => false,
    }
}

fn mark<'a>(input: &mut Input<'a>) -> Parsed<Node<'a>> {
    let mut rest = input.input;
    let mark = match scan::sign(&mut rest, &[":=", "=:", "..", ".. .", ". . ."]) {
        "," => Mark::Comma,
        ";" => Mark::Semicolon,
        "\n" => Mark::Line,
        "→" => Mark::Arrow,
        "=" | ":=" | "=:" => Mark::Equals,
        ":" => Mark::Colon,
        "…" | ".. ." | ". . ." => Mark::Dots,
        ".." => Mark::Range,
        "." | "?" => Mark::Stop,
        _ => {
            let first = input.chars().next().map_or(0, char::len_utf8);
            let length = first + usize::from(input[first..].starts_with('='));
            let sign = scan::take(&mut input.input, length);
            return Ok(if sign.starts_with(BREAK) { Node::Mark(Mark::Break) } else { Node::Sign(sign) });
        }
    };
    input.input = if mark == Mark::Dots { rest.trim_start_matches(['.', '…']) } else { rest };
    Ok(Node::Mark(mark))
}

fn formula<'a>(input: &mut Input<'a>) -> Parsed<Node<'a>> {
    let (mut node, text) = expression(operand).infix(operator).with_taken().parse_next(input)?;
    if let Node::Operation(operation) = &mut node {
        operation.text = text;
    }
    Ok(node)
}

fn operator<'a>(input: &mut Input<'a>) -> Parsed<Infix<Input<'a>, Node<'a>, Mistake>> {
    macro_rules! joining {
        ($sign:literal, $power:literal) => {
            Infix::Left($power, |input, left, right| count(input).map(|()| join(left, $sign, right)))
        };
    }
    let space = scan::space(&mut input.input);
    let sign = scan::sign(&mut input.input, &[]);
    // In `3 -5` the sign belongs to the number, and at the start of a line it may be anything.
    let is_minus = space.is_empty() || (input.starts_with(' ') && !space.contains('\n'));
    scan::space(&mut input.input);
    if !input.starts_with(|first| starts_word(first) || is_digit(first) || OPENINGS.contains(&first)) {
        return Err(Mistake::NoMatch);
    }
    Ok(match sign {
        "+" => joining!('+', 1),
        "-" if is_minus => joining!('-', 1),
        "∪" => joining!('∪', 1),
        "∖" => joining!('∖', 1),
        "∩" => joining!('∩', 3),
        "*" => joining!('*', 3),
        "/" => joining!('/', 3),
        "^" => joining!('^', 5),
        "_" => joining!('_', 5),
        _ => return Err(Mistake::NoMatch),
    })
}

fn join<'a>(left: Node<'a>, sign: char, right: Node<'a>) -> Node<'a> {
    let mut operation = match left {
        Node::Operation(operation) => operation,
        first => Box::new(Operation { text: "", first, rest: Vec::new() }),
    };
    operation.rest.push((sign, right));
    Node::Operation(operation)
}

fn operand<'a>(input: &mut Input<'a>) -> Parsed<Node<'a>> {
    if let Some(idiom) = idioms::idiom(&mut input.input) {
        return Ok(Node::Idiom(Box::new(idiom)));
    }
    match input.chars().next() {
        Some(first) if OPENINGS.contains(&first) => Ok(Node::Group(Box::new(group(input)?))),
        Some(first) if starts_word(first) => word_or_call(input),
        // A private name, or one of Julia's macros.
        Some('_' | '@') if input[1..].starts_with(char::is_alphabetic) => {
            input.input = &input.input[1..];
            word_or_call(input)
        }
        _ => multiple(input),
    }
}

/// A number, and what it multiplies without a sign: `4ℕ`, `2g`, `5⟨2, 3⟩`.
fn multiple<'a>(input: &mut Input<'a>) -> Parsed<Node<'a>> {
    let number = number(input)?;
    let next = input.input.trim_start_matches(' ');
    let is_spaced_naturals = is_naturals(&next[..word_length(next)]) && next.starts_with('N');
    if !is_spaced_naturals && !input.starts_with(|first: char| first.is_alphabetic() || "(<".contains(first))
        || is_relation(input, Some(&number), ' ')
    {
        return Ok(number);
    }
    input.input = next;
    // A power binds before the product does: 2t^3 is 2 * t^3.
    let factor = nested(input, |input| {
        expression(operand).current_precedence_level(5).infix(operator).parse_next(input)
    })?;
    Ok(join(number, '*', factor))
}

/// Digits with any points among them, and a minus or a point before them.
fn number<'a>(input: &mut Input<'a>) -> Parsed<Node<'a>> {
    let signed = input
        .strip_prefix('-')
        .map(|rest| &rest[rest.bytes().take(9).take_while(|&byte| byte == b' ').count()..]);
    let mut rest = signed.filter(|rest| rest.starts_with(is_digit)).unwrap_or(input.input);
    while !scan::number(&mut rest).is_empty() {}
    let length = input.len() - rest.len();
    Ok(match scan::take(&mut input.input, length) {
        "" => return Err(Mistake::NoMatch),
        text if text.contains(['-', '.']) || scan::has_leading_zero(text) => Node::Numeral(text),
        text => Node::Number(text.parse().unwrap_or(i64::MAX)),
    })
}

fn starts_word(first: char) -> bool {
    first.is_alphabetic() || first == '\\' || first == ACCENT
}

/// A word takes in digits, subscripts and primes, and the hyphen of “pseudo-Frobenius” but not that of `c-m`.
fn word_length(text: &str) -> usize {
    let continues = |&(at, symbol): &(usize, char)| {
        let next_is = |holds: fn(char) -> bool| text[at + symbol.len_utf8()..].starts_with(holds);
        match symbol {
            _ if at == 0 => starts_word(symbol),
            '_' => next_is(char::is_alphanumeric),
            '-' => {
                text[..at].chars().rev().take(2).filter(|last| last.is_alphabetic()).count() == 2
                    && next_is(char::is_alphabetic)
            }
            '\'' => true,
            _ => symbol.is_alphanumeric() || text[..at].ends_with(ACCENT) && starts_word(symbol),
        }
    };
    text.char_indices().find(|place| !continues(place)).map_or(text.len(), |(at, _)| at)
}

fn word<'a>(input: &mut Input<'a>) -> Parsed<&'a str> {
    let length = word_length(input);
    let word = scan::take(&mut input.input, length);
    if word.is_empty() { Err(Mistake::NoMatch) } else { Ok(word) }
}

fn word_or_call<'a>(input: &mut Input<'a>) -> Parsed<Node<'a>> {
    let name = word(input)?;
    input.state.words += 1;
    limits::TEXT_PARTS.check(input.state.words / WORDS_PER_PART)?;
    call(input, name, None)
}

/// The arguments of `name`, if it has any, and the methods called on the result.
fn call<'a>(input: &mut Input<'a>, name: &'a str, receiver: Option<Node<'a>>) -> Parsed<Node<'a>> {
    // Mathematica calls with square brackets.
    let has_arguments =
        input.trim_start_matches(' ').starts_with('(') || name.len() > 2 && input.starts_with("[{");
    let arguments = if has_arguments { group(input)?.nodes } else { Vec::new() };
    let node = match receiver {
        None if !has_arguments => Node::Word(name),
        _ => Node::Call(Box::new(Call { name, receiver, arguments })),
    };
    match opt(preceded('.', word)).parse_next(input)? {
        Some(method) => nested(input, |input| call(input, method, Some(node))),
        None => Ok(node),
    }
}

fn group<'a>(input: &mut Input<'a>) -> Parsed<Group<'a>> {
    scan::space(&mut input.input);
    let opening = scan::character(&mut input.input).ok_or(Mistake::NoMatch)?;
    let nodes = nested(input, |input| nodes(input, opening))?;
    let closing = scan::character(&mut input.input).ok_or_else(|| Mistake::of(NEVER_CLOSED))?;
    Ok(Group { opening, closing, is_touched: input.starts_with('('), nodes })
}

fn nested<'a, T>(input: &mut Input<'a>, inner: impl FnOnce(&mut Input<'a>) -> Parsed<T>) -> Parsed<T> {
    input.state.depth = limits::TEXT_DEPTH.check(input.state.depth + 1)?;
    let parsed = inner(input);
    input.state.depth -= 1;
    parsed
}
