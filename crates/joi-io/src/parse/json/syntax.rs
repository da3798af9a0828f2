//! The message for a fault in the syntax, and the form that hints show.

use super::mask::is_blank;
use crate::report::{Finding, Span, code, quoted};

pub(super) const FORMAT: &str =
    r#"the form is {"m": 20, "k": 1, "employees": [{"s": 3, "t": 11}, [5, 15]]}"#;

/// For a fault at the start of `rest`.
pub(super) fn syntax_error(cause: &str, rest: Span) -> Finding {
    let start = rest.text.trim_start_matches(is_blank);
    let (message, at) = match start.split(is_blank).next().filter(|word| !word.is_empty()) {
        None => ("the input ends too early".to_owned(), rest),
        Some(word) => (
            format!("{cause}, at {}", quoted(word)),
            rest.after_first(rest.text.len() - start.len()),
        ),
    };
    let finding = Finding::new(code::JSON_SYNTAX, format!("this is not valid JSON: {message}"));
    finding.hint(FORMAT).at(at.split_at(0).0)
}
