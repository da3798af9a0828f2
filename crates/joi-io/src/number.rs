//! One cell to one number, or the reason why it is none.

use std::borrow::Cow;

use joi_core::MAX_DAY_LENGTH;

use crate::chars::{is_digit, is_invisible, is_zero_width};
use crate::field::Field;
use crate::report::{Finding, code, quoted};

pub(crate) const WITHOUT_THOUSANDS: &str =
    "write one number as digits only, and put a space between two numbers";

/// The value of a whole number below 2³², in any spelling. Nothing is rounded.
///
/// ```
/// let values = ["20", "2.0", "1e9", "2.5", "1.000"].map(joi_io::whole_number);
/// assert_eq!(values, [Some(20), Some(2), Some(1_000_000_000), None, None]);
/// ```
pub fn whole_number(text: &str) -> Option<u32> {
    match read(text) {
        Ok(number) | Err(Flaw::MayBeRounded(number)) => Some(number),
        Err(_) => None,
    }
}

/// Why a cell is not taken for a whole number.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Flaw {
    NoNumber,
    Negative,
    Fraction,
    DecimalComma,
    TooBig,
    /// As in `1,000,000`, or in `1.000`, which is a thousand in much of the world.
    Thousands,
    /// As `1.23E+08` is: it shows too many digits to be a round number, and hides the rest.
    MayBeRounded(u32),
}

pub(crate) fn read(cell: &str) -> Result<u32, Flaw> {
    if let Some((number, length)) = leading_number(cell.as_bytes())
        && length == cell.len()
    {
        return Ok(number);
    }
    let cell = unquoted(cell);
    let ascii = in_ascii(cell).unwrap_or_default();
    let decimal = Decimal::parse(&ascii).ok_or_else(|| flaw_in_groups(cell))?;
    if decimal.may_be_thousands() {
        return Err(Flaw::Thousands);
    }
    let number = decimal.value()?;
    let hides_digits = decimal.exponent.unwrap_or(0) > decimal.decimals.len() as i64;
    if hides_digits && number.to_string().trim_end_matches('0').len() >= 3 {
        return Err(Flaw::MayBeRounded(number));
    }
    Ok(number)
}

/// A bare number of JSON means just what it says.
pub(crate) fn read_json(number: &str) -> Result<u32, Flaw> {
    if let Ok(number) = number.parse() {
        return Ok(number);
    }
    Decimal::parse(number.as_bytes()).ok_or(Flaw::NoNumber)?.value()
}

/// The value and the length of the ASCII digits that `bytes` starts with: the usual spelling.
#[inline(always)]
pub(crate) fn leading_number(bytes: &[u8]) -> Option<(u32, usize)> {
    let head = bytes.first_chunk().copied().and_then(eight_digits);
    let (mut number, mut length) = head.map_or((0, 0), |number| (number, 8));
    while let (Some(digit @ b'0'..=b'9'), ..=16) = (bytes.get(length), length) {
        number = 10 * number + u64::from(digit - b'0');
        length += 1;
    }
    Some((u32::try_from(number).ok().filter(|_| (1..=16).contains(&length))?, length))
}

/// The value of eight digits, all at once: neighbours merge into pairs, fours and then the whole.
#[inline(always)]
fn eight_digits(bytes: [u8; 8]) -> Option<u64> {
    const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
    let digits = u64::from_le_bytes(bytes) ^ (EACH_BYTE * u64::from(b'0'));
    if (digits | digits.wrapping_add(EACH_BYTE * 6)) & (EACH_BYTE * 0xf0) != 0 {
        return None;
    }
    let pairs = (digits * 10 + (digits >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
    Some((fours & 0xffff) * 10_000 + (fours >> 32))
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
        if self.is_negative {
            return Err(Flaw::Negative);
        }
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

/// Whether a number is meant, however it goes on.
pub(crate) fn starts_as_number(cell: &str) -> bool {
    if cell.as_bytes().first().is_some_and(u8::is_ascii_digit) {
        return true;
    }
    let may_lead = |c: char| "+-−－\".".contains(c) || c.is_whitespace() || is_zero_width(c);
    let is_typo = cell.starts_with('l') && has_only_digits_and(cell, "l");
    is_typo || cell.trim_start_matches(may_lead).starts_with(is_digit)
}

/// For what is no decimal number. In India, a group may have two digits: `1,00,000`.
fn flaw_in_groups(cell: &str) -> Flaw {
    if cell.len() > 100 || !has_only_digits_and(cell, "+,，.'’_ \u{a0}\u{202f}") {
        return Flaw::NoNumber;
    }
    let groups = cell.trim_start_matches('+').split(|c| !is_digit(c));
    match Vec::from_iter(groups.map(|group| group.chars().count()))[..] {
        [1..=3, .., 3] => Flaw::Thousands,
        [_, _] if cell.contains(',') => Flaw::DecimalComma,
        _ => Flaw::NoNumber,
    }
}

/// Why `cell`, which stands for `field`, was not read as a number.
pub(crate) fn explain(field: Field, cell: &str) -> Finding {
    explain_flaw(field, cell, read(cell).err().unwrap_or(Flaw::NoNumber))
}

pub(crate) fn explain_flaw(field: Field, cell: &str, flaw: Flaw) -> Finding {
    let finding =
        |code, why: &str| Finding::new(code, format!("{field} is {}, {why}", quoted(cell)));
    match flaw {
        Flaw::NoNumber => {
            finding(code::NOT_A_NUMBER, "which is not a number").hint(hint_for_typo(cell))
        }
        Flaw::Negative => finding(code::NEGATIVE_NUMBER, "but no number may have a minus sign"),
        Flaw::Fraction => {
            finding(code::NOT_AN_INTEGER, "which is a fraction, and nothing is rounded")
        }
        Flaw::DecimalComma => finding(code::NOT_AN_INTEGER, "which has a decimal comma"),
        Flaw::TooBig => {
            finding(code::NUMBER_TOO_BIG, &format!("but no number may be above {MAX_DAY_LENGTH}"))
        }
        Flaw::Thousands => {
            finding(code::THOUSANDS_SEPARATOR, "which seems to have a thousands separator")
                .hint(WITHOUT_THOUSANDS)
        }
        Flaw::MayBeRounded(_) => {
            let hint = "write all the digits; in a spreadsheet, format the cells as numbers, and \
                        save it again from the workbook";
            finding(code::ROUNDED_NUMBER, "which a spreadsheet may have rounded").hint(hint)
        }
    }
}

fn hint_for_typo(cell: &str) -> Option<&'static str> {
    // The end of a very long cell says nothing new.
    let cell = &String::from_iter(unquoted(cell).chars().take(1000));
    if cell.contains("&nbsp") || cell.contains("&#") {
        Some("this is an HTML entity for a space")
    } else if cell.contains(char::REPLACEMENT_CHARACTER) {
        Some("these bytes are of another code page; save the file as UTF-8")
    } else if cell.contains(is_invisible) {
        Some("delete the invisible character, shown as an escape")
    } else if has_only_digits_and(cell, ":：") {
        Some(
            "write a clock time as one number, such as minutes; after a label's colon, put a space",
        )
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
