//! Which lines are the input? Those that hold exactly 3 + 2N whole numbers.
//!
//! The count guards against a wrong start, as the rows alone hold an even count of numbers.

mod counts;
mod starts;

use std::ops::Range;

use super::page::{Holds, Page};
use counts::Counts;
pub(super) use starts::{Sizes, Start, starts};

/// Where an input stands on its page.
#[derive(Clone)]
pub(super) struct Extent {
    pub lines: Range<usize>,
    pub sizes: Sizes,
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

/// Whether more times follow directly on the input that ends before line `end`.
fn is_overrun(page: &Page, end: usize) -> bool {
    let Some(next) = page.lines.get(end) else {
        return false;
    };
    let is_remark = next.holds == Holds::Labelled && page.is_remark_in_brackets(next, end);
    page.may_hold_times(next) && !is_remark
}
