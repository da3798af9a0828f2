//! Compares one run with the optimum.

use joi_core::{Instance, Solver};
use serde::Serialize;

use super::program::{Ending, Program, Run};

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    WrongAnswer,
    Crash,
    Timeout,
    TooMuchOutput,
}

pub struct Failure {
    pub verdict: Verdict,
    pub instance: Instance,
    /// The instance as the program got it.
    pub input: String,
    pub expected: u32,
    pub run: Run,
}

/// Nothing if the program gets `instance` right.
pub fn failure(program: &Program, instance: Instance) -> anyhow::Result<Option<Failure>> {
    let mut input = Vec::new();
    joi_io::write_judge(&instance, &mut input)?;
    let run = program.run(input.clone())?;
    let expected = Solver::new(&instance).closed_time();
    let verdict = match run.ending {
        Ending::Flooded => Verdict::TooMuchOutput,
        Ending::TimedOut(_) => Verdict::Timeout,
        Ending::Exited(status) if !status.success() => Verdict::Crash,
        Ending::Exited(_) if run.stdout.trim() != expected.to_string() => Verdict::WrongAnswer,
        Ending::Exited(_) => return Ok(None),
    };
    Ok(Some(Failure { verdict, instance, input: String::from_utf8(input)?, expected, run }))
}
