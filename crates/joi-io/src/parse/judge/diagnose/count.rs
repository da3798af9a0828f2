//! Reads on from a start that does not fit, and reports where the count goes wrong.

use joi_core::MAX_EMPLOYEES;

use super::words::taken_for_words;
use super::{FORMAT, Remains, not_understood};
use crate::parse::draft::Draft;
use crate::parse::field::Field;
use crate::parse::judge::assign::assign;
use crate::parse::judge::locate::{Extent, Start};
use crate::parse::judge::names::{Name, Role};
use crate::parse::judge::page::Page;
use crate::parse::judge::skipped::more_data;
use crate::parse::value::Value;
use crate::report::{Finding, Findings, Span, Step, code, counted, quoted};

const IF_LONG_LINE: &str =
    "a line is only `N M K` or `S T`, with no further column and no thousands separator";
const IF_ANSWER: &str = "if this is the expected answer, delete it";
const IF_MORE: &str = "correct N, or delete what is left over";

pub(super) fn read_on(page: &Page, start: &Start, problems: &mut Findings) -> Step<Remains> {
    if has_a_line_for_each_row(page, start) {
        Ok(read_rows(page, start, problems))
    } else {
        read_stream(page, start, problems)
    }
}

/// Whether the sizes have lines of their own, and the lines below are N, or mostly pairs.
fn has_a_line_for_each_row(page: &Page, start: &Start) -> bool {
    let first = page.lines[start.line].values();
    let has_own_lines = if start.sizes.are_named() {
        start.sizes.last() == first.start + 2 && !start.has_times_beside_sizes(page)
    } else {
        first.len() > 1
    };
    let (mut lines, mut pairs) = (0, 0);
    for (index, line) in page.lines.iter().enumerate().skip(start.end_of_sizes(page)) {
        let roles = &page.roles[line.values()];
        if roles.iter().any(|role| role.is_in_list()) {
            return false;
        }
        lines += u32::from(page.may_hold_times(line) && !is_answer(page, index));
        pairs += u32::from(roles.len() == 2);
    }
    let employees = page.values[start.sizes.places[0]].number;
    has_own_lines && (2 * pairs > lines || (lines > 0 && employees == Some(lines)))
}

/// Takes each line for a row, so that one short row does not shift all the others.
fn read_rows(page: &Page, start: &Start, problems: &mut Findings) -> Remains {
    let mut values = Vec::new();
    if start.sizes.are_named() {
        values.extend(start.sizes.places.map(|at| page.values[at]));
    } else {
        add_row(page, page.values_of(&page.lines[start.line]), &mut values, problems);
    }
    // On a first line of the wrong length, there is no telling which number is N.
    let employees = values[0].number.filter(|_| !values[2].is_missing());
    let wanted = 3 + 2 * employees.map_or(MAX_EMPLOYEES, |n| n as usize);

    let mut end = start.end_of_sizes(page);
    for (index, line) in page.lines.iter().enumerate().skip(end) {
        let is_complete = values.len() == wanted;
        if !page.may_hold_times(line) {
            if is_complete {
                break;
            }
            continue;
        }
        if is_answer(page, index) {
            break;
        }
        end = index + 1;
        match *page.values_of(line) {
            ref row if is_complete => {
                problems.push(too_long(page, wanted, row[0], row.len() == 1));
                break;
            }
            [t, s] if starts_with_t(page.roles[line.values().start]) => {
                values.extend([s, t]);
            }
            ref row => add_row(page, row, &mut values, problems),
        }
    }
    if let Some(employees) = employees.filter(|_| values.len() < wanted) {
        problems.push(
            too_short(page, start, employees, values.len()).hint(FORMAT).at(end_of_line(page, end)),
        );
    }
    Remains { lines: start.line..end, values }
}

fn starts_with_t(first: Role) -> bool {
    matches!(first, Role::Paired(Name::T) | Role::Labelled(Name::T))
}

/// One number with words above it, and words or nothing below, is no short row.
fn is_answer(page: &Page, index: usize) -> bool {
    page.lines[index].values.len() == 1
        && !page.may_hold_times(&page.lines[index - 1])
        && page.lines.get(index + 1).is_none_or(|next| !next.has_values())
}

