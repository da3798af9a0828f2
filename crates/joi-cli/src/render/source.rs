//! What a result of `solve` or `explain` says about the input that it came from.

use std::io::{self, Write};

use serde::Serialize;

use super::diagnostic::Entry;
use super::write_json_line;

pub struct Source {
    /// Nothing if results carry no names.
    pub name: Option<Name>,
    pub warnings: Vec<Entry>,
}

pub struct Name {
    /// As it was given, for JSON.
    pub file: String,
    /// As it is safe to print.
    pub label: String,
}

#[derive(Serialize)]
struct Line<'a, T> {
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<&'a str>,
    #[serde(flatten)]
    result: T,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    warnings: &'a [Entry],
}

impl Source {
    /// What a line about this input starts with. It may be empty.
    pub fn prefix(&self) -> String {
        self.name.as_ref().map(|name| format!("{}: ", name.label)).unwrap_or_default()
    }

    /// Writes the object `result`, with the name and the warnings as further fields.
    pub fn write_json(&self, out: &mut impl Write, result: impl Serialize) -> io::Result<()> {
        let file = self.name.as_ref().map(|name| name.file.as_str());
        write_json_line(out, &Line { file, result, warnings: &self.warnings })
    }
}
