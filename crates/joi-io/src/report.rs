//! What a caller learns from reading an input. All text here is safe to print.

use joi_core::Instance;

/// The outcome of [`read`](crate::read) or [`check`](crate::check).
#[derive(Clone, Debug)]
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

/// A problem or a warning.
#[derive(Clone, Debug)]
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

/// A place in the input, with a clipped excerpt of its line.
#[derive(Clone, Debug)]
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
