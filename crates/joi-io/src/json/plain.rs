//! The short cut for valid JSON with only the known keys. It gives up on anything else.

use joi_core::{Absence, Instance};
use serde::{Deserialize, Deserializer};

pub(crate) fn read_plain(text: &str) -> Option<Instance> {
    // In lower case, the wrong escape `\U` would become a right one.
    if !text.starts_with('{') || text.contains('\\') {
        return None;
    }
    let Document { n, m, k, employees } = serde_json::from_str(&text.to_ascii_lowercase()).ok()?;
    if n.is_some_and(|n| n as usize != employees.len()) {
        return None;
    }
    let absences = employees.into_iter().map(|it| Absence { leaves: it.s, returns: it.t });
    Instance::new(m, k as usize, absences.collect()).ok()
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Document {
    #[serde(default, deserialize_with = "not_null")]
    n: Option<u32>,
    m: u32,
    k: u32,
    employees: Vec<Employee>,
}

/// Serde takes a pair for this, too.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Employee {
    s: u32,
    t: u32,
}

fn not_null<'a, D: Deserializer<'a>>(value: D) -> Result<Option<u32>, D::Error> {
    u32::deserialize(value).map(Some)
}
