//! Each clue comes where it is true, and nowhere else.

use serde_json::Value;

use super::on_steps;
use super::reports::{QUICK, report_on};
use crate::{door, instance, joi, json_of, stdout_of};

fn codes(failure: &Value) -> String {
    let clues = failure["clues"].as_array().unwrap().iter();
    Vec::from_iter(clues.map(|clue| clue["code"].as_str().unwrap())).join(" ")
}

/// Holds the clues for a mistake of `flawed` to what that mistake can do.
#[track_caller]
pub fn assert_are_those_of(mistake: &str, failure: &Value) {
    let day = instance(failure["input"].as_str().unwrap());
    let allowed: &[&str] = match mistake {
        _ if failure["verdict"] == "crash" => &[""],
        "open-time" => &["open-time"],
        "one-key-fewer" | "one-key-more" => &["other-keys"],
        "greedy" | "greedy-with-swaps" if day.employees() <= 20 => &["worse-choice"],
        "price-per-key" | "free-link" | "near-infinity" | "nearer-infinity" | "high-floor"
        | "ten-bit-count" => &["too-high"],
        // These spoil the times, in either direction.
        "float" | "packed-event" => &["too-high", "worse-choice", "too-low"],
        _ => &["worse-choice", "too-low"],
    };
    assert!(allowed.contains(&&*codes(failure)), "{mistake}: {failure}");

    if let Some(holders) = failure["clues"][0]["key_holders"].as_array() {
        let holders = Vec::from_iter(holders.iter().map(Value::to_string));
        let mut explain = joi(&format!("explain --json --keys {}", holders.join(",")));
        let plan = json_of(explain.write_stdin(failure["input"].as_str().unwrap()), 0);
        assert_eq!(holders.len(), day.keys());
        assert_eq!(failure["actual"], plan["closed_time"].to_string(), "{mistake}");
    }
}

/// The first case has the optimum 4, and M = 5. No key gives 3, and two give 5.
#[test]
fn output_gets_the_clues_that_fit_it() {
    assert_eq!(door::brute_force(&instance("2 5 1 1 2 3 4")), [3, 4, 5]);
    for (steps, expected) in [
        (&[][..], "no-output"),
        (&["err=Exception in thread Thread-1:"], ""),
        (&["exit=1"], ""),
        (&["out=debug 1\nAnswer: {}\n"], "extra-output"),
        (&["out={}\n7\n"], ""),
        (&["out=dp{}"], ""),
        (&["out=\x1b[33m{}\x1b[39m\n"], "answer-spelling"),
        (&["out=\u{feff}{}"], "answer-spelling"),
        (&["out={}.000"], "answer-spelling"),
        (&["out=0{}"], "answer-spelling"),
        (&["out=N? {}e+00"], "extra-output answer-spelling"),
        (&["out={}.5"], ""),
        (&["solve", "exit=1"], "right-answer-first"),
        (&["out=9", "exit=1"], ""),
        // Each of these answers another question, but only by chance.
        (&["out=1"], "too-low"),
        (&["out=3"], "too-low"),
        (&["out=5"], "too-high"),
        (&["out=-{}"], "too-low"),
    ] {
        let outcome = json_of(&mut on_steps(&format!("--json {QUICK}"), steps), 1);
        assert_eq!(outcome["failure"]["input"], "2 5 1\n1 2\n3 4\n");
        assert_eq!(codes(&outcome["failure"]), expected, "{steps:?}");
    }
}

#[test]
fn an_answer_before_a_timeout_is_shown() {
    let report = report_on("--runs 100 --timeout 2", &["solve", "sleep=600"]);
    assert!(
        report.contains("Actual:\n  4\n\nIt printed the optimum, and then did not"),
        "{report}"
    );
}

#[test]
fn a_fault_of_form_leads_the_report_and_needs_no_plan() {
    for step in ["out=debug\n{}\n", "out={}.0\n"] {
        let report = report_on(QUICK, &[step]);
        assert!(report.starts_with("Wrong answer on run 1: the right number"), "{report}");
        assert!(!report.contains("plan"), "{report}");
    }
}

#[test]
fn the_direction_of_a_wrong_count_of_keys_is_named() {
    for direction in ["fewer", "more"] {
        let mut stress = joi(&format!("stress --seed 1 --timeout 60 flawed one-key-{direction}"));
        assert!(stdout_of(&mut stress, 1).contains(&format!("one key {direction}")));
    }
}
