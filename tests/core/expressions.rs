//! Expressions: what they mean, how they may be typed, and what is said of a mistake.

use arf_explorer::{Error, Expression, Sequence, Value, invariants};
use num_bigint::BigInt;
use num_rational::BigRational;
use proptest::prelude::*;

use crate::plain::{give, seeded};

/// {0, 6, 10, 12, 14, →}, with genus 10 and Wilf number 10.
const STEPS: [u32; 5] = [6, 4, 2, 2, 1];

fn value_at(entries: &[u32], text: &str) -> Result<Option<Value>, Error> {
    let (expression, sequence) = (Expression::parse(text)?, Sequence::new(entries.to_vec())?);
    let value = expression.evaluate(&sequence)?;
    let plain = expression.to_string();
    assert!(plain.is_ascii(), "{plain}");
    assert_eq!(Expression::parse(&plain).and_then(|again| again.evaluate(&sequence)), Ok(value), "{plain}");
    let again = Expression::parse(expression.canonical()).unwrap();
    assert_eq!((again.canonical(), again.evaluate(&sequence)), (expression.canonical(), Ok(value)), "{text}");
    assert_eq!(Expression::parse(expression.title()), Ok(expression));
    Ok(value)
}

#[track_caller]
fn all_are(expected: Option<Value>, entries: &[u32], texts: &str) {
    for text in texts.split(" ¦ ").flat_map(str::lines) {
        assert_eq!(value_at(entries, text), Ok(expected), "{text}");
    }
}

#[test]
fn precedence_is_the_usual_one_and_arithmetic_is_exact() {
    let holding = "7/2 = 3.5 ¦ 1/3 + 1/6 = .5 ¦ 0.1 + 0.2 = 0.3 ¦ 2 + 3 * 4 = 14 ¦ 10 - 3 - 2 = 5 ¦ 24 / 4 / 2 = 3
        -2^2 = -4 ¦ 2^3^2 = 512 ¦ 2^-1 = 1/2 ¦ 2^-1 * 4 = 2 ¦ (-2)^3 = -8 ¦ 0^0 = 1 ¦ (-1)^1000001 = -1 ¦ 2 - -3 = 5
        -1 mod 3 = 2 ¦ 7 mod -3 = 1 ¦ 2 * 5 mod 3 = 1 ¦ 1 + 5 mod 3 = 3 ¦ 7/2 mod 3 = 1/2 ¦ 3 = 7 mod 4
        2^126 - 1 < 2^126 ¦ 2^53 + 1 != 2^53 ¦ (2^100 + 1) / 2^100 > (2^101 + 1) / 2^101 ¦ 2^62 + 2^62 > 0
        1 < 2 <= 2 != 3 ¦ not 3 > 2 > 2 ¦ true or true and false ¦ not (not false and false) ¦ not not true
        false implies false implies false ¦ not (true or false implies false) ¦ false iff false and true
        min(3, 1, 2) = 1 ¦ max(1/2, 1/3) = 1/2 ¦ gcd(12, -18) = 6 ¦ abs(-7/2) = 3.5 ¦ floor(-7/2) = -4 ¦ ceil(7/2) = 4
        0 in S ¦ 10 in S ¦ not 13 in S ¦ m + 4 in S ¦ 2^100 in S ¦ not -6 in S ¦ not 41/2 in S ¦ perfect = symmetric";
    all_are(Some(Value::Truth(true)), &STEPS, holding);
    all_are(Some(Value::Number(7, 2)), &STEPS, "7/2 ¦ c/4 ¦ -7/-2 ¦ 3.50");
}

