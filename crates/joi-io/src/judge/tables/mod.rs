//! Follows the tables of a file: each `heading`, and the `cells` of each `record` below it.

mod cells;
mod heading;
mod record;

pub(super) use cells::{Separator, Splitter, spaced_cells};
pub(super) use heading::Heading;

use std::ops::Range;

use crate::chars::{is_digit, is_line_end};
use crate::judge::collector::Collector;
use crate::judge::refusals;
use crate::judge::tokens::Line;
use crate::report::{Finding, Span, Step, code, counted};
use record::{Record, Role};

/// A table with only spaces between its cells.
pub(super) struct SpacedTable {
    pub heading: Span,
    /// The employees below it, counted from 0.
    pub rows: Range<usize>,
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
    spaced: Vec<SpacedTable>,
}

impl Tables {
    pub fn heading(&self) -> Option<&Heading> {
        self.heading.as_ref()
    }

    pub fn spaced(&self) -> &[SpacedTable] {
        &self.spaced
    }

    /// Starts a table if `line` may be its heading, and says whether it is surely nothing else.
    ///
    /// Most headings are names or words too, and pass for that until a row fits them. One with a
    /// number cannot wait: only the row below tells `S,T,2024` from `S,T,3,11`.
    pub fn take_heading(&mut self, line: &Line, collector: &Collector) -> Step<bool> {
        let Some(heading) = Heading::of(line, collector, &mut self.splitter)? else {
            return Ok(false);
        };
        let is_sure = line.has_number() && self.has_row_below(line.at, &heading, collector);
        if is_sure || !line.starts_with_number() {
            self.heading = Some(heading);
        }
        Ok(is_sure)
    }

    /// Looks at the next line that has a digit.
    fn has_row_below(&mut self, line: Span, heading: &Heading, collector: &Collector) -> bool {
        let text = collector.text();
        let mut lines = text[line.end()..].split(is_line_end);
        let Some(row) = lines.find(|line| line.contains(is_digit)) else { return false };
        let row = Span::of_part(row, text);
        let record = Record::read(row.start(), heading, &text[..row.end()], &mut self.splitter);
        // Otherwise the numbers of the heading may be the sizes, as in `2,20,1,S,T`.
        let has_sizes = collector.has_sizes() || record.has_sizes(text);
        has_sizes
            && record.width == heading.width
            && record.role(heading, collector) == Role::Employee
    }

    /// Takes the record at `start` if it belongs to the table. Gives the offset after what it took.
    pub fn take_record(&mut self, start: usize, collector: &mut Collector) -> Step<usize> {
        self.heading.take_if(|heading| heading.is_over(collector));
        let Some(heading) = self.heading.filter(|_| start >= self.resume_at) else {
            return Ok(start);
        };
        let record = Record::read(start, &heading, collector.text(), &mut self.splitter);
        let role = record.role(&heading, collector);
        // In the words below a table, a quote swallows no row.
        if let Some(quote) = record.open_quote
            && (role != Role::Other || !collector.is_complete())
        {
            return Err(refusals::open_quote(quote));
        }
        match role {
            Role::Employee => {
                collector.use_heading(heading.at);
                record.take_sizes(role, collector)?;
                self.check_fit(&record, &heading, collector)?;
                record.take_times(collector)?;
                if heading.separator == Separator::Spaces {
                    self.add_spaced_row(heading.at, collector.rows());
                }
            }
            Role::NoTimes => {
                collector.use_heading(heading.at);
                record.take_sizes(role, collector)?;
            }
            Role::Total => collector.skip_words(record.at, &[]),
            Role::Other => {
                self.resume_at = record.at.end();
                return Ok(start);
            }
        }
        if let Some(cell) = record.spanning_cell {
            collector.note_spanning_cell(cell);
        }
        Ok(record.at.end())
    }

    /// Takes the count of `rows` with the new one.
    fn add_spaced_row(&mut self, heading: Span, rows: usize) {
        match self.spaced.last_mut() {
            Some(table) if table.heading == heading => table.rows.end = rows,
            _ => self.spaced.push(SpacedTable { heading, rows: rows - 1..rows }),
        }
    }

    /// Refuses a row whose cells may not stand under their headings.
    fn check_fit(&mut self, record: &Record, heading: &Heading, collector: &Collector) -> Step<()> {
        if heading.has_time_twice {
            return Err(refusals::time_twice(heading.at));
        }
        if record.width > heading.width {
            return Err(wrong_width(record, heading, collector.text()));
        }
        if record.width < heading.width {
            if heading.may_be_tab_aligned && !record.at.of(collector.text()).contains("\t\t") {
                let hint = "two tabs in a row make a column with no name; if there is one, name \
                            it; if not, put just one tab between the cells in every line";
                return Err(wrong_width(record, heading, collector.text()).hint(hint));
            }
            self.short_row.get_or_insert_with(|| wrong_width(record, heading, collector.text()));
            self.may_shift |= record.may_have_size_for_time(heading, collector);
        }
        self.may_shift |= record.has_number_next || heading.separator == Separator::Spaces;
        match self.short_row.take_if(|_| self.may_shift) {
            Some(finding) => Err(finding),
            None => Ok(()),
        }
    }
}

fn wrong_width(record: &Record, heading: &Heading, text: &str) -> Finding {
    if heading.at.of(text).matches('"').count() % 2 == 1 {
        let message = "this heading has half of a cell in quotes, so its columns cannot be counted";
        let hint = "put the whole heading on one line, and close each quote";
        return Finding::new(code::UNCLOSED_QUOTE, message).hint(hint).at(heading.at);
    }
    let (code, hint) = if record.width > heading.width {
        let hint = "give each column a heading, and put a cell that holds a comma in quotes";
        (code::EXTRA_DATA, hint)
    } else if heading.separator == Separator::Spaces {
        (code::MISSING_NUMBER, "give the row a cell in each column; `-` will do for an empty one")
    } else {
        (code::MISSING_NUMBER, "give the row a cell in each column, even if that is empty")
    };
    let (cells, wanted) = (counted(record.width, "cell"), heading.width);
    let message = format!("this row has {cells}, but the heading has {wanted}");
    Finding::new(code, message).hint(hint).at(record.at).clashing_with(heading.at)
}
