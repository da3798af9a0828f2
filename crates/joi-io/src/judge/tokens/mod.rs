//! What a line is made of. The `lexer` makes a token of each cell, within the `limits`. It knows
//! the `names`, and keeps a number with `thousands` in one piece. A `gap` leaves no token.

pub(super) mod gap;
mod lexer;
pub(super) mod limits;
mod names;
pub(super) mod thousands;

pub(super) use lexer::Lexer;
pub(super) use names::{Name, subscript};

use crate::chars::{is_line_end, is_zero_width};
use crate::draft::Value;
use crate::report::Span;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Class {
    LineEnd,
    Space,
    Tab,
    Comma,
    /// `;`, `|` or `、`.
    OtherSeparator,
    Opening,
    Closing,
    /// Skipped between cells, and ignored inside a number.
    ZeroWidth,
    /// `:` or `=`.
    LabelEnd,
    /// Any other part of a number, a word or a comment.
    Ink,
}

impl Class {
    #[inline]
    pub fn of(c: char) -> Self {
        match c {
            ' ' => Self::Space,
            '\t' => Self::Tab,
            ',' | '，' => Self::Comma,
            ';' | '；' | '|' | '、' => Self::OtherSeparator,
            '(' | '[' | '（' | '［' => Self::Opening,
            ')' | ']' | '）' | '］' => Self::Closing,
            ':' | '：' | '=' => Self::LabelEnd,
            '!'..='~' => Self::Ink,
            _ if is_line_end(c) => Self::LineEnd,
            _ if c.is_whitespace() => Self::Space,
            _ if is_zero_width(c) => Self::ZeroWidth,
            _ => Self::Ink,
        }
    }

    pub fn is_text(self) -> bool {
        matches!(self, Self::Ink | Self::LabelEnd)
    }
}

/// Whether there is more than separators and empty cells.
pub(super) fn has_text(text: &str) -> bool {
    text.contains(|c| c != '"' && Class::of(c).is_text())
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// Whatever starts as a number does: `20`, `"7"`, `1O`.
    Number,
    Name(Name),
    Word,
    /// The `:` or `=` after words.
    LabelEnd,
}

#[derive(Clone, Copy)]
pub(super) struct Token {
    pub kind: Kind,
    pub value: Value,
}

impl Token {
    pub fn new(kind: Kind, at: Span) -> Self {
        Self { kind, value: Value { at, number: None } }
    }

    pub fn is_number(&self) -> bool {
        self.kind == Kind::Number
    }

    pub fn is_label_end(&self) -> bool {
        self.kind == Kind::LabelEnd
    }

    /// Takes the whole input.
    pub fn text<'a>(&self, text: &'a str) -> &'a str {
        self.value.at.of(text)
    }

    pub fn name(&self) -> Option<Name> {
        if let Kind::Name(name) = self.kind { Some(name) } else { None }
    }
}

/// From the first of the `tokens` to the last.
pub(super) fn span_of(tokens: &[Token]) -> Span {
    match (tokens.first(), tokens.last()) {
        (Some(first), Some(last)) => first.value.at.through(last.value.at),
        _ => Span::default(),
    }
}

/// A `/*` comment may carry a line over line ends.
#[derive(Default)]
pub(super) struct Line {
    pub at: Span,
    pub tokens: Vec<Token>,
    /// The offset of its first comment.
    pub comment: Option<usize>,
    /// Whether a bracket from a line above is still open, so that this one goes on with its list.
    pub is_in_brackets: bool,
}

impl Line {
    pub fn numbers(&self) -> impl Iterator<Item = Value> {
        self.tokens.iter().filter(|token| token.is_number()).map(|token| token.value)
    }

    pub fn has_number(&self) -> bool {
        self.numbers().next().is_some()
    }

    pub fn starts_with_number(&self) -> bool {
        self.tokens.first().is_some_and(Token::is_number)
    }
}
