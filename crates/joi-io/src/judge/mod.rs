//! The judge format, as people type and save it. docs/input.md has the grammar.
//!
//! A number is used only where the file says what it is: bare and in the judge's order, or under
//! its name. There is one pass, and it never tries a second reading.
//!
//! 1. `tokens` splits a line, and `parts` finds its labels. A `table` is read by column instead.
//! 2. `meaning` says which parts are data, and which are words.
//! 3. `numbers` gives each number its field.
//! 4. `lists` refuses times that can mean two things, and `causes` says why a count is wrong.
//! 5. `strict` compares the lines with the canonical file.

mod causes;
mod gap;
mod lists;
mod meaning;
mod names;
mod numbers;
mod parts;
mod plain;
mod refusals;
mod skipped;
mod strict;
mod table;
mod tokens;

use crate::draft::Draft;
use crate::notes::Notes;
use crate::report::{Finding, Span, Step, code};
use numbers::Numbers;
pub(crate) use plain::read_plain;
use table::Tables;
use tokens::{Lexer, Line};

/// The limit on values, and on lines that are not blank.
const MOST: usize = 3_000_000;

/// The limit on words and numbers together, so that prose is given up on quickly too.
const MOST_TOKENS: usize = 15_000_000;

pub(crate) enum Outcome {
    Draft(Draft),
    /// A line above any data opens with a brace, at this offset.
    Json {
        start: usize,
    },
}

pub(crate) fn read(text: &str, notes: &mut Notes) -> Step<Outcome> {
    let mut numbers = Numbers::new(text);
    if let Some(start) = read_lines(text, &mut numbers)? {
        numbers.skipped.warn(text, &mut notes.warnings);
        return Ok(Outcome::Json { start });
    }
    let is_whole = numbers.has_right_count() && numbers.slip.is_none();
    // Lines that were not read would all pass for extra text.
    if let Some(found) = notes.on_style().filter(|_| !numbers.is_beyond_limit()) {
        strict::inspect(text, &numbers.draft.in_file_order(), is_whole, found);
    }
    // Two lists of odd length part an S from its T, but that is not their fault.
    if is_whole || (numbers.has_right_count() && numbers.employees() % 2 == 1) {
        lists::refuse_unnamed(&numbers)?;
    }
    if !is_whole {
        return causes::explain(numbers, &mut notes.problems).map(Outcome::Draft);
    }
    numbers.skipped.warn(text, &mut notes.warnings);
    Ok(Outcome::Draft(numbers.draft))
}

/// Stops where JSON starts, and gives that offset.
fn read_lines(text: &str, numbers: &mut Numbers) -> Step<Option<usize>> {
    let mut lexer = Lexer::new(text);
    let mut tables = Tables::default();
    let mut line = Line::default();
    let (mut lines, mut tokens) = (0, 0);
    while !numbers.is_beyond_limit() && lexer.find_line() {
        let (start, rows) = (lexer.offset, numbers.draft.leaves.len());
        lexer.offset = match tables.has_heading() {
            true => tables.take_row(start, numbers)?,
            false => numbers.take_plain_rows(start),
        };
        if lexer.offset > start {
            lines += (numbers.draft.leaves.len() - rows).max(1);
        } else {
            lexer.read_line(&mut line)?;
            let first = line.tokens.first().map(|token| token.value.at);
            if numbers.count() == 0 && first.is_some_and(|at| at.of(text).starts_with('{')) {
                return Ok(first.map(Span::start));
            }
            lines += usize::from(first.is_some() || line.has_comment);
            tokens += line.tokens.len();
            tables.look_for_heading(&line, numbers);
            meaning::take_line(&mut line, numbers)?;
        }
        let at = Span::point(start);
        refuse_over(MOST, lines, "lines", at)?;
        refuse_over(MOST, numbers.count(), "values", at)?;
        refuse_over(MOST_TOKENS, tokens, "words and numbers", at)?;
    }
    Ok(None)
}

#[inline]
fn refuse_over(limit: usize, count: usize, what: &str, at: Span) -> Step<()> {
    if count <= limit {
        return Ok(());
    }
    Err(Finding::new(code::INPUT_TOO_LARGE, format!("the input has over {limit} {what}")).at(at))
}
