//! Which key counts the DP has to follow at each place in the line.

use std::ops::Range;

use crate::chains::{self, Position};

/// How far a best choice has to stray from a most profitable one, in keys: D (D + 1), where no
/// chain is longer than D.
pub(crate) fn radius(line: &[Position]) -> usize {
    let longest = chains::split(line).map(<[Position]>::len).max().unwrap_or(0);
    longest.saturating_mul(longest + 1)
}

/// Limits on the number of keys handed out so far.
pub(crate) struct Window<'a> {
    /// At most this many positions have a key.
    pub most_with_key: usize,
    /// At most this many have none.
    pub most_without_key: usize,
    /// One entry for each position: a choice whose running count is followed...
    pub reference: &'a [bool],
    /// ...to within this many keys.
    pub radius: usize,
}

/// A rectangle of the DP table: the counts to follow from the start of `positions` to their end.
/// A list of tiles goes by position and then by count, and the tiles of one row have one height.
pub(crate) struct Tile {
    pub positions: Range<usize>,
    pub counts: Range<usize>,
}

impl Tile {
    pub fn cells(&self) -> u64 {
        self.positions.len() as u64 * self.counts.len() as u64
    }
}

pub(crate) fn cells(tiles: &[Tile]) -> u64 {
    tiles.iter().map(Tile::cells).sum()
}

/// Every count at each of so many `positions`, in tiles of `height`.
pub(crate) fn whole_table(positions: usize, height: usize) -> Vec<Tile> {
    let tile = |start: usize| {
        let end = positions.min(start + height);
        Tile { positions: start..end, counts: 0..end + 1 }
    };
    (0..positions).step_by(height).map(tile).collect()
}

impl Window<'_> {
    /// Covers the window with tiles of `height` positions.
    pub fn tiles(&self, height: usize) -> Vec<Tile> {
        let (mut end, mut centre) = (0_usize, 0_usize);
        let tile = |chosen: &[bool]| {
            let start = end;
            let fewest = start.saturating_sub(self.most_without_key);
            let fewest = fewest.max(centre.saturating_sub(self.radius));
            end += chosen.len();
            centre += chosen.iter().filter(|&&has_key| has_key).count();
            let most = end.min(self.most_with_key).min(centre.saturating_add(self.radius));
            Tile { positions: start..end, counts: fewest..most + 1 }
        };
        self.reference.chunks(height).map(tile).collect()
    }
}
