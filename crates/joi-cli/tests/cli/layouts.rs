//! A test set as each judge ships it.

use std::fs;
use std::path::{Path, PathBuf};

use predicates::prelude::*;
use predicates::str::contains;
use tempfile::{TempDir, tempdir};

use crate::{SAMPLE, joi, read, stdout_of, write_in};

/// An input and its answer, where `#` stands for the number of the test.
const LAYOUTS: [[&str; 2]; 13] = [
    ["secret/#.in", "secret/#.ans"],
    ["in/01-#.v2.txt", "out/01-#.v2.txt"],
    ["in/#.TXT", "out/#.TXT"],
    ["in/#.in", "in/#.out"],
    ["in/#.in", "out/#.out"],
    ["in/#.in", "out/#.in"],
    ["in/#.txt", "out/#.out"],
    ["in/in0#", "out/in0#"],
    ["in/testcase_#", "out/testcase_#.out"],
    ["input/input#.txt", "output/output#.txt"],
    ["tests/0#", "tests/0#.a"],
    ["pretests/0#", "pretests/0#.a"],
    ["extra/0#", "extra/0#.a"],
];

/// Writes each input and its answer below `set`.
fn set_in(layout: [&str; 2], tests: &[[Vec<u8>; 2]]) -> TempDir {
    let folder = tempdir().unwrap();
    for (number, contents) in (1..).zip(tests) {
        for (name, content) in layout.into_iter().zip(contents) {
            write_in(folder.path().join("set"), &name.replace('#', &format!("{number}")), content);
        }
    }
    folder
}

fn samples(count: usize) -> Vec<[Vec<u8>; 2]> {
    vec![[read(SAMPLE).into_bytes(), b"13\n".to_vec()]; count]
}

#[test]
fn a_suite_in_any_layout_passes_and_is_solved() {
    let suite = tempdir().unwrap();
    joi("gen --seed 1 --suite").arg(suite.path()).assert().success();
    let paths = fs::read_dir(&suite).unwrap().map(|entry| entry.unwrap().path());
    let inputs = paths.filter(|path| path.extension().unwrap() == "in");
    let test = |input: PathBuf| ["in", "out"].map(|it| fs::read(input.with_extension(it)).unwrap());
    let tests = Vec::from_iter(inputs.map(test));
    for layout in LAYOUTS {
        let folder = set_in(layout, &tests);
        let summary = format!("{0} files: {0} valid, 0 invalid\n", tests.len());
        joi("check --strict --answers set").current_dir(&folder).assert().success().stderr(summary);
        let solved = stdout_of(joi("solve set").current_dir(&folder), 0);
        assert_eq!(solved.lines().count(), tests.len(), "{layout:?}");
    }
}

#[test]
fn a_set_in_any_layout_serves_stress() {
    for layout in LAYOUTS {
        let folder = set_in(layout, &samples(2));
        let mut stress = joi("stress --timeout 60 --runs 0 --case set -- flawed right");
        stress.current_dir(&folder).assert().success().stdout(contains("Passed 2 runs"));
    }
}

#[test]
fn a_file_that_is_spoilt_or_removed_is_named() {
    for layout in LAYOUTS {
        for name in layout.map(|name| name.replace('#', "2")) {
            let folder = set_in(layout, &samples(3));
            let path = folder.path().join("set").join(&name);
            let fails = || {
                let check = joi("check --strict --answers set").current_dir(&folder).assert();
                let names_it = |text: &str| {
                    text.replace('\\', "/").to_lowercase().contains(&name.to_lowercase())
                };
                check
                    .code(1)
                    .stderr(predicate::function(names_it))
                    .stderr(contains("2 valid, 1 invalid"));
            };
            fs::write(&path, [b"1", &fs::read(&path).unwrap()[..]].concat()).unwrap();
            fails();
            fs::remove_file(&path).unwrap();
            fails();
        }
    }
}

#[test]
fn the_path_of_an_input_leads_to_its_answer_from_any_folder() {
    for layout in LAYOUTS {
        let folder = set_in(layout, &samples(1));
        let [input, answer] = layout.map(|name| name.replace('#', "1"));
        let (inputs, name) = input.split_once('/').unwrap();
        let set = folder.path().join("set");
        fs::create_dir(set.join(inputs).join("deeper")).unwrap();
        for (content, code) in [("13\n", 0), ("14\n", 1)] {
            write_in(&set, &answer, content);
            for (start, argument) in [
                (set.clone(), input.as_str()),
                (set.clone(), inputs),
                (set.join(inputs), name),
                (set.join(inputs), "."),
                (set.join(inputs).join("deeper"), ".."),
            ] {
                joi("check --answers").arg(argument).current_dir(start).assert().code(code);
            }
        }
    }
}

#[test]
fn only_the_folder_that_holds_a_file_counts() {
    let folder = tempdir().unwrap();
    let strays = "tests/3x in/a/1.txt input/input.txt input/inputx.txt main/2.txt tests/a/4";
    let answers = "out/1.txt out/1.out output/output1.txt tests/1.a";
    for name in strays.split(' ').chain(answers.split(' ')).chain(["1.in"]) {
        write_in(folder.path().join("t"), name, read(SAMPLE));
    }
    let output = joi("solve t").current_dir(&folder).assert().success().get_output().clone();
    let stderr = String::from_utf8(output.stderr).unwrap().replace('\\', "/");
    let note = format!("note: left out t/{}", strays.replace(' ', ", t/"));
    assert_eq!(stderr.lines().next(), Some(&*note));
}

