//! Walks JSON without building a tree, and keeps each value's place in the input. It forgives what
//! the judge format does: any white space, and any spelling of a number.

use serde::de::IgnoredAny;

use super::FORMAT;
use crate::parse::number::Decimal;
use crate::report::{Finding, Span, Step, code, is_line_end, is_zero_width, quoted};

/// An instance needs three levels. The rest is room for keys that are ignored.
const MAX_DEPTH: usize = 64;

pub(super) struct Cursor<'a> {
    rest: Span<'a>,
    depth: usize,
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || is_zero_width(c)
}

impl<'a> Cursor<'a> {
    pub fn new(rest: Span<'a>) -> Self {
        Self { rest, depth: 0 }
    }

    /// The first byte of what comes next.
    #[inline]
    pub fn peek(&mut self) -> Option<u8> {
        if !self.rest.text.as_bytes().first()?.is_ascii_graphic() {
            let blanks = self.rest.text.find(|c| !is_blank(c))?;
            self.take(blanks);
        }
        self.rest.text.bytes().next()
    }

    /// Passes over any value.
    pub fn value(&mut self) -> Step<Span<'a>> {
        match self.peek() {
            Some(b'{' | b'[') => self.items(|cursor, _| cursor.value().map(drop)),
            Some(b'"') => self.string(),
            _ => self.word(),
        }
    }

    /// Passes over the object or array that `peek` has shown. `each` gets a key, in its quotes, or
    /// nothing in an array, and must pass over one value.
    pub fn items(&mut self, mut each: impl FnMut(&mut Self, &str) -> Step<()>) -> Step<Span<'a>> {
        let (whole, opening) = (self.rest, self.take(1));
        let (closing, next) =
            if opening.text == "{" { (b'}', "`,` or `}`") } else { (b']', "`,` or `]`") };
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            let message = format!("the JSON is nested more than {MAX_DEPTH} levels deep");
            return Err(Finding::new(code::JSON_TOO_DEEP, message).at(opening));
        }
        let mut goes_on = !self.skips(closing);
        while goes_on {
            let key = if closing == b'}' { self.string()?.text } else { "" };
            if closing == b'}' && !self.skips(b':') {
                return Err(self.expected("`:`"));
            }
            each(self, key)?;
            goes_on = self.skips(b',');
            if !goes_on && !self.skips(closing) {
                return Err(self.expected(next));
            }
        }
        self.depth -= 1;
        Ok(whole.between(whole.start, self.rest.start))
    }

    /// The lines after the JSON, which must hold no more of it.
    pub fn finish(mut self) -> Step<Span<'a>> {
        let (rest, line) = (self.rest, self.rest.text.split(is_line_end).next().unwrap_or(""));
        let is_done = line.chars().all(is_blank) && !rest.text.contains(['{', '}', '[', ']']);
        if is_done { Ok(rest) } else { Err(self.expected("the end of the input")) }
    }

    fn word(&mut self) -> Step<Span<'a>> {
        let ends =
            |c: char| matches!(c, ',' | ':' | '"' | '[' | ']' | '{' | '}') || c.is_whitespace();
        let text = self.rest.text;
        let digits = text.bytes().take_while(u8::is_ascii_digit).count();
        let word = &text[..text[digits..].find(ends).map_or(text.len(), |more| digits + more)];
        let is_plain =
            (digits > 0 && digits == word.len()) || ["true", "false", "null"].contains(&word);
        let is_value = is_plain || Decimal::parse(word).is_some();
        if is_value { Ok(self.take(word.len())) } else { Err(self.expected("a value")) }
    }

    fn string(&mut self) -> Step<Span<'a>> {
        if self.peek() != Some(b'"') {
            return Err(self.expected("a key in double quotes"));
        }
        let (mut escaped, mut is_plain) = (true, true);
        let closes = |byte: u8| {
            let closes = byte == b'"' && !escaped;
            escaped = byte == b'\\' && !escaped;
            is_plain &= !escaped && byte >= b' ';
            closes
        };
        let string = self.rest.text.bytes().position(closes).map(|quote| &self.rest.text[..=quote]);
        match string.filter(|string| is_plain || serde_json::from_str::<IgnoredAny>(string).is_ok())
        {
            Some(string) => Ok(self.take(string.len())),
            None => Err(self.expected("a string that is closed on its line, with valid escapes")),
        }
    }

    #[inline]
    fn skips(&mut self, byte: u8) -> bool {
        self.peek() == Some(byte) && !self.take(1).text.is_empty()
    }

    #[inline]
    fn take(&mut self, length: usize) -> Span<'a> {
        let (start, (text, tail)) = (self.rest.start, self.rest.text.split_at(length));
        self.rest = Span { start: start + length, text: tail };
        Span { start, text }
    }

    #[cold]
    fn expected(&mut self, what: &str) -> Finding {
        let next = self.peek().and_then(|_| self.rest.text.split(is_blank).next());
        let found =
            next.map_or("the input ends".to_owned(), |word| format!("found {}", quoted(word)));
        let message = format!("this is not valid JSON: expected {what}, but {found}");
        Finding::new(code::JSON_SYNTAX, message).hint(FORMAT).at(self.take(0))
    }
}
