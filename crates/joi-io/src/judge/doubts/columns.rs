//! A row may lack a time, and have a number in another column. Then its times stand in other cells
//! than those of the first row do.

use super::row::Row;
use crate::judge::collector::Collector;
use crate::judge::refusals;
use crate::judge::style::Style;
use crate::judge::tables::{Separator, Splitter};
use crate::judge::tokens::{Lexer, has_text};
use crate::report::{Span, Step};

pub(super) fn refuse_other_cells(collector: &Collector) -> Step<()> {
    if matches!(collector.style(), Some(Style::Listed | Style::InTable)) {
        return Ok(());
    }
    let (text, draft) = (collector.text(), collector.draft());
    let mut rows = Row::all(draft).filter_map(|row| Some((row, row.own_line(draft, text)?)));
    let Some((first, first_line)) = rows.find(|(_, line)| line.start() >= draft.end_of_sizes())
    else {
        return Ok(());
    };
    let is_between = |it: &Separator| first.between().of(text).contains(it.character());
    let separator = Separator::ALL.into_iter().find(is_between).unwrap_or(Separator::Spaces);
    let is_bare = collector.style() == Some(Style::Bare);
    if is_bare && separator.is_white_space() {
        return Ok(());
    }
    let mut sheet = Sheet { text, separator, splitter: Splitter::default() };
    let expected = sheet.cells(first, first_line)?;
    let first_leads = leads(first, first_line);
    let first_counts = first_leads.map(|lead| sheet.count(lead));
    for (row, line) in rows {
        // This spares most rows the splitting of the whole line.
        let leads = leads(row, line);
        let is_in_place = |place: usize| {
            leads[place].of(text) == first_leads[place].of(text)
                || sheet.count(leads[place]) == first_counts[place]
        };
        if (0..2).all(is_in_place) {
            continue;
        }
        let found = sheet.cells(row, line)?;
        // A row of another width may only be written in another way, as with a comma in a name.
        let is_as_wide = !is_bare && found.width == expected.width;
        let must_agree = is_as_wide || found.has_hole || expected.has_hole;
        if must_agree && found.of_times != expected.of_times {
            let ([a, b], [c, d]) = (found.of_times, expected.of_times);
            let message = format!(
                "this row has its times in columns {a} and {b}, but the first has them in {c} and \
                 {d}; a number from another column may stand in place of a time"
            );
            return Err(refusals::unlike_rows(message, row.at(), first.at()));
        }
    }
    Ok(())
}

/// What leads from the start of the `line` to one time, and from there to the other.
fn leads(row: Row, line: Span) -> [Span; 2] {
    [Span::new(line.start(), row.at().start()), row.between()]
}

/// Those of a row, without its comment.
struct Cells {
    /// Counted from 1.
    of_times: [usize; 2],
    width: usize,
    /// Whether one before a time is empty. Tabs may only align the cells, so they leave no hole.
    has_hole: bool,
}

struct Sheet<'a> {
    text: &'a str,
    separator: Separator,
    splitter: Splitter,
}

impl Sheet<'_> {
    fn cells(&mut self, row: Row, line: Span) -> Step<Cells> {
        let rest = Lexer::read_again(self.text, Span::new(row.at().end(), line.end()), None)?;
        let text = &self.text[..rest.comment.unwrap_or(line.end())];
        let may_have_hole = !self.separator.is_white_space();
        let mut cells = Cells { of_times: [1, 1], width: 0, has_hole: false };
        self.splitter.for_each_cell(text, line.start(), self.separator, |cell| {
            let is_before = row.times.map(|time| cell.end() <= time.at.start());
            cells.of_times[0] += usize::from(is_before[0]);
            cells.of_times[1] += usize::from(is_before[1]);
            cells.width += 1;
            cells.has_hole |= may_have_hole && is_before[1] && !has_text(cell.of(text));
        });
        Ok(cells)
    }

    fn count(&mut self, at: Span) -> usize {
        let mut count = 0;
        let text = &self.text[..at.end()];
        self.splitter.for_each_cell(text, at.start(), self.separator, |_| count += 1);
        count
    }
}
