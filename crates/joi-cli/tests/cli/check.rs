use predicates::prelude::*;
use predicates::str::contains;
use serde_json::{Value, json};

use crate::{SAMPLE, files, joi, json_of, read, stdout_of};

const UNTIDY: &str = "fixtures/messy/same/bom-crlf.in";
const INVALID: &str = "fixtures/messy/refused/time-repeated.in";

#[test]
fn every_case_is_strictly_valid() {
    let output = contains("sample-1.in: valid, fits subtasks 1 and 2\n")
        .and(contains("random.in: valid, fits subtask 2\n"));
    let cases = files("fixtures/cases", ".in");
    let count = format!("{0} files: {0} valid, 0 invalid\n", cases.len());
    joi("check --strict").args(cases).assert().success().stdout(output).stderr(count);
    joi("check --strict").arg(SAMPLE).assert().success().stderr("");
    joi("check --subtask 1 fixtures/cases/random.in").assert().code(1).stderr(contains("N ≤ 20"));
}

#[test]
fn an_untidy_file_passes_with_a_warning_unless_strict() {
    for file in files("fixtures/messy/same", "") {
        let warnings = usize::from(!file.ends_with(".json"));
        joi("check").arg(&file).assert().success().stderr(contains("--strict").count(warnings));
        joi("check --strict").arg(&file).assert().code(1).stdout("");
    }
    let causes = contains("byte-order mark").and(contains("Windows line end"));
    joi("check --strict").arg(UNTIDY).assert().stderr(causes);
}

#[test]
fn valid_json_is_not_untidy() {
    let json = stdout_of(&mut joi("gen --json --seed 1"), 0);
    for input in [format!("\u{feff}{json}"), json] {
        joi("check").write_stdin(&*input).assert().success().stderr("");
        let report = json_of(joi("check --json").write_stdin(&*input), 0);
        assert_eq!(report["warnings"], json!([]));
        joi("check --strict").write_stdin(input).assert().code(1).stderr(contains("this is JSON"));
    }
}

#[test]
fn it_goes_on_after_a_bad_file_and_the_worst_exit_code_wins() {
    joi("check").args([INVALID, SAMPLE]).assert().code(1).stdout(contains("sample-1.in: valid"));
    let count = predicate::str::ends_with("3 files: 1 valid, 1 invalid, 1 unreadable\n");
    let mut check = joi("check missing.in");
    check.args([INVALID, SAMPLE]).assert().code(2).stdout(contains("valid")).stderr(count);
}

#[test]
fn json_has_one_line_for_each_file() {
    let output = stdout_of(joi("check --json").args([SAMPLE, INVALID, UNTIDY, "missing.in"]), 2);
    let lines: Vec<Value> =
        output.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let [valid, invalid, untidy, missing] = &lines[..] else { panic!("{output}") };
    assert_eq!(
        *valid,
        json!({"file": SAMPLE, "valid": true, "subtasks": [1, 2], "problems": [],
            "problem_count": 0, "warnings": []})
    );
    let gist = |file: &Value, list: &str| {
        let first = &file[list][0];
        json!([file["valid"], file["subtasks"], first["code"], first["line"], first["column"]])
    };
    assert_eq!(gist(invalid, "problems"), json!([false, [], "repeated-time", 4, 1]));
    assert_eq!(gist(untidy, "warnings"), json!([true, [1, 2], "untidy", null, null]));
    assert_eq!(gist(missing, "problems"), json!([false, [], "unreadable", null, null]));
}

#[test]
fn problems_past_the_twentieth_are_counted() {
    let input = format!("25 9 1\n{}", "1x 2y\n".repeat(25));
    let stderr = contains("error:").count(20).and(contains("and 30 more problems"));
    joi("check").write_stdin(input).assert().code(1).stderr(stderr);
}

#[test]
fn kattis_exits_42_or_43_and_is_strict() {
    joi("check --kattis").write_stdin(read(SAMPLE)).assert().code(42);
    joi("check --kattis").write_stdin(read(UNTIDY)).assert().code(43);
    joi("check --kattis missing.in").assert().code(2);
}
