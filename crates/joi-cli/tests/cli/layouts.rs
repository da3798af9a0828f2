//! A test set as each judge ships it.

use std::fs;

use predicates::prelude::*;
use predicates::str::contains;
use tempfile::{TempDir, tempdir};

use crate::{SAMPLE, joi, read, stdout_of, write_in};

/// An input and its answer, where `#` stands for the number of the test.
const LAYOUTS: [[&str; 2]; 7] = [
    ["secret/#.in", "secret/#.ans"],
    ["in/01-#.v2.txt", "out/01-#.v2.txt"],
    ["in/#.TXT", "out/#.TXT"],
    ["in/#.in", "in/#.out"],
    ["in/#.in", "out/#.out"],
    ["input/input#.txt", "output/output#.txt"],
    ["tests/0#", "tests/0#.a"],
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
    let test = |input: std::path::PathBuf| {
        ["in", "out"].map(|it| fs::read(input.with_extension(it)).unwrap())
    };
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
    let strays = "in/a/1.txt input/input.txt input/inputx.txt main/2.txt tests/3x tests/a/4";
    let answers = "out/1.txt out/1.out output/output1.txt tests/1.a";
    for name in strays.split(' ').chain(answers.split(' ')).chain(["1.in"]) {
        write_in(folder.path().join("t"), name, read(SAMPLE));
    }
    let output = joi("solve t").current_dir(&folder).assert().success().get_output().clone();
    let stderr = String::from_utf8(output.stderr).unwrap().replace('\\', "/");
    let note = format!("note: left out t/{}", strays.replace(' ', ", t/"));
    assert_eq!(stderr.lines().next(), Some(&*note));
}
