//! Every way in which the lines of a file differ from the canonical judge file, as a testlib
//! validator on Linux sees it. What is no number at all is reported elsewhere.

use super::tokens::{Class, has_text};
use crate::chars::{first_line, is_line_end};
use crate::draft::Value;
use crate::report::{Finding, Findings, Span, code, counted, quoted};

/// Takes the `values` in the order of the file. Only if they are a whole input does it make sense
/// to count them line by line.
pub(super) fn inspect(text: &str, mut values: &[Value], is_whole: bool, found: &mut Findings) {
    inspect_line_ends(text, found);
    let (mut rest, mut wanted, mut is_after_blank) = (text, 3, false);
    while !rest.is_empty() {
        let line = first_line(rest);
        let at = Span::of_part(line, text);
        rest = &rest[line.len()..];
        rest = rest.strip_prefix("\r\n").or(rest.strip_prefix(is_line_end)).unwrap_or(rest);
        let own;
        (own, values) =
            values.split_at(values.iter().take_while(|it| it.at.start() < at.end()).count());

        let is_blank = !has_text(line);
        if is_blank && !is_after_blank {
            found.add(at, || Finding::new(code::BLANK_LINE, "this line is blank"));
        } else if gaps(at, own).any(|gap| has_text(gap.of(text))) {
            found.add(at, || {
                Finding::new(code::EXTRA_TEXT, format!("extra text in {}", quoted(line)))
            });
        } else if !is_blank {
            inspect_numbers(text, at, own, found);
            if is_whole && own.len() != wanted {
                found.add(at, || {
                    let has = counted(own.len(), "number");
                    Finding::new(
                        code::LINE_LAYOUT,
                        format!("this line has {has} instead of {wanted}"),
                    )
                    .hint("`N M K` goes on the first line, and each `S T` on a line of its own")
                });
            }
        }
        is_after_blank = is_blank;
        wanted = if own.is_empty() { wanted } else { 2 };
    }
}

/// What stands before, between and after the `values` of a `line`.
fn gaps(line: Span, values: &[Value]) -> impl Iterator<Item = Span> {
    let cells = values.iter().map(|value| value.at);
    let lefts = [Span::point(line.start())].into_iter().chain(cells.clone());
    lefts.zip(cells.chain([Span::point(line.end())])).map(|(left, right)| left.gap_to(right))
}

fn inspect_numbers(text: &str, line: Span, values: &[Value], found: &mut Findings) {
    for (place, gap) in gaps(line, values).enumerate() {
        let (expected, if_spaces) = match place {
            0 => ("", "a space at the start of the line"),
            _ if place == values.len() => ("", "a space at the end of the line"),
            _ => (" ", "more than one space between numbers"),
        };
        if gap.of(text) != expected {
            found.add(gap, || match gap.of(text).chars().find(|&c| c != ' ') {
                None => Finding::new(code::EXTRA_SPACE, if_spaces),
                Some(other) => {
                    let message =
                        format!("{}, but only single spaces may separate numbers", name(other));
                    Finding::new(code::SEPARATOR, message)
                }
            });
        }
    }
    for value in values.iter().filter(|value| value.number.is_some()) {
        inspect_spelling(value.at, value.at.of(text), found);
    }
}

/// Wrong line ends come by the fileful, so they make one finding and leave room for others.
fn inspect_line_ends(text: &str, found: &mut Findings) {
    let is_wrong = |c: char| c != '\n' && is_line_end(c);
    if let Some(at) = text.find(is_wrong) {
        let kind = match text.as_bytes()[at..] {
            [b'\r', b'\n', ..] => "Windows line end (CRLF)",
            [b'\r', ..] => "old Mac line end (CR)",
            _ => "Unicode line end",
        };
        let lines = counted(text.matches(is_wrong).count(), "line");
        let finding = Finding::new(code::LINE_END, format!("{kind} instead of LF, on {lines}"));
        found.push(finding.hint("save the file with Unix line ends").at(Span::point(at)));
    }
    if !text.is_empty() && !text.ends_with(is_line_end) {
        let finding = Finding::new(code::NO_FINAL_LINE_END, "the last line does not end with LF");
        found.push(finding.at(Span::point(text.len())));
    }
}

fn name(separator: char) -> &'static str {
    match (separator, Class::of(separator)) {
        ('\u{a0}' | '\u{202f}', _) => "a no-break space",
        ('\u{3000}', _) => "an ideographic space",
        ('"', _) => "an empty cell",
        (';' | '；', _) => "a semicolon",
        ('|', _) => "a bar",
        (_, Class::Tab) => "a tab",
        (_, Class::Comma | Class::OtherSeparator) => "a comma",
        (_, Class::Opening | Class::Closing) => "a bracket",
        _ => "an unusual space",
    }
}

fn inspect_spelling(at: Span, cell: &str, found: &mut Findings) {
    let fault = match cell.as_bytes() {
        [b'"', ..] => "quotation marks",
        [b'+', ..] => "a plus sign",
        _ if cell.contains(['.', 'e', 'E']) => "a decimal point or an exponent",
        _ if !cell.is_ascii() => "full-width digits or an invisible character",
        [b'0', _, ..] => "a leading zero",
        _ => return,
    };
    found.add(at, || Finding::new(code::NUMBER_SPELLING, format!("{} has {fault}", quoted(cell))));
}
