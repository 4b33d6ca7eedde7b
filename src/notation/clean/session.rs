//! Removes the prompts, comments and chatter of GAP, Macaulay2, Sage, Python and Julia.
//!
//! An input and its output become the two sides of an equation, with [`ANSWER`] as its sign: `gap> Gaps(s);` and
//! `[ 1, 2, 4 ]` on the next line give `Gaps(s) = [ 1, 2, 4 ]`. They do so without the prompt too.

use super::{ANSWER, Clean, NEARBY, after};
use crate::error::Result;
use crate::notation::syntax::BREAK;
use crate::notation::unreadable;
use crate::text::scan::is_digit;

const PROMPTS: &[&str] = &["gap>", "brk>", "sage:", ">>>", "julia>", "In [#]:", "In[#]:=", MACAULAY_PROMPT];
const MACAULAY_PROMPT: &str = "i# :";
const CONTINUATIONS: &[&str] = &["> ", "....:", "...:"];
const OUTPUTS: &[&str] = &["o# =", "Out[#]:", "Out[#]="];
/// Lines that load a package, or give the type of an output.
const CHATTER: &[&str] =
    &["o# :", "import ", "using ", "needsPackage", "loadPackage ", "load(", "#-element "];
/// GAP's words for a semigroup that it does not spell out.
const SUMMARIES: &[&str] = &["<numerical semigroup with", "<numerical semigroup>"];

pub(super) fn without_session(text: &str) -> Result<Clean> {
    let (code, comments) = without_comments(text);
    if code.trim().is_empty() {
        let inside = if text.contains("/*") { text.replace("/*", "").replace("*/", "") } else { comments };
        return Ok(Clean { text: inside, comments: String::new() });
    }
    let code = without_spans(&code, "loadpackage(", ')');
    let shown = SUMMARIES.iter().fold(code.clone(), |rest, opening| without_spans(&rest, opening, '>'));
    if shown != code && !shown.contains(is_digit) {
        return Err(unreadable(
            "GAP’s summary does not say which semigroup it is. Paste its MinimalGenerators.",
        ));
    }
    Ok(Clean { text: with_answers_joined(&as_equations(&shown)), comments })
}

fn as_equations(text: &str) -> String {
    let mut equations = String::with_capacity(text.len());
    // The latest prompt, whether its output has begun, and the brackets left open since.
    let (mut prompt, mut has_output, mut open) = (None, false, 0);
    let mut is_in_angles = false;
    for line in with_prompts_first(text).lines().map(str::trim_start) {
        let starts = |patterns: &[&'static str]| {
            patterns.iter().find_map(|pattern| Some((*pattern, after(pattern, line)?.trim())))
        };
        let input = starts(PROMPTS);
        let continued = starts(CONTINUATIONS).filter(|_| prompt.is_some());
        let output = starts(OUTPUTS);
        // Mail quotes a line with the sign that could also close a bracket.
        let line = line.strip_prefix("> ").filter(|_| !is_in_angles).unwrap_or(line);
        let rest = input.or(continued).or(output).map_or_else(|| without_bullet(line), |(_, rest)| rest);
        is_in_angles = rest.rfind(['<', '>']).map_or(is_in_angles, |at| rest[at..].starts_with('<'));
        if input.is_some() {
            equations.push(BREAK);
            (prompt, has_output, open) =
                (input.map(|(prompt, _)| prompt), is_chatter(rest) || rest.is_empty(), 0);
        }
        let starts_output =
            prompt.is_some() && input.or(continued).is_none() && open == 0 && !equations.ends_with(",\n");
        // Macaulay2 draws its other results over several lines.
        let is_drawn =
            prompt == Some(MACAULAY_PROMPT) && starts_output && !(output.is_some() && starts_plainly(rest));
        if rest.is_empty() || is_chatter(rest) || is_drawn {
            continue;
        }
        if starts_output
            && !has_output
            && rest == "false"
            && let Some(start) = equations.rfind(BREAK)
            && equations[start..].contains('=')
            && !equations[start..].contains(":=")
        {
            // An equation that is false says nothing.
            equations.truncate(start + BREAK.len_utf8());
            has_output = true;
            continue;
        }
        if starts_output && !std::mem::replace(&mut has_output, true) && !equations.ends_with(";;\n") {
            push_answer_sign(&mut equations);
        }
        open = left_open(open, rest);
        match input {
            Some((MACAULAY_PROMPT, _)) => equations += &as_calls(rest),
            _ => equations += rest.trim_end(),
        }
        equations.push('\n');
    }
    equations
}

