//! Each fault gets its own code, at its own place.

use std::io::{self, Read};

use joi_io::{Rules, Subtask};

use crate::{SAMPLE, check, read, summary};

const UNREADABLE: &[[&str; 2]] = &[
    [" \n", "empty"],
    ["2\0 \09\0", "encoding"],
    ["hello", "not-a-number 1:1"],
    ["2 9O 1\n1 2\n3 4", "not-a-number 1:3"],
    ["2 9 1\nl2 4\n3 5", "not-a-number 2:1"],
    ["2 9 1\n-1 2\n3.5 1e-3", "negative-number 2:1, not-an-integer 3:1, not-an-integer 3:5"],
    ["2 1e10 1\n1 2\n3 4", "number-too-big 1:3"],
    ["2 9.000 1\n1 2\n3 4", "thousands-separator 1:3"],
    ["2 4294967305 1\n1 2\n3 4", "number-too-big 1:3"],
    ["2 18446744073709551625 1\n1 2\n3 4", "number-too-big 1:3"],
    ["2 1000000001 1\n1 2\n3 4", "day-too-long 1:3"],
    ["1000001 9 1\n1 2", "too-many-employees 1:1"],
    ["0 9 0", "no-employees 1:1"],
    ["2 9 3\n1 2\n3 4", "too-many-keys 1:5"],
    ["2 9 1\n0 2\n4 3", "leaves-at-zero 2:1, return-not-after-leave 3:3"],
    ["2 9 1\n1 9\n１ 4", "returns-too-late 2:3, repeated-time 3:1"],
    // A thousands separator, even where splitting at it would give a valid input.
    ["1 100,000\n3 11", "thousands-separator 1:3"],
    ["2 9999 1\n1,500 3,400\n3 4", "thousands-separator 2:1"],
    ["2,100,000,1\n3,11\n15", "thousands-separator 1:1"],
    ["2,1,000,000,1\n1,2\n3,4", "thousands-separator 1:3"],
    ["2,\"1,500\",1\n1,2\n3,4", "thousands-separator 1:4"],
    ["2;1.000.000;1\n1;2\n3;4", "thousands-separator 1:3"],
    ["2 1 000 000 1\n1 2\n3 4", "thousands-separator 1:3"],
    // Counts.
    ["2", "missing-number 1:2"],
    ["2 9\n1 2\n3 4", "missing-number 1:4"],
    ["2 9 1 1 2 3", "missing-number 1:12"],
    ["1000000 9 5\r1 2\r", "missing-number 2:4"],
    ["3 9 1\n1\n3 4\n4 5\n", "missing-number 2:2, repeated-time 4:1"],
    ["2 9 1\n1 2 7\n3 4\n", "extra-data 2:5"],
    // Words hide no mistake, and add none.
    ["2 9 1 # N M K\n1 2", "missing-number 2:4"],
    ["2 9 # N M K\n1 2\n3 4", "missing-number 1:4"],
    ["Input: 2 9O 1\n1 2\n3 4", "not-a-number 1:10"],
    ["2 9 1\n1 2\n# next\n3 3", "return-not-after-leave 4:3"],
    ["2 9 1\n# first\n1\n3 4", "missing-number 3:2"],
    ["2 9 1\n1 2\nOutput\n5", "missing-number 2:4"],
    ["2 9 1\n1 2\n3\nOutput\n5", "missing-number 3:2"],
    ["2 9 1\n1 2 7\n3 4 7\nOutput\n5", "extra-data 2:5, extra-data 3:5"],
    ["2 9 1 1 2 3\nOutput: 5", "missing-number 1:12"],
    ["2 9 1\n1 2\nOutput 1 5", "missing-number 2:4"],
    ["2 9 1\n1 2\n3 4\nMore\n5 6", "extra-data 5:1"],
    ["2 9 1\n1 2\n3 4\nMore\n5\n6", "extra-data 6:1"],
    ["2 9 1\n1 2\n3 4\nMore\nEmployee 3: 5 6", "extra-data 5:1"],
    ["Input: 1 9 0 1 2\nOutput: 8\nInput: 1 9 0 3 4", "extra-data 3:1"],
    // Data frames.
    ["0,1,2\n2,9,1\n1,2,\n3,4,", "column-numbers 1:1"],
    [",N,M,K\n0,2,9,1.0\n1,1,2,\n2,3,4,", "row-numbers 3:1"],
    ["| | 0 | 1 | 2 |\n|-|\n| 0 | 2 | 9 | 1 |\n| 1 | 1 | 2 | nan |", "row-numbers 3:3"],
    ["2 9 1\n1 2 Ann\n3 4 Bo", "extra-data 2:5, extra-data 3:5"],
    ["1 2 9 1\n2 1 2\n3 3 4", "row-numbers 2:1"],
    ["2 9 1\n1 1 2\n2 3 4", "row-numbers 2:1"],
    ["2 9 1\n1: 1 2\n2: 3 4", "row-numbers 2:1"],
    ["2 9 1\n1:1 2\n2:3 4", "row-numbers 2:1"],
    ["2 9 1\n1. 1 2\n2. 3 4", "row-numbers 2:1"],
    ["2 9 1\n(0) 1 2\n(1) 3 4", "row-numbers 2:2"],
    ["2 9 1\n1) 1 2\n2) 3 4", "row-numbers 2:1"],
    ["2 9 1\nAnn 1 2\nBo Li 3 4", "row-names 2:1"],
    ["2,9,1\nname,S,T\n\"Li, Bo\",1,2\ne2,3,4", "row-names 3:1"],
    // Habits of other problems and programs.
    ["1\n2 9 1\n1 2\n3 4", "test-count 1:1"],
    ["2\n1 9 0 1 2\n1 9 0 3 4", "test-count 1:1"],
    ["Input\n1\nN=2\nM=9\nK=1\n1 2\n3 4", "test-count 2:1"],
    ["n: 3\nm: 9\nkeys: 3\n1 2\n3 4", "missing-number 5:4"],
    [r"2 9 1\n1 2\n3 4", "escaped-line-end 1:6"],
    [r"b'2 9 1\r\n1 2\r\n3 4\r\n'", "escaped-line-end 1:8"],
    // Comments and brackets.
    ["2 9 1\n1 2\n/*\n3 4\n*/", "missing-number 2:4"],
    ["2 9 1\n1 2\n3 4 /* a */ 5", "extra-data 3:13"],
    ["2 9 1\n[(1, 2), (3, 4), (5, 6)]", "extra-data 2:19"],
    ["2 9 1\n1 2\n3 4\n(5, 6)", "extra-data 4:2"],
    ["2 9 1\n(1, 2)\n(3, 4)\nMore\n(5, 6)", "extra-data 5:1"],
    ["2 999 1\n(1,500), (3, 4)", "thousands-separator 2:2"],
    ["[1, 9, 0]\n[1, 2]\n[1, 9, 0]\n[3, 4]", "extra-data 3:1"],
    // JSON.
    [r#"[{"m": 9}]"#, "wrong-type 1:1"],
    ["[[1, 2]]", "wrong-type 1:1"],
    ["{\"m\": 9,\n \"k\" 1}", "json-syntax 2:6"],
    [r#"{"m":9,"k":0,"employees":[[1,2]]} {}"#, "json-syntax 1:35"],
    ["{\"x\":tru\n}", "json-syntax 1:6"],
    ["{\"x\":\"a\n\"}", "json-syntax 1:6"],
    ["{\"x\":[1,,]}", "json-syntax 1:9"],
    ["{\"x\":[,]}", "json-syntax 1:7"],
    ["{\"x\":1,/**/,}", "json-syntax 1:12"],
    ["{\"x\":,}", "json-syntax 1:6"],
    ["{,}", "json-syntax 1:2"],
    ["{\"x\":1 /*/}", "json-syntax 1:8"],
    ["{\"x\":1/**/2}", "json-syntax 1:11"],
    ["{/*\n\n*/\"x\" 1}", "json-syntax 3:7"],
    [r#"{"m":9,"k":0,"employees":[[1,2]]} /* x */ 7"#, "json-syntax 1:43"],
    [
        r#"{"m":"9.5","k":"-1","employees":[["1,000",""]]}"#,
        "not-an-integer 1:6, negative-number 1:16, thousands-separator 1:35, wrong-type 1:43",
    ],
    [r#"{"m":9,"k":0,"s":[1,3],"t":[2]}"#, "missing-number 1:28"],
    [r#"/* c */ {"m":20,"k":2,"s":[3,5,6,12],"t":[11,15,10]}"#, "missing-number 1:42"],
    // Taken for the judge format, this would have K = 1.
    ["/* c */ {\n\"n\": 1,\n\"m\": 9,\n\"v\": 1,\n\"employees\": [[1, 2]]\n}", "missing-key 1:9"],
    [r#"/* c */ {"m":9,"k":0,"employees":[[1,2]}"#, "json-syntax 1:40"],
    [r#"{"m":9,"k":0,"s":[1]}"#, "missing-key 1:1"],
    [r#"{"m":9,"k":0,"s":1,"t":2}"#, "wrong-type 1:18"],
    [r#"{"m":9,"k":0,"s":[],"t":[]}"#, "no-employees 1:18"],
    [r#"{"n":2,"m":9,"k":0,"s":[1],"t":[2]}"#, "n-disagrees 1:6"],
    [r#"{"m":9,"k":0,"s":[1,2],"t":[2,null]}"#, "repeated-time 1:21, wrong-type 1:31"],
    ["{\"x\":1\n", "json-syntax 1:7"],
    ["{\"m\":9,\"k\":0,\"employees\":[[1,2]]}\nand\n,[3,4]]}", "json-syntax 2:1"],
    [r#"{"m":9,"k":0,"employees":[]}"#, "no-employees 1:26"],
    [r#"{"m":9,"M":9,"k":0,"employees":[[1,2]]}"#, "duplicate-key 1:12"],
    [r#"{"n":null,"m":9,"k":0,"employees":[[1,2]]}"#, "wrong-type 1:6"],
    [r#"{"m":9,"k":0,"employees":[[1,2,3]]}"#, "wrong-type 1:27"],
    [r#"{"n":2,"m":9,"k":0,"employees":[[1,2]]}"#, "n-disagrees 1:6"],
    [r#"{"m":"x","k":0,"employees":[[1],7]}"#, "wrong-type 1:6, wrong-type 1:29, wrong-type 1:33"],
    [r#"{"m":9,"k":0,"employees":[{"s":1.5}]}"#, "missing-key 1:27, not-an-integer 1:32"],
    [r#"{"m":9,"k":0,"employees":[[1,2],[2,3]]}"#, "repeated-time 1:34"],
];

const NOT_STRICT: &[[&str; 3]] = &[
    ["2 9 1\n1 2\n3 4\n", "", ""],
    ["2 9 0\n1 2\n3 4\n", "no-keys 1:5", "K ≥ 1"],
    ["2 9 2\n1 2\n3 4\n", "too-many-keys 1:5", "K < N"],
    ["\u{feff}2 9 1\n1 2\n3 4\n", "byte-order-mark 1:1", "byte-order mark"],
    ["2 9 1\r\n1 2\r\n3 9\r\n", "line-end 1:6, returns-too-late 3:3", "Windows line end"],
    ["2 9 1\n1 2\n3 4", "no-final-line-end 3:4", "LF"],
    ["\n2 9 1\n1 2\n3 4\n\n", "blank-line 1:1, blank-line 5:1", "blank"],
    [" 2 9 1\n1  2\n3 4 \n", "extra-space 1:1, extra-space 2:2, extra-space 3:4", "space"],
    ["2\t9 1\n1,2\n3\u{a0}4\n", "separator 1:2, separator 2:2, separator 3:2", "tab"],
    ["2 9 1\n(1 2\n3、4\n", "separator 2:1, separator 3:2", "bracket"],
    ["2 9 1\nS: 1 3\nT: 2 4\n", "extra-text 2:1", "names"],
    ["2 09 1\n+1 2\n3 4\n", "number-spelling 1:3, number-spelling 2:1", "leading zero"],
    ["2 9.0 1\n1 2\n3 \u{200b}4\n", "number-spelling 1:3, separator 3:2", "decimal point"],
    ["2 9 1\n1 2 # one\n3 4\nOutput\n", "extra-text 2:1, extra-text 4:1", "# one"],
    ["2 9 1 1 2\n3 4\n", "line-layout 1:1", "5 numbers"],
    ["Input\n2 9 1\n1 2\n3 4\n\x1a", "extra-text 1:1, extra-text 5:1", "title"],
    [r#"{"m":9,"k":1,"employees":[[1,2],[3,4]]}"#, "not-judge-format 1:1", "JSON"],
];

#[test]
fn unreadable_input_is_refused_at_the_fault() {
    for [input, expected] in UNREADABLE {
        assert_eq!(summary(&read(input)), *expected, "{input:?}");
    }
}

#[test]
fn strict_names_what_is_not_canonical() {
    for [input, expected, words] in NOT_STRICT {
        let report = check(input, true);
        assert_eq!(summary(&report), *expected, "{input:?}");
        assert!(report.problems.first().is_none_or(|first| first.message.contains(words)));
    }
}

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
fn a_repeated_time_shows_both_places() {
    let report = read("3 20 1\n3 11\n5 15\n6 11\n");
    let [again, first] = [&report.problems[0].place, &report.problems[0].earlier];
    assert_eq!([again, first].map(|place| place.as_ref().unwrap().line), [4, 2]);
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
    let titled = |titles: usize| "v: 7\n".repeat(titles) + SAMPLE;
    let commented = |lines: usize| SAMPLE.to_owned() + &"#\n".repeat(lines - 5);
    for (input, expected) in [
        (nested(64), ""),
        (nested(65), "json-too-deep 1:69"),
        ("1 ".repeat(3_000_000), "unknown-layout 1:1"),
        ("1 ".repeat(3_000_001), "input-too-large 1:1"),
        (commented(3_000_000), ""),
        (commented(3_000_001), "input-too-large 3000001:1"),
        (titled(1000), ""),
    ] {
        assert_eq!(summary(&read(input)), expected);
    }
}

#[test]
fn too_few_rows_come_with_the_line_that_was_taken_for_words() {
    for [rows, line, reason] in [
        ["- 1 2\n- 3 4", "line 2, `- 1 2`", "`-` is neither"],
        ["Employee 1\n1 2\n\n* [3, 4]", "line 5, `* [3, 4]`", "`*` is neither"],
        ["{{1, 2}, {3, 4}}", "line 2, `{{1, 2}, {3, 4}}`", "`{{1` is neither"],
        ["1 2\r\n> 3 4", "line 3, `> 3 4`", "a comment"],
        ["1 2\nout: 3\nin: 4", "line 3, `out: 3`", "a label with a single number"],
        ["1 2\n(3)\n(4)", "line 3, `(3)`", "a numbering"],
    ] {
        let message = read(format!("2 9 1\n{rows}")).into_result().unwrap_err().message;
        assert!(message.contains(line) && message.contains(reason), "{message}");
    }
    let message = read("Sample 1 2\n2 9 1\n1 2\nthe end").into_result().unwrap_err().message;
    assert_eq!(message, "N is 2, but the input ends after 1 employee");
}
