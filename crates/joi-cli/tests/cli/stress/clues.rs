//! Each clue comes where it is true, and nowhere else.

use assert_cmd::Command;
use serde_json::Value;

use super::reports::report_on;
use super::{EACH_AIM, QUICK, on_steps};
use crate::{door, example, instance, joi, json_of, stdout_of};

fn codes(failure: &Value) -> String {
    let clues = failure["clues"].as_array().unwrap().iter();
    Vec::from_iter(clues.map(|clue| clue["code"].as_str().unwrap())).join(" ")
}

/// The part of `flawed` that a mistake breaks.
fn part_broken_by(mistake: &str) -> String {
    let parts = stdout_of(Command::new(example("flawed")).arg("parts"), 0);
    let mut rows = parts.lines().map(|row| row.split_once(": ").unwrap());
    rows.find(|(_, mistakes)| mistakes.split(' ').any(|it| it == mistake)).unwrap().0.to_owned()
}

/// The parts that a clue points to, as `flawed` calls them.
fn parts_blamed_by(clue: &Value) -> Vec<&str> {
    match clue["code"].as_str().unwrap() {
        "same-output" => vec!["input"],
        "other-layout" => vec!["layout"],
        "open-time" | "other-keys" => vec!["question"],
        "changed-rule" => {
            clue["stretches"].as_array().unwrap().iter().map(|it| it.as_str().unwrap()).collect()
        }
        "right-counting" => vec!["choice"],
        "large-times" => vec!["times"],
        "many-employees" => vec!["size"],
        "too-high" | "worse-choice" | "too-low" => vec![],
        other => panic!("{other} is no clue to a mistake in the logic"),
    }
}

/// No clue blames a mistake of `flawed` on another part, and what is said of the number is true.
#[track_caller]
pub fn assert_are_those_of(mistake: &str, failure: &Value) {
    let clues = failure["clues"].as_array().unwrap();
    let blamed = Vec::from_iter(clues.iter().flat_map(parts_blamed_by));
    assert!(blamed.is_empty() || blamed == [part_broken_by(mistake)], "{mistake}: {failure}");
    if let Some(clue) = clues.last().filter(|clue| parts_blamed_by(clue).is_empty()) {
        assert_is_true_of_number(clue, failure);
    }
}

#[track_caller]
fn assert_is_true_of_number(clue: &Value, failure: &Value) {
    let day = instance(failure["input"].as_str().unwrap());
    let printed: i64 = failure["actual"].as_str().unwrap().parse().unwrap();
    assert_eq!(clue["code"] == "too-high", Some(printed) > failure["expected"].as_i64());
    assert_eq!(clue["code"] == "worse-choice", clue["key_holders"].is_array());
    if let Some(holders) = clue["key_holders"].as_array() {
        let holders = Vec::from_iter(holders.iter().map(Value::to_string));
        let mut explain = joi(&format!("explain --json --keys {}", holders.join(",")));
        let plan = json_of(explain.write_stdin(failure["input"].as_str().unwrap()), 0);
        assert_eq!(holders.len(), day.keys());
        assert_eq!(failure["actual"], plan["closed_time"].to_string());
    }
}

#[test]
#[cfg_attr(windows, ignore = "Wine starts a program too slowly")]
fn each_kind_of_fault_is_named_whatever_the_seed() {
    for (mistake, expected, words) in [
        ("own-sample", "same-output", "its input comes from elsewhere"),
        ("no-evening", "changed-rule", "never counts the stretch after the last return"),
        ("second-locks", "changed-rule", "two leaves if the second of the two has a key"),
        ("no-returns", "changed-rule", "never counts a stretch between two returns"),
        ("missed-stretch", "changed-rule", "the same employee's return"),
        ("greedy", "right-counting", "misses the best holders"),
        ("float", "large-times", "a float"),
        ("subtask-1", "large-times", "an array indexed by time"),
    ] {
        for seed in 2..=3 {
            let args = format!("stress --json --seed {seed} {QUICK} flawed {mistake}");
            let clue = json_of(&mut joi(&args), 1)["failure"]["clues"][0].take();
            assert_eq!(clue["code"], expected, "{mistake}, seed {seed}");
            assert!(clue["message"].as_str().unwrap().contains(words), "{clue}");
        }
    }
}

