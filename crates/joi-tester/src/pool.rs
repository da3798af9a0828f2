//! Tries a range of runs side by side, and finds the same first failure as one by one.

use std::ops::Range;
use std::sync::{Mutex, PoisonError, mpsc};
use std::thread;

use super::judge::try_on;
use super::{Solution, Trial, Verdict};
use crate::cases::CaseList;

/// A failure that is yet to be confirmed.
pub struct Suspect {
    pub run: u32,
    pub verdict: Verdict,
    pub trial: Trial,
}

/// Runs are started in order, and none after one has failed. Those under way are left to finish,
/// so that a solution can clear up its scratch files.
pub fn first_failure(
    solution: &dyn Solution,
    list: CaseList,
    runs: Range<u32>,
    jobs: usize,
    mut on_pass: impl FnMut(u32, &Trial),
) -> anyhow::Result<Option<Suspect>> {
    let waiting = Mutex::new(runs);
    let waiting = || waiting.lock().unwrap_or_else(PoisonError::into_inner);
    let (sender, receiver) = mpsc::sync_channel(jobs);
    let work = move || {
        for run in std::iter::from_fn(|| waiting().next()) {
            let trial = list.instance(run).and_then(|instance| try_on(solution, instance));
            if !trial.as_ref().is_ok_and(|trial| trial.verdict.is_none()) {
                *waiting() = 0..0;
            }
            let _ = sender.send(trial.map(|trial| (run, trial)));
        }
    };
    thread::scope(|scope| {
        for work in std::iter::repeat_n(work, jobs) {
            thread::Builder::new().spawn_scoped(scope, work).inspect_err(|_| *waiting() = 0..0)?;
        }
        let mut first: Option<Suspect> = None;
        for finished in receiver {
            let (run, trial) = finished?;
            let Some(verdict) = trial.verdict else {
                on_pass(run, &trial);
                continue;
            };
            if first.as_ref().is_none_or(|first| run < first.run) {
                first = Some(Suspect { run, verdict, trial });
            }
        }
        Ok(first)
    })
}
