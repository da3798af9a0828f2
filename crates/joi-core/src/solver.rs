//! The questions that can be asked of an instance.

use std::fmt;

use crate::chains::Chains;
use crate::search::{Context, Tuning, curves, narrow, recover};
use crate::{Instance, Plan, Progress};

/// Answers one question about an instance, exactly. A long run may use a second thread.
pub struct Solver<'a, 'callback> {
    instance: &'a Instance,
    pub(crate) context: Context<'callback>,
}

impl fmt::Debug for Solver<'_, '_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Solver").field("instance", self.instance).finish_non_exhaustive()
    }
}

impl<'a, 'callback> Solver<'a, 'callback> {
    /// A solver that reports no progress.
    pub fn new(instance: &'a Instance) -> Self {
        Self { instance, context: Context::new(Tuning::default(), |_| ()) }
    }

    /// Calls `callback` on this thread, many times a second, while the DP runs. An easy instance
    /// may need no DP, and then there are no calls.
    #[must_use]
    pub fn on_progress(self, callback: impl FnMut(Progress) + 'callback) -> Self {
        Self { context: Context::new(self.context.tuning, callback), ..self }
    }

    /// The longest time that the door can be closed with K keys.
    ///
    /// # Complexity
    ///
    /// Close to O(N) on ordinary input and O(NK) at worst, in O(N) memory.
    pub fn closed_time(mut self) -> u32 {
        let chains = Chains::new(self.instance);
        let best = narrow::optimum(&chains.line, self.instance.keys(), &mut self.context);
        chains.always_closed() + best.total as u32
    }

    /// The longest closed time for each number of keys from 0 to N.
    ///
    /// # Complexity
    ///
    /// Close to O(N log N) on ordinary input and O(N²) at worst, in O(N) memory.
    pub fn closed_time_by_keys(mut self) -> Vec<u32> {
        let chains = Chains::new(self.instance);
        let totals = curves::best_by_keys(&chains.line, &mut self.context);
        totals.into_iter().map(|total| chains.always_closed() + total as u32).collect()
    }

    /// A best way to hand out the K keys. Which of several is unspecified, but it does not depend
    /// on the processor or the number of threads.
    ///
    /// # Complexity
    ///
    /// About twice that of [`closed_time`](Self::closed_time) on hard input.
    pub fn plan(mut self) -> Plan<'a> {
        let chains = Chains::new(self.instance);
        self.context.meter.cost_factor = 2;
        let chosen = recover::best_choice(&chains.line, self.instance.keys(), &mut self.context);
        let mut has_key = vec![false; chosen.len()];
        for (&employee, chosen) in chains.employees.iter().zip(chosen) {
            has_key[employee as usize - 1] = chosen;
        }
        Plan::new(self.instance, has_key)
    }
}
