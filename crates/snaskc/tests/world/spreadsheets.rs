//! The grade report of `examples/`, on its file in each form that spreadsheets save.

use crate::sandbox::Runnable;
use crate::way::both_ways_with;

const PROGRAM: &str = include_str!("../../../../examples/grade_report.snask");
const GRADES: &str = include_str!("../../../../examples/grades.csv");

const SHOWN: &str = "\
Left out Davi: \"absent\" is not a number
Name              Mean  Result
Bia                9,5  passed
Érica              8,5  passed
Lima; Ana          8,5  passed
Caio               5,2  failed
";
const SAVED: &str = "\u{FEFF}Name;Mean;Result\nBia;9,5;passed\nÉrica;8,5;passed\n\"Lima; Ana\";8,5;passed\nCaio;5,2;failed\n";

#[test]
fn every_form_of_the_file_gives_the_same_report() {
    let windows = GRADES.replace('\n', "\r\n");
    let with_tabs = format!("\u{FEFF}{}", windows.replace(';', "\t").replace("Lima\t", "Lima;"));
    let forms: [Vec<u8>; 5] = [
        windows.chars().map(|letter| u8::try_from(letter).unwrap()).collect(),
        format!("\u{FEFF}{windows}").into(),
        format!("sep=;\r\n{windows};;;\r\n").into(),
        with_tabs.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        GRADES.replace('\n', "\r").into(),
    ];
    both_ways_with(&[("grades.csv", GRADES)], PROGRAM, |way| {
        way.program(&[]).run().prints(SHOWN);
        for form in &forms {
            way.write("saved.csv", form);
            way.program(&["saved.csv"]).run().prints(SHOWN);
            assert_eq!(way.read("report.csv"), SAVED.as_bytes());
        }
    });
}
