//! Times and weighs whole processes.

use std::fs::File;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

/// A command, and the file on its stdin.
pub struct Job<'a>(pub &'a [&'a str], pub &'a Path);

pub struct Timing {
    pub millis: f64,
    /// Its stdout.
    pub output: Vec<u8>,
}

/// The jobs take turns, so that a change in the machine's load hits them all alike. Their order is
/// shuffled, because whatever follows a long job starts with cold caches.
pub fn medians<const COUNT: usize>(jobs: [Job; COUNT], runs: usize) -> [Timing; COUNT] {
    let mut timings = [(); COUNT].map(|()| Vec::new());
    for _ in 0..runs {
        let mut turns = Vec::from_iter(jobs.iter().zip(&mut timings));
        fastrand::shuffle(&mut turns);
        for (Job(command, input), timings) in turns {
            let mut process = Command::new(command[0]);
            // Cargo's library path would slow every start-up, and flatter the ratio to it.
            process.args(&command[1..]).env_remove("LD_LIBRARY_PATH");
            process.stdin(File::open(input).unwrap());
            let started = Instant::now();
            let output = process.output().unwrap();
            let millis = started.elapsed().as_secs_f64() * 1000.0;
            let code = if input.ends_with("junk") { 1 } else { 0 };
            assert_eq!(output.status.code(), Some(code), "{command:?}");
            timings.push(Timing { millis, output: output.stdout });
        }
    }
    timings.map(|mut timings| {
        timings.sort_by(|a, b| a.millis.total_cmp(&b.millis));
        timings.swap_remove(runs / 2)
    })
}

/// One run with its output thrown away.
pub struct Usage {
    pub millis: f64,
    pub megabytes: f64,
}

/// Through GNU `time`, because a child's peak memory starts at that of its parent.
pub fn usage(Job(command, input): Job) -> Usage {
    let mut time = Command::new("time");
    time.args(["--quiet", "-f", "%M"])
        .args(command)
        .stdin(File::open(input).unwrap())
        .stdout(Stdio::null());
    let started = Instant::now();
    let output = time.output().expect("the benchmark needs GNU time");
    let millis = started.elapsed().as_secs_f64() * 1000.0;
    let kibibytes: f64 = String::from_utf8_lossy(&output.stderr).trim().parse().unwrap();
    Usage { millis, megabytes: kibibytes * 1024.0 / 1e6 }
}

/// The figures of whichever of `rows` has the largest last figure.
pub fn worst<const COUNT: usize>(rows: impl IntoIterator<Item = [f64; COUNT]>) -> [f64; COUNT] {
    rows.into_iter().max_by(|a, b| a[COUNT - 1].total_cmp(&b[COUNT - 1])).unwrap()
}
