//! A JSON value with its place in the input. `serde_json` parses it, a level at a time.

use std::fmt;

use serde::Deserializer as _;
use serde::de::{Error as _, MapAccess, SeqAccess, Visitor};
use serde_json::Deserializer;
use serde_json::value::RawValue;

use super::mask::start_of_string;
use super::nearly;
use super::syntax::syntax_error;
use crate::report::{Finding, Span, Step};

#[derive(Clone, Copy)]
pub(super) struct Node<'a> {
    /// As it stands in the input.
    pub at: Span<'a>,
    /// The same bytes in the masked copy.
    masked: &'a str,
}

impl<'a> Node<'a> {
    /// The value that `masked`, the masked copy of the start of `data`, holds.
    pub fn root(data: Span<'a>, masked: &'a str) -> Self {
        Self { at: data, masked }.part(masked.trim_ascii())
    }

    pub fn is_object(self) -> bool {
        self.masked.starts_with('{')
    }

    pub fn is_array(self) -> bool {
        self.masked.starts_with('[')
    }

    pub fn is_number(self) -> bool {
        self.masked.starts_with(|c: char| c.is_ascii_digit())
    }

    /// The elements of an array of two.
    pub fn as_pair(self) -> Option<[Self; 2]> {
        if !self.is_array() {
            return None;
        }
        let pair: [&RawValue; 2] = serde_json::from_str(self.masked).ok()?;
        Some(pair.map(|element| self.part(element.get())))
    }

    /// Calls `each` with every key, in its quotes, and its value. Fails on a fault in the syntax.
    pub fn for_each_member(self, mut each: impl FnMut(&'a str, Self)) -> Step<()> {
        let visitor = Members(|key: &'a RawValue, value: &'a RawValue| {
            each(key.get(), self.part(value.get()));
        });
        let parsed = Deserializer::from_str(self.masked).deserialize_map(visitor);
        parsed.map_err(|error| self.syntax_error(&error))
    }

    /// Calls `each` with every element, until it fails. Fails on a fault in the syntax, too.
    pub fn for_each_element(self, mut each: impl FnMut(Self) -> Step<()>) -> Step<()> {
        let mut outcome = Ok(());
        let visitor = Elements(|element: &'a RawValue| {
            outcome = each(self.part(element.get()));
            outcome.is_ok()
        });
        let parsed = Deserializer::from_str(self.masked).deserialize_seq(visitor);
        outcome?;
        parsed.map_err(|error| self.syntax_error(&error))
    }

    /// The node for a slice of this one's masked text.
    fn part(self, masked: &'a str) -> Self {
        let start = self.at.start + (masked.as_ptr().addr() - self.masked.as_ptr().addr());
        Self { at: self.at.between(start, start + masked.len()), masked }
    }

    fn syntax_error(self, error: &serde_json::Error) -> Finding {
        let offset = if error.is_eof() { self.masked.len() } else { self.offset_of(error) };
        let cause = error.to_string();
        let is_at_key = cause.starts_with("key must be a string");
        // A fault inside a string is reported at its opening quote.
        let is_in_string = !is_at_key && (cause.contains("string") || cause.contains("escape"));
        let string = is_in_string.then(|| start_of_string(self.at.text, offset.saturating_sub(1)));
        let rest = self.at.after_first(string.flatten().unwrap_or(offset));
        if is_at_key && let Some(finding) = nearly::bad_key(rest) {
            return finding;
        }
        syntax_error(cause.split(" at line ").next().unwrap_or_default(), rest)
    }

    /// `serde_json` counts lines by LF, and columns in bytes.
    fn offset_of(self, error: &serde_json::Error) -> usize {
        let bytes = self.masked.bytes().enumerate();
        let mut line_ends = bytes.filter(|&(_, byte)| byte == b'\n').map(|(at, _)| at);
        let line_start = match error.line() {
            0 | 1 => 0,
            line => line_ends.nth(line - 2).map_or(0, |at| at + 1),
        };
        let mut offset = (line_start + error.column()).saturating_sub(1);
        while !self.at.text.is_char_boundary(offset) {
            offset -= 1;
        }
        offset
    }
}

struct Members<F>(F);

impl<'a, F: FnMut(&'a RawValue, &'a RawValue)> Visitor<'a> for Members<F> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut map: A) -> Result<(), A::Error> {
        while let Some((key, value)) = map.next_entry()? {
            self.0(key, value);
        }
        Ok(())
    }
}

/// Its function says whether to go on.
struct Elements<F>(F);

impl<'a, F: FnMut(&'a RawValue) -> bool> Visitor<'a> for Elements<F> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an array")
    }

    fn visit_seq<A: SeqAccess<'a>>(mut self, mut elements: A) -> Result<(), A::Error> {
        while let Some(element) = elements.next_element()? {
            let goes_on = self.0(element);
            if !goes_on {
                return Err(A::Error::custom("given up"));
            }
        }
        Ok(())
    }
}
