//! Hands a real program to the tester as its solution.

use std::ffi::OsString;
use std::path::Path;
use std::process::ExitStatus;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::anyhow;
use joi_process::{Limits, Program, RunError};
use joi_tester::{Clue, Ending, Run, Solution};

use super::hints;
use crate::words::{path_label, printable, printable_error};

pub struct Process<'a> {
    name: &'a Path,
    program: Program<'a>,
    has_started: AtomicBool,
}

impl<'a> Process<'a> {
    /// `command` is not empty. On Unix, `last_words` are said if a signal ends us.
    pub fn new(
        command: &'a [OsString],
        limits: Limits,
        last_words: impl Fn() + Send + 'static,
    ) -> anyhow::Result<Self> {
        let program = Program::new(command, limits, last_words).map_err(printable_error)?;
        Ok(Self { name: Path::new(&command[0]), program, has_started: AtomicBool::new(false) })
    }

    fn explain(&self, error: RunError) -> anyhow::Error {
        match error {
            RunError::NoStart(error) => {
                let hint = match self.has_started.load(Ordering::Relaxed) {
                    true => hints::for_later_start(&error),
                    false => hints::for_start(self.name, &error),
                };
                let hint = hint.map(|hint| format!("\n  hint: {hint}")).unwrap_or_default();
                anyhow!("cannot start {}: {error}{hint}", path_label(self.name))
            }
            RunError::Other(error) => printable_error(error),
        }
    }
}

impl Solution for Process<'_> {
    fn run(&self, input: &str) -> anyhow::Result<Run> {
        let run = self.program.run(input.as_bytes()).map_err(|error| self.explain(error))?;
        self.has_started.store(true, Ordering::Relaxed);
        Ok(Run {
            ending: ending(run.status),
            flooded: run.flooded,
            too_large: run.too_large,
            has_read_input: run.has_read_input,
            stdout: run.stdout,
            stderr: run.stderr,
            time: run.time,
            processor_time: run.processor_time,
            peak_memory: run.peak_memory,
        })
    }

    fn system_clue(&self, run: &Run) -> Option<Clue> {
        let fault = self.program.system_fault(run.ending.exit_code())?;
        Some(Clue::new(fault.code, printable(&fault.message)))
    }
}

fn ending(status: Option<ExitStatus>) -> Ending {
    match status {
        None => Ending::Stopped,
        Some(status) if status.success() => Ending::Success,
        Some(status) => Ending::Crash {
            exit_code: status.code(),
            signal: joi_process::signal(status),
            description: joi_process::describe(status),
        },
    }
}
