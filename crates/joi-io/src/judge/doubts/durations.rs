//! The second number of a row may be how long the employee is out, and not the time of returning.

use super::letter_runs;
use super::row::Row;
use crate::draft::{Draft, Value};
use crate::judge::collector::Collector;
use crate::judge::style::Style;
use crate::judge::tokens::{Lexer, Name, Token, span_of};
use crate::judge::words::refuse_duration_in;
use crate::report::{Finding, Span, Step, code, quoted};

/// A word that these lack costs only a refusal, so keep them short.
const RETURN_STARTS: [&str; 8] =
    ["end", "return", "back", "finish", "stop", "arriv", "enter", "entr"];
const RETURN_KANJI: [char; 4] = ['帰', '戻', '返', '終'];

/// Refuses rows below words such as `Start,Duration`. A table says by itself which column is T.
pub(super) fn refuse_stated(collector: &Collector) -> Step<()> {
    if collector.style() == Some(Style::InTable) {
        return Ok(());
    }
    words_above_rows(collector).iter().try_for_each(|&at| refuse_duration_in(at, collector.text()))
}

/// Refuses rows that words describe, unless the words or the numbers rule out durations.
pub(super) fn refuse_possible(collector: &Collector) -> Step<()> {
    let (text, draft) = (collector.text(), collector.draft());
    if collector.are_times_named() {
        return Ok(());
    }
    let mut unknown = None;
    for &at in words_above_rows(collector) {
        let tokens = Lexer::read_again(text, at, None)?.tokens;
        let has_two_words = words_of(&tokens, text).nth(1).is_some();
        if !has_two_words || tokens.last().is_some_and(Token::is_label_end) {
            continue;
        }
        if say_returning(&tokens, text) {
            return Ok(());
        }
        unknown = Some(span_of(&tokens));
    }
    if collector.style() == Some(Style::Numbered) {
        // All rows have the same words there.
        let tokens = Row::of(0, draft).words_between(text)?;
        if say_returning(&tokens, text) {
            return Ok(());
        }
        if words_of(&tokens, text).next().is_some() {
            unknown = Some(span_of(&tokens));
        }
    }
    match unknown {
        Some(at) if fit_durations(draft) => Err(may_be_durations(at, draft, text)),
        _ => Ok(()),
    }
}

/// What was skipped between the sizes and the first S.
fn words_above_rows<'a>(collector: &'a Collector) -> &'a [Span] {
    let draft = collector.draft();
    let Some(first) = draft.leaves.first() else { return &[] };
    collector.skipped().words_in(Span::point(draft.end_of_sizes()).gap_to(first.at))
}

/// Whether no S + T is above M.
fn fit_durations(draft: &Draft) -> bool {
    let number = |value: &Value| u64::from(value.number.unwrap_or(0));
    let day_length = number(&draft.sizes[1]);
    draft.leaves.iter().zip(&draft.returns).all(|(s, t)| number(s) + number(t) <= day_length)
}

fn words_of<'a>(tokens: &[Token], text: &'a str) -> impl Iterator<Item = &'a str> {
    tokens.iter().flat_map(|token| letter_runs(token.text(text)))
}

fn say_returning(tokens: &[Token], text: &str) -> bool {
    let mut is_last_in_or_to = false;
    for word in words_of(tokens, text).map(str::to_ascii_lowercase) {
        let has_start = RETURN_STARTS.iter().any(|start| word.starts_with(start));
        if has_start || Name::of(&word) == Some(Name::T) || word.contains(RETURN_KANJI) {
            return true;
        }
        if word != "time" {
            is_last_in_or_to = word == "in" || word == "to";
        }
    }
    is_last_in_or_to
}

fn may_be_durations(words: Span, draft: &Draft, text: &str) -> Finding {
    let mut message = format!(
        "{} may call the second number a duration, and not the time of returning",
        quoted(words.of(text))
    );
    if draft.leaves.iter().zip(&draft.returns).all(|(s, t)| s.number < t.number) {
        message += "; the numbers fit both meanings";
    }
    let hint = "call the two columns `S` and `T`, in a heading right above the rows; if the rows \
                have durations, write S plus the duration as T";
    Finding::new(code::DURATIONS, message).hint(hint).at(words)
}
