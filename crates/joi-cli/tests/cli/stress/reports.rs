//! A report shows the cause, and little else.

use predicates::str::contains;

use super::{EACH_AIM, QUICK, on_steps};
use crate::{joi, json_of, stdout_of};

/// The report up to the command that repeats it, which quotes the steps.
pub fn report_on(options: &str, steps: &[&str]) -> String {
    let report = stdout_of(&mut on_steps(options, steps), 1);
    report.split("To repeat this run").next().unwrap().to_owned()
}

#[test]
fn stderr_shows_its_start_its_end_and_a_cause_between_them() {
    let lines = |from: u32| String::from_iter((from..from + 100).map(|it| format!("{it}\n")));
    let noise = format!("err={}thread panicked at a.rs\n\tat frame\n{}", lines(101), lines(201));
    let report = report_on("--timeout 60", &[&noise, "exit=1"]);
    for part in ["> 101\n", "panicked at a.rs", ">     at frame", "> 300\n"] {
        assert!(report.contains(part), "{part}: {report}");
    }
    assert!(report.lines().count() < 35 && !report.contains("plan"), "{report}");
    let outcome = json_of(&mut on_steps("--json --timeout 60", &[&noise, "exit=1"]), 1);
    assert!(outcome["failure"]["stderr"].as_str().unwrap().starts_with("101\n102\n"));
}

#[test]
fn the_output_of_a_program_cannot_drive_the_terminal() {
    let steps = ["out=\x1b[2J", "err=start\n", "times=9000", "err= ", "err=\x1b]0;end"];
    let report = report_on("--timeout 60", &steps);
    assert!(report.contains(r"\u{1b}[2J") && report.contains(r"\u{1b}]0;end"), "{report}");
    assert!(!report.contains('\x1b'));
    for options in [QUICK.to_owned(), format!("--json {QUICK}")] {
        let report = report_on(&options, &["out=\u{9b}2J\x07\r1", "err=\u{9b}2J\x7f\x08"]);
        assert!(!report.contains(|c: char| c.is_control() && c != '\n'), "{report:?}");
    }
}

#[test]
fn a_large_timeout_is_short_and_names_the_option() {
    let report = report_on("--runs 2 --timeout 2.6", &["if-n-above=100", "sleep=600", "solve"]);
    assert!(
        report.contains("--timeout") && report.contains("Shrinking ran out of time"),
        "{report}"
    );
    assert!(report.lines().count() < 20, "{report}");
}

#[test]
fn long_output_is_shown_by_its_start_and_its_end() {
    let report = report_on(QUICK, &["out=first\n", "times=50", "out=debug\n", "out=last\n"]);
    assert!(report.contains("> first\n  > debug\n  > debug\n  > [... 46 lines ...]\n"), "{report}");
    assert!(report.contains("> debug\n  > last\n"), "{report}");
}

#[test]
fn colour_is_dropped_from_stderr() {
    assert!(report_on(QUICK, &["err=\x1b[31mred\x1b[0m\n"]).contains("> red\n"));
}

#[test]
fn a_source_file_gets_the_commands_that_work() {
    let folder = tempfile::tempdir().unwrap();
    let (compiled, python) =
        if cfg!(windows) { (r".\a.exe", "py") } else { ("./a.out", "python3") };
    for (name, commands) in [
        ("keys.cpp", format!("g++ -O2 keys.cpp\n    joi stress {compiled}\n")),
        ("Main.java", "javac Main.java\n    joi stress java -cp . Main\n".to_owned()),
        ("Keys.java", "javac -d . Keys.java\n    joi stress java -cp . a.b.Keys\n".to_owned()),
        ("keys.py", format!("try\n    joi stress {python} keys.py\n")),
    ] {
        let code = if name == "Keys.java" { "// package x;\npackage a.b ;\n" } else { "code\n" };
        std::fs::write(folder.path().join(name), code).unwrap();
        joi("stress").arg(name).current_dir(&folder).assert().code(2).stderr(contains(commands));
    }
}

