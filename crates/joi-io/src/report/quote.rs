//! Makes other people's text safe to show on a terminal.

use crate::chars::is_invisible;

/// `text` cut to `limit` characters, with `…` for the rest. Control characters, and those that are
/// invisible or reorder text, are spelled out.
///
/// ```
/// assert_eq!(joi_io::printable("\x1b[2Jand more", 4), r"\u{1b}[2J…");
/// ```
pub fn printable(text: &str, limit: usize) -> String {
    let mut shown = String::new();
    let mut chars = text.chars();
    for c in chars.by_ref().take(limit) {
        match c {
            '\t' | '\n' | '\r' => shown.extend(c.escape_debug()),
            _ if is_invisible(c) => shown.extend(c.escape_unicode()),
            _ => shown.push(c),
        }
    }
    shown.extend(chars.next().map(|_| '…'));
    shown
}

/// A short piece of input, for use inside a message.
pub(crate) fn quoted(text: &str) -> String {
    format!("`{}`", printable(text, 32))
}

/// "1 number", "2 numbers".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
