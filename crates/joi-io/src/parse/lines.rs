//! Decides what each line is, once. Later stages only ask for its kind and its cells.

use joi_core::MAX_EMPLOYEES;

use super::cells::{before_comment, is_label, is_separator, split};
use super::number::{is_digit, starts_as_number, whole_number};
use crate::report::{Finding, Span, Step, code, is_line_end, is_zero_width};

/// So many values, or lines, are far past the largest instance.
pub(super) const MOST: usize = 3 * MAX_EMPLOYEES;

/// So many cells tell what a line is. Fewer would refuse titles that have always been skipped.
pub(super) const SAMPLE: usize = 15;

/// A longer cell, its padding aside, is no number, and too slow to look at more than once.
const LONGEST_CELL: usize = 1 << 16;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// Nothing but digits and separators. This is never taken for a title.
    Plain,
    /// Numbers in other spellings, or with mistakes.
    Numbers,
    /// Numbers, and then a comment.
    Commented,
    /// A label, and then numbers.
    Labelled,
    /// Anything else: a title, a heading, a comment or a code fence.
    Words,
}

/// A line that is not blank. Small, as there may be millions.
#[derive(Clone, Copy)]
pub(super) struct Line {
    pub kind: Kind,
    start: u32,
    end: u32,
}

pub(super) struct Page<'a> {
    pub input: Span<'a>,
    pub lines: Vec<Line>,
    /// The rest of the input, if JSON starts before any plain line.
    pub json: Option<Span<'a>>,
}

impl<'a> Page<'a> {
    pub fn scan(input: Span<'a>) -> Step<Self> {
        let is_blank = |c| is_separator(c) || c == '"' || is_zero_width(c);
        let (mut lines, mut rest, mut seen_plain) = (Vec::new(), input, false);
        while let Some(ink) = rest.text.find(|c| !is_blank(c)) {
            rest = rest.after_first(rest.text[..ink].trim_end_matches(|c| !is_line_end(c)).len());
            if !seen_plain && is_json(rest.text.trim_start()) {
                return Ok(Self { input, lines, json: Some(rest) });
            }
            let is_simple = |byte: &u8| matches!(byte, b'0'..=b'9' | b' ' | b'\t' | b',' | b';');
            let simple = rest.text.bytes().take_while(is_simple).count();
            let length =
                rest.text[simple..].find(is_line_end).map_or(rest.text.len(), |it| simple + it);
            let line = rest.between(rest.start, rest.start + length);
            if lines.len() == MOST {
                return Err(too_large("lines").at(line));
            }
            let kind = match length {
                _ if simple < length && !line.text.contains(is_digit) => Kind::Words,
                LONGEST_CELL.. if has_endless_cell(line) => Kind::Words,
                _ if simple == length => Kind::Plain,
                _ => classify(line),
            };
            lines.push(Line { kind, start: line.start as u32, end: line.end() as u32 });
            (rest, seen_plain) = (rest.after_first(length), seen_plain || kind == Kind::Plain);
        }
        Ok(Self { input, lines, json: None })
    }

    pub fn span(&self, line: Line) -> Span<'a> {
        self.input.between(line.start as usize, line.end as usize)
    }

    /// What stands on `line` in the place of numbers.
    pub fn cells(&self, line: Line, in_table: bool) -> impl Iterator<Item = Span<'a>> + use<'a> {
        let (span, is_labelled) = (self.span(line), line.kind == Kind::Labelled);
        let body = match line.kind {
            Kind::Plain | Kind::Numbers => span,
            Kind::Commented | Kind::Labelled => before_comment(span),
            Kind::Words => span.after(),
        };
        let cells = split(body, in_table)
            .take(MOST + 1)
            .filter(move |cell| !(is_labelled && is_label(cell.text)));
        cells.skip_while(move |cell| is_labelled && !starts_as_number(cell.text))
    }
}

pub(super) fn too_large(things: &str) -> Finding {
    let message = format!("the input has over {MOST} {things}, more than any N allows");
    Finding::new(code::INPUT_TOO_LARGE, message)
}

fn has_endless_cell(line: Span) -> bool {
    let mut cells = line.text.split(is_separator).filter(|cell| cell.len() > LONGEST_CELL);
    cells.any(|cell| cell.trim_start_matches(['"', '+', '0', '０']).len() > LONGEST_CELL)
}

fn classify(line: Span) -> Kind {
    let body = before_comment(line);
    let cells: Vec<&str> = split(body, false).take(SAMPLE).map(|cell| cell.text).collect();
    let words = cells.iter().take_while(|cell| !starts_as_number(cell)).count();
    let has_only = |marks: &str| {
        line.text.chars().all(|c| is_digit(c) || c.is_whitespace() || marks.contains(c))
    };
    let is_labelled = match cells.split_at(words) {
        ([], _) | (_, []) => false,
        ([.., last], _) if is_label(last) => true,
        ([first, ..], numbers) => {
            first.contains(char::is_alphabetic)
                && numbers.len() > 2
                && numbers.iter().all(|it| starts_as_number(it))
        }
    };
    match cells[..] {
        _ if is_labelled => Kind::Labelled,
        // Both cells of a damaged row, such as `l2 18`, have digits; those of `2nd half` do not.
        [one, other] if one.contains(is_digit) && other.contains(is_digit) && words > 0 => {
            Kind::Numbers
        }
        [one, other] if one.contains(char::is_alphabetic) && !other.contains(is_digit) => {
            Kind::Words
        }
        _ if words > 0 || cells.is_empty() => Kind::Words,
        _ if body.end() < line.end() => Kind::Commented,
        _ if has_only(",;\"") => Kind::Plain,
        _ if has_only(",;\"+，；") && cells.iter().all(|it| whole_number(it).is_some()) => {
            Kind::Plain
        }
        _ => Kind::Numbers,
    }
}

/// JSON starts with a brace or a bracket; `[Sample 1]` is a title.
fn is_json(text: &str) -> bool {
    let is_array = text.strip_prefix('[').is_some_and(|it| !it.starts_with(char::is_alphabetic));
    text.starts_with('{') || is_array
}
