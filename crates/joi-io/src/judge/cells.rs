//! A record of a table to its cells, by RFC 4180.

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use crate::chars::first_line;
use crate::report::Span;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Separator {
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

    pub fn byte(self) -> u8 {
        match self {
            Self::Tab => b'\t',
            Self::Comma => b',',
            Self::Semicolon => b';',
            Self::Bar => b'|',
            Self::Spaces => b' ',
        }
    }
}

#[derive(Default)]
pub(super) struct Splitter {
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
            let cells = line.split(|c: char| c.is_whitespace() || matches!(c, '，' | '；' | '、'));
            cells.filter(|cell| !cell.is_empty()).for_each(|cell| each(Span::of_part(cell, text)));
            return start + line.len();
        }
        let new_reader = || ReaderBuilder::new().delimiter(separator.byte()).build();
        let reader = self.readers[separator as usize].get_or_insert_with(new_reader);
        reader.reset();
        // A cell is read where it stands, so its unquoted copy is not used.
        let mut copy = [0; 64];
        let (mut cell_start, mut end) = (start, start);
        loop {
            let (result, length, _) = reader.read_field(&text.as_bytes()[end..], &mut copy);
            end += length;
            let is_last = match result {
                ReadFieldResult::InputEmpty | ReadFieldResult::OutputFull => continue,
                ReadFieldResult::Field { record_end } => record_end,
                ReadFieldResult::End => return end,
            };
            let cell = &text[cell_start..if is_last { end } else { end - 1 }];
            each(Span::of_part(cell.trim(), text));
            if is_last {
                return end;
            }
            cell_start = end;
        }
    }
}
