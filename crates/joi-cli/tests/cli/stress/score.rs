//! The score: always in the JSON, and in the text where the runs can support it.

use super::outcome;
use crate::{SAMPLE, joi, stdout_of};

#[test]
fn the_score_counts_subtasks_that_were_tried_in_full_and_never_failed() {
    for (args, code, score) in [
        ("--runs 20 --subtask 1 flawed subtask-1", 0, 10),
        ("--runs 20 flawed subtask-1", 1, 10),
        ("--runs 20 --max-n 19 flawed right", 0, 0),
        ("--runs 20 --max-n 20 flawed right", 0, 10),
        ("--runs 20 --max-n 1999 flawed right", 0, 10),
        ("--runs 21 --max-n 2001 flawed right", 0, 100),
        ("flawed greedy", 1, 0),
    ] {
        assert_eq!(outcome(&format!("--timeout 60 {args}"), code)["score"], score, "{args}");
    }
}

/// The lines from the one on the subtasks.
fn ending(args: &str, code: i32) -> String {
    let report = stdout_of(&mut joi(&format!("stress --seed 1 --timeout 60 {args}")), code);
    report[report.rfind("Subtask 1: ").unwrap()..].to_owned()
}

#[test]
fn too_few_runs_get_no_score_and_end_on_what_passed() {
    let (untried, few) = ("not tried up to its limits", "tried on too few cases");
    for (options, first, second) in [
        (&*format!("--runs 0 --case {SAMPLE}"), untried, untried),
        ("--runs 1", untried, few),
        ("--runs 2 --max-n 50", few, untried),
    ] {
        let expected = format!(
            "Subtask 1: {first}. Subtask 2: {second}.\n\
             That is too little for a score, but all that was tried passed.\n"
        );
        assert_eq!(ending(&format!("{options} flawed right"), 0), expected);
    }
}

#[test]
#[cfg_attr(windows, ignore = "Wine starts a program too slowly")]
fn a_score_needs_each_subtask_in_force_to_be_tried_in_full_or_to_fail() {
    for (args, code, end) in [
        ("--runs 114 flawed right", 0, "score: 100 of 100.\n"),
        ("--runs 114 --max-n 50 flawed right", 0, "tried passed.\n"),
        ("--runs 57 --subtask 1 flawed right", 0, "score: 10 of 100.\n"),
        ("--runs 56 --subtask 1 flawed right", 0, "tried passed.\n"),
        ("--runs 114 flawed subtask-1", 1, "score: 10 of 100.\n"),
        ("--runs 2 flawed subtask-1", 1, "too few cases. Subtask 2: failed.\n"),
        ("--runs 2 flawed no-evening", 1, "score: 0 of 100.\n"),
    ] {
        let ending = ending(args, code);
        assert!(ending.ends_with(end), "{args}: {ending}");
    }
}
