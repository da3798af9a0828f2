//! A heading with an S, a T and any further column starts a table, whose rows are read by column.
//! So does one with N, M, K and a further column, for the row of the sizes.

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use super::names::Name;
use super::numbers::{Numbers, Style};
use super::refusals;
use super::tokens::{Kind, Line, Token};
use crate::chars::first_line;
use crate::draft::Value;
use crate::field::Field;
use crate::number::starts_as_number;
use crate::report::{Finding, Span, Step, code, counted};

/// With none of these between them, each word is a cell.
const SEPARATORS: [u8; 4] = *b"\t,;|";

#[derive(Clone, Copy, Default)]
struct Heading {
    at: Span,
    /// Its place in `SEPARATORS`.
    separator: Option<usize>,
    /// The column of each name.
    columns: [Option<usize>; 5],
    width: usize,
    has_time_twice: bool,
}

impl Heading {
    fn starts_table(&self, numbers: &Numbers) -> bool {
        let has_sizes = !self.columns[..3].contains(&None);
        let lacks_sizes = numbers.missing_size().is_some();
        match (self.has_times(), self.separator) {
            (true, Some(_)) => self.width > 2,
            // A title may have the words S and T too, and the line below it is no row.
            (true, None) => self.width > 2 && (has_sizes || !lacks_sizes),
            (false, Some(_)) => self.width > 3 && has_sizes,
            (false, None) => false,
        }
    }

    fn has_times(&self) -> bool {
        matches!(self.columns, [.., Some(_), Some(_)])
    }

    fn is_over(&self, numbers: &Numbers) -> bool {
        let has_other_rows = numbers.style.is_some_and(|style| style != Style::InTable);
        match self.has_times() {
            true => self.separator.is_none() && has_other_rows,
            false => numbers.missing_size().is_none(),
        }
    }
}

#[derive(Default)]
struct Record {
    at: Span,
    /// The cell under each name.
    cells: [Option<Span>; 5],
    /// The cell after the last of those.
    next_cell: Option<Span>,
    width: usize,
}

#[derive(Default)]
pub(super) struct Tables {
    heading: Option<Heading>,
    /// One for each separator, made when it is first needed.
    readers: [Option<Reader>; 4],
    /// The end of the last record that was no row. Its lines are ordinary ones.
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

    pub fn look_for_heading(&mut self, line: &Line, numbers: &Numbers) {
        let text = numbers.text;
        let has = |name| line.tokens.iter().any(|token| token.kind == Kind::Name(name));
        // A column may be called `#`, but `# S T` with only spaces is a comment.
        let may_be_heading =
            line.has_comment || (has(Name::S) && has(Name::T)) || (has(Name::N) && has(Name::K));
        if line.tokens.first().is_some_and(Token::is_number) || !may_be_heading {
            return;
        }
        let is_used = |&place: &usize| line.at.of(text).contains(char::from(SEPARATORS[place]));
        let spaces = if line.has_comment { None } else { Some(None) };
        for separator in (0..SEPARATORS.len()).filter(is_used).map(Some).chain(spaces) {
            let mut heading = Heading { at: line.at, separator, ..Heading::default() };
            self.for_each_cell(&text[..line.at.end()], line.at.start(), separator, |cell| {
                if let Some(name) = Name::of(cell.of(text)) {
                    let earlier = heading.columns[name as usize].replace(heading.width);
                    heading.has_time_twice |= name.is_time() && earlier.is_some();
                }
                heading.width += 1;
            });
            if heading.starts_table(numbers) {
                self.heading = Some(heading);
                return;
            }
        }
    }

