//! `text-order` is named for a program that sorts as text, and for no other.

use joi_core::Instance;
use joi_io::Subtask;
use joi_tester::{CaseList, Schedule};

use crate::solutions::{crashes, flawed, prints, reading, right_unless, times_out};
use crate::{EACH_AIM, codes, failure, generated, given, instance, record};

fn is_out_of_order_as_text(day: &Instance) -> bool {
    let mut times = Vec::from_iter(day.absences().iter().flat_map(|it| [it.leaves, it.returns]));
    times.sort_unstable();
    !times.is_sorted_by_key(u32::to_string)
}

#[test]
fn it_is_named_whatever_the_seed_and_keeps_to_the_subtask() {
    for seed in 1..=10 {
        let schedule = Schedule { seed, subtask: Subtask::One, ..EACH_AIM };
        let record = record(generated(schedule), 1, flawed("sorted-as-text"));
        assert_eq!(record.outcome.failure.unwrap().clues.cause.unwrap().code, "text-order");
        assert!(record.inputs.iter().all(|input| Subtask::One.admits(&instance(input))));
    }
}

#[test]
fn it_is_named_after_a_crash_or_an_output_that_is_no_number() {
    for run in [crashes(), prints("NaN")] {
        let solution = right_unless(is_out_of_order_as_text, run);
        assert_eq!(codes(&failure(EACH_AIM, solution)), "text-order");
    }
}

#[test]
fn a_timeout_gets_no_such_experiment() {
    assert_eq!(codes(&failure(EACH_AIM, right_unless(is_out_of_order_as_text, times_out()))), "");
}

#[test]
fn it_is_not_named_if_equal_digits_mend_only_the_shown_case() {
    let is_early = |day: &Instance| day.absences().iter().any(|row| row.leaves < 10);
    let floor = |day: &Instance| day.day_length() > 10 && day.day_length() < 9999 && is_early(day);
    let second_mistake = |day: &Instance| is_out_of_order_as_text(day) || day.employees() == 7;
    let given = [given("a.in", "2 101 1  2 99  97 100")];
    let list = CaseList { given: &given, schedule: EACH_AIM };
    for is_hard in [&floor as &(dyn Fn(&Instance) -> bool + Sync), &second_mistake] {
        let solution = reading(|day, best| prints(best + u32::from(is_hard(day))));
        let record = record(list, 1, solution);
        // The experiment has been made.
        assert!(
            record.inputs.iter().any(|input| input.contains("\n10 ") || input.contains("\n100 "))
        );
        assert!(!codes(&record.outcome.failure.unwrap()).contains("text-order"));
    }
}
