//! Collects problems by byte offset, and turns the first few into lines and columns.

use std::ops::Range;

use super::{Diagnostic, Place, Span, is_line_end, printable};

/// How many findings are kept in full. The rest are counted.
const KEPT: usize = 20;

/// How much of a line is shown on each side of a place, and of the place itself.
const EXCERPT_CHARS: usize = 32;

/// Fails with a problem after which there is no going on.
pub(crate) type Step<T> = Result<T, Finding>;

/// A diagnostic that does not know its line and column yet.
pub(crate) struct Finding {
    pub diagnostic: Box<Diagnostic>,
    at: Option<Range<usize>>,
    earlier: Option<Range<usize>>,
    /// A better hint, for a file that jq can read.
    pub hint_with_jq: Option<&'static str>,
}

impl Finding {
    pub fn new(code: &'static str, message: impl Into<String>) -> Self {
        let message = message.into();
        let diagnostic = Diagnostic { code, message, hint: None, place: None, earlier: None };
        Self { diagnostic: Box::new(diagnostic), at: None, earlier: None, hint_with_jq: None }
    }

    pub fn hint(mut self, hint: impl Into<Option<&'static str>>) -> Self {
        self.diagnostic.hint = hint.into();
        self
    }

    pub fn or_with_jq(self, hint: &'static str) -> Self {
        Self { hint_with_jq: Some(hint), ..self }
    }

    pub fn clashing_with<'a>(self, earlier: impl Into<Option<Span<'a>>>) -> Self {
        Self { earlier: earlier.into().map(|earlier| earlier.start..earlier.end()), ..self }
    }

    pub fn at(self, at: Span) -> Self {
        Self { at: Some(at.start..at.end()), ..self }
    }

    pub fn offset(&self) -> Option<usize> {
        self.at.as_ref().map(|at| at.start)
    }
}

/// The earliest findings in the input, and a count of them all.
#[derive(Default)]
pub(crate) struct Findings {
    kept: Vec<Finding>,
    count: usize,
}

impl Findings {
    /// Calls `describe` only if the finding is kept, so a million bad rows cost little.
    pub fn add<'a>(&mut self, at: impl Into<Option<Span<'a>>>, describe: impl FnOnce() -> Finding) {
        let at = at.into().map(|at| at.start..at.end());
        match self.kept.get(KEPT - 1).map(Finding::offset) {
            Some(last) if last <= at.as_ref().map(|at| at.start) => self.count += 1,
            _ => self.push(Finding { at, ..describe() }),
        }
    }

    /// Adds a finding that knows its place, or has none.
    pub fn push(&mut self, finding: Finding) {
        self.count += 1;
        self.kept.insert(self.kept.partition_point(|it| it.offset() <= finding.offset()), finding);
        self.kept.truncate(KEPT);
    }

    pub fn count(&self) -> usize {
        self.count
    }

    pub fn first(&self) -> Option<&Finding> {
        self.kept.first()
    }

    /// The last finding with `code` that is kept, and that starts before the offset `end`.
    pub fn last_before(&mut self, end: usize, code: &str) -> Option<&mut Finding> {
        self.kept.iter_mut().rfind(|it| it.diagnostic.code == code && it.offset() < Some(end))
    }

    /// Walks `text` once.
    pub fn locate(self, text: &str) -> Vec<Diagnostic> {
        let mut findings = self.kept;
        let mut wanted: Vec<(&Range<usize>, &mut Option<Place>)> = Vec::new();
        for Finding { diagnostic, at, earlier, .. } in &mut findings {
            wanted.extend(at.as_ref().map(|at| (at, &mut diagnostic.place)));
            wanted.extend(earlier.as_ref().map(|earlier| (earlier, &mut diagnostic.earlier)));
        }
        wanted.sort_by_key(|(range, _)| range.start);

        let mut position = Position::START;
        for (range, place) in wanted {
            position.advance(text, range.start);
            *place = Some(position.place(text, range.end));
        }
        findings.into_iter().map(|finding| *finding.diagnostic).collect()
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
        let bytes = text.as_bytes();
        let mut line_start = None;
        for at in self.offset..to {
            // The last byte of each line end.
            if matches!(bytes[at], b'\n' | b'\r' | 0x85 | 0xa8 | 0xa9)
                && text.get(..=at).is_some_and(|before| before.ends_with(is_line_end))
            {
                self.line += usize::from(!bytes[..=at].ends_with(b"\r\n"));
                line_start = Some(at + 1);
            }
        }
        self.column = match line_start {
            Some(start) => 1 + text[start..to].chars().count(),
            None => self.column + text[self.offset..to].chars().count(),
        };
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
