//! Every way in which the lines of a file differ from the canonical judge file, as a testlib
//! validator on Linux sees it. Words, and what is no number at all, are reported elsewhere.

use std::ops::Range;

use super::characters::Class;
use super::page::{Holds, Line, Page};
use crate::report::{Finding, Findings, Notes, Span, code, counted, is_line_end, quoted};

/// Inspects the line ends and blank lines of the page, and the numbers on `lines`.
pub(super) fn inspect(page: &Page, lines: Range<usize>, notes: &mut Notes) {
    let Some(found) = notes.on_style() else { return };
    inspect_line_ends(page.input, found);
    inspect_blank_lines(page, found);
    for line in page.lines[lines].iter().filter(|line| has_only_numbers(line)) {
        inspect_numbers(page, line, found);
    }
}

/// Counts the numbers line by line, which makes sense only if the count of them all is right.
pub(super) fn inspect_layout(page: &Page, lines: Range<usize>, notes: &mut Notes) {
    let Some(found) = notes.on_style() else { return };
    for (index, line) in page.lines[lines].iter().enumerate() {
        let wanted = if index == 0 { 3 } else { 2 };
        if has_only_numbers(line) && line.values.len() != wanted {
            found.add(page.span(line), || {
                let has = counted(line.values.len(), "number");
                Finding::new(code::LINE_LAYOUT, format!("this line has {has} instead of {wanted}"))
                    .hint("`N M K` goes on the first line, and each `S T` on a line of its own")
            });
        }
    }
}

fn has_only_numbers(line: &Line) -> bool {
    matches!(line.holds, Holds::Plain | Holds::Numbers)
}

/// A run of blank lines is one finding.
fn inspect_blank_lines(page: &Page, found: &mut Findings) {
    let mut end = 0;
    for line in page.lines.iter().map(|line| page.span(line)).chain([page.input.after()]) {
        let mut blank = page.input.between(end, line.start);
        if end > 0 {
            blank = after_line_end(blank);
        }
        if !blank.text.is_empty() {
            found.add(blank, || Finding::new(code::BLANK_LINE, "this line is blank"));
        }
        end = line.end();
    }
}

fn after_line_end(gap: Span) -> Span {
    let rest = gap.text.strip_prefix("\r\n").or(gap.text.strip_prefix(is_line_end));
    gap.after_first(gap.text.len() - rest.unwrap_or(gap.text).len())
}

fn inspect_numbers(page: &Page, line: &Line, found: &mut Findings) {
    let whole = page.span(line);
    let mut end = whole.start;
    for (index, value) in page.values_of(line).iter().enumerate() {
        let cell = value.span(page.input);
        let gap = whole.between(end, cell.start);
        if index == 0 {
            inspect_gap(gap, "", "a space at the start of the line", found);
        } else {
            inspect_gap(gap, " ", "more than one space between numbers", found);
        }
        if value.number.is_some() {
            inspect_spelling(cell, found);
        }
        end = cell.end();
    }
    inspect_gap(whole.between(end, whole.end()), "", "a space at the end of the line", found);
}

/// Wrong line ends come by the fileful, so they make one finding and leave room for others.
fn inspect_line_ends(input: Span, found: &mut Findings) {
    let is_wrong = |c: char| c != '\n' && is_line_end(c);
    if let Some(at) = input.text.find(is_wrong) {
        let kind = match input.text.as_bytes()[at..] {
            [b'\r', b'\n', ..] => "Windows line end (CRLF)",
            [b'\r', ..] => "old Mac line end (CR)",
            _ => "Unicode line end",
        };
        let lines = counted(input.text.chars().filter(|&c| is_wrong(c)).count(), "line");
        let finding = Finding::new(code::LINE_END, format!("{kind} instead of LF, on {lines}"));
        found.push(finding.hint("save the file with Unix line ends").at(input.between(at, at)));
    }
    if !input.text.ends_with(is_line_end) {
        found.add(input.after(), || {
            Finding::new(code::NO_FINAL_LINE_END, "the last line does not end with LF")
        });
    }
}

fn inspect_gap(gap: Span, expected: &str, if_spaces: &str, found: &mut Findings) {
    if gap.text == expected {
        return;
    }
    found.add(gap, || match gap.text.chars().find(|&c| c != ' ') {
        None => Finding::new(code::EXTRA_SPACE, if_spaces),
        Some(other) => {
            let message = format!("{}, but only single spaces may separate numbers", name(other));
            Finding::new(code::SEPARATOR, message)
        }
    });
}

fn name(separator: char) -> &'static str {
    match (separator, Class::of(separator)) {
        ('\t', _) => "a tab",
        ('\u{a0}' | '\u{202f}', _) => "a no-break space",
        ('\u{3000}', _) => "an ideographic space",
        ('"', _) => "an empty cell",
        (_, Class::Comma | Class::ListComma) => "a comma",
        (_, Class::Semicolon) => "a semicolon",
        (_, Class::Bar) => "a bar",
        (_, Class::Opening | Class::Closing) => "a bracket",
        _ => "an unusual space",
    }
}

fn inspect_spelling(cell: Span, found: &mut Findings) {
    let fault = match cell.text.as_bytes() {
        [b'"', ..] => "quotation marks",
        [b'+', ..] => "a plus sign",
        _ if cell.text.contains(['.', 'e', 'E']) => "a decimal point or an exponent",
        _ if !cell.text.is_ascii() => "full-width digits or an invisible character",
        [b'0', _, ..] => "a leading zero",
        _ => return,
    };
    found.add(cell, || {
        Finding::new(code::NUMBER_SPELLING, format!("{} has {fault}", quoted(cell.text)))
    });
}
