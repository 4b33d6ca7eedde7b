//! Conditions as papers, notes and GAP programs write them.

use arf_explorer::{Error, Expression, Query, Sequence};
use proptest::prelude::*;

use crate::plain::{count, json_lines, members, seeded};

#[test]
fn each_written_condition_has_its_count() {
    for row in json_lines(include_str!("../data/conditions.jsonl")) {
        let text = row["text"].as_str().unwrap();
        let query =
            Query::new().genus(0..=12).condition(text).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(row["count"], count(&query) as u64, "{text}");
        let expression = query.condition.unwrap();
        assert_eq!(Expression::parse(expression.title()).as_ref(), Ok(&expression), "{text}");
    }
}

#[test]
fn an_idiom_reads_like_the_plain_form() {
    let groups = r"m[2] = m[3] ¦ m₂ = m₃ ¦ m_{2} = m_3(S) ¦ m2 = m3 ¦ MultiplicitySequence(s)[2] = MultiplicitySequence(s)[3]
        s[1] = w[1] ¦ s_1 = w(1) ¦ \lambda_1 = w_{1}
        e * length >= c ¦ en ≥ c ¦ e(S)n(S) \geq c(S) ¦ \nu(\Lambda) \cdot n(\Lambda) \ge c ¦ 𝑒 𝑛 ⩾ 𝑐
        (1/2) * c < g ¦ \frac12 c < g ¦ \tfrac{1}{2}c<g ¦ \frac 1 2 c < g
        (c + 1)/2 < g ¦ \frac{\rm c+1}{2} < g ¦ \frac{\mathrm{c}(H)+1}2 < g(H)
        2 count(generators) >= m ¦ 2|P| ≥ m ¦ 2\#P \ge m
        count(generators) count(leftElements) > c ¦ |P||L| > c
        g mod 2 = 0 and c mod 3 = 0 ¦ 2|g and 3|c ¦ 2 ∣ g, 3 ∣ c ¦ g is a multiple of 2 and c is divisible by three ¦ g ∈ 2ℤ and 3 divides c
        not m divides c ¦ m \nmid c ¦ m \not| c ¦ m does not divide c ¦ c is not divisible by m
        m in {3, 7} ¦ m = 3 or 7 ¦ s -> Multiplicity(s) in [3, 7] ¦ S has multiplicity 3 or 7
        3 <= c/m <= 7 ¦ c/m ∈ [3, 7] ¦ c/m \in [3,7] ¦ c/m is between 3 and 7
        m in 3..7 ¦ m = 3..7 ¦ m in [3..7] ¦ m \in \{3, \dots, 7\} ¦ m \in \{3, 4, \dots, 7\}
        perfect iff all(k in 1..length: m[k] > 2) ¦ perfect iff m_k > 2 for all k = 1, ..., n ¦ perfect ⇔ ∀k ≤ n: m_k > 2
        m = 3 and all(k in 2..length: m[k] > 2 and m[k] < 9) ¦ m = 3 and m_k > 2 and m_k < 9 for all 2 <= k <= n
        all(x in gaps: any(y in generators: y > x)) ¦ for every gap x there is a generator y such that y > x
        all(x in gaps: x > 1) and g > 5 ¦ ForAll(Gaps(t), g -> g > 1) and Genus(t) > 5 ¦ all(x > 1 for x in gaps) and genus > 5
        sum(k in 1..length: m[k]) - 1 = F ¦ \sum_{k=1}^{n} m_k - 1 = F
        symmetric(S/2) ¦ S/2 is symmetric ¦ the half of S is symmetric ¦ IsSymmetric(QuotientOfNumericalSemigroup(s, 2)) ¦ \frac{S}{2} \text{ is symmetric}
        arf and g = 10 and (plane) ¦ Filtered(ArfNumericalSemigroupsWithGenus(10), s -> IsPlane(s));
        g ≡ 1 mod 2 ¦ g \in 2\mathbb{Z} + 1 ¦ g ∈ 1 + 2ℤ
        F ≢ -1 mod m ¦ F \notin m\mathbb{Z} - 1
        g > 6 and (m = 3 or plane) ¦ g > 6 and either m = 3 or plane
        not (saturated and perfect) ¦ S is not both saturated and perfect
        not (symmetric or saturated) ¦ S is not either symmetric or saturated
        type = m - 1 ¦ the type is one less than the multiplicity
        count(z in gaps: z > m) = 3 ¦ the number of gaps greater than m is 3 ¦ S has 3 gaps greater than m
        all(z in {z in gaps: z > m}: z < 2m) ¦ every gap greater than m is less than 2m
        sequence = [4, 2, 2, 2, 1] ¦ sequence = [4, 2³, 1] ¦ sequence = [4, 2^3] ¦ sequence = (4, 2, 2, 2, 1, 1)
        S ⊊ <2, 5> ¦ S \subsetneq \langle 2, 5 \rangle ¦ \langle 2, 5 \rangle \supsetneq S
        all(k in 1..length: m[k] > 2) implies perfect ¦ if m_k > 2 for all k ≤ n then S is perfect
        all(x in gaps: all(y in gaps: x + y > 1)) ¦ x + y > 1 for all x, y in G(S)
        not any(x in gaps: x > 9) ¦ there is no gap x such that x > 9 ¦ S has no gap x with x > 9
        not all(x in gaps: x < 9) ¦ \neg \forall x \in G(S) : x < 9
        all(x in gaps: 2x in S or x < m) ¦ for every gap g, 2g in S or g < m
        all(i in 1..n: all(j in i + 1..n: m[i] > m[j])) ¦ m_i > m_j for all 1 <= i < j <= n
        any(x in gaps: x < 9 and x + 1 in S) ¦ x + 1 ∈ S for some x ∈ G(S) with x < 9
        m odd and g odd ¦ m and g are odd ¦ both m and g are odd
        6 ∈ S and 7 ∉ S ¦ contains 6 but not 7
        5 ∉ S and 7 ∉ S ¦ does not contain 5 or 7 ¦ S does not contain 5 or 7
        5 in gaps and 7 in gaps ¦ 5 and 7 are gaps
        count(z in gaps: z even) >= 3 ¦ has at least 3 even gaps ¦ at least 3 gaps are even
        count(z in generators: z odd) = 2 ¦ S has exactly two odd generators
        not symmetric and not saturated ¦ neither symmetric nor saturated
        m not in {3, 4} ¦ m is not 3 or 4 ¦ m is neither 3 nor 4 ¦ m \neq 3, 4
        m ≡ 1 mod 4 or m ≡ 2 mod 4 ¦ m \equiv 1, 2 \pmod 4 ¦ m ≡ 1 or 2 (mod 4) ¦ m ≡ 1 or 2 mod 4
        max(Ap(S, 6)) = F + 6 ¦ Maximum(AperyList(S, 6)) = F + 6
        count(gaps) = 3 ¦ |G| = 3
        count({x in gaps: x > m}) = 3 ¦ |\{x : x \in G(S), x > m\}| = 3
        m[1] != 1200 ¦ m_1 ≠ 1,200
        symmetric(blowUp(S/2)) ¦ the blow-up of S/2 is symmetric
        3 in saturatedClosure(S/3) ¦ the saturated closure of S/3 contains 3
        not conductor(S/2) <= multiplicity(S/2) ¦ S/2 is not ordinary
        3 in gaps(S/2) ¦ 3 is a gap of S/2
        c ≢ 0 mod 5 and c ≢ 2 mod 5 ¦ c ≢ 0, 2 (mod 5)
        F ≢ 1 mod 6 and F ≢ -1 mod 6 ¦ F ≢ ±1 (mod 6)
        med ¦ S has maximal embedding dimension ¦ IsMED(s) ¦ S is MED
        arf and genus = 5 ¦ Arf semigroups of genus 5 ¦ Arf numerical semigroups with genus 5
        not (symmetric and arf) ¦ S is not a symmetric Arf semigroup
        arfClosure(S) = S ¦ ArfClosure(s) = s ¦ the Arf closure of S equals S
        genus(arfClosure(S)) = 3 ¦ the genus of the Arf closure of S is 3 ¦ the Arf closure of S has genus 3
        symmetric(arfClosure(S/2)) ¦ the Arf closure of S/2 is symmetric
        w[1] = 5 ¦ AperyList(S)[2] = 5
        plane ¦ function(s) return IsPlane(s); end ¦ Filtered(l, x -> IsPlane(x))";
    for group in groups.lines() {
        let forms: Vec<_> = group
            .split(" ¦ ")
            .map(|text| (text, Expression::parse(text).unwrap_or_else(|error| panic!("{text}: {error}"))))
            .collect();
        for (text, expression) in &forms {
            assert_eq!(expression.canonical(), forms[0].1.canonical(), "{text}");
        }
    }
}

