//! The JSON format: which keys there are, and what each must hold.

mod syntax;

use super::draft::{self, Cell};
use super::field::Field;
use super::lines::Page;
use super::skipped;
use crate::report::{Finding, Notes, Span, Step, code, is_zero_width, quoted};
use syntax::Cursor;

const FORMAT: &str = r#"the form is {"m": 20, "k": 1, "employees": [{"s": 3, "t": 11}, [5, 15]]}"#;

/// An input that is one JSON object after zero-width characters, which could also start a title.
pub(super) fn bare(input: Span) -> Option<Span> {
    let mut cursor = Cursor::new(input);
    let is_hidden = input.text.trim_start().starts_with(is_zero_width) && cursor.peek()? == b'{';
    is_hidden.then(|| cursor.value().ok())?.filter(|_| cursor.peek().is_none())
}

/// Gives unknown cells where it reported a problem. Fails on a fault in the syntax or the outline.
pub(super) fn parse(data: Span, notes: &mut Notes) -> Step<Vec<Cell>> {
    let mut cursor = Cursor::new(data);
    if cursor.peek() != Some(b'{') {
        return Err(wrong_type("the JSON", cursor.value()?, "an object"));
    }
    let (root, [n, m, k, employees]) = members(&mut cursor, ["n", "m", "k", "employees"], notes)?;
    skipped::below(&Page::scan(cursor.finish()?)?, 0, notes);
    let declared = n.and_then(|n| number(Field::N, Some(n), root, notes).value());
    let mut cells =
        vec![Cell::UNKNOWN, number(Field::M, m, root, notes), number(Field::K, k, root, notes)];
    let employees =
        employees.ok_or_else(|| missing("the list of employees", "employees").at(root))?;
    if !employees.text.starts_with('[') {
        return Err(wrong_type(r#""employees""#, employees, "an array"));
    }

    let mut count = 0;
    Cursor::new(employees).items(|cursor, _| {
        count += 1;
        draft::within_limit(count, employees)?;
        employee(cursor, count, notes).map(|times| cells.extend(times))
    })?;
    match declared.filter(|&declared| declared as usize != count) {
        None => cells[0] = Cell { value: count as u32, start: n.unwrap_or(employees).start as u32 },
        Some(declared) => notes.problems.add(n, || {
            let message = format!(r#""n" is {declared}, but "employees" lists {count}"#);
            Finding::new(code::N_DISAGREES, message).hint(r#"correct "n", or leave it out"#)
        }),
    }
    Ok(cells)
}

fn employee(cursor: &mut Cursor, who: usize, notes: &mut Notes) -> Step<[Cell; 2]> {
    let (mut pair, mut count) = ([None; 2], 0);
    let element = |cursor: &mut _, _: &str| {
        Cursor::value(cursor).map(|value| (pair[count % 2], count) = (Some(value), count + 1))
    };
    let (row, [s, t]) = match cursor.peek() {
        Some(b'{') => members(cursor, ["s", "t"], notes)?,
        Some(b'[') => (cursor.items(element)?, pair),
        _ => (cursor.value()?, pair),
    };
    if !row.text.starts_with('{') && count != 2 {
        notes
            .problems
            .add(row, || wrong_type(format!("employee {who}"), row, "an object or a pair"));
        return Ok([Cell::UNKNOWN; 2]);
    }
    Ok([number(Field::s(who), s, row, notes), number(Field::t(who), t, row, notes)])
}

/// An object, and the values of its `keys`, in any letter case.
fn members<'a, const COUNT: usize>(
    cursor: &mut Cursor<'a>,
    keys: [&str; COUNT],
    notes: &mut Notes,
) -> Step<(Span<'a>, [Option<Span<'a>>; COUNT])> {
    let mut values = [None; COUNT];
    let object = cursor.items(|cursor, key| {
        let value = cursor.value()?;
        let unescaped = key.contains('\\').then(|| serde_json::from_str::<String>(key).ok());
        let key = unescaped.as_ref().and_then(Option::as_deref).unwrap_or(&key[1..key.len() - 1]);
        if let Some(index) = keys.iter().position(|known| known.eq_ignore_ascii_case(key))
            && let Some(first) = values[index].replace(value)
        {
            let twice =
                || Finding::new(code::DUPLICATE_KEY, format!("the key \"{key}\" is given twice"));
            notes.problems.add(value, || twice().clashing_with(first));
        }
        Ok(())
    })?;
    Ok((object, values))
}

fn number(field: Field, value: Option<Span>, object: Span, notes: &mut Notes) -> Cell {
    match value {
        Some(it) if !it.text.starts_with(['"', '[', '{', 't', 'f', 'n']) => {
            return Cell::read(field, it, notes);
        }
        Some(it) => notes.problems.add(it, || wrong_type(field, it, "a JSON number")),
        None => {
            notes.problems.add(object, || missing(field, &field.to_string()[..1].to_lowercase()))
        }
    }
    Cell::UNKNOWN
}

fn wrong_type(what: impl std::fmt::Display, at: Span, wanted: &str) -> Finding {
    let message = format!("{what} is {}, but must be {wanted}", quoted(at.text));
    Finding::new(code::WRONG_TYPE, message).hint(FORMAT).at(at)
}

fn missing(what: impl std::fmt::Display, key: &str) -> Finding {
    let message = format!("{what} is missing: there is no key \"{key}\"");
    Finding::new(code::MISSING_KEY, message).hint(FORMAT)
}
