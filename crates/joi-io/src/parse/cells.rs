//! Splits a line of the judge format into cells and labels.
//!
//! `100,200` is two numbers in a table of comma-separated values. Anywhere else it may be one
//! number with a thousands separator, so it is kept whole, and then refused.

use super::number::{digit, is_digit, starts_as_number};
use crate::report::{Span, is_zero_width};

const LABEL_ENDS: [char; 3] = [':', '：', '='];

/// `in_table` says that the input is a table, which counts only for a line of nothing but commas.
pub(super) fn split(line: Span, in_table: bool) -> impl Iterator<Item = Span> {
    let in_table = in_table && only_commas(line);
    // Up to here, commas are known to separate cells. A row padded with zeros has no others.
    let mut judged_to = if in_table && starts_with_zero(line.trim().text) { line.end() } else { 0 };
    let (mut rest, mut has_label) = (line.text, true);
    std::iter::from_fn(move || {
        rest = rest.trim_start_matches(|c| is_separator(c) || is_zero_width(c));
        let (start, text) = (line.end() - rest.len(), rest);
        let mut whole = quoted_length(rest);
        if whole == 0 && start >= judged_to {
            let run = grouped_run(rest);
            judged_to = start + run.len();
            // Nobody pads one cell of a row with zeros and not the one before it.
            if !in_table || run.split(is_comma).any(starts_with_zero) {
                whole = run.len();
            }
        }
        let known = whole + rest[whole..].bytes().take_while(u8::is_ascii_digit).count();
        let mut length = rest[known..].find(is_separator).map_or(rest.len(), |tail| known + tail);
        if whole == 0 && has_label && !starts_as_number(rest) {
            let label = rest.split_once(LABEL_ENDS).map(|(_, tail)| tail.trim_start_matches('*'));
            has_label = label.is_some();
            length = label.map_or(length, |tail| rest.len() - tail.len());
        }
        rest = &text[length..];
        (length > 0).then_some(Span { start, text: &text[..length] })
    })
    .filter(|cell| cell.text != r#""""#)
}

/// Such as `Input 1:`, `N=` or `**Input:**`.
pub(super) fn is_label(cell: &str) -> bool {
    cell.trim_end_matches('*').ends_with(LABEL_ENDS)
        && !starts_as_number(cell)
        && cell.contains(char::is_alphabetic)
}

/// A comment runs to the end of the line. It starts at `#` or `//`, or at a cell with another mark.
pub(super) fn before_comment(line: Span) -> Span {
    let starts_comment = |&at: &usize| match line.text.as_bytes()[at..] {
        [b'#' | b'%' | b'>', ..] | [b'/', b'/' | b'*', ..] | [b'-', b'-', ..] => {
            let (before, after) = line.text.split_at(at);
            let is_firm = after.starts_with(['#', '/']) && !after[1..].starts_with(is_digit);
            is_firm || before.chars().next_back().is_none_or(is_separator)
        }
        _ => false,
    };
    let length = (0..line.text.len()).find(starts_comment).unwrap_or(line.text.len());
    line.between(line.start, line.start + length)
}

pub(super) fn is_comma(c: char) -> bool {
    matches!(c, ',' | '，')
}

pub(super) fn is_separator(c: char) -> bool {
    c.is_whitespace() || is_comma(c) || matches!(c, ';' | '；' | '|')
}

/// Whether the first line of an input has `N,M,K` with nothing but commas between.
pub(super) fn is_table(first: Span) -> bool {
    only_commas(first) && split(first, true).nth(2).is_some()
}

fn only_commas(line: Span) -> bool {
    let has_comma = line.text.contains(',') || line.text.contains('，');
    has_comma && !line.trim().text.contains(|c| is_separator(c) && !is_comma(c))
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
