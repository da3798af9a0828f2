//! Collects problems by byte offset, and turns the first few into lines and columns.

use std::ops::Range;

use crate::text::Span;
use crate::{Diagnostic, Place, printable};

/// How many findings are kept in full. The rest are counted.
const KEPT: usize = 20;

/// How much of a line is shown on each side of a place, and of the place itself.
const EXCERPT_CHARS: usize = 32;

/// A diagnostic that does not know its line and column yet.
pub(crate) struct Finding {
    diagnostic: Box<Diagnostic>,
    at: Option<Range<usize>>,
    earlier: Option<Range<usize>>,
}

impl Finding {
    pub fn new(code: &'static str, message: impl Into<String>) -> Self {
        let message = message.into();
        let diagnostic = Diagnostic { code, message, hint: None, place: None, earlier: None };
        Self { diagnostic: Box::new(diagnostic), at: None, earlier: None }
    }

    pub fn hint(mut self, hint: impl Into<Option<&'static str>>) -> Self {
        self.diagnostic.hint = hint.into();
        self
    }

    pub fn clashing_with<'a>(self, earlier: impl Into<Option<Span<'a>>>) -> Self {
        Self { earlier: earlier.into().map(|earlier| earlier.start..earlier.end()), ..self }
    }

    pub fn message(&self) -> &str {
        &self.diagnostic.message
    }

    fn offset(&self) -> Option<usize> {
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
        let at: Option<Span> = at.into();
        self.count += 1;
        let index = self.kept.partition_point(|kept| kept.offset() <= at.map(|at| at.start));
        if index < KEPT {
            self.kept.insert(index, Finding { at: at.map(|at| at.start..at.end()), ..describe() });
            self.kept.truncate(KEPT);
        }
    }

    pub fn count(&self) -> usize {
        self.count
    }

    pub fn first(&self) -> Option<&Finding> {
        self.kept.first()
    }

    /// Walks the lines of `input` once.
    pub fn locate(self, input: Span) -> Vec<Diagnostic> {
        let mut findings = self.kept;
        let mut wanted: Vec<(&Range<usize>, &mut Option<Place>)> = Vec::new();
        for Finding { diagnostic, at, earlier } in &mut findings {
            wanted.extend(at.as_ref().map(|at| (at, &mut diagnostic.place)));
            wanted.extend(earlier.as_ref().map(|earlier| (earlier, &mut diagnostic.earlier)));
        }
        wanted.sort_by_key(|(range, _)| range.start);

        let mut lines = input.lines().enumerate().peekable();
        let mut current = None;
        for (range, place) in wanted {
            while let Some(next) = lines.next_if(|(_, line)| line.content.start <= range.start) {
                current = Some(next);
            }
            *place = current.map(|(index, line)| place_in(line.content, index + 1, range));
        }
        findings.into_iter().map(|finding| *finding.diagnostic).collect()
    }
}

fn place_in(line: Span, number: usize, range: &Range<usize>) -> Place {
    // Offsets from respelled JSON can fall inside a character of the original.
    let [start, end] = [range.start, range.end].map(|offset| {
        let inside = offset.min(line.end()) - line.start;
        line.start + (0..=inside).rfind(|&at| line.text.is_char_boundary(at)).unwrap_or(0)
    });
    let before = line.between(line.start, start).text;
    let shown_from = before.char_indices().rev().take(EXCERPT_CHARS).last().map_or(0, |(at, _)| at);
    let ellipsis = if shown_from > 0 { "…" } else { "" };
    Place {
        line: number,
        column: before.chars().count() + 1,
        before: ellipsis.to_owned() + &printable(&before[shown_from..], EXCERPT_CHARS),
        marked: printable(line.between(start, end).text, EXCERPT_CHARS),
        after: printable(line.between(end, line.end()).text, EXCERPT_CHARS),
    }
}
