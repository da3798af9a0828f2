//! From bytes to the numbers of an input, with their places.
//!
//! `decode` makes text, and `refuse_non_input` stops an archive or a merge `conflict`. Then `judge`
//! or `json` makes a `draft`, which `joi-core` judges. `clean` is a short cut past all of them.

pub(crate) mod clean;
mod colour;
mod conflict;
mod decode;
pub(crate) mod draft;
pub(crate) mod field;
mod json;
mod judge;
pub(crate) mod number;
mod value;

use joi_core::Instance;

use crate::report::{Finding, Notes, Span, Step, code};
pub(crate) use decode::{Decoded, decode};
use draft::Draft;
use judge::{JsonStart, Page};
use value::Value;

/// Gives a draft with unknown numbers where it reported a problem.
pub(crate) fn parse<'a>(decoded: &'a Decoded, notes: &mut Notes) -> Step<Draft<'a>> {
    let input = without_file_marks(decoded, notes);
    let values = parse_page(choose_page(input)?, notes);
    let values = values.map_err(|finding| json::offer_jq(finding, decoded))?;
    let draft = Draft { input, values };
    draft.report_spellings(notes);
    Ok(draft)
}

/// Refuses what is no input at all, before its pieces can be taken for titles and rows.
pub(crate) fn refuse_non_input(decoded: &Decoded) -> Step<()> {
    // A small file is often stored as it is, and then the archive around it passes for words.
    if let Some(kind) = decoded.archive
        && Reading::of(decoded).is_none()
    {
        return Err(decode::archive_refusal(kind));
    }
    conflict::refuse(decoded)
}

/// A valid input, and where in the text it stands.
struct Reading {
    instance: Instance,
    /// The offsets of its values, ascending.
    starts: Vec<usize>,
}

impl Reading {
    fn of(decoded: &Decoded) -> Option<Self> {
        let mut notes = Notes::default();
        let draft = parse(decoded, &mut notes).ok()?;
        let mut starts = Vec::from_iter(draft.values.iter().map(|value| value.start()));
        starts.sort_unstable();
        let instance = draft.into_instance(&mut notes.problems)?;
        (notes.problems.count() == 0).then_some(Self { instance, starts })
    }

    fn values_in(&self, line: Span) -> usize {
        let values_before = |offset| self.starts.partition_point(|&start| start < offset);
        values_before(line.end()) - values_before(line.start)
    }
}

/// A line such as `/* c */ {` starts JSON, unless the input can be read only with it as a title.
fn choose_page(input: Span) -> Step<Page> {
    let page = judge::page_above_json(input, JsonStart::HiddenBrace)?;
    let may_be_title = |data: Span| !json::starts(data.text) && !is_json_to_its_end(data);
    if page.json.is_some_and(may_be_title) && is_readable_below_title(input) {
        return judge::page_above_json(input, JsonStart::Brace);
    }
    Ok(page)
}

/// Whether `data` has the syntax and the outline of an input in JSON, and no further input.
fn is_json_to_its_end(data: Span) -> bool {
    let document = json::parse(data, &mut Notes::default());
    let rest = document.and_then(|document| judge::page_without_lists(document.rest));
    rest.is_ok_and(|page| judge::more_data(&page, 0).is_none())
}

fn is_readable_below_title(input: Span) -> bool {
    let mut notes = Notes::default();
    let page = judge::page_above_json(input, JsonStart::Brace);
    page.and_then(|page| parse_page(page, &mut notes)).is_ok() && notes.problems.count() == 0
}

fn parse_page(page: Page, notes: &mut Notes) -> Step<Vec<Value>> {
    let Some(data) = page.json else {
        return judge::parse(page, notes);
    };
    judge::skip_titles(&page, page.lines.len(), notes);
    parse_json(data, notes)
}

fn parse_json(data: Span, notes: &mut Notes) -> Step<Vec<Value>> {
    notes.found_json(data.trim());
    let document = json::parse(data, notes)?;
    judge::skip_rest(&judge::page_without_lists(document.rest)?, 0, notes);
    Ok(document.values)
}

/// The text between a byte-order mark and a final Ctrl-Z, both of which are untidy.
fn without_file_marks<'a>(decoded: &'a Decoded, notes: &mut Notes) -> Span<'a> {
    let mut input = Span { start: 0, text: &decoded.text };
    if let Some(encoding) = decoded.marked_as {
        let message = format!("the file starts with a {encoding} byte-order mark");
        let finding = Finding::new(code::BYTE_ORDER_MARK, message).at(input.between(0, 0));
        notes.untidy(finding.hint("save it as ASCII, or as UTF-8 without a BOM"));
    }
    if let Some(before) = input.text.trim_end().strip_suffix('\x1a') {
        input.text = before.trim_end_matches('\x1a');
        let finding = Finding::new(code::EXTRA_TEXT, "the file ends with a Ctrl-Z");
        notes.untidy(finding.at(input.after()));
    }
    input
}
