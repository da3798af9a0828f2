//! The records below a heading, which are read by column.

use super::cells::{Separator, Splitter};
use super::collector::Collector;
use super::heading::Heading;
use super::names::Name;
use super::refusals;
use super::token::Line;
use super::words;
use crate::draft::Value;
use crate::field::Field;
use crate::number::starts_as_number;
use crate::report::{Finding, Span, Step, code, counted};

/// One line, or several if a cell in quotes holds a line end.
#[derive(Default)]
struct Record {
    at: Span,
    /// The cell under each name.
    cells: [Option<Span>; 5],
    /// The cell after the last of those.
    next_cell: Option<Span>,
    width: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Employee,
    /// It has the look of an employee's row, but is skipped as words.
    Total,
    /// It belongs to the table, and may give the sizes.
    NoTimes,
    /// It does not belong to the table, so its lines are ordinary ones.
    Other,
}

impl Record {
    fn read(start: usize, heading: &Heading, text: &str, splitter: &mut Splitter) -> Self {
        let next_column = heading.columns.iter().flatten().max().map(|last| last + 1);
        let mut record = Self::default();
        let end = splitter.for_each_cell(text, start, heading.separator, |cell| {
            let column = Some(record.width);
            if let Some(name) = heading.columns.iter().position(|&it| it == column) {
                record.cells[name] = Some(cell);
            } else if column == next_column {
                record.next_cell = Some(cell);
            }
            record.width += 1;
        });
        Self { at: Span::new(start, end), ..record }
    }

    fn role(&self, heading: &Heading, collector: &Collector) -> Role {
        let text = collector.text();
        let [n, m, k, leaves, returns] = self.cells;
        let times = [leaves, returns].into_iter().filter(|&cell| is_number(cell, text)).count();
        let is_employee = match (times, heading.separator) {
            // The heading may be a sentence, unless the first row is as wide.
            (2, Separator::Spaces) => self.width == heading.width || collector.style().is_some(),
            (2, _) => true,
            (0, _) | (_, Separator::Spaces) => false,
            // This is a damaged row, unless none is missing.
            _ => self.width > 1 && !collector.is_complete(),
        };
        let has_no_times = if heading.has_times() {
            [leaves, returns].into_iter().all(|cell| cell.is_some_and(|at| is_empty(at, text)))
        } else {
            [n, m, k].into_iter().all(|cell| is_number(cell, text)) && self.width <= heading.width
        };
        match (is_employee, has_no_times) {
            (true, _) if words::is_total(self.at.of(text)) => Role::Total,
            (true, _) => Role::Employee,
            (false, true) => Role::NoTimes,
            (false, false) => Role::Other,
        }
    }

    /// On an employee's row, whatever stands under N, M or K is meant as that size.
    fn take_sizes(&self, role: Role, collector: &mut Collector) -> Step<()> {
        let text = collector.text();
        for name in Name::SIZES {
            let Some(at) = self.cells[name as usize] else { continue };
            if is_number(Some(at), text) || (role == Role::Employee && !is_empty(at, text)) {
                collector.take_size(name, Value::read(at, text))?;
            }
        }
        Ok(())
    }

    fn take_times(&self, collector: &mut Collector) -> Step<()> {
        let (text, employee) = (collector.text(), collector.rows() + 1);
        let time = |name: Name, field: Field| match self.cells[name as usize] {
            Some(at) if !is_empty(at, text) => Ok(Value::read(at, text)),
            cell => {
                let finding = Finding::new(code::MISSING_NUMBER, format!("{field} is missing"));
                Err(finding.at(cell.unwrap_or(self.at)))
            }
        };
        let leaves = time(Name::S, Field::s(employee))?;
        let returns = time(Name::T, Field::t(employee))?;
        collector.take_table_row(leaves, returns);
        Ok(())
    }
}

fn is_number(cell: Option<Span>, text: &str) -> bool {
    cell.is_some_and(|at| starts_as_number(at.of(text)))
}

fn is_empty(cell: Span, text: &str) -> bool {
    matches!(cell.of(text), "" | r#""""#)
}

#[derive(Default)]
pub(super) struct Tables {
    heading: Option<Heading>,
    splitter: Splitter,
    /// The end of the last record that did not belong to the table. A line inside its quotes
    /// starts no record.
    resume_at: usize,
    /// A row with too few cells. It may have lost one before its S or T.
    short_row: Option<Finding>,
    /// Whether such a loss could put a number in their place.
    may_shift: bool,
}

impl Tables {
    pub fn has_heading(&self) -> bool {
        self.heading.is_some()
    }

    pub fn look_for_heading(&mut self, line: &Line, collector: &Collector) {
        if let Some(heading) = Heading::of(line, collector, &mut self.splitter) {
            self.heading = Some(heading);
        }
    }

    /// Takes the record at `start` if it belongs to the table. Gives the offset after what it took.
    pub fn take_record(&mut self, start: usize, collector: &mut Collector) -> Step<usize> {
        self.heading.take_if(|heading| heading.is_over(collector));
        let Some(heading) = self.heading.filter(|_| start >= self.resume_at) else {
            return Ok(start);
        };
        let record = Record::read(start, &heading, collector.text(), &mut self.splitter);
        match record.role(&heading, collector) {
            Role::Employee => {
                collector.use_heading(heading.at);
                record.take_sizes(Role::Employee, collector)?;
                self.check_fit(&record, &heading, collector)?;
                record.take_times(collector)?;
            }
            Role::NoTimes => {
                collector.use_heading(heading.at);
                record.take_sizes(Role::NoTimes, collector)?;
            }
            Role::Total => collector.skip_words(record.at, &[]),
            Role::Other => {
                self.resume_at = record.at.end();
                return Ok(start);
            }
        }
        Ok(record.at.end())
    }

    /// Refuses a row whose cells may not stand under their headings.
    fn check_fit(&mut self, record: &Record, heading: &Heading, collector: &Collector) -> Step<()> {
        let text = collector.text();
        let wrong_width = |code, hint| {
            let (cells, wanted) = (counted(record.width, "cell"), heading.width);
            let message = format!("this row has {cells}, but the heading has {wanted}");
            Finding::new(code, message).hint(hint).at(record.at).clashing_with(heading.at)
        };
        if heading.has_time_twice {
            return Err(refusals::time_twice(heading.at));
        }
        if record.width > heading.width {
            let hint = "give each column a heading, and put a cell that holds a comma in quotes";
            return Err(wrong_width(code::EXTRA_DATA, hint));
        }
        if record.width < heading.width && self.short_row.is_none() {
            let hint = "give the row a cell in each column; `-` will do for an empty one";
            self.short_row = Some(wrong_width(code::MISSING_NUMBER, hint));
        }
        self.may_shift |=
            is_number(record.next_cell, text) || heading.separator == Separator::Spaces;
        match self.short_row.take_if(|_| self.may_shift) {
            Some(finding) => Err(finding),
            None => Ok(()),
        }
    }
}
