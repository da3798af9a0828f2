//! The short cut for a run of plain rows. It takes only what the steps would take in the same way.

use crate::draft::{Draft, Value};
use crate::number::leading_number;
use crate::report::Span;
use crate::text::first_line;

/// Adds the rows from `offset` on, but no more than `most`, and gives the offset after the last.
pub(super) fn take_rows(text: &str, mut offset: usize, most: usize, draft: &mut Draft) -> usize {
    draft.leaves.reserve(most);
    draft.returns.reserve(most);
    for _ in 0..most {
        let Some((leaves, returns, end)) = row(text, offset) else { break };
        draft.leaves.push(leaves);
        draft.returns.push(returns);
        offset = end;
    }
    offset
}

/// Two numbers with one separator between them, perhaps a `#` comment, and a line end.
#[inline]
fn row(text: &str, start: usize) -> Option<(Value, Value, usize)> {
    let bytes = text.as_bytes();
    let leaves = number_at(bytes, start)?;
    // A zero after a comma may start a group of thousands.
    let [b' ' | b'\t' | b',', b'1'..=b'9', ..] = bytes[leaves.at.end()..] else { return None };
    let returns = number_at(bytes, leaves.at.end() + 1)?;
    let mut end = returns.at.end();
    if bytes[end..].starts_with(b" #") {
        end += first_line(&text[end..]).len();
    }
    match bytes[end..] {
        [b'\n', ..] => Some((leaves, returns, end + 1)),
        [b'\r', b'\n', ..] => Some((leaves, returns, end + 2)),
        _ => None,
    }
}

#[inline(always)]
fn number_at(bytes: &[u8], start: usize) -> Option<Value> {
    let (number, length) = leading_number(&bytes[start..])?;
    Some(Value { at: Span::new(start, start + length), number: Some(number) })
}
