//! Two layouts that people use and the reader refuses. Neither needs a start to be recognised.

use std::ops::Range;

use crate::parse::judge::halves;
use crate::parse::judge::page::Page;
use crate::parse::value::Value;
use crate::report::{Finding, code};

/// `start = [3, 5, 6, 12]` and `end = [11, 15, 10, 18]`, right below the sizes or right above.
pub(super) fn lists_with_other_names(page: &Page) -> Option<Finding> {
    let runs = runs_of_times(page);
    // The sizes may be a run of three too, so the last two runs are tried first.
    let mut pairs = runs.windows(2).rev().take(MOST_PAIRS);
    let lists = pairs.find(|pair| are_lists(page, &pair[0], &pair[1]))?;
    let others = runs.iter().filter(|run| !lists.contains(run) && run.len() > 1);
    if others.map(|run| run.len()).sum::<usize>() > 3 {
        return None;
    }
    let [first, last] =
        [lists[0].start, lists[0].end - 1].map(|at| page.values[at].span(page.input));
    Some(halves::refusal(page.input.between(first.start, last.end())))
}

/// The sizes and an answer may follow two lists.
const MOST_PAIRS: usize = 3;

/// The places of the values from each break to the next.
fn runs_of_times(page: &Page) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = Vec::new();
    for (index, line) in page.lines.iter().enumerate() {
        if !page.may_hold_times(line) {
            continue;
        }
        match runs.last_mut() {
            Some(run) if !page.is_after_break(index) => run.end = line.values().end,
            _ => runs.push(line.values()),
        }
    }
    runs
}

/// For N = 2, two lists look just like two rows. For any N, lines of two values are rows.
fn are_lists(page: &Page, one: &Range<usize>, other: &Range<usize>) -> bool {
    let length = one.len();
    if length <= 2 || other.len() != length || one.end != other.start {
        return false;
    }
    let (before, after) = (&page.values[..one.start], &page.values[other.end..]);
    let mut neighbours = before.iter().rev().take(3).chain(after.iter().take(3));
    let times = &page.values[one.start..other.end];
    let lines = &page.lines[page.line_of(one.start)..=page.line_of(other.end - 1)];
    let are_rows = lines.iter().all(|line| !page.may_hold_times(line) || line.values.len() == 2);
    neighbours.any(|value| value.number == Some(length as u32))
        && !are_rows
        && !times.iter().any(|value| value.is_damaged())
        && !page.roles[one.start..other.end].iter().any(|role| role.is_in_list())
        && !halves::make_sense_only_as_pairs(times)
}

/// A table such as `N,M,K,S,T`, where three of the columns never change.
pub(super) fn sizes_on_every_row(page: &Page) -> Option<Finding> {
    let mut lines = page.lines.iter().filter(|line| page.may_hold_times(line));
    let (first, second) = (page.values_of(lines.next()?), lines.clone().next()?);
    if first.len() < 5 || lines.clone().any(|line| line.values.len() != first.len()) {
        return None;
    }
    let is_same = |value: Value, column: usize| value.number == first[column].number;
    let never_changes = |&column: &usize| {
        first[column].number.is_some()
            && lines.clone().all(|line| is_same(page.values_of(line)[column], column))
    };
    (0..first.len()).filter(never_changes).nth(2)?;
    let message = "N, M and K seem to stand on every row, but may stand only once, above the rows";
    Some(Finding::new(code::EXTRA_DATA, message).hint(super::FORMAT).at(page.span(second).trim()))
}
