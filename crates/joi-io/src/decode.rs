//! Bytes to text.

use crate::finding::Finding;

/// The input as text, without its byte-order mark. Bytes that mean nothing become U+FFFD: they do
/// no harm in a title, and anywhere else they are reported in place.
pub(crate) struct Decoded {
    pub text: String,
    /// The encoding that a byte-order mark announced.
    pub marked_as: Option<&'static str>,
}

/// Fails on what can be recognised as no readable text at all.
pub(crate) fn decode(bytes: Vec<u8>) -> Result<Decoded, Finding> {
    let refuse = |what: &str| {
        Err(Finding::new("encoding", format!("the input looks like {what}"))
            .hint("save it as plain text or CSV, in UTF-8"))
    };
    let (mut text, marked_as) = match bytes[..] {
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
    Ok(Decoded { text, marked_as })
}

fn from_utf8(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap_or_else(|error| {
        // One mark for a whole run of bad bytes, or binary input would triple in size.
        let mut text = String::new();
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
