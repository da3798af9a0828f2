//! Reads on from a start that does not fit, and reports where the count goes wrong.

mod rows;
mod stream;

use super::Remains;
use super::words::taken_for_words;
use crate::parse::field::Field;
use crate::parse::judge::locate::Start;
use crate::parse::judge::page::Page;
use crate::parse::value::Value;
use crate::report::{Finding, Findings, Span, Step, code, counted, quoted};

const IF_ANSWER: &str = "if this is the expected answer, delete it";
const IF_MORE: &str = "correct N, or delete what is left over";

pub(super) fn read_on(page: &Page, start: &Start, problems: &mut Findings) -> Step<Remains> {
    if rows::has_a_line_for_each_row(page, start) {
        Ok(rows::read_rows(page, start, problems))
    } else {
        stream::read_stream(page, start, problems)
    }
}

/// The point after the text of the line before `end`.
fn end_of_line<'a>(page: &Page<'a>, end: usize) -> Span<'a> {
    page.span(&page.lines[end - 1]).trim().after()
}

fn too_short(page: &Page, start: &Start, employees: u32, count: usize) -> Finding {
    let message = if count >= 3 && count % 2 == 1 {
        format!("N is {employees}, but the input ends after {}", counted(count / 2 - 1, "employee"))
    } else {
        format!("the input ends before {}", Field(count))
    };
    match taken_for_words(page, start) {
        Some(line) => Finding::new(code::MISSING_NUMBER, format!("{message}; {line}")),
        None => Finding::new(code::MISSING_NUMBER, message),
    }
}

/// Only a single number that `is_alone` on its line may be an answer.
fn too_long(page: &Page, wanted: usize, extra: Value, is_alone: bool) -> Finding {
    let at = extra.span(page.input);
    let message =
        format!("N is {}, but the input goes on with {}", wanted / 2 - 1, quoted(at.text));
    Finding::new(code::EXTRA_DATA, message).hint(if is_alone { IF_ANSWER } else { IF_MORE }).at(at)
}
