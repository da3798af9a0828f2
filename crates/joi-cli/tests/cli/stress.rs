//! `flawed` is the example of that name, which a plain `cargo test` builds.

use std::fs;

use predicates::prelude::*;
use predicates::str::contains;
use serde_json::{Value, json};

use crate::{door, instance, joi, json_of, stdout_of};

/// The verdict and N of the failure that `stress` finds, after checking that it is a real one.
fn failure(args: &str) -> (Value, usize) {
    let failure = json_of(&mut joi(&format!("stress --json --seed 1 {args}")), 1)["failure"].take();
    let input = failure["input"].as_str().unwrap();
    joi("check --strict").write_stdin(input).assert().success();
    let day = instance(input);
    if day.employees() < 10 {
        assert_eq!(failure["expected"], door::brute_force(&day)[day.keys()]);
    }
    (failure["verdict"].clone(), day.employees())
}

#[test]
fn a_right_solution_passes() {
    let outcome =
        json_of(&mut joi("stress --json --seed 7 --runs 60 --timeout 60 -- flawed right"), 0);
    assert_eq!(outcome, json!({"seed": 7, "runs": 60, "failure": null}));
}

#[test]
fn logic_errors_shrink_to_a_few_employees() {
    for mistake in ["greedy", "missed-stretch", "float"] {
        let (verdict, employees) = failure(&format!("-- flawed {mistake}"));
        assert!(
            verdict == "wrong-answer" && employees <= 5,
            "{mistake}: {verdict}, N = {employees}"
        );
    }
}

#[test]
fn a_bug_that_needs_a_long_chain_is_found() {
    assert_eq!(failure("-- flawed long-chain").0, "wrong-answer");
}

#[test]
fn an_array_that_is_too_small_is_a_crash() {
    assert_eq!(failure("--runs 10 -- flawed small-array").0, "crash");
}

#[test]
fn a_hang_and_a_flood_are_told_apart() {
    assert_eq!(failure("--timeout 0.5 -- flawed hang").0, "timeout");
    assert_eq!(failure("--timeout 60 -- flawed flood").0, "too-much-output");
}

#[test]
fn a_command_that_cannot_start_is_exit_2() {
    joi("stress -- ./no-such-program").assert().code(2).stdout("").stderr(contains("cannot start"));
}

#[test]
fn saving_overwrites_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let file = |name: &str| folder.path().join(name);
    fs::write(file("stress-1.out"), "mine").unwrap();
    joi("stress --seed 1 --save")
        .arg(folder.path())
        .args(["--", "flawed", "float"])
        .assert()
        .code(1);
    assert_eq!(fs::read_to_string(file("stress-1.out")).unwrap(), "mine");
    assert!(!file("stress-1.in").exists());
    let answer = stdout_of(joi("solve").arg(file("stress-1-2.in")), 0);
    assert_eq!(fs::read_to_string(file("stress-1-2.out")).unwrap(), answer);
}

#[cfg(unix)]
#[test]
fn white_space_is_ignored_and_a_full_stderr_blocks_nothing() {
    let script = r#"head -c 300000 /dev/zero >&2; printf '\n %s \r\n\n' "$(flawed right)""#;
    joi("stress --runs 3 --timeout 60 -- sh -c").arg(script).assert().success();
}

#[cfg(unix)]
#[test]
fn a_program_may_exit_without_reading_more_than_a_pipe_holds() {
    let script = r#"read n m k; [ "$n" -gt 9 ] && exit 3; { echo $n $m $k; cat; } | flawed right"#;
    let outcome = json_of(joi("stress --json --runs 2 --max-n 20000 -- sh -c").arg(script), 1);
    assert_eq!(outcome["failure"]["verdict"], "crash");
}

#[cfg(unix)]
#[test]
fn the_output_of_a_program_cannot_drive_the_terminal() {
    let script = r"printf '\033[2J'; printf 'start\n%9000s\033]0;end' '' >&2";
    let report = contains(r"\u{1b}[2J").and(contains(r"\u{1b}]0;end")).and(contains("\x1b").not());
    joi("stress -- sh -c").arg(script).assert().code(1).stdout(report);
}

#[cfg(target_os = "linux")]
#[test]
fn nothing_is_left_running_after_a_timeout_or_an_interrupt() {
    for (ending, code) in [("wait", Some(1)), ("kill -INT $PPID; wait", None)] {
        let log = tempfile::NamedTempFile::new().unwrap();
        let script =
            format!(r#"sleep 600 & echo $! >>"$0"; setsid sleep 600 & echo $! >>"$0"; {ending}"#);
        let output =
            joi("stress --timeout 1 -- sh -c").arg(script).arg(log.path()).output().unwrap();
        assert_eq!(output.status.code(), code);
        let pids = fs::read_to_string(log.path()).unwrap();
        assert!(pids.lines().count() >= 2);
        assert!(pids.lines().all(|pid| !fs::exists(format!("/proc/{pid}")).unwrap()), "{ending}");
    }
}
