//! A heading with an S, a T and any further column starts a table. So does one with N, M, K and a
//! further column, for the row of the sizes.

use super::cells::{Separator, Splitter};
use crate::judge::collector::Collector;
use crate::judge::refusals;
use crate::judge::style::Style;
use crate::judge::tokens::{Class, Lexer, Line, Name};
use crate::report::{Span, Step};

#[derive(Clone, Copy)]
pub(crate) struct Heading {
    pub at: Span,
    pub separator: Separator,
    /// The column of each name.
    pub columns: [Option<usize>; 5],
    /// The column after the times, and the one after all the names.
    pub next_columns: [Option<usize>; 2],
    pub width: usize,
    pub has_time_twice: bool,
    /// Whether two tabs in a row stand before S or T. They may only align it, and make no column.
    pub may_be_tab_aligned: bool,
}

impl Heading {
    /// The heading that `line` is, with the first separator that makes it one.
    pub fn of(line: &Line, collector: &Collector, splitter: &mut Splitter) -> Step<Option<Self>> {
        let text = collector.text();
        let has_number_sign = line.comment.is_some_and(|start| may_be_column(&text[start..]));
        let may_be_cut = collector.awaits_first_row() && is_cut_after_words(line);
        if !has_number_sign && !may_be_cut && !has_names(line) {
            return Ok(None);
        }
        for separator in Separator::ALL {
            let is_spaces = separator == Separator::Spaces;
            if !is_spaces && !line.at.of(text).contains(separator.character()) {
                continue;
            }
            // A comment is never a heading, but a column may be called `#`.
            let comment = match has_number_sign && !is_spaces {
                true => Lexer::read_again(text, line.at, Some(separator.character()))?.comment,
                false => line.comment,
            };
            let at = Span::new(line.at.start(), comment.unwrap_or(line.at.end()));
            let heading = Self::split(at, separator, text, splitter);
            if heading.starts_table(collector) {
                return Ok(Some(heading));
            }
            if may_be_cut {
                heading.refuse_if_cut(line.at, text, splitter)?;
            }
        }
        Ok(None)
    }

    /// Refuses a `line` whose comment starts a cell, and hides an S or a T. Without its heading,
    /// the row `1,3,#a,11` would pass for the pair 1 and 3.
    fn refuse_if_cut(&self, line: Span, text: &str, splitter: &mut Splitter) -> Step<()> {
        let ends_cell =
            self.at.of(text).trim_end_matches(' ').ends_with(self.separator.character());
        if !ends_cell || self.has_times() {
            return Ok(());
        }
        if Self::split(line, self.separator, text, splitter).has_times() {
            return Err(refusals::heading_in_comment(Span::new(self.at.end(), line.end())));
        }
        Ok(())
    }

    fn split(at: Span, separator: Separator, text: &str, splitter: &mut Splitter) -> Self {
        let mut heading = Self {
            at,
            separator,
            columns: [None; 5],
            next_columns: [None; 2],
            width: 0,
            has_time_twice: false,
            may_be_tab_aligned: false,
        };
        let two_tabs = if separator == Separator::Tab { at.of(text).find("\t\t") } else { None };
        splitter.for_each_cell(&text[..at.end()], at.start(), separator, |cell| {
            if let Some(name) = Name::of(cell.of(text)) {
                let earlier = heading.columns[name as usize].replace(heading.width);
                heading.has_time_twice |= name.is_time() && earlier.is_some();
                let is_after_tabs = two_tabs.is_some_and(|it| at.start() + it < cell.start());
                heading.may_be_tab_aligned |= name.is_time() && is_after_tabs;
            }
            heading.width += 1;
        });
        heading.next_columns =
            [heading.column_after(&Name::TIMES), heading.column_after(&Name::ALL)];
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

    fn column_after(&self, names: &[Name]) -> Option<usize> {
        let last = names.iter().filter_map(|&name| self.column(name)).max()?;
        Some(last + 1)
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

/// Whether a `comment` starts with a `#` that has no text right after it.
fn may_be_column(comment: &str) -> bool {
    let after = comment.strip_prefix('#').map(|rest| rest.trim_start_matches(' '));
    after.is_some_and(|rest| rest.starts_with(|c| !Class::of(c).is_text()))
}

/// Whether a comment follows words or names, and no number.
fn is_cut_after_words(line: &Line) -> bool {
    line.comment.is_some() && !line.tokens.is_empty() && !line.has_number()
}

/// A quick test, which spares most lines the splitting.
fn has_names(line: &Line) -> bool {
    let has = |name| line.tokens.iter().any(|token| token.name() == Some(name));
    (has(Name::S) && has(Name::T)) || (has(Name::N) && has(Name::K))
}
