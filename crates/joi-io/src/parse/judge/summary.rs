//! Says how a file with words was read. No rule can tell every wrong guess from a right one, but
//! the user can.

use super::characters::{Class, has_letter};
use super::names::Name;
use super::page::{Holds, Page};
use crate::parse::field::Field;
use crate::parse::value::Value;
use crate::report::{Span, quoted};

/// The sizes, the first employee and the last among `values`, as far as they are known.
pub(super) fn summary(page: &Page, values: &[Value]) -> Option<String> {
    let mut parts = Vec::new();
    for (index, (name, &value)) in Name::SIZES.into_iter().zip(values).enumerate() {
        let Some(number) = value.number else { continue };
        let size = Field(index);
        parts.push(match label_of_unnamed(page, value, name) {
            Some(label) => format!("{size} = {number} (from {})", quoted(label.text)),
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

/// The label of `value` with the value itself, unless that has the `name` that it was taken for.
fn label_of_unnamed<'a>(page: &Page<'a>, value: Value, name: Name) -> Option<Span<'a>> {
    let at = page.values.partition_point(|other| other.start() < value.start());
    let line = &page.lines[page.line_of(at)];
    if line.holds != Holds::Labelled || page.named_size(at).is_some_and(|it| it.name == name) {
        return None;
    }
    let start = if at == line.values().start {
        page.span(line).start
    } else {
        page.values[at - 1].span(page.input).end()
    };
    if !has_letter(page.input.between(start, value.start()).text) {
        return None;
    }
    let labelled = page.input.between(start, value.span(page.input).end());
    let separators = labelled.text.find(|c| !Class::of(c).is_table_separator())?;
    Some(labelled.after_first(separators))
}
