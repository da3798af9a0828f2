//! What stands between two numbers.

use super::Class;

/// One bit for each class of character, and one for a blank line.
pub(crate) type Marks = u16;

const BLANK_LINE: Marks = 1 << 15;

pub(crate) const fn mark(class: Class) -> Marks {
    1 << class as u16
}

/// The separators among words do not count.
pub(crate) fn marks(gap: &str) -> Marks {
    let (mut marks, mut previous) = (0, ' ');
    for c in gap.chars().filter(|&c| c != '"') {
        let class = Class::of(c);
        if class == Class::LineEnd && marks & mark(class) != 0 && (previous, c) != ('\r', '\n') {
            marks |= BLANK_LINE;
        }
        if class == Class::LineEnd || marks & mark(Class::Ink) == 0 {
            marks |= mark(class);
        }
        previous = c;
    }
    marks & !mark(Class::ZeroWidth)
}

/// Whether the gap has a line end and a separator of cells, as where a cell is empty.
pub(crate) fn has_empty_cell(gap: &str) -> bool {
    let separators = mark(Class::Comma) | mark(Class::Tab) | mark(Class::OtherSeparator);
    let marks = marks(gap);
    marks & mark(Class::LineEnd) != 0 && marks & separators != 0
}
