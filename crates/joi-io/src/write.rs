//! An instance to text.

use std::io::{self, Write};

use joi_core::{Absence, Instance};

/// Writes the canonical judge file, and flushes `out`.
///
/// It makes many small writes, so wrap a file in a [`BufWriter`](io::BufWriter).
///
/// # Errors
///
/// Those of `out`.
pub fn write_judge(instance: &Instance, mut out: impl Write) -> io::Result<()> {
    writeln!(out, "{} {} {}", instance.employees(), instance.day_length(), instance.keys())?;
    for Absence { leaves, returns } in instance.absences() {
        writeln!(out, "{leaves} {returns}")?;
    }
    out.flush()
}

/// Writes one line of JSON, and flushes `out`.
///
/// It makes many small writes, so wrap a file in a [`BufWriter`](io::BufWriter).
///
/// # Errors
///
/// Those of `out`.
pub fn write_json(instance: &Instance, mut out: impl Write) -> io::Result<()> {
    let (n, m, k) = (instance.employees(), instance.day_length(), instance.keys());
    write!(out, r#"{{"n":{n},"m":{m},"k":{k},"employees":["#)?;
    for (index, Absence { leaves, returns }) in instance.absences().iter().enumerate() {
        let comma = if index == 0 { "" } else { "," };
        write!(out, r#"{comma}{{"s":{leaves},"t":{returns}}}"#)?;
    }
    writeln!(out, "]}}")?;
    out.flush()
}
