//! An unresolved merge conflict. Its markers pass for titles, so the file would get the answer of
//! one side, or of a mix of both.

use joi_core::Instance;

use super::number::is_digit;
use super::{Decoded, instance_in};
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

/// Lets a conflict pass only if it makes no difference, as one between two titles does.
pub(super) fn refuse(decoded: &Decoded) -> Step<()> {
    let Some(marker) = first_marker(&decoded.text) else {
        return Ok(());
    };
    if let Some(instance) = instance_in(decoded)
        && side_agrees(&decoded.text, Part::Ours, &instance)
        && side_agrees(&decoded.text, Part::Theirs, &instance)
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

/// Whether `text` is still `instance` with only one `side` of each conflict.
fn side_agrees(text: &str, side: Part, instance: &Instance) -> bool {
    let (mut part, mut kept) = (Part::Outside, String::with_capacity(text.len()));
    for line in text.split_inclusive('\n') {
        match part.after_marker(line) {
            Some(next) => part = next,
            None if part == Part::Outside || part == side => kept += line,
            None => {}
        }
    }
    // If no number is left, the markers were only a frame around the input.
    if !kept.contains(is_digit) {
        return true;
    }
    let resolved = Decoded { text: kept, marked_as: None, archive: None };
    instance_in(&resolved).as_ref() == Some(instance)
}
