//! The lines of a download, beside the plain semigroup and `fmt`.

use arf_explorer::report::{Field, Format, ListFile};
use arf_explorer::{Axis, Census, Sequence, Work};

use crate::plain::{arf, members, select};

fn file(format: Format, names: &[&str]) -> ListFile {
    ListFile::new(format, names.iter().map(|name| Field::named(name).unwrap()).collect())
}

fn line_of(format: Format, member: &Sequence, names: &[&str]) -> String {
    let mut text = Vec::new();
    file(format, names).append_line(&mut text, member).unwrap();
    String::from_utf8(text).unwrap()
}

#[test]
fn a_line_has_what_the_semigroup_has() {
    let columns = ["generators", "frobenius", "saturated"];
    let large = ["Arf(600, 990, 1021)", "Arf(2, 3001)", "Arf(1000, 1001)"].map(arf);
    for member in members(&select(Axis::Genus, 0, 30)).into_iter().chain(large) {
        let (semigroup, is_saturated) = (member.semigroup(), member.is_saturated());
        let generators = semigroup.generators().iter().map(u32::to_string).collect::<Vec<_>>().join(",");
        let frobenius = semigroup.frobenius();
        assert_eq!(
            line_of(Format::Csv, &member, &columns),
            format!("\"<{generators}>\",{frobenius},{is_saturated}\r\n")
        );
        assert_eq!(
            line_of(Format::Jsonl, &member, &columns),
            format!(
                "{{\"generators\":[{generators}],\"frobenius\":{frobenius},\"isSaturated\":{is_saturated}}}\n"
            )
        );
    }
}

#[test]
fn each_list_has_its_own_marks() {
    let columns = ["elements", "sequence", "characters", "gaps", "kunz"];
    let line = |text| line_of(Format::Csv, &arf(text), &columns);
    assert_eq!(line("3, 5, 7"), "\"{0,3,5,->}\",\"[3,2,1]\",\"Arf(3,5)\",\"Gaps(1,2,4)\",\"Kunz(2,1)\"\r\n");
    assert_eq!(line("<1>"), "\"{0,->}\",\"[1]\",\"Arf(1)\",\"Gaps()\",\"Kunz()\"\r\n");
    assert_eq!(
        line_of(Format::Gap, &arf("3, 5, 7"), &columns),
        "Add(arfSemigroups, NumericalSemigroupBySmallElements([0,3,5]));\n"
    );
}

#[test]
fn stretches_join_up_to_the_whole_file() {
    let (selection, columns) = (select(Axis::Genus, 100, 100), ["gaps"]);
    let (mut census, mut text, mut rows, mut stretches) =
        (Census::of(&selection).unwrap(), String::new(), 0, 0);
    loop {
        let chunk =
            file(Format::Csv, &columns).stretch(&mut census, rows, usize::MAX, &mut Work::silent()).unwrap();
        if chunk.rows == 0 {
            break;
        }
        (text, rows, stretches) =
            (text + str::from_utf8(&chunk.bytes).unwrap(), rows + chunk.rows as u128, stretches + 1);
    }
    let lines: String =
        members(&selection).iter().map(|member| line_of(Format::Csv, member, &columns)).collect();
    assert!(stretches > 1 && text == file(Format::Csv, &columns).header() + &lines);
}