    /// Takes the record at `start` if it belongs to the table. Gives the offset after what it took.
    pub fn take_row(&mut self, start: usize, numbers: &mut Numbers) -> Step<usize> {
        self.heading.take_if(|heading| heading.is_over(numbers));
        let Some(heading) = self.heading.filter(|_| start >= self.resume_at) else {
            return Ok(start);
        };
        let text = numbers.text;
        let record = self.record(text, start, &heading);
        let is_number = |cell: Option<Span>| cell.is_some_and(|at| starts_as_number(at.of(text)));
        let is_empty = |at: Span| matches!(at.of(text), "" | r#""""#);
        let [n, m, k, leaves, returns] = record.cells;
        let has_no_times = match heading.has_times() {
            true => leaves.is_some_and(is_empty) && returns.is_some_and(is_empty),
            false => [n, m, k].into_iter().all(is_number) && record.width <= heading.width,
        };
        let is_row = match (is_number(leaves), is_number(returns), heading.separator) {
            (false, false, _) => false,
            (true, true, Some(_)) => true,
            // Words may be a sentence, unless the first row is as wide.
            (true, true, None) => record.width == heading.width || numbers.style.is_some(),
            (_, _, separator) => separator.is_some() && record.width > 1 && !numbers.is_complete(),
        };
        if !is_row && !has_no_times {
            self.resume_at = record.at.end();
            return Ok(start);
        }

        numbers.use_heading(heading.at);
        for (name, cell) in Name::SIZES.into_iter().zip(record.cells) {
            if let Some(at) = cell.filter(|&at| is_number(cell) || (is_row && !is_empty(at))) {
                numbers.name_size(name, Value::read(at, text))?;
            }
        }
        if !is_row {
            return Ok(record.at.end());
        }
        let employee = numbers.draft.leaves.len() + 1;
        let time = |cell: Option<Span>, field: Field| match cell {
            Some(at) if !is_empty(at) => Ok(Value::read(at, text)),
            _ => {
                let finding = Finding::new(code::MISSING_NUMBER, format!("{field} is missing"));
                Err(finding.at(cell.unwrap_or(record.at)))
            }
        };
        self.may_shift |= is_number(record.next_cell) || heading.separator.is_none();
        self.check_width(&heading, &record)?;
        let leaves = time(leaves, Field::s(employee))?;
        numbers.take_row(leaves, time(returns, Field::t(employee))?);
        Ok(record.at.end())
    }

    fn record(&mut self, text: &str, start: usize, heading: &Heading) -> Record {
        let next_column = heading.columns.iter().flatten().max().map(|last| last + 1);
        let mut record = Record::default();
        let end = self.for_each_cell(text, start, heading.separator, |cell| {
            let column = Some(record.width);
            if let Some(name) = heading.columns.iter().position(|&it| it == column) {
                record.cells[name] = Some(cell);
            } else if column == next_column {
                record.next_cell = Some(cell);
            }
            record.width += 1;
        });
        Record { at: Span::new(start, end), ..record }
    }

    fn check_width(&mut self, heading: &Heading, record: &Record) -> Step<()> {
        let Record { at, width, .. } = *record;
        let finding = |code, hint| {
            let (cells, wanted) = (counted(width, "cell"), heading.width);
            let message = format!("this row has {cells}, but the heading has {wanted}");
            Finding::new(code, message).hint(hint).at(at).clashing_with(heading.at)
        };
        if heading.has_time_twice {
            return Err(refusals::time_twice(heading.at));
        }
        if width > heading.width {
            let hint = "give each column a heading, and put a cell that holds a comma in quotes";
            return Err(finding(code::EXTRA_DATA, hint));
        }
        if width < heading.width && self.short_row.is_none() {
            let hint = "give the row a cell in each column; `-` will do for an empty one";
            self.short_row = Some(finding(code::MISSING_NUMBER, hint));
        }
        self.short_row.take_if(|_| self.may_shift).map_or(Ok(()), Err)
    }

    /// Calls `each` with the trimmed cells of the record at `start`, and gives the end of that.
    fn for_each_cell(
        &mut self,
        text: &str,
        start: usize,
        separator: Option<usize>,
        mut each: impl FnMut(Span),
    ) -> usize {
        let Some(place) = separator else {
            let line = first_line(&text[start..]);
            let cells = line.split(|c: char| c.is_whitespace() || matches!(c, '，' | '；' | '、'));
            cells.filter(|cell| !cell.is_empty()).for_each(|cell| each(Span::of_part(cell, text)));
            return start + line.len();
        };
        let separator = SEPARATORS[place];
        let new_reader = || ReaderBuilder::new().delimiter(separator).build();
        let reader = self.readers[place].get_or_insert_with(new_reader);
        reader.reset();
        // A cell is read where it stands, so its unquoted copy is not used.
        let mut copy = [0; 64];
        let (mut cell_start, mut end) = (start, start);
        loop {
            let (result, length, _) = reader.read_field(&text.as_bytes()[end..], &mut copy);
            end += length;
            let is_last = match result {
                ReadFieldResult::InputEmpty | ReadFieldResult::OutputFull => continue,
                ReadFieldResult::Field { record_end } => record_end,
                ReadFieldResult::End => return end,
            };
            let cell = &text[cell_start..if is_last { end } else { end - 1 }];
            each(Span::of_part(cell.trim(), text));
            if is_last {
                return end;
            }
            cell_start = end;
        }
    }
}
