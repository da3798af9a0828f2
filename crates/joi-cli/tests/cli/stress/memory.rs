//! Memory is measured fairly, and a run ends at its limit.

use serde_json::Value;

use super::on_steps;
use crate::json_of;

const ONE_RUN: &str = "--json --subtask 1 --runs 1 --max-n 2 --timeout 60";

fn peak(outcome: &Value) -> f64 {
    outcome["peak_memory_mib"].as_f64().unwrap()
}

#[test]
fn the_peak_is_reported_and_held_to_both_sides_of_the_limit() {
    let run = |limit: u32, code| {
        let options = format!("{ONE_RUN} --memory {limit}");
        json_of(&mut on_steps(&options, &["hold=100", "sleep=0.1", "solve"]), code)
    };
    // Under Wine, any program has some 20 MiB to begin with.
    assert!((100.0..=140.0).contains(&peak(&run(140, 0))));
    assert_eq!(run(100, 1)["failure"]["verdict"], "too-much-memory");
}

#[test]
fn a_leak_is_stopped_at_the_limit_wherever_it_is() {
    let (direct, waited_for) = (&["leak", "solve"][..], &["run", "leak", "solve"][..]);
    // macOS cannot follow a child out of its process group.
    let astray = &["spawn=1", "leak", "sleep=600"][..];
    let ways = if cfg!(target_os = "macos") {
        vec![direct, waited_for]
    } else {
        vec![direct, waited_for, astray]
    };
    for steps in ways {
        let outcome = json_of(&mut on_steps(&format!("{ONE_RUN} --memory 64"), steps), 1);
        assert_eq!(outcome["failure"]["verdict"], "too-much-memory", "{steps:?}");
        assert!(outcome["failure"]["exit_code"].is_null() && peak(&outcome) < 1000.0, "{outcome}");
    }
}

/// Only Linux tells which pages are shared.
#[cfg(target_os = "linux")]
#[test]
fn what_several_processes_hold_at_once_adds_up() {
    let steps = ["hold=40", "run", "hold=40", "sleep=1", "solve"];
    let run = |limit: u32| on_steps(&format!("{ONE_RUN} --memory {limit}"), &steps);
    assert_eq!(json_of(&mut run(64), 1)["failure"]["verdict"], "too-much-memory");
    run(100).assert().success();
}

#[test]
fn our_own_memory_is_not_held_against_the_solution() {
    // `joi` itself needs far more than the limit for so large a case.
    let options = "--json --runs 1 --max-n 1000000 --timeout 60 --memory 40";
    let outcome = json_of(&mut on_steps(options, &["out=0"]), 1);
    assert_eq!(outcome["failure"]["verdict"], "wrong-answer");
    assert!(outcome["peak_memory_mib"].as_f64() < Some(40.0), "{outcome}");
}
