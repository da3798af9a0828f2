//! Every way in which the lines of a file differ from the canonical judge file, as a testlib
//! validator on Linux sees it. Words, and what is no number at all, are reported elsewhere.

use super::cells::is_comma;
use super::lines::{Kind, Page};
use super::number::whole_number;
use super::rows::Reading;
use crate::report::{
    Finding, Findings, Notes, Span, code, counted, is_line_end, is_zero_width, quoted,
};

/// Numbers are counted line by line only if the count of them all `adds_up`.
pub(super) fn inspect(page: &Page, reading: &Reading, adds_up: bool, notes: &mut Notes) {
    let Some(found) = notes.on_style() else { return };
    inspect_line_ends(page.input, found);
    let mut end = 0;
    for line in page.lines.iter().map(|&line| page.span(line)).chain([page.input.after()]) {
        // A run of blank lines is one finding.
        let gap = page.input.between(end, line.start);
        let ending = gap.text.strip_prefix("\r\n").or(gap.text.strip_prefix(is_line_end));
        let blank =
            gap.after_first(ending.filter(|_| end > 0).map_or(0, |it| gap.text.len() - it.len()));
        if !blank.text.is_empty() {
            found.add(blank, || Finding::new(code::BLANK_LINE, "this line is blank"));
        }
        end = line.end();
    }
    let data = page.lines[reading.start..reading.end].iter().enumerate();
    for (index, &it) in data.filter(|(_, it)| matches!(it.kind, Kind::Plain | Kind::Numbers)) {
        let (line, wanted) = (page.span(it), if index == 0 { 3 } else { 2 });
        let (mut count, mut end) = (0, line.start);
        for cell in page.cells(it, reading.in_table) {
            let (expected, fault) = match count {
                0 => ("", "a space at the start of the line"),
                _ => (" ", "more than one space between numbers"),
            };
            inspect_gap(line.between(end, cell.start), expected, fault, found);
            inspect_spelling(cell, found);
            (count, end) = (count + 1, cell.end());
        }
        inspect_gap(line.between(end, line.end()), "", "a space at the end of the line", found);
        if adds_up && count != wanted {
            found.add(line, || {
                let has = counted(count, "number");
                Finding::new(code::LINE_LAYOUT, format!("this line has {has} instead of {wanted}"))
                    .hint("`N M K` goes on the first line, and each `S T` on a line of its own")
            });
        }
    }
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
    let name = match gap.text.chars().find(|&c| c != ' ') {
        None if gap.text == expected => return,
        None => return found.add(gap, || Finding::new(code::EXTRA_SPACE, if_spaces)),
        Some('\t') => "a tab",
        Some('\u{a0}' | '\u{202f}') => "a no-break space",
        Some('\u{3000}') => "an ideographic space",
        Some(c) if c.is_whitespace() || is_zero_width(c) => "an unusual space",
        Some(c) if is_comma(c) => "a comma",
        Some('"') => "an empty cell",
        Some('|') => "a bar",
        Some(_) => "a semicolon",
    };
    found.add(gap, || {
        Finding::new(
            code::SEPARATOR,
            format!("{name}, but only single spaces may separate numbers"),
        )
    });
}

fn inspect_spelling(cell: Span, found: &mut Findings) {
    let fault = match cell.text.as_bytes() {
        _ if whole_number(cell.text).is_none() => return,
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