#[test]
fn a_polygon_package_passes_with_all_its_testsets_and_nothing_else() {
    let folder = set_in(["tests/0#", "tests/0#.a"], &samples(2));
    let set = folder.path().join("set");
    for name in
        ["checker-tests/01", "checker-tests/01.a", "checker-tests/01.o", "validator-tests/01"]
    {
        write_in(set.join("files/tests"), name, "7\n");
    }
    write_in(&set, "extra/01", read(SAMPLE));
    write_in(&set, "extra/01.a", "13\n");
    let check = || joi("check --strict --answers set").current_dir(&folder).assert();
    check().success().stderr(contains("3 files: 3 valid"));
    // No answer is needed to show what `pretests` is.
    write_in(&set, "pretests/03", "2 9 1");
    check().code(1).stderr(contains("4 files: 3 valid, 1 invalid"));
}

/// Those whose inputs and answers have a folder each.
fn layouts_in_two_folders() -> impl Iterator<Item = [&'static str; 2]> {
    LAYOUTS.into_iter().filter(|[_, answer]| answer.starts_with("out"))
}

fn folder_of(name: &str) -> &str {
    name.split_once('/').unwrap().0
}

/// Checks a set of three tests, and then again with one input lost.
#[track_caller]
fn assert_finds_a_lost_input(layout: [&str; 2], set: &Path, arguments: &str) {
    let check = || joi(&format!("check --answers {arguments}")).current_dir(set).assert();
    check().success().stderr("3 files: 3 valid, 0 invalid\n");
    fs::remove_file(set.join(layout[0].replace('#', "2"))).unwrap();
    let is_lost = contains("this answer has no input").count(1).and(contains("delete").not());
    check().code(1).stderr(is_lost).stderr(contains("3 files: 2 valid, 1 invalid"));
}

#[test]
fn the_folders_of_the_inputs_and_of_the_answers_may_both_be_named() {
    for layout in layouts_in_two_folders() {
        let [inputs, answers] = layout.map(folder_of);
        for arguments in [format!("{inputs} {answers}"), format!("./{answers} {inputs}")] {
            let folder = set_in(layout, &samples(3));
            assert_finds_a_lost_input(layout, &folder.path().join("set"), &arguments);
        }
    }
}

#[test]
fn a_folder_of_answers_alone_is_an_error_that_calls_no_input_lost() {
    for layout in layouts_in_two_folders() {
        let [inputs, answers] = layout.map(folder_of);
        let folder = set_in(layout, &samples(2));
        let mut check = joi(&format!("check --answers {answers}"));
        check.current_dir(folder.path().join("set")).assert().code(2).stderr(format!(
            "error: {answers} has no inputs\n  hint: it holds answers, so name {inputs} too\n"
        ));
    }
}

#[test]
fn a_numbered_answer_with_no_input_is_a_lost_test_whatever_it_holds() {
    for layout in LAYOUTS {
        let [input, answer] = layout.map(|name| format!("set/{}", name.replace('#', "2")));
        for content in ["", "error\n", "13 14\n"] {
            let folder = set_in(layout, &samples(3));
            fs::remove_file(folder.path().join(&input)).unwrap();
            write_in(&folder, &answer, content);
            let check = joi("check --answers --json set").current_dir(&folder).assert();
            if answer.ends_with(".out") {
                check.success();
            } else {
                check.code(1).stdout(contains("missing-input").count(1));
            }
        }
    }
}

#[test]
fn an_input_that_was_moved_over_its_answer_is_a_lost_test() {
    let folder = set_in(["in/0#.txt", "out/0#.txt"], &samples(3));
    let set = folder.path().join("set");
    fs::rename(set.join("in/03.txt"), set.join("out/03.txt")).unwrap();
    let is_lost = contains("03.txt: error: this answer has no input");
    joi("check --answers .").current_dir(set).assert().code(1).stderr(is_lost);
}

#[test]
fn other_files_among_the_answers_are_no_lost_tests() {
    let folder = set_in(["in/0#.txt", "out/0#.txt"], &samples(3));
    let others = "out/README out/notes.txt out/v2-notes.txt out/sol2.out out/day2.OUT \
                  build/out/log1.txt build/out/sol2 build/output/output1.txt";
    for name in others.split(' ') {
        write_in(folder.path().join("set"), name, "some words\n");
    }
    let check = joi("check --answers set").current_dir(&folder).assert();
    check.success().stderr("3 files: 3 valid, 0 invalid\n");
}

#[test]
fn a_folder_called_out_may_hold_inputs() {
    let layout = ["out/#.in", "out/#.out"];
    let folder = set_in(layout, &samples(3));
    assert_finds_a_lost_input(layout, &folder.path().join("set"), "out");
}

#[cfg(unix)]
#[test]
fn a_link_counts_under_the_name_of_a_layouts_folder() {
    for layout in LAYOUTS {
        for name in layout.map(folder_of) {
            for target in ["a", "z", "../elsewhere"] {
                let folder = set_in(layout, &samples(3));
                let set = folder.path().join("set");
                fs::rename(set.join(name), set.join(target)).unwrap();
                std::os::unix::fs::symlink(target, set.join(name)).unwrap();
                assert_finds_a_lost_input(layout, &set, ".");
            }
        }
    }
}