#[test]
fn text_as_people_type_it_reads_like_the_clean_form() {
    let holding = "GENUS = 10 ¦ g==10 ¦ G <> 9 ¦ f ≠ c ¦ F ≤ 13 ¦ Frobenius number ≥ 13 ¦ genus\u{a0}=\u{202f}10 ¦ c − g = 4
        not almost symmetric ¦ not almost-symmetric ¦ !almost_symmetric ¦ ¬ALMOSTSYMMETRIC ¦ Feng–Rao = 4 ¦ feng rao = 4
        not IsAlmostSymmetric(S); ¦ Genus(S) = 10 and FrobeniusNumber(S) = 13;; ¦ F(S) = 13 ¦ EmbeddingDimension(s) = 6
        2g = 20 ¦ 2 g = 20 ¦ m(m - 1)/2 = 15 ¦ (m + 1)(m - 1) = 35 ¦ 2(g)c = 280 ¦ g² = 100 ¦ 2g² = 200 ¦ -g² = -100
        m(1/2) = 3 ¦ g[m - 1] = 50 ¦ m{g + 1} = 66 ¦ m⌊5/2⌋ = 12 ¦ m*(2) = 12 ¦ c(m) = 84
        m²^3 = 6^6 ¦ 2^1²^3 = 2 ¦ -min(2, (m))² ³ = -64 ¦ 1 + (m - 4)²^3 = 65
        g**2 = 100 ¦ g % 4 = 2 ¦ 2 × 3 · 4 ÷ 8 = 3 ¦ [g + 2] * {3} = 36 ¦ ⌊g/3⌋ = 3 ¦ ⌈c/m⌉ = depth ¦ genus-m = 4
        m in S ¦ 13 not in S ¦ 13 ∉ S ∧ 14 ∈ S ¦ g > 0 && (c < 0 || m > 0) ¦ genus is even ¦ F odd ¦ g is at most 10
        c ≡ 2 mod m ¦ c ≡ g + 1 mod 3 ¦ c ≡ 2 (mod m) ¦ c = 2 (mod 6) ¦ c ≠ 3 (mod 6) ¦ c ≢ 3 mod 6 and c mod 6 = 2
        TypeOfNumericalSemigroup(S) = 5 ¦ 12 mod m = 0 ¦ 1 + c mod m = 3 ¦ (F + 1) mod 7 = 0
        c mod 6 = 8 mod 6 ¦ m = (13 mod 7) ¦ if perfect, then plane ¦ perfect => plane ¦ perfect ⇔ symmetric
        $2^{3} \\leq g \\land 13 \\notin S$ ¦ \\left( g \\cdot 2 \\right) \\geq 20. ¦ \\lfloor g/3 \\rfloor \\neq 4";
    all_are(Some(Value::Truth(true)), &STEPS, holding);
}

#[test]
fn a_sign_is_spelt_alike_in_a_list_a_branch_and_an_expression() {
    let all = |spellings: &'static str, plain| spellings.split(' ').map(move |spelling| (spelling, plain));
    for (sign, plain) in
        all("- ‐ ‑ ‒ – — ― − ﹘ ﹣ ➖", "-").chain(all(r"* · ⋅ ∙ × ∗ \cdot \times \ast", "*"))
    {
        let value = if plain == "-" { 7 } else { 18 };
        all_are(Some(Value::Number(value.into(), 1)), &STEPS, &format!("9 {sign} 2"));
        give(&[5, value], &[&format!("<5, 9 {sign} 2>"), &format!("(t^5 + t^6, t^(9 {sign} 2))")]);
    }
    for sign in ["/", "⁄", "∕", "÷"] {
        all_are(Some(Value::Number(9, 2)), &STEPS, &format!("9{sign}2"));
        give(&[5, 7], &[&format!("(t^5 + t^6, t^(14{sign}2))")]);
    }
    all_are(
        Some(Value::Truth(false)),
        &STEPS,
        "true -> false ¦ true --> false ¦ true ⟹ false ¦ true ⟺ false",
    );
    // These are loose spellings of an arrow and an angle, which only a pasted semigroup can bear.
    for text in ["plane ∞ perfect", "g ⟨ 3"] {
        assert_eq!(Expression::parse(text).unwrap_err().code(), "unreadable", "{text}");
    }
}

#[test]
fn a_comma_marks_thousands_where_it_cannot_part_arguments() {
    let plain = |text| Expression::parse(text).map(|expression| expression.to_string());
    assert_eq!(
        plain("weight > 1,000 and c < 12,345,678.5").unwrap(),
        "weight > 1000 and conductor < 12345678.5"
    );
    assert_eq!(plain("max(1,200) < 1,200").unwrap(), "max(1, 200) < 1200");
    assert!(
        ["g < 1,00", "g < 1,0000", "g < 1234,567", "g < 0,500", "(g < 1,200)"]
            .into_iter()
            .all(|text| plain(text).is_err())
    );
}

