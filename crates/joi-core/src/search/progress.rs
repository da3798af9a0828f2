//! Tells the caller how far a long run has come.

/// Work done so far, in no particular unit. `done` never exceeds `total`. The total is an
/// estimate: it can grow, and a run can finish short of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Progress {
    /// Work behind us.
    pub done: u64,
    /// Work behind us and in sight.
    pub total: u64,
}

/// Adds up DP cells over all the passes of one run.
pub(crate) struct Meter<'a> {
    callback: Box<dyn FnMut(Progress) + 'a>,
    progress: Progress,
    /// How many times its own size a pass costs, once the passes that it leads to are counted.
    pub cost_factor: u64,
}

impl<'a> Meter<'a> {
    pub fn new(callback: impl FnMut(Progress) + 'a) -> Self {
        let progress = Progress { done: 0, total: 0 };
        Self { callback: Box::new(callback), progress, cost_factor: 1 }
    }

    pub fn begin_pass(&mut self, cells: u64) {
        let Progress { done, total } = self.progress;
        self.progress.total = total.max(done + self.cost_factor * cells);
    }

    pub fn advance(&mut self, cells: u64) {
        self.progress.done += cells;
        (self.callback)(self.progress);
    }
}
