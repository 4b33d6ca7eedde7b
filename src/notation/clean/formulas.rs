//! Cleans a text of polynomials, in which a minus is never a bullet.

use super::{latex, markdown, output, rewritten_after, session, symbols};
use crate::error::Result;
use crate::text::scan::is_digit;

/// How programs declare a variable over ℚ. Such a statement says nothing else.
const DECLARATIONS: &[&str] = &[
    "X(Rationals",
    "Indeterminate(Rationals",
    "var(",
    "symbols(",
    "Symbol(",
    "Ring(QQ",
    "Ring(Rationals",
    "=QQ[",
    "=0,t,",
    "=0,(t),",
];

const FRACTIONS: [(char, &str); 5] =
    [('½', "(1/2)"), ('⅓', "(1/3)"), ('⅔', "(2/3)"), ('¼', "(1/4)"), ('¾', "(3/4)")];

pub(in crate::notation) fn clean_formulas(text: &str) -> Result<String> {
    let text = markdown::without_markdown(&output::with_exponents_lowered(text));
    let text = symbols::plain_symbols(&with_plain_fractions(&text));
    // Singular's name for the first variable of its ring.
    let text = output::with_plain_listings(&text.replace("var(1)", "t"));
    let statements = text.split_inclusive(['\n', ';']).filter(|statement| !is_declaration(statement));
    let text: String = statements.collect();
    let lines: Vec<String> = text.lines().map(with_signs_kept).collect();
    let text = session::without_session(&lines.join("\n"))?.text;
    let text = text.replace("[|", "[[").replace("|]", "]]");
    Ok(latex::without_latex(&with_fractions_braced(&text)))
}

/// Spells out ½ and SymPy's `Rational(1, 2)`. After a digit, ½ is left to be refused, and ¼ alone is a PDF's “=”.
fn with_plain_fractions(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for (at, symbol) in text.char_indices() {
        let is_sign = symbol == '¼'
            && plain.trim_end().ends_with(|last: char| last.is_alphabetic() || ")Þ".contains(last));
        let fraction = FRACTIONS.iter().find(|fraction| fraction.0 == symbol);
        match fraction.filter(|_| !is_sign && !text[..at].trim_end().ends_with(is_digit)) {
            Some((_, spelling)) => plain += spelling,
            None => plain.push(symbol),
        }
    }
    rewritten_after(&plain, "Rational(", |rest| match rest.split_once(')') {
        Some((inside, after)) if !inside.contains('(') => {
            format!("(({})){after}", inside.replacen(',', ")/(", 1))
        }
        _ => format!("Rational({rest}"),
    })
}

fn is_declaration(statement: &str) -> bool {
    let compact = statement.replace(' ', "");
    DECLARATIONS.iter().any(|declaration| compact.contains(declaration)) && !compact.contains('^')
}

/// A leading `- ` would be taken for a bullet, and `--t` for a comment.
fn with_signs_kept(line: &str) -> String {
    let line = line.trim_start();
    let line = match line.strip_prefix(['-', '*']) {
        Some(rest) if !rest.contains('=') && rest.starts_with(' ') => {
            [&line[..1], rest.trim_start()].concat()
        }
        _ => line.into(),
    };
    rewritten_after(&line, "--", |rest| {
        let is_sign = rest.starts_with(|first: char| first.is_alphanumeric() || first == '(');
        [if is_sign { "- -" } else { "--" }, rest].concat()
    })
}

/// TeX takes one digit for an argument that has no braces, as in `\frac12` and `\frac{1}2`.
fn with_fractions_braced(text: &str) -> String {
    rewritten_after(text, "frac", |mut rest| {
        let mut braced = String::from("frac");
        for _ in 0..2 {
            let argument = rest.trim_start();
            let simple = argument.find('}').filter(|&end| argument[..end].rfind('{') == Some(0));
            if argument.starts_with(is_digit) {
                braced.extend(["{", &argument[..1], "}"]);
                rest = &argument[1..];
            } else if let Some(end) = simple {
                braced += &argument[..=end];
                rest = &argument[end + 1..];
            }
        }
        braced + rest
    })
}
