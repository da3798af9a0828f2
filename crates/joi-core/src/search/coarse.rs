//! Rules out tiles of the DP table with a coarse copy of the DP, which bounds each key count.
//!
//! Positions are cut into blocks and counts into buckets, both of one `size`. Across a block a
//! choice stays in its bucket only if it leaves a position without a key, and rises to the next
//! only if it gives one a key. So every choice of K keys is a coarse path with at least its profit.

use super::bound::Price;
use super::window::Tile;
use crate::chains::Position;

/// Far below any profit, and a few of them add up without overflow.
const NONE: i64 = i64::MIN / 8;

/// A profit without, and with, a key at the last position before a boundary.
type Pair = [i64; 2];

/// The best profits across one block, by whether the position before it has a key.
struct Crossing {
    stay: [Pair; 2],
    rise: [Pair; 2],
}

impl Crossing {
    fn new(block: &[Position], size: usize, price: Price) -> Self {
        // Choices with a key everywhere so far, and those with both kinds of position.
        let first = price.own_profit(&block[0]);
        let mut full = [first, first + price.link_profit(&block[0])];
        let mut mixed = [[NONE; 2]; 2];
        for position in &block[1..] {
            let (own, link) = (price.own_profit(position), price.link_profit(position));
            for (full, mixed) in full.iter_mut().zip(&mut mixed) {
                let [without, with] = *mixed;
                *mixed = [without.max(with).max(*full), without.max(with + link).max(0) + own];
                *full += link + own;
            }
        }
        let rise = [0, 1].map(|before| [mixed[before][0], mixed[before][1].max(full[before])]);
        // The last block may be too short to fill a bucket.
        let stay = if block.len() < size { rise } else { mixed };
        Self { stay: stay.map(|[without, with]| [without.max(0), with]), rise }
    }
}

/// The coarse states that lie in some tiles, and the most that a choice through each can close.
pub(crate) struct Table {
    pub size: usize,
    positions: usize,
    keys: usize,
    /// The buckets at each boundary between blocks, ascending.
    buckets: Vec<Vec<u32>>,
    /// The bound for each of those.
    pub bounds: Vec<Vec<i32>>,
}

impl Table {
    /// Each row of `tiles` must start at a multiple of `size`. O(N + states).
    pub fn new(line: &[Position], keys: usize, price: Price, tiles: &[Tile], size: usize) -> Self {
        let crossings: Vec<Crossing> =
            line.chunks(size).map(|block| Crossing::new(block, size, price)).collect();
        let buckets = buckets_in(tiles, crossings.len(), keys, size);
        let near = &mut Boundary::new(keys / size);
        let before = profits_up_to(&buckets, &crossings, near);
        let bounds = bounds_through(&buckets, &crossings, before, near, |it| price.total(it, keys));
        Self { size, positions: line.len(), keys, buckets, bounds }
    }

    /// Tiles that hold every choice, of those in the table's, whose total is at least `least`.
    pub fn tiles(&self, least: i32) -> Vec<Tile> {
        let alive = |row: usize| {
            let states = self.buckets[row].iter().zip(&self.bounds[row]);
            states.filter(move |(_, bound)| **bound >= least).map(|(&bucket, _)| bucket as usize)
        };
        let mut tiles = Vec::new();
        for row in 0..self.buckets.len() - 1 {
            let mut touched: Vec<usize> = alive(row).chain(alive(row + 1)).collect();
            touched.sort();
            tiles.extend(touched.chunk_by(|low, high| low + 1 >= *high).map(|run| Tile {
                positions: row * self.size..self.positions.min((row + 1) * self.size),
                counts: run[0] * self.size
                    ..(self.keys + 1).min((run[run.len() - 1] + 1) * self.size),
            }));
        }
        tiles
    }
}

/// The buckets that `tiles` hold at the start of each of the `blocks`, and that of K at the end.
fn buckets_in(tiles: &[Tile], blocks: usize, keys: usize, size: usize) -> Vec<Vec<u32>> {
    let mut buckets = vec![Vec::new(); blocks];
    for Tile { positions, counts } in tiles {
        for row in &mut buckets[positions.start / size..positions.end.div_ceil(size)] {
            row.extend((counts.start / size) as u32..counts.end.div_ceil(size) as u32);
        }
    }
    buckets.push(vec![(keys / size) as u32]);
    buckets
}

/// The pass forwards: for each state, the best profit from the start of the line up to it.
fn profits_up_to<'a>(
    buckets: &'a [Vec<u32>],
    crossings: &[Crossing],
    near: &mut Boundary<'a>,
) -> Vec<Vec<Pair>> {
    let start = |&bucket: &u32| [if bucket == 0 { 0 } else { NONE }, NONE];
    let mut before: Vec<Vec<Pair>> = vec![buckets[0].iter().map(start).collect()];
    for (row, Crossing { stay, rise }) in crossings.iter().enumerate() {
        near.load(&buckets[row], &before[row]);
        let arrive = |&bucket: &u32| {
            let [below, same, _] = near.around(bucket);
            [0, 1].map(|end| {
                best(same, stay.map(|it| it[end])).max(best(below, rise.map(|it| it[end])))
            })
        };
        before.push(buckets[row + 1].iter().map(arrive).collect());
    }
    before
}

/// The pass backwards: for each state, the best profit of a whole path through it, as a `total`.
fn bounds_through<'a>(
    buckets: &'a [Vec<u32>],
    crossings: &[Crossing],
    before: Vec<Vec<Pair>>,
    near: &mut Boundary<'a>,
    total: impl Fn(i64) -> i32,
) -> Vec<Vec<i32>> {
    let (mut after, mut bounds) = (vec![[0; 2]], Vec::new());
    for (row, before) in before.into_iter().enumerate().rev() {
        if let Some(Crossing { stay, rise }) = crossings.get(row) {
            near.load(&buckets[row + 1], &after);
            let leave = |&bucket: &u32| {
                let [_, same, above] = near.around(bucket);
                [0, 1].map(|start| best(stay[start], same).max(best(rise[start], above)))
            };
            after = buckets[row].iter().map(leave).collect();
        }
        let bound = |(&before, &after)| total(best(before, after));
        bounds.push(before.iter().zip(&after).map(bound).collect());
    }
    bounds.reverse();
    bounds
}

/// The profits at one boundary, spread out so that they can be looked up by bucket.
struct Boundary<'a> {
    /// Each end has a spare place, for a step out of range.
    profits: Vec<Pair>,
    loaded: &'a [u32],
}

impl<'a> Boundary<'a> {
    fn new(last_bucket: usize) -> Self {
        Self { profits: vec![[NONE; 2]; last_bucket + 3], loaded: &[] }
    }

    /// Puts these in the place of the ones before.
    fn load(&mut self, buckets: &'a [u32], profits: &[Pair]) {
        for &bucket in self.loaded {
            self.profits[bucket as usize + 1] = [NONE; 2];
        }
        for (&bucket, &pair) in buckets.iter().zip(profits) {
            self.profits[bucket as usize + 1] = pair;
        }
        self.loaded = buckets;
    }

    /// The profits in the bucket below, in this one and in the one above.
    fn around(&self, bucket: u32) -> [Pair; 3] {
        [0, 1, 2].map(|offset| self.profits[bucket as usize + offset])
    }
}

/// The better way through a boundary: without a key just before it, or with one.
fn best(up_to: Pair, onwards: Pair) -> i64 {
    (up_to[0] + onwards[0]).max(up_to[1] + onwards[1]).max(NONE)
}
