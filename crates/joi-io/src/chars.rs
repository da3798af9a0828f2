//! The kinds of character that both formats know.

/// CR and LF together are one line end.
pub(crate) const fn is_line_end(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// `text` up to its first line end.
pub(crate) fn first_line(text: &str) -> &str {
    &text[..text.find(is_line_end).unwrap_or(text.len())]
}

/// A byte of another code page counts as a letter.
pub(crate) fn is_letter(c: char) -> bool {
    c.is_alphabetic() || c == char::REPLACEMENT_CHARACTER
}

/// An ASCII or a full-width digit.
pub(crate) fn is_digit(c: char) -> bool {
    matches!(c, '0'..='9' | '０'..='９')
}

pub(crate) fn is_invisible(c: char) -> bool {
    let is_tag = matches!(c, '\u{e0000}'..='\u{e007f}');
    c.is_control() || (c.is_whitespace() && c != ' ') || is_zero_width(c) || is_tag
}

pub(crate) const fn is_zero_width(c: char) -> bool {
    !c.is_ascii()
        && matches!(c, '\u{ad}' | '\u{61c}' | '\u{180e}' | '\u{200b}'..='\u{200f}'
            | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{feff}')
}
