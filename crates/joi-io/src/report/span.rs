//! Stretches of the decoded input.

/// A slice of the input that knows where it stands.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span<'a> {
    /// Bytes from the start of the input.
    pub start: usize,
    pub text: &'a str,
}

impl Span<'_> {
    pub fn end(self) -> usize {
        self.start + self.text.len()
    }

    /// The part between two offsets in the input.
    pub fn between(self, start: usize, end: usize) -> Self {
        Self { start, text: &self.text[start - self.start..end - self.start] }
    }

    /// All but so many bytes at its start.
    pub fn after_first(self, bytes: usize) -> Self {
        self.split_at(bytes).1
    }

    /// So many bytes at its start, and the rest.
    pub fn split_at(self, bytes: usize) -> (Self, Self) {
        let (head, tail) = self.text.split_at(bytes);
        (Self { start: self.start, text: head }, Self { start: self.start + bytes, text: tail })
    }

    /// The point just after this span.
    pub fn after(self) -> Self {
        Self { start: self.end(), text: "" }
    }

    pub fn trim(self) -> Self {
        let rest = self.text.trim_start();
        Self { start: self.end() - rest.len(), text: rest.trim_end() }
    }
}

/// CR and LF together are one line end.
pub(crate) const fn is_line_end(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}
