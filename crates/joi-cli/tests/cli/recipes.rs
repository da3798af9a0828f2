//! The recipes of `docs/scripts.md`, run as printed.

use std::fs;

use assert_cmd::Command;
use assert_cmd::assert::Assert;
use predicates::str::contains;
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::{SAMPLE, read, search_path};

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
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn run(&self, heading: &str) -> Assert {
        let page = read("docs/scripts.md");
        let section = page.split_once(&format!("### {heading}\n")).unwrap().1;
        let script = section.split_once("```bash\n").unwrap().1.split_once("```").unwrap().0;
        let mut bash = Command::new("bash");
        bash.args(["-c", script]).env("PATH", search_path()).current_dir(&self.0).assert()
    }
}

#[test]
#[ignore = "needs bash"]
fn answers_are_compared_with_the_out_files() {
    let recipe = "Compare with the .out files";
    Folder::new().run(recipe).failure();

    let folder = Folder::with_tests();
    folder.write("tests/1.out", "13");
    folder.run(recipe).failure().stdout("differs: tests/a, \"b\".in\n");
    folder.write("tests/a, \"b\".out", "6 \r\n\n");
    folder.run(recipe).success().stdout("");

    folder.write("tests/1.out", "14\n");
    folder.run(recipe).failure().stdout(contains("differs: tests/1.in\n"));
    folder.write("tests/1.in", INVALID);
    folder.write("tests/1.out", "");
    folder.run(recipe).failure().stdout("differs: tests/1.in\n");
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

#[test]
#[ignore = "needs bash and jq"]
fn no_guess_is_accepted() {
    let run = |input: &str| {
        let folder = Folder::new();
        folder.write("input.txt", input);
        folder.run("Accept no guess")
    };
    run(&read(SAMPLE)).success().stdout("13\n");
    run("1 9 0 2 5").success().stdout("6\n");
    run(&read("fixtures/messy/guessed.in")).failure().stdout("");
    run("4 20 2\n3 5 6 12\n11 15 10 18\n").failure().stdout("");
    run(INVALID).failure().stdout("").stderr(contains("error:"));
}
