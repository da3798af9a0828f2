//! Every way in which a file differs from the canonical judge file, as a testlib validator on
//! Linux sees it. What is no number at all, or a wrong count of them, is for the reader to report.

use crate::finding::{Finding, Findings};
use crate::number::is_number;
use crate::quote::{counted, quoted};
use crate::text::Span;
use crate::tokens::{Splitter, has_tokens, is_comma};
use crate::wrapper::{self, Unwrapped};

/// Shortens the many findings here that have a fixed message.
fn add(found: &mut Findings, at: Span, code: &'static str, message: &str) {
    found.add(at, || Finding::new(code, message));
}

/// `marked_as` is what a byte-order mark announced. Numbers are counted line by line only if
/// `adds_up`; otherwise the reader has said where the count goes wrong.
pub(crate) fn inspect(
    marked_as: Option<&str>,
    input: &Unwrapped,
    adds_up: bool,
    found: &mut Findings,
) {
    if let Some(encoding) = marked_as {
        let message = format!("the file starts with a {encoding} byte-order mark");
        found.add(Span { start: 0, text: "" }, || {
            Finding::new("byte-order-mark", message)
                .hint("save it as ASCII, or as UTF-8 without a BOM")
        });
    }
    for skipped in &input.skipped {
        add(
            found,
            skipped.line,
            "extra-text",
            &format!("{} is not part of the data", skipped.name()),
        );
    }
    if let Some(mark) = input.ctrl_z {
        add(found, mark, "extra-text", "the file ends with a Ctrl-Z");
    }
    if wrapper::is_json(input.data.text) {
        return add(
            found,
            input.data.trim(),
            "not-judge-format",
            "this is JSON, not the judge format",
        );
    }

    inspect_line_ends(input.data, found);
    let splitter = Splitter::for_data(input.data);
    let mut wanted = 3;
    for line in input.data.lines().map(|line| line.content) {
        if !has_tokens(line) {
            add(found, line, "blank-line", "this line is blank");
            continue;
        }
        let (mut count, mut end) = (0, line.start);
        for token in splitter.split(line) {
            match line.between(end, token.start) {
                gap if count == 0 => {
                    inspect_gap(gap, "", "a space at the start of the line", found)
                }
                gap => inspect_gap(gap, " ", "more than one space between numbers", found),
            }
            inspect_spelling(token, found);
            (count, end) = (count + 1, token.end());
        }
        inspect_gap(line.between(end, line.end()), "", "a space at the end of the line", found);
        if adds_up && count != wanted {
            found.add(line, || {
                let has = counted(count, "number");
                Finding::new("line-layout", format!("this line has {has} instead of {wanted}"))
                    .hint("`N M K` goes on the first line, and each `S T` on a line of its own")
            });
        }
        wanted = 2;
    }
}

/// Wrong line ends come by the fileful, so they make one finding and leave room for others.
fn inspect_line_ends(data: Span, found: &mut Findings) {
    let endings = data.lines().map(|line| line.ending);
    let mut wrong = endings.clone().filter(|ending| !matches!(ending.text, "\n" | ""));
    if let Some(first) = wrong.next() {
        let kind = match first.text {
            "\r\n" => "Windows line end (CRLF)",
            "\r" => "old Mac line end (CR)",
            _ => "Unicode line end",
        };
        let message = format!("{kind} instead of LF, on {}", counted(1 + wrong.count(), "line"));
        let hint = "save the file with Unix line ends";
        found.add(first, || Finding::new("line-end", message).hint(hint));
    }
    if let Some(last) = endings.last().filter(|ending| ending.text.is_empty()) {
        add(found, last, "no-final-line-end", "the last line does not end with LF");
    }
}

fn inspect_gap(gap: Span, expected: &str, if_spaces: &str, found: &mut Findings) {
    let name = match gap.text.chars().find(|&c| c != ' ') {
        None if gap.text == expected => return,
        None => return add(found, gap, "extra-space", if_spaces),
        Some('\t') => "a tab",
        Some('\u{a0}' | '\u{202f}') => "a no-break space",
        Some('\u{3000}') => "an ideographic space",
        Some(c) if c.is_whitespace() => "an unusual space",
        Some(c) if is_comma(c) => "a comma",
        Some('"') => "an empty cell",
        Some(_) => "a semicolon",
    };
    found.add(gap, || {
        Finding::new("separator", format!("{name}, but only single spaces may separate numbers"))
    });
}

fn inspect_spelling(token: Span, found: &mut Findings) {
    let fault = match token.text.as_bytes() {
        _ if !is_number(token.text) => return,
        [b'"', ..] => "quotation marks",
        [b'+', ..] => "a plus sign",
        _ if !token.text.is_ascii() => "full-width digits",
        [b'0', _, ..] => "a leading zero",
        _ => return,
    };
    found.add(token, || {
        Finding::new("number-spelling", format!("{} has {fault}", quoted(token.text)))
    });
}
