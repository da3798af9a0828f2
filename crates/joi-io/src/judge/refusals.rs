//! The messages for a number or a name that breaks a rule of the grammar.

use super::style::Style;
use super::tokens::Name;
use crate::draft::Value;
use crate::field::Field;
use crate::number;
use crate::report::{Finding, Span, code, counted, quoted};

pub(super) const FORMAT: &str = "the input is `N M K`, and then `S T` for each of the N employees";
const WRITE_A_ROW: &str =
    "if this line is no employee, delete it; if it is one, write S and T with a space between them";
const NAME_THE_SIZES: &str = "name each size once, above the times: N counts the employees, M is \
                              the day's length, and K counts the keys";

/// A time that is no whole number.
pub(super) struct NoNumber {
    pub field: Field,
    pub at: Span,
}

impl NoNumber {
    /// Looks at the first two values in the `row` of an `employee`.
    pub fn in_row(row: &[Value], employee: usize) -> Option<Self> {
        let mut times = row.iter().zip([Field::s(employee), Field::t(employee)]);
        let (value, field) = times.find(|(value, _)| value.number.is_none())?;
        Some(Self { field, at: value.at })
    }
}

/// For a value that is no whole number, in a file whose count is wrong.
pub(super) fn no_number(field: Field, at: Span, text: &str) -> Finding {
    let mut finding = number::explain(field, at.of(text)).at(at);
    if finding.diagnostic.code == code::NOT_A_NUMBER && field.is_time() {
        finding.diagnostic.hint.get_or_insert(WRITE_A_ROW);
    }
    finding
}

pub(super) fn size_missing(name: Name, are_sizes_named: bool) -> Finding {
    let hint = if are_sizes_named { NAME_THE_SIZES } else { FORMAT };
    Finding::new(code::MISSING_NUMBER, format!("{name:?} is missing before this point")).hint(hint)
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

pub(super) fn heading_in_comment(comment: Span) -> Finding {
    let message = "this comment hides the S or the T of a heading";
    let hint = "if it starts with the name of a column, put that in quotes; if not, delete it";
    Finding::new(code::UNKNOWN_LAYOUT, message).hint(hint).at(comment)
}

pub(super) fn open_quote(quote: Span) -> Finding {
    let message = "this quote opens a cell that is never closed";
    let hint = "end the cell with a quote, or delete this one";
    Finding::new(code::UNCLOSED_QUOTE, message).hint(hint).at(quote)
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

/// For numbers in one `style`, after so many `rows` in the `first`.
pub(super) fn mixed_styles(style: Style, first: Style, n: usize, rows: usize) -> Finding {
    let (style, first) = (style.in_words(), first.in_words());
    let message =
        format!("N is {n}, and after {} {first} there are numbers {style}", counted(rows, "row"));
    if rows >= n {
        let hint = "if this line is no employee, delete it; if it is one, write all rows alike, \
                    and correct N";
        return Finding::new(code::EXTRA_DATA, message).hint(hint);
    }
    let hint = "if they are times, write all rows alike; if not, delete them, and add any row that \
                is missing";
    Finding::new(code::MISSING_NUMBER, message).hint(hint)
}

/// For a row that differs from the `first` in the way that the `message` tells.
pub(super) fn unlike_rows(message: String, at: Span, first: Span) -> Finding {
    let hint = "add any time that is missing; then keep only S and T on each row, or put commas \
                between the cells and give each column a heading, two of them exactly `S` and `T`";
    Finding::new(code::UNLIKE_ROWS, message).hint(hint).at(at).clashing_with(first)
}
