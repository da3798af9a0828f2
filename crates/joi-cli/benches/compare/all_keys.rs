//! `solve --all-keys`, alone or beside an earlier build.

use std::env;
use std::path::Path;

use crate::measure::{Job, medians, usage, worst};
use crate::shapes::{self, generate};
use crate::{JOI, MILLION, print_heading};

pub fn command(joi: &str) -> [&str; 4] {
    [joi, "solve", "--all-keys", "-q"]
}

/// Prints nothing unless `EARLIER_JOI` names a binary. A relative path starts at the workspace.
pub fn compare() {
    let Ok(earlier) = env::var("EARLIER_JOI") else { return };
    // Cargo runs a benchmark in the folder of its crate.
    let earlier = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(earlier);
    let earlier = earlier.to_str().unwrap();
    print_heading("input | N | earlier | now | least speed-up | memory");
    for shape in shapes::all() {
        for (employees, runs) in [(2000, 201), (100_000, 21), (MILLION, 1)] {
            let mut memory = 0.0_f64;
            let [theirs, ours, _] = worst((1..=3).map(|seed| {
                let input = &generate(shape, employees, 1, seed);
                let commands = [command(earlier), command(JOI)];
                let [theirs, ours] = medians(commands.each_ref().map(|it| Job(it, input)), runs);
                assert!(theirs.output == ours.output, "{shape}, N = {employees}, seed {seed}");
                if seed == 1 {
                    memory = usage(Job(&command(JOI), input)).megabytes;
                }
                [theirs.millis, ours.millis, ours.millis / theirs.millis]
            }));
            let least = theirs / ours;
            println!(
                "| {shape} | {employees} | {theirs:.1} ms | {ours:.1} ms | {least:.2}× | {memory:.0} MB |"
            );
        }
    }
}
