//! What only Windows has: exception codes, wildcards and its two shells.

use std::fs;
use std::os::windows::process::CommandExt;
use std::process::Command;

use predicates::prelude::*;
use predicates::str::contains;
use tempfile::tempdir;

use super::{QUICK, on_steps};
use crate::{example, joi, json_of, stdout_of};

#[test]
fn a_crash_is_named_and_gets_its_hint() {
    let report = stdout_of(&mut on_steps(QUICK, &[&format!("exit={}", 0xC000_00FD_u32)]), 1);
    assert!(report.starts_with("Crash (code 0xc00000fd, a stack overflow) on run"), "{report}");
    assert!(report.contains("-Wl,--stack,268435456"), "{report}");
}

/// PowerShell is not under Wine, so its line has only a unit test.
#[test]
fn cmd_can_repeat_a_run() {
    let folder = tempdir().unwrap();
    let words = format!("err={}", folder.path().join("it's a,b & c").display());
    let report = stdout_of(&mut on_steps(QUICK, &[&words, "exit=1"]), 1);
    let line = report.lines().skip_while(|it| !it.starts_with("To repeat")).nth(1).unwrap();
    let mut cmd = Command::new("cmd");
    cmd.raw_arg(format!("/c {line}")).env("PATH", crate::search_path());
    assert_eq!(stdout_of(&mut cmd.into(), 1), report);
}

#[test]
fn hints_are_those_of_windows() {
    let folder = tempdir().unwrap();
    fs::copy(example("scripted"), folder.path().join("a.exe")).unwrap();
    fs::write(folder.path().join("keys"), "print(13)\n").unwrap();
    for [name, hint] in
        [["./a.out", r"try .\a.exe"], ["a.exe", r"try .\a.exe"], [r".\keys", "interpreter"]]
    {
        let is_for_unix = contains("chmod").or(contains("#!"));
        let stderr = contains(hint).and(is_for_unix.not());
        joi("stress").arg(name).current_dir(&folder).assert().code(2).stderr(stderr);
    }
}

#[test]
fn wildcards_are_expanded_for_us_and_not_for_the_solution() {
    let both = contains("sample-1.in: valid").and(contains("sample-2.in: valid"));
    joi("check --strict fixtures/cases/sample-*.in").assert().success().stdout(both);
    let outcome = json_of(&mut on_steps("--json --timeout 60", &["*.md"]), 1);
    assert!(outcome["failure"]["stderr"].as_str().unwrap().contains("no such step: *.md"));
}

#[test]
fn only_a_star_and_a_question_mark_are_wildcards_quoted_or_not() {
    let folder = tempdir().unwrap();
    for (name, day_length) in [("set[1]", 7), ("set1", 8), ("my tests", 9)] {
        fs::create_dir(folder.path().join(name)).unwrap();
        fs::write(folder.path().join(name).join("a.in"), format!("2 {day_length} 1 1 2 3 4"))
            .unwrap();
    }
    let run = |args: &[&str], code| stdout_of(joi("").args(args).current_dir(&folder), code);
    for (name, answer) in [
        (r"set[1]\a.in", "6\n"),
        (r"set[1]\?.IN", "6\n"),
        (r"set?\*", "7\n"),
        (r"my tests\*.in", "8\n"),
    ] {
        assert_eq!(run(&["solve", name], 0), answer, "{name}");
    }
    run(&["solve", r"set[12]\a.in"], 2);
    assert_eq!(run(&["solve", r"*\a.in"], 0).lines().count(), 3);
    assert_eq!(run(&["check", r"my tests\*.in", "set*"], 0).lines().count(), 3);
    let cases = ["stress", "--timeout=60", "--runs=0", "--case", r"*\a.in", "flawed", "right"];
    assert!(run(&cases, 0).starts_with("Passed 3 runs"));
}

#[test]
fn a_wildcard_passes_over_hidden_names_and_says_if_nothing_matches() {
    let folder = tempdir().unwrap();
    for name in ["1.in", "._1.in", r"a\b\2.in", r".git\3.in"] {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, "2 9 1 1 2 3 4").unwrap();
    }
    for (pattern, expected) in [
        ("*.in", "1.in"),
        (r"**\*.in", r"1.in a\b\2.in"),
        ("._*", "._1.in"),
        (r".git\*", r".git\3.in"),
    ] {
        let output = stdout_of(joi("check").arg(pattern).current_dir(&folder), 0);
        let names = Vec::from_iter(output.lines().filter_map(|line| line.split(':').next()));
        assert_eq!(names.join(" "), expected);
    }
    for (args, message) in [
        ("check *.txt", "nothing matches *.txt"),
        ("solve ?_1.in", "nothing matches ?_1.in"),
        ("stress --case x*.in flawed right", "nothing matches x*.in"),
        ("check **.in", "cannot expand **.in"),
    ] {
        joi(args).current_dir(&folder).assert().code(2).stderr(contains(message));
    }
}
