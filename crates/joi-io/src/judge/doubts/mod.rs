//! The doubts about a file whose count is right. The reader does not understand words, so these
//! judge each `row` by its shape and its values.

mod alignment;
mod between;
mod columns;
mod durations;
mod lists;
mod remarks;
mod row;
mod sums;

pub(super) use lists::refuse_unnamed;

use super::collector::Collector;
use super::tables::SpacedTable;
use crate::chars::is_letter;
use crate::report::Step;

pub(super) fn refuse(collector: &Collector, tables: &[SpacedTable]) -> Step<()> {
    durations::refuse_stated(collector)?;
    lists::refuse_unnamed(collector)?;
    // A value that is no whole number is a surer cause, and is reported with the instance.
    let draft = collector.draft();
    let mut values = draft.sizes.iter().chain(&draft.leaves).chain(&draft.returns);
    if collector.employees() == 0 || values.any(|value| value.number.is_none()) {
        return Ok(());
    }
    between::refuse_other_words(collector)?;
    columns::refuse_other_cells(collector)?;
    tables.iter().try_for_each(|table| alignment::refuse_shifted(table, collector))?;
    remarks::refuse_counting_pairs(collector)?;
    sums::refuse_last_row(collector)?;
    durations::refuse_possible(collector)
}

/// An apostrophe parts no run, or `don't` would end in a T.
fn letter_runs(text: &str) -> impl Iterator<Item = &str> {
    const APOSTROPHES: [char; 2] = ['\'', '’'];
    let runs = text.split(|c| !is_letter(c) && !APOSTROPHES.contains(&c));
    runs.map(|run| run.trim_matches(APOSTROPHES)).filter(|word| !word.is_empty())
}
