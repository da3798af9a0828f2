//! `joi stress`, on the examples: `flawed` has a mistake in its logic, and `scripted` misbehaves.

mod clues;
mod counted;
mod fairness;
mod given;
mod layouts;
mod memory;
mod reports;
mod score;
#[cfg(target_os = "linux")]
mod signals;
#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

use std::fs::{self, File};
use std::thread;

use predicates::prelude::*;
use predicates::str::contains;
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::{door, instance, joi, json_of, mistakes, stdout_of};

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
    let outcome = outcome("--timeout 60 -- flawed right", 0);
    let gist = ["seed", "runs", "score", "failure"].map(|field| &outcome[field]);
    assert_eq!(json!(gist), json!([1, 300, 100, null]));
    assert!(outcome["slowest_seconds"].as_f64() > Some(0.0));
    assert!(outcome["peak_memory_mib"].as_f64() > Some(0.0));
    let mut large = on_steps("--runs 1 --max-n 2 --timeout 60", &["hold=50", "sleep=0.5", "solve"]);
    large.assert().success().stdout(contains("Peak memory: "));
}

#[test]
fn every_mistake_is_caught_and_most_shrink_to_a_few_employees() {
    let needs_many = "long-chain needs-a-link quicksort ten-bit-count short-row narrow-band \
        small-array near-a-price steady-split room-for-100 room-for-999-chains \
        two-of-the-best three-of-the-best price-if-large";
    let check = |mistake: &String| {
        let outcome = outcome(&format!("--jobs 1 --timeout 60 flawed {mistake}"), 1);
        let failure = &outcome["failure"];
        let employees = instance(failure["input"].as_str().unwrap()).employees();
        let is_excused = needs_many.contains(mistake) || failure["fully_shrunk"] == false;
        assert!(employees <= 7 || is_excused, "{mistake}: N = {employees}");
        assert_eq!(failure["repeats"], true, "{mistake}");
        clues::assert_are_those_of(mistake, failure);
        counted::assert_adds_up(failure);
    };
    let mut mistakes = mistakes();
    if cfg!(windows) {
        // Wine starts a program too slowly for them all.
        mistakes.retain(|mistake| ["greedy", "two-lists", "small-array"].contains(&&**mistake));
    }
    thread::scope(|scope| {
        for share in mistakes.chunks(6) {
            scope.spawn(|| share.iter().for_each(check));
        }
    });
}

#[test]
#[cfg_attr(windows, ignore = "Wine starts a program too slowly")]
fn the_run_and_the_case_do_not_depend_on_the_jobs() {
    for mistake in ["greedy", "missed-stretch"] {
        let [one, many] = [1, 8].map(|jobs| {
            let mut outcome = outcome(&format!("--jobs {jobs} --timeout 60 flawed {mistake}"), 1);
            outcome["failure"]["cpu_seconds"].take();
            json!([outcome["runs"], outcome["failure"]])
        });
        assert_eq!(one, many);
    }
}

#[test]
fn each_way_to_fail_has_its_verdict() {
    for (args, verdict, exit_code) in [
        ("--timeout 60 scripted out=0", "wrong-answer", json!(0)),
        ("--timeout 60 scripted exit=101", "crash", json!(101)),
        ("--timeout 0.3 flawed hang", "timeout", Value::Null),
        ("--timeout 60 --memory 99 scripted hold=100 sleep=600", "too-much-memory", Value::Null),
    ] {
        let failure = outcome(&format!("{EACH_AIM} {args}"), 1)["failure"].take();
        let found = json!([failure["verdict"], failure["exit_code"], failure["signal"]]);
        assert_eq!(found, json!([verdict, exit_code, null]), "{args}");
    }
    assert_eq!(outcome("--timeout 60 flawed flood", 1)["failure"]["verdict"], "too-much-output");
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

/// A step that takes a path.
fn step_at(verb: &str, folder: &TempDir, name: &str) -> String {
    format!("{verb}={}", folder.path().join(name).display())
}

/// Whether every process that took the step `lock` on this file is gone.
fn is_free(folder: &TempDir, name: &str) -> bool {
    File::open(folder.path().join(name)).unwrap().try_lock().is_ok()
}

/// Gives up only after so long that it must be a hang.
#[cfg(any(target_os = "linux", windows))]
#[track_caller]
fn eventually<T>(what: &str, mut attempt: impl FnMut() -> Option<T>) -> T {
    let found = (0..60_000).find_map(|_| {
        thread::sleep(std::time::Duration::from_millis(1));
        attempt()
    });
    found.unwrap_or_else(|| panic!("{what} never came"))
}
