//! Prints the tables of docs/performance.md. Each row is the worst of several seeds.
//!
//! Arguments choose sections. With none, all of them run.

mod measure;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use measure::{Job, medians, usage, worst};

const JOI: &str = env!("CARGO_BIN_EXE_joi");
const SOLVE: &[&str] = &[JOI, "solve", "-q"];
const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");
const BASELINE: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/baseline");
const SHAPES: &str = "random dense disjoint nested chain groups even-pairs even-groups \
    even-chain near-chain near-groups woven wild giant sorted";
const MILLION: u32 = 1_000_000;

fn main() {
    let sections: [(&str, fn()); 4] =
        [("contest", contest), ("large", large), ("reader", reader), ("stress", stress)];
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
    print_heading("shape | baseline | `joi solve` | speed-up | over `joi --version`");
    for shape in SHAPES.split(' ') {
        let [theirs, start_up, ours] = worst((1..=3).map(|seed| {
            let input = &generate(shape, 2000, 1000, seed);
            let commands = [&[BASELINE][..], &[JOI, "--version"], SOLVE];
            let timings = medians(commands.map(|command| Job(command, input)), 101);
            assert_eq!(timings[0].output, timings[2].output, "{shape}");
            timings.map(|timing| timing.millis)
        }));
        let (speed_up, over) = (theirs / ours, ours / start_up);
        println!("| {shape} | {theirs:.2} ms | {ours:.2} ms | {speed_up:.1}× | {over:.2}× |");
    }
}

fn large() {
    print_heading("input | `solve` | over `random` | `explain --json` | memory of either");
    let random = write("random", fs::read(generate("random", MILLION, 333_333, 1)).unwrap());
    for shape in SHAPES.split(' ').chain(["few-chains", "periodic"]) {
        let (mut solving, mut explaining, mut memory) = (Vec::new(), 0.0_f64, 0.0_f64);
        // The quadratic case is too slow to repeat, and its worst K is known.
        let (seeds, runs) = if shape == "periodic" { (3..=3, 1) } else { (1..=5, 3) };
        for seed in seeds {
            let keys = MILLION / 10 * (2 * seed - 1) + 1;
            let input = &match shape {
                "few-chains" => staircases(seed + 1, keys, |_| fastrand::u32(..4)),
                "periodic" => staircases(1, keys, |event| 3 * (event / 8 % 2)),
                _ => generate(shape, MILLION, keys, seed),
            };
            let [easy, ours] = medians([Job(SOLVE, &random), Job(SOLVE, input)], runs);
            solving.push([ours.millis, ours.millis / easy.millis]);
            let explain = usage(Job(&[JOI, "explain", "--json", "-q"], input));
            explaining = explaining.max(explain.millis);
            memory = memory.max(explain.megabytes).max(usage(Job(SOLVE, input)).megabytes);
        }
        let [ours, ratio] = worst(solving);
        println!("| {shape} | {ours:.0} ms | {ratio:.1}× | {explaining:.0} ms | {memory:.0} MB |");
    }
}

fn reader() {
    print_heading("form | `solve` | over the clean file | memory");
    type Form = fn(&str) -> Vec<u8>;
    let forms: [(&str, Form); 3] = [
        ("with a byte-order mark", |text| format!("\u{feff}{text}").into()),
        ("with commas", |text| text.replace(' ', ",").into()),
        ("JSON", |text| {
            let (instance, mut json) = (joi_io::read(text.as_bytes()).unwrap().instance, vec![]);
            joi_io::write_json(&instance.unwrap(), &mut json).unwrap();
            json
        }),
    ];
    for (name, form) in forms {
        let [ours, memory, ratio] = worst((1..=3).map(|seed| {
            let clean = &generate("random", MILLION, 333_333, seed);
            let input = &write("form", form(&fs::read_to_string(clean).unwrap()));
            let [plain, ours] = medians([Job(SOLVE, clean), Job(SOLVE, input)], 7);
            assert_eq!(plain.output, ours.output, "{name}");
            [ours.millis, usage(Job(SOLVE, input)).megabytes, ours.millis / plain.millis]
        }));
        println!("| {name} | {ours:.0} ms | {ratio:.2}× | {memory:.0} MB |");
    }

    print_heading("127 MiB of | refused in");
    let mut noise = vec![0; 1 << 20];
    fastrand::Rng::with_seed(1).fill(&mut noise);
    for (name, piece) in [
        ("blank lines", &b"\n"[..]),
        ("prose", b"the door is closed for as long as it can be\n"),
        ("short rows", b"7 8\n"),
        ("one number", b"1"),
        ("random bytes", &noise),
    ] {
        let junk = write("junk", piece.repeat((127 << 20) / piece.len()));
        let [refusal] = medians([Job(SOLVE, &junk)], 3);
        assert!(refusal.output.is_empty(), "{name}");
        println!("| {name} | {:.1} s |", refusal.millis / 1000.0);
    }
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

fn generate(shape: &str, employees: u32, keys: u32, seed: u32) -> PathBuf {
    let args = format!("gen --shape {shape} -n {employees} -k {keys} -m 1e9 --seed {seed}");
    let output = Command::new(JOI).args(args.split(' ')).output().unwrap();
    assert!(output.status.success());
    write("input", output.stdout)
}

/// A million employees in so many `chains` of random lengths, each gap a little short of 499.
fn staircases(chains: u32, keys: u32, shortfall: fn(u32) -> u32) -> PathBuf {
    fastrand::seed(keys.into());
    let mut ends = Vec::from_iter((1..chains).map(|_| fastrand::usize(1..MILLION as usize)));
    ends.push(MILLION as usize);
    let (mut rows, mut now, mut events) = (vec![[0; 2]; MILLION as usize], 0, 0..);
    let mut tick = || {
        now += 499 - events.next().map_or(0, shortfall);
        now
    };
    for who in 0..rows.len() {
        if rows[who][0] == 0 {
            rows[who][0] = tick();
        }
        if !ends.contains(&(who + 1)) {
            rows[who + 1][0] = tick();
        }
        rows[who][1] = tick();
    }
    fastrand::shuffle(&mut rows);
    let lines = String::from_iter(rows.iter().map(|[s, t]| format!("{s} {t}\n")));
    write("input", format!("{MILLION} 1000000000 {keys}\n{lines}"))
}
