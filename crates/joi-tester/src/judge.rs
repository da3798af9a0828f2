//! Compares one run with the optimum.

use joi_core::{Instance, Solver};
use serde::Serialize;

use super::{Ending, Run, Solution};
use crate::cases::Layout;

/// The way in which a run has failed.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    TooMuchOutput,
    TooMuchMemory,
    Timeout,
    Crash,
    WrongAnswer,
}

/// One instance, and what the program made of it.
pub struct Trial {
    /// Nothing if the program got it right.
    pub verdict: Option<Verdict>,
    pub instance: Instance,
    /// The instance as the program got it.
    pub input: String,
    pub expected: u32,
    pub run: Run,
}

/// Runs `solution` on `instance`, and gives the first verdict that applies.
pub fn try_on(solution: &dyn Solution, instance: Instance) -> anyhow::Result<Trial> {
    try_in(Layout::Judge, solution, instance)
}

pub fn try_in(
    layout: Layout,
    solution: &dyn Solution,
    instance: Instance,
) -> anyhow::Result<Trial> {
    let input = layout.text_of(&instance)?;
    let run = solution.run(&input)?;
    let expected = Solver::new(&instance).closed_time();
    let verdict = match run.ending {
        // A flood usually ends in death by a broken pipe, which is our doing.
        _ if run.flooded => Some(Verdict::TooMuchOutput),
        _ if run.too_large => Some(Verdict::TooMuchMemory),
        Ending::Stopped => Some(Verdict::Timeout),
        Ending::Crash { .. } => Some(Verdict::Crash),
        Ending::Success => (run.answer() != expected.to_string()).then_some(Verdict::WrongAnswer),
    };
    Ok(Trial { verdict, instance, input, expected, run })
}
