//! Characters to tokens, a line at a time. Separators and comments leave only a mark on the line.

use std::mem;

use super::characters::{Class, has_letter};
use super::names::{Name, Names};
use super::page::{MOST, too_large};
use crate::parse::clean::leading_number;
use crate::parse::number::starts_as_number;
use crate::report::{Span, Step, is_line_end};

#[derive(Clone, Copy)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    pub at: Span<'a>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// Nothing but ASCII digits, and their value.
    Digits(u32),
    /// Anything else that starts as a number does: `2.0`, `"7"`, `1O`.
    Numeric,
    /// A word, and the name that it is.
    Word(Option<Name>),
    /// Words up to a `:` or `=`, and the names among them.
    Label(Names),
}

impl Token<'_> {
    pub fn is_number(&self) -> bool {
        matches!(self.kind, Kind::Digits(_) | Kind::Numeric)
    }

    pub fn is_word(&self) -> bool {
        matches!(self.kind, Kind::Word(_))
    }

    pub fn is_label(&self) -> bool {
        matches!(self.kind, Kind::Label(_))
    }

    pub fn name(&self) -> Option<Name> {
        match self.kind {
            Kind::Word(name) => name,
            _ => None,
        }
    }
}

/// What a line has beside its tokens.
#[derive(Clone, Copy, Default)]
pub(super) struct Marks {
    /// One bit for each class of separator. Spaces at either end of the line do not count.
    separators: u16,
    pub starts_with_bracket: bool,
    pub has_comment: bool,
}

impl Marks {
    pub fn has(self, class: Class) -> bool {
        self.has_any(&[class])
    }

    pub fn has_any(self, classes: &[Class]) -> bool {
        classes.iter().any(|&class| self.separators & (1 << class as u16) != 0)
    }

    /// Those in a label, as in `row[1] =`, make no list.
    fn forget_brackets(&mut self) {
        self.separators &= !(1 << Class::Opening as u16 | 1 << Class::Closing as u16);
    }

    fn add(&mut self, class: Class) {
        self.separators |= 1 << class as u16;
    }
}

/// A line that is not blank. A `/*` comment may carry it over line ends.
pub(super) struct TokenLine<'a> {
    pub at: Span<'a>,
    pub tokens: Vec<Token<'a>>,
    pub marks: Marks,
}

/// The character after some separators.
struct Ahead {
    class: Class,
    is_after_space: bool,
}

pub(super) struct Lexer<'a> {
    input: Span<'a>,
    rest: Span<'a>,
    /// The latest line. One is used for all, so that none costs an allocation.
    line: TokenLine<'a>,
    /// The first of the tokens that a `:` or `=` would turn into a label.
    phrase: Option<usize>,
    /// False once a search for `*/` has failed.
    has_comment_end: bool,
}

impl<'a> Lexer<'a> {
    pub fn new(input: Span<'a>) -> Self {
        let line = TokenLine { at: input, tokens: Vec::new(), marks: Marks::default() };
        Self { input, rest: input, line, phrase: None, has_comment_end: true }
    }

