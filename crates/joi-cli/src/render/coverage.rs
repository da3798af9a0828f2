//! `check --coverage`.

use std::io::{self, Write};

use joi_io::printable;
use joi_tester::Coverage;
use serde_json::{Value, json};

use super::write_json_line;

pub fn write_json(out: &mut impl Write, coverage: &Coverage) -> io::Result<()> {
    let entries =
        coverage.0.iter().map(|it| json!({"code": it.goal.code, "reached_by": it.reached_by}));
    write_json_line(out, &json!({"coverage": Value::from_iter(entries)}))
}

/// What is reached comes first, so that the gaps stay on the screen.
pub fn write_text(out: &mut impl Write, coverage: &Coverage) -> io::Result<()> {
    let Coverage(entries) = coverage;
    let reached = entries.iter().filter(|entry| entry.reached_by.is_some()).count();
    let width = entries.iter().map(|entry| entry.goal.wanted.len()).max().unwrap_or(0);
    writeln!(out, "\nThe valid files reach {reached} of {} goals.", entries.len())?;
    for entry in entries {
        if let Some(file) = &entry.reached_by {
            writeln!(out, "  {:width$}  {}", entry.goal.wanted, printable(file, 255))?;
        }
    }
    if reached < entries.len() {
        writeln!(out, "\n{:width$}    which lets through", "Never reached")?;
    }
    for entry in entries.iter().filter(|entry| entry.reached_by.is_none()) {
        writeln!(out, "  {:width$}  {}", entry.goal.wanted, entry.goal.lets_through)?;
    }
    Ok(())
}
