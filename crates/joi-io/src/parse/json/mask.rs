//! Makes plain JSON of what is forgiven beyond it: any white space, any spelling of a number,
//! comments, and a comma after the last item.
//!
//! Each such piece is overwritten with as many bytes as it has. So whatever `serde_json` finds in
//! the copy stands at the same place in the input, and is read from there.

use std::borrow::Cow;
use std::ops::Range;

use crate::parse::colour;
use crate::parse::number::is_decimal;
use crate::report::{Finding, Span, Step, code, is_line_end, is_zero_width};

/// An instance needs three levels. The rest is room for keys that are ignored.
const MAX_DEPTH: usize = 64;

/// The copy ends with the bracket that closes the first one, if there is any.
pub(super) fn mask(data: Span) -> Step<Cow<[u8]>> {
    let mut masked = Cow::Borrowed(data.text.as_bytes());
    let mut depth = 0;
    for Piece { kind, bytes } in pieces(data.text) {
        let filler = match kind {
            Kind::Opening => {
                depth += 1;
                if depth > MAX_DEPTH {
                    return Err(too_deep(data.after_first(bytes.start).split_at(1).0));
                }
                continue;
            }
            Kind::Closing => {
                if let Some(comma) = trailing_comma(&masked[..bytes.start]) {
                    masked.to_mut()[comma] = b' ';
                }
                if depth <= 1 {
                    return Ok(cut(masked, bytes.end));
                }
                depth -= 1;
                continue;
            }
            Kind::String => continue,
            Kind::OddSpace | Kind::Comment => b' ',
            Kind::OpenComment => return Err(open_comment(data.after_first(bytes.start))),
            Kind::Word if is_plain_json(&data.text[bytes.clone()]) => continue,
            Kind::Word if is_decimal(&data.text[bytes.clone()]) => b'1',
            // The syntax error is then at the start of the word, and not somewhere inside it.
            Kind::Word => {
                if data.text[bytes.clone()].ends_with('\x1b')
                    && let Some(finding) = colour::refuse_codes(data.after_first(bytes.start), true)
                {
                    return Err(finding);
                }
                masked.to_mut()[bytes.clone()].fill(b'?');
                return Ok(cut(masked, bytes.end));
            }
        };
        masked.to_mut()[bytes].fill(filler);
    }
    Ok(masked)
}

/// The offset of the comma that `masked` ends with, if an item stands before it.
fn trailing_comma(masked: &[u8]) -> Option<usize> {
    let before = masked.trim_ascii_end().strip_suffix(b",")?;
    let follows_item = !matches!(before.trim_ascii_end().last()?, b'[' | b'{' | b',' | b':');
    follows_item.then_some(before.len())
}

/// `text` from its first character that is neither blank nor part of a comment.
pub(super) fn after_comments(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(is_blank);
        match comment_length(text) {
            Some(length) => text = &text[length..],
            None => return text,
        }
    }
}

/// The offset of the string that holds the byte at `offset`, if one does.
pub(super) fn start_of_string(text: &str, offset: usize) -> Option<usize> {
    let piece = pieces(text).find(|piece| piece.bytes.end > offset)?;
    (piece.kind == Kind::String && piece.bytes.start <= offset).then_some(piece.bytes.start)
}

pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace() || is_zero_width(c)
}

fn cut(bytes: Cow<[u8]>, length: usize) -> Cow<[u8]> {
    match bytes {
        Cow::Borrowed(bytes) => Cow::Borrowed(&bytes[..length]),
        Cow::Owned(mut bytes) => {
            bytes.truncate(length);
            Cow::Owned(bytes)
        }
    }
}

fn is_plain_json(word: &str) -> bool {
    match word.as_bytes() {
        b"0" | b"true" | b"false" | b"null" => true,
        [b'1'..=b'9', rest @ ..] => rest.iter().all(u8::is_ascii_digit),
        _ => false,
    }
}

fn too_deep(at: Span) -> Finding {
    let message = format!("the JSON is nested more than {MAX_DEPTH} levels deep");
    Finding::new(code::JSON_TOO_DEEP, message).at(at)
}

fn open_comment(rest: Span) -> Finding {
    let message = "this is not valid JSON: the comment that starts here never ends";
    Finding::new(code::JSON_SYNTAX, message).hint("end it with `*/`").at(rest.split_at(2).0)
}

struct Piece {
    kind: Kind,
    bytes: Range<usize>,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Opening,
    Closing,
    String,
    /// White space that JSON does not have.
    OddSpace,
    Comment,
    /// A `/*` without its `*/`.
    OpenComment,
    /// A number, a literal or a mistake.
    Word,
}

/// All that may need masking, and what tells how deep it stands. How the pieces fit together is
/// for `serde_json` to say.
struct Pieces<'a> {
    text: &'a str,
    offset: usize,
}

fn pieces(text: &str) -> Pieces<'_> {
    Pieces { text, offset: 0 }
}

impl Iterator for Pieces<'_> {
    type Item = Piece;

    #[inline(always)]
    fn next(&mut self) -> Option<Piece> {
        let bytes = self.text.as_bytes();
        while matches!(bytes.get(self.offset)?, b',' | b':' | b' ' | b'\t' | b'\n' | b'\r') {
            self.offset += 1;
        }
        let start = self.offset;
        let (kind, length) = match bytes[start] {
            b'{' | b'[' => (Kind::Opening, 1),
            b'}' | b']' => (Kind::Closing, 1),
            b'"' => (Kind::String, string_length(&bytes[start..])),
            b'/' if starts_comment(&bytes[start..]) => match comment_length(&self.text[start..]) {
                Some(length) => (Kind::Comment, length),
                None => (Kind::OpenComment, bytes.len() - start),
            },
            b'!'..=b'~' => (Kind::Word, word_length(&self.text[start..])),
            _ => match self.text[start..].find(|c| !is_blank(c)) {
                Some(0) => (Kind::Word, word_length(&self.text[start..])),
                length => (Kind::OddSpace, length.unwrap_or(bytes.len() - start)),
            },
        };
        self.offset += length;
        Some(Piece { kind, bytes: start..self.offset })
    }
}

fn string_length(bytes: &[u8]) -> usize {
    let mut at = 1;
    while let Some(&byte) = bytes.get(at) {
        match byte {
            b'"' => return at + 1,
            b'\\' => at += 2,
            _ => at += 1,
        }
    }
    bytes.len()
}

fn starts_comment(bytes: &[u8]) -> bool {
    matches!(bytes, [b'/', b'/' | b'*', ..])
}

/// The length of the comment that `text` starts with, if it does and the comment ends.
fn comment_length(text: &str) -> Option<usize> {
    if text.starts_with("//") {
        return Some(text.find(is_line_end).unwrap_or(text.len()));
    }
    let inside = text.strip_prefix("/*")?.find("*/")?;
    Some("/*".len() + inside + "*/".len())
}

#[inline(always)]
fn word_length(text: &str) -> usize {
    let ends = |c: char| matches!(c, ',' | ':' | '"' | '[' | ']' | '{' | '}') || c.is_whitespace();
    for (length, c) in text.char_indices() {
        if ends(c) || starts_comment(&text.as_bytes()[length..]) {
            return length;
        }
    }
    text.len()
}
