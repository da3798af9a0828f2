//! Characters to tokens, a line at a time. Separators, bullets and comments leave none.

use super::limits::{MOST, MOST_TOKENS, refuse_over};
use super::names::Name;
use super::{Class, Kind, Line, Token, thousands};
use crate::chars::{first_line, is_digit, is_line_end};
use crate::draft::Value;
use crate::number::{leading_number, starts_as_number};
use crate::report::{Span, Step};

#[derive(Clone, Default)]
pub(crate) struct Lexer<'a> {
    text: &'a str,
    offset: usize,
    /// How many lines have been passed, without the blank ones.
    lines: usize,
    /// How many tokens those had.
    tokens: usize,
    /// How many brackets have opened since the last word, and not closed.
    depth: usize,
    /// Whether there is a word for a `:` or `=` to make a label of.
    is_after_word: bool,
    /// False once a search for `*/` has failed.
    may_end_comment: bool,
    /// Only for a heading: a `#` before this character is the name of a column.
    separator: Option<char>,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, may_end_comment: true, ..Self::default() }
    }

    /// Reads a line again, or a piece of one. With a `separator`, it is read as a heading.
    pub fn read_again(text: &'a str, at: Span, separator: Option<char>) -> Step<Line> {
        let mut lexer = Self::new(&text[..at.end()]);
        lexer.offset = at.start();
        lexer.separator = separator;
        let mut line = Line::default();
        lexer.read_line(&mut line)?;
        Ok(line)
    }

    /// Moves to the start of the next line that has more than white space, and gives that offset.
    pub fn find_line(&mut self) -> Option<usize> {
        let start = self.offset;
        for (at, c) in self.text[start..].char_indices() {
            if is_line_end(c) {
                self.offset = start + at + c.len_utf8();
            } else if !c.is_whitespace() {
                return Some(self.offset);
            }
        }
        None
    }

    /// Moves to `end`, over so many `lines` that were read in another way.
    pub fn pass_over(&mut self, lines: usize, end: usize) -> Step<()> {
        self.lines += lines;
        refuse_over(MOST, self.lines, "lines", self.offset)?;
        self.offset = end;
        Ok(())
    }

    /// Reads up to the next line end. One `line` serves for all, so that none costs an allocation.
    pub fn read_line(&mut self, line: &mut Line) -> Step<()> {
        let start = self.offset;
        line.tokens.clear();
        line.comment = None;
        line.is_in_brackets = self.depth > 0;
        self.is_after_word = false;
        let mut has_comma = false;
        while let Some(c) = self.rest().chars().next() {
            refuse_over(MOST, line.tokens.len(), "values", start)?;
            let class = Class::of(c);
            if class == Class::LineEnd {
                break;
            } else if let Some(token) = self.plain_number() {
                line.tokens.push(token);
            } else if let Some(length) = numbering_length(self.rest()) {
                line.tokens.push(self.word(length));
            } else if !class.is_text() {
                self.take(c.len_utf8());
                has_comma |= class == Class::Comma;
                self.depth += usize::from(class == Class::Opening);
                self.depth = self.depth.saturating_sub(usize::from(class == Class::Closing));
            } else if c == '#' && self.is_at_column_name(start) {
                line.tokens.push(self.word("#".len()));
            } else if let Some(length) = self.comment_length() {
                line.comment.get_or_insert(self.offset);
                self.take(length);
            } else {
                let token = self.other_token(class, line.tokens.is_empty());
                line.tokens.extend(token);
            }
        }
        line.at = Span::new(start, self.offset);
        if has_comma {
            thousands::join(&mut line.tokens, self.text);
        }
        self.lines += usize::from(!line.tokens.is_empty() || line.comment.is_some());
        self.tokens += line.tokens.len();
        refuse_over(MOST, self.lines, "lines", start)?;
        refuse_over(MOST_TOKENS, self.tokens, "words and numbers", start)
    }

    /// The short cut for a cell of nothing but ASCII digits.
    #[inline]
    fn plain_number(&mut self) -> Option<Token> {
        let rest = &self.text.as_bytes()[self.offset..];
        let (number, length) = leading_number(rest)?;
        if !matches!(rest.get(length), None | Some(b' ' | b'\t' | b',' | b'\r' | b'\n')) {
            return None;
        }
        let value = Value { at: self.take(length), number: Some(number) };
        Some(Token { kind: Kind::Number, value })
    }

    /// Spaces may pad the `#` of `| # | S | T |`, but not one that starts its line.
    fn is_at_column_name(&self, line_start: usize) -> bool {
        let (Some(separator), Some(after)) = (self.separator, self.rest().strip_prefix('#')) else {
            return false;
        };
        let starts_line = self.text[line_start..self.offset].trim_end_matches(' ').is_empty();
        let after = if starts_line { after } else { after.trim_start_matches(' ') };
        after.starts_with(separator)
    }

    /// A `/*` runs to its `*/`, if there is one. Any other comment runs to the end of the line.
    fn comment_length(&mut self) -> Option<usize> {
        let rest = self.rest();
        let starts_comment = match rest.as_bytes() {
            [b'>', b'=', ..] => false,
            [b'#' | b'%' | b'>', ..] | [b'-', b'-', ..] => true,
            bytes => starts_comment_anywhere(bytes),
        };
        if self.may_end_comment && rest.starts_with("/*") {
            match memchr::memmem::find(&rest.as_bytes()[2..], b"*/") {
                Some(inside) => return Some("/*".len() + inside + "*/".len()),
                None => self.may_end_comment = false,
            }
        }
        starts_comment.then(|| first_line(rest).len())
    }

    /// Gives nothing for a bullet or an empty cell.
    fn other_token(&mut self, class: Class, is_first: bool) -> Option<Token> {
        let rest = self.rest();
        if class == Class::LabelEnd {
            // Markdown closes its emphasis after the colon, and `===` is one mark.
            let after = rest.trim_start_matches(|c| c == '*' || Class::of(c) == Class::LabelEnd);
            let ends_label = self.is_after_word && !self.is_in_comparison();
            let kind = if ends_label { Kind::LabelEnd } else { Kind::Word };
            self.is_after_word = false;
            return Some(Token::new(kind, self.take(rest.len() - after.len())));
        }
        if is_first && rest.starts_with('{') {
            // This may be JSON, with a million employees on one line.
            return Some(self.word(first_line(rest).len()));
        }
        let cell = &rest[..cell_length(rest, true)];
        let after = &rest[cell.len()..];
        let is_bullet = matches!(cell, "-" | "*") && after.starts_with(char::is_whitespace);
        if (is_first && is_bullet) || cell == r#""""# {
            self.take(cell.len());
            return None;
        }
        if !starts_as_number(cell) {
            return Some(self.word(cell.len() + subscript_length(after)));
        }
        // A `:` belongs to the cell if it has no label to end, or if it is that of `12:30`.
        let is_clock_time =
            after.strip_prefix([':', '：']).is_some_and(|it| it.starts_with(is_digit));
        let at = self.take(cell_length(rest, self.is_after_word && !is_clock_time));
        Some(Token { kind: Kind::Number, value: Value::read(at, self.text) })
    }

    /// Whether the next character is the `=` of `<=`, `>=` or `!=`.
    fn is_in_comparison(&self) -> bool {
        self.rest().starts_with('=') && self.text[..self.offset].ends_with(['<', '>', '!'])
    }

    fn word(&mut self, length: usize) -> Token {
        self.is_after_word = true;
        self.depth = 0;
        let at = self.take(length);
        Token::new(Name::of(at.of(self.text)).map_or(Kind::Word, Kind::Name), at)
    }

    fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    fn take(&mut self, length: usize) -> Span {
        self.offset += length;
        Span::new(self.offset - length, self.offset)
    }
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
fn cell_length(text: &str, ends_at_label: bool) -> usize {
    let inside = text.strip_prefix('"').unwrap_or_default();
    let quoted = match inside.find(|c| c == '"' || is_line_end(c)) {
        Some(length) if inside[length..].starts_with('"') => length + 2,
        _ => 0,
    };
    for (offset, c) in text[quoted..].char_indices() {
        let goes_on = match Class::of(c) {
            Class::Ink => !starts_comment_anywhere(&text.as_bytes()[quoted + offset..]),
            Class::LabelEnd => !ends_at_label,
            class => class == Class::ZeroWidth,
        };
        if !goes_on {
            return quoted + offset;
        }
    }
    text.len()
}

/// One number alone in round brackets, such as `(3)`, is a word.
fn numbering_length(text: &str) -> Option<usize> {
    let inside = text.strip_prefix(['(', '（'])?;
    let end = inside.strip_prefix(is_digit)?.trim_start_matches(is_digit);
    Some(text.len() - end.strip_prefix([')', '）'])?.len())
}

/// The `[1]` of `S[1]` belongs to the word.
fn subscript_length(text: &str) -> usize {
    let inside = text.strip_prefix('[').unwrap_or_default();
    let after = inside.trim_start_matches(|c: char| c.is_ascii_alphanumeric()).strip_prefix(']');
    after.map_or(0, |after| text.len() - after.len())
}
