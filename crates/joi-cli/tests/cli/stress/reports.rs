//! A report shows the cause, and little else.

use std::fs;
use std::os::unix::fs::PermissionsExt;

use predicates::prelude::*;
use predicates::str::contains;
use serde_json::json;
use tempfile::tempdir;

use super::on_script;
use crate::{joi, json_of, stdout_of};

fn report_on(options: &str, script: &str) -> String {
    let report = stdout_of(&mut on_script(options, script, &tempdir().unwrap()), 1);
    report.split("To repeat this run").next().unwrap().to_owned()
}

#[test]
fn stderr_shows_its_start_its_end_and_a_cause_between_them() {
    let script = r"{ seq 101 200; echo 'thread panicked at a.rs'; printf '\tat frame\n'; seq 201 300; } >&2; kill -SEGV $$";
    let report = report_on("", script);
    for part in ["SIGSEGV", "> 101\n", "panicked at a.rs", ">     at frame", "> 300\n"] {
        assert!(report.contains(part), "{part}: {report}");
    }
    assert!(report.lines().count() < 35 && !report.contains("plan"), "{report}");
    let failure =
        json_of(&mut on_script("--json", script, &tempdir().unwrap()), 1)["failure"].take();
    assert_eq!(json!([failure["exit_code"], failure["signal"]]), json!([null, 11]));
    assert!(failure["stderr"].as_str().unwrap().starts_with("101\n102\n"));
}

#[test]
fn the_output_of_a_program_cannot_drive_the_terminal() {
    let report = report_on("", r"printf '\033[2J'; printf 'start\n%9000s\033]0;end' '' >&2");
    assert!(report.contains(r"\u{1b}[2J") && report.contains(r"\u{1b}]0;end"), "{report}");
    assert!(!report.contains('\x1b'));
}

#[test]
fn a_large_timeout_is_short_and_names_the_option() {
    let script =
        r#"read n m k; [ $n -gt 100 ] && sleep 600; { echo $n $m $k; cat; } | flawed right"#;
    let report = report_on("--runs 2 --timeout 1.3", script);
    assert!(
        report.contains("--timeout") && report.contains("Shrinking ran out of time"),
        "{report}"
    );
    assert!(report.lines().count() < 20, "{report}");
}

#[test]
fn a_small_wrong_answer_comes_with_the_chains() {
    assert!(report_on("", "flawed greedy").contains(" always + "));
}

#[test]
fn silence_gets_a_hint() {
    assert!(report_on("", "flawed right >/dev/null").contains("freopen"));
}

#[test]
fn a_command_that_cannot_start_gets_a_hint() {
    joi("stress ./no-such-program").assert().code(2).stdout("").stderr(contains("cannot start"));
    joi("stress").arg("flawed right").assert().code(2).stderr(contains("leave out the quotes"));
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
        let output = joi("stress").arg(&script).assert().failure().get_output().clone();
        let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(printed.contains(hint), "{name}: {printed}");
    }
}

#[test]
fn sanitizers_are_told_to_halt_unless_the_user_has_told_them_otherwise() {
    let (script, folder) = (r#"echo "$UBSAN_OPTIONS""#, tempdir().unwrap());
    let seen = |command: &mut assert_cmd::Command| json_of(command, 1)["failure"]["actual"].take();
    assert_eq!(seen(&mut on_script("--json", script, &folder)), "halt_on_error=1");
    assert_eq!(seen(on_script("--json", script, &folder).env("UBSAN_OPTIONS", "mine=1")), "mine=1");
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
fn a_whole_report_can_be_pasted_back_as_an_input() {
    let noisy = "echo 9 8 7 >&2; echo 'dp: 5 3' >&2; echo 1 2; echo 3";
    for script in
        ["flawed greedy", "flawed one-run-a-chain", "flawed float", "flawed subtask-1", noisy]
    {
        let report = stdout_of(&mut on_script("", script, &tempdir().unwrap()), 1);
        let expected =
            report.lines().skip_while(|&line| line != "Expected:").nth(1).unwrap().trim();
        let answer = format!("{expected}\n");
        joi("solve")
            .write_stdin(report)
            .assert()
            .stdout(answer)
            .stderr(contains("what follows the input"));
    }
}