    /// Passes over lines of nothing but separators and empty cells, and gives the rest of the input
    /// from the start of the next other line.
    pub fn skip_blank_lines(&mut self) -> Option<Span<'a>> {
        let mut line_start = 0;
        for (offset, c) in self.rest.text.char_indices() {
            match Class::of(c) {
                Class::LineEnd => line_start = offset + c.len_utf8(),
                Class::Ink if c == '"' => {}
                Class::Ink | Class::LabelEnd | Class::CommentMark => {
                    self.take(line_start);
                    return Some(self.rest);
                }
                _ => {}
            }
        }
        None
    }

    /// The rest of the input, past the spaces, zero-width characters and `/* */` comments that the
    /// next line starts with.
    pub fn past_comments(&self) -> &'a str {
        let is_blank = |c| matches!(Class::of(c), Class::Space | Class::ZeroWidth);
        let mut text = self.rest.text.trim_start_matches(is_blank);
        while self.has_comment_end
            && let Some(inside) = text.strip_prefix("/*")
            && let Some((_, after)) = inside.split_once("*/")
        {
            text = after.trim_start_matches(is_blank);
        }
        text
    }

    /// Reads up to the next line end.
    pub fn line(&mut self) -> Step<&mut TokenLine<'a>> {
        let start = self.rest.start;
        self.line.tokens.clear();
        self.line.marks = Marks::default();
        self.phrase = None;
        while let Some(Ahead { class, is_after_space }) = self.skip_separators() {
            if self.line.tokens.len() >= MOST {
                return Err(too_large("values").at(self.input.between(start, self.rest.start)));
            }
            if self.is_at_comment() {
                self.skip_comment();
                continue;
            }
            if is_after_space && !self.line.tokens.is_empty() {
                self.line.marks.add(Class::Space);
            }
            if class == Class::LabelEnd {
                self.end_label();
            } else if self.is_at_empty_cell() {
                self.take(2);
            } else {
                self.read_cell();
            }
        }
        self.line.at = self.input.between(start, self.rest.start);
        Ok(&mut self.line)
    }

    /// Gives what comes after them, unless the line ends there.
    fn skip_separators(&mut self) -> Option<Ahead> {
        let (mut length, mut next, mut has_space) = (self.rest.text.len(), None, false);
        for (offset, c) in self.rest.text.char_indices() {
            match Class::of(c) {
                Class::Space => has_space = true,
                class @ (Class::LineEnd | Class::Ink | Class::LabelEnd | Class::CommentMark) => {
                    length = offset;
                    next = Some(class).filter(|&class| class != Class::LineEnd);
                    break;
                }
                class => self.line.marks.add(class),
            }
        }
        if length > 0 {
            self.take(length);
        }
        if self.line.tokens.is_empty() && self.line.marks.has(Class::Opening) {
            // What stands in brackets may belong to a label, as in `(1) Ann:`.
            self.line.marks.starts_with_bracket = true;
            self.phrase = Some(0);
        }
        next.map(|class| Ahead { class, is_after_space: has_space })
    }

    fn is_at_comment(&self) -> bool {
        match self.rest.text.as_bytes() {
            [b'#', b'0'..=b'9', ..] | [b'%' | b'>', ..] | [b'-', b'-', ..] => {
                self.is_at_cell_start()
            }
            bytes => starts_comment_anywhere(bytes),
        }
    }

    fn is_at_cell_start(&self) -> bool {
        self.previous_class().is_none_or(|it| it == Class::LineEnd || it.is_table_separator())
    }

    fn previous_class(&self) -> Option<Class> {
        let before = self.input.between(self.input.start, self.rest.start);
        before.text.chars().next_back().map(Class::of)
    }

    /// A `/*` runs to its `*/`, if there is one. Any other comment runs to the end of the line.
    fn skip_comment(&mut self) {
        self.line.marks.has_comment = true;
        if self.has_comment_end
            && let Some(inside) = self.rest.text.strip_prefix("/*")
        {
            match inside.as_bytes().windows(2).position(|pair| pair == b"*/") {
                Some(length) => {
                    self.take("/*".len() + length + "*/".len());
                    return;
                }
                None => self.has_comment_end = false,
            }
        }
        let at = self.take(self.rest.text.find(is_line_end).unwrap_or(self.rest.text.len()));
        // A comment of nothing but S or T, such as Markdown's `## S`, is the heading of a list.
        if self.line.tokens.is_empty()
            && let Some(name) = Name::of(at.text.trim_matches(['#', '/', ' ', ':']))
            && name.is_time()
        {
            self.line.tokens.push(Token { kind: Kind::Word(Some(name)), at });
        }
    }

    /// Makes one token of the phrase before a `:` or `=`. Without a letter, it is no label.
    fn end_label(&mut self) {
        // Markdown closes its emphasis after the colon, and `===` is one mark.
        let is_mark = |c| c == '*' || Class::of(c) == Class::LabelEnd;
        let end =
            self.take(self.rest.text.len() - self.rest.text.trim_start_matches(is_mark).len());
        let tokens = &mut self.line.tokens;
        let first = self.phrase.take().unwrap_or(tokens.len());
        let start = tokens.get(first).map_or(end.start, |token| token.at.start);
        let at = self.input.between(start, end.end());
        if has_letter(at.text) {
            let names = Names::in_phrase(tokens[first..].iter().map(Token::name));
            tokens.truncate(first);
            if first == 0 {
                self.line.marks.forget_brackets();
            }
            tokens.push(Token { kind: Kind::Label(names), at });
        } else {
            tokens.push(Token { kind: Kind::Word(None), at: end });
        }
    }

    /// As a spreadsheet writes it.
    fn is_at_empty_cell(&self) -> bool {
        self.rest.text.starts_with(r#""""#) && !matches!(self.class_at(2), Class::Ink)
    }

    fn read_cell(&mut self) {
        if self.phrase.is_none()
            && let Some((value, length)) = self.plain_number()
        {
            let at = self.take(length);
            self.line.tokens.push(Token { kind: Kind::Digits(value), at });
            return;
        }
        let mut length = cell_length(self.rest.text, true);
        let is_number = starts_as_number(&self.rest.text[..length]);
        if is_number && self.phrase.is_none() && self.class_at(length) == Class::LabelEnd {
            // There is no label to end, so `12:30` is one cell.
            length = cell_length(self.rest.text, false);
        }
        let is_numbering = is_number && self.is_numbering(length);
        let at = self.take(length);
        let kind = if is_number && !is_numbering {
            Kind::Numeric
        } else {
            self.phrase.get_or_insert(self.line.tokens.len());
            Kind::Word(Name::of(at.text))
        };
        self.line.tokens.push(Token { kind, at });
    }

    /// The value and the length of the next cell, if it is nothing but ASCII digits.
    fn plain_number(&self) -> Option<(u32, usize)> {
        let (value, length) = leading_number(self.rest.text.as_bytes())?;
        let next = self.class_at(length);
        let ends_here = next == Class::LineEnd || next.is_table_separator();
        ends_here.then_some((value, length))
    }

    /// Whether the next cell stands alone in brackets after a word, as in `Sample (1)`.
    fn is_numbering(&self, length: usize) -> bool {
        self.line.tokens.last().is_some_and(Token::is_word)
            && self.previous_class() == Some(Class::Opening)
            && self.class_at(length) == Class::Closing
    }

    /// The end of the input counts as the end of a line.
    #[inline(always)]
    fn class_at(&self, offset: usize) -> Class {
        self.rest.text[offset..].chars().next().map_or(Class::LineEnd, Class::of)
    }

    fn take(&mut self, length: usize) -> Span<'a> {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }
}

