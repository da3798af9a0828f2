//! Searches one core. A small one takes one pass of the DP. A large one takes rounds, each on the
//! tiles that the coarse bound finds most promising, until all that could matter have been covered.

use super::bound::Bound;
use super::coarse::Table;
use super::dp::{self, Split};
use super::window::{Tile, Window, cells};
use super::{Context, Tuning};
use crate::chains::Position;

/// Each round follows this many times the states of the one before.
const GROWTH: usize = 4;

/// The tiles of one round.
struct Selection {
    tiles: Vec<Tile>,
    /// They hold every choice that closes at least this much.
    covered: i32,
}

/// The best choice within `window`, if it closes more than `known`.
pub(crate) fn best_split(
    line: &[Position],
    window: &Window,
    bound: &Bound,
    mut known: i32,
    context: &mut Context,
) -> Option<Split> {
    let (keys, tuning) = (window.most_with_key, context.tuning);
    let everything = window.tiles(tuning.tile_height);
    let all_cells = cells(&everything);
    if all_cells / line.len().max(1) as u64 <= tuning.coarse_from_width {
        return dp::best_split(line, keys, &everything, context).filter(|it| it.total > known);
    }

    // The first table is to cost no more than a pass over the line.
    let mut size = tuning.tile_height;
    while all_cells / (size as u64).pow(2) > line.len() as u64 / 2 {
        size *= 4;
    }
    let table = |tiles: &[Tile], size| Table::new(line, keys, bound.price, tiles, size);
    let coarsest = table(&window.tiles(size), size);
    let (mut best, mut beam) = (None, tuning.first_beam);
    loop {
        let Selection { tiles, covered } =
            select(&coarsest, table, known + bound.step, beam, tuning);
        // Where ties keep most tiles alive, one full pass is cheaper than more rounds.
        let is_full = 2 * cells(&tiles) > all_cells;
        let split = dp::best_split(line, keys, if is_full { &everything } else { &tiles }, context);
        best = split.filter(|split| split.total > known).or(best);
        known = best.map_or(known, |best| best.total);
        if is_full || covered <= known + bound.step {
            return best;
        }
        beam = beam.saturating_mul(GROWTH);
    }
}

/// Keeps the best states of `table`, and then those of a finer table within their tiles, and so on.
fn select(
    table: &Table,
    finer: impl Fn(&[Tile], usize) -> Table,
    wanted: i32,
    beam: usize,
    tuning: Tuning,
) -> Selection {
    let keep = |table: &Table| {
        let covered = cutoff(table, wanted, beam);
        Selection { tiles: table.tiles(covered), covered }
    };
    let (mut selection, mut size) = (keep(table), table.size);
    loop {
        let cells = cells(&selection.tiles);
        let states = |size: usize| cells.div_ceil((size as u64).pow(2));
        let fits = |&size: &usize| size >= tuning.tile_height && states(size) <= tuning.most_states;
        match [size / 4, size / 2].into_iter().find(fits) {
            Some(smaller) if cells > 0 => size = smaller,
            _ => return selection,
        }
        let inner = keep(&finer(&selection.tiles, size));
        selection = Selection { covered: inner.covered.max(selection.covered), ..inner };
    }
}

/// The bound that about `beam` states at each boundary reach. If those would be most of the states
/// that can reach `wanted`, then `wanted`.
fn cutoff(table: &Table, wanted: i32, beam: usize) -> i32 {
    let bounds = table.bounds.iter().flatten().copied();
    let mut alive: Vec<i32> = bounds.filter(|&bound| bound >= wanted).collect();
    let kept = beam.saturating_mul(table.bounds.len());
    if kept < alive.len() {
        let least = *alive.select_nth_unstable_by(kept, |a, b| b.cmp(a)).1;
        if 2 * alive.iter().filter(|&&bound| bound >= least).count() <= alive.len() {
            return least;
        }
    }
    wanted
}
