//! The search in one process. A solution is a function, and the clock moves only by the time that
//! its runs claim.

mod clues;
mod counted;
#[path = "../../../joi-core/src/tests/door.rs"]
#[allow(dead_code)]
mod door;
mod equal_lengths;
#[path = "../../examples/flawed/solution/mod.rs"]
mod flawed;
mod layouts;
mod mistakes;
mod score;
mod solutions;
mod text_order;
mod verdicts;

use std::sync::Mutex;
use std::time::Duration;

use joi_core::Instance;
use joi_io::{Rules, Subtask};
use joi_tester::{CaseList, Failure, Given, Outcome, Run, Schedule, Update};

/// As `joi stress --seed 1` has it.
const DEFAULT: Schedule =
    Schedule { seed: 1, runs: 300, subtask: Subtask::Two, max_employees: 2000 };
/// Each aim gets one run in each subtask. The first case is `FIRST_CASE`.
const EACH_AIM: Schedule = Schedule { runs: 114, ..DEFAULT };
/// One case, of 20 employees and the longest day of subtask 1.
const ONE_RUN: Schedule = Schedule { runs: 1, subtask: Subtask::One, ..DEFAULT };

/// It is too small to shrink.
const FIRST_CASE: &str = "2 5 1\n1 2\n3 4\n";

/// An outcome, and what led to it.
struct Record {
    outcome: Outcome,
    updates: Vec<Update>,
    /// Of every run, in order.
    inputs: Vec<String>,
}

/// Also checks that a failure is a real one.
#[track_caller]
fn record(list: CaseList, jobs: usize, solution: impl Fn(&str) -> Run + Sync) -> Record {
    let (now, inputs) = (Mutex::new(Duration::ZERO), Mutex::new(Vec::new()));
    let timed = |input: &str| {
        let run = solution(input);
        *now.lock().unwrap() += run.time;
        inputs.lock().unwrap().push(input.to_owned());
        Ok(run)
    };
    let mut updates = Vec::new();
    let clock = || *now.lock().unwrap();
    let outcome =
        joi_tester::search(&timed, &clock, list, jobs, &mut |update| updates.push(update)).unwrap();
    if let Some(Failure { trial, .. }) = &outcome.failure {
        let checked = joi_io::check(trial.input.as_bytes(), Rules::default().strict(true)).unwrap();
        let day = checked.into_result().unwrap();
        if day.employees() < 10 {
            assert_eq!(trial.expected, door::brute_force(&day)[day.keys()]);
        }
    }
    Record { outcome, updates, inputs: inputs.into_inner().unwrap() }
}

fn generated(schedule: Schedule) -> CaseList<'static> {
    CaseList { given: &[], schedule }
}

fn given(name: &str, text: &str) -> Given {
    Given { path: name.into(), instance: instance(text) }
}

#[track_caller]
fn outcome(schedule: Schedule, solution: impl Fn(&str) -> Run + Sync) -> Outcome {
    record(generated(schedule), 1, solution).outcome
}

#[track_caller]
fn failure(schedule: Schedule, solution: impl Fn(&str) -> Run + Sync) -> Failure {
    outcome(schedule, solution).failure.expect("it passed")
}

/// The codes of its clues, with spaces between.
fn codes(failure: &Failure) -> String {
    Vec::from_iter(failure.clues.all().map(|clue| clue.code)).join(" ")
}

fn instance(text: &str) -> Instance {
    joi_io::read(text.as_bytes()).unwrap().into_result().unwrap()
}
