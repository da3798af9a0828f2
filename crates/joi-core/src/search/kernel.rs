//! The DP's inner loop. For each number of keys it keeps the best total with, and without, a key
//! at the latest position.
//!
//! A block of 32 counts stays in registers while a whole tile of positions passes over it, so the
//! loop hardly touches memory. The block has the same size on every processor, so the same cells
//! are computed everywhere and ties fall the same way.

use fearless_simd::{Level, dispatch, i32x8, prelude::*};

use super::window::Tile;
use crate::chains::Position;

/// Adding all of M leaves this negative, and adding two of it does not overflow.
const UNREACHABLE: i32 = i32::MIN / 2;
const _: () = assert!(UNREACHABLE + (crate::MAX_DAY_LENGTH as i32) < 0);

const LANES: usize = 8;
const VECTORS: usize = 4;
const BLOCK: usize = LANES * VECTORS;

/// The best totals for one number of keys; negative where no choice was seen.
#[derive(Clone, Copy)]
pub(crate) struct Cell {
    pub with_key: i32,
    pub without_key: i32,
}

impl Cell {
    pub fn best(self) -> i32 {
        self.with_key.max(self.without_key)
    }
}

/// Consecutive counts sit in consecutive *vectors*. "One more key" is then the same lane of the
/// next vector, and only the last vector needs its lanes moved.
#[derive(Clone, Copy)]
struct Block {
    with_key: [[i32; LANES]; VECTORS],
    without_key: [[i32; LANES]; VECTORS],
}

const UNREACHED: Block = Block {
    with_key: [[UNREACHABLE; LANES]; VECTORS],
    without_key: [[UNREACHABLE; LANES]; VECTORS],
};

/// The last row of the DP table.
pub(crate) struct Row(Vec<Block>);

impl Row {
    pub fn cell(&self, keys: usize) -> Cell {
        let block = self.0.get(keys / BLOCK).unwrap_or(&UNREACHED);
        let (vector, lane) = (keys % VECTORS, keys % BLOCK / VECTORS);
        Cell {
            with_key: block.with_key[vector][lane],
            without_key: block.without_key[vector][lane],
        }
    }
}

/// Runs the DP over `line`. Every total in the result belongs to a real choice, and is at least
/// that of any choice whose running count stays inside the tiles.
pub(crate) fn run(
    level: Level,
    line: &[Position],
    tiles: &[Tile],
    mut on_tile: impl FnMut(&Tile),
) -> Row {
    let blocks_of = |tile: &Tile| tile.counts.start / BLOCK..tile.counts.end.div_ceil(BLOCK);
    let width = tiles.iter().map(|tile| blocks_of(tile).end).max().unwrap_or(1);
    let mut row = vec![UNREACHED; width];
    row[0].without_key[0][0] = 0;
    // The position that each block has come to. One that was left behind starts afresh.
    let mut reached = vec![0; width];
    // Few enough to stay in the fastest cache.
    let mut carries = [[UNREACHABLE; LANES]; 64];
    let touches = |low: &Tile, high: &Tile| {
        low.positions == high.positions && blocks_of(low).end >= blocks_of(high).start
    };
    for run in tiles.chunk_by(touches) {
        let positions = run[0].positions.clone();
        let blocks = blocks_of(&run[0]).start..blocks_of(&run[run.len() - 1]).end;
        for block in blocks.clone() {
            if std::mem::replace(&mut reached[block], positions.end) != positions.start {
                row[block] = UNREACHED;
            }
        }
        for positions in line[positions].chunks(carries.len()) {
            carries.fill([UNREACHABLE; LANES]);
            dispatch!(level, simd => advance(simd, &mut row[blocks.clone()], positions, &mut carries));
        }
        run.iter().for_each(&mut on_tile);
    }
    let current = |(block, reached)| if reached == line.len() { block } else { UNREACHED };
    Row(row.into_iter().zip(reached).map(current).collect())
}

/// Moves `blocks` past `positions`. A carry takes a block's highest count into the next block.
#[inline(always)]
fn advance<S: Simd>(
    simd: S,
    blocks: &mut [Block],
    positions: &[Position],
    carries: &mut [[i32; LANES]],
) {
    for block in blocks {
        let mut with_key = [i32x8::splat(simd, 0); VECTORS];
        let mut without_key = with_key;
        for vector in 0..VECTORS {
            with_key[vector] = i32x8::from_slice(simd, &block.with_key[vector]);
            without_key[vector] = i32x8::from_slice(simd, &block.without_key[vector]);
        }
        for (position, carry) in positions.iter().zip(&mut *carries) {
            let own = i32x8::splat(simd, position.own);
            let link = i32x8::splat(simd, position.link);
            let mut given = with_key;
            for vector in 0..VECTORS {
                // The link pays only if the previous position holds a key too.
                given[vector] = without_key[vector].max(with_key[vector] + link) + own;
                without_key[vector] = without_key[vector].max(with_key[vector]);
            }
            let [first, second, third, last] = given;
            let lowest = i32x8::from_slice(simd, carry).slide::<{ LANES - 1 }>(last);
            last.store_slice(carry);
            with_key = [lowest, first, second, third];
        }
        for vector in 0..VECTORS {
            with_key[vector].store_slice(&mut block.with_key[vector]);
            without_key[vector].store_slice(&mut block.without_key[vector]);
        }
    }
}
