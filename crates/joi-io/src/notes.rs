//! Everything that the steps have to say about one input, sorted by what the caller demands.

use joi_core::Instance;

use crate::contest::Rules;
use crate::report::{Finding, Findings, Report, code};

#[derive(Default)]
pub(crate) struct Notes {
    pub problems: Findings,
    pub warnings: Findings,
    /// How the file differs from the canonical one, unless that is among the problems.
    pub untidy: Findings,
    /// Nothing if the caller does not care whether the file is tidy.
    rules: Option<Rules>,
}

impl Notes {
    pub fn new(rules: Option<Rules>) -> Self {
        Self { rules, ..Self::default() }
    }

    /// Where to report what is not canonical.
    pub fn on_style(&mut self) -> Option<&mut Findings> {
        Some(if self.rules?.strict { &mut self.problems } else { &mut self.untidy })
    }

    pub fn add_style(&mut self, finding: Finding) {
        if let Some(found) = self.on_style() {
            found.push(finding);
        }
    }

    /// The report on an input that could not be read beyond `finding`.
    pub fn refusal(mut self, finding: Finding, text: &str) -> Report {
        self.problems.push(finding);
        self.report(None, text)
    }

    pub fn report(mut self, instance: Option<Instance>, text: &str) -> Report {
        let problem_count = self.problems.count;
        if let Some(first) = self.untidy.first().filter(|_| problem_count == 0) {
            let message = format!("not a canonical judge file ({first}); see --strict");
            self.warnings.push(Finding::new(code::UNTIDY, message));
        }
        let is_strict = self.rules.is_some_and(|rules| rules.strict);
        let warnings = if is_strict { vec![] } else { self.warnings.locate(text) };
        Report { instance, problems: self.problems.locate(text), problem_count, warnings }
    }
}
