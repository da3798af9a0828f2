//! Small pieces of text that every part needs.

use std::path::Path;

/// "1 key", "2 keys".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// How many characters a number takes.
pub fn digits(number: usize) -> usize {
    number.checked_ilog10().unwrap_or(0) as usize + 1
}

/// A path as it is safe to print.
pub fn path_label(path: &Path) -> String {
    joi_io::printable(&path.to_string_lossy(), 255)
}
