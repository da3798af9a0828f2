//! The judge format, as people type and save it. docs/input.md has the grammar.
//!
//! A number is taken by its place in the judge's order, or by its name. No other meaning is ever
//! tried. Only the first numbered row, and a heading with a number in it, look at the rows below.
//!
//! 1. A line becomes `tokens`.
//! 2. It belongs to one of the `tables`, or else to the other `lines`. A few `words` mark a total
//!    or a duration.
//! 3. The `collector` gives each number its field, and holds all times to one `style`.
//! 4. If the count is right, the `doubts` go over the rows again, and refuse what is ambiguous.
//! 5. If it is wrong, `causes` says why. The messages that several steps share are in `refusals`.
//! 6. `strict` compares the lines with the canonical file.
//!
//! `plain` has the short cuts for rows that need none of this.

mod causes;
mod collector;
mod doubts;
mod lines;
mod plain;
mod refusals;
mod strict;
mod style;
mod tables;
mod tokens;
mod words;

use crate::draft::Draft;
use crate::notes::Notes;
use crate::report::Step;
use collector::{Collector, Stage};
use lines::Numbering;
pub(crate) use plain::read_plain;
use tables::Tables;
use tokens::limits::{MOST, refuse_over};
use tokens::{Lexer, Line};

pub(crate) enum Outcome {
    Draft(Draft),
    /// A line above any data opens with a brace, at this offset.
    Json {
        start: usize,
    },
}

pub(crate) fn read(text: &str, notes: &mut Notes) -> Step<Outcome> {
    let mut collector = Collector::new(text);
    let mut tables = Tables::default();
    if let Some(start) = read_lines(text, &mut tables, &mut collector)? {
        collector.skipped().warn(text, &mut notes.warnings);
        return Ok(Outcome::Json { start });
    }
    let slip = collector.take_slip();
    let is_whole = collector.has_right_count() && slip.is_none();
    // Lines that were not read would all pass for extra text.
    if let Some(found) = notes.on_style().filter(|_| !collector.is_beyond_limit()) {
        strict::inspect(text, &collector.draft().in_file_order(), is_whole, found);
    }
    if !is_whole {
        // Two lists of odd length part an S from its T, but that is not their fault.
        if collector.has_right_count() && collector.employees() % 2 == 1 {
            doubts::refuse_unnamed(&collector)?;
        }
        return causes::explain(&collector, slip, &mut notes.problems).map(Outcome::Draft);
    }
    doubts::refuse(&collector, tables.spaced())?;
    collector.skipped().warn(text, &mut notes.warnings);
    Ok(Outcome::Draft(collector.into_draft()))
}

/// Stops where JSON starts, and gives that offset.
fn read_lines(text: &str, tables: &mut Tables, collector: &mut Collector) -> Step<Option<usize>> {
    let mut lexer = Lexer::new(text);
    let mut numbering = Numbering::default();
    let mut line = Line::default();
    while !collector.is_beyond_limit()
        && let Some(start) = lexer.find_line()
    {
        let earlier_rows = collector.rows();
        let end = match tables.heading().is_some() {
            true => tables.take_record(start, collector)?,
            false => collector.take_plain_rows(start),
        };
        if end > start {
            lexer.pass_over((collector.rows() - earlier_rows).max(1), end)?;
        } else {
            lexer.read_line(&mut line)?;
            if let Some(first) = line.tokens.first()
                && first.text(text).starts_with('{')
                && collector.stage() == Stage::AboveInput
            {
                return Ok(Some(first.value.at.start()));
            }
            numbering.look_for_start(&line, &lexer, tables.heading(), collector)?;
            let is_taken =
                numbering.take_row(&line, collector)? || tables.take_heading(&line, collector)?;
            if !is_taken {
                lines::take_line(&line, collector)?;
            }
        }
        refuse_over(MOST, collector.count(), "values", start)?;
    }
    Ok(None)
}
