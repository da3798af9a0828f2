//! The input as lines and values. Each keeps its place in the text, so that a rule can go back for
//! what the page does not record, such as the separator between two values.

use std::ops::Range;

use joi_core::MAX_EMPLOYEES;

use super::characters::{Class, has_letter};
use super::names::{Name, Naming, Role};
use crate::parse::value::Value;
use crate::report::{Finding, Span, code};

/// So many values, or lines, are far past the largest instance.
pub(super) const MOST: usize = 3 * MAX_EMPLOYEES;

pub(super) fn too_large(things: &str) -> Finding {
    let message = format!("the input has over {MOST} {things}, more than any N allows");
    Finding::new(code::INPUT_TOO_LARGE, message)
}

/// What a line holds. Only the first four have values.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Holds {
    /// Nothing but digits and common separators. Such a line is never taken for a title.
    Plain,
    /// Numbers in other spellings, in brackets, or with mistakes.
    Numbers,
    /// Numbers and a comment.
    Commented,
    /// Labels, and numbers after them.
    Labelled,
    /// Names for the values below.
    Heading,
    /// Words and then two numbers. It is skipped, but may be the reason for a refusal.
    WordsAndPair,
    /// Anything else: a title, a comment or a code fence.
    Words,
}

/// A line that is not blank. Small, as there may be millions.
pub(in crate::parse) struct Line {
    pub(super) holds: Holds,
    /// It has brackets or `、`.
    pub(super) is_list: bool,
    /// Those are around or between its values, and not just in words such as `Input (1)`.
    pub(super) has_listed_values: bool,
    /// Nothing but commas separates its cells.
    pub(super) is_table_row: bool,
    pub(super) bytes: Range<u32>,
    pub(super) values: Range<u32>,
}

impl Line {
    /// Its places in [`Page::values`].
    pub(super) fn values(&self) -> Range<usize> {
        self.values.start as usize..self.values.end as usize
    }

    pub(super) fn has_values(&self) -> bool {
        !self.values.is_empty()
    }
}

#[derive(Clone, Copy)]
pub(super) struct NamedSize {
    /// Its place in [`Page::values`].
    pub at: usize,
    pub name: Name,
    pub naming: Naming,
    /// The name is a label of its own, as in `K: 2`. A heading, or a label before three numbers,
    /// may be no more than a title such as `Problem K`.
    pub has_own_label: bool,
}

pub(in crate::parse) struct Page<'a> {
    pub(super) input: Span<'a>,
    pub lines: Vec<Line>,
    /// Whatever stands in the place of a number, line after line.
    pub(super) values: Vec<Value>,
    /// One for each value.
    pub(super) roles: Vec<Role>,
    /// The values that are named N, M or K, in order.
    pub(super) named_sizes: Vec<NamedSize>,
    /// The rest of the input, if JSON starts there.
    pub json: Option<Span<'a>>,
}

impl<'a> Page<'a> {
    pub(super) fn span(&self, line: &Line) -> Span<'a> {
        self.input.between(line.bytes.start as usize, line.bytes.end as usize)
    }

    pub(super) fn values_of(&self, line: &Line) -> &[Value] {
        &self.values[line.values()]
    }

    /// The index of the line that a value stands on.
    pub(super) fn line_of(&self, value: usize) -> usize {
        self.lines.partition_point(|line| line.values().end <= value)
    }

    /// The index of the line that holds this offset of the input.
    pub(super) fn line_at(&self, offset: usize) -> usize {
        self.lines.partition_point(|line| line.bytes.end as usize <= offset)
    }

    /// As [`Self::line_of`], for a value that is not above the line `from`. It is quick if the
    /// value is near that line.
    pub(super) fn line_from(&self, from: usize, value: usize) -> usize {
        let mut near = self.lines[from..].iter().take(4);
        match near.position(|line| value < line.values().end) {
            Some(distance) => from + distance,
            None => self.line_of(value),
        }
    }

    /// Whether a line may hold times. A label with a single number, such as `Group: 2`, is an
    /// aside among the rows, unless it stands in a list.
    pub(super) fn may_hold_times(&self, line: &Line) -> bool {
        match line.values.len() {
            0 => false,
            1 if line.holds == Holds::Labelled => self.starts_in_list(line),
            _ => true,
        }
    }

    /// The label of a line such as `id: 1`, and nothing for any other line.
    pub(super) fn label_of(&self, line: &Line) -> Option<&'a str> {
        let [value] = self.values_of(line) else { return None };
        let label = self.input.between(line.bytes.start as usize, value.start());
        (line.holds == Holds::Labelled).then_some(label.text)
    }

    /// The value `at` with its label, if it has one: `keys = 2`.
    pub(super) fn with_label(&self, at: usize) -> Option<Span<'a>> {
        let (value, line) = (self.values[at], &self.lines[self.line_of(at)]);
        if line.holds != Holds::Labelled {
            return None;
        }
        let start = if at == line.values().start {
            self.span(line).start
        } else {
            self.values[at - 1].span(self.input).end()
        };
        if !has_letter(self.input.between(start, value.start()).text) {
            return None;
        }
        let labelled = self.input.between(start, value.span(self.input).end());
        let separators = labelled.text.find(|c| !Class::of(c).is_table_separator())?;
        Some(labelled.after_first(separators))
    }

    /// Whether words or a label stand between the line at `index` and the times before it. Words
    /// that name its values S or T are no such break, as they say where the values go.
    pub(super) fn is_after_break(&self, index: usize) -> bool {
        let line = &self.lines[index];
        if line.holds == Holds::Labelled {
            return !self.is_labelled_as_times(line);
        }
        if index == 0 || self.may_hold_times(&self.lines[index - 1]) {
            return false;
        }
        let first = line.values().start;
        let has_new_role = first == 0 || self.roles[first - 1] != self.roles[first];
        !(has_new_role && self.starts_in_list(line))
    }

    /// Whether any value is named as this size.
    pub(super) fn names(&self, name: Name) -> bool {
        self.named_sizes.iter().any(|size| size.name == name)
    }

    pub(super) fn is_named_size(&self, at: usize) -> bool {
        self.named_size(at).is_some()
    }

    pub(super) fn named_size(&self, at: usize) -> Option<NamedSize> {
        self.named_sizes_from(at).first().copied().filter(|size| size.at == at)
    }

    pub(super) fn named_sizes_from(&self, at: usize) -> &[NamedSize] {
        &self.named_sizes[self.named_sizes.partition_point(|size| size.at < at)..]
    }

    /// Whether a line with values starts as `S=3 T=11` does, or in one of the two lists.
    pub(super) fn is_labelled_as_times(&self, line: &Line) -> bool {
        self.roles[line.values().start].name().is_some()
    }

    /// Below an input that ends before line `end` and without brackets, `Keys: [2, 4]` is no row.
    pub(super) fn is_remark_in_brackets(&self, line: &Line, end: usize) -> bool {
        let input_has_brackets = self.lines[..end].last().is_some_and(|it| it.has_listed_values);
        line.is_list && !input_has_brackets && !self.is_labelled_as_times(line)
    }

    fn starts_in_list(&self, line: &Line) -> bool {
        self.roles[line.values().start].is_in_list()
    }
}
