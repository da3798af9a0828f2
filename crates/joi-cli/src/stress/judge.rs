//! Compares one run with the optimum.

use joi_core::{Instance, Solver};
use serde::Serialize;

use super::program::{Program, Run};
use crate::cases::Layout;

#[derive(Clone, Copy, PartialEq, Serialize)]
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

/// Runs `program` on `instance`, and gives the first verdict that applies.
pub fn try_on(program: &Program, instance: Instance) -> anyhow::Result<Trial> {
    try_in(Layout::Judge, program, instance)
}

pub fn try_in(layout: Layout, program: &Program, instance: Instance) -> anyhow::Result<Trial> {
    let input = layout.text_of(&instance)?;
    let run = program.run(&input)?;
    let expected = Solver::new(&instance).closed_time();
    let verdict = match run.status {
        // A flood usually ends in death by a broken pipe, which is our doing.
        _ if run.flooded => Some(Verdict::TooMuchOutput),
        _ if run.too_large => Some(Verdict::TooMuchMemory),
        None => Some(Verdict::Timeout),
        Some(status) if !status.success() => Some(Verdict::Crash),
        Some(_) => (run.answer() != expected.to_string()).then_some(Verdict::WrongAnswer),
    };
    Ok(Trial { verdict, instance, input, expected, run })
}
