//! What a page has besides its input. Words above, among and below the numbers are passed over with
//! a warning. More rows, or a second input, get the file refused.

use std::cell::LazyCell;
use std::fmt;
use std::ops::Range;

use super::lex::tokens_of;
use super::locate::Extent;
use super::names::{Name, Role, has_s_and_t};
use super::page::{Holds, Line, Page};
use crate::report::{Finding, Notes, Span, Step, code, counted, quoted};

const IF_MORE_DATA: &str = "keep one input in a file, or correct N";

/// Warns of each line above `start`.
pub(in crate::parse) fn skip_titles(page: &Page, start: usize, notes: &mut Notes) {
    let has_names =
        || !page.named_sizes.is_empty() || page.roles.iter().any(|&role| role != Role::Unnamed);
    for line in &page.lines[..start] {
        let at = page.span(line).trim();
        notes.skip(at, || match line.holds {
            _ if is_fence(page, line) => "a code fence".to_owned(),
            Holds::Heading if has_names() => {
                format!("the heading {}, but for any names that fit", quoted(at.text))
            }
            _ => format!("the title {}", quoted(at.text)),
        });
    }
}

/// Gives one warning for all the words within the input.
pub(super) fn skip_words(page: &Page, lines: Range<usize>, notes: &mut Notes) {
    let is_wordy = |line: &&Line| !matches!(line.holds, Holds::Plain | Holds::Numbers);
    if let Some(passage) = Passage::of(page, page.lines[lines].iter().filter(is_wordy)) {
        notes.warn_of_skip(passage.first_line, || "words".to_owned());
        notes.extra_text(passage.first_line, || format!("the words or names in {passage}"));
    }
}

/// Gives one warning for all the lines from `end` on, or refuses them if they hold more data.
pub(in crate::parse) fn skip_rest(page: &Page, end: usize, notes: &mut Notes) {
    if let Some(line) = more_data(page, end) {
        let message = "the input is complete, but more rows or a second input follow it";
        let finding = Finding::new(code::EXTRA_DATA, message).at(page.span(line).trim());
        notes.problems.push(finding.hint(IF_MORE_DATA));
        return;
    }
    let rest = &page.lines[end..];
    // One warning does for both halves of a fence.
    let closes_fence = matches!(rest, [only] if is_fence(page, only)) && notes.warnings.count() > 0;
    if !closes_fence && let Some(passage) = Passage::of(page, rest.iter()) {
        notes.skip(passage.first_line, || format!("what follows the input, {passage}"));
    }
}

/// Refuses an S and a T that an input with rows named so has left over.
pub(super) fn refuse_further_record(page: &Page, extent: &Extent) -> Step<()> {
    // What `more_data` finds is reported by `skip_rest`.
    if !are_rows_named(page, extent) || more_data(page, extent.lines.end).is_some() {
        return Ok(());
    }
    // Rows that stand before the sizes may have started higher up. Otherwise that is a title.
    let starts_with_sizes = page.lines[extent.lines.start].values().start == extent.sizes.first();
    let above = 0..if starts_with_sizes { 0 } else { extent.lines.start };
    let below = extent.lines.end..page.lines.len();
    // In `Time(s)` the letter is a unit or a plural, unless the rows themselves are named so.
    let has_suffix = |index: usize| has_s_in_brackets(page.span(&page.lines[index]));
    let rows_have_suffix = LazyCell::new(|| extent.lines.clone().any(has_suffix));
    let outside = above.chain(below).filter(|&it| !has_suffix(it) || *rows_have_suffix);
    let first_named = |name| outside.clone().find(|&it| names(page, it, name));
    let (Some(s), Some(t)) = (first_named(Name::S), first_named(Name::T)) else {
        return Ok(());
    };
    let message = "N employees are there already, but here is a further S and T";
    let at = page.span(&page.lines[s.min(t)]).trim();
    Err(Finding::new(code::EXTRA_DATA, message).hint(IF_MORE_DATA).at(at))
}

/// Whether a label on the line has an `(s)`. One in a comment does not count.
fn has_s_in_brackets(line: Span) -> bool {
    if !line.text.contains("(s)") {
        return false;
    }
    tokens_of(line).iter().filter(|token| token.is_label()).any(|label| {
        let before_comment = label.at.text.split("/*").next().unwrap_or_default();
        before_comment.contains("(s)")
    })
}

/// Whether the times come as an S and a T for each employee, and not as two lists.
fn are_rows_named(page: &Page, extent: &Extent) -> bool {
    let mut names = extent.times(page).map(|at| page.roles[at].name());
    while let Some(first) = names.next() {
        let second = names.next().flatten();
        if !has_s_and_t(&[first, second]) {
            return false;
        }
    }
    true
}

/// Whether a value on the line at `index` has `name` right before it, or right above.
fn names(page: &Page, index: usize, name: Name) -> bool {
    let line = &page.lines[index];
    let is_under_heading = index > 0 && page.lines[index - 1].holds == Holds::Heading;
    (line.holds == Holds::Labelled || is_under_heading)
        && line.values().any(|at| page.roles[at].name() == Some(name))
}

/// Words and single answers may follow an input, and after an answer a rising list with a label or
/// brackets, such as that of the key holders. Any other line of numbers is more data.
pub(in crate::parse) fn more_data<'a>(page: &'a Page, end: usize) -> Option<&'a Line> {
    let (mut has_answer, mut previous) = (false, Holds::Plain);
    for line in &page.lines[end..] {
        let values = page.values_of(line);
        let is_damaged = values.iter().any(|value| value.is_damaged());
        let is_remark = || {
            is_damaged
                || page.is_remark_in_brackets(line, end)
                || (has_answer && is_rising_list(page, line))
        };
        let is_row = values.len() > 1 && !is_remark();
        let is_column = previous == Holds::Plain && line.holds == Holds::Plain;
        if is_row || is_column {
            return Some(line);
        }
        has_answer |= values.len() == 1 && !is_damaged;
        previous = line.holds;
    }
    None
}

fn is_rising_list(page: &Page, line: &Line) -> bool {
    (line.holds == Holds::Labelled || line.is_list)
        && !page.is_labelled_as_times(line)
        && page.values_of(line).is_sorted_by_key(|value| value.number)
}

/// Some lines, which display as the first of them and a count of the others.
struct Passage<'a> {
    first_line: Span<'a>,
    more_lines: usize,
}

impl<'a> Passage<'a> {
    fn of(page: &Page<'a>, mut lines: impl Iterator<Item = &'a Line>) -> Option<Self> {
        let first_line = page.span(lines.next()?).trim();
        Some(Self { first_line, more_lines: lines.count() })
    }
}

impl fmt::Display for Passage<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&quoted(self.first_line.text))?;
        match self.more_lines {
            0 => Ok(()),
            count => write!(f, " and {}", counted(count, "more line")),
        }
    }
}

fn is_fence(page: &Page, line: &Line) -> bool {
    let text = page.span(line).trim().text;
    text.starts_with("```") || text.starts_with("~~~")
}
