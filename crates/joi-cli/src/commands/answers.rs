//! `check --answers`: the answer files of an input, and those that have lost their input.

use std::collections::HashSet;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use anyhow::Context;
use encoding_rs::{Encoding, UTF_8};
use joi_core::Solver;
use joi_io::{Diagnostic, MISSING_ANSWER, MISSING_INPUT, Report, WRONG_ANSWER};

use crate::streams::{Walk, in_real_folder, layouts};
use crate::words::path_label;

/// No more of an answer file is read.
const MOST_BYTES: usize = 1 << 20;

/// Adds what is wrong with the answer files to the `report` on a valid `input`.
pub fn check(input: &Path, mut report: Report, strict: bool) -> anyhow::Result<Report> {
    let Some(instance) = &report.instance else {
        // The answer `out/x.in` passes for an input once `in/x.in` is lost.
        let may_be_answer = has_folder_of_inputs(input);
        return Ok(if may_be_answer { check_lone(input)?.unwrap_or(report) } else { report });
    };
    let optimum = Solver::new(instance).closed_time();
    let places = layouts::answers_to(input);
    let beside = layouts::answers_beside(input);
    let mut files = layouts::existing(&places);
    if files.is_empty() {
        files = layouts::existing(&beside);
    }
    if files.is_empty() {
        let places = if places.is_empty() { beside } else { places };
        let message = format!("there is no {}; the optimum is {optimum}", either(&places));
        report.add_problem(Diagnostic::new(MISSING_ANSWER, message));
    }
    for file in files {
        if let Some(fault) = fault_in(&read(&file)?, optimum, strict) {
            let message = format!("{} {fault}", path_label(&file));
            report.add_problem(Diagnostic::new(WRONG_ANSWER, message));
        }
    }
    Ok(report)
}

/// The answer files in the folders of a `walk` that belong to none of its inputs. Call it before
/// the first input is read.
pub fn without_input(walk: &Walk) -> Vec<PathBuf> {
    let mut claimed = HashSet::new();
    for input in walk.inputs() {
        let places = [layouts::answers_to(input), layouts::answers_beside(input)].concat();
        claimed.extend(places.iter().flat_map(|place| layouts::spellings(place)));
    }
    let mut rest =
        Vec::from_iter(walk.answers().iter().filter(|it| !claimed.contains(*it)).cloned());
    if !rest.is_empty() {
        // Two arguments may spell one folder in two ways.
        let claimed = HashSet::<PathBuf>::from_iter(claimed.iter().map(|it| in_real_folder(it)));
        rest.retain(|answer| !claimed.contains(&in_real_folder(answer)));
    }
    rest
}

/// The report on a file `without_input`. Nothing unless its content or its name shows that it is an
/// answer. Nothing either if its input is there, and no argument has asked for it.
pub fn check_lone(answer: &Path) -> anyhow::Result<Option<Report>> {
    let bytes = read(answer)?;
    let (text, _, _) = UTF_8.decode(&bytes);
    let digits = text.trim_ascii();
    let holds_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    if !holds_number && !is_named_as_a_test(answer) {
        return Ok(None);
    }
    let places = layouts::inputs_to(answer);
    if let Some(input) = layouts::existing(&places).first() {
        // A folder passes over a named pipe, so this is where that is told.
        return read(input).map(|_| None);
    }
    let message = format!("this answer has no input: there is no {}", either(&places));
    let mut problem = Diagnostic::new(MISSING_INPUT, message);
    problem.hint = Some("put the input back, or correct its name; if this is no answer, move it");
    Ok(Some(problem.into()))
}

/// `out/README` is none, programs and LaTeX write `.out` too, and a build folder may be `out`.
fn is_named_as_a_test(answer: &Path) -> bool {
    let stem = answer.file_stem().unwrap_or_default().as_encoded_bytes();
    let ends_in_out = answer.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("out"));
    stem.last().is_some_and(u8::is_ascii_digit) && !ends_in_out && has_folder_of_inputs(answer)
}

fn has_folder_of_inputs(answer: &Path) -> bool {
    layouts::inputs_to(answer).iter().any(|input| input.with_file_name(".").is_dir())
}

fn either(paths: &[PathBuf]) -> String {
    Vec::from_iter(paths.iter().map(|path| path_label(path))).join(" or ")
}

fn read(path: &Path) -> anyhow::Result<Vec<u8>> {
    read_start(path).with_context(|| format!("cannot read {}", path_label(path)))
}

fn read_start(path: &Path) -> io::Result<Vec<u8>> {
    // A named pipe may never end.
    if !path.metadata()?.is_file() {
        return Err(io::Error::other("it is no regular file"));
    }
    let mut bytes = Vec::new();
    File::open(path)?.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// What is wrong with an answer file, in words that follow its name.
fn fault_in(bytes: &[u8], optimum: u32, strict: bool) -> Option<String> {
    let (text, _, _) = UTF_8.decode(bytes);
    let answer = text.trim_ascii();
    let shown = |text: &str| joi_io::printable(text, 32);
    let truth = format!("the optimum is {optimum}");
    let form = format!("--strict takes only `{optimum}` and one LF");
    if bytes.len() > MOST_BYTES {
        Some(format!("holds over 1 MiB, but {truth}"))
    } else if answer.is_empty() {
        Some(format!("is empty, but {truth}"))
    } else if answer != optimum.to_string() {
        Some(format!("holds `{}`, but {truth}", shown(answer)))
    } else if strict && Encoding::for_bom(bytes).is_some() {
        Some(format!("has a byte-order mark, but {form}"))
    } else if strict && text != format!("{optimum}\n") {
        Some(format!("holds `{}`, but {form}", shown(&text)))
    } else {
        None
    }
}