#[test]
fn what_authors_disagree_on_is_refused() {
    for (text, place, cause) in [
        ("m in [3, 7]", "[3, 7]", "two numbers or an interval"),
        ("|[1, m]| = 3", "[1, m]", "two numbers or an interval"),
        ("r(S) = 3", "r", "ratio and for the type"),
        ("w > 3", "w", "Wilf number"),
        ("g(S) = g(T)", "T", "second semigroup"),
        ("Genus(s) = Genus(t)", "t", "second semigroup"),
        ("s -> s[2] = 3", "s", "GAP counts"),
        ("Genus(s) > s[2]", "s", "GAP counts"),
        ("apery[2] = 5", "apery[2]", "ambiguous"),
        ("Length(SpecialGaps(s)) = 1", "SpecialGaps", "not the Arf special gaps"),
        ("g_2 = 5", "_", "index"),
        ("m(2) = 3", "m(2)", "ambiguous"),
        ("g > 1e-3", "e", "10^3"),
        ("S/2 is symmetric or plane", "plane", "either semigroup"),
        ("plane, perfect or saturated", ",", "comma"),
        ("plane => perfect, m = 3", "plane => perfect, m = 3", "ambiguous"),
        ("g is at least 2 more than m", "at least 2 more than", "two comparisons"),
        ("S/2 has genus 3 and multiplicity 2", "S/2 has genus 3 and multiplicity 2", "either semigroup"),
        ("S/2 is symmetric of genus 3", "S/2 is symmetric of", "either semigroup"),
        ("S/2 is symmetric with multiplicity 2", "S/2 is symmetric with", "either semigroup"),
        (
            "the blow-up of S contains 3 and has genus 2",
            "blow-up of S contains 3 and has",
            "either semigroup",
        ),
        ("S/2 is not saturated or has multiplicity ≥ 4", "S/2 is not saturated or has", "either semigroup"),
        ("S/2 contains 3 and is symmetric", "S/2 contains 3 and is", "either semigroup"),
        ("S/2 contains 3 or symmetric", "symmetric", "either semigroup"),
        ("S/2 is ordinary and plane", "S/2 is ordinary and plane", "either semigroup"),
        ("S/2 = <2, 3> or is symmetric", "is symmetric", "either semigroup"),
        ("S/2 is symmetric or ordinary", "S/2 is symmetric or ordinary", "either semigroup"),
        ("S/2 is neither plane nor irreducible", "S/2 is neither plane nor irreducible", "either semigroup"),
        ("S/2 has multiplicity 3 and odd genus", "S/2 has multiplicity 3 and odd", "either semigroup"),
        ("S/2 contains its Frobenius number", "S/2 contains its", "either semigroup"),
        ("the blow-up contains its conductor", "blow-up contains its", "either semigroup"),
        ("S ⊆ {0, 4, →}", "→}", "an equation"),
        ("S is not symmetric or plane", "plane", "may or may not reach"),
        ("3 < m, g < 8", "3 < m, g < 8", "both bounds"),
        ("m! > 100", "!", "operator is missing"),
        ("s -> AperyList(s) = [0, 5, 7]", "[0, 5, 7]", "by size or by residue"),
        (
            "x < y for all x in gaps for some y in generators",
            "for all x in gaps for some y in generators",
            "order",
        ),
        ("m_0 = 4", "m_0 = 4", "numbered from 1"),
        ("n₀ < n₁", "n₀ < n₁", "numbered from 1"),
        (r"\sum_{i=0}^{n-1} m_i = c", r"\sum_{i=0}^{n-1} m_i = c", "numbered from 1"),
        ("m in [2,4..10]", "2,4..10]", "progression"),
        (r"\max_i m_i = 4", r"\max_i", "needs a range"),
        ("∀i: w_i < 20", "∀i:", "needs a range"),
        ("∀i: n_i is odd", "∀i", "has no end"),
        ("|{x mod 3 : x ∈ G}| = 2", "{x mod 3 : x ∈ G}", "set of values"),
        ("AperyList(S, 6)[2] = 7", "AperyList(S, 6)", "as a set"),
        ("S ∖ {m} is saturated", "S ∖ {m} is", "names no semigroup"),
        (r"\delta = 5", r"\delta", "genus"),
        ("plane | perfect", "plane", "true or false"),
        ("all(x in S: x > m)", "S", "infinite"),
        ("|S| = 3", "S", "a semigroup"),
        ("m[k] > 2", "k", "needs a range"),
        ("all(k in 1..n: m[k])", "m[k]", "a condition is needed"),
        ("gaps > 3", "gaps", "is a set"),
        ("S/0 = S", "0", "positive integer"),
        ("S = <4, 6>", "<4, 6>", "gcd is 2"),
        ("plane(<3, 5>)", "plane", "not Arf"),
        (r"\frac{c}{m} \leq \mathrm{wlif}(S)", "wlif", "Did you mean “wilf”"),
    ] {
        let Err(Error::Expression { message, position: (start, end), .. }) = Expression::parse(text) else {
            panic!("{text:?} is no mistake")
        };
        let units: Vec<u16> = text.encode_utf16().collect();
        assert_eq!(
            String::from_utf16(&units[start as usize..end as usize]).unwrap(),
            place,
            "{text}: {message}"
        );
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn a_semigroup_may_be_written_by_its_elements() {
    for (text, generators) in [
        (r"S = \{0, 4, 6, \to\}", "4, 6, 7, 9"),
        ("S = {0, 4, 6, 7, 8 →}", "4, 6, 7, 9"),
        ("S/1 = {0, 2, 4, →}", "2, 5"),
        ("not S ≠ {0, 3, ->}", "3, 4, 5"),
    ] {
        let [written, plain] = [text, &format!("S = <{generators}>")]
            .map(|text| members(&Query::new().genus(0..=9).condition(text).unwrap()));
        assert_eq!((written.len(), written), (1, plain), "{text}");
    }
}

#[test]
fn a_long_sum_of_idioms_is_within_the_limits() {
    assert!(Expression::parse(&("m_2 + ".repeat(160) + "g > 0")).is_ok());
}

#[test]
fn the_deepest_idioms_need_half_of_the_module_s_stack() {
    let test = || {
        for (opening, inner, closing) in [
            ("m[", "1", "]"),
            ("g(S/(1+", "1", "))"),
            ("sum(k in 1..1:", "g", ")"),
            (r"\frac1{", "g", "}"),
            ("|", "g", "|"),
            ("m_{", "1", "}"),
        ] {
            let times = 30 / closing.len();
            let text =
                format!("{}{}{inner}{} > 0", opening.repeat(times), "1*".repeat(200), closing.repeat(times));
            match Query::new().genus(0..=6).condition(&text) {
                Ok(query) => {
                    let expression = query.condition.as_ref().unwrap();
                    assert!(
                        count(&query) > 0
                            && !expression.in_print().0.is_empty()
                            && expression.reasons(&Sequence::naturals().into()).is_ok()
                    );
                }
                Err(error) => assert_eq!(error.code(), "limit", "{text}"),
            }
        }
    };
    std::thread::Builder::new().stack_size(500_000).spawn(test).unwrap().join().unwrap();
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn any_run_of_idioms_is_read_or_pointed_at(
        text in r"(m|k|x|S|t|gaps|plane|1|2|_|\^|\(|\)|\[|\]|\{|\}|<|>|\||,|:|=|\.\.|/| in | for all | is |all\(|sum\(|\\frac|\\sum|\\|->|#|∈|∞|∩|₂|blowUp|not | and | ){0,12}"
    ) {
        match Expression::parse(&text) {
            Ok(expression) => {
                prop_assert_eq!(Expression::parse(expression.canonical()), Ok(expression.clone()));
                prop_assert!(expression.evaluate(&Sequence::new(vec![3, 2, 1]).unwrap()).map_or_else(|error| error.code() != "unreadable", |_| true));
            }
            Err(Error::Expression { position: (start, end), .. }) => prop_assert!(start <= end && end as usize <= text.encode_utf16().count()),
            Err(error) => prop_assert_eq!(error.code(), "limit"),
        }
    }
}
