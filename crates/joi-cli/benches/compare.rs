//! Times whole `joi` processes beside the usual quadratic C++ solution, and prints ratios.
//!
//! Arguments choose sections: `contest`, `large`, `memory`. With none, all three run.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

const JOI: &str = env!("CARGO_BIN_EXE_joi");
const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");
const SHAPES: &str = "random dense disjoint nested chain groups even-pairs even-groups \
    even-chain near-chain near-groups";

fn main() {
    let chosen: Vec<String> = std::env::args().skip(1).filter(|arg| arg != "--bench").collect();
    let wanted = |section: &str| chosen.is_empty() || chosen.iter().any(|name| name == section);
    assert!(["contest", "large", "memory"].into_iter().any(wanted), "no such section: {chosen:?}");
    let baseline = build_baseline();
    if wanted("contest") {
        contest(&baseline);
    }
    if wanted("large") {
        large(&baseline);
    }
    if wanted("memory") {
        memory();
    }
}

fn contest(baseline: &str) {
    println!("\nN = 2000, K = 1000\n");
    print_heading(&[
        "shape",
        "baseline",
        "`joi solve`",
        "`joi --version`",
        "speed-up",
        "over start-up",
    ]);
    for shape in SHAPES.split(' ') {
        let input = generate(shape, 2000, 1000);
        let [theirs, ours, start_up] =
            medians([&[baseline], &[JOI, "solve"], &[JOI, "--version"]], &input, 301);
        assert_eq!(theirs.output, ours.output, "{shape}");
        let [theirs, ours, start_up] = [theirs.millis, ours.millis, start_up.millis];
        let (speed_up, over) = (theirs / ours, ours / start_up);
        println!(
            "| {shape} | {theirs:.2} ms | {ours:.2} ms | {start_up:.2} ms | {speed_up:.1}× | {over:.2}× |"
        );
    }
}

fn large(baseline: &str) {
    println!("\nK odd and about N/3\n");
    print_heading(&[
        "shape",
        "baseline, 10⁵",
        "`joi solve`, 10⁵",
        "speed-up",
        "`joi solve`, 10⁶",
        "growth",
    ]);
    for shape in SHAPES.split(' ') {
        let input = generate(shape, 100_000, 33_333);
        let [theirs] = medians([&[baseline]], &input, 1);
        let [ours] = medians([&[JOI, "solve", "-q"]], &input, 21);
        assert_eq!(theirs.output, ours.output, "{shape}");
        let runs = if ours.millis > 40.0 { 1 } else { 7 };
        let [million] =
            medians([&[JOI, "solve", "-q"]], &generate(shape, 1_000_000, 333_333), runs);
        let [theirs, ours, million] = [theirs.millis, ours.millis, million.millis];
        let (speed_up, growth) = (theirs / ours, million / ours);
        println!(
            "| {shape} | {theirs:.0} ms | {ours:.1} ms | {speed_up:.0}× | {million:.0} ms | {growth:.1}× |"
        );
    }
}

fn memory() {
    println!("\nPeak resident memory, from GNU time\n");
    print_heading(&[
        "shape",
        "`explain`, 2000",
        "`explain --json`, 10⁵",
        "`solve`, 10⁶",
        "`explain --json`, 10⁶",
    ]);
    for shape in SHAPES.split(' ') {
        let million = generate(shape, 1_000_000, 333_333);
        let peaks = [
            peak_memory(&["explain"], &generate(shape, 2000, 1000)),
            peak_memory(&["explain", "--json"], &generate(shape, 100_000, 33_333)),
            peak_memory(&["solve"], &million),
            peak_memory(&["explain", "--json"], &million),
        ];
        println!("| {shape} | {} |", peaks.join(" | "));
    }
}

fn print_heading(columns: &[&str]) {
    println!("| {} |\n| --- |{}", columns.join(" | "), " ---: |".repeat(columns.len() - 1));
}

fn build_baseline() -> String {
    let binary = format!("{SCRATCH}/baseline");
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/baseline.cpp");
    let built = Command::new("g++").args(["-O2", "-o", &binary, source]).status();
    assert!(built.expect("the benchmark needs g++").success());
    binary
}

fn generate(shape: &str, employees: u32, keys: u32) -> PathBuf {
    let path = Path::new(SCRATCH).join(format!("bench-{employees}.in"));
    let args = format!("gen --shape {shape} -n {employees} -k {keys} -m 1000000000 --seed 1");
    let output = Command::new(JOI).args(args.split(' ')).output().unwrap();
    assert!(output.status.success());
    fs::write(&path, output.stdout).unwrap();
    path
}

struct Timing {
    millis: f64,
    output: Vec<u8>,
}

/// The commands take turns, so that a change in the machine's load hits them all alike.
fn medians<const COUNT: usize>(
    commands: [&[&str]; COUNT],
    input: &Path,
    runs: usize,
) -> [Timing; COUNT] {
    let mut timings = commands.map(|_| Vec::new());
    for _ in 0..runs {
        for (command, timings) in commands.iter().zip(&mut timings) {
            let mut process = Command::new(command[0]);
            // Cargo's library path would slow every start-up, and flatter the ratio to it.
            process
                .args(&command[1..])
                .stdin(File::open(input).unwrap())
                .env_remove("LD_LIBRARY_PATH");
            let started = Instant::now();
            let output = process.output().unwrap();
            let millis = started.elapsed().as_secs_f64() * 1000.0;
            assert!(output.status.success(), "{command:?}");
            timings.push(Timing { millis, output: output.stdout });
        }
    }
    timings.map(|mut timings| {
        timings.sort_by(|a, b| a.millis.total_cmp(&b.millis));
        timings.swap_remove(runs / 2)
    })
}

fn peak_memory(args: &[&str], input: &Path) -> String {
    let mut time = Command::new("time");
    time.args(["-f", "%M", JOI, "-q"]).args(args).arg(input).stdout(Stdio::null());
    let output = time.output().ok().filter(|output| output.status.success());
    let kibibytes =
        output.and_then(|it| String::from_utf8_lossy(&it.stderr).trim().parse::<f64>().ok());
    kibibytes.map_or("not measured".to_owned(), |size| format!("{:.1} MB", size * 1024.0 / 1e6))
}
