//! Cutting a record into cells, and what a cell or a heading looks like.

/// Gives each place in `text` that is outside all brackets and quotes, and the closing bracket that ends those around it.
///
/// A library for CSV would cut `<3,5>` at its comma, unless that was in quotes.
pub(super) fn outside(text: &str) -> impl Iterator<Item = usize> {
    outside_among(text, text.char_indices())
}

/// The same in a program, where `#` starts a comment.
pub(super) fn outside_in_program(text: &str) -> impl Iterator<Item = usize> {
    let mut in_comment = false;
    let is_code = move |&(_, symbol): &(usize, char)| {
        in_comment = symbol == '#' || in_comment && symbol != '\n';
        !in_comment
    };
    outside_among(text, text.char_indices().filter(is_code))
}

fn outside_among(text: &str, symbols: impl Iterator<Item = (usize, char)>) -> impl Iterator<Item = usize> {
    let (mut open, mut in_quotes) = (Vec::new(), false);
    symbols.filter_map(move |(at, symbol)| {
        let rest = &text[at..];
        let closing = match symbol {
            '"' if in_quotes || rest[1..].contains('"') => {
                in_quotes = !in_quotes;
                return None;
            }
            _ if in_quotes => return None,
            '(' => ')',
            '[' => ']',
            '{' => '}',
            '<' | '⟨' => '>',
            '\\' if rest.starts_with("\\langle") => '>',
            _ => {
                let own = if symbol == '⟩' || rest.starts_with("\\rangle") { '>' } else { symbol };
                let was_outside = open.is_empty();
                // A `<` that is no bracket ends with those around it, and so does an arrow's `>`.
                match open.iter().rposition(|&closing| closing == own) {
                    Some(depth) if own != '>' || depth + 1 == open.len() => open.truncate(depth),
                    None if ")]}".contains(own) && open.iter().all(|&closing| closing == '>') => {
                        return Some(at);
                    }
                    _ => {}
                }
                return was_outside.then_some(at);
            }
        };
        open.push(closing);
        None
    })
}

/// The trimmed cells, without the quotes around them. Only a comma, a semicolon or one space can stand inside a bracket.
pub(super) fn split<'a>(record: &'a str, separator: &str) -> Vec<&'a str> {
    let mut cells = match separator {
        "," | ";" | " " => {
            let (mut start, ends) = (0, outside(record).filter(|&at| record[at..].starts_with(separator)));
            ends.chain([record.len()])
                .map(|end| &record[std::mem::replace(&mut start, end + 1)..end])
                .filter(|cell| separator != " " || !cell.is_empty())
                .collect()
        }
        "  " => record.split(separator).filter(|cell| !cell.trim().is_empty()).collect(),
        _ => record.split(separator).collect::<Vec<_>>(),
    };
    for cell in &mut cells {
        // A spreadsheet keeps text from becoming a number with a first apostrophe, or as a formula.
        let text = cell.trim().trim_start_matches('\'');
        let quoted =
            text.strip_prefix("=\"").or(text.strip_prefix('"')).and_then(|text| text.strip_suffix('"'));
        *cell = quoted.unwrap_or(text).trim();
    }
    cells
}

/// The value of a cell that is one whole number, as a spreadsheet or LaTeX may write it: `7`, `7.0` or `1.2E+01`. With
/// fewer digits than its power of ten, it may have been rounded, and is none.
pub(super) fn number(cell: &str) -> Option<u64> {
    let cell = cell.trim_matches(['$', ' ']);
    let (digits, power) = cell.split_once("E+").or(cell.split_once("e+")).unwrap_or((cell, "0"));
    let (whole, decimals) = digits.split_once('.').unwrap_or((digits, ""));
    let (shifted, rest) = decimals.split_at_checked(power.parse().ok()?)?;
    // Three zeros may be a group of thousands.
    let is_whole =
        whole.starts_with(|first: char| first.is_ascii_digit()) && rest.bytes().all(|digit| digit == b'0');
    [whole, shifted].concat().parse().ok().filter(|_| is_whole && (rest.len() != 3 || power != "0"))
}

/// The same, where it may have marks between its thousands.
pub(super) fn grouped_number(cell: &str) -> Option<u64> {
    let mut groups = cell.split([',', ' ', '\u{a0}', '\u{202f}', '\'']);
    let first = number(groups.next()?)?;
    groups.try_fold(first, |all, group| {
        all.checked_mul(1000)?.checked_add(number(group).filter(|_| group.len() == 3)?)
    })
}

/// Whether it has what a spreadsheet shows for a formula that fails. The reader would take that for a comment.
pub(super) fn has_error(text: &str) -> bool {
    text.contains('#')
        && ["#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"]
            .iter()
            .any(|error| text.contains(error))
}

