//! Writes an expression in ASCII and with the catalogue's names, but otherwise as it was typed.

use super::Operation;
use super::tokens::{Kind, Token};
use super::vocabulary::{Function, Sign, Test, Trait};

/// Whether it has only numbers, invariants of S, arithmetic and logic. Any other is written in its canonical form.
pub(super) fn is_simple(tokens: &[Token]) -> bool {
    (0..tokens.len()).all(|at| match tokens[at].kind {
        Kind::Sign(Sign::Test(test, _)) => test == Test::In && tokens[at + 1].sign() == Some(Sign::Semigroup),
        Kind::Sign(Sign::Trait(kind, holds)) => holds && matches!(kind, Trait::Even | Trait::Odd),
        Kind::Sign(Sign::Function(function)) => !matches!(function, Function::Count | Function::Derived(_)),
        Kind::Sign(sign) => sign != Sign::Also,
        kind => matches!(kind, Kind::Number(_) | Kind::Raised(_) | Kind::Name(_)),
    })
}

pub(super) fn plain(tokens: &[Token]) -> String {
    let (mut plain, mut is_attached, mut follows_operand) = (String::new(), true, false);
    // Where in `plain` the latest operand starts, and those whose brackets are still open.
    let (mut operand, mut open) = (0, Vec::new());
    for (at, token) in tokens.iter().enumerate() {
        let sign = token.sign();
        let before = at.checked_sub(1).map(|before| tokens[before].kind);
        // `m²^3` groups from the left, and `m ^ 2 ^ 3` from the right.
        if let (Some(Kind::Raised(_)), Kind::Raised(_) | Kind::Sign(Sign::Arithmetic(Operation::Power))) =
            (before, token.kind)
        {
            plain.insert(operand, '(');
            plain.push(')');
        }
        let written = match token.kind {
            Kind::Number(_) => token.text.replace(',', ""),
            Kind::Raised(exponent) => format!("^ {exponent}"),
            Kind::Name(invariant) => invariant.name.into(),
            // Only a bracket before it makes the mod of an equation apply to both sides.
            Kind::Sign(Sign::Modulo)
                if tokens.get(at + 1).is_some_and(|next| next.span.start < token.span.start) =>
            {
                continue;
            }
            Kind::Sign(Sign::Open(_)) if at > 0 && tokens[at - 1].span.start > token.span.start => {
                "(mod ".into()
            }
            Kind::Sign(sign) => sign.plain().into(),
            _ => unreachable!("it is simple"),
        };
        if !is_attached && !matches!(sign, Some(Sign::Close(_) | Sign::Comma)) {
            plain.push(' ');
        }
        if !matches!(before, Some(Kind::Sign(Sign::Function(_)))) && !matches!(token.kind, Kind::Raised(_)) {
            operand = plain.len();
        }
        match sign {
            Some(Sign::Open(_)) => open.push(operand),
            Some(Sign::Close(_)) => operand = open.pop().unwrap_or(0),
            _ => {}
        }
        plain += &written;
        let is_unary = matches!(sign, Some(Sign::Arithmetic(_))) && !follows_operand;
        is_attached = is_unary || matches!(sign, Some(Sign::Open(_) | Sign::Function(_)));
        follows_operand = matches!(sign, None | Some(Sign::Close(_)));
    }
    plain
}
