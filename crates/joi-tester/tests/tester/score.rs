//! The score. Where the text gives it is tested with the text, in `joi-cli`.

use joi_core::Instance;
use joi_io::Subtask;
use joi_tester::Schedule;

use crate::solutions::{crashes, flawed, right, right_unless};
use crate::{DEFAULT, outcome};

#[test]
fn a_right_solution_passes_every_run() {
    let outcome = outcome(DEFAULT, flawed("right"));
    assert!(outcome.failure.is_none());
    assert_eq!((outcome.runs, outcome.tally.score(), outcome.covers), (300, 100, [true; 2]));
}

#[test]
fn the_score_counts_subtasks_that_were_tried_in_full() {
    for (runs, max_employees, score) in [(20, 19, 0), (20, 20, 10), (20, 1999, 10), (21, 2001, 100)]
    {
        let outcome = outcome(Schedule { runs, max_employees, ..DEFAULT }, right);
        assert!(outcome.failure.is_none());
        assert_eq!(outcome.tally.score(), score, "N up to {max_employees}");
    }
}

#[test]
fn the_score_leaves_out_subtasks_that_have_failed() {
    for (runs, subtask, mistake, fails, score) in [
        (20, Subtask::One, "subtask-1", false, 10),
        (20, Subtask::Two, "subtask-1", true, 10),
        (300, Subtask::Two, "greedy", true, 0),
    ] {
        let outcome = outcome(Schedule { runs, subtask, ..DEFAULT }, flawed(mistake));
        assert_eq!((outcome.failure.is_some(), outcome.tally.score()), (fails, score), "{mistake}");
    }
}

#[test]
fn a_shrunk_case_counts_towards_the_score() {
    // The one run of subtask 1 has N = 20 and M = 1000000, and passes.
    let is_hard = |day: &Instance| day.employees() > 20 || day.day_length() < 1_000_000;
    let outcome = outcome(Schedule { runs: 2, ..DEFAULT }, right_unless(is_hard, crashes()));
    assert_eq!((outcome.runs, outcome.tally.score()), (2, 0));
}
