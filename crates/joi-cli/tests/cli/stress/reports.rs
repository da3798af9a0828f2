//! A report shows the cause, and little else.

use predicates::str::contains;

use super::{EACH_AIM, on_steps};
use crate::{joi, json_of, stdout_of};

/// The report up to the command that repeats it, which quotes the steps.
pub fn report_on(options: &str, steps: &[&str]) -> String {
    let report = stdout_of(&mut on_steps(options, steps), 1);
    report.split("To repeat this run").next().unwrap().to_owned()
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
