//! The outcome of `stress`, for people and for scripts.

use std::io::{self, Write};

use joi_core::Solver;
use joi_io::printable;
use serde::Serialize;

use super::{Explanation, counted, text};
use crate::streams::write_json_line;
use crate::stress::{Ending, Failure, Outcome, Verdict};

/// A case of up to this many employees gets the table as well as the picture.
const MOST_FOR_TABLE: usize = 8;
const INPUT_LINES: usize = 41;
const OUTPUT_LINES: usize = 10;
const LINE_CHARS: usize = 160;
const JSON_CHARS: usize = 4096;

pub fn write_json(out: &mut impl Write, outcome: &Outcome) -> io::Result<()> {
    #[derive(Serialize)]
    struct Document<'a> {
        seed: u64,
        runs: u32,
        failure: Option<Case<'a>>,
    }
    #[derive(Serialize)]
    struct Case<'a> {
        verdict: Verdict,
        input: &'a str,
        expected: u32,
        actual: String,
    }
    let failure = outcome.failure.as_ref().map(|failure| Case {
        verdict: failure.verdict,
        input: &failure.input,
        expected: failure.expected,
        actual: failure.run.stdout.trim().chars().take(JSON_CHARS).collect(),
    });
    write_json_line(out, &Document { seed: outcome.seed, runs: outcome.runs, failure })
}

pub fn write_text(
    out: &mut impl Write,
    outcome: &Outcome,
    repeat: &str,
    width: usize,
) -> io::Result<()> {
    let Outcome { seed, runs, most_employees, failure } = outcome;
    let Some(failure) = failure else {
        let runs = counted(*runs as usize, "run");
        return writeln!(out, "Passed {runs}, with N up to {most_employees} (seed {seed}).");
    };
    writeln!(out, "{} on run {runs}. The smallest failing case found:\n", verdict(failure))?;
    write_start(out, "Input", &failure.input, INPUT_LINES, "; --save DIR writes it all")?;
    writeln!(out, "Expected:\n  {}", failure.expected)?;
    write_start(out, "Actual", failure.run.stdout.trim(), OUTPUT_LINES, "")?;
    let stderr: Vec<&str> = failure.run.stderr.trim().lines().collect();
    if !stderr.is_empty() {
        let last = stderr[stderr.len().saturating_sub(OUTPUT_LINES)..].join("\n");
        write_start(out, "End of its stderr", &last, OUTPUT_LINES, "")?;
    }

    writeln!(out, "\nThe right plan:\n")?;
    let instance = &failure.instance;
    let explanation = Explanation::of_best(instance, Solver::new(instance).plan());
    if instance.employees() <= MOST_FOR_TABLE {
        text::write(out, &explanation, width)?;
    } else {
        text::write_picture(out, &explanation, width)?;
    }
    writeln!(out, "\nTo repeat this run:\n  {repeat}")
}

fn verdict(failure: &Failure) -> String {
    match failure.run.ending {
        Ending::Flooded => "Too much output".to_owned(),
        Ending::TimedOut(limit) => format!("Timeout (over {} s)", limit.as_secs_f64()),
        Ending::Exited(status) if failure.verdict == Verdict::Crash => {
            format!("Crash, with {status},")
        }
        Ending::Exited(_) => "Wrong answer".to_owned(),
    }
}

/// The first `most` lines of `text`, indented and made safe.
fn write_start(
    out: &mut impl Write,
    title: &str,
    text: &str,
    most: usize,
    if_cut: &str,
) -> io::Result<()> {
    writeln!(out, "{title}:{}", if text.is_empty() { " nothing" } else { "" })?;
    let mut lines = text.lines();
    for line in lines.by_ref().take(most) {
        writeln!(out, "  {}", printable(line, LINE_CHARS))?;
    }
    match lines.count() {
        0 => Ok(()),
        rest => writeln!(out, "  (and {}{if_cut})", counted(rest, "more line")),
    }
}
