//! Small pieces of text that every part needs.

use std::path::Path;

/// "1 key", "2 keys".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// "1 and 3", "1, 3 and 4". A long list loses its middle.
pub fn listed(numbers: &[usize]) -> String {
    let Some((last, others)) = numbers.split_last() else {
        return String::new();
    };
    let shown = Vec::from_iter(others.iter().take(20).map(usize::to_string)).join(", ");
    match others.len() {
        0 => last.to_string(),
        1..=20 => format!("{shown} and {last}"),
        _ => format!("{shown}, ... and {last}"),
    }
}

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
