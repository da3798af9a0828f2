//! A right solution for another layout is told so, and no other is.

use joi_tester::{Failure, Run, Verdict};
use serde_json::json;

use crate::solutions::{crashes, flawed, prints, right, right_unless, times_out};
use crate::{DEFAULT, EACH_AIM, codes, failure};

#[track_caller]
fn assert_names(failure: &Failure, layout: &str) {
    assert_eq!(codes(failure), "other-layout");
    assert_eq!(json!(failure.clues.cause)["layout"], layout);
}

/// Does as `with_count` if the input starts with a count of tests, and as `otherwise` if not.
fn expecting_a_count(
    with_count: impl Fn(&str) -> Run + Sync,
    otherwise: impl Fn(&str) -> Run + Sync,
) -> impl Fn(&str) -> Run + Sync {
    move |input| match input.strip_prefix("1\n") {
        Some(test) => with_count(test),
        None => otherwise(input),
    }
}

#[test]
fn each_layout_is_named_after_a_wrong_answer_or_a_crash() {
    for (layout, verdict) in [
        ("test-count", Verdict::Crash),
        ("k-before-m", Verdict::Crash),
        ("t-before-s", Verdict::WrongAnswer),
        ("two-lists", Verdict::WrongAnswer),
    ] {
        let failure = failure(EACH_AIM, flawed(layout));
        assert_eq!(failure.verdict, verdict);
        assert_names(&failure, layout);
    }
}

#[test]
fn a_layout_is_named_after_no_output_a_constant_or_a_timeout() {
    for run in [prints(""), prints(0), times_out()] {
        assert_names(&failure(DEFAULT, expecting_a_count(right, |_| run.clone())), "test-count");
    }
}

#[test]
fn a_program_that_is_wrong_in_its_own_layout_too_gets_none() {
    assert_eq!(codes(&failure(DEFAULT, expecting_a_count(flawed("greedy"), |_| crashes()))), "");
}

/// It passes every fresh case with a count of tests first, but also without.
#[test]
fn a_program_that_takes_the_right_layout_too_gets_none() {
    let otherwise = right_unless(|day| day.employees() == 2, times_out());
    assert_eq!(codes(&failure(DEFAULT, expecting_a_count(right, otherwise))), "");
}

#[test]
fn a_right_reader_that_crashes_on_two_employees_gets_none() {
    assert_eq!(codes(&failure(EACH_AIM, right_unless(|day| day.employees() == 2, crashes()))), "");
}
