//! What a real program did reaches the tester, and what the tester has to say reaches the user.

use std::process::Output;

use predicates::prelude::*;
use predicates::str::contains;

use super::{QUICK, on_steps, outcome};

#[test]
fn the_report_knows_whether_stdin_was_read() {
    // Both print nothing on stdout, and only the first needs the optimum.
    for (step, has_read) in [("err={}", true), ("err=0", false)] {
        let clue = outcome(&format!("{QUICK} scripted {step}"), 1)["failure"]["clues"][0].take();
        assert_eq!(clue["code"], "no-output");
        assert_eq!(clue["message"].as_str().unwrap().contains("It read stdin"), has_read, "{clue}");
    }
}

/// `stress` on a right solution that takes `step` first, in its run with the number `run`.
fn with_one_bad_run(options: &str, run: u32, step: &str) -> Output {
    let marks = tempfile::tempdir().unwrap();
    let count = format!("count={}", marks.path().display());
    on_steps(options, &[&count, &format!("on={run}"), step, "solve"]).output().unwrap()
}

#[test]
fn a_failure_that_comes_only_beside_others_gets_its_note() {
    for (step, failed) in [("exit=1", "crashed"), ("out=9", "gave a wrong answer")] {
        let output = with_one_bad_run("--runs 4 --max-n 2 --jobs 2 --timeout 60", 2, step);
        let note = format!("{failed} beside others, but passed alone; going on with one job");
        let only_that_note = contains(note).and(contains("timed out").not());
        assert_cmd::assert::Assert::new(output).success().stderr(only_that_note);
    }
}

/// The first run never ends. The limit rises until the second one meets it, so a slow machine only
/// takes longer.
#[test]
fn a_timeout_that_does_not_repeat_gets_its_note() {
    let mut outputs = ["0.5", "5", "60"].into_iter().map(|limit| {
        with_one_bad_run(&format!("--runs 1 --max-n 2 --timeout {limit}"), 1, "sleep=600")
    });
    let output = outputs.find(|output| output.status.success()).expect("it never passed");
    let note = contains("run 1 timed out once").and(contains("one job").not());
    assert_cmd::assert::Assert::new(output).stderr(note);
}
