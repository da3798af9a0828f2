//! What is nearly the JSON that we read. It is refused, with its true cause and the way out.

use super::mask::is_blank;
use super::node::syntax_error;
use crate::report::{Finding, Span, code};

const OUT_OF_ARRAY: &str = "for a whole input in an array, use jq '.[0]'; a list of employees goes \
                            into {\"m\": 20, \"k\": 1, \"employees\": [...]}";

/// For a key that `rest` starts with, and that is not in double quotes.
pub(super) fn bad_key(rest: Span) -> Option<Finding> {
    let (cause, hint) = match rest.text.chars().next()? {
        '\'' => {
            ("a key is in single quotes", "use double quotes; in Python, print json.dumps(data)")
        }
        '“' | '”' | '‘' => ("a key is in curly quotes", "use straight double quotes"),
        '\\' => ("the quotes are escaped", "delete the backslash before each quote"),
        c if c.is_alphabetic() => (
            "a key has no quotes",
            "put each key in double quotes; in Node, print JSON.stringify(data)",
        ),
        _ => return None,
    };
    Some(syntax_error(cause, rest).hint(hint))
}

/// For an array in the place of the object.
pub(super) fn array(at: Span) -> Finding {
    let message = "the JSON is an array, but must be one object";
    Finding::new(code::WRONG_TYPE, message).hint(OUT_OF_ARRAY).at(at)
}

/// For what follows the first object, which may have been a whole input.
pub(super) fn more_json(more: Span, has_times: bool) -> Finding {
    // A bracket on a line of its own is passed over before the JSON starts.
    if more.text.starts_with([']', ',']) && more.text.trim_end().ends_with(']') {
        return array(more.split_at(1).0);
    }
    if !more.text.starts_with(['{', '[']) {
        return syntax_error("expected the end of the input", more);
    }
    if has_times {
        return syntax_error("a second value follows the input", more)
            .hint("keep one input in a file");
    }
    let hint = "write one object; with m and k on the first line, \
                jq -s '.[0] + {employees: .[1:]}' does that";
    syntax_error("there are several values, as in JSON Lines", more).hint(hint)
}

/// For an object that does not start its line, as when it stands in quotes.
pub(in crate::parse) fn wrapped(text: Span) -> Option<Finding> {
    let (before, object) = text.split_at(text.text.find('{')?);
    // In a string, white space may be written as `\n`, and a quote as `\"`.
    let is_space = |c: char| is_blank(c) || matches!(c, '\\' | 'n' | 'r' | 't');
    if !object.text[1..].trim_start_matches(is_space).starts_with(['"', '\'']) {
        return None;
    }
    let (message, hint) = match before.text.trim_end_matches('[').ends_with(['"', '\'', '`']) {
        true => (
            "the JSON stands inside quotes",
            "delete them; jq -r . unpacks a JSON string, and in cmd, echo needs no single quotes",
        ),
        false => ("there is text before the JSON on its line", "delete all but the JSON"),
    };
    Some(Finding::new(code::JSON_SYNTAX, message).hint(hint).at(object.split_at(1).0))
}
