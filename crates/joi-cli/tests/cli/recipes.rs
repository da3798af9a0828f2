//! The recipes of `docs/scripts.md`, run as printed.

use std::fs;

use assert_cmd::Command;
use assert_cmd::assert::Assert;
use serde_json::Value;
use tempfile::TempDir;

use crate::{SAMPLE, read, search_path, write_in};

/// Its answer is 6, and with a key for both employees 9.
const TWO_EMPLOYEES: &str = "2 9 1\n1 4\n2 8\n";
const INVALID: &str = "2 9 1\n1 4\n4 8\n";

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
        write_in(&self.0, name, content);
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn run(&self, heading: &str) -> Assert {
        let page = read("docs/scripts.md");
        let section = page.split_once(&format!("## {heading}\n")).unwrap().1;
        let script = section.split_once("```bash\n").unwrap().1.split_once("```").unwrap().0;
        let mut bash = Command::new("bash");
        bash.arg("-c").arg(script);
        bash.env("PATH", search_path()).current_dir(&self.0).assert()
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
