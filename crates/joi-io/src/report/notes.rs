//! Everything that the stages have to say about one input, sorted by what the caller demands.

use joi_core::Instance;

use super::{Finding, Findings, Report, Span, code, quoted};

#[derive(Clone, Default)]
pub(crate) struct Notes {
    pub problems: Findings,
    pub warnings: Findings,
    untidy: Findings,
    /// Whether an untidy file is refused, if the caller cares at all.
    strict: Option<bool>,
    has_exponent: bool,
}

impl Notes {
    pub fn new(strict: Option<bool>) -> Self {
        Self { strict, ..Self::default() }
    }

    /// Where to report what is not canonical.
    pub fn on_style(&mut self) -> Option<&mut Findings> {
        Some(if self.strict? { &mut self.problems } else { &mut self.untidy })
    }

    pub fn untidy(&mut self, finding: Finding) {
        if let Some(found) = self.on_style() {
            found.push(finding);
        }
    }

    pub fn exponent(&mut self, at: Span, value: u32) {
        if !std::mem::replace(&mut self.has_exponent, true) {
            let doubt = "a spreadsheet may have rounded numbers with an exponent";
            let message = format!("read {} as {value}; {doubt}", quoted(at.text));
            self.warnings.push(Finding::new(code::EXPONENT, message).at(at));
        }
    }

    /// Text that is no part of the data.
    pub fn skip(&mut self, at: Span, name: impl Fn() -> String) {
        self.warnings.add(at, || Finding::new(code::SKIPPED_TEXT, format!("skipped {}", name())));
        if let Some(found) = self.on_style() {
            found.add(at, || Finding::new(code::EXTRA_TEXT, format!("extra text: {}", name())));
        }
    }

    pub fn report(mut self, instance: Option<Instance>, text: &str) -> Report {
        let problem_count = self.problems.count();
        if let Some(first) = self.untidy.first().filter(|_| problem_count == 0) {
            let message =
                format!("not a canonical judge file ({}); see --strict", first.diagnostic);
            self.warnings.push(Finding::new(code::UNTIDY, message));
        }
        let warnings = if self.strict == Some(true) { vec![] } else { self.warnings.locate(text) };
        let instance = instance.filter(|_| problem_count == 0);
        Report { instance, problems: self.problems.locate(text), problem_count, warnings }
    }
}
