//! The fast path for a valid file that a program wrote. It gives up on anything else, which the
//! stages then read or explain. To know when, it repeats a rule each of `judge::thousands` and
//! `judge::halves`.

use joi_core::{Absence, Instance, MAX_EMPLOYEES};
use serde::{Deserialize, Deserializer};

pub(crate) fn read(bytes: &[u8]) -> Option<Instance> {
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    if bytes.trim_ascii_start().starts_with(b"{") { read_json(bytes) } else { read_judge(bytes) }
}

/// Nothing but digits, white space, and commas that cannot be thousands separators.
fn read_judge(bytes: &[u8]) -> Option<Instance> {
    let mut rest = bytes;
    let mut previous_length = 0;
    let mut next = |rest: &mut &[u8]| {
        let after_comma = rest.strip_prefix(b",");
        *rest = after_comma.unwrap_or(rest).trim_ascii_start();
        let (value, length) = leading_number(rest)?;
        if after_comma.is_some() && previous_length <= 3 && length == 3 {
            return None;
        }
        (*rest, previous_length) = (&rest[length..], length);
        Some(value)
    };
    let (employees, day_length, keys) =
        (next(&mut rest)? as usize, next(&mut rest)?, next(&mut rest)?);
    let times = rest;
    // A row takes at least four bytes, so the allocation is backed by real input.
    if employees > MAX_EMPLOYEES.min(bytes.len() / 4) {
        return None;
    }
    let mut absences = Vec::with_capacity(employees);
    for _ in 0..employees {
        absences.push(Absence { leaves: next(&mut rest)?, returns: next(&mut rest)? });
    }
    let is_over = rest.strip_prefix(b",").unwrap_or(rest).trim_ascii_start().is_empty();
    if !is_over || are_on_two_lines(times) {
        return None;
    }
    Instance::new(day_length, keys as usize, absences).ok()
}

/// Then they may be all the S and all the T, for which the stages have a warning.
fn are_on_two_lines(times: &[u8]) -> bool {
    let lines = times.split(|byte| matches!(byte, b'\n' | b'\r'));
    lines.filter(|line| line.iter().any(u8::is_ascii_digit)).take(3).count() == 2
}

/// Plain JSON with the known keys in lower case, and no others.
fn read_json(bytes: &[u8]) -> Option<Instance> {
    let Document { n, m, k, employees } = serde_json::from_slice(bytes).ok()?;
    if n.is_some_and(|n| n as usize != employees.len()) {
        return None;
    }
    let absences = employees.into_iter().map(|it| Absence { leaves: it.s, returns: it.t });
    Instance::new(m, k as usize, absences.collect()).ok()
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Document {
    #[serde(default, deserialize_with = "not_null")]
    n: Option<u32>,
    m: u32,
    k: u32,
    employees: Vec<Employee>,
}

/// Serde takes a pair for this, too.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Employee {
    s: u32,
    t: u32,
}

fn not_null<'a, D: Deserializer<'a>>(value: D) -> Result<Option<u32>, D::Error> {
    u32::deserialize(value).map(Some)
}

/// The value and the length of the ASCII digits that `bytes` starts with.
#[inline(always)]
pub(super) fn leading_number(bytes: &[u8]) -> Option<(u32, usize)> {
    let head = bytes.first_chunk().copied().and_then(eight_digits);
    let (mut value, mut length) = head.map_or((0, 0), |value| (value, 8));
    while let (Some(digit @ b'0'..=b'9'), ..=16) = (bytes.get(length), length) {
        value = value.wrapping_mul(10).wrapping_add(u64::from(digit - b'0'));
        length += 1;
    }
    Some((u32::try_from(value).ok().filter(|_| (1..=16).contains(&length))?, length))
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
