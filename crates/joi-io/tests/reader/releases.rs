//! Today's reader against the releases, on generated files. `just compare-releases` runs this.
//!
//! It fails on a *lost* file, which a release reads rightly and today's reader does not. It also
//! fails on a *new wrong number*, for a file that the last release refuses or reads rightly.

use std::env;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use fastrand::Rng;
use joi_core::Instance;
use joi_io::Report;

use crate::dress::dress;
use crate::litter::litter;
use crate::misname::misname;
use crate::properties::random_instance;
use crate::records::broken_records;
use crate::{judge_text, read};

/// These have names in the middle of a line of numbers. The releases disagree on them, so no reader
/// can agree with all. They are held to the last release alone.
const READ_IN_TWO_WAYS: [&str; 2] = [
    "N: 4\nM: 9\nKeys: 3 T S 8 2 6 5 3 1 7 4",
    "N=5 M=257 3 S=98\nT=179 S=29\nT=240 S=107\nT=152 S=222\nT=256 S=3\nT=61\nS: 30\nN 1 1\n\
     Output\n24\nKeys: 1 2",
];

struct File {
    bytes: Vec<u8>,
    /// Nothing if it has a mistake, so that any number is a wrong one.
    meaning: Option<Instance>,
}

fn files() -> impl Iterator<Item = File> {
    let mut rng = Rng::with_seed(1);
    (0..340_000).map(move |index| {
        let instance = random_instance(&mut rng);
        let write = match index {
            0..300_000 if index % 4 == 0 => dress,
            0..300_000 => litter,
            300_000..320_000 => misname,
            _ => return File { bytes: broken_records(&instance, &mut rng), meaning: None },
        };
        File { bytes: write(&instance, &mut rng), meaning: Some(instance) }
    })
}

/// The whole day as a release sees it, or nothing if it refuses the input.
fn explanation(binary: &Path, input: &[u8]) -> Vec<u8> {
    let mut command = Command::new(binary);
    command.args(["explain", "--json"]);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait_with_output().unwrap().stdout
}

fn reads_as(binary: &Path, input: &[u8], instance: &Instance) -> bool {
    let seen = explanation(binary, input);
    !seen.is_empty() && seen == explanation(binary, judge_text(instance).as_bytes())
}

/// For a file that today's reader does not read rightly.
fn is_lost(file: &File, releases: &[PathBuf]) -> bool {
    let Some(meaning) = &file.meaning else {
        return false;
    };
    let is_in_doubt = READ_IN_TWO_WAYS.iter().any(|text| text.as_bytes() == file.bytes);
    let releases = if is_in_doubt { &releases[releases.len() - 1..] } else { releases };
    releases.iter().any(|release| reads_as(release, &file.bytes, meaning))
}

/// For a file that today's reader takes for `misreading`.
fn is_new_wrong_number(file: &File, misreading: &Instance, releases: &[PathBuf]) -> bool {
    let last = &releases[releases.len() - 1];
    let is_rightly_read =
        || file.meaning.as_ref().is_some_and(|it| reads_as(last, &file.bytes, it));
    if is_rightly_read() {
        return true;
    }
    let is_refused = explanation(last, &file.bytes).is_empty();
    let is_old_file = || {
        takes_k_for_n(&read(&file.bytes))
            && releases.iter().any(|release| reads_as(release, &file.bytes, misreading))
    };
    let is_as_its_twin = || reads_as(last, &with_spaces_after_commas(&file.bytes), misreading);
    is_refused && !is_old_file() && !is_as_its_twin()
}

/// A row such as `100,200` means what `100, 200` does, even where that is a wrong guess.
fn with_spaces_after_commas(input: &[u8]) -> Vec<u8> {
    Vec::from_iter(input.split(|&byte| byte == b',')).join(&b", "[..])
}

/// One kind of broken file has to get a number. If N is missing, `k: 1`, `m: 20` and `id: 1` can
/// fit the count. That looks just like `K=4 M=20 keys=2`, which the releases read.
fn takes_k_for_n(report: &Report) -> bool {
    report.warnings.iter().any(|warning| warning.message.contains("(from `k: "))
}

#[test]
#[ignore = "needs the released binaries"]
fn no_file_is_lost_and_none_gets_a_new_wrong_number() {
    let list = env::var_os("RELEASED_BINARIES").expect("run `just compare-releases`");
    let releases = Vec::from_iter(env::split_paths(&list));
    let (mut count, mut right, mut lost, mut wrong) = (0, 0, 0, 0);
    for file in files() {
        count += 1;
        let today = read(&file.bytes).instance;
        if today == file.meaning {
            right += 1;
            continue;
        }
        if is_lost(&file, &releases) {
            lost += 1;
            println!("lost: {}", file.bytes.escape_ascii());
        }
        if today.is_some_and(|misreading| is_new_wrong_number(&file, &misreading, &releases)) {
            wrong += 1;
            println!("new wrong number: {}", file.bytes.escape_ascii());
        }
    }
    println!("Of {count} files, {right} are rightly read or refused.");
    assert!(lost == 0 && wrong == 0, "{lost} are lost, and {wrong} get a new wrong number");
}
