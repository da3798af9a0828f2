//! The way from bytes to a report.

use std::io::{self, Read};

use crate::parse::{self, Decoded, clean};
use crate::report::{Finding, Notes, code};
use crate::{Report, Rules, contest};

const MAX_MIB: usize = 128;

/// Reads any instance that has an answer, in either format, as people save and paste them.
///
/// # Errors
///
/// Only those of `input`. What is wrong with its content is in the report.
///
/// # Complexity
///
/// Linear in time and memory. No more than 128 MiB are read.
pub fn read(input: impl Read) -> io::Result<Report> {
    examine(input, None)
}

/// Like [`read`], but holds the input to the contest's constraints and to `rules`.
///
/// # Errors
///
/// Only those of `input`.
pub fn check(input: impl Read, rules: Rules) -> io::Result<Report> {
    examine(input, Some(rules))
}

fn examine(input: impl Read, rules: Option<Rules>) -> io::Result<Report> {
    // One byte past the limit tells a full input from an overlong one.
    let mut bytes = Vec::with_capacity(1 << 16);
    input.take((MAX_MIB << 20) as u64 + 1).read_to_end(&mut bytes)?;
    let mut notes = Notes::new(rules);
    if bytes.len() > MAX_MIB << 20 {
        let message = format!("the input is over the limit of {MAX_MIB} MiB");
        return Ok(notes.refusal(Finding::new(code::INPUT_TOO_LARGE, message), ""));
    }
    if rules.is_none()
        && let Some(instance) = clean::read(&bytes)
    {
        contest::warn_if_outside(&instance, &mut notes.warnings);
        return Ok(notes.report(Some(instance), ""));
    }
    Ok(match parse::decode(bytes) {
        Ok(decoded) => examine_text(&decoded, rules, notes),
        Err(finding) => notes.refusal(finding, ""),
    })
}

fn examine_text(decoded: &Decoded, rules: Option<Rules>, mut notes: Notes) -> Report {
    let parsed = parse::refuse_non_input(decoded).and_then(|()| parse::parse(decoded, &mut notes));
    let draft = match parsed {
        Ok(draft) => draft,
        Err(finding) => return notes.refusal(finding, &decoded.text),
    };
    if let Some(rules) = rules {
        rules.subtask.enforce(&draft, &mut notes.problems);
    }
    let instance = draft.into_instance(&mut notes.problems);
    if let Some(instance) = &instance
        && rules.is_none()
        && notes.problems.count() == 0
    {
        contest::warn_if_outside(instance, &mut notes.warnings);
    }
    notes.report(instance, &decoded.text)
}
