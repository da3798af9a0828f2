//! Each limit, on both sides.

use std::io::{self, Read};

use joi_io::{Rules, Subtask};

use crate::{SAMPLE, read, summary};

fn day(n: usize, m: usize, k: usize) -> String {
    let rows: String = (1..=n).map(|who| format!("{} {}\n", 2 * who - 1, 2 * who)).collect();
    format!("{n} {m} {k}\n{rows}")
}

#[test]
fn each_constraint_holds_on_both_sides_of_its_edge() {
    use Subtask::{One, Two};
    for (subtask, within, beyond, problem) in [
        (One, day(20, 99, 1), day(21, 99, 1), "too-many-employees 1:1"),
        (One, day(2, 1_000_000, 1), day(2, 1_000_001, 1), "day-too-long 1:3"),
        (Two, day(2000, 9999, 1), day(2001, 9999, 1), "too-many-employees 1:1"),
        (Two, day(2, 1_000_000_000, 1), day(2, 1_000_000_001, 1), "day-too-long 1:3"),
        (Two, day(3, 9, 1), day(3, 9, 0), "no-keys 1:5"),
        (Two, day(3, 9, 2), day(3, 9, 3), "too-many-keys 1:5"),
        (Two, day(2, 5, 1), day(2, 4, 1), "returns-too-late 3:3"),
    ] {
        let rules = Rules::default().subtask(subtask);
        let problems = |input: String| summary(&joi_io::check(input.as_bytes(), rules).unwrap());
        assert_eq!([problems(within), problems(beyond)], ["", problem]);
    }
}

#[test]
fn the_first_twenty_problems_are_kept_and_all_are_counted() {
    let report = read(format!("50 9 1\n{}", "1 x\n".repeat(50)));
    assert_eq!((report.problems.len(), report.problem_count), (20, 99));
    assert!(summary(&report).starts_with("not-a-number 2:3, repeated-time 3:1, not-a-number 3:3"));
}

/// Every row is held against M, and against the first row's S.
#[test]
fn many_problems_may_rest_on_one_long_number() {
    let zeros = "0".repeat(500_000);
    let report = read(format!("100000 {zeros}5 1\n{zeros}{}", "8 9\n".repeat(100_000)));
    assert_eq!(report.problem_count, 100_000 + 2 * 99_999);
}

#[test]
fn a_long_line_is_clipped_and_escaped() {
    let report = read(format!("2 9 1 1 2 3{}\x1b[2J{}", " ".repeat(5000), "é".repeat(5000)));
    let problem = &report.problems[0];
    let place = problem.place.as_ref().unwrap();
    assert_eq!(place.column, 5012);
    let shown = [&problem.message, &place.before, &place.marked, &place.after];
    assert!(shown.iter().all(|text| text.len() < 150 && !text.contains('\x1b')), "{shown:?}");
}

#[test]
fn an_input_may_have_128_mib_and_no_byte_more() {
    let padded = |size: u64| joi_io::read(SAMPLE.as_bytes().chain(io::repeat(b' ')).take(size));
    let sizes = [128 << 20, (128 << 20) + 1, u64::MAX];
    assert_eq!(
        sizes.map(|size| summary(&padded(size).unwrap())),
        ["", "input-too-large", "input-too-large"]
    );
}

#[test]
fn a_byte_of_another_code_page_counts_as_three() {
    let start = [b"\xff\n", SAMPLE.as_bytes()].concat();
    let padded = |size: u64| joi_io::read(start.chain(io::repeat(b' ')).take(size)).unwrap();
    let found = [(128 << 20) - 2, (128 << 20) - 1].map(|size| summary(&padded(size)));
    assert_eq!(found, ["", "input-too-large"]);
}

#[test]
fn a_million_employees_are_read_and_no_more() {
    let json = |n: usize| {
        let rows = Vec::from_iter((1..=n).map(|who| format!("[{},{}]", 2 * who - 1, 2 * who)));
        format!(r#"{{"employees":[{}],"m":9999999,"k":1}}"#, rows.join(","))
    };
    let lists = |n: usize| {
        let [s, t] = [1, 2].map(|first| Vec::from_iter((first..=2 * n).step_by(2)));
        format!(r#"{{"s":{s:?},"t":{t:?},"m":9999999,"k":1}}"#)
    };
    let judge = |n| day(n, 9_999_999, 1);
    let found = [1_000_000, 1_000_001].map(|n| {
        [judge(n), judge(n).replace(' ', ","), json(n), lists(n)].map(|it| summary(&read(it)))
    });
    assert_eq!(found[0], [""; 4]);
    assert_eq!(
        found[1],
        ["1:1", "1:1", "1:14", "1:6"].map(|at| format!("too-many-employees {at}"))
    );
}

#[test]
fn junk_is_given_up_on_just_past_each_limit() {
    let nested = |depth: usize| {
        let value = "[".repeat(depth - 1) + &"]".repeat(depth - 1);
        format!(r#"{{"x":{value},"m":9,"k":0,"employees":[[1,2]]}}"#)
    };
    let worded = |count: usize| {
        let lines = ("a ".repeat(1_000_000) + "\n").repeat(14);
        // Each row is indented, since the short cut for plain rows counts only values.
        lines + &"a ".repeat(count - 14_000_011) + "\n" + &SAMPLE.replace('\n', "\n ")
    };
    let commented = |lines: usize| SAMPLE.to_owned() + &"#\n".repeat(lines - 5);
    for (input, expected) in [
        (nested(64), ""),
        (nested(65), "json-too-deep 1:69"),
        ("1 ".repeat(3_000_000), "unknown-layout 1:7"),
        ("1 ".repeat(3_000_001), "input-too-large 1:1"),
        (commented(3_000_000), ""),
        (commented(3_000_001), "input-too-large 3000001:1"),
        (worded(15_000_000), ""),
        (worded(15_000_001), "input-too-large 20:1"),
    ] {
        assert_eq!(summary(&read(input)), expected);
    }
}

#[test]
fn the_numbers_of_a_million_rows_count_as_no_values() {
    let rows = (1..=1_000_000).map(|who| format!("{who} {} {}\n", 2 * who - 1, 2 * who));
    assert_eq!(summary(&read(format!("1000000 9999999 1\n{}", String::from_iter(rows)))), "");
}
