//! Where S and T take turns, two groups of N times may be all the S and then all the T.

use super::letter_runs;
use super::row::Row;
use crate::chars::{first_line, is_letter, is_line_end};
use crate::draft::{Draft, Value};
use crate::judge::collector::Collector;
use crate::judge::style::Style;
use crate::judge::tokens::gap::{Marks, mark, marks};
use crate::judge::tokens::{Class, has_text};
use crate::report::{Finding, Step, code};

pub(crate) fn refuse_unnamed(collector: &Collector) -> Step<()> {
    let (text, draft, employees) = (collector.text(), collector.draft(), collector.employees());
    if employees < 2 || !collector.style().is_some_and(Style::takes_turns) {
        return Ok(());
    }
    let are_groups = match employees {
        2 => are_two_valid_as_lists(draft) && Surroundings::of(draft, text).show_lists(),
        _ => has_mark_in_the_middle(employees, |place| marks(gap_before(place, draft, text))),
    };
    if !are_groups {
        return Ok(());
    }
    let message = "two groups of N times may be two lists, all the S and all the T, or else pairs";
    let hint = "for lists, write `S =` and `T =` before them, in place of any other labels; \
                for pairs, put each on a line of its own, with no words, comments or brackets";
    let first_group = time(0, draft).at.through(time(employees - 1, draft).at);
    Err(Finding::new(code::UNNAMED_LISTS, message).hint(hint).at(first_group))
}

/// The times in the order of the file.
fn time(place: usize, draft: &Draft) -> Value {
    Row::of(place / 2, draft).times[place % 2]
}

fn gap_before<'a>(place: usize, draft: &Draft, text: &'a str) -> &'a str {
    time(place - 1, draft).at.gap_to(time(place, draft).at).of(text)
}

/// Takes the marks of the gap before each time.
fn has_mark_in_the_middle(employees: usize, marks_before: impl Fn(usize) -> Marks) -> bool {
    let mut only_in_middle = marks_before(employees);
    let (mut between_all_pairs, mut inside_any_pair) = (Marks::MAX, 0);
    for place in 1..2 * employees {
        let marks = marks_before(place);
        if place != employees {
            only_in_middle &= !marks;
        }
        if place % 2 == 0 {
            between_all_pairs &= marks;
        } else {
            inside_any_pair |= marks;
        }
        if only_in_middle == 0 {
            return false;
        }
    }
    // Two lists in brackets may happen to have two times on each line.
    let are_rows = between_all_pairs & !inside_any_pair != 0;
    !are_rows || only_in_middle & mark(Class::Closing) != 0
}

/// Whether each S of two employees would be below its T, if the groups were lists.
fn are_two_valid_as_lists(draft: &Draft) -> bool {
    let [Some(a), Some(b), Some(c), Some(d)] = [0, 1, 2, 3].map(|place| time(place, draft).number)
    else {
        return false;
    };
    let is_s_first = draft.leaves[0].at == time(0, draft).at;
    if is_s_first { a < c && b < d } else { a > c && b > d }
}

/// The text around two groups of two times.
struct Surroundings<'a> {
    /// From the sizes on.
    before: &'a str,
    between: &'a str,
    /// Up to the end of the line.
    after: &'a str,
}

impl<'a> Surroundings<'a> {
    fn of(draft: &Draft, text: &'a str) -> Self {
        Self {
            before: text.get(draft.end_of_sizes()..time(0, draft).at.start()).unwrap_or_default(),
            between: gap_before(2, draft, text),
            after: first_line(&text[time(3, draft).at.end()..]),
        }
    }

    fn show_lists(&self) -> bool {
        !self.have_same_words() || self.have_own_square_brackets()
    }

    /// Whether all text between the groups is repeated at the other group, as `Employee` is in
    /// `Employee 1: 1 9` and `Employee 2: 3 15`. So it holds if there is no such text.
    fn have_same_words(&self) -> bool {
        let (after_first, above_second) =
            self.between.split_once(is_line_end).unwrap_or(("", self.between));
        if has_text(after_first) && !letter_runs(after_first).eq(letter_runs(self.after)) {
            return false;
        }
        let mut above_first = lines_upwards(self.before);
        for line in lines_upwards(above_second) {
            if !above_first.next().is_some_and(|other| letter_runs(other).eq(letter_runs(line))) {
                return false;
            }
        }
        true
    }

    /// As in `[1, 3] [9, 15]`. Pairs would stand in one more pair of brackets, or have labels.
    fn have_own_square_brackets(&self) -> bool {
        let is_nested = self.before.matches('[').count() > self.before.matches(']').count() + 1
            || self.after.contains("]]");
        self.between.contains('[') && !is_nested && !self.between.contains(is_letter)
    }
}

/// Those that have more than separators, from the last to the first.
fn lines_upwards(text: &str) -> impl Iterator<Item = &str> {
    text.rsplit(is_line_end).filter(|line| has_text(line))
}
