//! What the user may want to hear while waiting.

use super::Verdict;

/// One step forward in a search. Runs are counted from 1.
pub enum Update {
    Passed {
        run: u32,
        employees: usize,
    },
    /// A failure is being looked into.
    Failed(PhaseProgress),
    /// A failure went away when its case was run on its own.
    Cleared {
        run: u32,
        /// How it had failed.
        verdict: Verdict,
        beside_others: bool,
    },
}

/// How far the work on a failure has come.
#[derive(Clone, Copy)]
pub struct PhaseProgress {
    pub phase: Phase,
    pub done: u32,
    /// The phase may end sooner.
    pub total: u32,
}

/// The phases of the work on a failure, in order.
#[derive(Clone, Copy)]
pub enum Phase {
    Shrinking { employees: usize },
    Repeating,
    FreshCases,
    Counting,
    Confirming,
    Layouts,
}
