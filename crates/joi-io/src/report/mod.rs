//! What a caller learns from reading an input. All text here is safe to print.

pub(crate) mod code;
mod finding;
mod quote;
mod span;

use std::{error, fmt, io};

use joi_core::Instance;

pub(crate) use finding::{Finding, Findings, Step, line_number};
pub use quote::printable;
pub(crate) use quote::{counted, quoted};
pub(crate) use span::Span;

/// The outcome of [`read`](crate::read()) or [`check`](crate::check).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Report {
    /// The instance, if and only if there are no problems.
    pub instance: Option<Instance>,
    /// The first 20 problems, in the order of the input.
    pub problems: Vec<Diagnostic>,
    /// How many problems there are in all.
    pub problem_count: usize,
    /// What was forgiven, but is worth knowing.
    pub warnings: Vec<Diagnostic>,
}

impl Report {
    /// Makes the input invalid, for a `problem` that was found elsewhere, as in its answer file.
    pub fn add_problem(&mut self, problem: Diagnostic) {
        self.instance = None;
        self.problem_count += 1;
        if self.problems.len() < finding::KEPT {
            self.problems.push(problem);
        }
    }

    /// The instance, for use with `?`. The warnings are dropped.
    ///
    /// # Errors
    ///
    /// The first problem.
    #[allow(clippy::result_large_err)]
    pub fn into_result(self) -> Result<Instance, Diagnostic> {
        let none = || Diagnostic::new(code::EMPTY, "the report holds no instance");
        self.instance.ok_or_else(|| self.problems.into_iter().next().unwrap_or_else(none))
    }
}

/// The report on an input that could not be read: one problem, with the code `unreadable`.
impl From<io::Error> for Report {
    fn from(error: io::Error) -> Self {
        Diagnostic::new(code::UNREADABLE, printable(&error.to_string(), 1000)).into()
    }
}

/// The report on an input with this one problem.
impl From<Diagnostic> for Report {
    fn from(problem: Diagnostic) -> Self {
        Self { instance: None, problems: vec![problem], problem_count: 1, warnings: Vec::new() }
    }
}

/// A problem or a warning. Displays as its line, its column and its message.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Diagnostic {
    /// A stable kebab-case name, such as `repeated-time`.
    pub code: &'static str,
    /// The cause, in words that may change between releases.
    pub message: String,
    /// What to do about it.
    pub hint: Option<&'static str>,
    /// Where it is, unless it concerns the whole input.
    pub place: Option<Place>,
    /// An earlier place that this one clashes with.
    pub earlier: Option<Place>,
}

impl Diagnostic {
    /// One that concerns the whole input, and has no hint.
    pub fn new(code: &'static str, message: impl Into<String>) -> Self {
        Self { code, message: message.into(), hint: None, place: None, earlier: None }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let place =
            self.place.as_ref().map(|at| format!("line {}, column {}: ", at.line, at.column));
        write!(f, "{}{}", place.unwrap_or_default(), self.message)
    }
}

impl error::Error for Diagnostic {}

/// A place in the input, with a clipped excerpt of its line.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Place {
    /// Counted from 1.
    pub line: usize,
    /// Counted from 1, in characters.
    pub column: usize,
    /// The line up to the place.
    pub before: String,
    /// The text at fault; empty where something is missing.
    pub marked: String,
    /// The rest of the line.
    pub after: String,
}
