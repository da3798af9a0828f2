//! Right solutions pass, however they go about it, and flaky ones do not.

use std::cell::Cell;
use std::sync::Barrier;
use std::time::Duration;

use joi_tester::{CaseList, Halt, Run, Schedule, Update, Verdict};
use serde_json::json;

use crate::solutions::{
    counter, crashes, flawed, printing, prints, right, right_unless, times_out,
};
use crate::{
    DEFAULT, EACH_AIM, FIRST_CASE, Record, codes, failure, generated, given, outcome, record,
};

const FEW: Schedule = Schedule { runs: 8, max_employees: 5, ..DEFAULT };

/// For each failure that went away, its run, its verdict and whether that was beside others.
fn cleared(record: &Record) -> Vec<(u32, Verdict, bool)> {
    let cleared = |update: &Update| match *update {
        Update::Cleared { run, verdict, beside_others } => Some((run, verdict, beside_others)),
        _ => None,
    };
    record.updates.iter().filter_map(cleared).collect()
}

#[test]
fn the_first_verdict_that_applies_is_given() {
    for (run, verdict) in [
        (Run { flooded: true, too_large: true, ..times_out() }, Verdict::TooMuchOutput),
        (Run { too_large: true, ..times_out() }, Verdict::TooMuchMemory),
        (times_out(), Verdict::Timeout),
        (crashes(), Verdict::Crash),
        (prints(0), Verdict::WrongAnswer),
    ] {
        assert_eq!(failure(EACH_AIM, |_| run.clone()).verdict, verdict);
    }
}

#[test]
fn only_ascii_white_space_is_ignored() {
    for (pattern, fails) in
        [("\n\t {} \x0b\x0c\r\n\n", false), ("{}\u{a0}\n", true), ("\u{3000}{}\n", true)]
    {
        let outcome = outcome(FEW, printing(pattern));
        assert_eq!(outcome.failure.is_some(), fails, "{pattern:?}");
        assert!(!outcome.tally.lacks_newline);
    }
    assert!(outcome(FEW, printing("{}")).tally.lacks_newline);
}

#[test]
fn the_run_and_the_case_do_not_depend_on_the_jobs() {
    for mistake in ["greedy", "missed-stretch"] {
        let [one, many] = [1, 8].map(|jobs| {
            let outcome = record(generated(DEFAULT), jobs, flawed(mistake)).outcome;
            let failure = outcome.failure.unwrap();
            let clues = Vec::from_iter(failure.clues.all());
            json!([
                outcome.runs,
                failure.trial.input,
                failure.trial.run.stdout,
                clues,
                failure.clues.counted
            ])
        });
        assert_eq!(one, many);
    }
}

#[test]
fn a_slow_first_start_is_no_timeout() {
    let start = counter();
    let record =
        record(generated(FEW), 4, |input| if start() == 0 { times_out() } else { right(input) });
    assert!(record.outcome.failure.is_none());
    assert_eq!(cleared(&record), [(1, Verdict::Timeout, false)]);
}

/// The first run is on its own. The next two meet, and both fail.
#[test]
fn a_scratch_file_costs_the_other_jobs_and_not_the_pass() {
    for (failed, verdict) in [(crashes(), Verdict::Crash), (times_out(), Verdict::Timeout)] {
        let (start, meeting) = (counter(), Barrier::new(2));
        let record = record(generated(FEW), 2, |input| {
            if !matches!(start(), 1 | 2) {
                return right(input);
            }
            meeting.wait();
            failed.clone()
        });
        assert!(record.outcome.failure.is_none() && record.outcome.runs == FEW.runs);
        assert_eq!(cleared(&record), [(2, verdict, true)]);
    }
}

#[test]
fn a_failure_on_its_own_stands_even_if_it_does_not_repeat() {
    for (once, verdict) in [(crashes(), Verdict::Crash), (prints(7), Verdict::WrongAnswer)] {
        let start = counter();
        let failure =
            failure(DEFAULT, |input| if start() == 0 { once.clone() } else { right(input) });
        assert_eq!((failure.verdict, failure.repeats), (verdict, false));
    }
}

#[test]
fn the_runs_that_repeat_a_failure_count_for_time_and_memory() {
    let (start, time, peak_memory) = (counter(), Duration::from_millis(500), Some(50 << 20));
    let outcome = outcome(EACH_AIM, |_| {
        if start() == 1 { Run { time, peak_memory, ..crashes() } } else { crashes() }
    });
    assert_eq!(outcome.failure.unwrap().trial.input, FIRST_CASE);
    assert_eq!((outcome.tally.slowest, outcome.tally.peak_memory), (time, peak_memory));
}

#[test]
fn shrinking_a_large_case_runs_out_of_time_on_a_slow_machine_only() {
    let five_seconds = Some(Halt::Time(Duration::from_secs(5)));
    for (time, halt) in [(Duration::ZERO, None), (Duration::from_secs(1), five_seconds)] {
        let solution = right_unless(|day| day.employees() > 25, crashes());
        let schedule = Schedule { runs: 2, max_employees: 60, ..DEFAULT };
        let failure = failure(schedule, |input| Run { time, ..solution(input) });
        assert_eq!(failure.halt, halt);
        assert_eq!(failure.trial.instance.employees() == 26, halt.is_none());
    }
}

/// An hour passes on the clock during one of the runs.
#[test]
fn time_under_ctrl_z_does_not_count_against_shrinking() {
    let looks = Cell::new(0);
    let clock = || Duration::from_secs(if looks.replace(looks.get() + 1) < 3 { 0 } else { 3600 });
    let solution = right_unless(|day| day.employees() > 25, crashes());
    let list = generated(Schedule { runs: 2, max_employees: 60, ..DEFAULT });
    let outcome =
        joi_tester::search(&|input: &str| Ok(solution(input)), &clock, list, 1, &mut |_| ());
    assert_eq!(outcome.unwrap().failure.unwrap().halt, None);
    assert!(looks.get() > 3);
}

#[test]
fn a_solution_that_cannot_be_run_is_an_error_only_until_it_has_failed() {
    let search = |starts: u32| {
        let start = counter();
        let solution =
            |_: &str| if start() < starts { Ok(crashes()) } else { Err(anyhow::anyhow!("gone")) };
        joi_tester::search(&solution, &|| Duration::ZERO, generated(crate::ONE_RUN), 1, &mut |_| ())
    };
    assert!(search(0).is_err());
    assert_eq!(search(1).unwrap().failure.unwrap().halt, Some(Halt::NoStart));
}

#[test]
fn given_cases_run_first_and_one_that_fails_is_shrunk_and_explained() {
    let rows = String::from_iter((1..=20).map(|who| format!(" {} {}", 10 * who, 10 * who + 15)));
    let given = [given("small.in", FIRST_CASE), given("large.in", &format!("20 999 8{rows}"))];
    let solution = right_unless(|day| day.employees() > 14, prints(9999));
    let outcome = record(CaseList { given: &given, schedule: DEFAULT }, 1, solution).outcome;
    let failure = outcome.failure.unwrap();
    assert_eq!((outcome.runs, &*codes(&failure)), (2, "many-employees too-high"));
    assert_eq!(failure.case, Some("large.in".into()));
    assert!(failure.trial.input.starts_with("15 31 1\n"));
}
