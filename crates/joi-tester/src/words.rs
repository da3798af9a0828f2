//! Numbers in a sentence, for the clues and for the report around them.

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
