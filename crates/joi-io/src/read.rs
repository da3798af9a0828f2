//! The way from bytes to a report.
//!
//! The bytes are decoded, and `text` refuses what is no input. `judge` goes through the lines,
//! and hands over to `json` at a brace. Either makes a `draft`: the numbers with their places.
//! `contest` and `joi-core` then judge that. A valid file that a program wrote takes a short cut.

use std::io::{self, Read};

use encoding_rs::{Encoding, UTF_8};
use joi_core::Instance;

use crate::judge::{self, Outcome};
use crate::notes::Notes;
use crate::report::{Finding, Step, code};
use crate::{Report, Rules, Subtask, contest, json, text, write_judge};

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
    examine(input, None, |text| judge::read_plain(text).or_else(|| json::read_plain(text)))
}

/// Like [`read`], but holds the input to the contest's constraints and to `rules`.
///
/// # Errors
///
/// Only those of `input`.
pub fn check(input: impl Read, rules: Rules) -> io::Result<Report> {
    examine(input, Some(rules), |text| read_canonical(text, rules.subtask))
}

/// A valid canonical file has nothing to report, so it needs no places.
fn read_canonical(text: &str, subtask: Subtask) -> Option<Instance> {
    let instance = judge::read_plain(text).filter(|instance| subtask.admits(instance))?;
    let mut canonical = Vec::with_capacity(text.len());
    write_judge(&instance, &mut canonical).ok()?;
    (canonical == text.as_bytes()).then_some(instance)
}

/// The `short_cut` gives an instance only for a text in which the steps would find nothing.
fn examine(
    input: impl Read,
    rules: Option<Rules>,
    short_cut: impl Fn(&str) -> Option<Instance>,
) -> io::Result<Report> {
    // One byte past the limit tells a full input from an overlong one.
    let mut bytes = Vec::with_capacity(1 << 16);
    input.take((MAX_MIB << 20) as u64 + 1).read_to_end(&mut bytes)?;
    let mut notes = Notes::new(rules);
    let marked_as = Encoding::for_bom(&bytes).map(|(encoding, _)| encoding);
    // A NUL is refused, so what follows it need not be decoded.
    let nul = memchr::memchr(0, &bytes).filter(|_| marked_as.is_none());
    // UTF-8, or UTF-16 by its byte-order mark. Any other byte becomes the three of U+FFFD.
    let (decoded, _, _) = UTF_8.decode(nul.map_or(&bytes, |at| &bytes[..=at]));
    if bytes.len().max(decoded.len()) > MAX_MIB << 20 {
        let message = format!("the input is over the limit of {MAX_MIB} MiB of text");
        return Ok(notes.refusal(Finding::new(code::INPUT_TOO_LARGE, message), ""));
    }
    let text = text::without_file_marks(&decoded, marked_as, &mut notes);
    let instance = match instance_in(text, rules, short_cut, &mut notes) {
        Ok(instance) => instance.filter(|_| notes.problems.count == 0),
        Err(finding) => return Ok(notes.refusal(finding, text)),
    };
    if let (Some(instance), None) = (&instance, rules) {
        contest::warn_if_outside(instance, &mut notes.warnings);
    }
    Ok(notes.report(instance, text))
}

fn instance_in(
    text: &str,
    rules: Option<Rules>,
    short_cut: impl Fn(&str) -> Option<Instance>,
    notes: &mut Notes,
) -> Step<Option<Instance>> {
    text::refuse_non_input(text)?;
    if let Some(instance) = short_cut(text) {
        return Ok(Some(instance));
    }
    let draft = match judge::read(text, notes)? {
        Outcome::Draft(draft) => draft,
        Outcome::Json { start } => json::read(text, start, notes)?,
    };
    if let Some(rules) = rules {
        rules.subtask.enforce(&draft, &mut notes.problems);
    }
    Ok(draft.into_instance(text, &mut notes.problems))
}

#[cfg(test)]
mod tests;
