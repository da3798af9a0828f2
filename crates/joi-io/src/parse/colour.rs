//! Text that a program has coloured for a terminal.

use crate::report::{Finding, Span, code};

/// Names the first colour code in `text`, if there is one.
pub(super) fn refuse_codes(text: Span, is_json: bool) -> Option<Finding> {
    let escape = text.after_first(text.text.find("\x1b[")?);
    let is_parameter = |c: char| c.is_ascii_digit() || c == ';';
    let after = escape.text[2..].trim_start_matches(is_parameter).strip_prefix('m')?;
    let at = escape.split_at(escape.text.len() - after.len()).0;

    let code = if is_json { code::JSON_SYNTAX } else { code::NOT_A_NUMBER };
    let finding = Finding::new(code, "the input has colour codes, which are meant for a terminal");
    Some(finding.hint("write it without colour, as with jq -M or --color=never").at(at))
}
