//! A line has too many values. Would it be valid if some were the groups of one number?

use joi_core::{MAX_DAY_LENGTH, MAX_EMPLOYEES};

use crate::parse::judge::page::Page;
use crate::parse::judge::thousands::{MOST_GROUPS, joined};
use crate::parse::value::Value;

/// As for `4 20 000 2`.
pub(super) fn may_be_sizes(page: &Page, line: &[Value]) -> bool {
    ways_to_join(page, line, 3).iter().any(|sizes| {
        let [n, m, k] = [sizes[0], sizes[1], sizes[2]];
        k <= n && n <= MAX_EMPLOYEES as u64 && 2 * n < m && m <= MAX_DAY_LENGTH.into()
    })
}

/// As for `900 1 100`, in a day that is longer than 1100 or of unknown length.
pub(super) fn may_be_times(page: &Page, row: &[Value], day_length: Option<u32>) -> bool {
    let day_length = u64::from(day_length.unwrap_or(MAX_DAY_LENGTH));
    ways_to_join(page, row, 2).iter().any(|times| {
        let [s, t] = [times[0], times[1]];
        0 < s && s < t && t < day_length
    })
}

/// Every list of `count` numbers that `values` can be joined into.
fn ways_to_join(page: &Page, values: &[Value], count: usize) -> Vec<Vec<u64>> {
    if count == 0 {
        return if values.is_empty() { vec![vec![]] } else { vec![] };
    }
    let mut ways = Vec::new();
    for groups in 1..=values.len().min(MOST_GROUPS) {
        let (first, rest) = values.split_at(groups);
        let Some(number) = joined(page, first) else { continue };
        for mut way in ways_to_join(page, rest, count - 1) {
            way.insert(0, number);
            ways.push(way);
        }
    }
    ways
}
