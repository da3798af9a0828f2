//! The best total for every K. The line is cut in two, and the *curves* of the halves are merged.
//! Short parts are left to the DP. So is the whole line, if it has long chains and merging turns
//! out not to pay.
//!
//! A cut may go through a link. So a part has up to four curves: a key at its first position may
//! also earn the link that leads in, and a key at its last the link that leads out.

use std::ops::Range;

use fearless_simd::dispatch;

use super::bound::common_divisor;
use super::merge::{Curve, Merge};
use super::window::{radius, whole_table};
use super::{Context, Tuning, dp, kernel, side_by_side};
use crate::chains::Position;

/// A merge counts its steps and reports progress after so many K.
const BATCH: usize = 256;

/// The totals of a part, by whether the link in pays and then by whether the link out does. Where
/// there is no such link, there is only the entry 0.
type Variants = Vec<Vec<Vec<i32>>>;

/// The best total for 0 to N keys.
pub(crate) fn best_by_keys(line: &[Position], context: &mut Context) -> Vec<i32> {
    if line.len() >= context.tuning.merge_from_positions
        && let Some(totals) = by_merging(line, context)
    {
        return totals;
    }
    dp::best_by_keys(line, context)
}

/// Nothing if the walks take too many steps. Needs two positions or more.
pub(crate) fn by_merging(line: &[Position], context: &mut Context) -> Option<Vec<i32>> {
    let Context { tuning, meter } = context;
    let cells = (line.len() as u64).pow(2) / 2;
    let radius = radius(line);
    let steps_left = if radius <= line.len() / tuning.line_over_radius {
        // Even if every walk goes all the way, that is less work than the DP has.
        u64::MAX
    } else {
        // Each half has a budget of its own, so the outcome does not depend on their timing.
        cells / tuning.cells_for_a_step / 2
    };
    let start = Worker { line, tuning: *tuning, unit: common_divisor(line), radius, steps_left };
    let middle = start.cut(0..line.len());

    // The halves are about equally large, so the left one reports for both.
    meter.begin_pass(middle as u64);
    let report = &mut |positions| meter.advance(positions);
    let [left, right] = side_by_side(
        cells >= tuning.thread_from_cells,
        || start.clone().variants(0..middle, report),
        || start.clone().variants(middle..line.len(), &mut |_| ()),
    );
    let mut whole = start.clone().join(left?, right?, line[middle].link, report)?;
    whole.pop()?.pop()
}

/// Is told how many more positions have been through the DP.
type Report<'a> = &'a mut dyn FnMut(u64);

/// Its methods give nothing once its steps have run out.
#[derive(Clone)]
struct Worker<'a> {
    line: &'a [Position],
    tuning: Tuning,
    /// Every total is a multiple of this.
    unit: i32,
    /// No walk needs to go further.
    radius: usize,
    steps_left: u64,
}

impl Worker<'_> {
    fn variants(&mut self, part: Range<usize>, report: Report) -> Option<Variants> {
        if part.len() <= self.tuning.longest_leaf {
            report(part.len() as u64);
            return Some(self.leaf(part));
        }
        let middle = self.cut(part.clone());
        let left = self.variants(part.start..middle, report)?;
        let right = self.variants(middle..part.end, report)?;
        self.join(left, right, self.line[middle].link, report)
    }

    /// The start of a chain in the middle half of `part`, or else the middle itself.
    fn cut(&self, part: Range<usize>) -> usize {
        let middle = part.start.midpoint(part.end);
        let mut near = (0..=part.len() / 4).flat_map(|offset| [middle - offset, middle + offset]);
        near.find(|&place| self.line[place].link == 0).unwrap_or(middle)
    }

    fn leaf(&self, part: Range<usize>) -> Variants {
        let mut positions = self.line[part.clone()].to_vec();
        let Position { own, link: link_in } = positions[0];
        let link_out = self.line.get(part.end).map_or(0, |next| next.link);
        let tiles = whole_table(part.len(), self.tuning.tile_height);

        let mut variants = Variants::new();
        for bonus_in in bonuses(link_in) {
            positions[0] = Position { own: own + bonus_in, link: 0 };
            let row = kernel::run(self.tuning.level, &positions, &tiles, |_| ());
            let totals = |bonus_out: i32| {
                let cells = (0..=part.len()).map(|keys| row.cell(keys));
                cells.map(|cell| cell.without_key.max(cell.with_key + bonus_out)).collect()
            };
            variants.push(bonuses(link_out).map(totals).collect());
        }
        variants
    }

    /// The variants of two neighbouring parts together, which have `link` between them.
    fn join(
        &mut self,
        left: Variants,
        right: Variants,
        link: i32,
        report: Report,
    ) -> Option<Variants> {
        let length = left[0][0].len() + right[0][0].len() - 1;
        let (left, right) = (with_ceilings(left), with_ceilings(right));
        let mut variants = vec![vec![vec![0; length]; right[0].len()]; left.len()];
        for (pays_in, row) in variants.iter_mut().enumerate() {
            for (pays_out, best) in row.iter_mut().enumerate() {
                // Either the link plays no part, or both ends earn it and it is taken off once.
                for (pays, toll) in bonuses(link).enumerate() {
                    let (first, second) = (&left[pays_in][pays], &right[pays][pays_out]);
                    let merge = Merge::new(first, second, self.unit, self.radius);
                    self.raise(best, merge, toll, report)?;
                }
            }
        }
        Some(variants)
    }

    /// Raises each of `best` to what `merge` gives, less `toll`.
    fn raise(
        &mut self,
        best: &mut [i32],
        mut merge: Merge,
        toll: i32,
        report: Report,
    ) -> Option<()> {
        for (first, batch) in (0..).step_by(BATCH).zip(best.chunks_mut(BATCH)) {
            dispatch!(self.tuning.level, _ => raise_batch(batch, first, &mut merge, toll));
            let free = self.tuning.free_steps * batch.len() as u64;
            let steps = std::mem::take(&mut merge.steps).saturating_sub(free);
            self.steps_left = self.steps_left.checked_sub(steps)?;
            report(0);
        }
        Some(())
    }
}

/// `batch` holds the totals from `first` keys on. Inlined, it gets the processor's widest vectors.
#[inline(always)]
fn raise_batch(batch: &mut [i32], first: usize, merge: &mut Merge, toll: i32) {
    for (keys, best) in (first..).zip(batch) {
        *best = merge.best(keys, *best + toll) - toll;
    }
}

/// What a key beside `link` may earn from it: nothing, and then all of it if there is any.
fn bonuses(link: i32) -> impl Iterator<Item = i32> {
    [0, link].into_iter().take(if link == 0 { 1 } else { 2 })
}

fn with_ceilings(variants: Variants) -> Vec<Vec<Curve>> {
    variants.into_iter().map(|row| row.into_iter().map(Curve::new).collect()).collect()
}