/// Whether it has several numbers in a row, or brackets around some, or ℕ.
pub(super) fn is_list(cell: &str) -> bool {
    let digits = |symbol: char| symbol.is_ascii_digit();
    let mut between = cell.trim_matches(|symbol| !digits(symbol)).split(digits);
    is_generated(cell)
        || between.any(|signs| signs.contains([',', ';']) || signs == " " || signs.trim() == "..")
        || cell.contains(['(', '[', '{']) && cell.contains(digits) && !cell.contains('_')
}

/// Whether it says by itself that it is a semigroup.
pub(super) fn is_generated(cell: &str) -> bool {
    let is_marked =
        ["⟨", "\\langle", "ℕ", "\\mathbb{N}", "NumericalSemigroup"].iter().any(|mark| cell.contains(mark));
    is_marked || cell.split_once('<').is_some_and(|(_, rest)| rest.contains('>'))
}

/// Whether it is numbers with nothing but brackets and separators, which do not say what list they are.
pub(super) fn is_bare(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|symbol| symbol.is_ascii_digit() || "[](){},;. \t".contains(symbol))
}

pub(super) const GENERATORS: &str = "generators ";

/// The lists that a heading may name, each by a part of its name and in the reader's words. The first is the best to read.
const FORMS: [(&str, &str); 10] = [
    ("generat", GENERATORS),
    ("gens", GENERATORS),
    ("minimalsystem", GENERATORS),
    ("semigroup", ""),
    ("elements", "small elements "),
    ("gap", "gaps "),
    ("kunz", "Kunz coordinates "),
    ("apery", "Apery set "),
    ("characters", "Arf characters "),
    ("multiplicitysequence", "multiplicity sequence "),
];

fn letters(heading: &str) -> String {
    heading.to_lowercase().replace('é', "e").replace(|symbol: char| !symbol.is_alphabetic(), "")
}

/// Whether a heading or a function names something that does not give the semigroup.
pub(super) fn names_other(heading: &str) -> bool {
    let parts =
        "numberof special fundamental closure blow parent betti leftelements pseudofrob factoriz delta";
    let letters = letters(heading);
    ["pf", "pfs"].contains(&&*letters) || parts.split(' ').any(|part| letters.contains(part))
}

/// The words that say which list a heading names, with its rank among them.
pub(super) fn form(heading: &str) -> Option<(usize, &'static str)> {
    let letters = letters(heading);
    let letters = match &*letters {
        _ if names_other(heading) => return None,
        "s" | "h" | "γ" | "gamma" | "λ" | "lambda" => "semigroup",
        "gen" | "msg" => "gens",
        "sequence" => "multiplicitysequence",
        _ if letters.contains("arfgenerat") => "characters",
        // The gaps of a semigroup are gaps.
        _ => letters
            .split("of")
            .next()
            .filter(|first| FORMS.iter().any(|(part, _)| first.contains(part)))
            .unwrap_or(&letters),
    };
    let named = FORMS.iter().enumerate().filter(|(_, (part, _))| letters.contains(part));
    named.min_by_key(|(_, (part, _))| *part == "semigroup").map(|(rank, (_, words))| (rank, *words))
}

/// Whether a heading is that of one generator, as `n_2`, `a3` and `Column 1` are, the `m` before `n_2`, or the `b` of
/// `a`, `b`, `c`.
pub(super) fn names_generator(headings: &[&str], at: usize) -> bool {
    let bare = |heading: &str| heading.to_lowercase().replace(|symbol: char| !symbol.is_alphanumeric(), "");
    let heading = bare(headings[at]);
    let letters = heading.trim_end_matches(|symbol: char| symbol.is_numeric());
    if letters.len() < heading.len() {
        return ["", "a", "d", "g", "n", "r", "s", "v", "x", "column", "col"].contains(&letters);
    }
    if ["m", "e", "multiplicity"].contains(&letters) {
        let next = headings.get(at + 1).map_or(String::new(), |next| bare(next));
        if next.len() == 2 && next.ends_with('2') {
            return names_generator(headings, at + 1);
        }
    }
    let first = headings.iter().position(|heading| bare(heading) == "a").filter(|&first| first <= at);
    first.is_some_and(|first| {
        ('a'..).zip(&headings[first..=at]).all(|(letter, own)| bare(own) == letter.to_string())
    })
}

/// The best list to read in a JSON object, whose other fields may be any expressions.
pub(super) fn list_in_object(text: &str) -> Option<String> {
    let fields = split(
        text.strip_prefix('{').filter(|rest| rest.trim_start().starts_with('"'))?.strip_suffix('}')?,
        ",",
    );
    let lists =
        fields.into_iter().filter_map(|field| field.split_once(':')).filter(|(_, value)| value.contains('['));
    let ((_, words), list) = lists.filter_map(|(key, list)| Some((form(key)?, list))).min()?;
    Some([words, list].concat().replace(".0,", ",").replace(".0]", "]"))
}
