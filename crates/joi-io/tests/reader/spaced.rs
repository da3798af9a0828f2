//! A space as a thousands separator in one of the sizes.

use crate::{ROWS, SAMPLE, assert_reads_as, read, summary};

#[test]
fn it_is_refused_as_what_it_is() {
    for [sizes, number] in [
        ["N=4\nM=20 000\nK=2", "20 000"],
        ["N=4 M=20 000 K=2", "20 000"],
        ["N=4\nM=20\u{202f}003\nK=2", r"20\u{202f}003"],
        ["K=2\nN=4\nM=20 000", "20 000"],
        ["N=4\nM=20 500\nK=2", "20 500"],
        ["N=4\nM=1 000 000\nK=2", "1 000 000"],
        ["N=4, K=2, M=1 000 000 000", "1 000 000 000"],
        ["N=1 000\nM=9000\nK=2", "1 000"],
        ["N=4\nM=20\nK=1 000", "1 000"],
        ["staff: 4\nday: 20 000\nkeys: 2", "20 000"],
        ["keys: 2\nstaff: 4\nday: 20 000", "20 000"],
    ] {
        let report = read(format!("{sizes}\n{ROWS}"));
        let [problem] = &report.problems[..] else { panic!("{sizes}: {}", summary(&report)) };
        assert_eq!(problem.code, "thousands-separator", "{sizes}");
        assert_eq!(problem.place.as_ref().unwrap().marked, number);
    }
}

#[test]
fn a_k_with_three_digits_is_still_read() {
    for sizes in ["4 20 002", "Input: 4 20 002\nK: 1", "N=4 M=20 002", "N=4 M=20 2\nK: 1"] {
        assert_reads_as(&format!("{sizes}\n{ROWS}"), SAMPLE);
    }
}

#[test]
fn where_k_may_be_a_group_the_warning_quotes_the_whole() {
    let rows = String::from_iter((1..=150).map(|who| format!("{} {}\n", 2 * who, 2 * who + 1)));
    let report = read(format!("N=150\nM=999 120\nK=2\n{rows}"));
    assert!(report.warnings[0].message.contains("M = 999, K = 120 (from `999 120`)"));
}

#[test]
fn times_beside_a_size_are_not_taken_for_its_groups() {
    for sizes in ["N=2 M=900 K=1 100 200", "N=2 K=1 M=900 100 200 300 400 500", "N=200 M=900 100"] {
        assert!(!summary(&read(sizes)).contains("thousands"), "{sizes}");
    }
}