#[test]
fn every_invariant_is_read_by_its_name_and_its_title() {
    let sequence = Sequence::new(STEPS.to_vec()).unwrap();
    for invariant in invariants::ALL {
        for text in [invariant.name, &invariant.name.to_uppercase(), invariant.title] {
            let expression = Expression::parse(text).unwrap();
            assert_eq!(expression.to_string(), invariant.name);
            let value = match expression.evaluate(&sequence).unwrap().unwrap() {
                Value::Truth(truth) => truth.into(),
                Value::Number(number, 1) => number as i64,
                other => panic!("{other:?}"),
            };
            assert_eq!(Some(value), invariant.of(&sequence));
        }
    }
}

#[test]
fn what_has_no_value_is_neither_true_nor_false() {
    let undefined =
        "ratio ¦ ratio + 1 ¦ 0 * ratio ¦ c/g ¦ 1 mod 0 ¦ 0^-1 ¦ ratio > 0 ¦ not ratio > 0 ¦ ratio in S
        ratio = ratio ¦ ratio > 0 and true ¦ false or 1/0 = 1 ¦ 0 < 1 < ratio ¦ min(1, ratio) ¦ floor(1/0)";
    all_are(None, &[1], undefined);
    all_are(
        Some(Value::Truth(true)),
        &[1],
        "ratio > 0 or true ¦ g > 0 implies c/g > 1 ¦ not defined(ratio > 0)",
    );
    all_are(Some(Value::Truth(false)), &[1], "ratio > 0 and false ¦ ratio < 2 < 1 ¦ defined(c/g)");
}

#[test]
fn what_cannot_be_exact_is_refused() {
    for text in ["2^127", "g^g^g > 0", "2^126 + 2^126", "-2^126 * 2", "2^64 * 2^64", "1/2^126/2", "g^(1/2)"] {
        let error = value_at(&STEPS, text).unwrap_err();
        assert_eq!(error.code(), "overflow", "{text}");
        assert!(error.to_string().contains("at ⟨6, 10, 14, 15, 17, 19⟩"), "{error}");
    }
    all_are(Some(Value::Truth(false)), &STEPS, "g < 5 and g^g^g > 0");
}

