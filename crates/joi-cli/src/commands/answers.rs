//! `check --answers`: the answer files beside an input.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use anyhow::Context;
use encoding_rs::{Encoding, UTF_8};
use joi_core::Solver;
use joi_io::{Diagnostic, Report};

use crate::streams::ANSWER_ENDINGS;
use crate::words::path_label;

/// No more of an answer file is read.
const MOST_BYTES: usize = 1 << 20;

/// Adds what is wrong with the answer files to the `report` on a valid `input`.
pub fn check(input: &Path, mut report: Report, strict: bool) -> anyhow::Result<Report> {
    let Some(instance) = &report.instance else { return Ok(report) };
    let optimum = Solver::new(instance).closed_time();
    let files = Vec::from_iter(ANSWER_ENDINGS.iter().filter_map(|it| file_beside(input, it)));
    if files.is_empty() {
        let [out, ans] = ANSWER_ENDINGS.map(|ending| path_label(&input.with_extension(ending)));
        let message = format!("there is neither {out} nor {ans}; the optimum is {optimum}");
        report.problems.push(Diagnostic::new("missing-answer", message));
    }
    for file in files {
        let label = path_label(&file);
        let bytes = read(&file).with_context(|| format!("cannot read {label}"))?;
        if let Some(content) = wrong_content(&bytes, optimum, strict) {
            let message = format!("{label} {content}, but the optimum is {optimum}");
            report.problems.push(Diagnostic::new("wrong-answer", message));
        }
    }
    report.problem_count = report.problems.len();
    report.instance = report.instance.filter(|_| report.problem_count == 0);
    Ok(report)
}

/// A link to nowhere counts, so that it is reported.
fn file_beside(input: &Path, ending: &str) -> Option<PathBuf> {
    let names = [input.with_extension(ending), input.with_extension(ending.to_uppercase())];
    names.into_iter().find(|path| path.symlink_metadata().is_ok())
}

fn read(path: &Path) -> io::Result<Vec<u8>> {
    // A named pipe may never end.
    if !path.metadata()?.is_file() {
        return Err(io::Error::other("it is no regular file"));
    }
    let mut bytes = Vec::new();
    File::open(path)?.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// What the file is like, unless it holds the `optimum` and nothing else.
fn wrong_content(bytes: &[u8], optimum: u32, strict: bool) -> Option<String> {
    let (text, _, _) = UTF_8.decode(bytes);
    let answer = text.trim_ascii();
    if bytes.len() > MOST_BYTES {
        Some("holds over 1 MiB".to_owned())
    } else if answer.is_empty() {
        Some("is empty".to_owned())
    } else if answer != optimum.to_string() {
        Some(format!("holds `{}`", joi_io::printable(answer, 32)))
    } else if strict && Encoding::for_bom(bytes).is_some() {
        Some(format!("holds a byte-order mark and `{answer}`"))
    } else {
        None
    }
}
