//! An unresolved merge conflict. Its markers pass for titles, so the file would get the answer of
//! one side, or of a mix of both.

use super::{Decoded, Reading};
use crate::report::{Finding, Span, Step, code};

const OPENING: &str = "<<<<<<< ";

/// Where a line stands. Each part of a conflict starts with its marker.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    Outside,
    Ours,
    /// What both sides started from. Only some styles of merging show it.
    Base,
    Theirs,
}

impl Part {
    /// The part after `line`, if that is a marker that can follow in this part.
    fn after_marker(self, line: &str) -> Option<Self> {
        match self {
            Self::Outside if line.starts_with(OPENING) => Some(Self::Ours),
            Self::Ours if line.starts_with("||||||| ") => Some(Self::Base),
            Self::Ours | Self::Base if line.trim_end() == "=======" => Some(Self::Theirs),
            Self::Theirs if line.starts_with(">>>>>>> ") => Some(Self::Outside),
            _ => None,
        }
    }
}

/// Lets a conflict pass only if the input is not in doubt, as with one between two titles.
pub(super) fn refuse(decoded: &Decoded) -> Step<()> {
    let Some(marker) = first_marker(&decoded.text) else {
        return Ok(());
    };
    if let Some(whole) = Reading::of(decoded)
        && side_agrees(&decoded.text, Part::Ours, &whole)
        && side_agrees(&decoded.text, Part::Theirs, &whole)
    {
        return Ok(());
    }
    let finding = Finding::new(code::MERGE_CONFLICT, "the file has an unresolved merge conflict");
    Err(finding.hint("keep the lines of one side, and delete the rest and the markers").at(marker))
}

/// The line that opens the first conflict, if the other markers follow it.
fn first_marker(text: &str) -> Option<Span<'_>> {
    // Most files are spared the walk through their lines.
    if !text.contains(OPENING) {
        return None;
    }
    let (mut part, mut start, mut opening) = (Part::Outside, 0, None);
    for line in text.split_inclusive('\n') {
        if let Some(next) = part.after_marker(line) {
            if next == Part::Outside {
                return opening;
            }
            opening.get_or_insert(Span { start, text: line.trim_end() });
            part = next;
        }
        start += line.len();
    }
    None
}

/// Whether `text` with only one `side` of each conflict casts no doubt on the reading of the
/// `whole`, which has both sides and the markers.
fn side_agrees(text: &str, side: Part, whole: &Reading) -> bool {
    let (mut part, mut kept) = (Part::Outside, String::with_capacity(text.len()));
    let (mut start, mut values_kept) = (0, 0);
    for line in text.split_inclusive('\n') {
        let next = part.after_marker(line);
        part = next.unwrap_or(part);
        if part == Part::Outside || part == side {
            values_kept += whole.values_in(Span { start, text: line });
            if next.is_none() {
                kept += line;
            }
        }
        start += line.len();
    }
    match Reading::of(&Decoded { text: kept, marked_as: None, archive: None }) {
        Some(resolved) => resolved.instance == whole.instance,
        // With all of the values, it has only spoiled what is around them, as a bare answer does.
        // With none, the markers were a frame around the input.
        None => values_kept == whole.starts.len() || values_kept == 0,
    }
}
