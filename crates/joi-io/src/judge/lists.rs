//! Where S and T take turns, two groups of N times may be all the S and then all the T.

use super::collector::Collector;
use super::gap::{Marks, mark, marks};
use super::style::Style;
use super::token::Class;
use crate::chars::{first_line, is_letter};
use crate::draft::Value;
use crate::report::{Finding, Step, code};

pub(super) fn refuse_unnamed(collector: &Collector) -> Step<()> {
    let (text, draft, employees) = (collector.text(), collector.draft(), collector.employees());
    if employees < 2 || !collector.style().is_some_and(Style::takes_turns) {
        return Ok(());
    }
    // The times in the order of the file, where a heading may have put T before S.
    let time = |place: usize| {
        let mut pair = [draft.leaves[place / 2], draft.returns[place / 2]];
        pair.sort_by_key(|value| value.at.start());
        pair[place % 2]
    };
    let gap_before = |place: usize| time(place - 1).at.gap_to(time(place).at).of(text);
    let are_groups = if employees == 2 {
        let sizes_end = draft.sizes.iter().map(|size| size.at.end()).max().unwrap_or(0);
        let before = text.get(sizes_end..time(0).at.start()).unwrap_or_default();
        let is_below = |a: Value, b: Value| a.number < b.number;
        let is_s_first = draft.leaves[0].at == time(0).at;
        let are_valid = [0, 1].into_iter().all(|at| is_below(time(at), time(at + 2)) == is_s_first);
        are_valid && are_lists_of_two(before, gap_before(2), first_line(&text[time(3).at.end()..]))
    } else {
        has_mark_in_the_middle(employees, |place| marks(gap_before(place)))
    };
    if !are_groups {
        return Ok(());
    }
    let message = "two groups of N times may be two lists, all the S and all the T, or else pairs";
    let hint = "for lists, write `S =` and `T =` before them, in place of any other labels; \
                for pairs, put each on a line of its own, with no words or brackets";
    let first_group = time(0).at.through(time(employees - 1).at);
    Err(Finding::new(code::UNNAMED_LISTS, message).hint(hint).at(first_group))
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

/// Takes the text before, between and after two groups of two.
fn are_lists_of_two(before: &str, between: &str, after: &str) -> bool {
    let [words_before, words_between, words_after] = [before, between, after].map(|text| {
        Vec::from_iter(text.split(|c| !is_letter(c)).filter(|word| !word.is_empty()).take(1000))
    });
    if words_between.is_empty() {
        let open_brackets = before.matches('[').count().saturating_sub(before.matches(']').count());
        return between.contains('[') && open_brackets <= 1 && !after.contains("]]");
    }
    // Two lines with the same words are rows.
    let second_label = words_between.strip_prefix(&words_after[..]).unwrap_or(&words_between);
    !words_before.ends_with(second_label)
}
