//! One token to one number, or the reason why it is none.

use std::fmt;

use joi_core::MAX_DAY_LENGTH;

use crate::finding::Finding;
use crate::quote::{is_invisible, quoted};

/// Which of the input's numbers is meant.
#[derive(Clone, Copy)]
pub(crate) enum Field {
    N,
    M,
    K,
    S { employee: usize },
    T { employee: usize },
}

impl Field {
    /// The field of the `index`th number in the judge format.
    pub fn at(index: usize) -> Self {
        match index {
            0 => Self::N,
            1 => Self::M,
            2 => Self::K,
            _ if index % 2 == 1 => Self::S { employee: index / 2 },
            _ => Self::T { employee: index / 2 - 1 },
        }
    }

    /// The inverse of [`Field::at`].
    pub fn index(self) -> usize {
        match self {
            Self::N => 0,
            Self::M => 1,
            Self::K => 2,
            Self::S { employee } => 2 * employee + 1,
            Self::T { employee } => 2 * employee + 2,
        }
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::N => f.write_str("N"),
            Self::M => f.write_str("M"),
            Self::K => f.write_str("K"),
            Self::S { employee } => write!(f, "S of employee {employee}"),
            Self::T { employee } => write!(f, "T of employee {employee}"),
        }
    }
}

/// The value of an ASCII or full-width digit.
pub(crate) fn digit(c: char) -> Option<u32> {
    match c {
        '０'..='９' => Some(c as u32 - '０' as u32),
        _ => c.to_digit(10),
    }
}

pub(crate) fn is_digit(c: char) -> bool {
    digit(c).is_some()
}

/// A spreadsheet may put a cell in double quotes.
fn unquoted(token: &str) -> &str {
    token.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).map_or(token, str::trim)
}

fn digits(token: &str) -> &str {
    let token = unquoted(token);
    token.strip_prefix('+').unwrap_or(token)
}

/// Whether `token` is spelled as a number, of whatever size.
pub(crate) fn is_number(token: &str) -> bool {
    !digits(token).is_empty() && digits(token).chars().all(is_digit)
}

pub(crate) fn parse(token: &str) -> Option<u32> {
    let append = |value: u32, c: char| value.checked_mul(10)?.checked_add(digit(c)?);
    Some(digits(token)).filter(|digits| !digits.is_empty())?.chars().try_fold(0, append)
}

/// Why [`parse`] refused `token`.
pub(crate) fn explain(field: Field, token: &str) -> Finding {
    let finding =
        |code, why: &str| Finding::new(code, format!("{field} is {}, {why}", quoted(token)));
    let bare = unquoted(token);
    let digits_and = |marks: &str| {
        bare.contains(is_digit) && bare.chars().all(|c| is_digit(c) || marks.contains(c))
    };
    let is_grouped = bare.split(|c| !is_digit(c)).skip(1).all(|group| group.chars().count() == 3);

    if is_number(token) {
        finding("number-too-big", &format!("but no number may be above {MAX_DAY_LENGTH}"))
    } else if bare.strip_prefix(['-', '−', '－']).is_some_and(|rest| rest.starts_with(is_digit))
    {
        finding("negative-number", "but no number may have a minus sign")
    } else if digits_and(",，.'’_ \u{a0}\u{202f}") && is_grouped {
        finding("thousands-separator", "which seems to have a thousands separator")
            .hint("write one number as digits only, and put a space between two numbers")
    } else if digits_and(".,eE+-") && bare.contains(['.', ',', 'e', 'E']) {
        finding("not-an-integer", "but it must be a whole number, written out in digits")
            .hint("nothing is rounded: write 3 for 3.0, and 1000000000 for 1e9")
    } else {
        let hint = if bare.contains("&nbsp") || bare.contains("&#") {
            Some("this is an HTML entity; copy from the page as shown, or put a space in its place")
        } else if bare.contains(char::REPLACEMENT_CHARACTER) {
            Some("some bytes here are not valid text; save the file as UTF-8")
        } else if bare.contains(is_invisible) {
            Some("delete the invisible character, which is shown here as a backslash escape")
        } else if digits_and("Oo") {
            Some("there is a letter O here; was the digit 0 meant?")
        } else if digits_and("lI") {
            Some("there is a letter l or I here; was the digit 1 meant?")
        } else {
            None
        };
        finding("not-a-number", "which is not a number").hint(hint)
    }
}