/// Where the prompts are missing, a list, a number or a polynomial after `name;` or `call(…);` is still its output.
fn with_answers_joined(text: &str) -> String {
    let mut joined = String::with_capacity(text.len());
    let (mut is_call, mut is_name, mut is_formula, mut depth) = (false, false, false, 0_usize);
    for piece in text.split_inclusive(';') {
        let output = piece.trim_start();
        let is_number = output.starts_with(is_digit);
        let mut term = output.trim_start_matches('-').chars().skip(1);
        let is_term = is_number || term.next().is_some_and(|next| next.is_ascii_digit() || next == '^');
        // In `gaps1; 2; 4` the semicolon parts two numbers.
        let is_below =
            piece.starts_with('\n') && output.lines().next().is_some_and(|line| !line.contains(['=', ';']));
        if output.starts_with(['[', '{']) && (is_call || is_name)
            || is_number && is_call
            || is_term && is_below && (is_call || is_name || is_formula)
        {
            push_answer_sign(&mut joined);
            joined += output;
        } else {
            joined += piece;
        }
        depth = left_open(depth, piece);
        let input = piece.rsplit(['\n', BREAK]).next().unwrap_or("").trim_end_matches(';').trim();
        let is_input = depth == 0 && input.starts_with(char::is_alphabetic);
        is_name = is_input && input.chars().all(|symbol| symbol.is_alphanumeric() || "_[]".contains(symbol));
        is_formula =
            is_input && !input.contains(|symbol: char| symbol.is_ascii_digit() || " =".contains(symbol));
        is_call = is_input && input.ends_with(')') && !input.contains('^');
    }
    joined
}

/// How many brackets are open after `text`, if `open` were before it.
fn left_open(open: usize, text: &str) -> usize {
    (open + text.matches(['(', '[', '{']).count()).saturating_sub(text.matches([')', ']', '}']).count())
}

/// Ends the input before an output. An index in it, as in `L[2];`, only makes another name.
fn push_answer_sign(text: &mut String) {
    text.truncate(text.trim_end_matches([';', ' ', '\n']).len());
    let input = text.split_off(text.rfind(['\n', ';', BREAK, ANSWER]).unwrap_or(0));
    let mut pieces = input.split('[');
    text.extend(pieces.next());
    for piece in pieces {
        match after("#]", piece).filter(|_| text.ends_with(char::is_alphanumeric)) {
            Some(rest) => text.extend(["_", &piece[..piece.len() - rest.len() - 1], rest]),
            None => text.extend(["[", piece]),
        }
    }
    text.extend([' ', ANSWER, ' ']);
}

fn is_chatter(line: &str) -> bool {
    CHATTER.iter().any(|pattern| after(pattern, line).is_some())
        || (line.starts_with("from ") && line.contains(" import "))
}

/// Whether an output is a list or a number.
fn starts_plainly(output: &str) -> bool {
    output.starts_with(['{', '(']) || output.parse::<i64>().is_ok()
}

/// A box of one line joins the lines of a session, and its prompts still part them.
fn with_prompts_first(text: &str) -> String {
    let lower = text.to_ascii_lowercase();
    let starts = lower.match_indices("gap>").chain(lower.match_indices("sage:")).map(|(at, _)| at);
    let mut starts: Vec<usize> = starts.filter(|&at| !text[..at].ends_with(char::is_alphabetic)).collect();
    starts.sort_unstable();
    let ends = starts.iter().copied().chain([text.len()]);
    [0].iter().chain(&starts).zip(ends).map(|(&start, end)| &text[start..end]).collect::<Vec<_>>().join("\n")
}

/// Drops the mark of an item in a list. Before a number it could be a sign, or a number itself.
fn without_bullet(line: &str) -> &str {
    let lettered =
        line.strip_prefix(|letter: char| letter.is_ascii_lowercase()).and_then(|rest| after(") ", rest));
    let item = ["• ", "- ", "* ", "#. "].iter().find_map(|bullet| after(bullet, line)).or(lettered);
    item.filter(|item| !item.trim_start().starts_with(|first: char| first.is_ascii_digit() || first == '.'))
        .unwrap_or(line)
}

