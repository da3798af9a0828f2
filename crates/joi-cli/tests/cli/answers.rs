//! `check --answers`.

use std::fs;

use predicates::prelude::*;
use predicates::str::contains;
use serde_json::{Value, json};
use tempfile::{TempDir, tempdir};

use crate::{SAMPLE, joi, json_of, read, stdout_of, write_in};

/// Sample 1 as `1.in`, beside files with these names and contents.
fn sample_beside(files: &[(&str, &[u8])]) -> TempDir {
    let folder = tempdir().unwrap();
    write_in(&folder, "1.in", read(SAMPLE));
    for (name, content) in files {
        write_in(&folder, name, content);
    }
    folder
}

fn check(folder: &TempDir, options: &str) -> assert_cmd::assert::Assert {
    joi(&format!("check --answers {options} 1.in")).current_dir(folder).assert()
}

#[test]
fn an_answer_file_holds_the_optimum_and_only_white_space_beside_it() {
    let padded = |length: usize| "13".to_owned() + &" ".repeat(length - 2);
    for name in ["1.out", "1.ans", "1.OUT"] {
        for right in ["13", "13\n", " 13 \r\n\n"] {
            check(&sample_beside(&[(name, right.as_bytes())]), "").success().stderr("");
        }
    }
    for wrong in ["14\n", "1 3\n", "13\n13\n", "013\n", "13.0", "\x1b[1m13", "\n"] {
        let message = contains("error: 1.out ").and(contains("but the optimum is 13\n"));
        check(&sample_beside(&[("1.out", wrong.as_bytes())]), "").code(1).stderr(message);
    }
    for (length, code) in [(1 << 20, 0), ((1 << 20) + 1, 1)] {
        check(&sample_beside(&[("1.out", padded(length).as_bytes())]), "").code(code);
    }
}

#[test]
fn with_strict_an_answer_file_is_the_optimum_and_one_lf() {
    check(&sample_beside(&[("1.out", b"13\n")]), "--strict").success();
    for untidy in ["13", "13\r\n", "13\n\n", " 13\n", "13 \n"] {
        let folder = sample_beside(&[("1.out", untidy.as_bytes())]);
        check(&folder, "--strict").code(1).stderr(contains("takes only `13` and one LF"));
    }
    for marked in [&b"\xef\xbb\xbf13\n"[..], b"\xff\xfe1\x003\x00\r\x00\n\x00"] {
        let folder = sample_beside(&[("1.out", marked)]);
        check(&folder, "").success();
        check(&folder, "--strict").code(1).stderr(contains("byte-order mark"));
    }
}

#[test]
fn each_answer_file_that_exists_is_checked_and_one_must_exist() {
    let report = |files: &[(&str, &[u8])]| {
        let folder = sample_beside(files);
        let report = json_of(joi("check --answers --json 1.in").current_dir(&folder), 1);
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1 + files.len());
        assert_eq!(json!([report["valid"], report["subtasks"]]), json!([false, []]));
        report
    };
    assert_eq!(
        report(&[("1.out", b"13\n"), ("1.ans", b"14\n")])["problems"],
        json!([{"code": "wrong-answer", "line": null, "column": null,
            "message": "1.ans holds `14`, but the optimum is 13"}])
    );
    assert_eq!(report(&[("1.out", b"12\n"), ("1.ans", b"14\n")])["problem_count"], 2);
    assert_eq!(report(&[])["problems"][0]["code"], "missing-answer");
}

#[test]
fn an_answer_that_cannot_be_read_is_trouble() {
    let folder = sample_beside(&[("1.out/x", b"13\n")]);
    check(&folder, "").code(2).stderr(contains("cannot read 1.out"));
}

#[test]
fn standard_input_and_kattis_are_wrong_usage() {
    for args in ["", "-", &format!("{SAMPLE} -"), &format!("--kattis {SAMPLE}")] {
        let mut check = joi(&format!("check --answers {args}"));
        check.assert().code(2).stdout("").stderr(contains("cannot be used with"));
    }
}

#[cfg(unix)]
#[test]
fn an_answer_that_is_a_named_pipe_or_a_link_to_nowhere_is_trouble() {
    let folder = sample_beside(&[]);
    let answer = folder.path().join("1.out");
    assert_cmd::Command::new("mkfifo").arg(&answer).assert().success();
    check(&folder, "").code(2).stderr(contains("cannot read 1.out: it is no regular file"));
    fs::remove_file(&answer).unwrap();
    std::os::unix::fs::symlink("gone", answer).unwrap();
    check(&folder, "").code(2).stderr(contains("cannot read 1.out: "));
}

#[cfg(unix)]
#[test]
fn an_input_that_is_a_named_pipe_is_not_called_lost() {
    let folder = sample_beside(&[("1.out", b"13\n"), ("2.out", b"13\n")]);
    assert_cmd::Command::new("mkfifo").arg(folder.path().join("2.in")).assert().success();
    let check = joi("check --answers .").current_dir(&folder).assert();
    check.code(2).stderr(contains("cannot read ./2.in: it is no regular file"));
}

#[test]
fn a_number_without_an_input_is_a_lost_test() {
    let others: [(&str, &[u8]); 5] = [
        ("1.out", b"13\n"),
        ("a.out", b"\x7fELF\x02\x01"),
        ("sol.out", b"13 14\n"),
        ("empty.ans", b""),
        ("notes.txt", b"13\n"),
    ];
    let folder = sample_beside(&others);
    let run = |args: &str| joi(args).current_dir(&folder).assert();
    run("check --strict --answers .").success();
    write_in(&folder, "2.OUT", "\u{feff}7\r\n");
    run("check .").success();
    run("check --answers 1.in").success();
    run("check --answers .").code(1).stderr(contains("2.OUT: error: this answer has no input"));

    let printed = stdout_of(joi("check --answers --json .").current_dir(&folder), 1);
    let last: Value = serde_json::from_str(printed.lines().last().unwrap()).unwrap();
    assert!(last["file"].as_str().unwrap().ends_with("2.OUT"), "{last}");
    assert_eq!(
        json!([last["valid"], last["problems"][0]["code"]]),
        json!([false, "missing-input"])
    );
}

#[test]
fn an_input_of_any_name_has_its_answer_beside_it() {
    let folder = sample_beside(&[("1.out", b"13\n"), ("2.out", b"13\n"), ("3.ans", b"13\n")]);
    for name in ["2.In", "3.json", "in/4.txt"] {
        write_in(&folder, name, read(SAMPLE));
    }
    write_in(&folder, "in/4.out", "13\n");
    joi("check --answers . in/../3.json").current_dir(&folder).assert().success();
}
