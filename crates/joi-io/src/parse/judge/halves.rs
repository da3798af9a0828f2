//! Are the times two groups of N with no names? Then they may be all the S and then all the T,
//! which often make a valid stream of pairs too, but of other employees.

use super::characters::Class;
use super::locate::Extent;
use super::page::Page;
use crate::parse::value::Value;
use crate::report::{Finding, Notes, Span, Step, code};

const BRACKETS: [Class; 2] = [Class::Opening, Class::Closing];
const ROW_ENDS: [Class; 3] = [Class::LineEnd, Class::Semicolon, Class::Bar];

/// Refuses two groups in brackets, unless they make sense only as pairs. Warns of those, and of two
/// groups with a line end, `;` or `|` between them and nowhere else. Any other times are read as
/// pairs in silence, as a judge would read them.
pub(super) fn inspect(page: &Page, extent: &Extent, notes: &mut Notes) -> Step<()> {
    let Some(times) = Times::of(page, extent) else {
        return Ok(());
    };
    let are_in_brackets = times.are_two_lists_in_brackets();
    if are_in_brackets && !make_sense_only_as_pairs(times.values) {
        return Err(refusal(times.first_half()));
    }
    if are_in_brackets || ROW_ENDS.into_iter().any(|end| times.are_halved_by(&[end])) {
        let message = "two groups of N numbers were read as pairs, `S T S T ...`; if they are all \
                       the S and then all the T, put `S:` before one and `T:` before the other";
        notes.warnings.push(Finding::new(code::TWO_LONG_LINES, message).at(times.first_half()));
    }
    Ok(())
}

pub(super) fn refusal(first_list: Span) -> Finding {
    let message = "two lists of N numbers are probably S and T, but they are not named so";
    let hint = "put `S =` before the list of the S, and `T =` before the list of the T, in place \
                of any other labels";
    Finding::new(code::UNNAMED_LISTS, message).hint(hint).at(first_list)
}

/// As `[3, 11, 5, 15] [6, 10, 12, 18]` do: 11 is no S for the T of 10, and no pair is torn.
pub(super) fn make_sense_only_as_pairs(times: &[Value]) -> bool {
    let (leaves, returns) = times.split_at(times.len() / 2);
    let are_lists = leaves.iter().zip(returns).all(|(s, t)| s.number < t.number);
    let are_pairs = times.as_chunks().0.iter().all(|[s, t]| s.number < t.number);
    leaves.len().is_multiple_of(2) && are_pairs && !are_lists
}

/// The 2N values from the first time on.
struct Times<'a> {
    page: &'a Page<'a>,
    extent: &'a Extent,
    /// The place of the first among the page's values.
    first: usize,
    values: &'a [Value],
    employees: usize,
}

impl<'a> Times<'a> {
    /// Nothing if they start with a name, and for N = 2, where two groups look just like two rows.
    fn of(page: &'a Page<'a>, extent: &'a Extent) -> Option<Self> {
        let employees = page.values[extent.sizes.places[0]].number? as usize;
        let first = extent.times(page).next().filter(|&at| page.roles[at].name().is_none())?;
        let values = page.values.get(first..first + 2 * employees)?;
        (employees > 2).then_some(Self { page, extent, first, values, employees })
    }

    /// Whether one of `marks` stands in their middle, and none anywhere else between them.
    fn are_halved_by(&self, marks: &[Class]) -> bool {
        let has_mark_before = |index| self.marks_before(index, marks).next().is_some();
        let mut others = (1..self.values.len()).filter(|&index| index != self.employees);
        has_mark_before(self.employees) && !others.any(has_mark_before) && self.are_unnamed_times()
    }

    /// Their middle is like `], [`, and not like the `()` of a label or a comment.
    fn are_two_lists_in_brackets(&self) -> bool {
        let middle = || self.marks_before(self.employees, &BRACKETS);
        middle().next() == Some(Class::Closing)
            && middle().last() == Some(Class::Opening)
            && self.are_halved_by(&BRACKETS)
    }

    /// They are not, if a name, a size or an aside such as `Group: 2` stands among them.
    fn are_unnamed_times(&self) -> bool {
        let mut places = self.extent.times(self.page).zip(self.first..);
        places.all(|(at, next)| at == next && self.page.roles[at].name().is_none())
    }

    /// Those of `marks` that stand between the value at `index` and the one before it.
    fn marks_before(&self, index: usize, marks: &[Class]) -> impl Iterator<Item = Class> {
        let gap = self.page.input.between(self.end_of(index - 1), self.values[index].start());
        gap.text.chars().map(Class::of).filter(|class| marks.contains(class))
    }

    fn first_half(&self) -> Span<'a> {
        self.page.input.between(self.values[0].start(), self.end_of(self.employees - 1))
    }

    fn end_of(&self, index: usize) -> usize {
        self.values[index].span(self.page.input).end()
    }
}
