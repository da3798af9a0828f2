//! One call for a whole folder, beside a shell loop over its files, and the cost of `--answers`.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::measure::{Job, medians, usage, worst};
use crate::shapes::{OF_GEN, generate};
use crate::{JOI, SCRATCH, print_heading, write};

const LOOP: &str = r#"for file in "$1"/*.in; do "$0" solve "$file"; done"#;

/// So many different inputs are generated for a folder. The others are copies.
const DIFFERENT: u32 = 1000;

pub fn run() {
    solve();
    check_answers();
}

fn solve() {
    print_heading("files | shell loop | `joi solve FOLDER` | least speed-up | memory");
    let nothing = &write("nothing", "");
    for (files, runs) in [(1000, 5), (10_000, 1)] {
        let mut memory = 0.0_f64;
        let [theirs, ours, _] = worst((1..=3).map(|seed| {
            let folder = &fill_folder(files, seed);
            let (in_loop, at_once) = (["sh", "-c", LOOP, JOI, folder], [JOI, "solve", folder]);
            let [theirs, ours] = medians([Job(&in_loop, nothing), Job(&at_once, nothing)], runs);
            assert!(answers(&theirs.output) == answers(&ours.output), "seed {seed}");
            memory = memory.max(usage(Job(&at_once, nothing)).megabytes);
            fs::remove_dir_all(folder).unwrap();
            [theirs.millis / 1000.0, ours.millis / 1000.0, ours.millis / theirs.millis]
        }));
        let least = theirs / ours;
        println!("| {files} | {theirs:.2} s | {ours:.2} s | {least:.1}× | {memory:.1} MB |");
    }
}

fn check_answers() {
    print_heading("files | `joi check` | with `--answers` | greatest ratio");
    let nothing = &write("nothing", "");
    let [plain, ours, ratio] = worst((1..=3).map(|seed| {
        let folder = &fill_folder(DIFFERENT, seed);
        let solved = Command::new(JOI).args(["solve", folder]).output().unwrap();
        for (index, answer) in answers(&solved.stdout).into_iter().enumerate() {
            fs::write(format!("{folder}/{index:05}.out"), answer).unwrap();
        }
        let commands =
            [&[JOI, "check", "-q", folder][..], &[JOI, "check", "-q", "--answers", folder]];
        let [plain, ours] = medians(commands.map(|command| Job(command, nothing)), 9);
        assert!(plain.output == ours.output, "seed {seed}");
        fs::remove_dir_all(folder).unwrap();
        [plain.millis / 1000.0, ours.millis / 1000.0, ours.millis / plain.millis]
    }));
    println!("| {DIFFERENT} | {plain:.2} s | {ours:.2} s | {ratio:.2}× |");
}

/// Writes inputs with N = 2000, of every shape and with any K, and gives the path of their folder.
fn fill_folder(files: u32, seed: u32) -> String {
    let folder = format!("{SCRATCH}/folder-of-{files}");
    fs::create_dir_all(&folder).unwrap();
    let mut rng = fastrand::Rng::with_seed(seed.into());
    for (index, shape) in (0..DIFFERENT).zip(OF_GEN.split(' ').cycle()) {
        let input = generate(shape, 2000, rng.u32(1..2000), rng.u32(..));
        for copy in (index..files).step_by(DIFFERENT as usize) {
            fs::copy(&input, Path::new(&folder).join(format!("{copy:05}.in"))).unwrap();
        }
    }
    folder
}

/// The last word of each line.
fn answers(output: &[u8]) -> Vec<&str> {
    let lines = str::from_utf8(output).unwrap().lines();
    lines.map(|line| line.rsplit(' ').next().unwrap()).collect()
}
