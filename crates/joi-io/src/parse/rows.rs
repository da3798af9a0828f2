//! Reads 3 + 2N numbers from one line on, and says where the count goes wrong.

use joi_core::MAX_EMPLOYEES;

use super::cells::is_table;
use super::clean::leading_number;
use super::draft::{self, Cell};
use super::field::Field;
use super::lines::{Kind, MOST, Page, too_large};
use super::number::whole_number;
use crate::report::{Finding, Notes, Span, Step, code, counted, quoted};

pub(super) const FORMAT: &str = "the input is `N M K`, and then `S T` for each of the N employees";
const IF_SPLIT: &str = "a thousands separator splits a number: write digits only";
const IF_ANSWER: &str = "if this is the expected answer, delete it";
const IF_WORDS: &str = "words may stand among the rows only if each row has a line to itself";
const IF_MORE: &str = "correct N, or delete what is left over";

/// One way to read a page.
pub(super) struct Reading {
    /// The line of N, and the line after the last number.
    pub start: usize,
    pub end: usize,
    /// Each row has a line to itself. Only then may words stand among the rows: otherwise an answer
    /// could pass for a missing T, or all the S and then all the T for pairs.
    by_rows: bool,
    /// Whether the first line makes this a table of comma-separated values. `read` finds out.
    pub in_table: bool,
    /// Unknown where a problem was reported.
    pub cells: Vec<Cell>,
}

impl Reading {
    pub fn new(start: usize, by_rows: bool) -> Self {
        Self { start, end: start, by_rows, in_table: false, cells: Vec::new() }
    }

    /// Gives nothing, and leaves `notes` as they were, if there is any problem or no row.
    pub fn attempt(self, page: &Page, notes: &mut Notes) -> Option<Self> {
        let (mut trial, before) = (notes.clone(), notes.problems.count());
        let reading =
            self.read(page, &mut trial, Some(before)).ok().filter(|it| it.cells.len() > 3)?;
        (trial.problems.count() == before).then(|| *notes = trial).map(|()| reading)
    }

    /// Stops once `notes` hold more than `most` problems.
    pub fn read(mut self, page: &Page, notes: &mut Notes, most: Option<usize>) -> Step<Self> {
        let first = page.span(page.lines[self.start]);
        self.in_table = is_table(first);
        let n = page.cells(page.lines[self.start], self.in_table).next().unwrap_or(first);
        let mut declared = whole_number(n.text).map(|n| n as usize);
        draft::within_limit(declared.unwrap_or(0), n)?;
        let (wanted, mut seen) = (3 + 2 * declared.unwrap_or(MAX_EMPLOYEES), 0);
        for (index, &line) in page.lines.iter().enumerate().skip(self.start) {
            let count = self.cells.len();
            if (3..wanted - 1).contains(&count)
                && let Some(pair) = quick_pair(page.span(line))
            {
                self.cells.extend(pair);
                self.end = index + 1;
                continue;
            }
            let row: Vec<Span> = page.cells(line, self.in_table).collect();
            seen += row.len();
            if seen > MOST {
                return Err(too_large("values").at(page.span(line)));
            }
            // One number is no short row if it has a label, or words above and below.
            let is_wordy = matches!(line.kind, Kind::Words | Kind::Labelled);
            let is_lone = row.len() == 1 && count >= 3;
            let is_words = row.is_empty() || (is_lone && is_wordy);
            let next = page.lines.get(index + 1).map_or(Kind::Words, |next| next.kind);
            let is_over = match self.by_rows {
                _ if count == wanted => is_words,
                true => is_lone && !is_wordy && index > self.end && next == Kind::Words,
                false => is_wordy && count > 3,
            };
            let needs = if count == 0 { 3 } else { 2 };
            if is_over || most.is_some_and(|most| notes.problems.count() > most) {
                break;
            } else if is_words {
                continue;
            }
            self.end = index + 1;
            if self.by_rows && count < wanted && row.len() != needs {
                report_ragged(&row, count, needs, notes);
                // There is no telling which number is which.
                declared = declared.filter(|_| count > 0);
                self.cells.resize(count + needs, Cell::UNKNOWN);
                continue;
            }
            let fields = (count..wanted).map(Field).zip(&row);
            self.cells.extend(fields.map(|(field, &cell)| Cell::read(field, cell, notes)));
            if let Some(&extra) = row.get(wanted - count) {
                let message = format!("N is {}, but the input goes on with ", wanted / 2 - 1);
                let finding =
                    Finding::new(code::EXTRA_DATA, message + &quoted(extra.text)).at(extra);
                notes.problems.push(finding.hint(if row.len() == 1 { IF_ANSWER } else { IF_MORE }));
                break;
            }
        }
        if let Some(employees) = declared.filter(|_| self.cells.len() < wanted) {
            let at = page.span(page.lines[self.end - 1]).trim().after();
            let hint = if self.by_rows || self.end == page.lines.len() { FORMAT } else { IF_WORDS };
            notes.problems.push(too_short(employees, self.cells.len()).hint(hint).at(at));
        }
        Ok(self)
    }
}

/// The fast path for a row: two plain numbers, the second of which cannot be a group of thousands.
fn quick_pair(line: Span) -> Option<[Cell; 2]> {
    let bytes = line.text.as_bytes();
    let gap = |at: usize| bytes[at..].iter().take_while(|it| b" \t,;".contains(it)).count();
    let (s, after) = leading_number(bytes)?;
    let at = after + gap(after);
    let (t, length) = leading_number(&bytes[at..])?;
    let is_whole = at + length + gap(at + length) == bytes.len();
    let cell = |value, at: usize| Cell { value, start: (line.start + at) as u32 };
    (is_whole && (length != 3 || bytes[at - 1] != b',')).then(|| [cell(s, 0), cell(t, at)])
}

fn too_short(employees: usize, count: usize) -> Finding {
    let rows = counted(count.saturating_sub(3) / 2, "employee");
    let message = match count {
        3.. if count % 2 == 1 => format!("N is {employees}, but the input ends after {rows}"),
        _ => format!("the input ends before {}", Field(count)),
    };
    Finding::new(code::MISSING_NUMBER, message)
}

/// A cell that is no number explains the row, so then its count goes unmentioned.
fn report_ragged(row: &[Span], count: usize, needs: usize, notes: &mut Notes) {
    let mut fields = (count..count + needs).map(Field).zip(row);
    if fields.any(|(field, &cell)| Cell::read(field, cell, notes).value().is_none()) {
        return;
    }
    notes.problems.add(row.get(needs).copied().or(row.last().map(|last| last.after())), || {
        let has = counted(row.len(), "value");
        let message = match count {
            0 => format!("the first line has {has}, but takes N, M and K"),
            _ => format!("the line of employee {} has {has}, but takes S and T", count / 2),
        };
        let code = if row.len() < needs { code::MISSING_NUMBER } else { code::EXTRA_DATA };
        let is_split = row.len() > needs && row[1..].iter().any(|it| it.text.chars().count() == 3);
        Finding::new(code, message).hint(if is_split { IF_SPLIT } else { FORMAT })
    });
}
