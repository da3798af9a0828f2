//! What stands below a heading: one line, or several if a cell in quotes holds a line end.

use super::cells::{Separator, Splitter};
use super::heading::Heading;
use crate::draft::Value;
use crate::field::Field;
use crate::judge::collector::Collector;
use crate::judge::tokens::Name;
use crate::judge::words;
use crate::number::starts_as_number;
use crate::report::{Finding, Span, Step, code};

#[derive(Default)]
pub(super) struct Record {
    pub at: Span,
    pub width: usize,
    /// The cell under each name.
    cells: [Option<Span>; 5],
    /// Whether an unnamed cell with a number follows the times, or the last of all the names. It
    /// moves under them if a cell is lost.
    pub has_number_next: bool,
    /// The first cell in quotes that holds a line end.
    pub spanning_cell: Option<Span>,
    /// The first quote that opens a cell and does not close it.
    pub open_quote: Option<Span>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Employee,
    /// It has the look of an employee's row, but is skipped as words.
    Total,
    /// It belongs to the table, and may give the sizes.
    NoTimes,
    /// It does not belong to the table, so its lines are ordinary ones.
    Other,
}

impl Record {
    pub fn read(start: usize, heading: &Heading, text: &str, splitter: &mut Splitter) -> Self {
        let mut record = Self::default();
        let end = splitter.for_each_cell(text, start, heading.separator, |cell| {
            let column = Some(record.width);
            if let Some(name) = heading.columns.iter().position(|&it| it == column) {
                record.cells[name] = Some(cell);
            } else if heading.next_columns.contains(&column) {
                record.has_number_next |= starts_as_number(cell.of(text));
            }
            let is_quoted = text.as_bytes()[cell.start()..cell.end()].starts_with(b"\"");
            if is_quoted && heading.separator != Separator::Spaces {
                record.inspect_quotes(cell, text);
            }
            record.width += 1;
        });
        Self { at: Span::new(start, end), ..record }
    }

    fn inspect_quotes(&mut self, at: Span, text: &str) {
        let cell = at.of(text);
        let spans_lines = cell.contains(['\r', '\n']);
        // A stray quote on a later line may have ended the quotes, but not the cell.
        if cell.matches('"').count() % 2 == 1 || (spans_lines && !cell.ends_with('"')) {
            self.open_quote.get_or_insert(Span::new(at.start(), at.start() + 1));
        } else if spans_lines {
            self.spanning_cell.get_or_insert(at);
        }
    }

    pub fn role(&self, heading: &Heading, collector: &Collector) -> Role {
        let text = collector.text();
        if self.has_times(heading, collector) {
            return if words::is_total(self.at, text) { Role::Total } else { Role::Employee };
        }
        let belongs = if heading.has_times() {
            let is_blank = |name| self.cell(name).is_some_and(|at| is_empty(at, text));
            Name::TIMES.into_iter().all(is_blank)
        } else {
            self.has_sizes(text) && self.width <= heading.width
        };
        if belongs { Role::NoTimes } else { Role::Other }
    }

    pub fn has_sizes(&self, text: &str) -> bool {
        Name::SIZES.into_iter().all(|name| self.has_number(name, text))
    }

    fn has_times(&self, heading: &Heading, collector: &Collector) -> bool {
        let [has_s, has_t] = Name::TIMES.map(|name| self.has_number(name, collector.text()));
        if heading.separator == Separator::Spaces {
            // The heading may be a sentence, unless the first row is as wide.
            return has_s && has_t && (self.width == heading.width || collector.style().is_some());
        }
        let is_damaged_row = (has_s || has_t) && self.width > 1 && !collector.is_complete();
        (has_s && has_t) || is_damaged_row
    }

    /// Whether the later of its times may be the size in the next column, moved by a lost cell.
    pub fn may_have_size_for_time(&self, heading: &Heading, collector: &Collector) -> bool {
        for time in Name::TIMES {
            let Some((column, cell)) = heading.column(time).zip(self.cell(time)) else { continue };
            let is_next = |size: &Name| heading.column(*size) == Some(column + 1);
            if let Some(size) = Name::SIZES.into_iter().find(is_next) {
                let size = collector.draft().sizes[size as usize].number;
                if size.is_none() || size == Value::read(cell, collector.text()).number {
                    return true;
                }
            }
        }
        false
    }

    /// On an employee's row, whatever stands under N, M or K is meant as that size.
    pub fn take_sizes(&self, role: Role, collector: &mut Collector) -> Step<()> {
        let text = collector.text();
        for name in Name::SIZES {
            let Some(at) = self.cell(name) else { continue };
            if self.has_number(name, text) || (role == Role::Employee && !is_empty(at, text)) {
                collector.take_size(name, Value::read(at, text))?;
            }
        }
        Ok(())
    }

    pub fn take_times(&self, collector: &mut Collector) -> Step<()> {
        let (text, employee) = (collector.text(), collector.rows() + 1);
        let time = |name: Name, field: Field| match self.cell(name) {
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

    fn cell(&self, name: Name) -> Option<Span> {
        self.cells[name as usize]
    }

    fn has_number(&self, name: Name, text: &str) -> bool {
        self.cell(name).is_some_and(|at| starts_as_number(at.of(text)))
    }
}

fn is_empty(cell: Span, text: &str) -> bool {
    matches!(cell.of(text), "" | r#""""#)
}
