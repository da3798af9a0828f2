//! Right solutions pass, however they go about it, and flaky ones do not.

use std::fs;

use predicates::prelude::*;
use predicates::str::contains;
use serde_json::json;
use tempfile::tempdir;

use super::{on_steps, step_at};
use crate::{joi, json_of};

#[test]
fn stdin_is_a_regular_file_and_none_is_left_behind() {
    let folder = tempdir().unwrap();
    let temporary = if cfg!(windows) { "TMP" } else { "TMPDIR" };
    // On Windows a file keeps its name for as long as it is open.
    let empty = if cfg!(windows) { &tempdir().unwrap() } else { &folder };
    on_steps("--runs 6 --timeout 60", &[&step_at("nameless-stdin", empty, ""), "solve"])
        .env(temporary, folder.path())
        .assert()
        .success();
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
    on_steps("--runs 2 --timeout 60", &["solve"])
        .env(temporary, folder.path().join("gone"))
        .assert()
        .success()
        .stderr(contains("cannot use the temporary folder").and(contains("gone")));
}

#[test]
fn variables_that_force_colour_are_not_passed_on() {
    for (name, code) in [("FORCE_COLOR", 0), ("CLICOLOR_FORCE", 0), ("ANY_OTHER", 1)] {
        let mut stress =
            on_steps("--runs 1 --max-n 2 --timeout 60", &[&format!("env={name}"), "solve"]);
        stress.env(name, "1").assert().code(code);
    }
}

#[test]
fn a_slow_first_start_is_no_timeout() {
    let folder = tempdir().unwrap();
    let steps = [&step_at("if-makes", &folder, "warm"), "sleep=600", "solve"];
    on_steps("--runs 4 --max-n 5 --timeout 2", &steps)
        .assert()
        .success()
        .stderr(contains("timed out once"));
}

#[test]
fn a_scratch_file_costs_the_other_jobs_and_not_the_pass() {
    let folder = tempdir().unwrap();
    let [make, remove] = ["unless-makes", "remove"].map(|verb| step_at(verb, &folder, "scratch"));
    on_steps("--runs 8 --jobs 4 --timeout 60", &[&make, "exit=9", "sleep=0.5", "solve", &remove])
        .assert()
        .success()
        .stderr(contains("going on with one job").count(1));
}

#[test]
fn a_failure_on_its_own_stands_even_if_it_does_not_repeat() {
    for [once, verdict] in [["exit=3", "crash"], ["out=7", "wrong-answer"]] {
        let folder = tempdir().unwrap();
        let flaky = |options: &str, name: &str| {
            on_steps(options, &[&step_at("if-makes", &folder, name), once, "solve"])
        };
        let outcome = json_of(&mut flaky("--timeout 60 --json", "json"), 1);
        let failure = &outcome["failure"];
        assert_eq!(json!([failure["verdict"], failure["repeats"]]), json!([verdict, false]));
        flaky("--timeout 60", "text").assert().stdout(contains("uninitialised memory"));
    }
}

#[test]
fn a_shrunk_case_counts_towards_the_score() {
    // The one run of subtask 1 has N = 20 and M = 1000000, and passes.
    let steps = ["if-n-above=20", "exit=1", "if-m-below=1000000", "exit=1", "solve"];
    let outcome = json_of(&mut on_steps("--json --runs 2 --timeout 60", &steps), 1);
    assert_eq!(json!([outcome["runs"], outcome["score"]]), json!([2, 0]));
}

#[test]
fn only_ascii_white_space_is_ignored() {
    for (step, code) in
        [("out=\n\t {} \x0b\x0c\r\n\n", 0), ("out={}\u{a0}\n", 1), ("out=\u{3000}{}\n", 1)]
    {
        on_steps("--runs 3 --max-n 3 --timeout 60", &[step]).assert().code(code).stderr("");
    }
}

#[test]
fn a_missing_newline_is_mentioned_once() {
    let note = contains("oj test").count(1);
    on_steps("--runs 5 --timeout 60", &["out={}"]).assert().success().stderr(note);
}

#[test]
fn stdout_may_hold_one_mebibyte_and_stderr_any_amount() {
    let options = "--subtask 1 --runs 1 --max-n 2 --timeout 60";
    let shown =
        json_of(&mut on_steps(&format!("--json {options}"), &["if-m-below=1000000", "solve"]), 1);
    let digits = shown["failure"]["expected"].to_string().len();
    for (size, code) in [(1 << 20, 0), ((1 << 20) + 1, 1)] {
        let padding = format!("times={}", size - digits);
        let verdict = contains("Too much output").or(contains("Passed"));
        on_steps(options, &["times=3000000", "err=x", "out={}", &padding, "out=\n"])
            .assert()
            .code(code)
            .stdout(verdict);
    }
}

#[test]
fn nothing_is_left_running_after_a_pass_or_a_timeout() {
    for (ending, timeout, code) in [("solve", 60, 0), ("sleep=600", 3, 1)] {
        let folder = tempdir().unwrap();
        let step = |verb: &str, name: &str| step_at(verb, &folder, name);
        let (lock, up, never) =
            (step("lock", "alive"), step("if-makes", "up"), step("await", "never"));
        // The child leaves its process group, where there is such a thing.
        let steps = ["spawn=4", &lock, &up, "sleep=0", &never, &step("await", "up"), ending];
        let options = format!("--runs 6 --max-n 2 --jobs 3 --timeout {timeout}");
        on_steps(&options, &steps).assert().code(code);
        assert!(super::is_free(&folder, "alive"), "{ending}");
    }
}

#[test]
fn a_program_that_cannot_be_found_is_exit_2() {
    joi("stress ./no-such-program").assert().code(2).stdout("").stderr(contains("cannot start"));
    joi("stress").arg("flawed right").assert().code(2).stderr(contains("leave out the quotes"));
}
