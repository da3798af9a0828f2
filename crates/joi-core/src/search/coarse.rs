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
        let mut buckets = vec![Vec::new(); line.len().div_ceil(size)];
        for Tile { positions, counts } in tiles {
            for row in &mut buckets[positions.start / size..positions.end.div_ceil(size)] {
                row.extend((counts.start / size) as u32..counts.end.div_ceil(size) as u32);
            }
        }
        buckets.push(vec![(keys / size) as u32]);
        let crossings: Vec<Crossing> =
            line.chunks(size).map(|it| Crossing::new(it, size, price)).collect();

        // One boundary at a time, by bucket. Each end has a spare place, for a step out of range.
        let mut near = vec![[NONE; 2]; keys / size + 3];
        let exchange = |near: &mut [Pair], old: &[u32], new: &[u32], values: &[Pair]| {
            old.iter().for_each(|&bucket| near[bucket as usize + 1] = [NONE; 2]);
            new.iter().zip(values).for_each(|(&bucket, &value)| near[bucket as usize + 1] = value);
        };
        let start = |&bucket: &u32| [if bucket == 0 { 0 } else { NONE }, NONE];
        let mut before: Vec<Vec<Pair>> = vec![buckets[0].iter().map(start).collect()];
        for (row, Crossing { stay, rise }) in crossings.iter().enumerate() {
            exchange(&mut near, &buckets[row.saturating_sub(1)], &buckets[row], &before[row]);
            let arrive = |&bucket: &u32| {
                let [below, same] = [near[bucket as usize], near[bucket as usize + 1]];
                [0, 1].map(|end| {
                    best(same, stay.map(|it| it[end])).max(best(below, rise.map(|it| it[end])))
                })
            };
            before.push(buckets[row + 1].iter().map(arrive).collect());
        }

        near.fill([NONE; 2]);
        let (mut after, mut bounds) = (vec![[0; 2]], Vec::new());
        for (row, before) in before.into_iter().enumerate().rev() {
            if let Some(Crossing { stay, rise }) = crossings.get(row) {
                let old = buckets.get(row + 2).map_or(&[][..], Vec::as_slice);
                exchange(&mut near, old, &buckets[row + 1], &after);
                let leave = |&bucket: &u32| {
                    let [same, above] = [near[bucket as usize + 1], near[bucket as usize + 2]];
                    [0, 1].map(|start| best(stay[start], same).max(best(rise[start], above)))
                };
                after = buckets[row].iter().map(leave).collect();
            }
            let bound = |(&before, &after)| price.total(best(before, after), keys);
            bounds.push(before.iter().zip(&after).map(bound).collect());
        }
        bounds.reverse();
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

/// The better way through a boundary: without a key just before it, or with one.
fn best(up_to: Pair, onwards: Pair) -> i64 {
    (up_to[0] + onwards[0]).max(up_to[1] + onwards[1]).max(NONE)
}
