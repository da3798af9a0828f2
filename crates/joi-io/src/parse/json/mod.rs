//! The JSON format: which keys there are, and what each must hold.

mod employees;
mod mask;
mod nearly;
mod node;
mod syntax;

use std::fmt::Display;

use serde::de::IgnoredAny;

use super::field::Field;
use super::number::starts_as_number;
use super::value::Value;
use crate::report::{Finding, Findings, Notes, Span, Step, code, counted, is_line_end, quoted};
use employees::{add_employees, add_two_lists};
use mask::{after_comments, mask};
use nearly::FirstObject;
pub(super) use nearly::{offer_jq, wrapped};
use node::Node;
use syntax::FORMAT;

pub(super) struct Document<'a> {
    /// Missing where a problem was reported.
    pub values: Vec<Value>,
    /// The lines below the JSON.
    pub rest: Span<'a>,
}

/// Whether `text` starts as JSON does: with a brace, perhaps inside an array.
pub(super) fn starts(text: &str) -> bool {
    let text = text.trim_start();
    let in_array = text.strip_prefix('[').map(str::trim_start);
    in_array.unwrap_or(text).starts_with('{')
}

/// Fails on a fault in the syntax or the outline.
pub(super) fn parse<'a>(data: Span<'a>, notes: &mut Notes) -> Step<Document<'a>> {
    let masked = mask(data)?;
    let masked = str::from_utf8(&masked).expect("whole characters are masked with ASCII");
    let root = Node::root(data, masked);
    if !root.is_object() {
        root.for_each_element(|_| Ok(()))?;
        return Err(nearly::array(root.at));
    }
    let problems = &mut notes.problems;
    let [n, m, k, employees] = members(root, ["n", "m", "k", "employees"], problems)?;
    let rest = data.after_first(masked.len());
    if let Some(more) = more_json(rest) {
        let lists = members(root, ["s", "t"], &mut Findings::default())?;
        let has_times = employees.is_some() || lists.into_iter().flatten().any(Node::is_array);
        let first = FirstObject { has_sizes: m.is_some() && k.is_some(), has_times };
        return Err(nearly::more_json(more, first));
    }

    let declared = n.map(|n| number(Field::N, Some(n), root, problems));
    let mut values = vec![
        Value::MISSING,
        number(Field::M, m, root, problems),
        number(Field::K, k, root, problems),
    ];
    let list = match employees {
        Some(list) => {
            add_employees(list, &mut values, problems)?;
            list
        }
        None => add_two_lists(root, &mut values, problems)?,
    };
    values[0] = value_of_n(declared, list, (values.len() - 3) / 2, data, problems);
    Ok(Document { values, rest })
}

/// Refuses an array of pairs, which lacks M and K.
pub(super) fn refuse_array_of_pairs(data: Span) -> Option<Finding> {
    serde_json::from_str::<Vec<[IgnoredAny; 2]>>(data.text).ok()?;
    Some(nearly::array(data))
}

/// Nothing may follow on the last line of the JSON, and no bracket below it. Comments do not
/// count. Gives what is left if that does not hold.
fn more_json(rest: Span) -> Option<Span> {
    let same_line = rest.text.split(is_line_end).next().unwrap_or_default();
    let more = after_comments(rest.text);
    let is_on_same_line = rest.text.len() - more.len() < same_line.len();
    let is_more = is_on_same_line || more.contains(['{', '}', '[', ']']);
    is_more.then(|| rest.after_first(rest.text.len() - more.len()))
}

/// `declared` if it agrees with the list. Without it, the list stands for N.
fn value_of_n(
    declared: Option<Value>,
    list: Node,
    count: usize,
    data: Span,
    problems: &mut Findings,
) -> Value {
    let Some(declared) = declared else {
        return Value::new(list.at.split_at(1).0, Some(count as u32));
    };
    let Some(n) = declared.number.filter(|&n| n as usize != count) else {
        return declared;
    };
    let message = format!(r#""n" is {n}, but the JSON lists {}"#, counted(count, "employee"));
    let finding = Finding::new(code::N_DISAGREES, message).hint(r#"correct "n", or leave it out"#);
    problems.push(finding.at(declared.span(data)));
    Value::MISSING
}

/// The values of an object's `keys`, in any letter case.
fn members<'a, const COUNT: usize>(
    object: Node<'a>,
    keys: [&str; COUNT],
    problems: &mut Findings,
) -> Step<[Option<Node<'a>>; COUNT]> {
    let mut values: [Option<Node>; COUNT] = [None; COUNT];
    object.for_each_member(|key, value| {
        let Some(index) = position_of_key(key, &keys) else { return };
        if let Some(first) = values[index] {
            problems.add(value.at, || {
                let message = format!("the key \"{}\" is given twice", keys[index]);
                Finding::new(code::DUPLICATE_KEY, message).clashing_with(first.at)
            });
        }
        values[index] = Some(value);
    })?;
    Ok(values)
}

/// `quoted_key` is as the JSON has it, with its quotes and escapes.
fn position_of_key(quoted_key: &str, keys: &[&str]) -> Option<usize> {
    let position = |key: &str| keys.iter().position(|known| known.eq_ignore_ascii_case(key));
    // No other escape stands for a letter.
    if quoted_key.as_bytes().windows(4).any(|escape| escape == br"\u00") {
        return position(&serde_json::from_str::<String>(quoted_key).ok()?);
    }
    position(&quoted_key[1..quoted_key.len() - 1])
}

fn number(field: Field, value: Option<Node>, object: Node, problems: &mut Findings) -> Value {
    // A string that is meant as a number is held to the same rules as one.
    let is_number = |value: Node| value.is_number() || starts_as_number(value.at.text);
    match value {
        Some(value) if is_number(value) => return Value::read(value.at),
        Some(value) => problems.add(value.at, || wrong_type(field, value.at, "a number")),
        None => problems.add(object.at, || missing(field, &field.to_string()[..1].to_lowercase())),
    }
    Value::MISSING
}

fn wrong_type(what: impl Display, at: Span, wanted: &str) -> Finding {
    let message = format!("{what} is {}, but must be {wanted}", quoted(at.text));
    Finding::new(code::WRONG_TYPE, message).hint(FORMAT).at(at)
}

fn missing(what: impl Display, key: &str) -> Finding {
    let message = format!("{what} is missing: there is no key \"{key}\"");
    Finding::new(code::MISSING_KEY, message).hint(FORMAT)
}
