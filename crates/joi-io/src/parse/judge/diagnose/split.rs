//! Has a thousands separator split the numbers? It has, if the file fits once they are joined.

use crate::parse::judge::group::{JsonStart, page_above_json};
use crate::parse::judge::locate::{Extent, locate};
use crate::parse::judge::page::{Holds, Page};
use crate::parse::judge::skipped::more_data;
use crate::parse::judge::thousands;
use crate::report::{Finding, Span};

/// A file may have one of these between its groups and another between its cells. Those that seldom
/// separate cells come first: the two spaces that do not break, and the thin one.
const SEPARATORS: [char; 6] = ['\u{a0}', '\u{202f}', '\u{2009}', '，', ',', ' '];

/// Only the first separator that the page has is tried, since that takes a second reading.
pub(super) fn thousands_separator(page: &Page) -> Option<Finding> {
    for separator in SEPARATORS {
        let places = places_between_groups(page, separator);
        if !places.is_empty() {
            return try_joining(page, separator, &places);
        }
    }
    None
}

fn try_joining(page: &Page, separator: char, places: &[usize]) -> Option<Finding> {
    let text = without(page.input, separator, places);
    // Only the first of the three pages is made, to bound the memory that junk takes.
    let joined = page_above_json(Span { start: 0, text: &text }, JsonStart::Brace).ok()?;
    let extent = extent_of_one_day(&joined)?;

    // Both pages have the same lines.
    let start = page.span(&page.lines[extent.lines.start]).start;
    let first = *places.iter().find(|&&at| at > start)?;
    let mut end = first;
    while places.binary_search(&end).is_ok() {
        end += separator.len_utf8() + 3;
    }
    let first_digits = count_digits(page.input.between(start, first).text.bytes().rev());
    Some(thousands::refusal(page.input.between(first - first_digits, end)))
}

/// The offsets at which `separator` follows one to three digits, and has just three after it.
fn places_between_groups(page: &Page, separator: char) -> Vec<usize> {
    let mut places = Vec::new();
    for line in page.lines.iter().filter(|line| line.holds != Holds::Words) {
        // Below the sizes, `100 200` is just how the contest writes a row.
        let is_plain_row = line.holds == Holds::Plain && line.values.len() == 2;
        if separator == ' ' && is_plain_row && line.values.start >= 3 {
            continue;
        }
        let Span { start, text } = page.span(line);
        for (at, found) in text.match_indices(separator) {
            let before = count_digits(text[..at].bytes().rev());
            let after = count_digits(text[at + found.len()..].bytes());
            if (1..=3).contains(&before) && after == 3 {
                places.push(start + at);
            }
        }
    }
    places
}

/// Those that `bytes` starts with. Counts no further than 4.
fn count_digits(bytes: impl Iterator<Item = u8>) -> usize {
    bytes.take(4).take_while(u8::is_ascii_digit).count()
}

fn without(input: Span, separator: char, places: &[usize]) -> String {
    let (mut text, mut from) = (String::new(), input.start);
    for &at in places {
        text += input.between(from, at).text;
        from = at + separator.len_utf8();
    }
    text + input.between(from, input.end()).text
}

/// Nothing unless the sizes are possible, no time is beyond M, and no rows are left over.
fn extent_of_one_day(page: &Page) -> Option<Extent> {
    let extent = locate(page)?;
    let day_length = page.values[extent.sizes.places[1]].number;
    let is_one_day = extent.sizes.are_possible(page)
        && extent.times(page).all(|at| page.values[at].number <= day_length)
        && more_data(page, extent.lines.end).is_none();
    is_one_day.then_some(extent)
}
