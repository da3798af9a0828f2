//! Compares one run with the optimum.

use joi_core::{Instance, Solver};
use serde::Serialize;

use super::program::{Program, Run};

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

pub struct Judge<'a> {
    pub program: Program<'a>,
    /// In bytes.
    pub memory_limit: Option<u64>,
}

impl Judge<'_> {
    pub fn try_on(&self, instance: Instance) -> anyhow::Result<Trial> {
        let mut input = Vec::new();
        joi_io::write_judge(&instance, &mut input)?;
        let input = String::from_utf8(input)?;
        let run = self.program.run(&input)?;
        let expected = Solver::new(&instance).closed_time();
        let is_too_large = self.memory_limit.is_some_and(|limit| run.peak_memory > Some(limit));
        let verdict = match run.status {
            // A flood usually ends in death by a broken pipe, which is our doing.
            _ if run.flooded => Some(Verdict::TooMuchOutput),
            _ if is_too_large => Some(Verdict::TooMuchMemory),
            None => Some(Verdict::Timeout),
            Some(status) if !status.success() => Some(Verdict::Crash),
            Some(_) => (run.answer() != expected.to_string()).then_some(Verdict::WrongAnswer),
        };
        Ok(Trial { verdict, instance, input, expected, run })
    }
}
