//! The stretches that a program counted: measured truly, or not shown at all.

use std::time::Duration;

use joi_tester::{Counted, Failure, Run};

use crate::solutions::{counter, crashes, printing, prints, reading, right_unless};
use crate::{EACH_AIM, FIRST_CASE, ONE_RUN, failure, generated, record};

/// Any counts, times the lengths of the stretches, add up to what was printed.
#[track_caller]
pub fn assert_adds_up(failure: &Failure) {
    let Some(Counted { counts, extra }) = &failure.clues.counted else { return };
    let day = &failure.trial.instance;
    let mut times = vec![0, day.day_length()];
    times.extend(day.absences().iter().flat_map(|row| [row.leaves, row.returns]));
    times.sort_unstable();
    assert_eq!(counts.len(), times.len() - 1);

    let mut total = *extra;
    for (count, ends) in counts.iter().zip(times.windows(2)) {
        total += count * i128::from(ends[1] - ends[0]);
    }
    assert_eq!(failure.trial.run.answer(), total.to_string());
}

/// What is measured on the first case, where either employee's key is as good as the other's.
#[track_caller]
fn counted_by(solution: impl Fn(&str) -> Run + Sync) -> Option<Counted> {
    let failure = failure(EACH_AIM, solution);
    assert_eq!(failure.trial.input, FIRST_CASE);
    assert_adds_up(&failure);
    failure.clues.counted
}

#[test]
fn counts_of_any_sign_and_size_are_told_from_what_is_added() {
    for (pattern, count, extra) in [("-{}", -1, 0), ("{}7", 10, 7), ("-9", 0, -9)] {
        let with_keys = [[1, 1, 1, 0, 1], [1, 0, 1, 1, 1]]
            .map(|closed| Counted { counts: closed.map(|it| it * count).into(), extra });
        assert!(with_keys.contains(&counted_by(printing(pattern)).unwrap()), "{pattern}");
    }
}

#[test]
fn what_is_no_sum_of_stretches_gets_no_counts() {
    // Each rises steadily on the enlarged case, but that does not predict the one shown.
    assert_eq!(counted_by(printing("1{}")), None);
    assert_eq!(counted_by(right_unless(|day| day.day_length() < 6, prints(14))), None);
    for no_number in [crashes(), prints("9x")] {
        let solution =
            reading(|day, _| if day.day_length() < 6 { prints(9) } else { no_number.clone() });
        assert_eq!(counted_by(solution), None);
    }
    let count = counter();
    assert_eq!(counted_by(|_| prints(100 + count())), None);
}

fn negated_above(most_that_pass: usize) -> impl Fn(&str) -> Run + Sync {
    reading(move |day, best| {
        let sign = if day.employees() > most_that_pass { "-" } else { "" };
        prints(format!("{sign}{best}"))
    })
}

#[test]
fn ten_employees_get_their_counts_and_eleven_do_not() {
    for (most_that_pass, is_measured) in [(9, true), (10, false)] {
        let failure = failure(ONE_RUN, negated_above(most_that_pass));
        assert_eq!(failure.clues.counted.is_some(), is_measured);
        assert_adds_up(&failure);
    }
}

/// The runs after the failure take well over the 5 seconds that a large case gets.
#[test]
fn a_slow_program_gets_the_same_runs_and_counts_as_a_quick_one() {
    let [quick, slow] = [Duration::ZERO, Duration::from_secs(1)]
        .map(|time| record(generated(ONE_RUN), 1, |input| Run { time, ..negated_above(2)(input) }));
    assert!(slow.inputs.len() > 20 && quick.inputs == slow.inputs);
    let [quick, slow] = [quick, slow].map(|it| it.outcome.failure.unwrap());
    assert!(slow.halt.is_none() && slow.clues.counted.as_ref().unwrap().counts.contains(&-1));
    assert_eq!(quick.clues.counted, slow.clues.counted);
}
