//! What holds for the text of either format.

use encoding_rs::Encoding;
use memchr::memmem;

use crate::chars::is_line_end;
use crate::notes::Notes;
use crate::report::{Finding, Span, Step, code};

/// The text before a final Ctrl-Z. That and a byte-order mark are untidy.
pub(crate) fn without_file_marks<'a>(
    text: &'a str,
    marked_as: Option<&'static Encoding>,
    notes: &mut Notes,
) -> &'a str {
    if let Some(encoding) = marked_as {
        let message = format!("the file starts with a {} byte-order mark", encoding.name());
        let finding = Finding::new(code::BYTE_ORDER_MARK, message).at(Span::point(0));
        notes.add_style(finding.hint("save it as ASCII, or as UTF-8 without a BOM"));
    }
    let Some(before) = text.trim_end().strip_suffix('\x1a') else { return text };
    let before = before.trim_end_matches('\x1a');
    let finding = Finding::new(code::EXTRA_TEXT, "the file ends with a Ctrl-Z");
    notes.add_style(finding.at(Span::point(before.len())));
    before
}

/// Refuses what is no input, even if pieces of it look like one.
pub(crate) fn refuse_non_input(text: &str) -> Step<()> {
    if let Some(nul) = text.find('\0') {
        let hint = "unpack an archive; save anything else as plain text or CSV, in UTF-8. \
                    A program is tested with `joi stress ./PROGRAM`";
        let finding = Finding::new(code::ENCODING, "the input has a NUL byte, so it is no text");
        return Err(finding.hint(hint).at(Span::new(nul, nul + 1)));
    }
    if let Some(opening) = at_line_start(text, "<<<<<<<")
        && at_line_start(text, ">>>>>>>").is_some()
    {
        let finding =
            Finding::new(code::MERGE_CONFLICT, "the file has an unresolved merge conflict");
        return Err(finding
            .hint("keep one side, and delete the other and the markers")
            .at(opening));
    }
    Ok(())
}

fn at_line_start(text: &str, marker: &str) -> Option<Span> {
    let starts_line = |&at: &usize| at == 0 || text[..at].ends_with(is_line_end);
    let start = memmem::find_iter(text.as_bytes(), marker).find(starts_line)?;
    Some(Span::new(start, start + marker.len()))
}
