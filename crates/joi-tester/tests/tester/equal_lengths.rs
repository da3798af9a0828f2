//! `equal-lengths` is named for a program that fails only on ties, and for no other.

use std::collections::HashSet;

use joi_core::{Chains, Instance};
use joi_io::Subtask;
use joi_tester::Schedule;

use crate::solutions::{counter, crashes, flawed, prints, reading, right_unless};
use crate::{EACH_AIM, FIRST_CASE, codes, failure, generated, instance, record};

fn has_equal_gains(day: &Instance) -> bool {
    let (chains, mut seen) = (Chains::new(day), HashSet::new());
    chains.iter().flatten().any(|entry| entry.own > 0 && !seen.insert(entry.own))
}

#[test]
fn it_is_named_whatever_the_seed_and_keeps_to_the_subtask() {
    for seed in 1..=20 {
        let schedule = Schedule { seed, subtask: Subtask::One, ..EACH_AIM };
        let record = record(generated(schedule), 1, flawed("set-of-lengths"));
        let cause = record.outcome.failure.unwrap().clues.cause.unwrap();
        assert!(cause.code == "equal-lengths" && cause.message.contains("only on a tie"));
        assert!(record.inputs.iter().all(|input| Subtask::One.admits(&instance(input))));
    }
}

#[test]
fn it_is_named_for_equal_gains_and_after_a_crash() {
    let solution = right_unless(|day| day.employees() > 4 && has_equal_gains(day), crashes());
    assert_eq!(codes(&failure(EACH_AIM, solution)), "equal-lengths");
}

#[test]
fn it_is_not_named_if_scaling_alone_mends_the_case() {
    assert_eq!(codes(&failure(EACH_AIM, right_unless(|day| day.day_length() < 9, crashes()))), "");
}

#[test]
fn it_takes_six_passes_out_of_six() {
    for (passes, expected) in [(5, ""), (6, "equal-lengths")] {
        let untied = counter();
        let is_hard =
            |day: &Instance| day.employees() == 2 && (has_equal_gains(day) || untied() >= passes);
        assert_eq!(codes(&failure(EACH_AIM, right_unless(is_hard, crashes()))), expected);
    }
}

/// The first case is sorted as text too, and a wrong number that is no integer gets no counts.
#[test]
fn neither_experiment_costs_a_run_where_its_condition_does_not_hold() {
    let solution = reading(|day, best| match day.employees() {
        2 => prints("none"),
        _ => prints(best + u32::from(day.keys() == 1)),
    });
    let record = record(generated(EACH_AIM), 1, solution);
    let mut variants = record.inputs.iter().filter(|input| input.starts_with("2 "));
    assert!(variants.all(|input| input == FIRST_CASE), "{:?}", record.inputs);
}
