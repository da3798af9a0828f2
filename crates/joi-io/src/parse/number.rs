//! One cell to one number, or the reason why it is none.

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
    Decimal::parse(text)?.whole()
}

/// A number as it is written: `digits` times ten to the `power`.
pub(super) struct Decimal {
    /// Without zeros at its end. It saturates, far above any limit.
    digits: u64,
    power: i64,
    is_negative: bool,
    /// As `1.000` is, in much of the world.
    may_be_thousands: bool,
}

impl Decimal {
    pub fn parse(cell: &str) -> Option<Self> {
        // One zero stands for all of a long padding.
        let cell = unquoted(cell);
        let zeros = cell.bytes().take_while(|&byte| byte == b'0').count();
        let mut chars =
            cell[zeros.saturating_sub(1)..].chars().filter(|&c| !is_zero_width(c)).peekable();
        let is_negative = chars.next_if(|&c| is_sign(c)).is_some_and(|sign| sign != '+');
        let is_padded = chars.peek().copied().and_then(digit) == Some(0);
        let (mut digits, mut zeros, mut count, mut point) = (0, 0, 0, None);
        while let Some(c) = chars.next_if(|&c| is_digit(c) || (c == '.' && point.is_none())) {
            match digit(c) {
                None => point = Some(count),
                Some(0) => zeros += 1,
                Some(last) => {
                    (digits, zeros) = (shifted(digits, zeros + 1).saturating_add(last.into()), 0)
                }
            }
            count += i64::from(c != '.');
        }
        let (decimals, mut exponent) = (point.map_or(0, |point| count - point), 0);
        let has_exponent = chars.next_if(|c| matches!(c, 'e' | 'E')).is_some();
        if has_exponent {
            let sign = if chars.next_if(|&c| c == '+' || c == '-') == Some('-') { -1 } else { 1 };
            chars.peek()?;
            let append = |size: i64, c| Some((10 * size + i64::from(digit(c)?)).min(1 << 40));
            exponent = sign * chars.try_fold(0, append)?;
        }
        let may_be_thousands =
            decimals == 3 && (4..=6).contains(&count) && !is_padded && !has_exponent;
        let power = zeros - decimals + exponent;
        let number = Self { digits, power, is_negative, may_be_thousands };
        (count > 0 && chars.next().is_none()).then_some(number)
    }

    fn is_fraction(&self) -> bool {
        self.digits != 0 && self.power < 0
    }

    pub fn whole(&self) -> Option<u32> {
        let is_refused = self.is_negative || self.may_be_thousands || self.is_fraction();
        u32::try_from(shifted(self.digits, self.power)).ok().filter(|_| !is_refused)
    }
}

fn shifted(value: u64, places: i64) -> u64 {
    value.saturating_mul(10_u64.saturating_pow(places.clamp(0, 20) as u32))
}

/// The value of an ASCII or full-width digit.
pub(super) fn digit(c: char) -> Option<u32> {
    if matches!(c, '０'..='９') { Some(c as u32 - '０' as u32) } else { c.to_digit(10) }
}

pub(super) fn is_digit(c: char) -> bool {
    digit(c).is_some()
}

fn is_sign(c: char) -> bool {
    matches!(c, '+' | '-' | '−' | '－')
}

/// Whether a number is meant, however it goes on.
pub(super) fn starts_as_number(text: &str) -> bool {
    let is_prefix = |c: &char| is_sign(*c) || "\". ".contains(*c) || is_zero_width(*c);
    text.chars().take(8).find(|c| !is_prefix(c)).is_some_and(is_digit)
}

/// A spreadsheet may put a cell in double quotes.
fn unquoted(cell: &str) -> &str {
    cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).map_or(cell, str::trim)
}

/// Why `cell` is no [`whole_number`].
pub(super) fn explain(field: Field, cell: &str) -> Finding {
    let finding =
        |code, why: &str| Finding::new(code, format!("{field} is {}, {why}", quoted(cell)));
    // The end of a very long cell says nothing new.
    let start: String = unquoted(cell).chars().take(1000).collect();
    let digits_and = |marks: &str| {
        start.contains(is_digit) && start.chars().all(|c| is_digit(c) || marks.contains(c))
    };
    let is_grouped = start.split(|c| !is_digit(c)).skip(1).all(|group| group.chars().count() == 3);
    match Decimal::parse(&start) {
        Some(Decimal { is_negative: true, .. }) => {
            finding(code::NEGATIVE_NUMBER, "but no number may have a minus sign")
        }
        Some(number) if number.is_fraction() && !number.may_be_thousands => {
            finding(code::NOT_AN_INTEGER, "which is a fraction, and nothing is rounded")
        }
        Some(number) if !number.may_be_thousands => {
            finding(code::NUMBER_TOO_BIG, &format!("but no number may be above {MAX_DAY_LENGTH}"))
        }
        _ if digits_and("+,，.'’_ \u{a0}\u{202f}") && is_grouped => {
            finding(code::THOUSANDS_SEPARATOR, "which seems to have a thousands separator")
                .hint("write one number as digits only, and put a space between two numbers")
        }
        _ if digits_and(",") => finding(code::NOT_AN_INTEGER, "which has a decimal comma"),
        _ => {
            let hints = [
                (
                    start.contains("&nbsp") || start.contains("&#"),
                    "this is an HTML entity for a space",
                ),
                (start.contains('\u{fffd}'), "some bytes here are no text; save the file as UTF-8"),
                (
                    start.contains(is_invisible),
                    "delete the invisible character, shown as an escape",
                ),
                (digits_and("Oo"), "there is a letter O here; was the digit 0 meant?"),
                (digits_and("lI"), "there is a letter l or I here; was the digit 1 meant?"),
            ];
            let hint = hints.into_iter().find_map(|(applies, hint)| applies.then_some(hint));
            finding(code::NOT_A_NUMBER, "which is not a number").hint(hint)
        }
    }
}
