//! Stretches of the decoded input, and its lines.

/// A slice of the input that knows where it stands.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span<'a> {
    /// Bytes from the start of the input.
    pub start: usize,
    pub text: &'a str,
}

/// A line, and the line end after it, which is empty only at the end of the input.
#[derive(Clone, Copy)]
pub(crate) struct Line<'a> {
    pub content: Span<'a>,
    pub ending: Span<'a>,
}

impl<'a> Span<'a> {
    pub fn end(self) -> usize {
        self.start + self.text.len()
    }

    /// The part between two offsets in the input.
    pub fn between(self, start: usize, end: usize) -> Self {
        Self { start, text: &self.text[start - self.start..end - self.start] }
    }

    /// The point just after this span.
    pub fn after(self) -> Self {
        Self { start: self.end(), text: "" }
    }

    pub fn trim(self) -> Self {
        let rest = self.text.trim_start();
        Self { start: self.end() - rest.len(), text: rest.trim_end() }
    }

    /// Splits at LF, CRLF, CR and the Unicode line ends.
    pub fn lines(self) -> impl Iterator<Item = Line<'a>> + Clone {
        let mut rest = self;
        std::iter::from_fn(move || {
            let length = line_length(rest.text);
            let ending = match &rest.text[length..] {
                "" if length == 0 => return None,
                tail if tail.starts_with("\r\n") => 2,
                tail => tail.chars().next().map_or(0, char::len_utf8),
            };
            let end = rest.start + length;
            let line = Line {
                content: rest.between(rest.start, end),
                ending: rest.between(end, end + ending),
            };
            rest = rest.between(end + ending, rest.end());
            Some(line)
        })
    }
}

pub(crate) fn is_line_end(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// Looks at bytes, and decodes only a character that may be a line end.
fn line_length(text: &str) -> usize {
    let is_end = |(at, byte): (usize, u8)| {
        matches!(byte, b'\n' | b'\r' | 0xc2 | 0xe2) && text[at..].starts_with(is_line_end)
    };
    text.bytes().enumerate().position(is_end).unwrap_or(text.len())
}
