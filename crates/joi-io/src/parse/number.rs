//! One cell to one number, or the reason why it is none.

use std::borrow::Cow;

use joi_core::MAX_DAY_LENGTH;

use super::field::Field;
use crate::report::{Finding, code, is_invisible, is_zero_width, quoted};

/// The value of a whole number below 2³², in any spelling that an input may use. Nothing is
/// rounded.
///
/// ```
/// let values = ["20", "2.0", "1e9", "2.5", "1.000"].map(joi_io::whole_number);
/// assert_eq!(values, [Some(20), Some(2), Some(1_000_000_000), None, None]);
/// ```
pub fn whole_number(text: &str) -> Option<u32> {
    read(text).ok()
}

/// Why a cell is no whole number.
#[derive(Clone, Copy, PartialEq)]
enum Flaw {
    NoNumber,
    Negative,
    /// As `1.000` is, in much of the world.
    MayBeThousands,
    Fraction,
    TooBig,
}

fn read(cell: &str) -> Result<u32, Flaw> {
    let text = in_ascii(unquoted(cell)).ok_or(Flaw::NoNumber)?;
    let decimal = Decimal::parse(&text).ok_or(Flaw::NoNumber)?;
    if decimal.is_negative {
        return Err(Flaw::Negative);
    }
    if decimal.may_be_thousands() {
        return Err(Flaw::MayBeThousands);
    }
    decimal.value()
}

/// Whether `word` is a number of any kind, such as `-2.5`.
pub(super) fn is_decimal(word: &str) -> bool {
    in_ascii(word).is_some_and(|text| Decimal::parse(&text).is_some())
}

/// A number as it is written.
struct Decimal<'a> {
    is_negative: bool,
    /// The digits before the point.
    integer: &'a [u8],
    /// The digits after the point.
    decimals: &'a [u8],
    exponent: Option<i64>,
}

impl<'a> Decimal<'a> {
    fn parse(text: &'a [u8]) -> Option<Self> {
        let mut rest = text;
        let is_negative = take_sign(&mut rest);
        let integer = take_digits(&mut rest);
        rest = rest.strip_prefix(b".").unwrap_or(rest);
        let decimals = take_digits(&mut rest);
        if integer.is_empty() && decimals.is_empty() {
            return None;
        }
        let exponent = match rest {
            [] => None,
            [b'e' | b'E', exponent @ ..] => Some(parse_exponent(exponent)?),
            _ => return None,
        };
        Some(Self { is_negative, integer, decimals, exponent })
    }

    fn may_be_thousands(&self) -> bool {
        let starts_as_a_group =
            matches!(self.integer, [b'1'..=b'9', ..]) && self.integer.len() <= 3;
        starts_as_a_group && self.decimals.len() == 3 && self.exponent.is_none()
    }

    fn value(&self) -> Result<u32, Flaw> {
        let digits = || self.integer.iter().chain(self.decimals);
        let count = self.integer.len() + self.decimals.len();
        let Some(leading_zeros) = digits().position(|&digit| digit != b'0') else {
            return Ok(0);
        };
        let trailing_zeros = digits().rev().take_while(|&&digit| digit == b'0').count();

        // The number is its significant digits times ten to this power.
        let power = self.exponent.unwrap_or(0) + trailing_zeros as i64 - self.decimals.len() as i64;
        if power < 0 {
            return Err(Flaw::Fraction);
        }
        let significant = count - leading_zeros - trailing_zeros;
        if significant as i64 + power > 10 {
            return Err(Flaw::TooBig);
        }
        let mut value = 0;
        for digit in digits().skip(leading_zeros).take(significant) {
            value = 10 * value + u64::from(digit - b'0');
        }
        u32::try_from(value * 10_u64.pow(power as u32)).or(Err(Flaw::TooBig))
    }
}

/// Stops growing far beyond the length of any input, where its size no longer matters.
fn parse_exponent(mut rest: &[u8]) -> Option<i64> {
    let is_negative = take_sign(&mut rest);
    let digits = take_digits(&mut rest);
    if digits.is_empty() || !rest.is_empty() {
        return None;
    }
    let mut size: i64 = 0;
    for digit in digits {
        size = (10 * size + i64::from(digit - b'0')).min(1 << 40);
    }
    Some(if is_negative { -size } else { size })
}

/// Passes over a sign, if there is one, and says whether it is a minus.
fn take_sign(rest: &mut &[u8]) -> bool {
    let [sign @ (b'+' | b'-'), tail @ ..] = *rest else {
        return false;
    };
    *rest = tail;
    *sign == b'-'
}

