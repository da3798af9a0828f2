//! Numbers that a thousands separator or a decimal comma has cut in two.
//!
//! `join` and `starts_with_fraction` keep such a number from passing for two. The other functions
//! only name the cause in a file that is refused anyway.

use super::{Class, Kind, Token, span_of};
use crate::chars::is_digit;
use crate::draft::Value;
use crate::number::{Flaw, WITHOUT_THOUSANDS};
use crate::report::{Finding, Span, Step, code, quoted};

/// Whether `right` may be the group of three digits that follows `left`, as in `12` and `345`.
fn are_groups(left: &str, right: &str) -> bool {
    let digits = |cell: &str| cell.chars().take_while(|&c| is_digit(c)).count();
    (1..=3).contains(&digits(left)) && digits(right) == 3
}

fn is_padded(cell: &str) -> bool {
    cell.starts_with(['0', '０'])
}

/// Makes one damaged number of each run such as `1,000,000` among the `tokens` of a line.
pub(crate) fn join(tokens: &mut Vec<Token>, text: &str) {
    let goes_on = |left: &Token, right: &Token| {
        let gap = left.value.at.gap_to(right.value.at).of(text);
        matches!(gap, "," | "，") && are_groups(left.text(text), right.text(text))
    };
    if !tokens.windows(2).any(|pair| goes_on(&pair[0], &pair[1])) {
        return;
    }
    let commas_separate = has_only_commas_between_numbers(tokens, text);
    let is_line_padded = is_padded(tokens[0].text(text));
    let is_one_number = |run: &[Token]| {
        if run.len() == 1 || is_padded(run[0].text(text)) {
            return false;
        }
        // Where commas separate, `100,200` is two numbers. But nobody pads the 0 of `1,000` with
        // zeros and not the first number of the line.
        let has_padding = run.iter().any(|group| is_padded(group.text(text)));
        !commas_separate || (has_padding && !is_line_padded)
    };
    let mut joined = Vec::new();
    for run in tokens.chunk_by(goes_on) {
        if is_one_number(run) {
            joined.push(Token::new(Kind::Number, span_of(run)));
        } else {
            joined.extend_from_slice(run);
        }
    }
    *tokens = joined;
}

/// Brackets may stand between them too.
fn has_only_commas_between_numbers(tokens: &[Token], text: &str) -> bool {
    let is_other = |c| matches!(Class::of(c), Class::Space | Class::Tab | Class::OtherSeparator);
    let mut neighbours = tokens.windows(2).filter(|pair| pair.iter().all(Token::is_number));
    neighbours.all(|pair| !pair[0].value.at.gap_to(pair[1].value.at).of(text).contains(is_other))
}

/// Whether the first two of three numbers are one with a decimal comma, as in `1,5;7`.
pub(crate) fn starts_with_fraction([first, second, third]: [Value; 3], text: &str) -> bool {
    first.at.gap_to(second.at).of(text) == "," && !second.at.gap_to(third.at).of(text).contains(',')
}

/// Refuses a number that `join` has made, or that had its separator in quotes.
pub(crate) fn refuse_joined(values: &[Value], text: &str) -> Step<()> {
    match values.iter().find(|value| value.has_flaw(Flaw::Thousands, text)) {
        Some(value) => Err(separator_in(value.at, text)),
        None => Ok(()),
    }
}

/// Refuses the first two values that are one number, in a file that has too many.
pub(crate) fn refuse_split(lines: &[&[Value]], text: &str) -> Step<()> {
    // Where `;` or a tab parts the sizes, and the S of a row from its T, a comma or a space can
    // only stand inside a number.
    let count_cells = |line: &[Value]| {
        let cells = line[0].at.through(line[line.len() - 1].at).of(text).split([';', '\t']);
        cells.filter(|cell| cell.contains(is_digit)).count()
    };
    let are_sizes_in_cells = count_cells(lines[0]) == 3;
    for (place, line) in lines.iter().enumerate() {
        let has_cells = are_sizes_in_cells && (place == 0 || count_cells(line) == 2);
        for pair in line.windows(2) {
            refuse_halves(pair[0].at, pair[1].at, has_cells, text)?;
        }
    }
    Ok(())
}

/// Refuses two numbers that are one. Unless they are in `one_cell`, only a leading zero shows that.
pub(crate) fn refuse_halves(left: Span, right: Span, one_cell: bool, text: &str) -> Step<()> {
    let (at, gap) = (left.through(right), left.gap_to(right).of(text));
    let (left, right) = (left.of(text), right.of(text));
    let is_sure = one_cell || (is_padded(right) && !is_padded(left));
    if is_sure && are_groups(left, right) && matches!(gap, "," | " " | "\u{a0}" | "\u{202f}") {
        return Err(separator_in(at, text));
    }
    if one_cell && gap == "," {
        let hint = "write whole numbers; in a spreadsheet, give the cells no decimal places";
        let message = format!("{} has a decimal comma", quoted(at.of(text)));
        return Err(Finding::new(code::NOT_AN_INTEGER, message).hint(hint).at(at));
    }
    Ok(())
}

fn separator_in(at: Span, text: &str) -> Finding {
    let message = format!("{} seems to have a thousands separator", quoted(at.of(text)));
    Finding::new(code::THOUSANDS_SEPARATOR, message).hint(WITHOUT_THOUSANDS).at(at)
}
