//! Walks JSON without building a tree, and keeps each value's place in the input.

use std::borrow::Cow;
use std::fmt;

use serde::de::{Deserializer as _, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use crate::finding::{Finding, Findings};
use crate::number::{digit, is_digit};
use crate::text::Span;

/// An instance needs three levels. The rest is room for keys that are ignored.
const MAX_DEPTH: usize = 64;

/// Respells what JSON forbids and the judge format forgives: unusual white space, full-width
/// digits and leading zeros. Spaces fill up, so that every offset stays as it was.
pub(super) fn respell<'a>(data: Span<'a>, problems: &mut Findings) -> Option<Cow<'a, str>> {
    let mut respelled = String::new();
    let mut depth = 0_usize;
    let mut rest = data.text;
    while let Some(c) = rest.chars().next() {
        let offset = data.text.len() - rest.len();
        let length = match c {
            '"' => string_length(rest),
            '-' | '.' => rest.find(|c| !is_digit(c) && !"-+.eE".contains(c)).unwrap_or(rest.len()),
            'e' | 'E' => {
                rest.len() - rest[1..].trim_start_matches(|c| is_digit(c) || c == '+').len()
            }
            _ if is_digit(c) => rest.len() - rest.trim_start_matches(is_digit).len(),
            _ => c.len_utf8(),
        };
        let token;
        (token, rest) = rest.split_at(length);
        match c {
            '[' | '{' if depth == MAX_DEPTH => {
                let message = format!("the JSON is nested more than {MAX_DEPTH} levels deep");
                let at = Span { start: data.start + offset, text: token };
                problems.add(at, || Finding::new("json-too-deep", message));
                return None;
            }
            '[' | '{' => depth += 1,
            ']' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        let odd_space = c.is_whitespace() && !c.is_ascii_whitespace();
        if odd_space || (is_digit(c) && (!token.is_ascii() || (c == '0' && length > 1))) {
            respelled.push_str(&data.text[respelled.len()..offset]);
            let digits = token.chars().filter_map(digit).skip_while(|&digit| digit == 0);
            respelled.extend(digits.filter_map(|digit| char::from_digit(digit, 10)));
            if !odd_space && respelled.len() == offset {
                respelled.push('0');
            }
            respelled.extend(std::iter::repeat_n(' ', offset + length - respelled.len()));
        }
    }
    if respelled.is_empty() {
        return Some(Cow::Borrowed(data.text));
    }
    respelled.push_str(&data.text[respelled.len()..]);
    Some(Cow::Owned(respelled))
}

/// The length of the string literal that `text` starts with, quotes included.
fn string_length(text: &str) -> usize {
    let mut escaped = true;
    let closes = |byte: u8| {
        let closes = byte == b'"' && !escaped;
        escaped = byte == b'\\' && !escaped;
        closes
    };
    text.bytes().position(closes).map_or(text.len(), |quote| quote + 1)
}

/// A syntax error.
pub(super) struct Malformed {
    pub offset: usize,
    pub cause: String,
}

/// Calls `visit` with each member of an object, or each element of an array with an empty key.
pub(super) fn walk<'a>(
    container: Span<'a>,
    mut visit: impl FnMut(&str, Span<'a>),
) -> Result<(), Malformed> {
    let text = container.text;
    let walker = Walker(|key: &str, value: &'a RawValue| {
        let offset = value.get().as_ptr().addr() - text.as_ptr().addr();
        visit(key, Span { start: container.start + offset, text: value.get() });
    });
    let mut parser = serde_json::Deserializer::from_str(text);
    parser.deserialize_any(walker).and_then(|()| parser.end()).map_err(|error| {
        let lines_above = text.split_inclusive('\n').take(error.line().saturating_sub(1));
        let offset = lines_above.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
        let message = error.to_string();
        let cause = message.split(" at line ").next().unwrap_or_default();
        Malformed {
            offset: container.start + offset,
            cause: cause.replace("EOF", "the input ends"),
        }
    })
}

struct Walker<F>(F);

impl<'a, F: FnMut(&str, &'a RawValue)> Visitor<'a> for Walker<F> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object or an array")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut map: A) -> Result<(), A::Error> {
        while let Some((key, value)) = map.next_entry::<&RawValue, _>()? {
            match key.get() {
                escaped if escaped.contains('\\') => {
                    self.0(&serde_json::from_str::<String>(escaped).unwrap_or_default(), value);
                }
                plain => self.0(plain.trim_matches('"'), value),
            }
        }
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'a>>(mut self, mut elements: A) -> Result<(), A::Error> {
        while let Some(value) = elements.next_element()? {
            self.0("", value);
        }
        Ok(())
    }
}
