//! Memory is measured fairly, and a run ends at its limit.

use serde_json::Value;

use super::{on_steps, once_up_in_time, run_of, step_at};

fn peak(run: &Value) -> f64 {
    run["mebibytes"].as_f64().unwrap()
}

#[test]
fn the_peak_is_reported_and_held_to_both_sides_of_the_limit() {
    let run =
        |limit: u32| run_of(&mut on_steps(&format!("memory={limit}"), &["hold=100", "sleep=0.1"]));
    // Under Wine, any program has some 20 MiB to begin with.
    let within = run(140);
    assert!((100.0..=140.0).contains(&peak(&within)) && within["too_large"] == false, "{within}");
    assert_eq!(run(100)["too_large"], true);
}

#[test]
fn a_leak_is_stopped_at_the_limit_wherever_it_is() {
    let mut ways = vec![&["leak"][..], &["run", "leak"]];
    // macOS cannot follow a child out of its process group.
    if !cfg!(target_os = "macos") {
        ways.push(&["spawn=1", "leak", "sleep=600"]);
    }
    for steps in ways {
        let run = run_of(&mut on_steps("memory=64", steps));
        assert!(run["too_large"] == true && run["stopped"] == true, "{steps:?}: {run}");
        assert!(peak(&run) < 1000.0, "{run}");
    }
}

/// Only Linux tells which pages are shared.
#[cfg(target_os = "linux")]
#[test]
fn what_several_processes_hold_at_once_adds_up() {
    for (limit, pause, is_too_large) in [(64, "sleep=600", true), (100, "sleep=0.3", false)] {
        let run = run_of(&mut on_steps(
            &format!("memory={limit}"),
            &["hold=40", "run", "hold=40", pause],
        ));
        assert_eq!(run["too_large"], is_too_large, "{run}");
    }
}

/// The run lasts until its timeout, so that there is a figure.
#[test]
fn our_own_memory_is_not_held_against_the_program() {
    let (_folder, run) = once_up_in_time(|folder, timeout| {
        let steps = [&step_at("make", folder, "up"), "sleep=600"];
        run_of(&mut on_steps(&format!("hold=100 memory=40 {timeout}"), &steps))
    });
    assert!(run["too_large"] == false && peak(&run) < 40.0, "{run}");
}
