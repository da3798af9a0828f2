//! In a table with only spaces, each word is a cell. So `Staff ID` moves the names one cell on. If
//! the table is padded, its columns show that.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::row::Row;
use crate::judge::collector::Collector;
use crate::judge::tables::{SpacedTable, spaced_cells};
use crate::judge::tokens::Name;
use crate::number::{self, Flaw, starts_as_number};
use crate::report::{Finding, Span, Step, code, quoted};

/// How many columns a text takes.
type Measure = fn(&str) -> usize;

/// pandas pads by the count of characters, and `column -t` by their width on a screen.
const MEASURES: [Measure; 2] = [|text| text.chars().count(), |text| text.width()];

pub(super) fn refuse_shifted(table: &SpacedTable, collector: &Collector) -> Step<()> {
    let (text, draft) = (collector.text(), collector.draft());
    let heading = table.heading.of(text);
    if !is_padded(heading) {
        return Ok(());
    }
    // An indented heading may stand above an index with no name.
    let may_shift_all = heading.starts_with(char::is_whitespace) || may_have_split_cell(heading);
    let is_time = |cell: &&str| Name::of(cell).is_some_and(Name::is_time);
    let names = spaced_cells(heading).filter(is_time);
    let names = Vec::from_iter(names.map(|name| Span::of_part(name, text)));
    let columns_by = |measure| [0, 1].map(|it| Column::of(names[it], table.heading, measure, text));
    let layouts = MEASURES.map(columns_by);
    for row in table.rows.clone().map(|index| Row::of(index, draft)) {
        let Some(line) = row.own_line(draft, text).filter(|it| is_padded(it.of(text))) else {
            continue;
        };
        let fits = |[left, right]: &[Column; 2]| {
            left.holds(row.times[0].at, line, text) && right.holds(row.times[1].at, line, text)
        };
        let may_be_shifted = || may_shift_all || may_have_split_cell(line.of(text));
        if layouts.iter().any(fits) || !may_be_shifted() {
            continue;
        }
        for (column, time) in layouts.iter().flat_map(|columns| columns.iter().zip(row.times)) {
            if let Some(other) = column.number_in(line, text).filter(|&it| it != time.at) {
                return Err(shifted(column.name, other, time.at, text));
            }
        }
    }
    Ok(())
}

/// How wide a tab is, nobody knows.
fn is_padded(line: &str) -> bool {
    line.trim().contains("  ") && !line.contains('\t')
}

/// Whether less than two spaces part two words, unless both are numbers or both are names.
fn may_have_split_cell(line: &str) -> bool {
    line.split("  ").any(|piece| {
        let words = || spaced_cells(piece);
        words().nth(1).is_some()
            && !words().all(|word| number::read(word) != Err(Flaw::NoNumber))
            && !words().all(|word| Name::of(word).is_some())
    })
}

/// The columns that a `cell` takes on its `line`.
fn range_of(cell: Span, line: Span, measure: Measure, text: &str) -> Range<usize> {
    let start = measure(&text[line.start()..cell.start()]);
    start..start + measure(cell.of(text))
}

/// What stands right below a name.
struct Column {
    name: Span,
    measure: Measure,
    range: Range<usize>,
}

impl Column {
    fn of(name: Span, heading: Span, measure: Measure, text: &str) -> Self {
        Self { name, measure, range: range_of(name, heading, measure, text) }
    }

    fn holds(&self, cell: Span, line: Span, text: &str) -> bool {
        let other = range_of(cell, line, self.measure, text);
        other.start < self.range.end && self.range.start < other.end
    }

    fn number_in(&self, line: Span, text: &str) -> Option<Span> {
        let (mut measured_to, mut width) = (line.start(), 0);
        for cell in spaced_cells(line.of(text)).map(|cell| Span::of_part(cell, text)) {
            width += (self.measure)(&text[measured_to..cell.end()]);
            measured_to = cell.end();
            if width > self.range.start {
                let is_number = starts_as_number(cell.of(text));
                return (is_number && self.holds(cell, line, text)).then_some(cell);
            }
        }
        None
    }
}

fn shifted(name: Span, below: Span, taken: Span, text: &str) -> Finding {
    let [name_text, below_text, taken] = [name, below, taken].map(|at| quoted(at.of(text)));
    let message = format!(
        "{below_text} stands below {name_text}, but if each word is a cell, that column has \
         {taken}; a cell may have spaces inside it"
    );
    let hint = "give each column a heading, and put a comma between the cells in every line";
    Finding::new(code::MISALIGNED_TABLE, message).hint(hint).at(below).clashing_with(name)
}
