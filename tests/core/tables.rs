//! Lists and tables of semigroups as people paste them.

use arf_explorer::notation::read_table;
use arf_explorer::report::{Field, Format, ListFile};
use arf_explorer::{Among, Census, Query, Work, limits};
use proptest::prelude::*;

use crate::plain::seeded;

fn rows(text: &str) -> Vec<Vec<u32>> {
    let rows =
        read_table(text).and_then(|table| table.whole()).unwrap_or_else(|error| panic!("{text:?}: {error}"));
    rows.iter().map(|row| row.generators().to_vec()).collect()
}

/// Each gives ⟨3, 5, 7⟩, ⟨4, 5⟩ and ⟨2, 3⟩.
const SAME: &[&str] = &[
    "3,5,7\n4,5\n2,3",
    "\u{feff}3 5 7\r\n\r\n4 5\r\n2 3\r\n",
    "3;5;7\r4;5;\r2;3;",
    "{0, 3, 5, →}\n⟨4, 5⟩\ngaps 1",
    "[3, 2, 1]\n(t^4, t^5)\nNumericalSemigroup(2, 3);",
    "# mine\nS_1 = <3,5,7>, genus 3\nS_2 = <4,5>, genus 6 % plane\nS_3 = <2,3>",
    "1. 3, 5, 7\n2) 4, 5\n- 2, 3",
    "<3,5,7>, <4,5>, <2,3>",
    "3,5,7; 4,5; 2,3",
    "My semigroups\n3,5,7\n4,5\n2,3",
    "[ [ 3, 5, 7 ], [ 4, 5 ], \n  [ 2 .. 3 ] ]",
    "l := [\n  [3,5,7],\n  [4,5],\n  [2,3],\n];;",
    "gap> List(l, MinimalGenerators);\n[ [ 3, 5, 7 ], [ 4, 5 ], [ 2, 3 ] ]\ngap> ",
    "gap> List(l, Gaps);\n[ [ 1, 2, 4 ], [ 1, 2, 3, 6, 7, 1\\\n1 ], [ 1 ] ]",
    "gap> List(l, SmallElements);\n[ [ 0, 3, 5 ], [ 0, 4, 5, 8, 9, 10, 12 ], [ 0, 2 ] ]",
    "List([[3,5,7],[4,5],[2,3]], NumericalSemigroup);",
    "[ NumericalSemigroup(3,5,7), NumericalSemigroup([4,5]),\n> NumericalSemigroupByGaps([1]) ]",
    "gap> s := NumericalSemigroup(3,5,7);\n<Numerical semigroup with 3 generators>\ngap> t := NumericalSemigroup(4,5);;\ngap> NumericalSemigroup(2,3);",
    "l := [ # mine\n [3,5,7], # 1st, 11\n # [5,7],\n [4,5], [2,3] # ]\n];;",
    "gap> Gaps(s);\n[ 1, 2, 4 ]\ngap> MinimalGenerators(t);\n[ 4, 5 ]\ngap> SmallElements(u);\n[ 0, 2 ]",
    "[ 3, 5, 7 ] 4 true\n[ 4, 5 ] 11 false\n[ 2, 3 ] 1 true",
    "[[3 5 7]\n [4 5 8]\n [2 3 4]]",
    "array([[3, 5, 7],\n       [4, 5, 8],\n       [2, 3, 4]])",
    "3,5,\n  7\n[ 4,\n  5 ]\n2,3",
    " 3  5  7\n 4  5 10\n 2  3 11",
    "3  5  7\n4  10 5\n2  12 3",
    ",0,1,2\n0,3,5,7.0\n4,4,5,\n9,2,3,",
    "0,1,2\n3,5,7\n4,5,\n2,3,",
    "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",3,5,7\n\"2\",4,5,NA\n\"3\",2,3,NA",
    "n1,n2\n3,5,7\n4,5\n2,3",
    "m,n2,n3\n3,5,7\n4,5,--\n2,3,",
    "PF\tminimal system\n2,4\t3,5,7\n11\t4,5\n1\t2,3",
    "PF\tmine\n2,4\t3,5,7\n{11}\t4,5\n{1}\t2,3",
    "g\tS\n3\t<3,5,7>\t<4,5>\n1\t<2,3>",
    r"$S$ & F & $S$ & F \\ $\langle 3,5,7\rangle$ & 4 & $\langle 4,5\rangle$ & 11 \\ $\langle 2,3\rangle$ & 1 & & \\",
    "[(3, 5, 7), (4, 5), (2, 3)]",
    "{{3,5,7},{4,5},{2,3}}",
    r#"["<3,5,7>", "<4,5>", "<2,3>"]"#,
    "3\t5\t7\n4\t5\t\n2\t3\t",
    "3.0,5.0,7.0\n4.0,5.0,\n2.0,3.0,",
    "3E+00\t5.00\t0.7e+01\n4\t5\n2\t3",
    "3\t5\t7\n4,5\n<2,3>",
    "3,\t5,\t7\n4,\t5\n2,\t3",
    "3, 5,\t7\n4, 5\n2, 3",
    "3,5,7\tmine\n4,5\n2,3",
    "<3,5,7>\tExample 2\n4,5\n2,3",
    "{\"generators\":[3.0,5.0,7.0],\"(c/g)\":1.67}\n{\"gaps\":[1,2,3,6,7,11],\"kunz\":null}\n{\"smallElements\":[0,2]}",
    "1\t3\t5\t7\n2\t4\t5\n3\t2\t3",
    "1,3,5,7\n2,4,5\n3,2,3",
    "0 3 5 7\n1 4 5\n2 2 3",
    "A\t3\t5\t7\nB\t4\t5\nC\t2\t3",
    "S1,3,5,7\nS2,4,5\nS3,2,3",
    "n1\tn2\tn3\tgenus\n3\t5\t7\t3\n4\t5\t\t6\n2\t3\t\t1",
    "id,a,b,c,F\n7,3,5,7,4\n8,4,5,,11\n9,2,3,,1",
    "Generators\t\t\tGenus\n3\t5\t7\t3\n4\t5\t\t6\n2\t3\t\t1",
    "generators\n3,5,7\n4,5\n2,3",
    "generators\n0,3,5,7\n{5 4}\n(3, 2, 2)",
    "gens := [[0,3,5,7],[5,4],[3,2,2]];",
    "gaps\n[ [ 1, 2, 4 ], [ 1, 2, 3, 6, 7, 11 ], [ 1 ] ]",
    "Apéry sets:\n[ [ 0, 7, 5 ], [ 0, 5, 10, 15 ], [ 0, 3 ] ]",
    "Special examples\n<3,5,7>\n<4,5>\n<2,3>",
    "generators\n3\t5\t7\n4\t5\n2\t3",
    "name,generators,genus\nA,3,5,7,3\nB,4,5,6\nC,2,3,1",
    "Exported 2024-05-01, 3 rows\n\nname,PF,generators\n\"a, b\",\"2, 4\",\"3, 5, 7\"\n\"two\nlines\",11,\"4, 5\"\nc,1,\"2, 3\"",
    "sep=;\ngenus;Minimal generators\n3;3,5,7\n6;4,5\n1;2,3",
    "number of gaps\tgaps of S\n3\t1, 2, 4\n6\t1, 2, 3, 6, 7, 11\n1\t1",
    "gaps\tgens\n3\t3 5 7\n6\t4 5\n1\t2 3",
    "#\tKunz coordinates\n1\t(2, 1)\n2\t(1, 2, 3)\n3\t(1)",
    "3,5,7\t3\t4\n4,5\t6\t11\n2,3\t1\t1",
    "3,5,7    3   4\n4,5      6   11\n2,3      1   1",
    "| S | g |\n|---|--:|\n| ⟨3, 5, 7⟩ | 3 |\n| ⟨4, 5⟩ | 6 |\n| ⟨2, 3⟩ | 1 |",
    r"\begin{table}[h]\centering
      \caption{Some of genus 1, 3, 6}
      \begin{tabular}{|l|c|r|}\hline
      $g(S)$ & $PF(S)$ & $S$ \\ \hline
      3 & $\{2, 4\}$ & $\langle 3, 5, 7 \rangle$ \\[2pt] % Arf
      6 & $\{11\}$ &
        $\langle 4, 5 \rangle$ \\ \cline{1-2}
      1 & $\{1\}$ & $\left\langle 2, 3 \right\rangle$
      \end{tabular}\label{tab:1}
      \end{table}",
    r"$n_1$ & $n_2$ & $n_3$ \\ \midrule 3 & 5 & 7 \\ $4$ & $5$ & \\ 2 & 3 & \\ \bottomrule",
    r"$\langle 3,5,7\rangle$ & $\langle 4,5\rangle$ \\ $\langle 2,3\rangle$ & \\",
    "$\\langle 3,5,7\\rangle$\n$\\langle 4,5\\rangle$\n$\\langle 2,3\\rangle$",
];