#[test]
fn a_mistake_is_pointed_at() {
    for (text, place, cause, meant) in [
        ("wlif >= 0", "wlif", "unknown name", Some("wilf")),
        ("g ≥ 3 and almost symetric", "almost symetric", "At character 11", Some("almostSymmetric")),
        ("genis and plane", "genis", "Did you mean “genus”", Some("genus")),
        ("plane adn perfect", "adn", "unknown", Some("and")),
        ("mult = 3", "mult", "unknown", Some("multiplicity")),
        ("IsSaturatd(S)", "IsSaturatd", "unknown", Some("saturated")),
        ("reducible", "reducible", "not irreducible", None),
        ("banana > 1", "banana", "The names are multiplicity, genus", None),
        ("1e3 > g", "e", "power of ten", None),
        ("", "", "empty", None),
        ("genus >", ">", "must follow", None),
        ("genus > and plane", "and", "missing before", None),
        ("genus(5) > 1", "(", "operator is missing", None),
        ("(g + (1) > 2", "(", "never closed", None),
        ("(g > 1]", "(", "never closed", None),
        ("g > 1)", ")", "closes no bracket", None),
        ("plane + 1 > 0", "plane", "true or false", None),
        ("plane = 1", "plane", "true or false", None),
        ("plane < perfect", "plane", "true or false", None),
        ("genus and plane", "genus", "is a number", None),
        ("g = 3 or m", "m", "is a number", None),
        ("g < 3 = plane", "plane", "true or false", None),
        ("plane = perfect = 1", "1", "only numbers", None),
        ("g => 3", "=>", "write >=", None),
        ("g =< 3", "<", "missing before", None),
        ("(weight > 1,000)", "000", "no commas", None),
        ("c/g > 1,5", ",", "comma", None),
        ("genus in [3, 5]", "[3, 5]", "interval", None),
        ("sqrt(g) > 2", "sqrt", "Roots", None),
        ("c = 1 mod 3", "c = 1 mod 3", "congruence", None),
        ("F = c+1 mod 2", "F = c+1 mod 2", "congruence", None),
        ("F-1 mod 3 != 0", "F-1 mod 3 != 0", "congruence", None),
        ("plane xor perfect", "xor", "!=", None),
        ("irreducable", "irreducable", "unknown", Some("irreducible")),
        ("Arf irreducable", "Arf irreducable", "unknown", Some("arfIrreducible")),
        ("no plane", "no", "Write “not”", None),
        ("unsaturated", "unsaturated", "Write “not”", None),
        ("infinite branch", "infinite branch", "Write “not”", None),
        ("pl", "pl", "unknown", Some("plane")),
        ("F\u{10}=1", "\u{10}", "mod rather than %", None),
        ("c ≡ 1", "c ≡ 1", "needs a modulus", None),
        ("c < 1 (mod 3)", "c < 1 (mod 3)", "no congruence", None),
        ("c > 1/2g", "1/2g", "ambiguous", None),
        ("3 * 2^2g > 1", "3 * 2^2g", "ambiguous", None),
        ("[g/2] = 5", "[g/2]", "floor", None),
        ("g > 2m (2)", "m (2)", "ambiguous", None),
        ("m(length) = 2", "m(length)", "ambiguous", None),
        ("g{1 + 1}^2 = 4", "g{1 + 1}", "ambiguous", None),
        ("c <= g + 1   (12)", "(12)", "number of an equation", None),
        ("c = 0 (2)", "(2)", "modulus", None),
        ("delta = 3", "delta", "genus", None),
        ("if plane", "if", "then", None),
        ("plane if perfect", "if", "goes first", None),
        ("min(g) > 1", "min", "two numbers", None),
        ("😀 > 𝑔", "😀", "no meaning", None),
        ("g > 1; alert(1)", ";", "no meaning", None),
        (&"9".repeat(39), &"9".repeat(39), "too many digits", None),
    ] {
        let Err(Error::Expression { message, position: (start, end), suggestion, .. }) =
            Expression::parse(text)
        else {
            panic!("{text:?} is no mistake")
        };
        let units: Vec<u16> = text.encode_utf16().collect();
        let pointed = String::from_utf16(&units[start as usize..end as usize]).unwrap();
        assert_eq!((&*pointed, suggestion), (place, meant), "{text}: {message}");
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn another_notion_is_never_taken_for_a_misspelling() {
    let notions = "IsSuperSymmetric IsMSymmetric IsTelescopic
        IsAlmostCanonical IsGeneric IsPure IsFree IsSubtractive
        FundamentalGaps FengRaoDistance Elasticity DeltaSet branch width";
    for notion in notions.split_whitespace() {
        let error = Expression::parse(notion).unwrap_err();
        assert!(matches!(error, Error::Expression { suggestion: None, .. }), "{error}");
    }
}

#[test]
fn the_longest_expressions_fit_the_stack() {
    for text in ["-".repeat(998) + "1", "1^".repeat(499) + "1", "1*".repeat(499) + "1"] {
        let value = Expression::parse(&text).unwrap().evaluate(&Sequence::naturals());
        assert_eq!(value, Ok(Some(Value::Number(1, 1))));
    }
}

#[test]
fn spellings_share_a_canonical_form_and_meanings_do_not() {
    let groups = "2 * genus <= frobenius + 1.5 ¦ $2g \\leq F + 1.50$; ¦ ((2)(G)) ≤ [Frobenius number + 1.5]
        (multiplicity ^ 2) ^ 3 ¦ m²^3 ¦ m² ³ ¦ (m**2)^3
        multiplicity ^ 2 ^ 3 ¦ m^2^3 ¦ m^2³ ¦ m^(2^3)
        not plane or perfect ¦ if plane then perfect ¦ plane => perfect ¦ (!plane) || not not perfect
        not (plane or perfect) ¦ ¬[plane ∨ perfect]
        plane and perfect and saturated ¦ plane & (perfect & saturated) ¦ (plane & perfect) & saturated
        conductor = 1 (mod 3) ¦ c ≡ 1 mod 3 ¦ (c - 1) % 3 = 0
        conductor = (1 mod 3) ¦ c == (1 % 3)
        plane iff true ¦ plane = true
        plane = true (mod 2) ¦ (plane) = true (% 2)
        ceil(conductor / multiplicity) ¦ ⌈c/m⌉ ¦ -floor(-(c/m))
        -genus ¦ 0 - g ¦ ---g
        0 - -genus ¦ 0 - (0 - g)
        genus - (conductor - 1) ¦ g - {c - 1}
        genus - conductor - 1 ¦ (g - c) - 1
        min(genus, 1, 0.05) ¦ minimum(min(g, 1), .050)
        not 13 in S ¦ 13 ∉ S
        true ¦ (TRUE)
        1 ¦ +1.0";
    let mut seen = Vec::new();
    for group in groups.lines().map(str::trim) {
        let spellings: Vec<_> = group.split(" ¦ ").map(|text| Expression::parse(text).unwrap()).collect();
        for spelling in &spellings {
            assert_eq!(Some(spelling.canonical()), group.split(" ¦ ").next());
            assert!(*spelling == spellings[0] && !seen.contains(spelling), "{spelling}");
        }
        seen.extend(spellings);
    }
}

#[test]
fn the_longest_and_deepest_expressions_survive_serde() {
    let sequence = Sequence::new(STEPS.to_vec()).unwrap();
    for (text, has_readable_form) in [
        ("m+".repeat(499) + "m", true),
        ("2g+".repeat(330) + "c", true),
        ("g≥1∧".repeat(240) + "plane", true),
        ("g>0→".repeat(240) + "plane", false),
        ("1^-".repeat(330) + "1", true),
        (format!("min({}g)", "m,".repeat(490)), true),
        (format!("{}g{}", "abs(".repeat(32), ")".repeat(32)), true),
        ("⌊g⌋+".repeat(240) + "1", false),
        ("1".to_owned() + &"² ".repeat(100), false),
    ] {
        let expression = Expression::parse(&text).unwrap();
        let json = serde_json::to_value(&expression).unwrap();
        assert_eq!(json == expression.canonical(), has_readable_form, "{text}");
        let again: Expression = serde_json::from_value(json).unwrap();
        assert_eq!((again.evaluate(&sequence), &again), (expression.evaluate(&sequence), &expression));
    }
    let refusal = serde_json::from_str::<Expression>(r#""wlif""#).unwrap_err();
    assert!(refusal.to_string().contains("Did you mean “wilf”"));
}

#[test]
fn only_conditions_within_the_limits_are_negated_and_joined() {
    let [number, plane, long] =
        ["2", "plane", &("m+".repeat(400) + "m > 0")].map(|text| Expression::parse(text).unwrap());
    for refused in [number.negation(), number.and(&plane), plane.and(&number)] {
        assert!(refused.unwrap_err().to_string().contains("a condition is needed"));
    }
    assert!(long.negation().and_then(|opposite| opposite.and(&plane)).is_ok());
    assert_eq!(long.and(&long).unwrap_err().code(), "limit");
}

/// One expression in two spellings, of which the first has every bracket.
type Spellings = (String, String);

/// Puts the operands in the places of `#` and `@`.
fn filled(forms: &'static [[&str; 2]], operand: BoxedStrategy<Spellings>) -> BoxedStrategy<Spellings> {
    (prop::sample::select(forms), operand.clone(), operand)
        .prop_map(|([plain, other], left, right)| {
            let fill = |form: &str, left: &str, right: &str| {
                format!("({})", form.replace('#', left).replace('@', right))
            };
            (fill(plain, &left.0, &right.0), fill(other, &left.1, &right.1))
        })
        .boxed()
}

fn numbers() -> BoxedStrategy<Spellings> {
    const LEAVES: &[[&str; 2]] = &[
        ["g", "Genus(S)"],
        ["m", "multiplicity"],
        ["ratio", "RATIO"],
        ["0", "0.0"],
        ["2", "+2"],
        ["0.5", ".50"],
    ];
    const FORMS: &[[&str; 2]] = &[
        ["# + @", "#+@"],
        ["# - @", "# − (@)"],
        ["# * @", "#\\cdot@"],
        ["# / @", "#÷@"],
        ["# mod @", "#%@"],
        ["# ^ @", "#**@"],
        ["# ^ 2", "#²"],
        ["-#", "–#"],
        ["min(#, @)", "minimum(#,@)"],
        ["floor(#)", "⌊#⌋"],
        ["ceil(#)", "⌈#⌉"],
        ["abs(#)", "abs((#))"],
    ];
    filled(LEAVES, Just(Spellings::default()).boxed())
        .prop_recursive(3, 8, 2, |inner| filled(FORMS, inner))
        .boxed()
}

fn conditions() -> BoxedStrategy<Spellings> {
    const LEAVES: &[[&str; 2]] = &[
        ["plane", "IsPlane(S)"],
        ["true", "True"],
        ["# = @", "#==@"],
        ["# != @", "#≠@"],
        ["1 < # <= @", "1<#\\le@"],
        ["# in S", "#∈S"],
        ["# odd", "# mod 2 = 1"],
        ["# = @ (mod 3)", "# ≡ @ mod 3"],
        ["defined(#)", "defined((#))"],
    ];
    const FORMS: &[[&str; 2]] = &[
        ["not #", "¬#"],
        ["# and @", "#&&@"],
        ["# or @", "#∨@"],
        ["# implies @", "if # then @"],
        ["# iff @", "# = @"],
        ["# != @", "#<>@"],
        ["defined(#)", "Defined(#)"],
    ];
    filled(LEAVES, numbers()).prop_recursive(3, 6, 2, |inner| filled(FORMS, inner)).boxed()
}

/// The values at ℕ and at a few others, or why there are none.
fn values(expression: &Expression) -> [Result<Option<Value>, &'static str>; 4] {
    [&[1][..], &[2, 1], &[3, 3, 2, 1], &STEPS].map(|entries| {
        expression.evaluate(&Sequence::new(entries.to_vec()).unwrap()).map_err(|error| error.code())
    })
}

/// Text in full brackets, with its value in integers of any size.
fn arithmetic() -> impl Strategy<Value = (String, Option<BigRational>)> {
    let whole = |number: i64| (format!("({number})"), Some(BigRational::from(BigInt::from(number))));
    let leaf = prop_oneof![4 => -4..9_i64, 1 => any::<i64>(), 1 => Just(i64::MIN)].prop_map(whole);
    leaf.prop_recursive(4, 16, 2, |inner| {
        (inner.clone(), 0..6_usize, inner, -3..4).prop_map(|((left, a), sign, (right, b), exponent)| {
            let is_zero = |number: &BigRational| *number.numer() == BigInt::ZERO;
            if sign == 5 {
                let power = a.filter(|a| exponent >= 0 || !is_zero(a)).map(|a| a.pow(exponent));
                return (format!("({left} ^ {exponent})"), power);
            }
            let value = a.zip(b).filter(|(_, b)| sign < 3 || !is_zero(b)).map(|(a, b)| match sign {
                0 => a + b,
                1 => a - b,
                2 => a * b,
                3 => a / b,
                _ => &a - (&a / b.clone().max(-&b)).floor() * b.clone().max(-b),
            });
            (format!("({left} {} {right})", ["+", "-", "*", "/", "mod"][sign]), value)
        })
    })
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn a_result_is_exact_or_refused((text, expected) in arithmetic()) {
        match value_at(&[1], &text) {
            Ok(Some(Value::Number(top, bottom))) => {
                let expected = expected.unwrap();
                prop_assert_eq!((&top.into(), &bottom.into()), (expected.numer(), expected.denom()));
            }
            Ok(other) => prop_assert_eq!((other, expected), (None, None)),
            Err(error) => prop_assert_eq!(error.code(), "overflow"),
        }
    }

    #[test]
    fn a_canonical_form_keeps_the_meaning_and_drops_the_spelling((one, other) in prop_oneof![numbers(), conditions()]) {
        let [one, other] = [one, other].map(|text| Expression::parse(&text).unwrap());
        let again = Expression::parse(one.canonical()).unwrap();
        prop_assert_eq!([other.canonical(), again.canonical()], [one.canonical(); 2]);
        prop_assert_eq!(values(&again), values(&one));
        prop_assert_eq!(serde_json::to_value(&other).unwrap(), one.canonical());
    }

    #[test]
    fn negation_and_conjunction_have_three_values((one, _) in conditions(), (_, other) in conditions()) {
        let [one, other] = [one, other].map(|text| Expression::parse(&text).unwrap());
        let [no, yes] = [false, true].map(|truth| Ok(Some(Value::Truth(truth))));
        let (opposites, both) = (values(&one.negation().unwrap()), values(&one.and(&other).unwrap()));
        for (place, (left, right)) in values(&one).into_iter().zip(values(&other)).enumerate() {
            prop_assert_eq!(opposites[place], if left == yes { no } else if left == no { yes } else { left });
            let is_first = left == no || left.is_err() || right == yes;
            prop_assert_eq!(both[place], if is_first { left } else { right });
        }
    }

    #[test]
    fn any_run_of_tokens_is_read_or_refused(
        text in "(g|m|S|plane|2|0|\\(|\\)|\\(mod |mod|in|not|and|if|then|=|<|≡|-|\\^|/|²|,|min|⌊|⌋|odd| ){0,9}"
    ) {
        if let Err(error) = value_at(&STEPS, &text) {
            prop_assert!(["unreadable", "overflow"].contains(&error.code()));
        }
    }
}
