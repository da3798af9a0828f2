//! Is one of N, M and K missing from a file that names the others?

use crate::parse::field::Field;
use crate::parse::judge::locate::{self, Start};
use crate::parse::judge::names::Name;
use crate::parse::judge::page::Page;
use crate::report::{Finding, code};

/// Some sizes are named, and no value can stand for the others.
pub(super) fn missing_size(page: &Page) -> Option<Finding> {
    let first = page.named_sizes.first()?;
    let mut missing = Vec::new();
    for (name, field) in Name::SIZES.into_iter().zip([Field::N, Field::M, Field::K]) {
        if !page.names(name) {
            missing.push(field);
        }
    }
    let message = match missing[..] {
        [only] => format!("{only} is missing: only the other two of N, M and K are named"),
        [one, other] => format!("{one} and {other} are missing: only one of N, M and K is named"),
        _ => return None,
    };
    if locate::starts(page).any(|start| may_have_all_sizes(page, &start)) {
        return None;
    }
    let hint =
        "name all three: N counts the employees, M is the day's length, and K counts the keys";
    let at = page.span(&page.lines[page.line_of(first.at)]).trim();
    Some(Finding::new(code::MISSING_NUMBER, message).hint(hint).at(at))
}

fn may_have_all_sizes(page: &Page, start: &Start) -> bool {
    let (sizes, line) = (start.sizes, &page.lines[start.line]);
    let ends_a_record = sizes.first() > 0 && sizes.last() + 1 == page.values.len();
    if sizes.last() >= page.values.len()
        || ends_a_record
        || sizes.misplace_a_name(page)
        || sizes.reach_into_rows(page)
        || sizes.are_named_as_times(page)
    {
        return false;
    }
    let is_unnamed_first_line = page.may_hold_times(line) && line.values.len() != 2;
    is_unnamed_first_line || sizes.places.iter().any(|&at| page.is_named_size(at))
}
