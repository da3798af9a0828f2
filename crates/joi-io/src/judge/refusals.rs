//! The messages for a number or a name that breaks a rule of the grammar.

use super::names::Name;
use super::numbers::{Numbers, Style};
use crate::number::WITHOUT_THOUSANDS;
use crate::report::{Finding, Span, code, counted, quoted};

pub(super) const FORMAT: &str = "the input is `N M K`, and then `S T` for each of the N employees";
const NAME_THE_SIZES: &str = "name each size once, above the times: N counts the employees, M is \
                              the day's length, and K counts the keys";

/// For what stands `next` after the `last` number, while a size is missing.
pub(super) fn size_missing(numbers: &Numbers, name: Name, last: Span, next: Span) -> Finding {
    let is_after_m = numbers.are_sizes_named && last == numbers.draft.sizes[1].at;
    split_number(last, next, is_after_m, numbers.text).unwrap_or_else(|| {
        let hint = if numbers.are_sizes_named { NAME_THE_SIZES } else { FORMAT };
        let message = format!("{name:?} is missing before this point");
        let finding = Finding::new(code::MISSING_NUMBER, message).hint(hint).at(next);
        numbers.skipped.quote_in(finding, 0, numbers.text)
    })
}

/// For two numbers that may be one. Unless they are in `one_cell`, only a leading zero shows that.
pub(super) fn split_number(left: Span, right: Span, one_cell: bool, text: &str) -> Option<Finding> {
    let (at, gap) = (left.through(right), left.gap_to(right).of(text));
    let (left, right) = (left.of(text), right.of(text));
    let is_group = (1..=3).contains(&left.len()) && right.len() == 3;
    let is_sure = one_cell || (right.starts_with('0') && !left.starts_with('0'));
    if is_group && is_sure && matches!(gap, "," | " " | "\u{a0}" | "\u{202f}") {
        return Some(thousands(at, text));
    }
    (one_cell && gap == ",").then(|| {
        let hint = "write whole numbers; in a spreadsheet, give the cells no decimal places";
        let message = format!("{} has a decimal comma", quoted(at.of(text)));
        Finding::new(code::NOT_AN_INTEGER, message).hint(hint).at(at)
    })
}

pub(super) fn thousands(at: Span, text: &str) -> Finding {
    let message = format!("{} seems to have a thousands separator", quoted(at.of(text)));
    Finding::new(code::THOUSANDS_SEPARATOR, message).hint(WITHOUT_THOUSANDS).at(at)
}

pub(super) fn size_unnamed(at: Span, text: &str) -> Finding {
    let message = format!("{} has no name, but a size after it has", quoted(at.of(text)));
    Finding::new(code::UNKNOWN_LAYOUT, message).hint(NAME_THE_SIZES).at(at)
}

pub(super) fn size_twice(name: Name, first: Span, again: Span, text: &str) -> Finding {
    let [one, other] = [first, again].map(|at| quoted(at.of(text)));
    let message = format!("{name:?} is given twice, as {one} and as {other}");
    Finding::new(code::EXTRA_DATA, message).hint(NAME_THE_SIZES).at(again).clashing_with(first)
}

pub(super) fn time_twice(heading: Span) -> Finding {
    let hint = "give each employee a row, below a heading with one S and one T";
    Finding::new(code::UNKNOWN_LAYOUT, "this heading has S or T twice").hint(hint).at(heading)
}

pub(super) fn subscript_out_of_order(name: &str) -> Finding {
    let message = format!("the subscript of {} is out of order", quoted(name));
    let hint = "give the S in the order of their subscripts, and the T likewise";
    Finding::new(code::UNKNOWN_LAYOUT, message).hint(hint)
}

/// For a `time` that is cut off from its list or its pair by what stands `between`.
pub(super) fn parted(between: &str, time: Span, text: &str) -> Finding {
    let message = format!("{between} part {} from the time before it", quoted(time.of(text)));
    let hint = "add the time that is missing; if none is, delete what stands between them";
    Finding::new(code::MISSING_NUMBER, message).hint(hint).at(time)
}

/// For numbers in one `style`, after times in the `first`.
pub(super) fn unlike_rows(numbers: &Numbers, style: Style, first: Style) -> Finding {
    let [style, first] = [style, first].map(|style| match style {
        Style::Bare => "with no label",
        Style::Labelled => "with a label",
        Style::Listed => "named S or T",
        Style::InTable => "in a table",
    });
    let (n, rows) = (numbers.employees(), counted(numbers.draft.returns.len(), "row"));
    let message = format!("N is {n}, and after {rows} {first} there are numbers {style}");
    if numbers.is_complete() {
        let hint = "if they are no times, delete them; if they are, correct N";
        return Finding::new(code::EXTRA_DATA, message).hint(hint);
    }
    let hint = "if they are times, write all rows alike; if not, delete them, and add any row that \
                is missing";
    Finding::new(code::MISSING_NUMBER, message).hint(hint)
}
