//! The judge format. With words among its numbers, a file can often be read in several ways. So
//! this is a search: readings are tried, and one is kept.
//!
//! # Words
//!
//! ```text
//! Problem K
//! N=2 M=20 K=1
//! S T
//! 1 9
//! T = 1
//! 3 15
//! Output: 12
//! ```
//!
//! | word | meaning | in this file |
//! | --- | --- | --- |
//! | line | a line that is not blank | there are seven |
//! | value | whatever stands in the place of a number, even a damaged one | there are nine |
//! | size | N, M or K, as opposed to the *times* S and T | 2, 20 and 1 |
//! | label | words that name the values after them on their line | `N=`, `Output:` |
//! | heading | a line of names for the values below it | `S T`, but also `Problem K` |
//! | aside | a label with one value, outside a list; never a time | `T = 1`, `Output: 12` |
//! | stray | a name that fits no set of N, M and K, or of S and T | `T =`, the title's `K` |
//! | page | all lines and values, with what their names say | the whole file |
//! | start | a line on which the input may begin, with the sizes that it then has | line 2 |
//! | extent | a start that fits, with its lines down to the last row | lines 2 to 6 |
//! | reading | a page, and its extent if it has one | |
//!
//! # The search
//!
//! `group` makes a page. It has `lex` cut each line into tokens, `classify` say what the line
//! holds, and `names` deal out the names.
//!
//! `locate` finds the extent of a page. It tries each start from the top down to the first line of
//! plain numbers, which cannot be a title. A start fits if 2N times go with its sizes, and the last
//! of them ends its line. Asides do not count, so four times follow in the example.
//!
//! `locate` vetoes a start that fits in these cases:
//!
//! - One of its values is damaged, or more times follow directly.
//! - Words stand among its rows, and the rows do not each have a line to themselves.
//! - One of its sizes belongs to an employee, as `id: 1` does if that label comes again.
//! - Its sizes pass over a name, and have times between them.
//! - One of its sizes has the name of another, and `labels` does not allow that.
//!
//! A title can make a second start fit by chance, so the rest are ranked. Named sizes come before
//! plain ones, since a name is rarely there by chance.
//!
//! One input can give up to three pages, because S or T on its own may start a list or be a stray.
//! `lists` tries them in this order:
//!
//! 1. S and T start lists. This comes first, since two lists often make valid pairs too, but of
//!    other employees. It is kept if the lists hold all the times. Lists with a mistake are kept
//!    too, so that they are refused and not taken for rows.
//! 2. S and T on their own are strays.
//! 3. They are strays, but `T 20` is a label and its value. This is the greatest guess, so it is
//!    tried only if the second page has no possible sizes.
//!
//! Where a line such as `/* c */ {` may be a title, `parse::choose_page` runs the whole search on
//! trial, to see whether the file can be read so.
//!
//! # The reading that is kept
//!
//! It can still be refused, and then no other is tried. `spaced` refuses a K that is a part of M,
//! `skipped` refuses more data, and `halves` refuses two lists without names. `assign` puts the
//! values in their usual order, and refuses lists of unequal length.
//!
//! `skipped` and `strict` say what was forgiven, and `summary` says how a file with words was read.
//! If no start fits, or only one with impossible sizes, `diagnose` looks for the cause.
//!
//! # The fast path
//!
//! `parse::clean` reads plain files without any of this. It repeats two rules, only to give up
//! where they may apply: that of `thousands` on commas, and that of `halves` on two long lines.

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
