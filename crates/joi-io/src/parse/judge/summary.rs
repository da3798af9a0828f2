//! Says how a file with words was read. No rule can tell every wrong guess from a right one, but
//! the user can.

use super::names::{Name, Naming};
use super::page::{Holds, Page};
use super::spaced::Spaced;
use crate::parse::field::Field;
use crate::parse::value::Value;
use crate::report::quoted;

/// The sizes, the first employee and the last among `values`, as far as they are known.
pub(super) fn summary(page: &Page, values: &[Value]) -> Option<String> {
    let mut parts = Vec::new();
    for (index, (name, &value)) in Name::SIZES.into_iter().zip(values).enumerate() {
        let Some(number) = value.number else { continue };
        let size = Field(index);
        parts.push(match doubtful_source(page, value, name) {
            Some(source) => format!("{size} = {number} ({source})"),
            None => format!("{size} = {number}"),
        });
    }
    if parts.is_empty() {
        return None;
    }
    let first = absence(values, 1);
    let employees = values.len().saturating_sub(3) / 2;
    let last = if employees > 1 { absence(values, employees) } else { None };
    match (first, last) {
        (Some(first), Some(last)) => parts.push(format!("with {first} and {last}")),
        (Some(only), None) | (None, Some(only)) => parts.push(format!("with {only}")),
        (None, None) => {}
    }
    Some(format!("read as {}", parts.join(", ")))
}

fn absence(values: &[Value], employee: usize) -> Option<String> {
    let time = |field: Field| values.get(field.0)?.number;
    let (leaves, returns) = (time(Field::s(employee))?, time(Field::t(employee))?);
    Some(format!("employee {employee} out from {leaves} to {returns}"))
}

/// Where `value` came from, unless it surely has the `name` that it was taken for.
fn doubtful_source(page: &Page, value: Value, name: Name) -> Option<String> {
    let at = page.values.partition_point(|other| other.start() < value.start());
    let naming = page.named_size(at).filter(|size| size.name == name).map(|size| size.naming);
    if naming == Some(Naming::Sure) {
        return None;
    }
    if let Some(labelled) = page.with_label(at) {
        return Some(format!("from {}", quoted(labelled.text)));
    }
    if at > 0
        && let Some(spaced) = Spaced::at(page, at - 1)
    {
        return Some(format!("from {}", quoted(spaced.digits.text)));
    }
    // A lone number that has its name from a heading with other words, such as `Problem K`.
    let index = page.line_of(at);
    if naming.is_none() || page.lines[index].values.len() > 1 {
        return None;
    }
    let heading = page.lines[..index].iter().rfind(|line| line.holds == Holds::Heading)?;
    Some(format!("below {}", quoted(page.span(heading).trim().text)))
}
