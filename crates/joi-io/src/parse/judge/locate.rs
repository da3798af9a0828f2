//! Which lines are the input? Those that hold exactly 3 + 2N whole numbers.
//!
//! The count guards against a wrong start, as the rows alone hold an even count of numbers. With
//! running counts, each start is judged by arithmetic, without a walk through its rows.

use std::ops::Range;

use joi_core::MAX_EMPLOYEES;

use super::names::{Name, Role};
use super::page::{Holds, Line, Page};

/// Where an input stands on its page.
#[derive(Clone)]
pub(super) struct Extent {
    pub lines: Range<usize>,
    pub sizes: Sizes,
}

/// The places of N, M and K among the page's values.
#[derive(Clone, Copy)]
pub(super) struct Sizes {
    pub places: [usize; 3],
    pub are_named: bool,
}

impl Sizes {
    pub fn last(self) -> usize {
        let [n, m, k] = self.places;
        n.max(m).max(k)
    }

    /// Whether there is an employee for each key, and a moment for each event.
    fn are_possible(self, page: &Page) -> bool {
        let [n, m, k] = self.places.map(|at| page.values[at].number.unwrap_or(0));
        k <= n && 2 * n < m
    }
}

/// Of the starts that fit, gives the one that ranks first.
pub(super) fn locate(page: &Page) -> Option<Extent> {
    let counts = Counts::of(page);
    let fits = Vec::from_iter(starts(page).iter().filter_map(|start| counts.extent(start)));
    let complete = fits.iter().filter(|fit| !is_overrun(page, fit.lines.end));
    let best = complete.min_by_key(|fit| Rank::of(page, fit))?;
    if page.lines[best.lines.start].holds == Holds::Plain {
        return Some(best.clone());
    }
    // A whole input is no title for a second one. Giving the first gets the file refused.
    let is_above =
        |fit: &&Extent| fit.lines.end <= best.lines.start && fit.sizes.are_possible(page);
    Some(fits.iter().find(is_above).unwrap_or(best).clone())
}

/// A title can make a second start fit by chance. Within a rank, the upper start wins.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Named,
    /// The first plain line, unless it stands in a list or needs an aside to complete the sizes.
    Plain,
    Other,
    /// No instance has such sizes.
    Impossible,
}

impl Rank {
    fn of(page: &Page, fit: &Extent) -> Self {
        let is_aside = |&at: &usize| !page.may_hold_times(&page.lines[page.line_of(at)]);
        let line = &page.lines[fit.lines.start];
        let is_plain = line.holds == Holds::Plain && !page.is_labelled_as_times(line);
        if !fit.sizes.are_possible(page) {
            Self::Impossible
        } else if fit.sizes.are_named {
            Self::Named
        } else if is_plain && !fit.sizes.places.iter().any(is_aside) {
            Self::Plain
        } else {
            Self::Other
        }
    }
}

/// A line on which the input may start, and the sizes that it then has.
#[derive(Clone, Copy)]
pub(super) struct Start {
    pub line: usize,
    pub sizes: Sizes,
}

/// Every line with values down to the first plain one, with named sizes and with the usual ones.
pub(super) fn starts(page: &Page) -> Vec<Start> {
    let named = Vec::from_iter((0..page.roles.len()).filter(|&at| page.roles[at].is_size()));
    let mut starts = Vec::new();
    let mut end_of_named = 0;
    for (index, line) in page.lines.iter().enumerate().filter(|(_, line)| line.has_values()) {
        let first = line.values().start;
        let next_named = &named[named.partition_point(|&at| at < first)..];
        if let Some(sizes) = named_sizes(page, first, next_named) {
            end_of_named = sizes.last() + 1;
            starts.push(Start { line: index, sizes });
        }
        // One of a whole set of names goes nowhere but where its name says.
        if !(page.roles[first].is_size() && first < end_of_named) {
            let sizes = Sizes { places: [first, first + 1, first + 2], are_named: false };
            starts.push(Start { line: index, sizes });
        }
        if line.holds == Holds::Plain {
            break;
        }
    }
    starts
}

/// The next three values that are named as sizes, if they make up the whole set. Only named values
/// may stand before them.
fn named_sizes(page: &Page, first: usize, next_named: &[usize]) -> Option<Sizes> {
    if page.roles[first] == Role::Unnamed {
        return None;
    }
    let three = next_named.get(..3)?;
    let place = |name| three.iter().copied().find(|&at| page.roles[at] == Role::Named(name));
    Some(Sizes { places: [place(Name::N)?, place(Name::M)?, place(Name::K)?], are_named: true })
}

/// Whether more times follow directly on the input that ends before line `end`.
fn is_overrun(page: &Page, end: usize) -> bool {
    let Some(next) = page.lines.get(end) else {
        return false;
    };
    let is_remark = next.holds == Holds::Labelled && page.is_remark_in_brackets(next, end);
    page.may_hold_times(next) && !is_remark
}

/// What a page has up to each line.
struct Counts<'a> {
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
    fn of(page: &'a Page<'a>) -> Self {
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
    fn extent(&self, start: &Start) -> Option<Extent> {
        let page = self.page;
        let [n, m, k] = start.sizes.places.map(|at| page.values.get(at)?.number);
        let employees = n.filter(|&n| (1..=MAX_EMPLOYEES as u32).contains(&n))?;
        if m.is_none() || k.is_none() {
            return None;
        }
        let size_lines = start.sizes.places.map(|at| page.line_of(at));
        let is_counted = |line: &&usize| page.may_hold_times(&page.lines[**line]);
        let counted_sizes = size_lines.iter().filter(is_counted).count() as u32;
        let total = self.times_before[start.line] + counted_sizes + 2 * employees;

        let last_size_line = size_lines.into_iter().max()?;
        let end = self.end_of_count(total).max(last_size_line + 1);
        if self.times_before.get(end) != Some(&total) || self.damaged.has_any(start.line..end) {
            return None;
        }
        let size_line: &Line = &page.lines[last_size_line];
        let has_times_beside_sizes = size_line.values().end > start.sizes.last() + 1;
        if !self.allows_its_words(last_size_line + 1..end, has_times_beside_sizes) {
            return None;
        }
        Some(Extent { lines: start.line..end, sizes: start.sizes })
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
