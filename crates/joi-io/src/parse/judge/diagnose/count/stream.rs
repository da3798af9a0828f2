//! A wrong count where the line ends say nothing about the rows, as in a file of one line.

use joi_core::MAX_EMPLOYEES;

use super::{end_of_line, too_long, too_short};
use crate::parse::draft::Draft;
use crate::parse::judge::assign::assign;
use crate::parse::judge::diagnose::{FORMAT, Remains, not_understood};
use crate::parse::judge::locate::{Extent, Start};
use crate::parse::judge::page::Page;
use crate::parse::judge::skipped::more_data;
use crate::parse::value::Value;
use crate::report::{Finding, Findings, Step, code};

/// Takes the values as they come, up to the first break among the times.
pub(super) fn read_stream(page: &Page, start: &Start, problems: &mut Findings) -> Step<Remains> {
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

    let is_cut_short = || more_data(page, end).is_some();
    if let Some(place) = values.iter().position(|value| value.is_damaged()) {
        // It may stand for several numbers or none, so the pairs after it are in doubt.
        values.truncate(place + 1);
    } else if let Some(doubt) = first_doubt(page, start, &values) {
        if is_cut_short() {
            return Err(not_understood(page, start));
        }
        return Err(wrong_count(page, start, wanted, count, doubt));
    } else if let Some(extra) = extra {
        let line = page.line_at(extra.start());
        let is_alone = page.lines[line].values.len() == 1 && count == wanted + 1;
        problems.push(too_long(page, wanted, extra, is_alone));
        end = end.min(line + 1);
    } else if is_cut_short() {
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

/// Where the values of a stream stop making sense.
enum Doubt {
    Sizes,
    Pair([Value; 2]),
}

fn first_doubt(page: &Page, start: &Start, values: &[Value]) -> Option<Doubt> {
    if values.len() >= 3 && !start.sizes.are_possible(page) {
        return Some(Doubt::Sizes);
    }
    let draft = Draft { input: page.input, values: values.to_vec() };
    let mut broken = Findings::default();
    draft.into_instance(&mut broken);
    let offset = broken.first()?.offset();
    let is_blamed = |value: &Value| Some(value.start()) == offset;
    let pair = values[3..].as_chunks().0.iter().find(|pair| pair.iter().any(is_blamed));
    Some(pair.map_or(Doubt::Sizes, |&pair| Doubt::Pair(pair)))
}

/// One number too few or too many shifts all the pairs after it. So the constraints that they break
/// are not reported, and only show where to look.
fn wrong_count(page: &Page, start: &Start, wanted: usize, count: usize, doubt: Doubt) -> Finding {
    let (place, at) = match doubt {
        Doubt::Sizes => ("N, M and K".to_owned(), page.span(&page.lines[start.line]).trim()),
        Doubt::Pair(pair) => {
            let [s, t] = pair.map(|value| value.number.unwrap_or(0));
            let place = format!("{s} and {t}, the first pair that breaks a constraint");
            (place, pair[0].span(page.input))
        }
    };
    let message = format!(
        "N is {}, which asks for {wanted} numbers in all, but {count} were found; start looking at \
         {place}",
        wanted / 2 - 1
    );
    Finding::new(code::UNKNOWN_LAYOUT, message).hint(FORMAT).at(at)
}
