use predicates::prelude::*;
use predicates::str::contains;
use serde_json::json;

use crate::{SAMPLE, assert_snapshot, files, joi, json_of, read, stdout_of};

#[test]
fn every_case_gets_its_answer_and_nothing_else() {
    for case in files("fixtures/cases", ".in") {
        let answer = format!("{}\n", read(&case.replace(".in", ".out")).trim());
        joi("solve").write_stdin(read(&case)).assert().success().stdout(answer).stderr("");
    }
}

#[test]
fn untidy_copies_of_the_sample_give_13() {
    for file in files("fixtures/messy/same", "") {
        joi("solve --quiet").arg(file).assert().success().stdout("13\n").stderr("");
    }
}

#[test]
fn broken_copies_of_the_sample_are_refused_with_their_cause() {
    let mut messages = Vec::new();
    for file in files("fixtures/messy/refused", "") {
        let refuse = |command: &str| {
            joi(command).arg(&file).assert().code(1).stdout("").get_output().stderr.clone()
        };
        let message = refuse("solve");
        assert_eq!(refuse("explain"), message);
        assert!(refuse("check").starts_with(&message));
        messages.extend(message);
    }
    assert_snapshot("fixtures/snapshots/refused.txt", &String::from_utf8(messages).unwrap());
}

#[test]
fn all_keys_gives_the_whole_curve() {
    joi("solve --all-keys").arg(SAMPLE).assert().stdout("0 6\n1 10\n2 13\n3 17\n4 20\n");
    assert_eq!(json_of(joi("solve --json").arg(SAMPLE), 0), json!({"closed_time": 13}));
    assert_eq!(
        json_of(joi("solve --json --all-keys").arg(SAMPLE), 0),
        json!({"closed_time": 13, "by_keys": [6, 10, 13, 17, 20]})
    );
}

#[test]
fn an_input_outside_the_contest_gets_an_answer_and_one_warning_line() {
    let one_line = predicate::function(|text: &str| text.lines().count() == 1);
    let warning = contains("warning: K is 0").and(one_line);
    joi("solve -").write_stdin("1 9 0 2 5").assert().success().stdout("6\n").stderr(warning);
}

#[test]
fn wrong_usage_and_unreadable_files_are_exit_2() {
    for args in ["", "solve --nope", "solve docs", "explain --json --svg", "check --subtask 01"] {
        joi(args).assert().code(2).stdout("").stderr(predicate::str::is_empty().not());
    }
    for name in ["no\x1b[2Jfile", "--no\x07flag"] {
        let is_safe = predicate::function(|text: &str| !text.contains(['\x1b', '\x07']));
        joi("solve").arg(name).assert().code(2).stderr(is_safe);
    }
}

#[test]
fn an_input_in_the_place_of_a_name_gets_a_hint() {
    let hint = || contains("put it on stdin");
    for command in ["solve", "explain", "check"] {
        for input in ["2 9 1 1 3 4 6", &read(SAMPLE), r#"{"m": 9}"#] {
            joi(command).arg(input).assert().code(2).stderr(hint());
        }
        joi(command).arg("test 1 2.in").assert().code(2).stderr(hint().not());
    }
    joi("solve 2 9 1 1 3 4 6").assert().code(2).stderr(hint());
}

#[test]
fn of_a_repeated_option_the_last_wins() {
    joi("-q -q solve -q --json --json").arg(SAMPLE).assert().stdout("{\"closed_time\":13}\n");
    let plan = json_of(joi("explain --json --keys 1 --keys 2,4").arg(SAMPLE), 0);
    assert_eq!(plan["key_holders"], json!([2, 4]));
    joi("check --subtask 1 --subtask 2 fixtures/cases/random.in").assert().success();
    assert!(stdout_of(&mut joi("gen -n 9 -n 2"), 0).starts_with("2 200 1\n"));
    let stress =
        format!("stress --json --timeout 60 --runs 9 --runs 0 --case {SAMPLE} --case {SAMPLE}");
    assert_eq!(json_of(joi(&stress).args(["flawed", "right"]), 0)["runs"], 2);
}

#[test]
fn help_has_examples_and_keeps_to_80_columns_in_a_pipe() {
    for command in ["", "solve", "explain", "check", "gen", "stress", "completions"] {
        for flag in ["-h", "--help"] {
            let help = stdout_of(joi(command).arg(flag).env("COLUMNS", "200"), 0);
            assert!(help.contains("Example"), "{help}");
            assert!(help.lines().all(|line| line.chars().count() <= 80), "{help}");
        }
    }
}

#[cfg(unix)]
#[test]
#[ignore = "needs bash"]
fn bash_completes_each_value_by_its_kind() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("my test.in"), "").unwrap();
    // `compopt` works only at a prompt, so this one prints what it is told.
    let script = r#"eval "$(joi completions bash)"; compopt() { echo -n "$2:"; }
        COMP_WORDS=(joi $0 $1 "$2"); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _joi joi "$2" ${1:-$0}; printf '[%s]' "${COMPREPLY[@]}""#;
    for (words, expected) in [
        (["stress", "--case", "my"], "filenames:[my test.in]"),
        (["gen", "--suite", "my"], "plusdirs:[]"),
        (["check", "--subtask", ""], "[1][2]"),
        (["stress", "--runs", ""], "nospace:[]"),
        (["solve", "--json", "--all"], "[--all-keys]"),
        (["solve", "", "--all"], "[--all-keys]"),
        (["completions", "", "z"], "[zsh]"),
        // With no offer, bash completes the name of a file.
        (["solve", "", ""], "[]"),
        (["explain", "--json", ""], "[]"),
        (["check", "a.in", ""], "[]"),
        (["stress", "", ""], "[]"),
    ] {
        let mut bash = assert_cmd::Command::new("bash");
        bash.args(["-c", script]).args(words).env("PATH", crate::search_path());
        assert_eq!(stdout_of(bash.current_dir(&folder), 0), expected);
    }
}

#[test]
fn colour_comes_only_when_it_is_wanted() {
    let has_colour = || contains("\x1b[");
    joi("solve missing.in").assert().stderr(has_colour().not());
    joi("solve missing.in").env("CLICOLOR_FORCE", "1").assert().stderr(has_colour());
}
