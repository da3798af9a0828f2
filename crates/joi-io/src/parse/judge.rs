//! Finds the input among the lines: the first run of them that holds exactly 3 + 2N numbers.
//!
//! The count guards against a wrong start, as the rows alone hold an even count of numbers.

use super::cells::split;
use super::draft::Cell;
use super::field::Field;
use super::lines::{Kind, Page};
use super::number::{self, starts_as_number, whole_number};
use super::rows::{FORMAT, Reading};
use super::{skipped, strict};
use crate::report::{Finding, Notes, Step, code};

/// How many lines with numbers in them may be tried as the first.
const MOST_STARTS: usize = 9;

/// Gives unknown cells where it reported a problem.
pub(super) fn parse(page: &Page, notes: &mut Notes) -> Step<Vec<Cell>> {
    let numbered = (0..page.lines.len()).filter(|&index| page.lines[index].kind != Kind::Words);
    let mut starts: Vec<usize> = numbered.take(MOST_STARTS).collect();
    let plain = starts.iter().copied().find(|&start| page.lines[start].kind == Kind::Plain);
    starts.retain(|&start| plain.is_none_or(|plain| start <= plain));

    // A line above the plain one is the start only if the count needs it.
    let in_turn = plain.iter().chain(starts.iter().filter(|&&start| Some(start) != plain));
    let mut ways = in_turn.flat_map(|&start| [true, false].map(|rows| Reading::new(start, rows)));
    let whole = ways.find_map(|way| way.attempt(page, notes));
    let adds_up = whole.is_some();
    let reading = whole.map_or_else(|| likeliest(page, &starts)?.read(page, notes, None), Ok)?;
    skipped::above(page, reading.start, notes);
    skipped::among(page, &page.lines[reading.start..reading.end], notes);
    if adds_up {
        skipped::below(page, reading.end, notes);
    }
    strict::inspect(page, &reading, adds_up, notes);
    Ok(reading.cells)
}

/// The way in which an input with a mistake was meant. This only chooses the messages.
fn likeliest(page: &Page, starts: &[usize]) -> Step<Reading> {
    let cells = |index: usize| page.cells(page.lines[index], true).take(4).map(|cell| cell.text);
    let is_header = |&&start: &&usize| cells(start).filter(|it| starts_as_number(it)).count() >= 3;
    let Some(&start) = starts.iter().find(is_header).or(starts.first()) else {
        let word = page.lines.first().and_then(|&line| split(page.span(line), false).next());
        let empty = Finding::new(code::EMPTY, "the input is empty").hint(FORMAT);
        return Err(word.map_or(empty, |word| number::explain(Field::N, word.text).at(word)));
    };
    let rows = (start..page.lines.len()).map(|at| Vec::from_iter(cells(at).map(whole_number)));
    let rows: Vec<Vec<Option<u32>>> = rows.take(12).filter(|row| !row.is_empty()).collect();
    if let Some(finding) = numbering(&rows) {
        let hint = "delete them; in pandas, use to_csv(index=False, header=False)";
        return Err(finding.hint(hint).at(page.span(page.lines[start])));
    }
    let short = rows[1..].iter().filter(|row| matches!(row.len(), 2 | 3)).count();
    let has_rows = rows[0].len() > 1 && rows[1..].iter().any(|row| row.len() > 1);
    Ok(Reading::new(start, has_rows && 3 * short + 2 >= rows.len()))
}

/// What a data frame writes beside or above its first `rows` unless it is told not to.
fn numbering(rows: &[Vec<Option<u32>>]) -> Option<Finding> {
    let counts_up = |list: &[Option<u32>]| {
        list.len() > 1 && (0..3).any(|from| (from..).zip(list).all(|(n, &it)| it == Some(n)))
    };
    let below = rows[1..].iter().take_while(|row| row.len() > 1);
    if counts_up(&Vec::from_iter(below.map(|row| row[0].filter(|_| row.len() > 2)))) {
        return Some(Finding::new(
            code::ROW_NUMBERS,
            "the first column is an index of row numbers",
        ));
    }
    let is_heading = counts_up(&rows[0]) && rows.get(1)?.len() > 2;
    is_heading.then(|| Finding::new(code::COLUMN_NUMBERS, "this is a heading of column numbers"))
}
