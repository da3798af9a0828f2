//! Right solutions pass, however they go about it, and flaky ones do not.

use std::fs;

use predicates::prelude::*;
use predicates::str::contains;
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
