//! Runs a program that has failed on further cases. No clock limits them, so a slow machine gets
//! the same answers as a fast one.

use joi_core::Instance;
use joi_io::Subtask;

use crate::cases::{Layout, Schedule, fresh};
use crate::{Phase, PhaseProgress, Trial, Verdict};

/// How often the failing case is run again, to see whether it always fails.
const REPEATS: usize = 2;

/// The number that a program gave for an instance.
pub struct Answer {
    pub instance: Instance,
    pub expected: u32,
    pub printed: i128,
}

impl Answer {
    /// Nothing unless it ended well, and printed nothing but an integer.
    pub fn of(trial: &Trial) -> Option<Self> {
        let has_ended_well = matches!(trial.verdict, None | Some(Verdict::WrongAnswer));
        let printed = trial.run.answer().parse().ok().filter(|_| has_ended_well)?;
        Some(Self { instance: trial.instance.clone(), expected: trial.expected, printed })
    }

    pub fn is_right(&self) -> bool {
        self.printed == self.expected.into()
    }
}

/// Gives nothing if the program no longer starts.
type Runner<'a> = dyn FnMut(PhaseProgress, Instance, Layout) -> Option<Trial> + 'a;

pub struct Experiment<'a> {
    schedule: Schedule,
    runner: &'a mut Runner<'a>,
    progress: PhaseProgress,
}

impl<'a> Experiment<'a> {
    pub fn new(schedule: Schedule, runner: &'a mut Runner<'a>) -> Self {
        Self {
            schedule,
            runner,
            progress: PhaseProgress { phase: Phase::Repeating, done: 0, total: 0 },
        }
    }

    /// Names the phase that the next so many runs belong to.
    pub(super) fn begin(&mut self, phase: Phase, runs: usize) {
        self.progress = PhaseProgress { phase, done: 0, total: runs as u32 };
    }

    fn run(&mut self, instance: Instance, layout: Layout) -> Option<Trial> {
        let trial = (self.runner)(self.progress, instance, layout);
        self.progress.done += 1;
        trial
    }

    /// A timeout has been seen twice already.
    pub fn repeat(&mut self, trial: &Trial) -> Vec<Trial> {
        let times = if trial.verdict == Some(Verdict::Timeout) { 0 } else { REPEATS };
        self.begin(Phase::Repeating, times);
        (0..times).filter_map(|_| self.run(trial.instance.clone(), Layout::Judge)).collect()
    }

    /// Nothing if there is no number.
    pub(super) fn ask(&mut self, instance: Instance) -> Option<Answer> {
        Answer::of(&self.run(instance, Layout::Judge)?)
    }

    pub(super) fn passes(&mut self, instance: Instance, layout: Layout) -> bool {
        self.run(instance, layout).is_some_and(|trial| trial.verdict.is_none())
    }

    /// Whether `instance` gets the same verdict as `failed` has.
    pub(super) fn fails_like(&mut self, failed: &Trial, instance: Instance) -> bool {
        self.run(instance, Layout::Judge).is_some_and(|trial| trial.verdict == failed.verdict)
    }

    /// The one that every case must keep to.
    pub(super) fn subtask(&self) -> Subtask {
        self.schedule.subtask
    }

    pub(super) fn fresh_cases(&self) -> impl Iterator<Item = Instance> + use<> {
        fresh::cases(self.schedule.seed, self.schedule.max_employees)
    }

    /// Stops at the first case that gets no answer.
    pub(super) fn ask_fresh_cases(&mut self) -> Vec<Answer> {
        self.begin(Phase::FreshCases, fresh::CASES);
        self.fresh_cases().map_while(|instance| self.ask(instance)).collect()
    }
}
