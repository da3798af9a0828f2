//! What only Unix has: limits, `#!` lines and sanitizers.

use std::fs;
use std::os::unix::fs::PermissionsExt;

use predicates::prelude::*;
use predicates::str::contains;
use serde_json::json;
use tempfile::tempdir;

use crate::{joi, json_of};

/// The hard limit of macOS is lower.
#[cfg(target_os = "linux")]
#[test]
fn the_stack_is_256_mib_or_what_the_hard_limit_allows() {
    super::outcome("--runs 4 --timeout 60 flawed big-stack", 0);
    for [limit, kibibytes] in [["-S -s 8192", "262144"], ["-s 20000", "20000"]] {
        let script =
            format!(r#"ulimit {limit}; exec "$0" stress --json --timeout 60 sh -c 'ulimit -s'"#);
        let outcome = json_of(assert_cmd::Command::new("sh").args(["-c", &script, crate::JOI]), 1);
        assert_eq!(outcome["failure"]["actual"], kibibytes);
    }
}

#[test]
fn a_crash_names_its_signal() {
    let crash = |options: &str| {
        let mut command = joi(&format!("stress --timeout 60 {options} sh -c"));
        command.arg("kill -SEGV $$");
        command
    };
    crash("").assert().code(1).stdout(contains("SIGSEGV"));
    let failure = json_of(&mut crash("--json"), 1)["failure"].take();
    assert_eq!(json!([failure["exit_code"], failure["signal"]]), json!([null, 11]));
}

#[test]
fn a_name_from_windows_gets_a_hint() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("a.out"), "").unwrap();
    joi("stress a.exe").current_dir(&folder).assert().code(2).stderr(contains("try ./a.out"));
}

#[test]
fn a_script_that_cannot_start_gets_a_hint() {
    let folder = tempdir().unwrap();
    for (name, text, hint) in [
        ("direct", "#!/bin/sh\r\nflawed right\r\n", "CRLF"),
        ("by-env", "#!/usr/bin/env sh\r\nflawed right\r\n", "CRLF"),
        ("bare", "print(13)\n", "needs a #! line"),
        ("lost", "#!/no/such/python\n", "the path on its #! line"),
    ] {
        let script = folder.path().join(name);
        // A file that this process had open could still be busy in a child of another test.
        assert_cmd::Command::new("tee").arg(&script).write_stdin(text).assert().success();
        fs::set_permissions(&script, fs::Permissions::from_mode(0o755)).unwrap();
        let output =
            joi("stress --timeout 60").arg(&script).assert().failure().get_output().clone();
        let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(printed.contains(hint), "{name}: {printed}");
    }
}

#[test]
#[ignore = "needs g++ with its sanitizers"]
fn real_sanitizers_name_the_cause_and_forgive_a_leak() {
    let folder = tempdir().unwrap();
    let solution = folder.path().join("solution");
    for (statement, code, printed) in [
        ("volatile int sum = 2147483647; sum = sum + 1;", 1, "signed integer overflow"),
        ("int *volatile row = new int[4]; row[4] = 1;", 1, "heap-buffer-overflow"),
        ("for (int i = 0; i < 9; i++) new int[99];", 0, "Passed"),
    ] {
        let source = format!(
            "#include <cstdlib>\nint main() {{ {statement} return system(\"flawed right\"); }}"
        );
        let mut compiler = assert_cmd::Command::new("g++");
        compiler.args(["-g", "-fsanitize=address,undefined", "-xc++", "-", "-o"]).arg(&solution);
        compiler.write_stdin(source).assert().success();
        let report = contains(printed).and(contains("redzone").not());
        joi("stress --runs 2 --max-n 2 --timeout 60")
            .arg(&solution)
            .assert()
            .code(code)
            .stdout(report);
    }
}

/// The address space of macOS cannot be limited.
#[cfg(target_os = "linux")]
#[test]
fn the_stack_has_no_limit_where_a_thread_of_256_mib_would_not_fit() {
    for [address_space, stack] in
        [["262144", "unlimited"], ["294911", "unlimited"], ["294912", "262144"]]
    {
        let script = format!(
            r#"ulimit -v {address_space}; exec "$0" stress --json --jobs 1 --timeout 60 sh -c 'ulimit -s'"#
        );
        let outcome = json_of(assert_cmd::Command::new("sh").args(["-c", &script, crate::JOI]), 1);
        assert_eq!(outcome["failure"]["actual"], stack);
    }
}

/// `dash` does not pass this on, so it takes `bash`.
#[test]
#[ignore = "needs bash"]
fn it_works_if_sigchld_was_ignored_at_the_start() {
    let script = "trap '' CHLD; exec joi stress --runs 4 --timeout 60 flawed right";
    let mut bash = assert_cmd::Command::new("bash");
    bash.args(["-c", script]).env("PATH", crate::search_path()).assert().success();
}

#[cfg(target_os = "linux")]
#[test]
fn a_run_gets_no_core_dump_and_more_processor_time_than_it_can_use() {
    let soft_limit = |name: &str| {
        let mut stress = joi(&format!("stress --json {} grep", super::QUICK));
        let outcome = json_of(stress.args([name, "/proc/self/limits"]), 1);
        let row =
            outcome["failure"]["actual"].as_str().unwrap().strip_prefix(name).unwrap().to_owned();
        row.split_whitespace().next().unwrap().parse::<usize>().unwrap()
    };
    let may_dump = rustix::process::getrlimit(rustix::process::Resource::Core).maximum != Some(0);
    assert_eq!(soft_limit("Max core file size"), usize::from(may_dump));
    assert!(soft_limit("Max cpu time") > 60 * std::thread::available_parallelism().unwrap().get());
}
