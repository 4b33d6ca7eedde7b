//! The lines of a download, beside the plain semigroup and `fmt`.

use arf_explorer::report::{Column, Format, download};
use arf_explorer::{Axis, Census, Work};

use crate::plain::{arf, members, select};

#[test]
fn a_line_has_what_the_semigroup_has() {
    let columns = [Column::Generators, Column::Frobenius, Column::Saturated];
    let large = ["Arf(600, 990, 1021)", "Arf(2, 3001)", "Arf(1000, 1001)"].map(arf);
    for member in members(&select(Axis::Genus, 0, 30)).into_iter().chain(large) {
        let (semigroup, is_saturated) = (member.semigroup(), member.is_saturated());
        let generators = semigroup.generators().iter().map(u32::to_string).collect::<Vec<_>>().join(",");
        let frobenius = semigroup.frobenius();
        assert_eq!(
            Format::Csv.line(&member, &columns),
            format!("\"<{generators}>\",{frobenius},{is_saturated}\r\n")
        );
        assert_eq!(
            Format::Jsonl.line(&member, &columns),
            format!(
                "{{\"generators\":[{generators}],\"frobenius\":{frobenius},\"isSaturated\":{is_saturated}}}\n"
            )
        );
    }
}

#[test]
fn each_list_has_its_own_marks() {
    let columns = [Column::Elements, Column::Sequence, Column::Characters, Column::Gaps, Column::Kunz];
    let line = |text| Format::Csv.line(&arf(text), &columns);
    assert_eq!(line("3, 5, 7"), "\"{0,3,5,->}\",\"[3,2,1]\",\"Arf(3,5)\",\"Gaps(1,2,4)\",\"Kunz(2,1)\"\r\n");
    assert_eq!(line("<1>"), "\"{0,->}\",\"[1]\",\"Arf(1)\",\"Gaps()\",\"Kunz()\"\r\n");
    assert_eq!(
        Format::Gap.line(&arf("3, 5, 7"), &columns),
        "Add(arfSemigroups, NumericalSemigroupBySmallElements([0,3,5]));\n"
    );
}

#[test]
fn stretches_join_up_to_the_whole_file() {
    let (selection, columns) = (select(Axis::Genus, 100, 100), [Column::Gaps]);
    let (mut census, mut file, mut rows, mut stretches) =
        (Census::of(&selection).unwrap(), String::new(), 0, 0);
    loop {
        let chunk = download(&mut census, rows, Format::Csv, &columns, &mut Work::silent()).unwrap();
        if chunk.rows == 0 {
            break;
        }
        (file, rows, stretches) = (file + &chunk.text, rows + chunk.rows as u128, stretches + 1);
    }
    let lines: String = members(&selection).iter().map(|member| Format::Csv.line(member, &columns)).collect();
    assert!(stretches > 1 && file == Format::Csv.header(&columns) + &lines);
}
