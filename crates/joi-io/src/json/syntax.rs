//! Makes plain JSON of what is forgiven beyond it, and says where the rest goes wrong.

use crate::chars::{is_line_end, is_zero_width};
use crate::report::{Finding, Span, Step, code, quoted};

/// An instance needs three levels. The rest is room for keys that are ignored.
const MAX_DEPTH: usize = 64;

const REAL_JSON: &str = "print real JSON, with keys in double quotes and with no colour: \
                         `json.dumps(data)` in Python, `JSON.stringify(data)` in Node, or \
                         `jq -rM .` in a shell";

/// A copy of `text` with spaces in place of all before `start`, of comments, of trailing commas and
/// of white space that JSON lacks. Everything else keeps its offset.
pub(super) fn plain_copy(text: &str, start: usize) -> String {
    // Only LF ends a `//` comment, so at first every line end becomes that.
    let mut copy = Vec::from_iter(text.bytes().map(|byte| match byte {
        b'\r' => b'\n',
        b'\x0b' | b'\x0c' => b' ',
        _ => byte,
    }));
    let is_wide_space = |c: char| !c.is_ascii() && (c.is_whitespace() || is_zero_width(c));
    let wide_spaces = if text.is_ascii() { "" } else { text }.match_indices(is_wide_space);
    for (at, space) in wide_spaces.clone() {
        copy[at..at + space.len()].fill(if space.starts_with(is_line_end) { b'\n' } else { b' ' });
    }
    copy[..start].fill(b' ');
    if json_strip_comments::strip_slice(&mut copy).is_err() {
        // It has stopped after a stray `/`, the last that it blanked. Below the JSON, that is a word.
        let was_blanked = |&at: &usize| text.as_bytes()[at] == b'/' && copy[at] == b' ';
        if let Some(slash) = (0..copy.len()).rfind(was_blanked) {
            copy[slash] = b'/';
        }
    }
    // A Unicode line end may stand in a string, and LF may not.
    for (at, space) in wide_spaces {
        copy[at..at + space.len()].fill(b' ');
    }
    String::from_utf8(copy).expect("only whole characters are blanked")
}

/// The offset after the bracket that closes the first one, or else the end of `plain`.
pub(super) fn end_of_value(plain: &str) -> Step<usize> {
    let (mut depth, mut is_in_string, mut is_escaped) = (0, false, false);
    for (at, byte) in plain.bytes().enumerate() {
        match byte {
            _ if is_escaped => is_escaped = false,
            b'"' => is_in_string = !is_in_string,
            _ if is_in_string => is_escaped = byte == b'\\',
            b'{' | b'[' if depth == MAX_DEPTH => {
                let message = format!("the JSON is nested more than {MAX_DEPTH} levels deep");
                return Err(Finding::new(code::JSON_TOO_DEEP, message).at(Span::new(at, at + 1)));
            }
            b'{' | b'[' => depth += 1,
            b'}' | b']' if depth <= 1 => return Ok(at + 1),
            b'}' | b']' => depth -= 1,
            _ => {}
        }
    }
    Ok(plain.len())
}

/// For an `error` in `json`, the plain copy of what stands `at` a place in `text`.
pub(super) fn explain(error: &serde_json::Error, at: Span, json: &str, text: &str) -> Finding {
    if error.is_eof() {
        return syntax_error("it ends too early", Span::point(at.start() + json.trim_end().len()));
    }
    // `serde_json` counts lines by LF, and columns in bytes.
    let lines_above = json.split_inclusive('\n').take(error.line().saturating_sub(1));
    let end = at.start() + lines_above.map(str::len).sum::<usize>() + error.column();
    let offset = (0..end).rfind(|&offset| text.is_char_boundary(offset)).unwrap_or(0);
    let cause = error.to_string();
    let cause = cause.split(" at line ").next().unwrap_or_default();
    syntax_error(&format!("{cause}, at {}", quoted(&text[offset..])), Span::point(offset))
}

fn syntax_error(cause: &str, at: Span) -> Finding {
    let message = format!("this is not valid JSON: {cause}");
    Finding::new(code::JSON_SYNTAX, message).hint(REAL_JSON).at(at)
}

/// Refuses an object that does not start its line.
pub(crate) fn refuse_wrapped(text: &str) -> Step<()> {
    let Some(brace) = text.find('{') else { return Ok(()) };
    let before = text[..brace].rsplit(is_line_end).next().unwrap_or_default();
    let cause = if text.contains('\x1b') {
        "it has colour codes".to_owned()
    } else if !text[brace..].contains(':') {
        return Ok(());
    } else if before.ends_with(['"', '\'']) {
        "it stands inside a string".to_owned()
    } else {
        format!("{} stands before it", quoted(before))
    };
    Err(syntax_error(&cause, Span::new(brace, brace + 1)))
}