/// Macaulay2 calls without brackets, and takes a semigroup as its generators: `gaps L` is `gaps(generators(L))`.
fn as_calls(input: &str) -> String {
    let input = without_options(input).replace('|', "∪");
    let (name, mut rest) = input.split_at(input.find('=').map_or(0, |equals| equals + 1));
    rest = rest.trim_end().trim_end_matches(';');
    let mut functions = Vec::new();
    loop {
        rest = rest.trim_start();
        let (function, argument) = rest.split_at(rest.bytes().take_while(u8::is_ascii_alphabetic).count());
        let takes_numbers = argument.trim_start_matches([' ', '(']).starts_with(is_digit);
        if function.len() < 2 || takes_numbers || !argument.starts_with([' ', '{', '(']) {
            break;
        }
        // Its `semigroup` lists elements.
        functions.push(if function == "semigroup" { "elements" } else { function });
        rest = argument;
    }
    let takes_other_list = |name: &&str| name.contains("From") || ["isGapSequence", "toList"].contains(name);
    if functions.last().is_some_and(|innermost| !takes_other_list(innermost)) {
        functions.push("generators");
    }
    let opening: String = functions.iter().flat_map(|function| [function, "("]).collect();
    format!("{name} {opening}{rest}{}", ")".repeat(functions.len()))
}

/// Drops the `, Verbose => true` that ends the arguments of a call.
fn without_options(input: &str) -> String {
    let start = input.find("=>").and_then(|arrow| input[..arrow].rfind(','));
    match start.zip(input.rfind(')')).filter(|(start, end)| start < end && !input.contains('^')) {
        Some((start, end)) => [&input[..start], &input[end..]].concat(),
        None => input.into(),
    }
}

fn without_comments(text: &str) -> (String, String) {
    let (mut code, mut comments) = (String::with_capacity(text.len()), String::new());
    for line in without_spans(text, "/*", '/').lines() {
        let mut marks = line.match_indices(['#', '%', '-', '/']).map(|(at, _)| at);
        let start = marks.find(|&at| starts_comment(&line[..at], &line[at..])).unwrap_or(line.len());
        code.extend([&line[..start], "\n"]);
        // In Macaulay2, `#apery L` is a length, and says nothing of what L is.
        if !line[start..].starts_with('#') || after(MACAULAY_PROMPT, line).is_none() {
            comments.extend([line[start..].trim_start_matches(['#', '%', '-', '/']), "\n"]);
        }
    }
    (code, comments)
}

fn starts_comment(before: &str, rest: &str) -> bool {
    let rest = &rest[..rest.char_indices().nth(NEARBY).map_or(rest.len(), |(end, _)| end)];
    let after_mark = rest.trim_start_matches(&rest[..1]).trim_start();
    let is_number_next = after_mark.starts_with(is_digit);
    let is_in_list = before.trim_end().ends_with(|last: char| last.is_ascii_digit() || last == ',');
    match rest.as_bytes() {
        _ if before.ends_with(['\\', '-']) || rest.starts_with("--}") => false,
        // A spreadsheet's #REF! must not drop the numbers after it, nor may a count such as #G(S).
        [b'#', next, ..] if !b" #".contains(next) => {
            before.trim_end().ends_with([';', ')'])
                || !(next.is_ascii_uppercase() || is_number_next || rest.contains('='))
        }
        [b'#', ..] => true,
        // Between numbers, the others may be arithmetic or a range.
        [b'%', ..] => !(is_in_list && (is_number_next || !before.ends_with(' '))),
        [b'-', b'-', ..] | [b'/', b'/', ..] => {
            !(after_mark.starts_with(['>', '→']) || (is_in_list && is_number_next))
        }
        _ => false,
    }
}

/// Removes all from each `opening`, in any case, to the next `closing`.
fn without_spans(text: &str, opening: &str, closing: char) -> String {
    let (mut kept, mut from) = (String::with_capacity(text.len()), 0);
    for (start, _) in text.to_ascii_lowercase().match_indices(opening) {
        let inside = start + opening.len() - 1;
        if start >= from {
            let Some(length) = text[inside..].find(closing) else { break };
            kept += text[from..start].trim_end_matches("libgap.");
            from = inside + length + 1;
        }
    }
    kept + &text[from..]
}
