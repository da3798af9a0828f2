//! Layout: one file for each output format. It writes to whatever it is given, and knows no
//! streams.

pub mod coverage;
pub mod diagnostic;
pub mod explain;
pub mod source;
pub mod stress;
mod wrap;

use std::io::{self, Write};

use serde::Serialize;

pub fn write_json_line(out: &mut impl Write, value: &impl Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}
