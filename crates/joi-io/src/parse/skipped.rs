//! The words above, among and below the numbers, each skipped with a warning.

use super::lines::{Kind, Line, Page, SAMPLE};
use super::number::whole_number;
use crate::report::{Finding, Notes, code, counted, quoted};

pub(super) fn above(page: &Page, start: usize, notes: &mut Notes) {
    for &line in &page.lines[..start] {
        let at = page.span(line).trim();
        let title = || format!("the title {}", quoted(at.text));
        notes.skip(at, || if is_fence(page, line) { "a code fence".to_owned() } else { title() });
    }
}

pub(super) fn among(page: &Page, lines: &[Line], notes: &mut Notes) {
    let wordy = lines.iter().filter(|line| !matches!(line.kind, Kind::Plain | Kind::Numbers));
    skip_all(page, wordy, "the words in", notes);
}

/// Words and single answers may follow an input, and after an answer a labelled, rising list such
/// as that of the key holders. Other lines of numbers are more rows, or a second input.
pub(super) fn below(page: &Page, end: usize, notes: &mut Notes) {
    let (below, mut answered, mut previous) = (&page.lines[end..], false, Kind::Plain);
    for &line in below {
        let values = page.cells(line, true).take(SAMPLE).map(|cell| whole_number(cell.text));
        let values = values.collect::<Option<Vec<u32>>>().unwrap_or_default();
        let is_list = answered && line.kind == Kind::Labelled && values.is_sorted();
        if (values.len() > 1 && !is_list) || [previous, line.kind] == [Kind::Plain; 2] {
            let message = "the input is complete, but more rows or a second input follow it";
            let finding = Finding::new(code::EXTRA_DATA, message).at(page.span(line).trim());
            return notes.problems.push(finding.hint("keep one input in a file, or correct N"));
        }
        (answered, previous) = (answered || values.len() == 1, line.kind);
    }
    // One warning does for both halves of a fence.
    if !matches!(*below, [only] if is_fence(page, only) && notes.warnings.count() > 0) {
        skip_all(page, below.iter(), "what follows the input,", notes);
    }
}

fn skip_all<'a>(
    page: &Page,
    mut lines: impl Iterator<Item = &'a Line>,
    what: &str,
    notes: &mut Notes,
) {
    if let Some(at) = lines.next().map(|&first| page.span(first).trim()) {
        let more = Some(lines.count()).filter(|&count| count > 0);
        let more =
            more.map_or(String::new(), |count| format!(" and {}", counted(count, "more line")));
        notes.skip(at, || format!("{what} {}{more}", quoted(at.text)));
    }
}

fn is_fence(page: &Page, line: Line) -> bool {
    ["```", "~~~"].iter().any(|fence| page.span(line).trim().text.starts_with(fence))
}
