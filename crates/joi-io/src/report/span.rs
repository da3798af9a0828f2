//! Stretches of the decoded input.

/// The bytes between two offsets. It is small, as an input may have three million.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Span {
    start: u32,
    end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    pub fn point(offset: usize) -> Self {
        Self::new(offset, offset)
    }

    /// Where `part`, a slice of `text`, stands in it.
    pub fn of_part(part: &str, text: &str) -> Self {
        let start = part.as_ptr().addr() - text.as_ptr().addr();
        Self::new(start, start + part.len())
    }

    pub fn start(self) -> usize {
        self.start as usize
    }

    pub fn end(self) -> usize {
        self.end as usize
    }

    pub fn of(self, text: &str) -> &str {
        &text[self.start()..self.end()]
    }

    /// From the start of this span to the end of a `later` one.
    pub fn through(self, later: Self) -> Self {
        Self { start: self.start, end: later.end }
    }

    /// What stands between this span and a `later` one.
    pub fn gap_to(self, later: Self) -> Self {
        Self { start: self.end, end: later.start.max(self.end) }
    }
}
