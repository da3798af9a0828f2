//! Bytes to text.

use crate::report::{Finding, Step, code};

/// Puts the input into `text`, and gives the encoding that a byte-order mark announced. Bytes that
/// mean nothing become U+FFFD: they do no harm in a title, and elsewhere they are reported in
/// place.
pub(crate) fn decode(bytes: Vec<u8>, text: &mut String) -> Step<Option<&'static str>> {
    let refuse = |what: &str| {
        Err(Finding::new(code::ENCODING, format!("the input looks like {what}"))
            .hint("save it as plain text or CSV, in UTF-8"))
    };
    let marked_as;
    (*text, marked_as) = match bytes[..] {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => return refuse("UTF-32"),
        [0xff, 0xfe, ..] => (from_utf16(&bytes, u16::from_le_bytes), Some("UTF-16")),
        [0xfe, 0xff, ..] => (from_utf16(&bytes, u16::from_be_bytes), Some("UTF-16")),
        [0xef, 0xbb, 0xbf, ..] => (from_utf8(bytes), Some("UTF-8")),
        [1..=0x7f, 0, 1..=0x7f, 0, ..] | [0, 1..=0x7f, 0, 1..=0x7f, ..] => {
            return refuse("UTF-16 without a byte-order mark");
        }
        [b'P', b'K', 3, 4, ..] => return refuse("a spreadsheet or a zip archive"),
        [0x1f, 0x8b, ..] => return refuse("a gzip archive"),
        _ => (from_utf8(bytes), None),
    };
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    Ok(marked_as)
}

fn from_utf8(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap_or_else(|error| {
        // One mark for a whole run of bad bytes, or binary input would triple in size.
        let mut text = String::with_capacity(2 * error.as_bytes().len());
        for chunk in error.as_bytes().utf8_chunks() {
            text.push_str(chunk.valid());
            if !chunk.invalid().is_empty() && !text.ends_with(char::REPLACEMENT_CHARACTER) {
                text.push(char::REPLACEMENT_CHARACTER);
            }
        }
        text
    })
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let (pairs, odd_byte) = bytes.as_chunks::<2>();
    char::decode_utf16(pairs.iter().map(|&pair| unit(pair)))
        .map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER))
        .chain(odd_byte.iter().map(|_| char::REPLACEMENT_CHARACTER))
        .collect()
}