#[test]
fn each_form_gives_its_rows_in_order() {
    let expected = [&[3, 5, 7][..], &[4, 5], &[2, 3]];
    let read = |text| {
        read_table(text)
            .and_then(|table| table.whole())
            .map(|rows| Vec::from_iter(rows.iter().map(|row| row.generators().to_vec())))
    };
    let wrong: Vec<_> = SAME
        .iter()
        .map(|text| (text, read(text)))
        .filter(|(_, found)| !found.as_ref().is_ok_and(|rows| *rows == expected))
        .collect();
    assert!(wrong.is_empty(), "{}", Vec::from_iter(wrong.iter().map(|one| format!("{one:?}"))).join("\n"));
    assert_eq!(rows("1\n2,3\n3,4,5\n2,3"), [&[1][..], &[2, 3], &[3, 4, 5], &[2, 3]]);
    assert_eq!(rows("n1\tn2\n1,001\t1,002\n1,003\t1,004"), [[1001, 1002], [1003, 1004]]);
    assert!(rows(" \n\n").is_empty() && rows("name,generators\n").is_empty());
}

#[test]
fn a_bad_row_is_named_with_its_cause_and_the_others_are_kept() {
    for (text, line, cause) in [
        ("4,6\n3,5\n4,5", 1, "gcd is 2"),
        ("generators\n3,5\n2,2\n4,5", 3, "gcd is 2"),
        ("n1\tn2\n3\t5\n2\t2\n4\t5", 3, "gcd is 2"),
        ("<3,5\n3,5\n4,5", 1, "never closed"),
        ("3,5\n\nhello\n4,5", 3, "“hello”"),
        ("3,5\n1,2,4\n4,5", 2, "may be the gaps 1, 2, 4"),
        ("3\t5\n3\tx\n4\t5", 2, "“x”"),
        ("3,5\n5,7\t9,11\n4,5", 2, "A tab parts it"),
        ("3,5\ngaps 1\tor, 2, 4\n4,5", 2, "A tab parts it"),
        ("#DIV/0!,5,7\n3,5\n4,5", 1, "spreadsheet’s error"),
        ("3,5\n4,5\n3,7,#N/A", 3, "spreadsheet’s error"),
        ("3\t5\n4\t5\n7\t1E+03", 3, "“1E+03” is not a whole number"),
        ("3\t5\n4\t5\n7\t2024-11-12", 3, "not a whole number"),
        ("S\tg\n3,5\t4\n\t7\n4,5\t6", 3, "no semigroup"),
        ("n1,n2,F\n3,5,7\n5,6,7,8,9\n4,5,11", 3, "more cells"),
        ("n1\tn2\tn3\n3\t5\n\t8\t9\n4\t5", 3, "first number is empty"),
        ("[[3,5],[4,5]]\ngap> List(l, PseudoFrobenius);\n[ [ 2, 5 ], [ 4, 5 ] ]", 3, "not a list that gives"),
        ("[[3,5],[4,5]]\ngap> List(l, mine);\n[ [ 2, 5 ], [ 4, 5 ] ]", 3, "not a list that gives"),
        ("gap> List(l, Generators);\n[[3,5],[4,5]]\ngap> List(l, Genus);\n[ 4, 7 ]", 3, "Genus"),
        ("[[3,5],\n[6,9],\n[4,5]]", 2, "gcd is 3"),
        ("[[3,5],[4,5],\n[7,9", 2, "never closed"),
        ("3,5\n30000,30001\n4,5", 2, "limit"),
    ] {
        let table = read_table(text).unwrap();
        assert_eq!(
            Vec::from_iter(table.rows.iter().map(|row| row.generators())),
            [[3, 5], [4, 5]],
            "{text:?}"
        );
        let [refused] = &table.refused[..] else { panic!("{text:?}: {:?}", table.refused) };
        let message = refused.to_string();
        assert!(
            message.starts_with(&format!("Line {line}, ")) && message.contains(cause),
            "{text:?}: {message}"
        );
    }
}

