//! What the user may want to hear while waiting.

/// Runs are counted from 1.
pub enum News {
    Passed {
        run: u32,
        employees: usize,
    },
    /// A failure is being looked into.
    Failed(Progress),
    /// A failure went away when its case was run on its own.
    Cleared {
        run: u32,
        beside_others: bool,
    },
}

#[derive(Clone, Copy)]
pub struct Progress {
    pub step: Step,
    pub done: u32,
    /// The step may end sooner.
    pub total: u32,
}

#[derive(Clone, Copy)]
pub enum Step {
    Shrinking { employees: usize },
    Repeating,
    FreshCases,
    Counting,
    Confirming,
    Layouts,
}
