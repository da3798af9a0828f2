//! The times of the employees: one list of objects or pairs, or a list of all S and one of all T.

use joi_core::MAX_EMPLOYEES;

use super::node::Node;
use super::{members, missing, number, wrong_type};
use crate::parse::draft;
use crate::parse::field::Field;
use crate::parse::value::Value;
use crate::report::{Findings, Step};

pub(super) fn add_employees(
    list: Node,
    values: &mut Vec<Value>,
    problems: &mut Findings,
) -> Step<()> {
    for_each_entry(list, "employees", |employee, who| {
        values.extend(times(employee, who, problems)?);
        Ok(())
    })
}

/// Adds the times under the keys `s` and `t` of `root`, and gives the first of those lists.
pub(super) fn add_two_lists<'a>(
    root: Node<'a>,
    values: &mut Vec<Value>,
    problems: &mut Findings,
) -> Step<Node<'a>> {
    let (s, t) = match members(root, ["s", "t"], problems)? {
        [Some(s), Some(t)] => (s, t),
        [Some(_), None] => return Err(missing("the list of all T", "t").at(root.at)),
        [None, Some(_)] => return Err(missing("the list of all S", "s").at(root.at)),
        [None, None] => return Err(missing("the list of employees", "employees").at(root.at)),
    };
    let leaves = numbers(s, "s", Field::s, problems)?;
    let returns = numbers(t, "t", Field::t, problems)?;
    if leaves.len() != returns.len() {
        let shorter = if leaves.len() < returns.len() { s } else { t };
        return Err(draft::unequal_lists(leaves.len(), returns.len()).at(shorter.at));
    }
    values.extend(leaves.into_iter().zip(returns).flat_map(|(s, t)| [s, t]));
    Ok(s)
}

/// The entries of the list under `key`, where `field` names that of each employee.
fn numbers(
    list: Node,
    key: &str,
    field: fn(usize) -> Field,
    problems: &mut Findings,
) -> Step<Vec<Value>> {
    let mut values = Vec::new();
    for_each_entry(list, key, |time, who| {
        values.push(number(field(who), Some(time), list, problems));
        Ok(())
    })?;
    Ok(values)
}

/// Calls `each` with every entry of the list under `key`, and the number of its employee.
fn for_each_entry(
    list: Node,
    key: &str,
    mut each: impl FnMut(Node, usize) -> Step<()>,
) -> Step<()> {
    if !list.is_array() {
        return Err(wrong_type(format_args!("\"{key}\""), list.at, "an array"));
    }
    let mut count = 0;
    list.for_each_element(|entry| {
        count += 1;
        if count > MAX_EMPLOYEES {
            return Err(draft::too_many_employees(list.at));
        }
        each(entry, count)
    })
}

/// S and T of the employee numbered `who`.
fn times(employee: Node, who: usize, problems: &mut Findings) -> Step<[Value; 2]> {
    let [s, t] = if employee.is_object() {
        members(employee, ["s", "t"], problems)?
    } else if let Some(pair) = employee.as_pair() {
        pair.map(Some)
    } else {
        let what = format_args!("employee {who}");
        problems.add(employee.at, || wrong_type(what, employee.at, "an object or a pair"));
        return Ok([Value::MISSING; 2]);
    };
    Ok([number(Field::s(who), s, employee, problems), number(Field::t(who), t, employee, problems)])
}
