//! Random expressions from the whole grammar, with every bracket written.

use proptest::prelude::*;

/// In a form, `#` is a number, `?` a condition, `@` a set and `$` a semigroup. A `v` is a variable, which a quantifier
/// binds and which is 2 outside any.
const NUMBERS: [&str; 2] = [
    "g¦c¦m¦F¦length¦type¦ratio¦depth¦weight¦wilf¦characters¦specialGaps¦fengRao¦children¦0¦1¦2¦3¦5¦8¦13¦21¦2.5¦v¦v¦v¦m[v]¦m[2]¦s[2]¦w[1]¦generator[2]¦gap[5]",
    "# + #¦# - #¦# * #¦2 * #¦# / #¦# / 2¦# mod #¦# mod 3¦# ^ 2¦2 ^ min(#, 3)¦-#¦min(#, #)¦max(#, #)¦gcd(#, #)¦abs(#)¦floor(# / 3)¦ceil(# / #)¦m[#]¦s[#]¦w[#]¦generator[#]¦gap[#]¦smallElements[#]¦genus($)¦length($)¦type($)¦m[2]($)¦count(@)¦max(@)¦count(k in @: ?)¦sum(k in @: #)¦min(k in @: #)¦max(k in @: #)¦gcd(k in @: #)",
];
const CONDITIONS: [&str; 2] = [
    "saturated¦symmetric¦pseudoSymmetric¦almostSymmetric¦arfIrreducible¦perfect¦inductive¦plane¦finiteBranch¦true¦false¦7 in S¦12 in S¦v in S¦m[v] > 2¦S = <4, 6, 9, 11>¦sequence = [4, 2^2]¦<5, 7> subset S¦S subset <2, 7>",
    "# = #¦# != #¦# < #¦# <= #¦# >= #¦# > 6¦# <= 3¦# = 4¦# < # <= #¦# in S¦# in @¦# in $¦# odd¦# is prime¦# divides #¦defined(#)¦not ?¦? and ?¦? or ?¦? implies ?¦? iff ?¦all(k in @: ?)¦all(k in 1..length: ?)¦any(k in @: ?)¦plane($)¦$ subset $¦$ = $¦@ = gaps¦@ subset $",
];
const SETS: [&str; 2] = [
    "gaps¦generators¦apery¦pseudoFrobenius¦smallElements¦leftElements¦sequence¦characters¦specialGaps¦1..length¦2..4¦{3, 7, 3}¦[4, 4, 9]¦0..m",
    "(# mod 5)..min(#, 30)¦{floor(#), 4}¦gaps($)¦generators($)¦{k in @: ?}¦@ ∩ $¦@ ∖ @",
];
const SEMIGROUPS: [&str; 2] = [
    "S¦S¦S¦S/2¦blowUp(S)¦<3, 7>/1¦<4, 7>/2¦N",
    "$ / 3¦$ / m¦blowUp($)¦parent($)¦saturatedClosure($)¦<m, c + 1, 7>",
];

/// The same for the class that is decided for every genus, where `%` is a number and `&` a condition. Some thresholds are
/// passed only late.
const LINEAR_NUMBERS: [&str; 2] = [
    "g¦g¦c¦c¦m¦F¦length¦type¦ratio¦depth¦wilf¦characters¦specialGaps¦fengRao¦children¦1¦2¦7¦25¦60¦90¦2.5¦v¦m[v]¦m[3]¦m[9]¦s[4]¦9c + 25¦10g¦4g - 3c",
    "% + %¦% - %¦2 * %¦7 * %¦m * %¦m[3] * %¦% / 2¦% / m¦% / (children - 1)¦% mod 2¦% mod 3¦% mod m¦-%¦min(%, %)¦max(%, %)¦abs(%)¦floor(% / 3)¦ceil(% / 4)¦m[%]¦s[%]¦count(k in 1..2: &)¦max(k in 2..3: %)",
];
const LINEAR_CONDITIONS: [&str; 2] = [
    "saturated¦symmetric¦pseudoSymmetric¦almostSymmetric¦arfIrreducible¦perfect¦inductive¦plane¦finiteBranch¦true¦14 in S¦45 in S¦m[v] > 2¦<9, 14> subset S¦g < 50¦c > 70¦g/c < 0.8¦length <= 20¦wilf < 40",
    "% = %¦% != %¦% < %¦% <= %¦% >= %¦% < 80¦% < % <= %¦% in S¦% in gaps¦% in 3..40¦% in {3, 20, m}¦% odd¦m[2] divides %¦defined(%)¦not &¦& and &¦& or &¦& or &¦& implies &¦& implies &¦& iff &¦all(k in 1..3: &)¦any(k in 2..3: &)",
];

fn expanded(sort: char, depth: u32, variable: &str, choices: &mut dyn Iterator<Item = usize>) -> String {
    let [leaves, forms] = [NUMBERS, CONDITIONS, SETS, SEMIGROUPS, LINEAR_NUMBERS, LINEAR_CONDITIONS]
        ["#?@$%&".find(sort).unwrap()];
    let choice = choices.next().unwrap_or(0);
    let forms: Vec<&str> =
        if depth == 0 || choice.is_multiple_of(4) { leaves } else { forms }.split('¦').collect();
    let form = forms[choice / 4 % forms.len()];
    let own = ["x", "y", "z", "k", "j"][depth as usize];
    let (mut text, mut variable) = (String::new(), variable);
    for (at, symbol) in form.char_indices() {
        let is_alone = !form[at + symbol.len_utf8()..].starts_with(char::is_alphabetic)
            && !form[..at].ends_with(char::is_alphabetic);
        match symbol {
            '#' | '?' | '@' | '$' | '%' | '&' => text += &expanded(symbol, depth - 1, variable, choices),
            'v' if is_alone => text += variable,
            'k' if is_alone => text += own,
            _ => text.push(symbol),
        }
        if symbol == ':' {
            variable = own;
        }
    }
    format!("({text})")
}

fn of(sort: char, depth: u32) -> impl Strategy<Value = String> {
    (1..=depth, prop::collection::vec(0..100_000_usize, 60))
        .prop_map(move |(depth, choices)| expanded(sort, depth, "2", &mut choices.into_iter()))
}

pub fn conditions() -> impl Strategy<Value = String> {
    of('?', 4)
}

pub fn numbers() -> impl Strategy<Value = String> {
    of('#', 3)
}

pub fn linear_conditions() -> impl Strategy<Value = String> {
    of('&', 3)
}
