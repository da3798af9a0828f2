//! `solve` and `explain` on many inputs, with `-k`, and with warnings in JSON.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;
use std::{fs, path};

use predicates::prelude::*;
use predicates::str::{contains, ends_with};
use serde_json::{Value, json};
use tempfile::tempdir;

use crate::{SAMPLE, closed_pipe, files, joi, json_of, process, read, stdout_of};

const SECOND: &str = "fixtures/cases/sample-2.in";
const INVALID: &str = "fixtures/messy/refused/time-repeated.in";
const TITLED: &str = "fixtures/messy/same/title.in";

#[test]
fn each_file_of_a_folder_gets_its_name_and_its_answer() {
    let mut expected = String::new();
    for case in files("fixtures/cases", ".in") {
        expected += &format!("{case}: {}\n", read(&case.replace(".in", ".out")).trim());
    }
    let printed = stdout_of(&mut joi("solve fixtures/cases"), 0);
    assert_eq!(printed.replace(path::MAIN_SEPARATOR, "/"), expected);
}

#[test]
fn one_input_is_named_only_in_a_folder_or_on_request() {
    joi("solve -H").arg(SAMPLE).assert().stdout(format!("{SAMPLE}: 13\n"));
    joi("solve --with-filename").write_stdin(read(SAMPLE)).assert().stdout("<stdin>: 13\n");
    let answer = json_of(joi("solve -H --json").write_stdin(read(SAMPLE)), 0);
    assert_eq!(answer, json!({"file": "-", "closed_time": 13}));

    let folder = tempdir().unwrap();
    fs::write(folder.path().join("a.in"), read(SAMPLE)).unwrap();
    joi("solve").arg(folder.path()).assert().success().stdout(ends_with("a.in: 13\n"));
}

