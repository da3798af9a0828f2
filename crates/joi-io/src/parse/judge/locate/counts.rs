//! Does a start fit? With running counts that is arithmetic, and takes no walk through its rows.

use std::ops::Range;

use joi_core::MAX_EMPLOYEES;

use super::{Extent, Sizes, Start};
use crate::parse::judge::page::Page;

/// What a page has up to each line.
pub(super) struct Counts<'a> {
    page: &'a Page<'a>,
    /// For each line and for the end, the values before it on lines that may hold times.
    times_before: Vec<u32>,
    /// The lines of times with a value that is no number.
    damaged: LineSet,
    /// The lines of times with more or fewer than two.
    ragged: LineSet,
    /// The lines of times that follow a break.
    after_breaks: LineSet,
}

impl<'a> Counts<'a> {
    pub fn of(page: &'a Page<'a>) -> Self {
        let mut counts = Self {
            page,
            times_before: Vec::with_capacity(page.lines.len() + 1),
            damaged: LineSet::default(),
            ragged: LineSet::default(),
            after_breaks: LineSet::default(),
        };
        let mut times = 0;
        for (index, line) in page.lines.iter().enumerate() {
            counts.times_before.push(times);
            if page.may_hold_times(line) {
                let values = page.values_of(line);
                times += values.len() as u32;
                counts.damaged.add_if(index, values.iter().any(|value| value.is_damaged()));
                counts.ragged.add_if(index, values.len() != 2);
                counts.after_breaks.add_if(index, page.is_after_break(index));
            }
        }
        counts.times_before.push(times);
        counts
    }

    /// The input from `start`, if its numbers are whole and run out at the end of a line.
    pub fn extent(&self, start: &Start) -> Option<Extent> {
        let page = self.page;
        let [n, m, k] = start.sizes.places.map(|at| page.values.get(at)?.number);
        let employees = n.filter(|&n| (1..=MAX_EMPLOYEES as u32).contains(&n))?;
        if m.is_none() || k.is_none() {
            return None;
        }
        let lines = start.sizes.places.map(|at| page.line_from(start.line, at));
        let total = self.times_before[start.line] + self.counted_on(lines) + 2 * employees;

        let last_size_line = page.line_from(start.line, start.sizes.last());
        let end = self.end_of_count(total).max(last_size_line + 1);
        if self.times_before.get(end) != Some(&total) || self.damaged.has_any(start.line..end) {
            return None;
        }
        if !self.allows_its_words(last_size_line + 1..end, start.has_times_beside_sizes(page)) {
            return None;
        }
        Some(Extent { lines: start.line..end, sizes: start.sizes })
    }

    /// As there are if a stray `K: 2` below the rows is taken for one of the sizes.
    pub fn has_times_between(&self, sizes: Sizes) -> bool {
        self.times_up_to(sizes.last() + 1) - self.times_up_to(sizes.first()) != self.counted(sizes)
    }

    /// The running count before the value `at`.
    fn times_up_to(&self, at: usize) -> u32 {
        let index = self.page.line_of(at);
        let line = self.page.lines.get(index).filter(|line| self.page.may_hold_times(line));
        self.times_before[index] + line.map_or(0, |line| at - line.values().start) as u32
    }

    /// How many of the sizes are in the running count.
    pub fn counted(&self, sizes: Sizes) -> u32 {
        self.counted_on(sizes.places.map(|at| self.page.line_of(at)))
    }

    /// The same, given the line of each size.
    fn counted_on(&self, lines: [usize; 3]) -> u32 {
        lines.iter().filter(|&&index| self.page.may_hold_times(&self.page.lines[index])).count()
            as u32
    }

    /// The line after the one on which the running count reaches `total`.
    fn end_of_count(&self, total: u32) -> usize {
        self.times_before.partition_point(|&before| before < total)
    }

    /// Words may stand among the rows only if each row has a line to itself. Otherwise an answer
    /// could pass for a missing T, or all the S and then all the T for pairs.
    fn allows_its_words(&self, rows: Range<usize>, has_times_beside_sizes: bool) -> bool {
        if has_times_beside_sizes {
            return !self.after_breaks.has_any(rows);
        }
        let after_first_row = self.end_of_count(self.times_before[rows.start] + 1);
        !self.after_breaks.has_any(after_first_row..rows.end) || !self.ragged.has_any(rows)
    }
}

/// Indices of lines, ascending.
#[derive(Default)]
struct LineSet(Vec<u32>);

impl LineSet {
    fn add_if(&mut self, line: usize, belongs: bool) {
        if belongs {
            self.0.push(line as u32);
        }
    }

    fn has_any(&self, lines: Range<usize>) -> bool {
        let first = self.0.partition_point(|&line| (line as usize) < lines.start);
        self.0.get(first).is_some_and(|&line| (line as usize) < lines.end)
    }
}
