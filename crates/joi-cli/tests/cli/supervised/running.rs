//! What a run is given, and what is left of it.

use std::fs;

use serde_json::json;
use tempfile::tempdir;

use super::{is_free, on_steps, once_up_in_time, run_of, step_at};

#[test]
fn a_run_gets_its_input_and_tells_how_it_ended() {
    let run = run_of(&mut on_steps("", &["echo", "exit=7"]));
    let seen = json!([run["stdout"], run["has_read_input"], run["exit_code"], run["description"]]);
    assert_eq!(seen, json!(["the input\n", true, 7, "exit code 7"]));
    assert_eq!(run_of(&mut on_steps("", &[]))["has_read_input"], false);
}

#[test]
fn a_run_is_ended_at_the_limit_on_time_and_not_before() {
    let run = run_of(&mut on_steps("timeout=0.05", &["sleep=600"]));
    assert!(run["stopped"] == true && run["seconds"].as_f64().unwrap() > 0.05, "{run}");
    assert_eq!(run_of(&mut on_steps("", &["sleep=0.05"]))["exit_code"], 0);
}

#[test]
fn stdin_is_a_regular_file_and_none_is_left_behind() {
    let folder = tempdir().unwrap();
    let temporary = if cfg!(windows) { "TMP" } else { "TMPDIR" };
    // On Windows a file keeps its name for as long as it is open.
    let empty = if cfg!(windows) { &tempdir().unwrap() } else { &folder };
    let mut command = on_steps("runs=3", &[&step_at("nameless-stdin", empty, "")]);
    assert_eq!(run_of(command.env(temporary, folder.path()))["exit_code"], 0);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
}

#[test]
fn variables_that_force_colour_are_not_passed_on() {
    for (name, seen) in [("FORCE_COLOR", ""), ("CLICOLOR_FORCE", ""), ("ANY_OTHER", "1")] {
        assert_eq!(run_of(on_steps("", &[&format!("env={name}")]).env(name, "1"))["stdout"], seen);
    }
}

#[test]
fn sanitizers_are_told_to_halt_unless_the_user_has_told_them_otherwise() {
    let command = || on_steps("", &["env=UBSAN_OPTIONS"]);
    assert_eq!(run_of(&mut command())["stdout"], "halt_on_error=1:print_stacktrace=1");
    assert_eq!(run_of(command().env("UBSAN_OPTIONS", "mine=1"))["stdout"], "mine=1");
}

#[test]
fn stdout_may_hold_one_mebibyte_and_stderr_any_amount() {
    let run = |size: usize| {
        run_of(&mut on_steps("", &["times=3000000", "err=x", &format!("times={size}"), "out=y"]))
    };
    let within = run(1 << 20);
    assert_eq!(json!([within["flooded"], within["exit_code"]]), json!([false, 0]));
    assert!(within["stdout"] == "y".repeat(1 << 20));
    assert_eq!(run((1 << 20) + 1)["flooded"], true);
}

#[test]
fn nothing_is_left_running_after_an_end_or_a_timeout() {
    for (ending, is_stopped) in [("exit=0", false), ("sleep=600", true)] {
        let (folder, run) = once_up_in_time(|folder, timeout| {
            let step = |verb: &str, name: &str| step_at(verb, folder, name);
            let (lock, up, never) =
                (step("lock", "alive"), step("make", "up"), step("await", "never"));
            // The child leaves its process group, where there is such a thing.
            let steps = ["spawn=3", &lock, &up, &never, &step("await", "up"), ending];
            let limit = if is_stopped { timeout } else { "runs=2" };
            run_of(&mut on_steps(&format!("jobs=3 {limit}"), &steps))
        });
        assert_eq!(run["stopped"], is_stopped);
        assert!(is_free(&folder, "alive"), "{ending}");
    }
}
