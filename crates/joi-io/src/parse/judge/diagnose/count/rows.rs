//! A wrong count where each row has a line of its own. The line at fault can then be named.

use joi_core::MAX_EMPLOYEES;

use super::{end_of_line, too_long, too_short};
use crate::parse::judge::diagnose::{FORMAT, Remains};
use crate::parse::judge::locate::Start;
use crate::parse::judge::names::{Name, Role};
use crate::parse::judge::page::{Holds, Page};
use crate::parse::value::Value;
use crate::report::{Finding, Findings, code, counted};

const IF_LONG_LINE: &str =
    "a line is only `N M K` or `S T`, with no further column and no thousands separator";

/// Whether the sizes have lines of their own, and the lines below are N, or mostly look like rows.
pub(super) fn has_a_line_for_each_row(page: &Page, start: &Start) -> bool {
    let first = page.lines[start.line].values();
    let has_own_lines = if start.sizes.are_named() {
        start.sizes.last() == first.start + 2 && !start.has_times_beside_sizes(page)
    } else {
        first.len() > 1
    };
    let (mut lines, mut pairs, mut triples) = (0, 0, 0);
    for (index, line) in page.lines.iter().enumerate().skip(start.end_of_sizes(page)) {
        let roles = &page.roles[line.values()];
        if roles.iter().any(|role| role.is_in_list()) {
            return false;
        }
        lines += u32::from(page.may_hold_times(line) && !is_answer(page, index));
        pairs += u32::from(roles.len() == 2);
        triples += u32::from(roles.len() == 3 && line.holds == Holds::Plain);
    }
    // It takes several lines to show a third column.
    let rows = if triples > 1 { pairs + triples } else { pairs };
    let employees = page.values[start.sizes.places[0]].number;
    has_own_lines && (2 * rows > lines || (lines > 0 && employees == Some(lines)))
}

/// Takes each line for a row, so that one short row does not shift all the others.
pub(super) fn read_rows(page: &Page, start: &Start, problems: &mut Findings) -> Remains {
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