#[test]
fn what_is_passed_over_is_said_and_what_is_ambiguous_is_refused() {
    let notes = |text| read_table(text).unwrap().notes.join(" ");
    assert_eq!(notes("3,5\n4,5"), "");
    assert_eq!(
        notes("Mine\n1 3 5\n2 4 5"),
        "“Mine” was taken for a title. The first number of each row was taken for a row number."
    );
    assert_eq!(notes("g\tS\n4\t3,5"), "The semigroups were read from the column “S”.");
    assert!(notes("1\t3\t5\n2\t4\t5").ends_with("The columns 2 to 3 were read as the generators."));
    assert!(notes("[[3,2],[2,2],[2,1],[3,3]]").contains(
        ": “[2,2]” was read as the Kunz coordinates, and “[2,1]” was read as the multiplicity sequence. "
    ));
    assert!(notes("1,5,7\n2,6,11\n4,7,9\n5,9,11").contains("“1,5,7” was read as the generators."));
    assert!(read_table("pseudo-Frobenius\n2,3\n5,7").is_err() && read_table("Betti\n[[2,3],[5,7]]").is_err());
    assert!(read_table("u\tv\n2,5\t3,4\n4,5\t3,7").is_err());
    let refusal = read_table("m\tF\tcount\n3\t7\t5").unwrap_err().to_string();
    assert!(refusal.starts_with("The headings “m”, “F”, “count” do not say"), "{refusal}");
}

