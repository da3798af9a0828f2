//! Splits a line of the judge format at white space, commas and semicolons.
//!
//! `100,200` is two numbers in a table of comma-separated values. Anywhere else it may be one
//! number with a thousands separator, so it is kept whole, and then refused.

use crate::number::{digit, is_digit};
use crate::text::Span;

/// Knows whether the input is a table of comma-separated values.
#[derive(Clone, Copy, Default)]
pub(crate) struct Splitter {
    comma_table: bool,
}

impl Splitter {
    /// A table is one whose first line has `N,M,K` with nothing but commas between.
    pub fn for_data(data: Span) -> Self {
        let table = Self { comma_table: true };
        let first = data.lines().map(|line| line.content).find(|&line| has_tokens(line));
        let is_header = |line: Span| only_commas(line) && table.split(line).nth(2).is_some();
        Self { comma_table: first.is_some_and(is_header) }
    }

    pub fn split(self, line: Span) -> impl Iterator<Item = Span> + Clone {
        let in_table = self.comma_table && only_commas(line);
        let mut rest = line.text;
        // Up to here, commas are known to separate cells. A row padded with zeros has no others.
        let padded_row = in_table && starts_with_zero(line.trim().text);
        let mut judged_to = if padded_row { line.end() } else { 0 };
        std::iter::from_fn(move || {
            rest = rest.trim_start_matches(is_separator);
            let start = line.end() - rest.len();
            let mut whole = quoted_length(rest);
            if whole == 0 && start >= judged_to {
                let run = grouped_run(rest);
                judged_to = start + run.len();
                // Nobody pads one cell of a row with zeros and not the one before it.
                let padded = || run.split(is_comma).any(starts_with_zero);
                if !in_table || padded() {
                    whole = run.len();
                }
            }
            let length = rest[whole..].find(is_separator).map_or(rest.len(), |tail| whole + tail);
            let (text, tail) = rest.split_at(length);
            rest = tail;
            (length > 0).then_some(Span { start, text })
        })
        .filter(|token| token.text != r#""""#)
    }
}

/// False for a blank line, and for a row of empty cells.
pub(crate) fn has_tokens(line: Span) -> bool {
    !line.text.chars().all(|c| is_separator(c) || c == '"')
}

pub(crate) fn is_comma(c: char) -> bool {
    matches!(c, ',' | '，')
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || is_comma(c) || matches!(c, ';' | '；')
}

fn only_commas(line: Span) -> bool {
    !line.trim().text.contains(|c| is_separator(c) && !is_comma(c))
}

fn starts_with_zero(text: &str) -> bool {
    text.chars().next().and_then(digit) == Some(0)
}

/// The length of a short cell in double quotes at the start of `text`, or 0.
fn quoted_length(text: &str) -> usize {
    let closing = |rest: &str| rest.bytes().take(64).position(|byte| byte == b'"');
    text.strip_prefix('"').and_then(closing).map_or(0, |inside| inside + 2)
}

/// The start of `text` that reads as `1,000,000` does, or nothing.
fn grouped_run(text: &str) -> &str {
    fn after_digits(text: &str, fewest: usize) -> Option<&str> {
        let count = text.chars().take(4).take_while(|&c| is_digit(c)).count();
        (fewest..=3).contains(&count).then(|| text.trim_start_matches(is_digit))
    }
    let mut run = "";
    let mut rest = after_digits(text, 1).filter(|_| !starts_with_zero(text));
    while let Some(tail) = rest.and_then(|rest| after_digits(rest.strip_prefix(is_comma)?, 3)) {
        run = &text[..text.len() - tail.len()];
        rest = Some(tail);
    }
    run
}
