//! Chooses the best K positions of a line. docs/shortcuts.md has the proofs.
//!
//! The search is one DP: `kernel` is its inner loop, `dp` drives it, and `recover` finds the keys
//! behind its total. The rest only spares it work. `bound` and `narrow` settle positions, and
//! `window` and `coarse` rule out counts, the latter in `rounds`.
//!
//! For every K at once, `curves` runs the DP on short parts of the line, and `merge` joins them.

pub(crate) mod bound;
pub(crate) mod coarse;
pub(crate) mod curves;
pub(crate) mod dp;
pub(crate) mod kernel;
pub(crate) mod merge;
pub(crate) mod narrow;
mod progress;
pub(crate) mod recover;
mod rounds;
pub(crate) mod window;

use std::thread;

use fearless_simd::Level;

use progress::Meter;
pub use progress::Progress;

/// What every step of one search shares.
pub(crate) struct Context<'callback> {
    pub tuning: Tuning,
    pub meter: Meter<'callback>,
}

impl<'callback> Context<'callback> {
    pub fn new(tuning: Tuning, on_progress: impl FnMut(Progress) + 'callback) -> Self {
        Self { tuning, meter: Meter::new(on_progress) }
    }
}

/// Settings that change the speed and never the total. Tests shrink them so that small instances
/// take the paths of large ones.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Tuning {
    pub level: Level,
    /// Positions in a tile, and in the finest block of the coarse bound.
    pub tile_height: usize,
    /// The cells in half a pass from which a second thread pays for its start.
    pub thread_from_cells: u64,
    /// Positions in the first core that is tried.
    pub first_core: usize,
    /// The counts at each position above which the coarse bound pays for its passes.
    pub coarse_from_width: u64,
    /// Coarse states at each boundary that the first round follows.
    pub first_beam: usize,
    /// Coarse states in one table. Each takes 24 bytes.
    pub most_states: u64,
    /// The positions from which merging curves can beat the DP for every K.
    pub merge_from_positions: usize,
    /// The longest part whose curves come from the DP.
    pub longest_leaf: usize,
    /// Long walks may take one step for so many cells of the whole table. Then the DP takes over.
    pub cells_for_a_step: u64,
    /// A walk is long once it has taken so many steps.
    pub free_steps: u64,
    /// If the line is so many times as long as the radius of a walk, the DP never takes over.
    pub line_over_radius: usize,
}

impl Default for Tuning {
    fn default() -> Self {
        Self {
            level: Level::new(),
            tile_height: 64,
            thread_from_cells: 4_000_000,
            first_core: 256,
            coarse_from_width: 16_000,
            first_beam: 4,
            most_states: 1_500_000,
            merge_from_positions: 40_000,
            longest_leaf: 1024,
            cells_for_a_step: 6000,
            free_steps: 2,
            line_over_radius: 16,
        }
    }
}

/// Runs `ours` on this thread, and `theirs` beside it if a thread `pays` and can be had.
fn side_by_side<T: Send>(
    pays: bool,
    ours: impl FnOnce() -> T,
    theirs: impl Fn() -> T + Sync,
) -> [T; 2] {
    thread::scope(|scope| {
        let helper = pays.then(|| thread::Builder::new().spawn_scoped(scope, &theirs));
        let first = ours();
        let helped = helper.and_then(|helper| helper.ok()?.join().ok());
        [first, helped.unwrap_or_else(&theirs)]
    })
}
