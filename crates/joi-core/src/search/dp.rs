//! Drives the kernel: from both ends of the line for one K, or straight through for every K.

use super::window::{Tile, cells, whole_table};
use super::{Context, kernel, side_by_side};
use crate::chains::Position;

/// How a best choice divides at the middle of the line.
#[derive(Clone, Copy)]
pub(crate) struct Split {
    pub total: i32,
    /// The first position of the right half.
    pub middle: usize,
    pub keys_on_left: usize,
    /// Whether the total includes the link across the middle.
    pub linked: bool,
}

/// The best choice of `keys` positions that stays within `tiles`, or a better one, if there is any.
///
/// The two halves are independent, and large ones run side by side.
pub(crate) fn best_split(
    line: &[Position],
    keys: usize,
    tiles: &[Tile],
    context: &mut Context,
) -> Option<Split> {
    let Context { tuning, meter } = context;
    let middle = middle_of(tiles, line.len());
    let left_part = |Tile { positions, counts }: &Tile| Tile {
        positions: positions.start..positions.end.min(middle),
        counts: counts.clone(),
    };
    let right_part = |Tile { positions, counts }: &Tile| Tile {
        positions: line.len() - positions.end..line.len() - positions.start.max(middle),
        counts: keys + 1 - counts.end..keys + 1 - counts.start,
    };
    let has_cells = |tile: &Tile| tile.cells() > 0;
    let left_tiles: Vec<Tile> = tiles.iter().map(left_part).filter(has_cells).collect();
    let right_tiles: Vec<Tile> = tiles.iter().rev().map(right_part).filter(has_cells).collect();
    let right_line = reversed(&line[middle..]);

    // The halves are about equally large, so the left one reports for both.
    let cells = cells(&left_tiles);
    meter.begin_pass(2 * cells);
    let run_right = || kernel::run(tuning.level, &right_line, &right_tiles, |_| ());
    let report = |tile: &Tile| meter.advance(2 * tile.cells());
    let run_left = || kernel::run(tuning.level, &line[..middle], &left_tiles, report);
    let [left, right] = side_by_side(cells >= tuning.thread_from_cells, run_left, run_right);

    let mut best = Split { total: -1, middle, keys_on_left: 0, linked: false };
    for keys_on_left in 0..=keys {
        let (left, right) = (left.cell(keys_on_left), right.cell(keys - keys_on_left));
        let apart = left.best() + right.best();
        let together = left.with_key + right.with_key + line[middle].link;
        let total = apart.max(together);
        if total > best.total {
            best = Split { total, middle, keys_on_left, linked: together > apart };
        }
    }
    Some(best).filter(|best| best.total >= 0)
}

/// Where the work divides evenly, but so that neither half has much over three quarters of the
/// line.
fn middle_of(tiles: &[Tile], length: usize) -> usize {
    let mut left = cells(tiles) / 2;
    let halving = tiles.iter().find(|tile| {
        left = left.saturating_sub(tile.cells());
        left == 0
    });
    let middle = halving.map_or(0, |tile| tile.positions.start.midpoint(tile.positions.end));
    middle.clamp(length / 2 - length / 4, length / 2 + length / 4)
}

/// The same chains, walked from the other end.
fn reversed(line: &[Position]) -> Vec<Position> {
    let mut link = 0;
    let turn = |position: &Position| Position {
        own: position.own,
        link: std::mem::replace(&mut link, position.link),
    };
    line.iter().rev().map(turn).collect()
}

/// The best total for 0 to N keys. O(N²).
pub(crate) fn best_by_keys(line: &[Position], context: &mut Context) -> Vec<i32> {
    let Context { tuning, meter } = context;
    let tiles = whole_table(line.len(), tuning.tile_height);
    meter.begin_pass(cells(&tiles));
    let row = kernel::run(tuning.level, line, &tiles, |tile| meter.advance(tile.cells()));
    (0..=line.len()).map(|keys| row.cell(keys).best()).collect()
}
