//! The few words that show a number to be no time: those for a total, and those for a duration.

use crate::chars::is_letter;
use crate::report::{Finding, Span, Step, code, quoted};

const TOTALS: [&str; 6] = ["total", "sum", "average", "mean", "合計", "平均"];
const DURATIONS: [&str; 2] = ["duration", "length"];

/// Whether the first word of a `row` calls it a total. Empty cells and marks may stand before it.
pub(super) fn is_total(row: Span, text: &str) -> bool {
    let row = row.of(text).trim_start_matches(|c: char| !c.is_alphanumeric());
    row.starts_with(is_letter) && TOTALS.into_iter().any(|word| starts_with_word(row, word))
}

fn starts_with_word(text: &str, word: &str) -> bool {
    let Some((start, rest)) = text.split_at_checked(word.len()) else { return false };
    // Japanese has no space after a word.
    start.eq_ignore_ascii_case(word) && !(word.is_ascii() && rest.starts_with(is_letter))
}

pub(super) fn refuse_duration_in(words: Span, text: &str) -> Step<()> {
    let lowercase = words.of(text).to_ascii_lowercase();
    if !DURATIONS.into_iter().any(|word| lowercase.contains(word)) {
        return Ok(());
    }
    let shown = quoted(words.of(text).trim());
    let message = format!("{shown} speaks of a duration, but a row takes the time of returning");
    let hint = "T is S plus the duration: if the rows have durations, put T in their place; \
                then delete these words";
    Err(Finding::new(code::DURATIONS, message).hint(hint).at(words))
}
