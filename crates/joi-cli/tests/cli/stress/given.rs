//! `stress --case`.

use std::fs::{self, File};

use predicates::prelude::*;
use predicates::str::contains;
use serde_json::json;
use tempfile::{TempDir, tempdir};

use super::outcome;
use crate::{SAMPLE, joi, json_of, process, root, stdout_of};

const LARGE: &str = "fixtures/cases/random.in";

fn folder_with(files: &[[&str; 2]]) -> TempDir {
    let folder = tempdir().unwrap();
    for [name, text] in files {
        fs::write(folder.path().join(name), text).unwrap();
    }
    folder
}

#[test]
fn the_report_names_the_file_and_its_command_repeats_it() {
    let mut stress = joi(&format!("stress --timeout 60 --case {SAMPLE} flawed no-evening"));
    let report = stdout_of(&mut stress, 1);
    assert!(report.starts_with(&format!("Wrong answer on {SAMPLE}.")), "{report}");
    let line = report.lines().find_map(|line| line.strip_prefix("  joi ")).unwrap();
    assert_eq!(stdout_of(&mut joi(line), 1), report);
    assert_eq!(
        outcome(&format!("--timeout 60 --case {SAMPLE} scripted out={{}}.0"), 1)["failure"]["case"],
        SAMPLE
    );
}

#[test]
fn runs_counts_both_kinds_and_may_be_zero_only_with_a_case() {
    for (runs, total) in [(0, 1), (3, 4)] {
        let args = format!("--timeout 60 --runs {runs} --case {SAMPLE} flawed right");
        assert_eq!(outcome(&args, 0)["runs"], total);
    }
    let generated = outcome(&format!("--timeout 60 --case {SAMPLE} scripted out=13"), 1);
    assert_eq!(generated["failure"].get("case"), Some(&json!(null)));
    joi("stress --runs 0 flawed right").assert().code(2).stderr(contains("--case"));
}

#[test]
fn a_folder_stands_for_its_inputs_and_the_program_gets_their_canonical_text() {
    let untidy = "Sample\r\n2,9,1\r\n1,3\r\n4,5\r\n";
    let folder = folder_with(&[["1.in", untidy], ["1.out", "0"], ["2.in", "2 9 1 1 3 2 5"]]);
    let mut stress = joi("stress --json --timeout 60 --runs 0 --case . flawed right");
    assert_eq!(json_of(stress.current_dir(&folder), 0)["runs"], 2);
}

#[test]
fn all_the_cases_that_a_shell_makes_of_a_wildcard_are_run() {
    let case = "2 9 1 1 3 2 5";
    let folder = folder_with(&["a.in", "b.in", "c.in", "in1", "in10"].map(|name| [name, case]));
    // Neither does this folder make a case of the program.
    for name in ["one", "two", "flawed"] {
        fs::create_dir(folder.path().join(name)).unwrap();
        fs::write(folder.path().join(name).join("1.in"), case).unwrap();
    }
    for (words, runs) in [
        ("a.in b.in c.in", 3),
        ("a.in b.in --jobs 1 --case in1 in10 --", 4),
        ("one/1.in two/1.in", 2),
        ("one/ two/", 2),
        ("one two", 2),
        ("one ./flawed two", 3),
        ("one", 1),
    ] {
        let args = format!("stress --json --timeout 60 --runs 0 --case {words} flawed right");
        assert_eq!(json_of(joi(&args).current_dir(&folder), 0)["runs"], runs, "{words}");
    }
    let mut stress = joi("stress --timeout 60 --runs 0 --case one flawed right");
    stress.current_dir(&folder).assert().stderr(contains("flawed is taken for the program"));
    for words in ["a.in -- b.in flawed", "a.in b.in", "a.in missing.in flawed"] {
        let mut stress = joi(&format!("stress --case {words}"));
        stress.current_dir(&folder).assert().code(2).stderr(contains("cannot start"));
    }
    fs::write(folder.path().join("a.ans"), "7\n").unwrap();
    for args in ["stress a.in", "stress --case a.in a.ans b.in flawed"] {
        joi(args).current_dir(&folder).assert().code(2).stderr(contains("this is test data"));
    }
}

#[test]
fn a_bad_case_is_exit_2_before_anything_runs() {
    for [path, message] in [
        ["fixtures/messy/refused/time-repeated.in", "all times must differ"],
        ["no-such.in", "cannot read no-such.in"],
        ["docs", "has no inputs"],
    ] {
        let mut stress = joi(&format!("stress --case {SAMPLE} --case {path} flawed no-evening"));
        stress.assert().code(2).stdout("").stderr(contains(message));
    }
}

#[test]
fn a_case_outside_the_limits_in_force_is_skipped() {
    for [options, within, beyond] in [
        ["--subtask 1", "-n 20", "-n 21"],
        ["--subtask 1", "-m 1000000", "-m 1000001"],
        ["--max-n 5", "-n 5", "-n 6"],
        ["", "-n 2000", "-n 2001"],
        ["--max-n 2001", "-n 2001", "-n 2002"],
        ["", "-k 1", "-k 0"],
        ["", "-n 5 -k 4", "-n 5 -k 5"],
    ] {
        for (sizes, runs) in [(within, 1), (beyond, 0)] {
            let case = stdout_of(&mut joi(&format!("gen --seed 1 {sizes}")), 0);
            joi(&format!("stress --json --timeout 60 --runs 0 --case - {options} flawed right"))
                .write_stdin(case)
                .assert()
                .stdout(contains(format!(r#""runs":{runs},"#)))
                .stderr(contains("skipped <stdin>").count(1 - runs));
        }
    }
    let mut stress = joi(&format!("stress --runs 0 --subtask 1 --case {LARGE} flawed right"));
    stress.assert().success().stdout(contains("Nothing was run").and(contains("Passed").not()));
}

#[test]
fn an_input_that_would_be_ignored_gets_a_note() {
    let has_note = |args: &str, stdin: Option<&str>| {
        let mut stress = process(&format!("stress --runs 1 --max-n 2 --timeout 60 {args}"));
        if let Some(path) = stdin {
            stress.stdin(File::open(root().join(path)).unwrap());
        }
        String::from_utf8(stress.output().unwrap().stderr).unwrap().contains("--case")
    };
    assert!(has_note("flawed right", Some(SAMPLE)));
    assert!(has_note(&format!("flawed right {SAMPLE}"), None));
    assert!(!has_note("--case - flawed right", Some(SAMPLE)));
    assert!(!has_note("flawed right no-such.in README.md", None));
}
