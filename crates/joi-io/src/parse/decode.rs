//! Bytes to text.

use crate::report::{Finding, Step, code};

pub(crate) struct Decoded {
    pub text: String,
    /// The encoding that a byte-order mark announced.
    pub marked_as: Option<&'static str>,
    /// The kind of archive that the bytes were, if they may hold an input as it is.
    pub archive: Option<&'static str>,
}

const SAVE_AS_TEXT: &str = "save it as plain text or CSV, in UTF-8";
const UNPACK: &str = "unpack it, and give the text file that is in it";
const IF_ZIP: &str = "save a spreadsheet as plain text or CSV, in UTF-8; unpack an archive";
const IF_PROGRAM: &str =
    "give an input in its place; to test a solution, use `joi stress ./PROGRAM`";

/// Bytes that mean nothing become U+FFFD: they do no harm in a title, and elsewhere they are
/// reported in place.
pub(crate) fn decode(bytes: Vec<u8>) -> Step<Decoded> {
    let refuse = |what: &str| Err(looks_like(what).hint(SAVE_AS_TEXT));
    let archive = kind_of_archive(&bytes);
    let (mut text, marked_as) = match bytes[..] {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => return refuse("UTF-32"),
        [0xff, 0xfe, ..] => (from_utf16(&bytes, u16::from_le_bytes), Some("UTF-16")),
        [0xfe, 0xff, ..] => (from_utf16(&bytes, u16::from_be_bytes), Some("UTF-16")),
        [0xef, 0xbb, 0xbf, ..] => (from_utf8(bytes), Some("UTF-8")),
        [1..=0x7f, 0, 1..=0x7f, 0, ..] | [0, 1..=0x7f, 0, 1..=0x7f, ..] => {
            return refuse("UTF-16 without a byte-order mark");
        }
        [b'P', b'K', 3, 4, ..] => {
            return Err(looks_like("a spreadsheet or a zip archive").hint(IF_ZIP));
        }
        [0x1f, 0x8b, ..] => return Err(archive_refusal("a gzip archive")),
        _ if is_program(&bytes) => return Err(looks_like("a compiled program").hint(IF_PROGRAM)),
        _ if bytes.starts_with(br"{\rtf") => return refuse("rich text (RTF)"),
        _ => (from_utf8(bytes), None),
    };
    let marks = text.len() - text.trim_start_matches('\u{feff}').len();
    text.drain(..marks);
    Ok(Decoded { text, marked_as, archive })
}

fn looks_like(what: &str) -> Finding {
    Finding::new(code::ENCODING, format!("the input looks like {what}"))
}

pub(super) fn archive_refusal(kind: &str) -> Finding {
    looks_like(kind).hint(UNPACK)
}

fn kind_of_archive(bytes: &[u8]) -> Option<&'static str> {
    let signatures: [(usize, &[u8], &str); 7] = [
        (0, b"\xfd7zXZ\0", "an xz archive"),
        (4, b"1AY&SY", "a bzip2 archive"),
        (0, b"\x28\xb5\x2f\xfd", "a zstd archive"),
        (0, b"7z\xbc\xaf\x27\x1c", "a 7z archive"),
        (0, b"Rar!\x1a\x07", "a RAR archive"),
        (257, b"ustar\0", "a tar archive"),
        (257, b"ustar  \0", "a tar archive"),
    ];
    for (offset, signature, kind) in signatures {
        if bytes.get(offset..).is_some_and(|rest| rest.starts_with(signature)) {
            return Some(kind);
        }
    }
    None
}

/// For Linux, for Windows as two kinds of linker write it, for macOS, and for Java.
fn is_program(bytes: &[u8]) -> bool {
    let signatures = [b"\x7fELF", b"MZ\x90\0", b"MZx\0", b"\xcf\xfa\xed\xfe", b"\xca\xfe\xba\xbe"];
    signatures.iter().any(|signature| bytes.starts_with(*signature))
}

fn from_utf8(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap_or_else(|error| from_code_page(error.as_bytes()))
}

/// Keeps what is UTF-8. Of an older code page, only the spaces are understood.
fn from_code_page(bytes: &[u8]) -> String {
    // No byte grows to more than three, so this is never moved.
    let mut text = String::with_capacity(3 * bytes.len());
    let mut rest = bytes;
    while let Some(chunk) = rest.utf8_chunks().next() {
        text.push_str(chunk.valid());
        rest = &rest[chunk.valid().len()..];
        if rest.is_empty() {
            break;
        }
        let (character, length) = code_page_character(rest);
        // One mark does for a whole run of bad bytes.
        if character != char::REPLACEMENT_CHARACTER || !text.ends_with(character) {
            text.push(character);
        }
        rest = &rest[length..];
    }
    text.shrink_to_fit();
    text
}

/// The character that `bytes` starts with, where they are no UTF-8, and its length in them.
fn code_page_character(bytes: &[u8]) -> (char, usize) {
    match bytes {
        // Shift-JIS, and GBK.
        [0x81, 0x40, ..] | [0xa1, 0xa1, ..] => ('\u{3000}', 2),
        // Windows-1252.
        [0xa0, ..] => ('\u{a0}', 1),
        // Half of a two-byte character must not be joined to a space that follows it.
        [_, 0x80..=0xff, ..] if !starts_with_space(&bytes[1..]) => (char::REPLACEMENT_CHARACTER, 2),
        _ => (char::REPLACEMENT_CHARACTER, 1),
    }
}

/// The no-break space of Windows-1252, or a space or line end in UTF-8.
fn starts_with_space(bytes: &[u8]) -> bool {
    matches!(bytes, [0xa0, ..] | [0xc2, 0x85 | 0xa0, ..] | [0xe2 | 0xe3, 0x80, ..])
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let (pairs, odd_byte) = bytes.as_chunks::<2>();
    char::decode_utf16(pairs.iter().map(|&pair| unit(pair)))
        .map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER))
        .chain(odd_byte.iter().map(|_| char::REPLACEMENT_CHARACTER))
        .collect()
}
