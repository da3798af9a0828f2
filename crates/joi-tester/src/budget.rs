//! How long shrinking may go on.
//!
//! A small case is bounded by runs, so that its report is the same on a slow machine as on a fast
//! one. A large case or a timeout could take thousands of long runs, and is bounded by the clock.

use std::time::Duration;

use joi_io::Subtask;

use super::{Phase, PhaseProgress, Verdict};

const SHORT_TIME: Duration = Duration::from_secs(5);
const MOST_RUNS: u32 = 500;
const LAST_STOP: Duration = Duration::from_secs(300);

/// Why shrinking ended while there was more to try.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Halt {
    Time(Duration),
    Runs(u32),
    /// The program no longer starts. The failure in hand is real all the same.
    NoStart,
}

pub struct Budget {
    verdict: Verdict,
    /// Of the smallest failure so far.
    pub employees: usize,
    pub time_spent: Duration,
    /// Only those made since the case became small.
    runs_spent: u32,
}

impl Budget {
    pub fn new(verdict: Verdict, employees: usize) -> Self {
        Self { verdict, employees, time_spent: Duration::ZERO, runs_spent: 0 }
    }

    fn is_small(&self) -> bool {
        self.verdict != Verdict::Timeout && self.employees <= Subtask::One.max_employees()
    }

    pub fn take_run(&mut self) -> Result<(), Halt> {
        let time = if self.is_small() { LAST_STOP } else { SHORT_TIME };
        if self.time_spent >= time {
            return Err(Halt::Time(time));
        }
        if self.runs_spent == MOST_RUNS {
            return Err(Halt::Runs(MOST_RUNS));
        }
        self.runs_spent += u32::from(self.is_small());
        Ok(())
    }

    pub fn progress(&self) -> PhaseProgress {
        let phase = Phase::Shrinking { employees: self.employees };
        if self.is_small() {
            return PhaseProgress { phase, done: self.runs_spent, total: MOST_RUNS };
        }
        let [done, total] = [self.time_spent, SHORT_TIME].map(|time| time.as_millis() as u32);
        PhaseProgress { phase, done, total }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_large_case_or_a_timeout_has_a_short_time() {
        for (verdict, employees, time) in [
            (Verdict::Crash, 20, LAST_STOP),
            (Verdict::Crash, 21, SHORT_TIME),
            (Verdict::Timeout, 2, SHORT_TIME),
        ] {
            let mut budget = Budget::new(verdict, employees);
            budget.time_spent = time - Duration::from_nanos(1);
            assert_eq!(budget.take_run(), Ok(()));
            budget.time_spent = time;
            assert_eq!(budget.take_run(), Err(Halt::Time(time)));
        }
    }

    #[test]
    fn runs_count_from_when_the_case_is_small() {
        let mut budget = Budget::new(Verdict::WrongAnswer, 21);
        assert!((0..2 * MOST_RUNS).all(|_| budget.take_run().is_ok()));
        budget.employees = 20;
        assert!((0..MOST_RUNS).all(|_| budget.take_run().is_ok()));
        assert_eq!(budget.take_run(), Err(Halt::Runs(MOST_RUNS)));
    }
}
