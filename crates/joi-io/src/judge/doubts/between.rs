//! A numbered row may lack a time, and have a note with a number in its place. Then it has other
//! words between its times than the first row has.

use super::row::Row;
use crate::judge::collector::Collector;
use crate::judge::refusals;
use crate::judge::style::Style;
use crate::judge::tokens::{Token, has_text, span_of};
use crate::report::{Step, quoted};

pub(super) fn refuse_other_words(collector: &Collector) -> Step<()> {
    if collector.style() != Some(Style::Numbered) {
        return Ok(());
    }
    let (text, first) = (collector.text(), Row::of(0, collector.draft()));
    let expected = first.words_between(text)?;
    let is_same = |(a, b): (&Token, &Token)| match a.name() {
        Some(name) => b.name() == Some(name),
        None => a.text(text).eq_ignore_ascii_case(b.text(text)),
    };
    for row in Row::all(collector.draft()) {
        let between = row.between().of(text);
        if (expected.is_empty() && !has_text(between)) || between == first.between().of(text) {
            continue;
        }
        let found = row.words_between(text)?;
        if found.len() != expected.len() || !found.iter().zip(&expected).all(is_same) {
            let (found, expected) = (shown(&found, text), shown(&expected, text));
            let message = format!(
                "this row has {found} between its times, but the first has {expected}; a note may \
                 stand in place of a time"
            );
            return Err(refusals::unlike_rows(message, row.at(), first.at()));
        }
    }
    Ok(())
}

fn shown(words: &[Token], text: &str) -> String {
    if words.is_empty() { "no words".to_owned() } else { quoted(span_of(words).of(text)) }
}
