//! How much of the judge format is read before it is given up on.

use crate::report::{Finding, Span, Step, code};

/// The limit on values, and on lines that are not blank.
pub(crate) const MOST: usize = 3_000_000;

/// The limit on words and numbers together, so that prose is given up on quickly too.
pub(crate) const MOST_TOKENS: usize = 15_000_000;

/// Takes the `count` so far, and the offset at which the current line starts.
#[inline]
pub(crate) fn refuse_over(limit: usize, count: usize, what: &str, start: usize) -> Step<()> {
    if count <= limit {
        return Ok(());
    }
    let message = format!("the input has over {limit} {what}");
    Err(Finding::new(code::INPUT_TOO_LARGE, message).at(Span::point(start)))
}
