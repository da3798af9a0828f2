//! The limits and signals of `joi-process`, on real processes: its example `supervise` runs its
//! example `steps`.
//!
//! These tests stand here because the examples lie beside `joi`, and Cargo tells only the tests of
//! this crate where that is.

mod memory;
mod running;
#[cfg(target_os = "linux")]
mod signals;
#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

use std::fs::File;
use std::process::Command;

use serde_json::Value;
use tempfile::{TempDir, tempdir};

use crate::{example, search_path};

/// `options` are split at spaces.
fn supervise(options: &str, words: &[&str]) -> Command {
    let mut command = Command::new(example("supervise"));
    command.args(options.split_whitespace()).arg("--").args(words).env("PATH", search_path());
    command.env_remove("UBSAN_OPTIONS");
    command
}

fn on_steps(options: &str, steps: &[&str]) -> Command {
    supervise(options, &[&["steps"], steps].concat())
}

/// What `supervise` says of its last run.
#[track_caller]
fn run_of(command: &mut Command) -> Value {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{output:?}");
    serde_json::from_str(String::from_utf8_lossy(&output.stdout).lines().last().unwrap()).unwrap()
}

/// Gives `attempt` a new folder and ever longer timeouts, until its program has had the time to
/// make `up` there. So a quick machine hardly waits, and a slow one gets the same result.
fn once_up_in_time(attempt: impl Fn(&TempDir, &str) -> Value) -> (TempDir, Value) {
    for doublings in 0..10 {
        let folder = tempdir().unwrap();
        let run = attempt(&folder, &format!("timeout={}", 0.2 * f64::from(1 << doublings)));
        if folder.path().join("up").exists() {
            return (folder, run);
        }
    }
    panic!("the program never came up");
}

/// A step that takes a path.
fn step_at(verb: &str, folder: &TempDir, name: &str) -> String {
    format!("{verb}={}", folder.path().join(name).display())
}

/// Whether every process that took the step `lock` on this file is gone.
fn is_free(folder: &TempDir, name: &str) -> bool {
    File::open(folder.path().join(name)).unwrap().try_lock().is_ok()
}

/// Gives up only after so long that it must be a hang.
#[cfg(any(target_os = "linux", windows))]
#[track_caller]
fn eventually<T>(what: &str, mut attempt: impl FnMut() -> Option<T>) -> T {
    let found = (0..60_000).find_map(|_| {
        std::thread::sleep(std::time::Duration::from_millis(1));
        attempt()
    });
    found.unwrap_or_else(|| panic!("{what} never came"))
}
