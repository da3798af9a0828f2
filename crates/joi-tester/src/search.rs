//! From the first run to a small failing case, blaming the program only for what is its own fault.
//!
//! A failure *stands* if it happened in a run on its own. A timeout must also have happened twice.

use std::mem;
use std::path::PathBuf;
use std::time::Duration;

use joi_core::Instance;
use joi_io::Subtask;

use super::budget::Budget;
use super::clues::{self, Evidence, Experiment};
use super::judge::{try_in, try_on};
use super::pool::{self, Suspect};
use super::{Clock, Clues, Halt, Solution, Tally, Trial, Update, Verdict};
use crate::cases::{self, CaseList, Layout, Probe};

/// More than it takes us to make a case and to start the program on it.
const OUR_SHARE: Duration = Duration::from_millis(500);

/// What came of a search.
pub struct Outcome {
    pub seed: u64,
    /// Up to and including the one that failed. Shrinking does not count.
    pub runs: u32,
    pub tally: Tally,
    /// Whether those runs tried subtasks 1 and 2 in full.
    pub covers: [bool; 2],
    pub failure: Option<Failure>,
}

/// The smallest failing case that was found, and what is known of it.
pub struct Failure {
    pub verdict: Verdict,
    pub trial: Trial,
    /// The user's file that it was shrunk from, if it is from one.
    pub case: Option<PathBuf>,
    /// False if the program passed when this case was run again.
    pub repeats: bool,
    /// Nothing if it was shrunk as far as it goes.
    pub halt: Option<Halt>,
    pub clues: Clues,
}

/// Tries `solution` on the cases of `list`, on so many threads as there are `jobs`, until one
/// fails.
///
/// # Errors
///
/// If the solution cannot be run before a failure has been found.
pub fn search(
    solution: &dyn Solution,
    clock: Clock,
    list: CaseList,
    mut jobs: usize,
    tell: &mut dyn FnMut(Update),
) -> anyhow::Result<Outcome> {
    let mut session = Session { solution, clock, list, tally: Tally::default(), tell };
    let (mut runs, mut failure) = (0, None);
    while runs < list.runs() && failure.is_none() {
        // The first run is on its own, so that a slow first start does not cost the other jobs.
        let (end, at_once) = if runs == 0 { (1, 1) } else { (list.runs(), jobs) };
        let suspect = pool::first_failure(solution, list, runs..end, at_once, |run, trial| {
            session.tally.add(trial);
            (session.tell)(Update::Passed { run: run + 1, employees: trial.instance.employees() });
        })?;
        runs = suspect.as_ref().map_or(end, |suspect| suspect.run + 1);
        let Some(Suspect { run, verdict, trial }) = suspect else { continue };
        let beside_others = at_once > 1;
        failure =
            session.confirm(trial, beside_others)?.and_then(|trial| session.look_into(run, trial));
        if failure.is_none() {
            (session.tell)(Update::Cleared { run: runs, verdict, beside_others });
            jobs = if beside_others { 1 } else { jobs };
        }
    }
    let covers = [Subtask::One, Subtask::Two].map(|subtask| list.covers(subtask, runs));
    Ok(Outcome { seed: list.schedule.seed, runs, tally: session.tally, covers, failure })
}

/// The end of shrinking.
struct Shrunk {
    trial: Trial,
    halt: Option<Halt>,
    /// How many cases with fewer employees were tried.
    smaller_cases: usize,
}

struct Session<'a> {
    solution: &'a dyn Solution,
    clock: Clock<'a>,
    list: CaseList<'a>,
    tally: Tally,
    tell: &'a mut dyn FnMut(Update),
}

impl Session<'_> {
    /// Runs a failed case again on its own, until it passes or a failure stands.
    fn confirm(&mut self, mut trial: Trial, beside_others: bool) -> anyhow::Result<Option<Trial>> {
        let timed_out = |trial: &Trial| trial.verdict == Some(Verdict::Timeout);
        let mut stands = !beside_others && !timed_out(&trial);
        let mut earlier = Vec::new();
        while !stands {
            let again = try_on(self.solution, trial.instance.clone())?;
            stands = !timed_out(&again) || timed_out(&trial);
            earlier.push(mem::replace(&mut trial, again));
        }
        if trial.verdict.is_some() {
            earlier.iter().for_each(|earlier| self.tally.weigh(&earlier.run));
        }
        self.tally.add(&trial);
        Ok(Some(trial).filter(|trial| trial.verdict.is_some()))
    }

    /// Nothing if `first` is no failure.
    fn look_into(&mut self, run: u32, first: Trial) -> Option<Failure> {
        let verdict = first.verdict?;
        let Shrunk { trial, halt, smaller_cases } = self.shrink(first, verdict);

        let (solution, list) = (self.solution, self.list);
        let mut try_aside = |progress, instance, layout| {
            (self.tell)(Update::Failed(progress));
            self.try_aside(instance, layout)
        };
        let mut experiment = Experiment::new(list.schedule, &mut try_aside);
        let again = experiment.repeat(&trial);
        let evidence = Evidence {
            trial: &trial,
            again: &again,
            runs_passed: run,
            is_fully_shrunk: halt.is_none(),
            smaller_cases,
        };
        let clues = clues::find(solution, evidence, &mut experiment);
        let repeats = again.iter().all(|trial| trial.verdict.is_some());
        Some(Failure { verdict, trial, case: list.path(run), repeats, halt, clues })
    }

    fn shrink(&mut self, mut smallest: Trial, verdict: Verdict) -> Shrunk {
        let mut budget = Budget::new(verdict, smallest.instance.employees());
        let mut last_look = (self.clock)();
        let (mut sizes_tried, mut halt) = (Vec::new(), None);
        cases::shrink(&smallest.instance.clone(), |instance| {
            let employees = instance.employees();
            match self.attempt(instance, &mut budget, &mut last_look) {
                Ok(Some(trial)) if trial.verdict == Some(verdict) => {
                    (smallest, budget.employees) = (trial, employees);
                    Probe::Fails
                }
                Ok(_) => {
                    sizes_tried.push(employees);
                    Probe::Differs
                }
                Err(why) => {
                    halt = Some(why);
                    Probe::Stop
                }
            }
        });
        let smaller_cases = sizes_tried.iter().filter(|&&size| size < budget.employees).count();
        Shrunk { trial: smallest, halt, smaller_cases }
    }

    /// One run of shrinking, and its failure if that stands. `last_look` is when the clock was
    /// read.
    fn attempt(
        &mut self,
        instance: Instance,
        budget: &mut Budget,
        last_look: &mut Duration,
    ) -> Result<Option<Trial>, Halt> {
        budget.take_run()?;
        (self.tell)(Update::Failed(budget.progress()));
        let trial = try_on(self.solution, instance).map_err(|_| Halt::NoStart)?;
        // A timeout is run twice.
        let at_most = 2 * trial.run.time + OUR_SHARE;
        let failure = self.confirm(trial, false).map_err(|_| Halt::NoStart)?;
        // Any time beyond that has passed while we were suspended.
        let now = (self.clock)();
        budget.time_spent += (now - mem::replace(last_look, now)).min(at_most);
        Ok(failure)
    }

    /// A run that has no say in the verdict or the score. It counts for time and memory if its
    /// input is a valid one.
    fn try_aside(&mut self, instance: Instance, layout: Layout) -> Option<Trial> {
        let trial = try_in(layout, self.solution, instance).ok()?;
        if layout == Layout::Judge {
            self.tally.weigh(&trial.run);
        }
        Some(trial)
    }
}
