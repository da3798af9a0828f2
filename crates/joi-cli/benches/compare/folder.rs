//! One call for a whole folder, beside a shell loop over its files, and `check` beside `solve`.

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
    check();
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

fn check() {
    print_heading("command | `joi solve` | this command | greatest ratio");
    let nothing = &write("nothing", "");
    let commands = ["solve", "check", "check --strict", "check --strict --answers"];
    let seconds_by_seed = [1, 2, 3].map(|seed| {
        let folder = &fill_folder(DIFFERENT, seed);
        let solved = Command::new(JOI).args(["solve", folder]).output().unwrap();
        for (index, answer) in answers(&solved.stdout).into_iter().enumerate() {
            fs::write(format!("{folder}/{index:05}.out"), format!("{answer}\n")).unwrap();
        }
        let words = commands.map(|it| [vec![JOI], it.split(' ').collect(), vec![folder]].concat());
        let timings = medians(words.each_ref().map(|command| Job(command, nothing)), 9);
        assert!(timings.iter().all(|it| answers(&it.output).len() == DIFFERENT as usize));
        assert!(timings[2..].iter().all(|it| it.output == timings[1].output), "seed {seed}");
        fs::remove_dir_all(folder).unwrap();
        timings.map(|timing| timing.millis / 1000.0)
    });
    for (place, command) in commands.iter().enumerate().skip(1) {
        let [solve, ours, ratio] =
            worst(seconds_by_seed.map(|it| [it[0], it[place], it[place] / it[0]]));
        println!("| `joi {command}` | {solve:.2} s | {ours:.2} s | {ratio:.2}× |");
    }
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
