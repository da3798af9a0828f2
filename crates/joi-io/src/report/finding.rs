//! Collects problems by byte offset, and turns the first few into lines and columns.

use super::{Diagnostic, Place, Span, printable};
use crate::chars::is_line_end;

/// How many findings are kept in full. The rest are counted.
pub(super) const KEPT: usize = 20;

/// How much of a line is shown on each side of a place, and of the place itself.
const EXCERPT_CHARS: usize = 32;

/// Fails with a problem after which there is no going on.
pub(crate) type Step<T> = Result<T, Finding>;

/// A diagnostic that does not know its line and column yet.
pub(crate) struct Finding {
    pub diagnostic: Box<Diagnostic>,
    at: Option<Span>,
    earlier: Option<Span>,
}

impl Finding {
    pub fn new(code: &'static str, message: impl Into<String>) -> Self {
        Self { diagnostic: Box::new(Diagnostic::new(code, message)), at: None, earlier: None }
    }

    pub fn hint(mut self, hint: impl Into<Option<&'static str>>) -> Self {
        self.diagnostic.hint = hint.into();
        self
    }

    pub fn at(self, at: Span) -> Self {
        Self { at: Some(at), ..self }
    }

    pub fn clashing_with(self, earlier: impl Into<Option<Span>>) -> Self {
        Self { earlier: earlier.into(), ..self }
    }

    fn offset(&self) -> Option<usize> {
        self.at.map(Span::start)
    }
}

/// The earliest findings in the input, and a count of them all.
#[derive(Default)]
pub(crate) struct Findings {
    kept: Vec<Finding>,
    pub count: usize,
}

impl Findings {
    /// Calls `describe` only if the finding is kept, so a million bad rows cost little.
    pub fn add(&mut self, at: Span, describe: impl FnOnce() -> Finding) {
        match self.kept.get(KEPT - 1) {
            Some(last) if last.offset() <= Some(at.start()) => self.count += 1,
            _ => self.push(describe().at(at)),
        }
    }

    /// Adds a finding that knows its place, or has none.
    pub fn push(&mut self, finding: Finding) {
        self.count += 1;
        self.kept.insert(self.kept.partition_point(|it| it.offset() <= finding.offset()), finding);
        self.kept.truncate(KEPT);
    }

    pub fn first(&self) -> Option<&Diagnostic> {
        self.kept.first().map(|finding| &*finding.diagnostic)
    }

    /// Walks `text` once.
    pub fn locate(mut self, text: &str) -> Vec<Diagnostic> {
        let mut wanted: Vec<(Span, &mut Option<Place>)> = Vec::new();
        for Finding { diagnostic, at, earlier } in &mut self.kept {
            wanted.extend(at.map(|at| (at, &mut diagnostic.place)));
            wanted.extend(earlier.map(|earlier| (earlier, &mut diagnostic.earlier)));
        }
        wanted.sort_by_key(|(span, _)| span.start());

        let mut position = Position::START;
        for (span, place) in wanted {
            position.advance(text, span.start());
            *place = Some(position.place(text, span.end()));
        }
        self.kept.into_iter().map(|finding| *finding.diagnostic).collect()
    }
}

/// The line of `text` that `offset` is on, counted from 1.
pub(crate) fn line_number(text: &str, offset: usize) -> usize {
    let mut position = Position::START;
    position.advance(text, offset);
    position.line
}

struct Position {
    offset: usize,
    line: usize,
    column: usize,
}

impl Position {
    const START: Self = Self { offset: 0, line: 1, column: 1 };

    fn advance(&mut self, text: &str, to: usize) {
        let mut is_after_cr = text[..self.offset].ends_with('\r');
        for c in text[self.offset..to].chars() {
            self.column += 1;
            if is_line_end(c) {
                self.line += usize::from(!(is_after_cr && c == '\n'));
                self.column = 1;
            }
            is_after_cr = c == '\r';
        }
        self.offset = to;
    }

    /// The place from here to `end`.
    fn place(&self, text: &str, end: usize) -> Place {
        let &Self { offset, line, column } = self;
        let shown = text[..offset].char_indices().rev().take(EXCERPT_CHARS.min(column - 1));
        let before = &text[shown.last().map_or(offset, |(at, _)| at)..offset];
        let ellipsis = if column - 1 > EXCERPT_CHARS { "…" } else { "" };
        let marked = &text[offset..end];
        let after = if marked.contains('\n') || marked.contains('\r') { "" } else { &text[end..] };
        let before = ellipsis.to_owned() + &excerpt(before);
        Place { line, column, before, marked: excerpt(marked), after: excerpt(after) }
    }
}

/// The start of `text`, up to the end of its line.
fn excerpt(text: &str) -> String {
    let start = text.chars().take(EXCERPT_CHARS + 1).take_while(|&c| !is_line_end(c));
    printable(&String::from_iter(start), EXCERPT_CHARS)
}