/// Adds the sizes or the next row. Of a line of the wrong length, only a damaged value is kept,
/// since that explains the line. Otherwise its length is reported.
fn add_row(page: &Page, row: &[Value], values: &mut Vec<Value>, problems: &mut Findings) {
    let count = values.len();
    let needs = if count == 0 { 3 } else { 2 };
    if row.len() == needs {
        values.extend(row);
        return;
    }
    values.resize(count + needs, Value::MISSING);
    if let Some(place) = row.iter().take(needs).position(|value| value.is_damaged()) {
        values[count + place] = row[place];
        return;
    }
    let at = match row.get(needs) {
        Some(extra) => extra.span(page.input),
        None => row[row.len() - 1].span(page.input).after(),
    };
    problems.add(at, || {
        let has = counted(row.len(), "value");
        let message = match count {
            0 => format!("the first line has {has}, but takes N, M and K"),
            _ => format!("the line of employee {} has {has}, but takes S and T", count / 2),
        };
        if row.len() < needs {
            return Finding::new(code::MISSING_NUMBER, message).hint(FORMAT);
        }
        Finding::new(code::EXTRA_DATA, message).hint(IF_LONG_LINE)
    });
}

/// Takes the values as they come, up to the first break among the times.
fn read_stream(page: &Page, start: &Start, problems: &mut Findings) -> Step<Remains> {
    let mut end = end_of_stream(page, start);
    let extent = Extent { lines: start.line..end, sizes: start.sizes };
    let is_guess = |at: usize| page.roles[at].name().is_none() && !page.values[at].is_damaged();
    let mut values = match assign(page, &extent) {
        // S and T can be counted only if the names say which is which.
        Err(_) if extent.times(page).any(is_guess) => return Err(not_understood(page, start)),
        assigned => assigned?,
    };
    let employees = values[0].number;
    let wanted = 3 + 2 * employees.map_or(MAX_EMPLOYEES, |n| n as usize);
    let (count, extra) = (values.len(), values.get(wanted).copied());
    if count == wanted {
        return Ok(Remains { lines: extent.lines, values });
    }
    values.truncate(wanted);

    if let Some(place) = values.iter().position(|value| value.is_damaged()) {
        // It may stand for several numbers or none, so the pairs after it are in doubt.
        values.truncate(place + 1);
    } else if !makes_sense(page, start, &values) {
        return Err(not_understood(page, start));
    } else if let Some(extra) = extra {
        let line = page.lines.partition_point(|line| line.bytes.end as usize <= extra.start());
        let is_alone = page.lines[line].values.len() == 1 && count == wanted + 1;
        problems.push(too_long(page, wanted, extra, is_alone));
        end = end.min(line + 1);
    } else if more_data(page, end).is_some() {
        return Err(not_understood(page, start));
    } else if let Some(employees) = employees {
        let finding = too_short(page, start, employees, count);
        problems.push(finding.hint(FORMAT).at(end_of_line(page, end)));
    }
    Ok(Remains { lines: start.line..end, values })
}

/// The line after the last one that holds times, before any break.
fn end_of_stream(page: &Page, start: &Start) -> usize {
    let mut has_times = start.has_times_beside_sizes(page);
    let mut end = start.sizes.last_line(page) + 1;
    for (index, line) in page.lines.iter().enumerate().skip(end) {
        if page.may_hold_times(line) {
            if has_times && page.is_after_break(index) {
                break;
            }
            (end, has_times) = (index + 1, true);
        }
    }
    end
}

/// Whether `values` break no constraint. If they do and the count is wrong too, they were most
/// likely meant in another way.
fn makes_sense(page: &Page, start: &Start, values: &[Value]) -> bool {
    let mut broken = Findings::default();
    Draft { input: page.input, values: values.to_vec() }.into_instance(&mut broken);
    broken.count() == 0 && (values.len() < 3 || start.sizes.are_possible(page))
}

/// The point after the text of the line before `end`.
fn end_of_line<'a>(page: &Page<'a>, end: usize) -> Span<'a> {
    page.span(&page.lines[end - 1]).trim().after()
}

fn too_short(page: &Page, start: &Start, employees: u32, count: usize) -> Finding {
    let message = if count >= 3 && count % 2 == 1 {
        format!("N is {employees}, but the input ends after {}", counted(count / 2 - 1, "employee"))
    } else {
        format!("the input ends before {}", Field(count))
    };
    match taken_for_words(page, start) {
        Some(line) => Finding::new(code::MISSING_NUMBER, format!("{message}; {line}")),
        None => Finding::new(code::MISSING_NUMBER, message),
    }
}

/// Only a single number that `is_alone` on its line may be an answer.
fn too_long(page: &Page, wanted: usize, extra: Value, is_alone: bool) -> Finding {
    let at = extra.span(page.input);
    let message =
        format!("N is {}, but the input goes on with {}", wanted / 2 - 1, quoted(at.text));
    Finding::new(code::EXTRA_DATA, message).hint(if is_alone { IF_ANSWER } else { IF_MORE }).at(at)
}
