//! What is nearly the JSON that we read. It is refused, with its true cause and the way out.

use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::Number;

use super::mask::is_blank;
use super::syntax::syntax_error;
use crate::parse::Decoded;
use crate::report::{Finding, Span, code};

const OUT_OF_ARRAY: &str = "for a whole input in an array, delete the outer brackets; a list of \
                            employees goes into {\"m\": 20, \"k\": 1, \"employees\": [...]}";
const OUT_OF_ARRAY_WITH_JQ: &str = "for a whole input in an array, use `jq '.[0]'`; a list of \
                                    employees goes into {\"m\": 20, \"k\": 1, \"employees\": [...]}";

/// Gives `finding` its hint with jq, if it has one and jq can read the file. Unlike our reader, jq
/// takes no UTF-16, title, comment or trailing comma.
pub(in crate::parse) fn offer_jq(finding: Finding, file: &Decoded) -> Finding {
    let Some(hint) = finding.hint_with_jq.filter(|_| file.marked_as != Some("UTF-16")) else {
        return finding;
    };
    let mut values = serde_json::Deserializer::from_str(&file.text).into_iter::<IgnoredAny>();
    if values.all(|value| value.is_ok()) { finding.hint(hint) } else { finding }
}

/// For a key that `rest` starts with, and that is not in double quotes.
pub(super) fn bad_key(rest: Span) -> Option<Finding> {
    let (cause, hint) = match rest.text.chars().next()? {
        '\'' => (
            "a key is in single quotes",
            "use double quotes; in Python, `import json; print(json.dumps(data))`",
        ),
        '“' | '”' | '‘' => ("a key is in curly quotes", "use straight double quotes"),
        // `rest` ends with its first word, and a quote ends a word.
        '\\' if rest.text.trim_start_matches('\\').is_empty() => {
            ("the quotes are escaped", "delete the backslashes before each quote")
        }
        c if c.is_alphabetic() => (
            "a key has no quotes",
            "put each key in double quotes; in Node, `console.log(JSON.stringify(data))`",
        ),
        _ => return None,
    };
    Some(syntax_error(cause, rest).hint(hint))
}

/// For an array in the place of the object.
pub(super) fn array(at: Span) -> Finding {
    let message = "the JSON is an array, but must be one object";
    Finding::new(code::WRONG_TYPE, message)
        .hint(OUT_OF_ARRAY)
        .or_with_jq(OUT_OF_ARRAY_WITH_JQ)
        .at(at)
}

/// What the first object of a file has.
#[derive(Clone, Copy)]
pub(super) struct FirstObject {
    /// Both `m` and `k`.
    pub has_sizes: bool,
    /// `employees`, or a list under `s` or `t`.
    pub has_times: bool,
}

/// For what follows the `first` object.
pub(super) fn more_json(more: Span, first: FirstObject) -> Finding {
    // A bracket on a line of its own is passed over before the JSON starts.
    if more.text.starts_with([']', ',']) && more.text.trim_end().ends_with(']') {
        return array(more.split_at(1).0);
    }
    if more.text.starts_with([']', '}', ',']) {
        return syntax_error("the object has ended already", more);
    }
    if !more.text.starts_with(['{', '[']) {
        let finding = Finding::new(code::JSON_SYNTAX, "there is text after the JSON");
        return finding.hint("delete what follows the JSON").at(more.split_at(0).0);
    }
    if first.has_times {
        return syntax_error("a second value follows the input", more)
            .hint("keep one input in a file");
    }
    let finding = syntax_error("there are several values, as in JSON Lines", more);
    if first.has_sizes && are_employees(more.text) {
        return finding.or_with_jq("write one object, as `jq -s '.[0] + {employees: .[1:]}'` does");
    }
    finding
}

/// Whether `text` is a series of plain JSON values, each an employee.
fn are_employees(text: &str) -> bool {
    serde_json::Deserializer::from_str(text).into_iter::<Employee>().all(|it| it.is_ok())
}

/// Serde takes a pair for this, too.
#[derive(Deserialize)]
#[expect(dead_code, reason = "only its form matters")]
struct Employee {
    #[serde(alias = "S")]
    s: Number,
    #[serde(alias = "T")]
    t: Number,
}

/// For an object in `text` that does not start its line, as when it stands in quotes. `whole` is
/// all of the input.
pub(in crate::parse) fn wrapped(text: Span, whole: &str) -> Option<Finding> {
    let (before, object) = text.split_at(text.text.find('{')?);
    // In a string, white space may be written as `\n`, and a quote as `\"`.
    let is_space = |c: char| is_blank(c) || matches!(c, '\\' | 'n' | 'r' | 't');
    if !object.text[1..].trim_start_matches(is_space).starts_with(['"', '\'']) {
        return None;
    }
    let in_quotes = "the JSON stands inside quotes";
    let finding = |message| Finding::new(code::JSON_SYNTAX, message).at(object.split_at(1).0);
    Some(if serde_json::from_str::<String>(whole).is_ok() {
        finding(in_quotes)
            .hint("it is a JSON string: delete its quotes, and undo its escapes")
            .or_with_jq("it is a JSON string, which `jq -r .` unpacks")
    } else if before.text.trim_end_matches('[').ends_with(['"', '\'', '`']) {
        finding(in_quotes).hint("delete them; in cmd, echo needs no quotes")
    } else {
        finding("there is text before the JSON on its line").hint("delete all but the JSON")
    })
}
