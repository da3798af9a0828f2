//! Every mistake of `flawed` is caught, and blamed on no part but its own.

use std::thread;

use joi_core::{Plan, Solver};
use joi_tester::{Clue, Failure};

use crate::counted::assert_adds_up;
use crate::flawed::PARTS;
use crate::solutions::flawed;
use crate::{DEFAULT, failure};

/// These cannot show with seven employees.
const NEED_MANY: &str = "long-chain needs-a-link quicksort ten-bit-count short-row narrow-band \
    small-array near-a-price steady-split room-for-100 room-for-999-chains two-of-the-best \
    three-of-the-best price-if-large";

/// The parts that a clue points to, as `flawed` calls them.
fn parts_blamed_by(clue: &Clue) -> Vec<&str> {
    match clue.code {
        "same-output" => vec!["input"],
        "other-layout" => vec!["layout"],
        "open-time" | "other-keys" => vec!["question"],
        "changed-rule" => clue.stretches.clone().unwrap(),
        "right-counting" => vec!["choice"],
        "text-order" => vec!["order"],
        "equal-lengths" => vec!["ties"],
        "large-times" => vec!["times"],
        "many-employees" => vec!["size"],
        "too-high" | "worse-choice" | "too-low" => vec![],
        other => panic!("{other} is no clue to a mistake in the logic"),
    }
}

fn assert_is_true_of_number(clue: &Clue, failure: &Failure) {
    let trial = &failure.trial;
    let printed: i64 = trial.run.answer().parse().unwrap();
    assert_eq!(clue.code == "too-high", printed > trial.expected.into());
    assert_eq!(clue.code == "worse-choice", clue.key_holders.is_some());
    if let Some(holders) = &clue.key_holders {
        assert_eq!(holders.len(), trial.instance.keys());
        let plan = Plan::with_holders(&trial.instance, holders).unwrap();
        assert_eq!(printed, i64::from(plan.closed_time()));
    }
}

fn assert_is_caught(mistake: &str, part: &str) {
    let failure = failure(DEFAULT, flawed(mistake));
    let employees = failure.trial.instance.employees();
    let needs_many = NEED_MANY.split(' ').any(|it| it == mistake);
    assert_eq!(employees > 7, needs_many, "{mistake}: N = {employees}");
    assert!(failure.repeats, "{mistake}");
    let blamed = Vec::from_iter(failure.clues.all().flat_map(parts_blamed_by));
    assert!(blamed.is_empty() || blamed == [part], "{mistake}: {blamed:?}");
    if let Some(clue) = &failure.clues.number {
        assert_is_true_of_number(clue, &failure);
    }
    assert_adds_up(&failure);
}

#[test]
fn every_mistake_is_caught_and_most_shrink_to_a_few_employees() {
    thread::scope(|scope| {
        for (part, mistakes) in PARTS {
            for mistake in mistakes.split(' ') {
                scope.spawn(move || assert_is_caught(mistake, part));
            }
        }
    });
}

#[test]
fn a_suite_passes_a_right_solution_and_defeats_every_mistake() {
    let mut tests = Vec::new();
    for test in joi_tester::suite(2).unwrap() {
        let mut input = Vec::new();
        joi_io::write_judge(&test.instance, &mut input).unwrap();
        tests.push((String::from_utf8(input).unwrap(), Solver::new(&test.instance).closed_time()));
    }
    let passes = |mistake| {
        tests.iter().all(|(input, best)| flawed(mistake)(input).answer() == best.to_string())
    };
    assert!(passes("right"));
    for mistake in PARTS.iter().flat_map(|(_, mistakes)| mistakes.split(' ')) {
        assert!(!passes(mistake), "{mistake}");
    }
}
