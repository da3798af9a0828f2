//! A folder stands for every input below it.

use predicates::str::contains;
use tempfile::{TempDir, tempdir};

use crate::{SAMPLE, joi, read, stdout_of, write_in};

/// A folder in which each of the `names` holds sample 1.
fn folder_with(names: &str) -> TempDir {
    let folder = tempdir().unwrap();
    for name in names.split(' ') {
        write_in(&folder, name, read(SAMPLE));
    }
    folder
}

/// The names of the inputs that `solve` answers.
fn solved(folder: &TempDir, args: &str, code: i32) -> String {
    let printed = stdout_of(joi(&format!("solve {args}")).current_dir(folder), code);
    printed.replace('\\', "/").replace(": 13\n", " ").trim_end().to_owned()
}

#[test]
fn inputs_come_in_order_of_path_and_in_any_letter_case() {
    let folder = folder_with("t/b.in t/10.in t/2.IN t/a/z/1.In t/a.in/2.in t/._1.in t/.git/3.in");
    assert_eq!(solved(&folder, "t", 0), "t/10.in t/2.IN t/a/z/1.In t/a.in/2.in t/b.in");
    assert_eq!(solved(&folder, "t/.git", 0), "t/.git/3.in");
}

#[test]
fn a_broken_input_in_a_subfolder_fails_every_command() {
    let folder = folder_with("t/1.in");
    write_in(&folder, "t/secret/2.IN", "2 9 1");
    for (args, code) in [
        ("solve t", 1),
        ("explain t", 1),
        ("check -q --strict t", 1),
        ("stress --runs 0 --case t -- flawed greedy", 2),
    ] {
        joi(args).current_dir(&folder).assert().code(code).stderr(contains("2.IN"));
    }
}

#[test]
fn a_folder_without_inputs_is_an_error() {
    let folder = folder_with("a.out ._a.in deeper/a.txt");
    let check = joi("check --json .").current_dir(&folder).assert();
    check
        .code(2)
        .stderr(contains("no inputs"))
        .stderr(contains("in/x.txt"))
        .stdout(contains("unreadable"));
}

#[test]
fn one_note_names_what_is_left_out() {
    let folder = folder_with("a/1.in a/1.out a/1.ANS a/1.err a/.x a/4.txt a/b/keys.cpp c/1.in c/5");
    let notes = |args: &str| {
        let output = joi(args).current_dir(&folder).assert().success().get_output().clone();
        let stderr = String::from_utf8(output.stderr).unwrap().replace('\\', "/");
        String::from_iter(stderr.lines().filter(|line| line.starts_with("note: ")))
    };
    assert_eq!(notes("solve a c"), "note: left out a/4.txt, c/5, a/b/keys.cpp");
    assert_eq!(notes("solve a ./a/4.txt"), "note: left out a/b/keys.cpp");
    assert_eq!(notes("solve c c/5") + &notes("solve --quiet a"), "");
}

#[test]
fn the_note_names_first_what_stands_among_the_tests() {
    let sources = String::from_iter((0..12).map(|number| format!("p/files/{number}.cpp ")));
    let folder =
        folder_with(&(sources + "p/in/1.txt p/out/1.bak p/out/1.txt p/tests/08 p/tests/09.txt"));
    let output = joi("solve p").current_dir(&folder).assert().success().get_output().clone();
    let note = String::from_utf8(output.stderr).unwrap().replace('\\', "/");
    assert!(
        note.starts_with("note: left out p/out/1.bak, p/tests/09.txt, p/files/0.cpp"),
        "{note}"
    );
    assert!(note.contains("and 4 others\n"), "{note}");
}

#[cfg(unix)]
mod unix {
    use std::fs::{self, Permissions};
    use std::os::unix::fs::{PermissionsExt, symlink};

    use super::*;

    #[test]
    fn links_are_followed_and_no_folder_is_listed_twice() {
        let folder = folder_with("t/a/1.in t/b/2.in elsewhere/3.in beside/4.in t/.store/5.in");
        for [link, target] in [
            ["t/a/to-b", "../b"],
            ["t/b/to-a", "../a"],
            ["t/b/up", ".."],
            ["t/top", ".."],
            ["t/more", "../elsewhere"],
            ["t/more-again", "../elsewhere"],
            ["t/shown", ".store"],
            ["t/same.in", "a/1.in"],
        ] {
            symlink(target, folder.path().join(link)).unwrap();
        }
        assert_eq!(solved(&folder, "t", 0), "t/a/1.in t/b/2.in t/more/3.in t/same.in t/shown/5.in");
    }

    #[test]
    fn a_link_with_the_name_of_a_layouts_folder_is_followed_once() {
        let folder = folder_with("t/a/1.txt t/b/2.txt");
        for [link, target] in [["t/a/in", "../b"], ["t/b/in", "../a"], ["t/b/out", ".."]] {
            symlink(target, folder.path().join(link)).unwrap();
        }
        assert_eq!(solved(&folder, "t", 0), "t/a/in/2.txt t/b/in/1.txt");
    }

    #[test]
    fn a_link_to_nowhere_is_an_error_unless_it_is_hidden() {
        for [link, target] in [["1.in", "gone"], ["group", "gone"], ["loop", "loop"]] {
            let folder = folder_with("t/2.in");
            symlink("gone", folder.path().join("t/.#2.in")).unwrap();
            assert_eq!(solved(&folder, "t", 0), "t/2.in");
            symlink(target, folder.path().join("t").join(link)).unwrap();
            let solve = joi("solve t").current_dir(&folder).assert().code(2);
            solve.stdout("t/2.in: 13\n").stderr(contains(format!("cannot read t/{link}: ")));
        }
    }

    #[test]
    fn a_subfolder_that_cannot_be_read_is_an_error() {
        let folder = folder_with("t/1.in t/secret/2.in");
        let secret = folder.path().join("t/secret");
        fs::set_permissions(&secret, Permissions::from_mode(0o000)).unwrap();
        // Root reads it all the same.
        let (code, names) = match fs::read_dir(&secret) {
            Ok(_) => (0, "t/1.in t/secret/2.in"),
            Err(_) => (2, "t/1.in"),
        };
        assert_eq!(solved(&folder, "t", code), names);
        fs::set_permissions(&secret, Permissions::from_mode(0o700)).unwrap();
    }

    #[test]
    fn a_named_pipe_is_read_only_where_it_is_an_argument() {
        let folder = folder_with("1.in");
        let pipe = folder.path().join("2.in");
        assert_cmd::Command::new("mkfifo").arg(&pipe).assert().success();
        let solve = |args: &str| joi(args).current_dir(&folder).assert().success();
        solve("solve .").stdout("./1.in: 13\n").stderr(contains("note: left out ./2.in\n"));

        let writer = std::thread::spawn(|| fs::write(pipe, read(SAMPLE)).unwrap());
        solve("solve . 2.in").stdout("./1.in: 13\n2.in: 13\n").stderr("");
        writer.join().unwrap();
    }
}
