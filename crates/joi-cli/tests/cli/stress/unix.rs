//! What only Unix has: signals, `#!` lines and sanitizers.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use predicates::prelude::*;
use predicates::str::contains;
use serde_json::json;
use tempfile::tempdir;

use crate::{joi, json_of};

/// The hard limit of macOS is lower.
#[cfg(target_os = "linux")]
#[test]
fn a_large_array_fits_on_the_stack() {
    super::outcome("--runs 2 --max-n 5 --timeout 60 flawed big-stack", 0);
}

/// It takes SIGTERM, since the tests may have been started with SIGINT ignored. Only Linux opens
/// `/dev/stdin` from its start.
#[cfg(target_os = "linux")]
#[test]
fn an_interrupt_gives_the_seed_and_the_runs_that_passed() {
    let solution =
        "read n rest; [ $n = 2000 ] && kill $PPID && sleep 600; flawed right </dev/stdin";
    let mut stress = joi("stress -q --seed 7 --jobs 1 --runs 2 --timeout 60 sh -c");
    stress
        .arg(solution)
        .assert()
        .interrupted()
        .stderr("interrupted after 1 run had passed (seed 7)\n");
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
fn the_name_of_a_case_never_runs_as_code_in_the_command_that_repeats_it() {
    let folder = tempdir().unwrap();
    let name = "a\t'$(touch RAN) #.in";
    crate::write_in(&folder, name, crate::read(crate::SAMPLE));
    let mut stress = joi("stress --runs 0 --timeout 60 --case");
    let report = crate::stdout_of(stress.args([name, "--", "false"]).current_dir(&folder), 1);
    let command = report.lines().find(|line| line.starts_with("  joi stress")).unwrap();
    assert!(command.contains(r"$'a\t\x27$(touch RAN) #.in'"), "{command}");

    let mut shell = assert_cmd::Command::new("sh");
    shell.args(["-c", command]).env("PATH", crate::search_path()).current_dir(&folder);
    shell.assert().failure();
    assert!(!folder.path().join("RAN").exists());
}

#[test]
fn a_name_from_windows_gets_a_hint() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("a.out"), "").unwrap();
    joi("stress a.exe").current_dir(&folder).assert().code(2).stderr(contains("try ./a.out"));
}

fn write_script(path: &Path, text: &str) {
    // A file that this process had open could still be busy in a child of another test.
    assert_cmd::Command::new("tee").arg(path).write_stdin(text).assert().success();
    fs::set_permissions(path, fs::Permissions::from_mode(0o755)).unwrap();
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
        write_script(&script, text);
        let output =
            joi("stress --timeout 60").arg(&script).assert().failure().get_output().clone();
        let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(printed.contains(hint), "{name}: {printed}");
    }
}

/// While a linker writes a program, it is first gone and then not executable.
#[test]
fn only_a_program_that_has_started_before_is_said_to_be_rebuilt() {
    let folder = tempdir().unwrap();
    let script = folder.path().join("solution");
    let stress = || joi("stress --runs 2 --max-n 2 --timeout 60").arg(&script).assert().code(2);
    for change in ["rm", "chmod -x"] {
        write_script(&script, &format!("#!/bin/sh\n{change} \"$0\"; flawed right\n"));
        stress().stderr(contains("rebuilt or removed").and(contains("chmod").not()));
    }
    stress().stderr(contains("chmod +x").and(contains("rebuilt").not()));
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

#[test]
#[ignore = "needs g++ with its sanitizers"]
fn undefined_behaviour_inside_the_library_is_traced_to_the_line_of_the_solution() {
    let folder = tempdir().unwrap();
    for fault in ["std::vector<int>()[0]", "std::priority_queue<int>().top()"] {
        let source = format!(
            "#include <cstdio>\n#include <queue>\nint fault() {{ return {fault}; }}\n\
             int deep(int left) {{ return left ? deep(left - 1) : fault(); }}\n\
             int main() {{ for (int i = 0; i < 30; i++) fputs(\"debug\\n\", stderr); deep(9); }}"
        );
        crate::write_in(&folder, "keys.cpp", source);
        let mut compiler = assert_cmd::Command::new("g++");
        compiler.args(["-g", "-fsanitize=address,undefined", "keys.cpp"]).current_dir(&folder);
        compiler.assert().success();
        let mut stress = joi("stress --seed 1 --runs 1 --max-n 2 --timeout 60 ./a.out");
        let report = crate::stdout_of(stress.current_dir(&folder), 1);
        assert!(report.contains("keys.cpp:3\n"), "{report}");
        joi("solve --quiet").write_stdin(report).assert().success();
    }
}
