//! Everything that the stages have to say about one input, sorted by what the caller demands.

use joi_core::Instance;

use super::{Finding, Findings, Report, Span, code};
use crate::Rules;

#[derive(Default)]
pub(crate) struct Notes {
    pub problems: Findings,
    pub warnings: Findings,
    untidy: Findings,
    /// Nothing if the caller does not care whether the file is tidy.
    rules: Option<Rules>,
    /// It waits for the report, as only then is it known which warnings are kept.
    reading: Option<Reading>,
}

struct Reading {
    summary: String,
    /// The offset at which the input ends.
    end: usize,
}

impl Notes {
    pub fn new(rules: Option<Rules>) -> Self {
        Self { rules, ..Self::default() }
    }

    /// Where to report what is not canonical.
    pub fn on_style(&mut self) -> Option<&mut Findings> {
        Some(if self.rules?.strict { &mut self.problems } else { &mut self.untidy })
    }

    pub fn untidy(&mut self, finding: Finding) {
        if let Some(found) = self.on_style() {
            found.push(finding);
        }
    }

    /// The input is JSON, which no canonical file is.
    pub fn found_json(&mut self, at: Span) {
        if self.rules.is_some_and(|rules| rules.json_is_tidy && !rules.strict) {
            self.rules = None;
            self.untidy = Findings::default();
        }
        let message = "this is JSON, not the judge format";
        self.untidy(Finding::new(code::NOT_JUDGE_FORMAT, message).at(at));
    }

    /// Text that is no part of the data.
    pub fn skip(&mut self, at: Span, name: impl Fn() -> String) {
        self.warn_of_skip(at, &name);
        self.extra_text(at, &name);
    }

    pub fn warn_of_skip(&mut self, at: Span, name: impl Fn() -> String) {
        self.warnings.add(at, || Finding::new(code::SKIPPED_TEXT, format!("skipped {}", name())));
    }

    pub fn extra_text(&mut self, at: Span, name: impl Fn() -> String) {
        if let Some(found) = self.on_style() {
            found.add(at, || Finding::new(code::EXTRA_TEXT, format!("extra text: {}", name())));
        }
    }

    /// Puts `summary` at the start of the warning for the last text that was skipped within the
    /// input or above it, if any was.
    pub fn show_reading(&mut self, summary: String, last_line: Span) {
        self.reading = Some(Reading { summary, end: last_line.end() });
    }

    /// The report on an input that could not be read beyond `finding`.
    pub fn refusal(mut self, finding: Finding, text: &str) -> Report {
        self.problems.push(finding);
        self.report(None, text)
    }

    pub fn report(mut self, instance: Option<Instance>, text: &str) -> Report {
        let problem_count = self.problems.count();
        if let Some(first) = self.untidy.first().filter(|_| problem_count == 0) {
            let message =
                format!("not a canonical judge file ({}); see --strict", first.diagnostic);
            self.warnings.push(Finding::new(code::UNTIDY, message));
        }
        if let Some(Reading { summary, end }) = self.reading
            && let Some(skip) = self.warnings.last_before(end, code::SKIPPED_TEXT)
        {
            skip.diagnostic.message = format!("{summary}; {}", skip.diagnostic.message);
        }
        let is_strict = self.rules.is_some_and(|rules| rules.strict);
        let warnings = if is_strict { vec![] } else { self.warnings.locate(text) };
        let instance = instance.filter(|_| problem_count == 0);
        Report { instance, problems: self.problems.locate(text), problem_count, warnings }
    }
}
