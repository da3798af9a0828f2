//! What each character is to the judge format.

use crate::report::{is_line_end, is_zero_width};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Class {
    LineEnd,
    Space,
    Comma,
    Semicolon,
    Bar,
    Opening,
    Closing,
    /// `、`, which stands between the items of a list in Japanese and Chinese.
    ListComma,
    /// Skipped between cells, and ignored inside a number.
    ZeroWidth,
    LabelEnd,
    /// Starts a comment wherever it stands, given the right character after it.
    CommentMark,
    /// Any other part of a number or a word.
    Ink,
}

impl Class {
    #[inline]
    pub fn of(c: char) -> Self {
        ASCII.get(c as usize).copied().unwrap_or_else(|| Self::work_out(c))
    }

    const fn work_out(c: char) -> Self {
        match c {
            ',' | '，' => Self::Comma,
            ';' | '；' => Self::Semicolon,
            '|' => Self::Bar,
            '(' | '[' | '（' | '［' => Self::Opening,
            ')' | ']' | '）' | '］' => Self::Closing,
            '、' => Self::ListComma,
            ':' | '：' | '=' => Self::LabelEnd,
            '#' | '/' => Self::CommentMark,
            _ if is_line_end(c) => Self::LineEnd,
            _ if c.is_whitespace() => Self::Space,
            _ if is_zero_width(c) => Self::ZeroWidth,
            _ => Self::Ink,
        }
    }

    /// Whether it separates the cells of a table, as opposed to the items of a list.
    pub fn is_table_separator(self) -> bool {
        matches!(self, Self::Space | Self::Comma | Self::Semicolon | Self::Bar)
    }
}

static ASCII: [Class; 128] = {
    let mut classes = [Class::Ink; 128];
    let mut byte: u8 = 0;
    while byte < 128 {
        classes[byte as usize] = Class::work_out(byte as char);
        byte += 1;
    }
    classes
};

/// Text in an unknown code page counts as letters.
pub(super) fn has_letter(text: &str) -> bool {
    text.contains(|c: char| c == char::REPLACEMENT_CHARACTER || c.is_alphabetic())
}
