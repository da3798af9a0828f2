//! Right solutions pass, however they go about it, and flaky ones do not.

use std::fs;

use predicates::prelude::*;
use predicates::str::contains;
use serde_json::json;
use tempfile::tempdir;

use super::{on_script, outcome};
use crate::{joi, json_of};

#[test]
fn stdin_is_a_regular_file_and_none_is_left_behind() {
    let folder = tempdir().unwrap();
    let script = r#"[ -f /dev/stdin ] && [ -z "$(ls -A "$0")" ] && flawed by-size"#;
    on_script("--runs 6 --timeout 60", script, &folder)
        .env("TMPDIR", folder.path())
        .assert()
        .success();
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
    joi("stress --runs 2 flawed by-size")
        .env("TMPDIR", folder.path().join("gone"))
        .assert()
        .success();
}

#[cfg(target_os = "linux")]
#[test]
fn the_stack_is_256_mib_or_what_the_hard_limit_allows() {
    outcome("--runs 4 --timeout 60 flawed big-stack", 0);
    for [limit, kibibytes] in [["-S -s 8192", "262144"], ["-s 20000", "20000"]] {
        let script = format!(r#"ulimit {limit}; exec "$0" stress --json -- sh -c 'ulimit -s'"#);
        let outcome = json_of(assert_cmd::Command::new("sh").args(["-c", &script, crate::JOI]), 1);
        assert_eq!(outcome["failure"]["actual"], kibibytes);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn our_own_memory_is_not_held_against_the_solution() {
    let folder = tempdir().unwrap();
    // `joi` itself needs far more than the limit for so large a case.
    let options = "--json --runs 1 --max-n 500000 --timeout 60 --memory 12";
    let outcome = json_of(&mut on_script(options, "echo 0", &folder), 1);
    assert_eq!(outcome["failure"]["verdict"], "wrong-answer");
    assert!(outcome["peak_memory_mib"].as_f64() < Some(12.0), "{outcome}");
}

#[test]
fn a_slow_first_start_is_no_timeout() {
    let script = r#"mkdir "$0/warm" 2>/dev/null && sleep 600; flawed right"#;
    let folder = tempdir().unwrap();
    on_script("--runs 4 --max-n 5 --timeout 1", script, &folder)
        .assert()
        .success()
        .stderr(contains("timed out once"));
}

#[test]
fn a_scratch_file_costs_the_other_jobs_and_not_the_pass() {
    let script = r#"mkdir "$0/scratch" || exit 9; sleep 0.1; flawed right; rmdir "$0/scratch""#;
    let note = contains("going on with one job").count(1);
    let folder = tempdir().unwrap();
    on_script("--runs 8 --jobs 4 --timeout 60", script, &folder).assert().success().stderr(note);
}

#[test]
fn a_failure_on_its_own_stands_even_if_it_does_not_repeat() {
    for [once, verdict] in [["exit 3", "crash"], ["echo 0", "wrong-answer"]] {
        let script =
            format!(r#"if mkdir "$0/once" 2>/dev/null; then {once}; else flawed right; fi"#);
        let outcome = json_of(&mut on_script("--json", &script, &tempdir().unwrap()), 1);
        let failure = &outcome["failure"];
        assert_eq!(json!([failure["verdict"], failure["repeats"]]), json!([verdict, false]));
        on_script("", &script, &tempdir().unwrap())
            .assert()
            .stdout(contains("uninitialised memory"));
    }
}

#[test]
fn a_shrunk_case_counts_towards_the_score() {
    // The one run of subtask 1 has M = 1000000, and passes.
    let script = r#"read n m k; [ $m = 1000000 ] && { echo $n $m $k; cat; } | flawed right"#;
    let outcome = json_of(&mut on_script("--json --runs 2", script, &tempdir().unwrap()), 1);
    assert_eq!(json!([outcome["runs"], outcome["score"]]), json!([2, 0]));
}

#[test]
fn only_ascii_white_space_is_ignored() {
    for (format, code) in
        [(r"\n\t %s \v\f\r\n\n", 0), (r"%s\302\240\n", 1), (r"\343\200\200%s\n", 1)]
    {
        let script = format!(r#"printf '{format}' "$(flawed right)""#);
        on_script("--runs 3 --timeout 60", &script, &tempdir().unwrap())
            .assert()
            .code(code)
            .stderr("");
    }
}

#[test]
fn a_missing_newline_is_mentioned_once() {
    let (script, note) = (r#"printf %s "$(flawed right)""#, contains("oj test").count(1));
    on_script("--runs 5", script, &tempdir().unwrap()).assert().success().stderr(note);
}

#[test]
fn stdout_may_hold_one_mebibyte_and_stderr_any_amount() {
    for (size, code) in [(1 << 20, 0), ((1 << 20) + 1, 1)] {
        let script =
            format!("head -c 3000000 /dev/zero >&2; {{ flawed right; yes ''; }} | head -c {size}");
        let verdict = contains("Too much output").or(contains("Passed"));
        on_script("--runs 1 --max-n 2 --timeout 60", &script, &tempdir().unwrap())
            .assert()
            .code(code)
            .stdout(verdict);
    }
}
