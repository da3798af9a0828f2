//! A problem in an input, laid out as a compiler would, or as an entry in JSON.

use joi_io::{Diagnostic, Place};
use serde::Serialize;
use unicode_width::UnicodeWidthStr;

use crate::words::digits;

/// `file:line:column: severity: message`, which editors can jump to.
pub fn headline(label: &str, severity: &str, diagnostic: &Diagnostic) -> String {
    let place = diagnostic.place.as_ref().map(|place| format!(":{}:{}", place.line, place.column));
    format!("{label}{}: {severity}: {}", place.unwrap_or_default(), diagnostic.message)
}

/// The headline, each line concerned with its place marked, and the hint.
pub fn in_full(label: &str, severity: &str, diagnostic: &Diagnostic) -> String {
    let mut lines = vec![headline(label, severity, diagnostic)];
    if let Some(place) = &diagnostic.place {
        let gutter = digits(place.line) + 2;
        if let Some(earlier) = &diagnostic.earlier {
            let (line, column) = (earlier.line, earlier.column);
            lines.push(excerpt(earlier, gutter, "-") + &format!(" first at {line}:{column}"));
        }
        lines.push(excerpt(place, gutter, "^"));
    }
    lines.extend(diagnostic.hint.map(|hint| format!("  hint: {hint}")));
    lines.join("\n")
}

fn excerpt(place: &Place, gutter: usize, mark: &str) -> String {
    let Place { line, before, marked, after, .. } = place;
    let (indent, underline) = (before.width(), mark.repeat(marked.width().max(1)));
    format!("{line:gutter$} | {before}{marked}{after}\n{:gutter$} | {:indent$}{underline}", "", "")
}

#[derive(Serialize)]
pub struct Entry {
    code: &'static str,
    line: Option<usize>,
    column: Option<usize>,
    message: String,
}

impl From<&Diagnostic> for Entry {
    fn from(diagnostic: &Diagnostic) -> Self {
        Self {
            code: diagnostic.code,
            line: diagnostic.place.as_ref().map(|place| place.line),
            column: diagnostic.place.as_ref().map(|place| place.column),
            message: diagnostic.message.clone(),
        }
    }
}
