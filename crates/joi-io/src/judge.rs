//! The judge format: a stream of integers. Lines matter only for saying where a count went wrong.

use joi_core::MAX_EMPLOYEES;

use crate::draft::{self, Cell, Draft};
use crate::finding::{Finding, Findings};
use crate::number::{self, Field};
use crate::quote::{counted, quoted};
use crate::text::Span;
use crate::tokens::{Splitter, has_tokens};

const FORMAT: &str = "the input is `N M K`, and then `S T` for each of the N employees";

/// Far past the largest instance, so it is not worth going through the rest.
const MOST_VALUES: usize = 3 * MAX_EMPLOYEES;

/// Gives a draft with unknown cells where it reported a problem, or nothing if it cannot go on.
pub(crate) fn parse<'a>(data: Span<'a>, problems: &mut Findings) -> Option<Draft<'a>> {
    let splitter = Splitter::for_data(data);
    let rows = data.lines().map(|line| line.content).filter(|&line| has_tokens(line));
    let tokens = rows.clone().flat_map(|row| splitter.split(row));
    let Some(first) = tokens.clone().next() else {
        problems.add(None, || Finding::new("empty", "the input is empty").hint(FORMAT));
        return None;
    };
    let declared = number::parse(first.text).map(|employees| employees as usize);
    draft::within_limit(declared.unwrap_or(0), first, problems)?;

    let (mut numbers, mut lines, mut pairs) = (0, 0, 0);
    for row in rows.clone() {
        let count = splitter.split(row).take(MOST_VALUES + 1).count();
        (numbers, lines, pairs) = (numbers + count, lines + 1, pairs + usize::from(count == 2));
        if numbers > MOST_VALUES {
            let message =
                format!("the input has over {MOST_VALUES} values, more than any N allows");
            problems.add(row, || Finding::new("input-too-large", message).hint(FORMAT));
            return None;
        }
    }
    let adds_up = declared.is_some_and(|employees| numbers == 3 + 2 * employees);
    let one_row_a_line = lines > 1 && (2 * pairs >= lines - 1 || declared == Some(lines - 1));
    let mut reader = Reader { splitter, declared, cells: Vec::new(), problems };
    if one_row_a_line && !adds_up {
        reader.read_rows(rows);
    } else {
        reader.read_stream(tokens);
    }
    Some(Draft { data, cells: reader.cells })
}

struct Reader<'p> {
    splitter: Splitter,
    /// N, if it is known.
    declared: Option<usize>,
    cells: Vec<Cell>,
    problems: &'p mut Findings,
}

impl Reader<'_> {
    fn next_field(&self) -> Field {
        Field::at(self.cells.len())
    }

    fn wants_more(&self) -> bool {
        self.cells.len() < 3 + 2 * self.declared.unwrap_or(MAX_EMPLOYEES)
    }

    fn push(&mut self, token: Span) {
        self.cells.push(Cell::read(self.next_field(), token, self.problems));
    }

    fn read_stream<'a>(&mut self, mut tokens: impl Iterator<Item = Span<'a>>) {
        let mut last = None;
        while self.wants_more()
            && let Some(token) = tokens.next()
        {
            self.push(token);
            last = Some(token);
        }
        self.finish(last, tokens);
    }

    fn read_rows<'a>(&mut self, mut rows: impl Iterator<Item = Span<'a>>) {
        let splitter = self.splitter;
        let mut last = None;
        while self.wants_more()
            && let Some(row) = rows.next()
        {
            let wanted = if self.cells.is_empty() { 3 } else { 2 };
            if splitter.split(row).count() == wanted {
                splitter.split(row).for_each(|token| self.push(token));
            } else {
                self.report_ragged(row.trim(), wanted);
                // There is no telling which number is which.
                self.declared = self.declared.filter(|_| !self.cells.is_empty());
                self.cells.resize(self.cells.len() + wanted, Cell::UNKNOWN);
            }
            last = Some(row.trim());
        }
        self.finish(last, rows.flat_map(|row| splitter.split(row)));
    }

    fn report_ragged(&mut self, row: Span, wanted: usize) {
        let mut tokens = self.splitter.split(row);
        for (index, token) in (self.cells.len()..).zip(tokens.clone().take(wanted)) {
            if Cell::read(Field::at(index), token, self.problems).value().is_none() {
                return;
            }
        }
        let (whose, needs) = match self.next_field() {
            Field::S { employee } => (Some(employee), "S and T"),
            _ => (None, "N, M and K"),
        };
        let line =
            || whose.map_or("the first line".into(), |who| format!("the line of employee {who}"));
        let count = tokens.clone().count();
        let has_group = tokens.clone().skip(1).any(|token| token.text.chars().count() == 3);
        match tokens.nth(wanted) {
            None => self.problems.add(row.after(), || {
                let has = counted(count, "number");
                Finding::new("missing-number", format!("{} has {has}, but needs {needs}", line()))
                    .hint(FORMAT)
            }),
            Some(extra) => self.problems.add(row.between(extra.start, row.end()), || {
                let message = format!("{} has {count} values, but takes only {needs}", line());
                let grouped = "a thousands separator splits a number: write digits only";
                Finding::new("extra-data", message).hint(if has_group { grouped } else { FORMAT })
            }),
        }
    }

    /// Reports an input that ends too soon after `last`, or goes on with `rest`.
    fn finish<'a>(&mut self, last: Option<Span>, mut rest: impl Iterator<Item = Span<'a>>) {
        let Some(employees) = self.declared else { return };
        if self.wants_more() {
            let message = match self.next_field() {
                Field::S { employee } => {
                    let found = counted(employee - 1, "employee");
                    format!("N is {employees}, but the input ends after {found}")
                }
                field => format!("the input ends before {field}"),
            };
            let finding = || Finding::new("missing-number", message).hint(FORMAT);
            self.problems.add(last.map(Span::after), finding);
        } else if let Some(extra) = rest.next() {
            let (more, hint) = match rest.count() {
                0 => (String::new(), "if this is the expected answer, delete it"),
                count => (format!(" and {count} more"), "correct N, or delete what is left over"),
            };
            let first = quoted(extra.text);
            let message = format!("N is {employees}, but the input goes on with {first}{more}");
            self.problems.add(extra, || Finding::new("extra-data", message).hint(hint));
        }
    }
}