fn take_digits<'a>(rest: &mut &'a [u8]) -> &'a [u8] {
    let count = rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let (digits, tail) = rest.split_at(count);
    *rest = tail;
    digits
}

/// With plain digits and signs, and without zero-width characters. Nothing if `text` has any other
/// character outside ASCII.
fn in_ascii(text: &str) -> Option<Cow<'_, [u8]>> {
    if text.is_ascii() {
        return Some(Cow::Borrowed(text.as_bytes()));
    }
    let mut ascii = Vec::new();
    for c in text.chars() {
        match c {
            '\0'..='\x7f' => ascii.push(c as u8),
            '０'..='９' => ascii.push(b'0' + (c as u32 - '０' as u32) as u8),
            '−' | '－' => ascii.push(b'-'),
            _ if is_zero_width(c) => {}
            _ => return None,
        }
    }
    Some(Cow::Owned(ascii))
}

/// A spreadsheet may put a cell in double quotes.
fn unquoted(cell: &str) -> &str {
    let inside = cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inside.map_or(cell, str::trim)
}

/// An ASCII or a full-width one.
pub(super) fn is_digit(c: char) -> bool {
    matches!(c, '0'..='9' | '０'..='９')
}

/// Whether a number is meant, however it goes on.
#[inline]
pub(super) fn starts_as_number(text: &str) -> bool {
    let may_lead = |c: char| {
        matches!(c, '+' | '-' | '−' | '－' | '"' | '.') || c.is_whitespace() || is_zero_width(c)
    };
    !text.starts_with(|c: char| c.is_ascii_alphabetic())
        && text.trim_start_matches(may_lead).starts_with(is_digit)
}

/// Why `cell`, which stands for `field`, was not read as a number.
pub(super) fn explain(field: Field, cell: &str) -> Finding {
    let finding =
        |code, why: &str| Finding::new(code, format!("{field} is {}, {why}", quoted(cell)));
    // The end of a very long cell says nothing new.
    let start: String = unquoted(cell).chars().take(1000).collect();
    let Err(flaw) = read(cell) else {
        // As the `5` of `int(5)` is.
        return finding(code::NOT_A_NUMBER, "which was taken for part of the word before it");
    };
    match flaw {
        Flaw::Negative => finding(code::NEGATIVE_NUMBER, "but no number may have a minus sign"),
        Flaw::Fraction => {
            finding(code::NOT_AN_INTEGER, "which is a fraction, and nothing is rounded")
        }
        Flaw::TooBig => {
            finding(code::NUMBER_TOO_BIG, &format!("but no number may be above {MAX_DAY_LENGTH}"))
        }
        Flaw::MayBeThousands | Flaw::NoNumber if is_in_thousands(&start) => {
            finding(code::THOUSANDS_SEPARATOR, "which seems to have a thousands separator")
                .hint(WITHOUT_THOUSANDS)
        }
        _ if has_only_digits_and(&start, ",") => {
            finding(code::NOT_AN_INTEGER, "which has a decimal comma")
        }
        _ => finding(code::NOT_A_NUMBER, "which is not a number").hint(hint_for_typo(&start)),
    }
}

pub(super) const WITHOUT_THOUSANDS: &str =
    "write one number as digits only, and put a space between two numbers";

fn is_in_thousands(cell: &str) -> bool {
    let mut later_groups = cell.trim_start_matches('+').split(|c| !is_digit(c)).skip(1);
    has_only_digits_and(cell, "+,，.'’_ \u{a0}\u{202f}")
        && later_groups.all(|group| group.chars().count() == 3)
}

fn hint_for_typo(cell: &str) -> Option<&'static str> {
    if cell.contains("&nbsp") || cell.contains("&#") {
        Some("this is an HTML entity for a space")
    } else if cell.contains(char::REPLACEMENT_CHARACTER) {
        Some("some bytes here are no text; save the file as UTF-8")
    } else if cell.contains(is_invisible) {
        Some("delete the invisible character, shown as an escape")
    } else if has_only_digits_and(cell, "Oo") {
        Some("there is a letter O here; was the digit 0 meant?")
    } else if has_only_digits_and(cell, "lI") {
        Some("there is a letter l or I here; was the digit 1 meant?")
    } else {
        None
    }
}

fn has_only_digits_and(cell: &str, marks: &str) -> bool {
    cell.contains(is_digit) && cell.chars().all(|c| is_digit(c) || marks.contains(c))
}
