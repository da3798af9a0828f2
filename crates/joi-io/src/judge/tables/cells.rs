//! A record of a table to its cells, by RFC 4180.

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use crate::chars::first_line;
use crate::report::Span;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Separator {
    Tab,
    Comma,
    Semicolon,
    Bar,
    /// Each word is a cell.
    Spaces,
}

impl Separator {
    /// In the order in which they are tried on a heading.
    pub const ALL: [Self; 5] = [Self::Tab, Self::Comma, Self::Semicolon, Self::Bar, Self::Spaces];

    pub fn character(self) -> char {
        match self {
            Self::Tab => '\t',
            Self::Comma => ',',
            Self::Semicolon => ';',
            Self::Bar => '|',
            Self::Spaces => ' ',
        }
    }

    pub fn is_white_space(self) -> bool {
        matches!(self, Self::Tab | Self::Spaces)
    }
}

#[derive(Default)]
pub(crate) struct Splitter {
    /// One for each separator, made when it is first needed.
    readers: [Option<Reader>; Separator::ALL.len()],
}

impl Splitter {
    /// Calls `each` with the trimmed cells of the record at `start`, and gives the end of that.
    pub fn for_each_cell(
        &mut self,
        text: &str,
        start: usize,
        separator: Separator,
        mut each: impl FnMut(Span),
    ) -> usize {
        if separator == Separator::Spaces {
            let line = first_line(&text[start..]);
            spaced_cells(line).for_each(|cell| each(Span::of_part(cell, text)));
            return start + line.len();
        }
        let new_reader = || ReaderBuilder::new().delimiter(separator.character() as u8).build();
        let reader = self.readers[separator as usize].get_or_insert_with(new_reader);
        reader.reset();
        let mut end = start;
        loop {
            // Spaces may stand before an opening quote.
            let cell_start =
                end + text.as_bytes()[end..].iter().take_while(|&&it| it == b' ').count();
            let Cell { length, is_last } = read_cell(reader, &text.as_bytes()[cell_start..]);
            end = cell_start + length;
            let cell = &text[cell_start..if is_last { end } else { end - 1 }];
            each(Span::of_part(cell.trim(), text));
            if is_last {
                return end;
            }
        }
    }
}

/// Those of a `line` in which each word is a cell.
pub(crate) fn spaced_cells(line: &str) -> impl Iterator<Item = &str> {
    let cells = line.split(|c: char| c.is_whitespace() || matches!(c, '，' | '；' | '、'));
    cells.filter(|cell| !cell.is_empty())
}

struct Cell {
    /// With the separator or the line end after it.
    length: usize,
    is_last: bool,
}

#[inline]
fn read_cell(reader: &mut Reader, bytes: &[u8]) -> Cell {
    // A cell is read where it stands, so its unquoted copy is not used.
    let mut copy = [0; 64];
    let mut length = 0;
    loop {
        let (result, consumed, _) = reader.read_field(&bytes[length..], &mut copy);
        length += consumed;
        match result {
            ReadFieldResult::InputEmpty | ReadFieldResult::OutputFull => {}
            ReadFieldResult::Field { record_end } => return Cell { length, is_last: record_end },
            ReadFieldResult::End => return Cell { length, is_last: true },
        }
    }
}
