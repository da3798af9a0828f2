//! `joi stress`, on the examples: `flawed` has a mistake in its logic, and `scripted` misbehaves.

mod given;
mod hints;
mod joins;
#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

use std::fs::{self};

use predicates::prelude::*;
use predicates::str::contains;
use serde_json::{Value, json};

use crate::{door, instance, joi, json_of, stdout_of};

/// Each aim then gets one run in each subtask, and the first case is too small to shrink.
const EACH_AIM: &str = "--runs 114";
/// The same, for a test in which no run is to time out.
const QUICK: &str = "--runs 114 --timeout 60";

/// The outcome of `stress`, after checking that a failure in it is a real one.
#[track_caller]
fn outcome(args: &str, code: i32) -> Value {
    let outcome = json_of(&mut joi(&format!("stress --json --seed 1 {args}")), code);
    if let Some(input) = outcome["failure"]["input"].as_str() {
        joi("check --strict").write_stdin(input).assert().success();
        let day = instance(input);
        if day.employees() < 10 {
            assert_eq!(outcome["failure"]["expected"], door::brute_force(&day)[day.keys()]);
        }
    }
    outcome
}

#[test]
fn a_right_solution_passes_with_its_time_memory_and_score() {
    let outcome = outcome("--timeout 60 -- scripted solve", 0);
    let gist = ["seed", "runs", "score", "failure"].map(|field| &outcome[field]);
    assert_eq!(json!(gist), json!([1, 300, 100, null]));
    assert!(outcome["slowest_seconds"].as_f64().unwrap() > 0.0);
    assert!(outcome["peak_memory_mib"].as_f64().unwrap() > 0.0);
    let mut large = on_steps("--runs 1 --max-n 2 --timeout 60", &["hold=50", "sleep=0.1", "solve"]);
    large.assert().success().stdout(contains("Peak memory: "));
}

#[test]
fn each_way_to_fail_has_its_verdict() {
    for (args, verdict, exit_code) in [
        ("--timeout 60 scripted out=0", "wrong-answer", json!(0)),
        ("--timeout 60 scripted exit=101", "crash", json!(101)),
        ("--timeout 0.05 scripted sleep=600", "timeout", Value::Null),
        ("--timeout 60 --memory 99 scripted hold=100 sleep=600", "too-much-memory", Value::Null),
    ] {
        let failure = outcome(&format!("{EACH_AIM} {args}"), 1)["failure"].take();
        let found = json!([failure["verdict"], failure["exit_code"], failure["signal"]]);
        assert_eq!(found, json!([verdict, exit_code, null]), "{args}");
        // Wine tells no processor time.
        assert!(failure["cpu_seconds"].is_f64() || cfg!(windows), "{args}");
    }
    assert_eq!(outcome("--timeout 60 flawed flood", 1)["failure"]["verdict"], "too-much-output");
}

#[test]
fn a_wrong_choice_gets_a_report_that_fits_a_screen_and_can_be_pasted_back() {
    let report = stdout_of(&mut joi(&format!("stress --seed 1 {QUICK} flawed greedy")), 1);
    assert!(
        report.contains("The best plan closes 4 to 6, and your program does not count that."),
        "{report}"
    );
    assert!(report.contains("<- differs") && report.lines().count() <= 40, "{report}");
    assert!(report.contains("Expected:\n  6\n"), "{report}");
    joi("solve")
        .write_stdin(report)
        .assert()
        .stdout("6\n")
        .stderr(contains("warning: skipped").count(1));
}

#[test]
fn options_are_held_to_their_ranges() {
    for [option, within, beyond] in [
        ["--jobs", "1", "0"],
        ["--jobs", "128", "129"],
        ["--memory", "4294967295", "0"],
        ["--timeout", "86400", "86400.1"],
        ["--timeout", "60", "0"],
        ["--max-n", "2", "1"],
        ["--max-n", "1000000", "1000001"],
    ] {
        let run = |value: &str| {
            let patience = if option == "--timeout" { "" } else { "--timeout 60" };
            joi(&format!("stress --runs 2 --subtask 1 {patience} {option} {value} flawed right"))
        };
        run(within).assert().success();
        run(beyond).assert().code(2).stderr(contains(option));
    }
}

#[test]
fn a_limit_that_looks_like_one_in_a_smaller_unit_gets_a_note() {
    let stress = |limits| joi(&format!("stress --runs 1 --max-n 2 {limits} flawed right")).assert();
    for limits in [
        "--timeout 99.9 --memory 32767",
        "--timeout 60 --memory 32GB",
        "--timeout 60 --memory 64000KB",
    ] {
        stress(limits).success().stderr(contains("note:").not());
    }
    stress("--timeout 100 --memory 32768").success().stderr(contains(
        "note: --timeout 100 is in seconds; for 100 ms, give 0.1\n\
         note: --memory 32768 is in MiB; for kilobytes, give 32768KB\n",
    ));
}

#[test]
fn saving_keeps_stderr_and_overwrites_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let file = |name: &str| folder.path().join(name);
    fs::write(file("stress-1.out"), "mine").unwrap();
    let mut stress = joi("stress --seed 1 --runs 2 --timeout 60 --save");
    stress.arg(folder.path()).args(["flawed", "subtask-1"]).assert().code(1);
    assert_eq!(fs::read_to_string(file("stress-1.out")).unwrap(), "mine");
    assert!(!file("stress-1.in").exists());
    let answer = stdout_of(joi("solve").arg(file("stress-1-2.in")), 0);
    assert_eq!(fs::read_to_string(file("stress-1-2.out")).unwrap(), answer);
    assert!(fs::read_to_string(file("stress-1-2.err")).unwrap().contains("is out of bounds"));
}

/// `stress` on the example `scripted`.
fn on_steps(options: &str, steps: &[&str]) -> assert_cmd::Command {
    let mut command = joi(&format!("stress --seed 1 {options} -- scripted"));
    command.args(steps);
    command
}
