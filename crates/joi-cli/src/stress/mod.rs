//! Tries somebody's solution on instance after instance, and shrinks the first one that it fails.

mod judge;
mod program;
mod save;
#[cfg_attr(not(unix), path = "supervisor_fallback.rs")]
mod supervisor;

use std::time::{Duration, Instant};

pub use judge::{Failure, Verdict};
pub use program::{Ending, Program};
pub use save::save;

use crate::cases::{self, Probe, Rng, Schedule};
use crate::streams::{Console, ProgressBar};

/// No new attempt at shrinking starts after this long.
const SHRINK_BUDGET: Duration = Duration::from_secs(5);

pub struct Outcome {
    pub seed: u64,
    /// Up to and including the one that failed. Shrinking does not count.
    pub runs: u32,
    /// N of the largest of those runs.
    pub most_employees: usize,
    pub failure: Option<Failure>,
}

pub fn search(
    program: &Program,
    schedule: Schedule,
    seed: u64,
    console: Console,
) -> anyhow::Result<Outcome> {
    let mut bar = ProgressBar::new(console);
    let mut rng = Rng::new(seed);
    let mut outcome = Outcome { seed, runs: 0, most_employees: 0, failure: None };
    while outcome.failure.is_none() && outcome.runs < schedule.runs {
        let instance = schedule.recipe(outcome.runs, &mut rng).make(&mut rng)?;
        bar.update(
            &format!("testing N = {}", instance.employees()),
            outcome.runs.into(),
            schedule.runs.into(),
        );
        outcome.runs += 1;
        outcome.most_employees = outcome.most_employees.max(instance.employees());
        if let Some(failure) = judge::failure(program, instance)? {
            outcome.failure = Some(shrink(program, failure, &mut bar));
        }
    }
    Ok(outcome)
}

fn shrink(program: &Program, mut smallest: Failure, bar: &mut ProgressBar) -> Failure {
    let started = Instant::now();
    cases::shrink(&smallest.instance.clone(), |instance| {
        let spent = started.elapsed();
        if spent > SHRINK_BUDGET {
            return Probe::Stop;
        }
        let label = format!("failed; shrinking N = {}", smallest.instance.employees());
        bar.update(&label, spent.as_millis() as u64, SHRINK_BUDGET.as_millis() as u64);
        match judge::failure(program, instance) {
            Ok(Some(failure)) if failure.verdict == smallest.verdict => {
                smallest = failure;
                Probe::Fails
            }
            Ok(_) => Probe::Differs,
            // The program no longer starts, but the failure in hand is real.
            Err(_) => Probe::Stop,
        }
    });
    smallest
}
