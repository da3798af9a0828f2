//! All that `stress` tries: the user's own cases, and then those of the schedule.

use std::path::PathBuf;

use joi_core::Instance;
use joi_io::Subtask;

use super::Schedule;

/// One of the user's own cases.
pub struct Given {
    pub path: PathBuf,
    pub instance: Instance,
}

/// Runs are counted from 0.
#[derive(Clone, Copy)]
pub struct CaseList<'a> {
    pub given: &'a [Given],
    pub schedule: Schedule,
}

impl CaseList<'_> {
    pub fn runs(self) -> u32 {
        self.schedule.runs.saturating_add(self.given.len() as u32)
    }

    pub(crate) fn instance(self, run: u32) -> anyhow::Result<Instance> {
        match self.given.get(run as usize) {
            Some(given) => Ok(given.instance.clone()),
            None => self.schedule.instance(run - self.given.len() as u32),
        }
    }

    /// Whether the first so many `runs` try `subtask` in full. Given cases may leave out anything.
    pub(crate) fn covers(self, subtask: Subtask, runs: u32) -> bool {
        self.schedule.covers(subtask, runs.saturating_sub(self.given.len() as u32))
    }

    /// Nothing for a generated case.
    pub(crate) fn path(self, run: u32) -> Option<PathBuf> {
        Some(self.given.get(run as usize)?.path.clone())
    }
}
