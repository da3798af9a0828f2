//! What only Windows has: job objects and exception codes.

use std::fs;
use std::process::{Command, Stdio};

use tempfile::{TempDir, tempdir};

use super::{eventually, is_free, on_steps, once_up_in_time, run_of, supervise};
use crate::example;

const LINGER: &str = r"lock=alive make=up await=.\never";

/// Runs a batch file in `folder`, which starts `steps` with these steps.
fn behind_a_launcher(options: &str, steps: &str, folder: &TempDir) -> Command {
    let script = format!("@\"{}\" {steps}\r\n", example("steps").display());
    fs::write(folder.path().join("run.bat"), script).unwrap();
    let mut command = supervise(options, &[r".\run.bat"]);
    command.current_dir(folder);
    command
}

#[test]
fn what_a_batch_file_starts_ends_with_its_run() {
    let (folder, run) =
        once_up_in_time(|folder, timeout| run_of(&mut behind_a_launcher(timeout, LINGER, folder)));
    assert!(run["stopped"] == true && is_free(&folder, "alive"));
}

/// Ctrl-C ends us in the same way, without a word to us.
#[test]
fn nothing_outlives_a_supervisor_that_is_killed() {
    let folder = tempdir().unwrap();
    let mut child = behind_a_launcher("", LINGER, &folder).stdout(Stdio::null()).spawn().unwrap();
    eventually("the program", || folder.path().join("up").exists().then_some(()));
    assert!(!is_free(&folder, "alive"));
    child.kill().unwrap();
    child.wait().unwrap();
    eventually("the end of the program", || is_free(&folder, "alive").then_some(()));
}

#[test]
fn memory_is_measured_behind_a_launcher() {
    let folder = tempdir().unwrap();
    let run = run_of(&mut behind_a_launcher("memory=64", "hold=300 sleep=600", &folder));
    assert_eq!(run["too_large"], true);
}

/// Under Wine a real stack overflow ends with code 0, so the program gives the codes itself.
#[test]
fn a_crash_is_named_and_some_get_a_hint() {
    for (code, name, hint) in [
        (0xC000_0005_u32, "an access violation", None),
        (0xC000_0094, "a division by zero", None),
        (0xC000_0374, "heap corruption", None),
        (0xC000_00FD, "a stack overflow", Some("-Wl,--stack,268435456")),
        (0xC000_0135, "a missing DLL", Some("-static")),
        (0xC000_007B, "code 0xc000007b, a DLL for the wrong processor", Some("-static")),
        (3, "exit code 3, perhaps an abort", None),
        (4, "exit code 4", None),
    ] {
        let run = run_of(&mut on_steps("", &[&format!("exit={code}")]));
        assert!(run["description"].as_str().unwrap().contains(name), "{run}");
        match hint {
            Some(hint) => assert!(run["fault"].as_str().unwrap().contains(hint), "{run}"),
            None => assert!(run["fault"].is_null(), "{run}"),
        }
    }
}
