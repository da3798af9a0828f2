//! The recipes of `docs/scripts.md`, run as printed.

use std::fs;

use assert_cmd::Command;
use assert_cmd::assert::Assert;
use predicates::prelude::*;
use predicates::str::contains;
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::{SAMPLE, read, search_path};

/// Its answer is 6, and with a key for both employees 9.
const TWO_EMPLOYEES: &str = "2 9 1\n1 4\n2 8\n";
const INVALID: &str = "2 9 1\n1 4\n4 8\n";
const COMPARE: &str = "Compare with the .out files";

/// The folder in which a recipe runs.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// With an awkward name among its inputs.
    fn with_tests() -> Self {
        let folder = Self::new();
        folder.write("tests/1.in", &read(SAMPLE));
        folder.write("tests/a, \"b\".in", TWO_EMPLOYEES);
        folder
    }

    fn write(&self, name: &str, content: &str) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn run(&self, heading: &str) -> Assert {
        self.run_after("", heading)
    }

    /// With lines of bash before the recipe.
    fn run_after(&self, prelude: &str, heading: &str) -> Assert {
        let page = read("docs/scripts.md");
        let section = page.split_once(&format!("## {heading}\n")).unwrap().1;
        let script = section.split_once("```bash\n").unwrap().1.split_once("```").unwrap().0;
        let mut bash = Command::new("bash");
        bash.arg("-c").arg(format!("{prelude}\n{script}"));
        bash.env("PATH", search_path()).current_dir(&self.0).assert()
    }
}

#[test]
#[ignore = "needs bash"]
fn answers_are_compared_with_the_out_files() {
    let folder = Folder::with_tests();
    folder.write("tests/1.out", "13");
    folder.run(COMPARE).failure().stdout("differs: tests/a, \"b\".in\n");
    folder.write("tests/a, \"b\".out", "6 \r\n\n");
    folder.run(COMPARE).success().stdout("");

    for wrong in ["14\n", "1 3\n", "1\n3\n", "13\n13\n", "013\n", ""] {
        folder.write("tests/1.out", wrong);
        folder.run(COMPARE).failure().stdout("differs: tests/1.in\n");
    }
    folder.write("tests/1.in", INVALID);
    folder.write("tests/1.out", "");
    folder.run(COMPARE).failure().stdout("differs: tests/1.in\n");
}

#[test]
#[ignore = "needs bash"]
fn answers_are_compared_in_subfolders_and_with_ans_files() {
    for ending in ["out", "ans"] {
        let folder = Folder::new();
        folder.write("tests/g1/2.in", &read(SAMPLE));
        folder.write(&format!("tests/g1/2.{ending}"), "13\r\n\r\n");
        folder.run(COMPARE).success().stdout("");
        folder.write(&format!("tests/g1/2.{ending}"), "14\n");
        folder.run(COMPARE).failure().stdout("differs: tests/g1/2.in\n");
    }
}

#[test]
#[ignore = "needs bash"]
fn the_out_file_is_named_if_both_are_missing_and_used_if_both_are_there() {
    let folder = Folder::new();
    folder.write("tests/1.in", &read(SAMPLE));
    folder.run(COMPARE).failure().stderr(contains("tests/1.out").and(contains(".ans").not()));
    folder.write("tests/1.out", "13\n");
    folder.write("tests/1.ans", "14\n");
    folder.run(COMPARE).success();
}

#[test]
#[ignore = "needs bash"]
fn a_comparison_without_inputs_fails() {
    let folder = Folder::new();
    folder.run(COMPARE).failure();
    folder.write("tests/1.out", "13\n");
    folder.run(COMPARE).failure().stderr(contains("0 inputs"));
}