#[test]
fn a_named_result_is_that_of_the_file_alone_with_its_name() {
    let alone = |command: &str, file: &str| stdout_of(joi(command).arg(file), 0);
    let both = |command: &str| stdout_of(joi(command).args([SECOND, SAMPLE]), 0);
    let (mut curves, mut plans) = (String::new(), String::new());
    for file in [SECOND, SAMPLE] {
        for line in alone("solve --all-keys", file).lines() {
            curves += &format!("{file}: {line}\n");
        }
        plans += &format!("{file}:\n{}\n", alone("explain", file));
    }
    assert_eq!(both("solve --all-keys"), curves);
    assert_eq!(both("explain"), plans);

    for command in ["solve --json", "solve --json --all-keys", "explain --json --chains"] {
        let named = |file| alone(command, file).replacen('{', &format!(r#"{{"file":"{file}","#), 1);
        assert_eq!(both(command), named(SECOND) + &named(SAMPLE));
    }
}

#[test]
fn svg_takes_one_input() {
    let stderr = "error: --svg draws one input, but there are 2\n";
    joi("explain --svg").args([INVALID, SAMPLE]).assert().code(2).stdout("").stderr(stderr);
    joi("explain --svg fixtures/cases").assert().code(2).stdout("");
    let picture = stdout_of(joi("explain --svg").arg(SAMPLE), 0);
    joi("explain --svg -H").arg(SAMPLE).assert().success().stdout(picture);
}

#[test]
fn the_run_goes_on_after_a_bad_file_and_the_worst_exit_code_wins() {
    for command in ["solve", "solve --json", "explain", "explain --json"] {
        let good = stdout_of(joi(command).args(["-H", SAMPLE]), 0);
        for (inputs, code, note) in [
            (&[INVALID, SAMPLE][..], 1, "\n1 of 2 files failed\n"),
            (&["missing.in", SAMPLE, INVALID], 2, "\n2 of 3 files failed\n"),
            (&[INVALID, "docs", SAMPLE], 2, "\n2 of 3 files failed\n"),
        ] {
            let stderr = contains(INVALID).and(ends_with(note));
            joi(command).args(inputs).assert().code(code).stdout(good.clone()).stderr(stderr);
        }
    }
    joi("solve").args([SAMPLE, SAMPLE]).assert().success().stderr("");
    joi("solve -H").arg(INVALID).assert().code(1).stderr(contains("failed").not());
    joi("solve -q").args([INVALID, SAMPLE]).assert().code(1).stderr(contains("failed").not());
}

#[test]
fn a_result_is_printed_before_the_next_input_is_read() {
    let mut command = process(&format!("solve {SAMPLE} -"));
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    assert_eq!(lines.next().unwrap().unwrap(), format!("{SAMPLE}: 13"));
    child.stdin.take().unwrap().write_all(read(SECOND).as_bytes()).unwrap();
    assert_eq!(lines.next().unwrap().unwrap(), "<stdin>: 72454");
    assert!(child.wait().unwrap().success());
}

#[test]
fn the_run_stops_when_stdout_is_closed() {
    for command in ["solve", "explain"] {
        let run = |inputs: [&str; 3]| {
            process(command).args(inputs).stdout(closed_pipe()).output().unwrap()
        };
        let output = run([SAMPLE, INVALID, "missing.in"]);
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
        assert_eq!(run([INVALID, SAMPLE, "missing.in"]).status.code(), Some(1));
    }
}

#[cfg(unix)]
#[test]
fn a_name_stays_whole_and_on_one_line() {
    let top = tempdir().unwrap();
    let folder = top.path().join("x".repeat(250));
    fs::create_dir(&folder).unwrap();
    let file = folder.join("a\nb\x1b[2J.in");
    fs::write(&file, read(SAMPLE)).unwrap();
    let label = format!(r"{}/a\nb\u{{1b}}[2J.in", folder.display());
    joi("solve").arg(&folder).assert().stdout(format!("{label}: 13\n"));
    assert!(stdout_of(joi("explain").arg(&folder), 0).starts_with(&format!("{label}:\n")));
    for command in ["solve --json", "explain --json", "check --json"] {
        assert_eq!(json_of(joi(command).arg(&folder), 0)["file"], json!(file));
    }
}

#[test]
fn any_k_from_0_to_n_replaces_that_of_the_file() {
    for (keys, time) in [6, 10, 13, 17, 20].into_iter().enumerate() {
        let with_k = |command: &str| joi(&format!("{command} -k {keys} {SAMPLE}"));
        with_k("solve").assert().success().stdout(format!("{time}\n")).stderr("");
        let answer = json_of(&mut with_k("solve --json"), 0);
        assert_eq!(answer, json!({"k": keys, "closed_time": time}));
        assert_eq!(json_of(&mut with_k("solve --json --all-keys"), 0)["closed_time"], time);

        let edited = read(SAMPLE).replacen("4 20 2", &format!("4 20 {keys}"), 1);
        let plan = stdout_of(joi("explain").write_stdin(edited), 0);
        with_k("explain").assert().success().stdout(plan);
        assert_eq!(json_of(&mut with_k("explain --json"), 0)["k"], keys);
    }
}

#[test]
fn an_option_that_does_not_fit_a_file_names_it_and_the_run_goes_on() {
    let message = contains(format!("error: {SAMPLE}: -k is 5, but N is only 4\n  hint: "));
    let message = message.and(ends_with("joi solve --all-keys FILE\n"));
    joi("solve -k 5").arg(SAMPLE).assert().code(2).stdout("").stderr(message);
    for command in ["solve -k 5", "explain -k 5", "explain --keys 5"] {
        let good = stdout_of(joi(command).args(["-H", SECOND]), 0);
        let stderr =
            contains(format!("error: {SAMPLE}: -")).and(ends_with("1 of 2 files failed\n"));
        joi(command).args([SAMPLE, SECOND]).assert().code(2).stdout(good).stderr(stderr);
    }
}

#[test]
fn k_is_one_number_and_no_list_of_holders() {
    for (args, message) in [
        ("explain -k 2 --keys 2,4", "cannot be used with"),
        ("explain -k 2,4", "joi explain --keys 2,4"),
        ("solve -k 1,2,3", "joi solve --all-keys FILE"),
        ("solve --keys 3", "joi solve -k COUNT FILE"),
        ("-q solve --keys=2,4", "joi explain --keys 2,4 FILE"),
        ("solve -k -1", "from 0 to N"),
        ("solve -k 1.5", "from 0 to N"),
    ] {
        joi(args).arg(SAMPLE).assert().code(2).stdout("").stderr(contains(message));
    }
    joi("solve -- --keys").assert().code(2).stderr(contains("cannot read --keys"));
}

#[test]
fn json_has_the_warnings_even_when_quiet() {
    let of_check = json_of(joi("check --json").arg(TITLED), 0);
    let is_skip = |warning: &&Value| warning["code"] == "skipped-text";
    let skips = Vec::from_iter(of_check["warnings"].as_array().unwrap().iter().filter(is_skip));
    assert_eq!(skips.len(), 1);
    for command in ["solve -q --json", "explain -q --json"] {
        joi(command).arg(TITLED).assert().stderr("");
        assert_eq!(json_of(joi(command).arg(TITLED), 0)["warnings"], json!(skips));
        assert_eq!(json_of(joi(command).arg(SAMPLE), 0).get("warnings"), None);
    }
}