#[test]
#[cfg_attr(windows, ignore = "Wine starts a program too slowly")]
fn a_cause_leads_the_report_and_takes_the_place_of_the_older_clue() {
    let report = stdout_of(&mut joi("stress --seed 1 --timeout 60 flawed no-evening"), 1);
    assert!(report.starts_with("Wrong answer on run 1.\n\nIn 12 fresh cases,"), "{report}");
    assert!(!report.contains("below the optimum") && !report.contains(" is what "), "{report}");
    let outcome = json_of(&mut joi("stress --json --seed 1 --timeout 60 flawed no-evening"), 1);
    assert_eq!(codes(&outcome["failure"]), "changed-rule too-low");
}

#[test]
#[cfg_attr(windows, ignore = "Wine starts a program too slowly")]
fn a_fresh_case_without_a_number_ends_the_experiment() {
    for (steps, expected) in [
        (&["if-n-is=8", "exit=1", "out=1"][..], "same-output too-low"),
        (&["if-n-is=7", "exit=1", "out=1"], "too-low"),
        (&["if-n-is=7", "exit=0", "out=1"], "too-low"),
        (&["if-n-is=7", "sleep=600", "out=1"], "too-low"),
    ] {
        let outcome = json_of(&mut on_steps(&format!("--json {EACH_AIM} --timeout 3"), steps), 1);
        assert_eq!(codes(&outcome["failure"]), expected, "{steps:?}");
    }
}

#[test]
#[cfg_attr(windows, ignore = "Wine starts a program too slowly")]
fn the_experiment_keeps_to_the_most_employees() {
    let steps = ["if-n-above=3", "exit=1", "out=1"];
    let report = report_on(&format!("{QUICK} --max-n 3"), &steps);
    assert!(report.contains("printed 1 every time. It does read stdin"), "{report}");
    for (most, is_named) in [(3, false), (4, true)] {
        let mut stress = joi(&format!("stress --seed 1 {QUICK} --max-n {most} flawed no-evening"));
        assert_eq!(stdout_of(&mut stress, 1).contains("one changed rule"), is_named);
    }
}

#[test]
#[cfg_attr(windows, ignore = "Wine starts a program too slowly")]
fn a_size_is_blamed_only_far_above_the_fresh_cases_and_if_the_program_repeats_itself() {
    for (steps, expected) in [
        (["if-n-above=13", "out=9", "solve"], "too-high"),
        (["if-n-above=14", "out=9", "solve"], "many-employees too-high"),
        (["if-n-above=14", "clock", "solve"], "too-high"),
    ] {
        let outcome = json_of(&mut on_steps("--json --subtask 1 --runs 1 --timeout 60", &steps), 1);
        assert_eq!(codes(&outcome["failure"]), expected, "{steps:?}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_program_that_opens_stdin_by_name_is_not_told_that_it_reads_nothing() {
    let mut stress = joi(&format!("stress --seed 1 {QUICK} sh -c"));
    let report = stdout_of(stress.arg("cat /dev/stdin >/dev/null; echo 1"), 1).replace('\n', " ");
    assert!(report.contains("or the variable that it prints does not depend on it"), "{report}");
}

/// The first case has the optimum 4, and M = 5. No key gives 3, and two give 5.
#[test]
fn output_gets_the_clues_that_fit_it() {
    assert_eq!(door::brute_force(&instance("2 5 1 1 2 3 4")), [3, 4, 5]);
    for (steps, expected) in [
        (&[][..], "no-output"),
        (&["err=dp[3] = 7\n"], "no-output"),
        (&["err=IndexError: list index out of range"], ""),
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
        (&["out=1"], "same-output too-low"),
        (&["out=3"], "same-output too-low"),
        (&["out=5"], "same-output too-high"),
        (&["out=-{}"], "too-low"),
    ] {
        let outcome = json_of(&mut on_steps(&format!("--json {QUICK}"), steps), 1);
        assert_eq!(outcome["failure"]["input"], "2 5 1\n1 2\n3 4\n");
        assert_eq!(codes(&outcome["failure"]), expected, "{steps:?}");
    }
}

#[test]
fn an_answer_before_a_timeout_is_shown() {
    let report = report_on(&format!("{EACH_AIM} --timeout 2"), &["solve", "sleep=600"]);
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