/// The tokens of a line that has been read once already, for the rare cases that need them again.
pub(super) fn tokens_of(line: Span) -> Vec<Token> {
    Lexer::new(line).line().map(|line| mem::take(&mut line.tokens)).unwrap_or_default()
}

/// These need no separator before them. `#1` does, as it may be part of a word.
fn starts_comment_anywhere(bytes: &[u8]) -> bool {
    match bytes {
        [b'#', b'0'..=b'9', ..] => false,
        [b'#', ..] | [b'/', b'/' | b'*', ..] => true,
        _ => false,
    }
}

/// The length of the cell that `text` starts with. Double quotes keep separators inside it.
#[inline(always)]
fn cell_length(text: &str, ends_at_label: bool) -> usize {
    let quoted = quoted_length(text).unwrap_or(0);
    for (offset, c) in text[quoted..].char_indices() {
        let goes_on = match Class::of(c) {
            Class::Ink | Class::ZeroWidth => true,
            Class::LabelEnd => !ends_at_label,
            Class::CommentMark => !starts_comment_anywhere(&text.as_bytes()[quoted + offset..]),
            _ => false,
        };
        if !goes_on {
            return quoted + offset;
        }
    }
    text.len()
}

/// The length of the quotation that `text` starts with, if it is closed on its line.
#[inline(always)]
fn quoted_length(text: &str) -> Option<usize> {
    let inside = text.strip_prefix('"')?;
    let length = inside.find(|c| c == '"' || is_line_end(c))?;
    inside[length..].starts_with('"').then_some(length + 2)
}
