//! The way from bytes to a report.

use std::io::{self, Read};

use joi_core::Instance;

use crate::decode::{Decoded, decode};
use crate::finding::{Finding, Findings};
use crate::text::Span;
use crate::{Report, Rules, clean, contest, json, judge, strict, wrapper};

const MAX_MIB: usize = 128;
const MAX_BYTES: usize = MAX_MIB << 20;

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
    let bytes = load(input)?;
    Ok(match bytes.as_deref().ok().and_then(clean::read) {
        Some(instance) => {
            Outcome { instance: Some(instance), ..Outcome::default() }.report("", None)
        }
        None => examine(bytes, None),
    })
}

/// Like [`read`], but holds the input to the contest's constraints and to `rules`.
///
/// # Errors
///
/// Only those of `input`.
pub fn check(input: impl Read, rules: Rules) -> io::Result<Report> {
    Ok(examine(load(input)?, Some(rules)))
}

/// The whole input, or why it is refused unread.
type Loaded = Result<Vec<u8>, Finding>;

/// Takes one byte past the limit, to tell a full input from an overlong one.
fn load(input: impl Read) -> io::Result<Loaded> {
    let mut bytes = Vec::with_capacity(1 << 16);
    input.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > MAX_BYTES {
        let message = format!("the input is over the limit of {MAX_MIB} MiB");
        return Ok(Err(Finding::new("input-too-large", message)));
    }
    Ok(Ok(bytes))
}

#[derive(Default)]
struct Outcome {
    instance: Option<Instance>,
    problems: Findings,
    warnings: Findings,
}

impl Outcome {
    fn report(mut self, text: &str, rules: Option<Rules>) -> Report {
        let instance = self.instance.filter(|_| self.problems.count() == 0);
        if let (Some(instance), None) = (&instance, rules) {
            contest::warn_if_outside(instance, &mut self.warnings);
        }
        let input = Span { start: 0, text };
        Report {
            instance,
            problem_count: self.problems.count(),
            problems: self.problems.locate(input),
            warnings: self.warnings.locate(input),
        }
    }
}

/// The forgiving reader, which keeps track of places.
fn examine(bytes: Loaded, rules: Option<Rules>) -> Report {
    match bytes.and_then(decode) {
        Ok(decoded) => examine_text(&decoded, rules).report(&decoded.text, rules),
        Err(refusal) => {
            let mut outcome = Outcome::default();
            outcome.problems.add(None, || refusal);
            outcome.report("", rules)
        }
    }
}

fn examine_text(decoded: &Decoded, rules: Option<Rules>) -> Outcome {
    let (mut problems, mut warnings) = (Findings::default(), Findings::default());
    let input = wrapper::unwrap(Span { start: 0, text: &decoded.text });
    let parse = if wrapper::is_json(input.data.text) { json::parse } else { judge::parse };
    let draft = parse(input.data, &mut problems);
    let adds_up = problems.count() == 0;
    let instance = draft.as_ref().and_then(|draft| draft.instance(&mut problems));
    if let (Some(rules), Some(draft)) = (rules, &draft) {
        rules.subtask.enforce(draft, &mut problems);
    }

    if rules.is_some_and(|rules| rules.strict) && draft.is_some() {
        strict::inspect(decoded.marked_as, &input, adds_up, &mut problems);
        return Outcome { instance, problems, warnings };
    }
    for skipped in &input.skipped {
        let message = format!("skipped {}", skipped.name());
        warnings.add(skipped.line, || Finding::new("skipped-text", message));
    }
    if rules.is_some() && problems.count() == 0 {
        let mut untidy = Findings::default();
        strict::inspect(decoded.marked_as, &input, adds_up, &mut untidy);
        if let Some(first) = untidy.first() {
            let message = format!("not a canonical judge file ({}); see --strict", first.message());
            warnings.add(None, || Finding::new("untidy", message));
        }
    }
    Outcome { instance, problems, warnings }
}
