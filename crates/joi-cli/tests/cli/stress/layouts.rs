//! A right solution for another layout is told so, and no other is.

use serde_json::{Value, json};

use super::{QUICK, on_steps, outcome};
use crate::json_of;

#[test]
#[cfg_attr(windows, ignore = "Wine starts a program too slowly")]
fn each_layout_is_named_after_a_wrong_answer_or_a_crash() {
    for (layout, verdict) in [
        ("test-count", "crash"),
        ("k-before-m", "crash"),
        ("t-before-s", "wrong-answer"),
        ("two-lists", "wrong-answer"),
    ] {
        let failure = outcome(&format!("{QUICK} flawed {layout}"), 1)["failure"].take();
        let clues = failure["clues"].as_array().unwrap();
        let found = json!([failure["verdict"], clues.len(), clues[0]["code"], clues[0]["layout"]]);
        assert_eq!(found, json!([verdict, 1, "other-layout", layout]));
    }
}

/// The first clue for a shell script, which has its first line of input in `$line`.
#[cfg(unix)]
fn first_clue(timeout: u32, script: &str) -> Value {
    let mut stress = crate::joi(&format!("stress --json --seed 1 --timeout {timeout} sh -c"));
    json_of(stress.arg(format!("read line; {script}")), 1)["failure"]["clues"][0].clone()
}

#[cfg(unix)]
#[test]
fn a_layout_is_named_after_no_output_or_a_constant() {
    for otherwise in ["exit", "echo 0"] {
        let script = format!(r#"[ "$line" = 1 ] && exec flawed right; {otherwise}"#);
        assert_eq!(first_clue(60, &script)["layout"], "test-count", "{otherwise}");
    }
}

#[cfg(unix)]
#[test]
fn a_layout_is_named_after_a_timeout() {
    let script = r#"[ "$line" = 1 ] && exec flawed right; exec sleep 600"#;
    assert_eq!(first_clue(3, script)["layout"], "test-count");
}

#[cfg(unix)]
#[test]
fn a_program_that_is_wrong_in_its_own_layout_too_gets_none() {
    let script = r#"[ "$line" = 1 ] && exec flawed greedy; exit 1"#;
    assert_eq!(first_clue(60, script), Value::Null);
}

/// It passes every fresh case with a count of tests first, but also without.
#[cfg(unix)]
#[test]
fn a_program_that_takes_the_right_layout_too_gets_none() {
    let script = r#"case $line in
        1) exec flawed right ;;
        2\ *) exec sleep 600 ;;
        *) { echo "$line"; cat; } | flawed right ;;
    esac"#;
    assert_eq!(first_clue(3, script), Value::Null);
}

#[test]
fn a_right_reader_that_crashes_on_two_employees_gets_none() {
    let mut stress = on_steps(&format!("--json {QUICK}"), &["if-n-is=2", "exit=1", "solve"]);
    let clues: Value = json_of(&mut stress, 1)["failure"]["clues"].take();
    assert_eq!(clues, json!([]));
}
