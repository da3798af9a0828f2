//! From bytes to the numbers of an input, with their places.
//!
//! `decode` makes text and `lines` classifies it. Then `judge`, with `rows`, or `json` makes a
//! `draft`.

mod cells;
pub(crate) mod clean;
mod decode;
pub(crate) mod draft;
pub(crate) mod field;
mod json;
mod judge;
mod lines;
pub(crate) mod number;
mod rows;
mod skipped;
mod strict;

use crate::report::{Finding, Notes, Span, Step, code};
pub(crate) use decode::decode;
use draft::Draft;
use lines::Page;

/// Gives a draft with unknown cells where it reported a problem.
pub(crate) fn parse<'a>(text: &'a str, mark: Option<&str>, notes: &mut Notes) -> Step<Draft<'a>> {
    let mut input = Span { start: 0, text };
    if let Some(encoding) = mark {
        let message = format!("the file starts with a {encoding} byte-order mark");
        let finding = Finding::new(code::BYTE_ORDER_MARK, message).at(input.between(0, 0));
        notes.untidy(finding.hint("save it as ASCII, or as UTF-8 without a BOM"));
    }
    if let Some(before) = input.text.trim_end().strip_suffix('\x1a') {
        input.text = before.trim_end_matches('\x1a');
        notes.untidy(
            Finding::new(code::EXTRA_TEXT, "the file ends with a Ctrl-Z").at(input.after()),
        );
    }
    let page = Page::scan(json::bare(input).unwrap_or(input))?;
    let Some(data) = page.json else {
        return Ok(Draft { input, cells: judge::parse(&page, notes)? });
    };
    skipped::above(&page, page.lines.len(), notes);
    let message = "this is JSON, not the judge format";
    notes.untidy(Finding::new(code::NOT_JUDGE_FORMAT, message).at(data.trim()));
    Ok(Draft { input, cells: json::parse(data, notes)? })
}
