//! `stress --json`.

use std::borrow::Cow;
use std::io::{self, Write};
use std::time::Duration;

use joi_tester::{Clue, Counted, Ending, Failure, Outcome, Verdict};
use serde::Serialize;

use super::{excerpt, mebibytes};

const MOST_CHARS: usize = 4096;

#[derive(Serialize)]
struct Document<'a> {
    seed: u64,
    runs: u32,
    score: u32,
    slowest_seconds: f64,
    peak_memory_mib: Option<f64>,
    failure: Option<Case<'a>>,
}

#[derive(Serialize)]
struct Case<'a> {
    verdict: Verdict,
    case: Option<Cow<'a, str>>,
    input: &'a str,
    expected: u32,
    actual: String,
    stderr: String,
    exit_code: Option<i32>,
    signal: Option<i32>,
    cpu_seconds: Option<f64>,
    repeats: bool,
    fully_shrunk: bool,
    clues: Vec<&'a Clue>,
    counted: Option<&'a Counted>,
}

pub fn write(out: &mut impl Write, outcome: &Outcome) -> io::Result<()> {
    let Outcome { seed, runs, tally, failure, .. } = outcome;
    let document = Document {
        seed: *seed,
        runs: *runs,
        score: tally.score(),
        slowest_seconds: seconds(tally.slowest),
        peak_memory_mib: tally.peak_memory.map(mebibytes),
        failure: failure.as_ref().map(case),
    };
    writeln!(out, "{}", without_controls(&serde_json::to_string(&document)?))
}

fn seconds(time: Duration) -> f64 {
    time.as_micros() as f64 / 1e6
}

/// JSON allows the control characters above ASCII in a string, but a terminal obeys some of them.
fn without_controls(json: &str) -> String {
    let mut safe = String::new();
    for c in json.chars() {
        if c.is_control() {
            safe.push_str(&format!("\\u{:04x}", u32::from(c)));
        } else {
            safe.push(c);
        }
    }
    safe
}

fn case(failure: &Failure) -> Case<'_> {
    let Failure { verdict, ref trial, ref case, repeats, halt, ref clues } = *failure;
    let stderr = &trial.run.stderr;
    let is_short = stderr.chars().count() <= MOST_CHARS;
    Case {
        verdict,
        case: case.as_ref().map(|path| path.to_string_lossy()),
        input: &trial.input,
        expected: trial.expected,
        actual: trial.run.answer().chars().take(MOST_CHARS).collect(),
        stderr: if is_short { stderr.clone() } else { excerpt::of_stderr(stderr).join("\n") },
        exit_code: trial.run.ending.exit_code(),
        signal: match trial.run.ending {
            Ending::Crash { signal, .. } => signal,
            Ending::Success | Ending::Stopped => None,
        },
        cpu_seconds: trial.run.processor_time.map(seconds),
        repeats,
        fully_shrunk: halt.is_none(),
        clues: clues.all().collect(),
        counted: clues.counted.as_ref(),
    }
}
