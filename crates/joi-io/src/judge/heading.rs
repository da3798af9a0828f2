//! A heading with an S, a T and any further column starts a table. So does one with N, M, K and a
//! further column, for the row of the sizes.

use super::cells::{Separator, Splitter};
use super::collector::Collector;
use super::names::Name;
use super::style::Style;
use super::token::Line;
use crate::report::Span;

#[derive(Clone, Copy)]
pub(super) struct Heading {
    pub at: Span,
    pub separator: Separator,
    /// The column of each name.
    pub columns: [Option<usize>; 5],
    pub width: usize,
    pub has_time_twice: bool,
}

impl Heading {
    /// The heading that `line` is, with the first separator that makes it one.
    pub fn of(line: &Line, collector: &Collector, splitter: &mut Splitter) -> Option<Self> {
        let text = collector.text();
        let has = |name| line.tokens.iter().any(|token| token.name() == Some(name));
        // A column may be called `#`, but `# S T` with only spaces is a comment.
        let may_be_heading =
            line.has_comment || (has(Name::S) && has(Name::T)) || (has(Name::N) && has(Name::K));
        if line.starts_with_number() || !may_be_heading {
            return None;
        }
        for separator in Separator::ALL {
            let is_used = match separator {
                Separator::Spaces => !line.has_comment,
                _ => line.at.of(text).as_bytes().contains(&separator.byte()),
            };
            if is_used {
                let heading = Self::split(line.at, separator, text, splitter);
                if heading.starts_table(collector) {
                    return Some(heading);
                }
            }
        }
        None
    }

    fn split(at: Span, separator: Separator, text: &str, splitter: &mut Splitter) -> Self {
        let mut heading =
            Self { at, separator, columns: [None; 5], width: 0, has_time_twice: false };
        splitter.for_each_cell(&text[..at.end()], at.start(), separator, |cell| {
            if let Some(name) = Name::of(cell.of(text)) {
                let earlier = heading.columns[name as usize].replace(heading.width);
                heading.has_time_twice |= name.is_time() && earlier.is_some();
            }
            heading.width += 1;
        });
        heading
    }

    fn starts_table(&self, collector: &Collector) -> bool {
        let has_sizes = Name::SIZES.into_iter().all(|name| self.column(name).is_some());
        match (self.has_times(), self.separator) {
            // A title may have the words S and T too, and the line below it is no row.
            (true, Separator::Spaces) => self.width > 2 && (has_sizes || collector.has_sizes()),
            (true, _) => self.width > 2,
            (false, Separator::Spaces) => false,
            (false, _) => self.width > 3 && has_sizes,
        }
    }

    pub fn column(&self, name: Name) -> Option<usize> {
        self.columns[name as usize]
    }

    pub fn has_times(&self) -> bool {
        self.column(Name::S).is_some() && self.column(Name::T).is_some()
    }

    /// A heading of the sizes serves until they are known. One with only spaces was a sentence, if
    /// rows of another style follow it.
    pub fn is_over(&self, collector: &Collector) -> bool {
        if !self.has_times() {
            return collector.has_sizes();
        }
        let has_other_rows = collector.style().is_some_and(|style| style != Style::InTable);
        self.separator == Separator::Spaces && has_other_rows
    }
}
