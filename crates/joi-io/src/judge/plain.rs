//! The short cuts for plain rows. They take only what the steps would take in the same way.

use joi_core::{Absence, Instance, MAX_EMPLOYEES};

use crate::chars::first_line;
use crate::draft::{Draft, Value};
use crate::number::leading_number;
use crate::report::Span;

const SEPARATORS: &[u8] = b" \t,";

/// A valid file of only the sizes and plain rows needs no places. Gives up on anything else.
pub(crate) fn read_plain(text: &str) -> Option<Instance> {
    let n = number_at(text, 0)?;
    let m = number_after(text, n, SEPARATORS)?;
    // Beside a space, a comma may stand inside a number.
    let k = number_after(text, m, n.at.gap_to(m.at).of(text).as_bytes())?;
    let mut offset = next_line(text, k)?;
    // Two rows with comments may be two lists.
    let employees = n.number.filter(|&n| (3..=MAX_EMPLOYEES as u32).contains(&n))?;
    let mut absences = Vec::with_capacity(employees as usize);
    for _ in 0..employees {
        let Row { leaves, returns, end } = row(text, offset)?;
        absences.push(Absence { leaves: leaves.number?, returns: returns.number? });
        offset = end;
    }
    if offset < text.len() {
        return None;
    }
    Instance::new(m.number?, k.number? as usize, absences).ok()
}

/// Adds the rows from `offset` on, but no more than `most`, and gives the offset after the last.
pub(super) fn take_rows(text: &str, mut offset: usize, most: usize, draft: &mut Draft) -> usize {
    draft.leaves.reserve(most);
    draft.returns.reserve(most);
    for _ in 0..most {
        let Some(Row { leaves, returns, end }) = row(text, offset) else { break };
        draft.leaves.push(leaves);
        draft.returns.push(returns);
        offset = end;
    }
    offset
}

struct Row {
    leaves: Value,
    returns: Value,
    end: usize,
}

#[inline(always)]
fn row(text: &str, start: usize) -> Option<Row> {
    let leaves = number_at(text, start)?;
    let returns = number_after(text, leaves, SEPARATORS)?;
    Some(Row { leaves, returns, end: next_line(text, returns)? })
}

#[inline(always)]
fn number_at(text: &str, start: usize) -> Option<Value> {
    let (number, length) = leading_number(&text.as_bytes()[start..])?;
    Some(Value { at: Span::new(start, start + length), number: Some(number) })
}

/// After one of the `separators`. A zero there may start a group of thousands.
#[inline(always)]
fn number_after(text: &str, previous: Value, separators: &[u8]) -> Option<Value> {
    let end = previous.at.end();
    match &text.as_bytes()[end..] {
        [separator, b'1'..=b'9', ..] if separators.contains(separator) => number_at(text, end + 1),
        _ => None,
    }
}

/// The offset of the next line, if no more than a `#` comment follows the `last` number.
#[inline(always)]
fn next_line(text: &str, last: Value) -> Option<usize> {
    let mut end = last.at.end();
    if text.as_bytes()[end..].starts_with(b" #") {
        end += first_line(&text[end..]).len();
    }
    match text.as_bytes()[end..] {
        [b'\n', ..] => Some(end + 1),
        [b'\r', b'\n', ..] => Some(end + 2),
        _ => None,
    }
}
