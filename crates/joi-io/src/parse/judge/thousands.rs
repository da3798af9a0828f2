//! Is `100,200` one number or two?
//!
//! It is two in a table row, where nothing but commas separates the cells. If one number was meant,
//! the file has more than 3 + 2N and is refused, unless a missing number or row makes up for that.
//! On any other line it may well be one, and is refused.

use super::characters::Class;
use super::lex::{Kind, Token, TokenLine};
use crate::parse::number::{WITHOUT_THOUSANDS, is_digit};
use crate::report::{Finding, Span, code, quoted};

pub(super) fn is_table_row(line: &TokenLine) -> bool {
    let others = [Class::Space, Class::Semicolon, Class::Bar, Class::ListComma];
    line.marks.has(Class::Comma) && !line.marks.has_any(&others)
}

/// Joins each run of tokens that reads as `1,000,000` does into one, which is no number. In the row
/// of a table they stay apart, and the first such run is returned.
pub(super) fn join_groups<'a>(line: &mut TokenLine<'a>) -> Option<Span<'a>> {
    if !line.marks.has(Class::Comma) {
        return None;
    }
    let in_table = is_table_row(line);
    let is_padded = line.tokens.first().is_some_and(|token| starts_with_zero(token.at));
    let mut first_doubt = None;
    let (mut read, mut kept) = (0, 0);
    while read < line.tokens.len() {
        let run = read..read + run_length(line.at, &line.tokens[read..]);
        let at = line.at.between(line.tokens[read].at.start, line.tokens[run.end - 1].at.end());
        // Nobody pads one cell of a row with zeros and not the first.
        let has_padding = || line.tokens[run.clone()].iter().any(|it| starts_with_zero(it.at));
        if run.len() == 1 {
            line.tokens[kept] = line.tokens[read];
            kept += 1;
        } else if in_table && (is_padded || !has_padding()) {
            first_doubt.get_or_insert(at);
            line.tokens.copy_within(run.clone(), kept);
            kept += run.len();
        } else {
            line.tokens[kept] = Token { kind: Kind::Numeric, at };
            kept += 1;
        }
        read = run.end;
    }
    line.tokens.truncate(kept);
    first_doubt
}

/// How many of `tokens` could be the groups of one number. At least 1.
fn run_length(line: Span, tokens: &[Token]) -> usize {
    let first = &tokens[0];
    if !(1..=3).contains(&leading_digits(first)) || starts_with_zero(first.at) {
        return 1;
    }
    let goes_on = |pair: &&[Token]| {
        let (before, group) = (&pair[0], &pair[1]);
        leading_digits(group) == 3
            && matches!(line.between(before.at.end(), group.at.start).text, "," | "，")
            && before.at.text.chars().all(is_digit)
    };
    1 + tokens.windows(2).take_while(goes_on).count()
}

/// Counts no further than 4.
fn leading_digits(token: &Token) -> usize {
    match token.kind {
        Kind::Digits(_) => token.at.text.len().min(4),
        Kind::Numeric => token.at.text.chars().take(4).take_while(|&c| is_digit(c)).count(),
        Kind::Word(_) | Kind::Label(_) => 0,
    }
}

pub(super) fn starts_with_zero(cell: Span) -> bool {
    cell.text.starts_with(['0', '０'])
}

pub(super) fn refusal(number: Span) -> Finding {
    let message = format!("{} seems to have a thousands separator", quoted(number.text));
    Finding::new(code::THOUSANDS_SEPARATOR, message).hint(WITHOUT_THOUSANDS).at(number)
}
