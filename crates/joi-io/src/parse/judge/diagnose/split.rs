//! Has a thousands separator split the numbers? It seems so, if the file makes a day once they are
//! joined, and no everyday slip explains it as well.

use crate::parse::judge::group::{JsonStart, page_above_json};
use crate::parse::judge::lists::make_an_input;
use crate::parse::judge::locate::{Extent, locate};
use crate::parse::judge::page::{Holds, Page};
use crate::parse::judge::thousands;
use crate::parse::value::Value;
use crate::report::{Finding, Span};

/// A file may have one of these between its groups and another between its cells. Those that seldom
/// separate cells come first: the two spaces that do not break, and the thin one.
const SEPARATORS: [char; 6] = ['\u{a0}', '\u{202f}', '\u{2009}', '，', ',', ' '];

/// A second reading of large junk would take too much memory. A contest input has under 0.1 MiB.
const MOST_BYTES: usize = 4 << 20;

/// Only the first separator that the page has is tried, since that takes a second reading.
pub(super) fn thousands_separator(page: &Page) -> Option<Finding> {
    if page.input.text.len() > MOST_BYTES {
        return None;
    }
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
    let joined = page_above_json(Span { start: 0, text: &text }, JsonStart::Brace).ok()?;
    let extent = extent_of_one_day(&joined)?;

    // Both pages have the same lines, as far as the extent goes.
    let start = page.span(&page.lines[extent.lines.start]).start;
    let first = *places.iter().find(|&&at| at > start)?;
    let index = page.line_at(first);
    if index >= extent.lines.end {
        return None;
    }
    let line = page.span(&page.lines[index]).trim();
    let separates_cells = line.text.chars().all(|c| c.is_ascii_digit() || c == separator);
    if separates_cells && may_be_a_slip(page, &joined, &extent, index) {
        return None;
    }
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

/// Nothing unless the page makes an input, and no time is beyond M.
fn extent_of_one_day(page: &Page) -> Option<Extent> {
    let extent = locate(page)?;
    // A count of tests above `2 100 1` must not pass for N.
    let [n, m, k] = extent.sizes.places.map(|at| page.line_of(at));
    let are_sizes_pieced = (n == m) != (m == k);
    let day_length = page.values[extent.sizes.places[1]];
    let is_one_day =
        !are_sizes_pieced && make_an_input(page, &extent) && ends_by(day_length, page, &extent);
    is_one_day.then_some(extent)
}

fn ends_by(day_length: Value, page: &Page, extent: &Extent) -> bool {
    extent.times(page).all(|at| page.values[at].number <= day_length.number)
}

/// Whether the first line that was joined, at `index`, is just as well a plain line with numbers to
/// spare.
fn may_be_a_slip(page: &Page, joined: &Page, extent: &Extent, index: usize) -> bool {
    let line = &page.lines[index];
    let [n, m, _] = extent.sizes.places.map(|at| joined.values[at]);
    let line_of_m = page.span(&page.lines[joined.line_at(m.start())]);
    let is_m_split = !line_of_m.text.contains(m.span(joined.input).text);
    // Whoever groups digits does so in M, the largest number. Only N typed twice looks like that,
    // as in `2 2 500 1`.
    if is_m_split {
        let [first, second, third, ..] = *page.values_of(line) else {
            return false;
        };
        return first.number == second.number && ends_by(third, joined, extent);
    }
    match page.values_of(line) {
        // A row of a CSV file whose N is too small, unless the sizes have another separator.
        [_, _] => {
            let sizes = &page.lines[extent.lines.start];
            sizes.is_table_row || sizes.values.len() == 1
        }
        // A row with a third column, or with a number twice.
        [s, t, _] => s.number <= t.number,
        // All the times on one line.
        _ => joined.lines[index].values.len() > 2 || n.number == Some(1),
    }
}
