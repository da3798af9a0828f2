//! The way from bytes to a report.

use std::io::{self, Read};

use joi_core::Instance;

use crate::parse::{self, clean};
use crate::report::{Finding, Notes, Step, code};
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
    let (mut notes, mut text) = (Notes::new(rules.map(|rules| rules.strict)), String::new());
    let instance = || -> Step<Option<Instance>> {
        if bytes.len() > MAX_MIB << 20 {
            let message = format!("the input is over the limit of {MAX_MIB} MiB");
            return Err(Finding::new(code::INPUT_TOO_LARGE, message));
        } else if rules.is_none()
            && let Some(instance) = clean::read(&bytes)
        {
            return Ok(Some(instance));
        }
        let marked_as = parse::decode(bytes, &mut text)?;
        let draft = parse::parse(&text, marked_as, &mut notes)?;
        rules.inspect(|rules| rules.subtask.enforce(&draft, &mut notes.problems));
        Ok(draft.instance(&mut notes.problems))
    };
    let instance = instance().map_err(|finding| notes.problems.push(finding)).ok().flatten();
    if let (Some(instance), None, 0) = (&instance, rules, notes.problems.count()) {
        contest::warn_if_outside(instance, &mut notes.warnings);
    }
    Ok(notes.report(instance, &text))
}
