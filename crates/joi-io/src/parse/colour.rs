//! Text that a program has coloured for a terminal.

use crate::report::{Finding, Span, code};

/// Names the first colour code in `text`, if there is one.
pub(super) fn refuse_codes(text: Span, is_json: bool) -> Option<Finding> {
    let escape = text.after_first(text.text.find("\x1b[")?);
    let is_parameter = |c: char| c.is_ascii_digit() || c == ';';
    let after = escape.text[2..].trim_start_matches(is_parameter).strip_prefix('m')?;
    let at = escape.split_at(escape.text.len() - after.len()).0;

    let (code, hint) = if is_json {
        (code::JSON_SYNTAX, "turn colour off in the program that wrote it; for jq, use `jq -M .`")
    } else {
        (code::NOT_A_NUMBER, "turn colour off in the program that wrote it")
    };
    let finding = Finding::new(code, "the input has colour codes, which are meant for a terminal");
    Some(finding.hint(hint).at(at))
}
