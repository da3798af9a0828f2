//! Small pieces of text that every part needs.

use std::path::Path;

pub use joi_tester::words::{counted, listed};

/// How many characters a number takes.
pub fn digits(number: usize) -> usize {
    number.checked_ilog10().unwrap_or(0) as usize + 1
}

/// A path as it is safe to print.
pub fn path_label(path: &Path) -> String {
    joi_io::printable(&path.to_string_lossy(), 255)
}

/// Any text as it is safe to print.
pub fn printable(text: &str) -> String {
    joi_io::printable(text, usize::MAX)
}

/// For an error whose message may quote the name of a file.
pub fn printable_error(error: anyhow::Error) -> anyhow::Error {
    anyhow::anyhow!(printable(&format!("{error:#}")))
}

/// What to type in this system's shells so that a program gets these `words`.
pub fn command_lines(words: &[String]) -> Vec<String> {
    joi_process::shell::command_lines(words, printable)
}

/// A path as an argument that no program takes for an option, or for a file of options.
pub fn as_argument(path: &Path) -> String {
    let path = path.to_string_lossy();
    if path.starts_with(['-', '@']) { format!("./{path}") } else { path.into_owned() }
}

/// What to type for one `path`, on one line.
pub fn typed(path: &Path) -> String {
    command_lines(&[as_argument(path)]).join(", or ")
}
