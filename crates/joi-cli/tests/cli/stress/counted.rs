//! The stretches that a program counted: measured truly, or not shown at all.

use serde_json::{Value, json};

use super::reports::report_on;
use super::{QUICK, on_steps, outcome};
use crate::{instance, joi, json_of, stdout_of};

/// Any counts, times the lengths of the stretches, add up to what was printed.
#[track_caller]
pub fn assert_adds_up(failure: &Value) {
    let Some(counts) = failure["counted"]["counts"].as_array() else { return };
    let day = instance(failure["input"].as_str().unwrap());
    let mut times = vec![0, day.day_length()];
    times.extend(day.absences().iter().flat_map(|row| [row.leaves, row.returns]));
    times.sort_unstable();
    assert_eq!(counts.len(), times.len() - 1);

    let mut total = failure["counted"]["extra"].as_i64().unwrap();
    for (count, ends) in counts.iter().zip(times.windows(2)) {
        total += count.as_i64().unwrap() * i64::from(ends[1] - ends[0]);
    }
    assert_eq!(failure["actual"], total.to_string());
}

/// What is measured on the first case, where either employee's key is as good as the other's.
fn counted_by(steps: &[&str]) -> Value {
    let mut failure =
        json_of(&mut on_steps(&format!("--json {QUICK}"), steps), 1)["failure"].take();
    assert_eq!(failure["input"], "2 5 1\n1 2\n3 4\n");
    assert_adds_up(&failure);
    failure["counted"].take()
}

#[test]
#[cfg_attr(windows, ignore = "Wine starts a program too slowly")]
fn counts_of_any_sign_and_size_are_told_from_what_is_added() {
    for (step, count, extra) in [("out=-{}", -1, 0), ("out={}7", 10, 7), ("out=-9", 0, -9)] {
        let with_keys = [[1, 1, 1, 0, 1], [1, 0, 1, 1, 1]].map(
            |closed| json!({"counts": closed.map(|is_closed| is_closed * count), "extra": extra}),
        );
        assert!(with_keys.contains(&counted_by(&[step])), "{step}");
    }
}

#[test]
#[cfg_attr(windows, ignore = "Wine starts a program too slowly")]
fn what_is_no_sum_of_stretches_gets_no_counts() {
    for steps in [
        // Each rises steadily on the enlarged case, but that does not predict the one shown.
        &["out=1{}"][..],
        &["if-m-below=6", "out=1", "solve"],
        // The enlarged case gets no number.
        &["out=9", "if-m-below=6", "exit=0", "exit=1"],
        &["out=9", "if-m-below=6", "exit=0", "out=x"],
        &["clock"],
    ] {
        assert_eq!(counted_by(steps), Value::Null, "{steps:?}");
    }
}

#[test]
#[cfg_attr(windows, ignore = "Wine starts a program too slowly")]
fn ten_employees_get_their_counts_and_eleven_do_not() {
    for (most_that_pass, is_measured) in [(9, true), (10, false)] {
        let steps = [&*format!("if-n-above={most_that_pass}"), "out=-", "solve"];
        let outcome = json_of(&mut on_steps("--json --subtask 1 --runs 1 --timeout 60", &steps), 1);
        assert_eq!(outcome["failure"]["counted"].is_object(), is_measured);
        assert_adds_up(&outcome["failure"]);
    }
}

#[test]
#[cfg_attr(windows, ignore = "Wine starts a program too slowly")]
fn each_slip_gets_its_sentence_and_a_report_that_fits_a_screen() {
    for (mistake, sentence) in [
        ("no-evening", "It leaves out 4 to 5, which needs no key."),
        ("one-key-more", "What it counts needs keys for 1 and 2, but K is 1."),
        ("greedy", "The best plan closes 4 to 6, and it does not count that."),
    ] {
        let report = stdout_of(&mut joi(&format!("stress --seed 1 {QUICK} flawed {mistake}")), 1);
        assert!(report.contains(sentence) && report.contains("<- differs"), "{report}");
        assert!(report.lines().count() <= 40, "{report}");
    }
}

#[test]
fn the_sentence_takes_the_place_of_the_number_only_in_the_text() {
    let report = report_on(QUICK, &["out={}7"]);
    assert!(report.contains("It adds 7, which") && !report.contains("No choice"), "{report}");
    let failure = outcome(&format!("{QUICK} scripted out={{}}7"), 1)["failure"].take();
    assert_eq!(failure["clues"][0]["code"], "too-high");
}

#[test]
#[cfg_attr(windows, ignore = "Wine starts a program too slowly")]
fn without_counts_the_report_has_the_number_and_the_best_plan() {
    let report = report_on(QUICK, &["out=1{}"]);
    assert!(report.contains("No choice of 1 key") && report.contains("best plan\n"), "{report}");
}

/// The runs after the failure take well over the 5 seconds that a large case gets.
#[test]
#[cfg_attr(windows, ignore = "Wine starts a program too slowly")]
fn a_slow_program_gets_the_same_report_as_a_quick_one() {
    let [quick, slow] = ["sleep=0", "sleep=0.2"].map(|pause| {
        let steps = [pause, "if-n-above=2", "out=-", "solve"];
        report_on("--subtask 1 --runs 1 --timeout 60", &steps)
    });
    assert!(quick.contains("It subtracts"), "{quick}");
    assert_eq!(quick, slow);
}
