//! `check --answers`.

use std::fs;

use predicates::prelude::*;
use predicates::str::contains;
use serde_json::json;
use tempfile::{TempDir, tempdir};

use crate::{SAMPLE, joi, json_of, read, write_in};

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
            check(&sample_beside(&[(name, right.as_bytes())]), "--strict").success().stderr("");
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
fn a_byte_order_mark_is_refused_only_if_strict() {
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

#[test]
fn a_suite_in_subfolders_passes_until_any_file_is_spoilt() {
    let folder = tempdir().unwrap();
    joi("gen --suite flat --seed 1").current_dir(&folder).assert().success();
    let mut names = Vec::new();
    for entry in fs::read_dir(folder.path().join("flat")).unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        names.push(format!("tests/{}/{name}", name[..3].replace('-', "/")));
        write_in(&folder, names.last().unwrap(), fs::read(entry.path()).unwrap());
    }
    let check = || joi("check --strict --answers tests").current_dir(&folder).assert();
    check().success().stderr(contains(format!("{} valid, 0 invalid", names.len() / 2)));
    names.sort();
    for name in [&names[0], &names[names.len() - 1]] {
        let content = fs::read(folder.path().join(name)).unwrap();
        write_in(&folder, name, [b"1", &content[..]].concat());
        check().code(1).stderr(contains(name.rsplit('/').next().unwrap()));
        write_in(&folder, name, content);
    }
}