#[cfg(unix)]
#[test]
#[ignore = "needs bash"]
fn a_link_to_nowhere_fails() {
    for (recipe, top) in [(COMPARE, "tests"), ("Take a whole tree", "data")] {
        let folder = Folder::new();
        folder.write(&format!("{top}/g1/1.in"), TWO_EMPLOYEES);
        folder.write(&format!("{top}/g1/1.out"), "6\n");
        folder.write(&format!("{top}/g1/2.out"), "6\n");
        let link = format!("{top}/g1/2.in");
        std::os::unix::fs::symlink("target", folder.0.path().join(&link)).unwrap();
        folder.run(recipe).failure().stderr(contains(link));
        folder.write(&format!("{top}/g1/target"), TWO_EMPLOYEES);
        folder.run(recipe).success();
    }
}

#[test]
#[ignore = "needs bash and jq"]
fn a_csv_has_the_name_and_the_answer_of_each_file() {
    let folder = Folder::with_tests();
    folder.run("Make a CSV").success();
    assert_eq!(folder.read("answers.csv"), "\"tests/1.in\",13\n\"tests/a, \"\"b\"\".in\",6\n");
    folder.write("tests/2.in", INVALID);
    folder.run("Make a CSV").failure();
}

#[test]
#[ignore = "needs bash and jq"]
fn the_files_that_failed_are_listed() {
    let (folder, recipe) = (Folder::with_tests(), "List the files that failed");
    folder.run(recipe).success().stdout("");
    folder.write("tests/2.in", INVALID);
    folder.write("tests/3.in", "");
    folder.run(recipe).failure().stdout("tests/2.in\ntests/3.in\n");
}

#[test]
#[ignore = "needs bash and jq"]
fn three_keys_work_for_two_employees_too() {
    let answers = "tests/1.in: 17\ntests/a, \"b\".in: 9\n";
    Folder::with_tests().run("Get the answer for 3 keys").success().stdout(answers);
}

#[test]
#[ignore = "needs bash"]
fn a_whole_tree_is_solved() {
    let folder = Folder::new();
    folder.write("data/sample/._1.in", "left by macOS");
    // The last run gets a single file.
    let mut names = Vec::from_iter((0..101).map(|it| format!("data/group {}/{it}.in", it % 3)));
    for name in &names {
        folder.write(name, TWO_EMPLOYEES);
    }
    folder.run("Take a whole tree").success();

    let printed = folder.read("all.jsonl");
    let mut lines: Vec<Value> =
        printed.lines().map(|it| serde_json::from_str(it).unwrap()).collect();
    lines.sort_by_key(|line| line["file"].to_string());
    names.sort();
    let expected = names.iter().map(|name| json!({"file": name, "closed_time": 6}));
    assert_eq!(lines, Vec::from_iter(expected));

    folder.write("data/secret/bad.in", INVALID);
    folder.run("Take a whole tree").failure().stderr(contains("data/secret/bad.in"));
}

/// With `-r`, GNU's `xargs` starts nothing for an empty list, as that of macOS does anyway.
#[test]
#[ignore = "needs bash"]
fn a_tree_without_inputs_fails_with_either_kind_of_xargs() {
    for prelude in ["", r#"xargs() { command xargs -r "$@"; }"#] {
        let folder = Folder::new();
        folder.write("data/g1/1.out", "6\n");
        folder.run_after(prelude, "Take a whole tree").failure();
        folder.write("data/g1/1.in", TWO_EMPLOYEES);
        folder.run_after(prelude, "Take a whole tree").success();
    }
}

#[test]
#[ignore = "needs bash"]
fn runs_that_share_a_pipe_lose_no_result() {
    let (folder, recipe) = (Folder::with_tests(), "Shared and closed streams");
    folder.run(recipe).success();
    let printed = folder.read("plans.jsonl");
    let closed_time =
        |line| serde_json::from_str::<Value>(line).unwrap()["closed_time"].as_u64().unwrap();
    let mut answers = Vec::from_iter(printed.lines().map(closed_time));
    answers.sort();
    assert_eq!(answers, [6, 13]);
    folder.write("tests/2.in", INVALID);
    folder.run(recipe).failure();
}
