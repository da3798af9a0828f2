//! Hints and notes on the command that runs a solution.

use predicates::prelude::*;
use predicates::str::contains;

use super::{EACH_AIM, on_steps};
use crate::joi;

#[test]
fn a_source_file_gets_the_commands_that_work() {
    let folder = tempfile::tempdir().unwrap();
    let (compiled, python) =
        if cfg!(windows) { (r".\a.exe", "py") } else { ("./a.out", "python3") };
    for (name, commands) in [
        ("keys.cpp", format!("g++ -O2 keys.cpp\n    joi stress {compiled}\n")),
        ("keys.c", format!("gcc -O2 keys.c -lm\n    joi stress {compiled}\n")),
        ("-x.cpp", "g++ -O2 ./-x.cpp\n".to_owned()),
        ("keys.py", format!("try\n    joi stress {python} keys.py\n")),
    ] {
        std::fs::write(folder.path().join(name), "code\n").unwrap();
        joi("stress --").arg(name).current_dir(&folder).assert().code(2).stderr(contains(commands));
    }
}

#[test]
fn a_java_file_gets_the_same_advice_with_and_without_java() {
    let folder = tempfile::tempdir().unwrap();
    let code = "class Main { static class Scan { static void main(String[] args) {} } }";
    std::fs::write(folder.path().join("Main.java"), code).unwrap();
    // The note comes before any run, so it needs no real `java`.
    for command in ["Main.java", "none/java Main.java", "none/java -Xss64m -cp lib Main.java"] {
        let advice = contains("javac").and(contains("\n    joi stress java -cp FOLDER CLASS\n"));
        joi(&format!("stress {command}")).current_dir(&folder).assert().code(2).stderr(advice);
    }
    joi("stress none/java -cp . Main")
        .current_dir(&folder)
        .assert()
        .stderr(contains("javac").not());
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

#[test]
fn one_of_our_options_after_the_command_gets_a_note() {
    for (command, notes) in [
        ("flawed right --seed 1", 1),
        ("flawed right --max-n=5", 1),
        ("flawed right --seeds", 0),
        ("-- flawed right --seed 1", 0),
    ] {
        let note = contains("is passed to the program").count(notes);
        joi(&format!("stress --runs 1 --max-n 2 --timeout 60 {command}"))
            .assert()
            .success()
            .stderr(note);
    }
}

#[test]
fn a_program_that_cannot_be_found_is_exit_2() {
    joi("stress ./no-such-program").assert().code(2).stdout("").stderr(contains("cannot start"));
    joi("stress").arg("flawed right").assert().code(2).stderr(contains("leave out the quotes"));
}

#[test]
fn a_name_with_a_space_is_quoted_where_it_is_to_be_typed() {
    let folder = tempfile::tempdir().unwrap();
    let [program, typed_program, typed_input] = match cfg!(windows) {
        true => ["my prog.exe", r#"try ".\my prog.exe""#, r#"--case "my case.in""#],
        false => ["my prog", "try './my prog'", "--case 'my case.in'"],
    };
    for name in [program, "my case.in"] {
        std::fs::write(folder.path().join(name), "code\n").unwrap();
    }
    let mut stress = joi("stress");
    stress.args([program, "my case.in"]).current_dir(&folder);
    stress.assert().code(2).stderr(contains(typed_program).and(contains(typed_input)));
}

#[test]
fn a_missing_newline_is_mentioned_once() {
    let note = contains("oj test").count(1);
    on_steps("--runs 5 --timeout 60", &["out={}"]).assert().success().stderr(note);
}

#[test]
fn a_temporary_folder_that_is_gone_is_named_with_its_variable() {
    let temporary = if cfg!(windows) { "TMP" } else { "TMPDIR" };
    on_steps("--runs 2 --timeout 60", &["solve"])
        .env(temporary, tempfile::tempdir().unwrap().path().join("gone"))
        .assert()
        .code(2)
        .stdout("")
        .stderr(contains("gone").and(contains(format!("set {temporary} "))));
}
