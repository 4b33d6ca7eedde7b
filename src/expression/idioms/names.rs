//! Which pieces are names: several words may be one, one word may be two letters, and any letter may be the semigroup.

use super::pieces::Piece;
use crate::expression::tokens::{Kind, MOST_WORDS};
use crate::text::{Mistake, Parsed};

/// The capitals by which papers call a semigroup.
const SEMIGROUPS: &str = "S¦H¦T¦Γ¦Λ¦Δ¦Ω";

/// Whether the text brings in this word as a variable.
fn is_declared(pieces: &[Piece], word: &str) -> bool {
    (0..pieces.len()).filter(|&at| pieces[at].text == word).any(|at| {
        let [before, opening, after] =
            [at.wrapping_sub(2), at.wrapping_sub(1), at + 1].map(|at| pieces.get(at));
        let is = |piece: Option<&Piece>, known| piece.is_some_and(|piece| piece.is(known));
        is(after, "→") && is(opening, ",")
            || is(opening, "∀¦∃¦all¦every¦each¦some¦exists¦for")
            || is(after, "in¦∈¦=¦:¦|")
                && (is(opening, "{") || is(opening, "(") && is(before, "all¦any¦count¦sum¦min¦max"))
    })
}

/// Joins the words of each name, and parts a product of two letters such as the `tn` of `2tn`.
pub(super) fn resolved(pieces: Vec<Piece>) -> Vec<Piece> {
    let (mut resolved, mut at) = (Vec::<Piece>::new(), 0);
    while let Some(first) = pieces.get(at) {
        let (mut name, mut words, mut longest) = (String::new(), 0, (first.clone(), 1));
        for (piece, taken) in pieces[at..].iter().zip(1..) {
            if piece.text.len() > 1 && piece.is_word() && words < MOST_WORDS && !piece.is("is") {
                (name, words) = (if words == 0 { name } else { name + " " } + &piece.text, words + 1);
                let whole = Piece::new(&name, first.span.start..piece.span.end, first.is_spaced);
                if matches!(whole.kind, Some(Kind::Name(_) | Kind::List(_))) {
                    longest = (whole, taken);
                }
            } else if taken == 1 || !piece.is("-¦_") || piece.is_spaced {
                break;
            }
        }
        let (piece, taken) = longest;
        let is_factor = |letter: &str| "mgcFetnWq".contains(letter) || is_declared(&pieces, letter);
        let letters =
            piece.text.split_at_checked(1).filter(|_| piece.text.len() == 2 && piece.kind.is_none());
        match letters.filter(|&(one, other)| {
            one != other && is_factor(one) && is_factor(other) && !is_declared(&pieces, &piece.text)
        }) {
            Some((one, other)) if !piece.is("we¦me¦it") => {
                resolved.extend([one, other].map(|letter| Piece::new(letter, piece.span.clone(), true)));
            }
            // conductor c
            _ if resolved.last().is_some_and(|last| is_same_invariant(last, &piece)) => {}
            _ => resolved.push(piece),
        }
        at += taken;
    }
    resolved
}

fn is_same_invariant(name: &Piece, letter: &Piece) -> bool {
    let are_same =
        matches!((name.kind, letter.kind), (Some(Kind::Name(one)), Some(Kind::Name(other))) if one == other);
    are_same && name.text.len() > 2 && letter.text.chars().count() == 1
}

/// Calls the semigroup S, whatever the text calls it. A text that has two is refused.
pub(super) fn with_one_semigroup(mut pieces: Vec<Piece>) -> Parsed<Vec<Piece>> {
    let names_it = |at: usize| {
        let (piece, near) = (&pieces[at], |by: isize| pieces.get(at.wrapping_add_signed(by)));
        let is = |by, known| near(by).is_some_and(|piece| piece.is(known));
        // The t of Genus(t) is no type, though that of m(t) may be.
        let is_function = near(-2).is_some_and(|name| {
            name.is("function")
                || name.text.len() > 1 && matches!(name.kind, Some(Kind::Name(_) | Kind::List(_)))
                || name.text.starts_with("Is")
        });
        let is_free = (piece.kind.is_none() && piece.text.len() < 4 || piece.is("s¦t"))
            && !is_declared(&pieces, &piece.text);
        let is_lambda = is(1, "→")
            && pieces[at + 1..].iter().any(|later| later.text == piece.text)
            && piece.text.len() < 4
            && (at == 0 || at == 4 && pieces[2].kind.is_none() && is(-1, ","));
        piece.is(SEMIGROUPS)
            || piece.is_word()
                && (is_lambda
                    || is_function
                        && is(-1, "(")
                        && is(1, ")")
                        && (is_free || is_argument_of_lambda(&pieces, at)))
    };
    let mut found = (0..pieces.len()).filter(|&at| names_it(at)).map(|at| &pieces[at]);
    let Some(first) = found.next() else { return Ok(pieces) };
    if let Some(other) = found.find(|other| !other.text.eq_ignore_ascii_case(&first.text)) {
        return Err(Mistake::at(
            &other.span,
            "{} is a second semigroup. Name it by S, as in S/2 or blowUp(S), or by its generators, as in <3, 5>.",
        ));
    }
    let names: Vec<String> =
        (0..pieces.len()).filter(|&at| names_it(at)).map(|at| pieces[at].text.clone()).collect();
    for piece in pieces.iter_mut().filter(|piece| names.contains(&piece.text)) {
        *piece = Piece::new("S", piece.span.clone(), piece.is_spaced);
    }
    Ok(pieces)
}

/// Whether an invariant is taken of the variable of a lambda, which can then be no number.
fn is_argument_of_lambda(pieces: &[Piece], at: usize) -> bool {
    matches!(pieces[at - 2].kind, Some(Kind::Name(_) | Kind::List(_)))
        && pieces.windows(2).any(|pair| pair[0].text == pieces[at].text && pair[1].is("→"))
}
