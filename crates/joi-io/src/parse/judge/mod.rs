//! The judge format, in stages. Each answers one question, and hands its type to the next.
//!
//! | stage | question | hands on |
//! | --- | --- | --- |
//! | `lex` | What is this run of characters? | the `Token`s of a line |
//! | `group`, with `classify` | What does this line hold? | a `Page` of lines and values |
//! | `locate` | Which lines are the input? | an `Extent` |
//! | `lists` | Are S and T lists, or words? | the `Page` that reads them so, and its `Extent` |
//! | `assign` | Which value is which field? | the values, in their usual order |
//! | `diagnose` | No lines fit: what went wrong? | problems |
//!
//! `skipped` and `strict` then say what was forgiven, and `summary` how a file with words was read.
//! `names` and `thousands` each hold one rule that several stages need.

mod assign;
mod characters;
mod classify;
mod diagnose;
mod group;
mod halves;
mod lex;
mod lists;
mod locate;
mod names;
mod page;
mod skipped;
mod spaced;
mod strict;
mod summary;
mod thousands;

use std::ops::Range;

use super::value::Value;
use crate::report::{Notes, Step};
pub(super) use group::{JsonStart, page_above_json, page_without_lists};
use lists::Reading;
pub(super) use page::Page;
pub(super) use skipped::{more_data, skip_rest, skip_titles};

/// The values of N, M, K and the rows. They are incomplete only if a problem was reported.
pub(super) fn parse(page: Page, notes: &mut Notes) -> Step<Vec<Value>> {
    let reading = lists::settle(page)?;
    if !reading.has_sizes()
        && let Some(finding) = diagnose::why_no_sizes(&reading.page)
    {
        return Err(finding);
    }
    let Reading { ref page, extent } = reading;
    let Some(extent) = extent else {
        return explain_misfit(page, notes);
    };
    thousands::refuse_outside_table(page, extent.lines.clone())?;
    spaced::refuse_group_as_k(page, &extent)?;
    skipped::refuse_further_record(page, &extent)?;
    skip_titles(page, extent.lines.start, notes);
    skipped::skip_words(page, extent.lines.clone(), notes);
    skip_rest(page, extent.lines.end, notes);
    halves::inspect(page, &extent, notes)?;
    strict::inspect(page, extent.lines.clone(), notes);
    strict::inspect_layout(page, extent.lines.clone(), notes);
    let values = assign::assign(page, &extent)?;
    show_reading(page, extent.lines, &values, notes);
    Ok(values)
}

fn explain_misfit(page: &Page, notes: &mut Notes) -> Step<Vec<Value>> {
    let remains = diagnose::diagnose(page, &mut notes.problems)?;
    skip_titles(page, remains.lines.start, notes);
    skipped::skip_words(page, remains.lines.clone(), notes);
    strict::inspect(page, remains.lines.clone(), notes);
    show_reading(page, remains.lines, &remains.values, notes);
    Ok(remains.values)
}

fn show_reading(page: &Page, lines: Range<usize>, values: &[Value], notes: &mut Notes) {
    if let Some(summary) = summary::summary(page, values) {
        notes.show_reading(summary, page.span(&page.lines[lines.end - 1]));
    }
}
