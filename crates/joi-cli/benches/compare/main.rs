//! Prints the figures of docs/performance.md. Each row is the worst of several seeds.
//!
//! Arguments choose sections. With none, all of them run.

mod folder;
mod measure;
mod reader;
mod shapes;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use measure::{Job, medians, usage, worst};
use shapes::generate;

const JOI: &str = env!("CARGO_BIN_EXE_joi");
const SOLVE: &[&str] = &[JOI, "solve", "-q"];
const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");
const BASELINE: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/baseline");
const MILLION: u32 = 1_000_000;

fn main() {
    let sections: [(&str, fn()); 5] = [
        ("contest", contest),
        ("folder", folder::run),
        ("large", large),
        ("reader", reader::run),
        ("stress", stress),
    ];
    let chosen: Vec<String> = std::env::args().skip(1).filter(|arg| arg != "--bench").collect();
    let is_known = |name: &String| sections.iter().any(|section| section.0 == name);
    assert!(chosen.iter().all(is_known), "no such section: {chosen:?}");
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/baseline.cpp");
    let built = Command::new("g++").args(["-O2", "-o", BASELINE, source]).status();
    assert!(built.expect("the benchmark needs g++").success());
    for (name, section) in sections {
        if chosen.is_empty() || chosen.iter().any(|it| it == name) {
            section();
        }
    }
}

fn contest() {
    print_heading("K | baseline | `joi solve` | least speed-up | greatest | over `joi --version`");
    for keys in [1, 100, 500, 1000, 1999] {
        let mut rows = Vec::new();
        for shape in shapes::OF_GEN.split(' ') {
            for seed in 1..=3 {
                let input = &generate(shape, 2000, keys, seed);
                let commands = [&[BASELINE][..], &[JOI, "--version"], SOLVE];
                let timings = medians(commands.map(|command| Job(command, input)), 51);
                assert_eq!(timings[0].output, timings[2].output, "{shape}");
                rows.push(timings.map(|timing| timing.millis));
            }
        }
        let [theirs, ours, _] =
            worst(rows.iter().map(|&[theirs, _, ours]| [theirs, ours, ours / theirs]));
        let [greatest] = worst(rows.iter().map(|&[theirs, _, ours]| [theirs / ours]));
        let [over] = worst(rows.iter().map(|&[_, start_up, ours]| [ours / start_up]));
        let least = theirs / ours;
        println!(
            "| {keys} | {theirs:.2} ms | {ours:.2} ms | {least:.1}× | {greatest:.1}× | {over:.2}× |"
        );
    }
}

fn large() {
    print_heading(
        "input | `solve` over the fixed input | `explain --json` | `--all-keys` | memory of any",
    );
    let random = write("random", fs::read(generate("random", MILLION, 333_333, 1)).unwrap());
    for shape in shapes::all() {
        let (mut ratio, mut explaining, mut memory) = (0.0_f64, 0.0_f64, 0.0_f64);
        let mut every_k = 0.0_f64;
        // The quadratic case is too slow to repeat, and its worst K is known.
        let (seeds, runs) = if shape == "periodic" { (3..=3, 1) } else { (1..=5, 3) };
        for seed in seeds {
            let keys = MILLION / 10 * (2 * seed - 1) + 1;
            let input = &generate(shape, MILLION, keys, seed);
            let [easy, ours] = medians([Job(SOLVE, &random), Job(SOLVE, input)], runs);
            ratio = ratio.max(ours.millis / easy.millis);
            let explain = usage(Job(&[JOI, "explain", "--json", "-q"], input));
            explaining = explaining.max(explain.millis);
            memory = memory.max(explain.megabytes).max(usage(Job(SOLVE, input)).megabytes);
            // Where the DP takes over, every seed takes equally long.
            if every_k < 30_000.0 {
                let all = usage(Job(&[JOI, "solve", "--all-keys", "-q"], input));
                (every_k, memory) = (every_k.max(all.millis), memory.max(all.megabytes));
            }
        }
        println!(
            "| {shape} | {ratio:.1}× | {explaining:.0} ms | {every_k:.0} ms | {memory:.0} MB |"
        );
    }
    let [easy] = medians([Job(SOLVE, &random)], 7);
    println!("\n`solve` takes {:.0} ms on the fixed input.", easy.millis);
}

fn stress() {
    print_heading("solution | `joi stress` | with `--jobs 1`");
    let nothing = &write("nothing", "");
    let after_python =
        ["python3", "-c", "import os, sys; os.execv(sys.argv[1], sys.argv[1:])", BASELINE];
    for (name, solution) in
        [("the baseline", &[BASELINE][..]), ("the same, started by Python", &after_python)]
    {
        let [alone, ours] = worst(["1", "2", "3"].map(|seed| {
            let command = |options: &[&'static str]| {
                [&[JOI, "stress", "--seed", seed], options, solution].concat()
            };
            let [alone, ours] = [command(&["--jobs", "1"]), command(&[])];
            medians([Job(&alone, nothing), Job(&ours, nothing)], 1).map(|it| it.millis / 1000.0)
        }));
        println!("| {name} | {ours:.2} s | {alone:.2} s |");
    }
}

fn print_heading(columns: &str) {
    println!("\n| {columns} |\n| --- |{}", " ---: |".repeat(columns.matches('|').count()));
}

fn write(name: &str, content: impl AsRef<[u8]>) -> PathBuf {
    let path = Path::new(SCRATCH).join(name);
    fs::write(&path, content).unwrap();
    path
}
