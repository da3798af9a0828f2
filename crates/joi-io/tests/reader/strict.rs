//! What `--strict` refuses, and the plain check only warns of.

use crate::{JSON, check, summary};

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
    ["2 9 1\nS: 1 3\nT: 2 4\n", "extra-text 2:1, extra-text 3:1", "S: 1 3"],
    ["2 09 1\n+1 2\n3 4\n", "number-spelling 1:3, number-spelling 2:1", "leading zero"],
    ["2 9.0 1\n1 2\n3 \u{200b}4\n", "number-spelling 1:3, separator 3:2", "decimal point"],
    ["2 9 1\n1 4 # one\n2 3\nOutput\n", "extra-text 2:1, extra-text 4:1", "# one"],
    ["2 9 1 1 2\n3 4\n", "line-layout 1:1", "5 numbers"],
    ["Input\n2 9 1\n1 2\n3 4\n\x1a", "extra-text 1:1, extra-text 5:1", "Input"],
    [r#"{"m":9,"k":1,"employees":[[1,2],[3,4]]}"#, "not-judge-format 1:1", "JSON"],
];

#[test]
fn strict_names_what_is_not_canonical() {
    for [input, expected, words] in NOT_STRICT {
        let report = check(input, true);
        assert_eq!(summary(&report), *expected, "{input:?}");
        assert!(report.problems.first().is_none_or(|first| first.message.contains(words)));
    }
}

#[test]
fn a_judge_file_may_be_untidy_but_json_is_not() {
    assert_eq!(check("2 9 1 1 2 3 4", false).warnings[0].code, "untidy");
    assert_eq!(check(format!("\u{feff}{JSON}"), false).warnings, []);
}