#[test]
fn java_on_a_source_file_gets_the_two_commands() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("Main.java"), "code\n").unwrap();
    // The note comes before any run, so it needs no real `java`.
    let mut stress = joi("stress none/java -Xss64m Main.java");
    let commands = "javac Main.java\n    joi stress java -Xss64m -cp . Main\n";
    stress.current_dir(&folder).assert().stderr(contains(commands));
}

#[test]
fn a_script_that_is_not_there_is_named_if_the_first_run_fails() {
    let note = |options: &str, steps: &[&str]| {
        let output = on_steps(&format!("{options} --timeout 60"), steps).output().unwrap();
        String::from_utf8(output.stderr).unwrap()
    };
    assert!(
        note(EACH_AIM, &["my typo.py"]).contains("names my typo.py, but there is no such file")
    );
    assert!(note(EACH_AIM, &["-O", "Typo.JAVA"]).contains("names Typo.JAVA,"));
    let there = "crates/joi-cli/src/main.rs";
    assert_eq!(note(EACH_AIM, &[there, "--log=a.py", "python3 a.py", "notes.txt"]), "");
    // The last step is never reached in a run that passes.
    assert_eq!(note("--runs 2 --max-n 3", &["solve", "exit=0", "typo.py"]), "");
}

/// Wine tells no processor time.
#[cfg(unix)]
#[test]
fn a_timeout_tells_waiting_from_working_also_behind_a_launcher() {
    let seconds = |steps: &[&str]| {
        let outcome = json_of(&mut on_steps(&format!("--json {EACH_AIM} --timeout 2"), steps), 1);
        outcome["failure"]["cpu_seconds"].as_f64().unwrap()
    };
    assert!(seconds(&["run", "spin"]) > 2.0 * seconds(&["run", "sleep=600"]));
    let report = report_on(&format!("{EACH_AIM} --timeout 2"), &["sleep=600"]).replace('\n', " ");
    assert!(report.contains("limit of 2 s, having used") && report.contains("waited"), "{report}");
}

#[test]
fn a_shortened_input_advises_saving_only_if_it_is_not_saved() {
    let folder = tempfile::tempdir().unwrap();
    for (save, advice) in [("", "--save DIR"), ("--save .", "the saved case")] {
        let mut stress = joi(&format!("stress --runs 2 --max-n 41 --timeout 60 {save} scripted"));
        stress.args(["if-n-above=40", "exit=1", "solve"]).current_dir(&folder);
        stress.assert().code(1).stdout(contains(format!("more lines; {advice}")));
    }
}

#[test]
fn one_of_our_options_after_the_command_gets_a_note() {
    for (command, notes) in [
        ("flawed right --seed 1", 1),
        ("flawed right --max-n=5", 1),
        ("flawed right --seeds", 0),
        ("-- flawed right --seed 1", 0),
    ] {
        let note = contains("is passed to the program").count(notes);
        joi(&format!("stress --runs 1 --timeout 60 {command}")).assert().success().stderr(note);
    }
}

#[test]
fn sanitizers_are_told_to_halt_unless_the_user_has_told_them_otherwise() {
    let stress = || on_steps("--json --timeout 60", &["env=UBSAN_OPTIONS"]);
    let seen = |command: &mut assert_cmd::Command| json_of(command, 1)["failure"]["actual"].take();
    assert_eq!(seen(&mut stress()), "halt_on_error=1");
    assert_eq!(seen(stress().env("UBSAN_OPTIONS", "mine=1")), "mine=1");
}

#[test]
fn a_whole_report_can_be_pasted_back_as_an_input() {
    let mut mistakes = vec!["own-sample"];
    // Wine starts a program too slowly for these.
    if !cfg!(windows) {
        mistakes.extend(["greedy", "no-returns", "float", "subtask-1", "open-time"]);
    }
    let flawed = mistakes
        .into_iter()
        .map(|mistake| joi(&format!("stress --seed 1 --timeout 60 flawed {mistake}")));
    let noisy = on_steps("--timeout 60", &["err=9 8 7\ndp: 5 3\n", "out=1 2\n3\n"]);
    let chatty = on_steps(QUICK, &["out=1 2\n(3, 4)\n{}\n"]);
    for mut stress in flawed.chain([noisy, chatty]) {
        let report = stdout_of(&mut stress, 1);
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
