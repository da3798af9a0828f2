//! What all the runs add up to: time, memory and a score.

use std::time::Duration;

use joi_io::Subtask;

use super::Run;
use super::Trial;

/// How a subtask has gone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    /// Not tried up to its largest N and M.
    #[default]
    Untried,
    Passed,
    Failed,
}

/// The statement's points for subtasks 1 and 2.
const POINTS: [u32; 2] = [10, 90];

/// What all the runs add up to.
#[derive(Default)]
pub struct Tally {
    /// Of subtasks 1 and 2.
    pub standings: [Standing; 2],
    pub most_employees: usize,
    pub slowest: Duration,
    /// In bytes.
    pub peak_memory: Option<u64>,
    /// A right answer had no line end after it.
    pub lacks_newline: bool,
}

impl Tally {
    /// Counts a pass, or a failure that stands.
    pub(super) fn add(&mut self, trial: &Trial) {
        let Trial { verdict, instance, run, .. } = trial;
        self.most_employees = self.most_employees.max(instance.employees());
        self.weigh(run);
        self.lacks_newline |= verdict.is_none() && !run.stdout.ends_with('\n');
        for (subtask, standing) in [Subtask::One, Subtask::Two].iter().zip(&mut self.standings) {
            let is_largest = instance.employees() == subtask.max_employees()
                && instance.day_length() == subtask.max_day_length();
            *standing = (*standing).max(match verdict {
                None if is_largest => Standing::Passed,
                Some(_) if subtask.admits(instance) => Standing::Failed,
                _ => Standing::Untried,
            });
        }
    }

    /// Counts only the time and memory of a run.
    pub(super) fn weigh(&mut self, run: &Run) {
        self.slowest = self.slowest.max(run.time);
        self.peak_memory = self.peak_memory.max(run.peak_memory);
    }

    pub fn score(&self) -> u32 {
        let earned = self.standings.iter().zip(POINTS);
        earned
            .filter(|(standing, _)| **standing == Standing::Passed)
            .map(|(_, points)| points)
            .sum()
    }
}
