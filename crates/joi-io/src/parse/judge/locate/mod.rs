//! Which lines are the input? Those that hold exactly 3 + 2N whole numbers.
//!
//! The count guards against a wrong start, as the rows alone hold an even count of numbers.

mod counts;
mod labels;
mod starts;

use std::cell::LazyCell;
use std::ops::Range;

use super::names::Naming;
use super::page::{Holds, Line, Page};
use counts::Counts;
use labels::SizeLabels;
pub(super) use starts::{Sizes, Start, starts};

/// Where an input stands on its page.
#[derive(Clone)]
pub(super) struct Extent {
    pub lines: Range<usize>,
    pub sizes: Sizes,
}

impl Extent {
    /// The places of its times among the page's values.
    pub fn times(&self, page: &Page) -> impl Iterator<Item = usize> {
        let rows = page.lines[self.lines.clone()].iter().filter(|line| page.may_hold_times(line));
        rows.flat_map(Line::values).filter(|at| !self.sizes.places.contains(at))
    }
}

/// Of the starts that fit, gives the one that ranks first.
pub(super) fn locate(page: &Page) -> Option<Extent> {
    let counts = Counts::of(page);
    let labels = LazyCell::new(|| SizeLabels::of(page));
    let is_allowed = |fit: &Extent| {
        let has_a_stray = fit.sizes.pass_over_a_name(page) && counts.has_times_between(fit.sizes);
        !has_a_stray
            && !fit.sizes.reach_into_rows(page)
            && (!fit.sizes.misplace_a_name(page) || labels.allow(fit.sizes))
    };
    let fits = starts(page).filter_map(|start| counts.extent(&start));
    let complete = fits.filter(|fit| !is_overrun(page, fit.lines.end));
    let best = complete.filter(is_allowed).min_by_key(|fit| Rank::of(page, &counts, fit))?;
    if page.lines[best.lines.start].holds == Holds::Plain {
        return Some(best);
    }
    // A whole input is no title for a second one. In this file the best fit is line 2, since more
    // numbers follow line 1. But line 1 is a whole input above it, so we give that one, and
    // `skipped` then refuses the file for the data that follows.
    //
    //     Input: 1 9 0 1 2
    //     Input: 1 9 0 3 4
    let is_above = |fit: &Extent| fit.lines.end <= best.lines.start && fit.sizes.are_possible(page);
    let earlier_starts = starts(page).take_while(|start| start.line < best.lines.start);
    let first_input =
        earlier_starts.filter_map(|start| counts.extent(&start)).filter(is_above).find(is_allowed);
    Some(first_input.unwrap_or(best))
}

/// A title can make a second start fit by chance. Within a rank, the upper start wins.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// N, M and K are named. A `K=2` is surer than the title `Problem K`, and comes first.
    Named(Naming),
    /// The first plain line.
    Plain,
    /// The sizes share a line, or each is a label with a single number.
    Other,
    /// They run from one line into another, as from a title into the first line.
    Pieced,
    /// By names that make no set, or against the names.
    Stray,
    /// No instance has such sizes.
    Impossible,
}

impl Rank {
    fn of(page: &Page, counts: &Counts, fit: &Extent) -> Self {
        let sizes = fit.sizes;
        let is_plain = page.lines[fit.lines.start].holds == Holds::Plain;
        let asides = 3 - counts.counted(sizes);
        if !sizes.are_possible(page) {
            Self::Impossible
        } else if let Some(naming) = sizes.naming
            && !counts.has_times_between(sizes)
        {
            Self::Named(naming)
        } else if sizes.are_named() || sizes.are_named_as_times(page) || sizes.misplace_a_name(page)
        {
            Self::Stray
        } else if is_plain && asides == 0 {
            Self::Plain
        } else if sizes.last_line(page) == fit.lines.start || asides == 3 {
            Self::Other
        } else {
            Self::Pieced
        }
    }
}

/// Whether more times follow directly on the input that ends before line `end`.
fn is_overrun(page: &Page, end: usize) -> bool {
    let Some(next) = page.lines.get(end) else {
        return false;
    };
    let is_remark = next.holds == Holds::Labelled && page.is_remark_in_brackets(next, end);
    page.may_hold_times(next) && !is_remark
}
