//! The three meanings of `|`: a size, “such that” and “divides”.

use super::pieces::Piece;
use crate::expression::vocabulary::Sign;

pub(super) fn resolved(pieces: Vec<Piece>) -> Vec<Piece> {
    let mut resolved = Vec::<Piece>::new();
    // Where each bracket opened, and whether it is a bar.
    let mut open = Vec::<(usize, bool)>::new();
    let mut ahead: Vec<Piece> = pieces.into_iter().rev().collect();
    while let Some(piece) = ahead.pop() {
        let (is_in_bars, has_operand) = (open.last().is_some_and(|last| last.1), ends_in_operand(&resolved));
        let said = |text| Piece::new(text, piece.span.clone(), true);
        if piece.is("||") && (is_in_bars || !has_operand) {
            ahead.extend([said("|"), said("|")]);
        } else if !piece.is("|") {
            match piece.depth() {
                1 => open.push((resolved.len(), false)),
                -1 => drop(open.pop()),
                _ => {}
            }
            resolved.push(piece);
        } else if is_in_bars && has_operand {
            open.pop();
            resolved.push(said(")"));
        } else if has_operand
            && open.last().is_some_and(|&(start, _)| awaits_condition(&resolved[start..], &ahead))
        {
            resolved.push(said(":"));
        } else if !has_operand || has_partner(&ahead) {
            resolved.extend([said("abs"), said("(")]);
            open.push((resolved.len() - 1, true));
        } else {
            resolved.push(said("divides"));
        }
    }
    resolved
}

fn ends_in_operand(pieces: &[Piece]) -> bool {
    match pieces {
        [earlier @ .., last] if last.sign() == Some(Sign::Not) => ends_in_operand(earlier),
        [.., last] => {
            !last.ends_term()
                && last
                    .sign()
                    .is_none_or(|sign| matches!(sign, Sign::Close(_) | Sign::Semigroup | Sign::Naturals))
        }
        [] => false,
    }
}

/// Whether a brace has so far only the `x ∈ A` of `{x ∈ A | …}`, or the term of `{m_k | k ∈ A}`. `ahead` is reversed.
fn awaits_condition(brace: &[Piece], ahead: &[Piece]) -> bool {
    let has_range = |pieces: &[Piece]| pieces.get(2).is_some_and(|third| third.is("in¦∈¦≥"));
    let is_variable = brace.len() == 2 && brace[1].is("i¦j¦k");
    brace[0].is("{")
        && !brace.iter().any(|piece| piece.is(":"))
        && (has_range(brace)
            || is_variable
            || brace.iter().any(|piece| piece.is("≤"))
            || ahead.iter().rev().nth(1).is_some_and(|next| next.is("in¦∈¦≤")))
}

/// Whether a term and then another bar come next, as after the 2 of `2|P|`.
fn has_partner(ahead: &[Piece]) -> bool {
    let mut depth = 0;
    let mut later = ahead.iter().rev().enumerate();
    let end = later.find(|(_, piece)| {
        depth += piece.depth();
        depth < 0 || depth == 0 && (piece.ends_term() || piece.is("|¦||"))
    });
    end.is_some_and(|(at, end)| end.is("|¦||") && ends_in_operand(&ahead[ahead.len() - at..][..at.min(1)]))
}
