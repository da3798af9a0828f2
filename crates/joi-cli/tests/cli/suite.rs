//! `gen --suite` and `check --coverage`.

use std::collections::HashSet;
use std::fs;

use assert_cmd::Command;
use predicates::str::contains;
use serde_json::Value;
use tempfile::{TempDir, tempdir};

use crate::{SAMPLE, instance, joi, stdout_of};

/// A suite, and the paths of its inputs.
fn suite(seed: u64) -> (TempDir, Vec<String>) {
    let folder = tempdir().unwrap();
    joi(&format!("gen --seed {seed} --suite")).arg(folder.path()).assert().success().stdout("");
    let paths =
        fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().path().display().to_string());
    let mut inputs: Vec<String> = paths.filter(|path| path.ends_with(".in")).collect();
    inputs.sort();
    (folder, inputs)
}

/// The codes of the goals that are reached, or else of those that are not.
fn goals(check: &mut Command, code: i32, reached: bool) -> Vec<String> {
    let output = stdout_of(check.args(["--coverage", "--json"]), code);
    let last: Value = serde_json::from_str(output.lines().last().unwrap()).unwrap();
    let entries = last["coverage"].as_array().unwrap().iter();
    let chosen = entries.filter(|entry| entry["reached_by"].is_string() == reached);
    chosen.map(|entry| entry["code"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn a_suite_is_strictly_valid_fits_its_subtasks_and_reaches_every_goal() {
    let (folder, inputs) = suite(1);
    let distinct = HashSet::<Vec<u8>>::from_iter(inputs.iter().map(|it| fs::read(it).unwrap()));
    assert!(inputs.len() <= 100 && distinct.len() == inputs.len());
    let first_subtask = Vec::from_iter(
        inputs.iter().filter(|path| path.rsplit(['/', '\\']).next().unwrap().starts_with("1-")),
    );
    assert!(folder.path().join("1-02-chain.out").exists());
    joi("check --strict --subtask 1").args(&first_subtask).assert().success();
    assert_eq!(goals(joi("check --strict").args(&inputs), 0, false), [""; 0]);
    assert_eq!(goals(joi("check --subtask 1").args(&first_subtask), 0, false), [""; 0]);
}

#[test]
fn each_input_of_a_suite_has_its_answer_beside_it() {
    let (_folder, inputs) = suite(2);
    for input in inputs {
        let best =
            joi_core::Solver::new(&instance(&fs::read_to_string(&input).unwrap())).closed_time();
        assert_eq!(fs::read_to_string(input.replace(".in", ".out")).unwrap(), format!("{best}\n"));
    }
}

#[test]
fn a_seed_gives_the_same_suite_again() {
    let contents = |seed| {
        let (_folder, inputs) = suite(seed);
        Vec::from_iter(inputs.iter().map(|input| fs::read(input).unwrap()))
    };
    assert!(contents(3) == contents(3) && contents(3) != contents(4));
}

#[test]
fn a_taken_name_stops_the_suite_before_any_file_is_written() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("2-50-chain.out"), "mine").unwrap();
    for path in [".", "new/.."] {
        let refusal = joi("gen --suite").arg(folder.path().join(path)).assert().code(2);
        refusal.stderr(contains("2-50-chain.out")).stderr(contains("name a new folder"));
    }
    joi("gen -n 5 --suite").arg(folder.path().join("new")).assert().code(2);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[cfg(target_os = "linux")]
mod under_strace {
    use std::collections::HashMap;
    use std::ffi::OsString;
    use std::path::Path;

    use assert_cmd::assert::Assert;

    use super::*;

    const WRITERS: [&str; 2] =
        ["gen --seed 1 --suite FOLDER", "stress --seed 1 --timeout 60 --save FOLDER false"];

    /// Runs a `writer` on a `folder`, while system calls fail as the `options` say.
    fn write(writer: &str, folder: &Path, options: &str) -> Assert {
        let mut strace = Command::new("strace");
        strace.args(options.split(' ')).arg(crate::JOI);
        for word in writer.split(' ') {
            strace.arg(if word == "FOLDER" { folder.as_os_str() } else { word.as_ref() });
        }
        strace.assert()
    }

    fn contents(folder: &TempDir) -> HashMap<OsString, Vec<u8>> {
        let entries = fs::read_dir(folder).unwrap().map(Result::unwrap);
        HashMap::from_iter(entries.map(|it| (it.file_name(), fs::read(it.path()).unwrap())))
    }

    #[test]
    #[ignore = "needs strace"]
    fn a_suite_is_written_without_hard_links() {
        let (expected, _) = suite(1);
        let folder = tempdir().unwrap();
        let options = "-e trace=renameat2,linkat -e inject=renameat2:error=EINVAL \
                       -e inject=linkat:error=EPERM";
        write(WRITERS[0], folder.path(), options).success().stderr(contains("EPERM"));
        assert!(contents(&folder) == contents(&expected));
    }

    #[test]
    #[ignore = "needs strace"]
    fn the_same_files_are_written_without_a_sync() {
        for (writer, code) in WRITERS.into_iter().zip([0, 1]) {
            let expected = tempdir().unwrap();
            write(writer, expected.path(), "-e trace=fsync").code(code);
            assert!(contents(&expected).len() >= 2, "{writer}");
            // On Linux, ENOTSUP is EOPNOTSUPP.
            for error in ["EOPNOTSUPP", "EINVAL", "ENOSYS"] {
                let folder = tempdir().unwrap();
                let options = format!("-e trace=fsync -e inject=fsync:error={error}");
                write(writer, folder.path(), &options).code(code).stderr(contains(error));
                assert!(contents(&folder) == contents(&expected), "{writer}: {error}");
            }
        }
    }

    #[test]
    #[ignore = "needs strace"]
    fn a_failed_sync_leaves_nothing() {
        for writer in WRITERS {
            for error in ["EIO", "ENOSPC", "EDQUOT"] {
                let folder = tempdir().unwrap();
                let options = format!("-e trace=fsync -e inject=fsync:error={error}:when=2");
                let failure = write(writer, &folder.path().join("new"), &options);
                failure.code(2).stderr(contains("so nothing was kept"));
                assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
            }
        }
    }
}

#[test]
fn coverage_leaves_out_invalid_files_and_keeps_the_exit_code() {
    let files = [SAMPLE, "fixtures/messy/refused/time-repeated.in"];
    let reached = "return-then-leave leave-then-leave return-then-return leave-then-own-return link below-hull";
    assert_eq!(goals(joi("check").args(files), 1, true).join(" "), reached);
}

/// A chain of `length`, and one of 999 with longer links. Only a whole chain has both its ends.
fn two_chains(length: u32, keys: u32) -> String {
    let (mut rows, mut start) = (String::new(), 1);
    for (length, link) in [(length, 10_000), (999, 10_001)] {
        let time =
            |event: u32| start + 4000 + (event - 1) / 2 * (link + 1) + (event - 1) % 2 * link;
        let end = time(2 * length - 2) + 4000;
        for who in 0..length {
            let leaves = if who == 0 { start } else { time(2 * who - 1) };
            let returns = if who + 1 == length { end } else { time(2 * who + 2) };
            rows += &format!("{leaves} {returns}\n");
        }
        start = end + 1;
    }
    format!("{} {start} {keys}\n{rows}", length + 999)
}

#[test]
fn each_goal_is_reached_at_its_edge_and_not_beside_it() {
    let made = |args: &str| stdout_of(&mut joi(&format!("gen --seed 1 {args}")), 0);
    for (code, reaches, misses) in [
        ("smallest-n", made("-n 2"), made("-n 3")),
        ("largest-n", made("-n 2000"), made("-n 1999")),
        ("smallest-m", made("-m 5"), made("-m 6")),
        ("largest-m", made("-m 1000000000"), made("-m 999999999")),
        ("subtask-1-largest-n", made("-n 20 -m 1000000"), made("-n 20 -m 1000001")),
        ("subtask-1-largest-m", made("-n 20 -m 1000000"), made("-n 21 -m 1000000")),
        ("one-key", made("-k 1"), made("-k 2")),
        ("all-but-one-key", made("-k 9"), made("-k 8")),
        ("earliest-leave", "2 9 1 1 3 4 5".into(), "2 9 1 2 3 4 5".into()),
        ("latest-return", "2 9 1 2 3 4 8".into(), "2 9 1 2 3 4 7".into()),
        ("no-link", made("--shape nested"), made("--shape chain")),
        ("longest-chain", made("-n 2000 --shape chain"), made("-n 2000 --shape woven")),
        (
            "long-inner-stretch",
            "2 999999999 1 1 2 3 500000004".into(),
            "2 999999999 1 1 2 3 500000003".into(),
        ),
        ("keys-move", two_chains(302, 302), two_chains(301, 301)),
        ("keys-move", two_chains(500, 500), two_chains(500, 499)),
        ("below-hull", made("--shape even-pairs -k 3"), made("--shape even-pairs -k 4")),
    ] {
        let is_reached = |input: String| {
            goals(joi("check").write_stdin(input), 0, true).contains(&code.to_owned())
        };
        assert!(is_reached(reaches) && !is_reached(misses), "{code}");
    }
}
