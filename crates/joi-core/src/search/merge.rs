//! Merges two curves: for each K, the best way to split K keys between two parts of the line.
//!
//! Trying every split is quadratic. But each curve has a concave *ceiling*, and the sum of the two
//! ceilings is concave in the split. So a walk from the peak of that sum can stop as soon as it
//! falls to the best total known. Where the chains are short, it can also stop at a fixed *radius*.
//!
//! Two totals may share one link, so their sum is at most 2M and fits an `i32`. Ceilings are scaled
//! by 2³⁰, so the sum of two is below 2⁶² and fits an `i64`.

use std::ops::Range;

/// A walk tries so many splits in one step.
const STRIDE: usize = 32;

const SCALE_BITS: u32 = 30;
const _: () = assert!(2 * crate::MAX_DAY_LENGTH <= i32::MAX as u32);

/// The best total of a part for 0, 1, 2 and more keys. It never falls.
pub(crate) struct Curve {
    totals: Vec<i32>,
    /// Concave, and nowhere below the scaled totals.
    ceiling: Vec<i64>,
}

impl Curve {
    /// The ceiling follows the concave hull, with each slope rounded up. Rounding keeps the slopes
    /// in order, and over a million keys it adds less than a thousandth of a unit of time.
    pub fn new(totals: Vec<i32>) -> Self {
        let mut ceiling = Vec::with_capacity(totals.len());
        let mut height = scaled(totals[0]);
        ceiling.push(height);
        for edge in corners(&totals).windows(2) {
            let [from, to] = [edge[0], edge[1]];
            let rise = scaled(to.total - from.total) as u64;
            let slope = rise.div_ceil((to.keys - from.keys) as u64) as i64;
            for _ in from.keys..to.keys {
                height += slope;
                ceiling.push(height);
            }
        }
        Self { totals, ceiling }
    }

    fn most_keys(&self) -> usize {
        self.totals.len() - 1
    }
}

fn scaled(total: i32) -> i64 {
    i64::from(total) << SCALE_BITS
}

#[derive(Clone, Copy)]
struct Corner {
    keys: i32,
    total: i32,
}

/// The corners of the least concave function above `totals`, from left to right.
fn corners(totals: &[i32]) -> Vec<Corner> {
    let mut corners: Vec<Corner> = Vec::with_capacity(totals.len());
    for (keys, &total) in (0..).zip(totals) {
        let next = Corner { keys, total };
        while let [.., left, middle] = corners[..]
            && !bends_down(left, middle, next)
        {
            corners.pop();
        }
        corners.push(next);
    }
    corners
}

fn bends_down(left: Corner, middle: Corner, right: Corner) -> bool {
    let before = i64::from(middle.total - left.total) * i64::from(right.keys - middle.keys);
    let after = i64::from(right.total - middle.total) * i64::from(middle.keys - left.keys);
    before > after
}

/// Goes through K = 0, 1, 2 and so on. A *split* is the number of keys that the first part gets.
pub(crate) struct Merge<'a> {
    first: &'a Curve,
    second: &'a Curve,
    /// Every total is a multiple of this, so a better total is better by at least this much.
    unit: i64,
    /// For each K, a best split is no further than this from the peak.
    radius: usize,
    /// The split at which the ceilings add up to the most. It rises by at most one with K.
    peak: usize,
    /// The split that last beat what was known. It often does so for the next K too.
    winner: usize,
    /// How many steps the walks have taken.
    pub steps: u64,
}

impl<'a> Merge<'a> {
    pub fn new(first: &'a Curve, second: &'a Curve, unit: i32, radius: usize) -> Self {
        Self { first, second, unit: scaled(unit), radius, peak: 0, winner: 0, steps: 0 }
    }

    /// The best total of any split of `keys`, or `known` if that is more. To be called for each K
    /// in turn.
    #[inline(always)]
    pub fn best(&mut self, keys: usize, known: i32) -> i32 {
        let fewest = keys.saturating_sub(self.second.most_keys());
        let most = keys.min(self.first.most_keys());
        self.peak = self.peak.max(fewest);
        if self.peak < most && self.bound(keys, self.peak + 1) > self.bound(keys, self.peak) {
            self.peak += 1;
        }
        let mut best = known.max(self.total(keys, self.peak));
        if !self.may_beat(best, keys, self.peak) {
            return best;
        }

        // Among ties the walks are long, unless a good total is known from the start.
        for split in [self.winner, self.winner + 1, fewest, most] {
            self.try_split(keys, split.clamp(fewest, most), &mut best);
        }
        let lowest = fewest.max(self.peak.saturating_sub(self.radius));
        let highest = most.min(self.peak.saturating_add(self.radius));
        self.walk(keys, lowest..highest + 1, &mut best);
        best
    }

    /// Goes from the peak towards each end of `splits`. The bounds never rise on the way.
    #[inline(always)]
    fn walk(&mut self, keys: usize, splits: Range<usize>, best: &mut i32) {
        if splits.len() < STRIDE {
            for split in splits {
                self.try_split(keys, split, best);
            }
            return;
        }
        // The last stride in each direction overlaps the one before it, to stay within `splits`.
        let mut next = self.peak + 1;
        while next < splits.end && self.may_beat(*best, keys, next) {
            self.try_stride(keys, next.min(splits.end - STRIDE), best);
            next += STRIDE;
        }
        let mut last = self.peak;
        while last > splits.start && self.may_beat(*best, keys, last - 1) {
            last = last.saturating_sub(STRIDE).max(splits.start);
            self.try_stride(keys, last, best);
        }
    }

    /// Tries the splits from `start` on. The loop has no branch, so it takes vector instructions.
    #[inline(always)]
    fn try_stride(&mut self, keys: usize, start: usize, best: &mut i32) {
        self.steps += 1;
        let first = &self.first.totals[start..][..STRIDE];
        let second = &self.second.totals[keys - start + 1 - STRIDE..][..STRIDE];
        let totals = first.iter().zip(second.iter().rev()).map(|(first, second)| first + second);
        let highest = totals.clone().fold(0, i32::max);
        if highest > *best {
            *best = highest;
            self.winner = start + totals.take_while(|&total| total < highest).count();
        }
    }

    fn try_split(&mut self, keys: usize, split: usize, best: &mut i32) {
        let total = self.total(keys, split);
        if total > *best {
            (*best, self.winner) = (total, split);
        }
    }

    fn total(&self, keys: usize, split: usize) -> i32 {
        self.first.totals[split] + self.second.totals[keys - split]
    }

    fn bound(&self, keys: usize, split: usize) -> i64 {
        self.first.ceiling[split] + self.second.ceiling[keys - split]
    }

    fn may_beat(&self, best: i32, keys: usize, split: usize) -> bool {
        self.bound(keys, split) >= scaled(best) + self.unit
    }
}