#[test]
fn the_explorer_s_own_files_are_read_back() {
    let query = Query::new().among(Among::All).genus(0..=7).order("-wilf").unwrap();
    let arf = Query::new().genus(0..=12);
    for (query, lists) in [
        (&query, &["sequence", "generators"][..]),
        (&query, &["elements"]),
        (&query, &["gaps"]),
        (&query, &["kunz"]),
        (&arf, &["sequence"]),
        (&arf, &["characters"]),
    ] {
        let (census, work) = (&mut Census::of(query).unwrap(), &mut Work::silent());
        let expected = census.semigroups(0, 1000, work).unwrap();
        let fields: Vec<_> = ["genus"]
            .iter()
            .chain(lists)
            .chain(&["arf", "ratio"])
            .flat_map(|name| Field::named(name))
            .collect();
        for format in [Format::Csv, Format::Gap].into_iter().chain((lists.len() > 1).then_some(Format::Jsonl))
        {
            let file = ListFile::new(format, fields.clone()).stretch(census, 0, 1000, work).unwrap();
            let read = read_table(&String::from_utf8(file.bytes).unwrap()).unwrap().whole();
            assert!(read.as_ref() == Ok(&expected), "{format:?} with {lists:?}: {:?}", read.err());
        }
    }
}

#[test]
fn a_table_is_read_up_to_its_limit() {
    let most = limits::PASTED_ROWS.most as usize;
    assert_eq!(read_table(&"3,5\n".repeat(most)).unwrap().rows.len(), most);
    assert_eq!(read_table(&"3,5\n".repeat(most + 1)).unwrap_err(), (&limits::PASTED_ROWS).into());
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn any_mix_of_those_forms_is_read_or_refused(parts in prop::collection::vec((prop::sample::select(SAME), 0..200_usize, 0..40_usize), 1..5)) {
        let text: String = parts.iter().flat_map(|&(form, start, length)| form.chars().cycle().skip(start).take(length)).collect();
        let lines = 1 + text.matches(['\n', '\r']).count();
        if let Ok(table) = read_table(&text) {
            prop_assert!(table.refused.iter().all(|row| (1..=lines).contains(&row.line)));
        }
    }
}
