//! Runs a program once, as a judge would.

use std::env;
use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Seek};
use std::path::Path;
use std::process::{Command, ExitStatus, Stdio};
use std::time::Duration;

use anyhow::Context;

use super::capture::Capture;
use super::stdin;
use super::stopwatch::Stopwatch;
use super::system::{Running, Supervisor, SystemFault, advice};

/// Undefined behaviour is to end the run, and a leak, which no judge minds, is not. Without a stack
/// trace, an index into an empty `vector` names only a line of the standard library.
const SANITIZER_OPTIONS: [[&str; 2]; 2] =
    [["UBSAN_OPTIONS", "halt_on_error=1:print_stacktrace=1"], ["ASAN_OPTIONS", "detect_leaks=0"]];

/// A judge sets none of these, and Node would colour the answer.
const FORCING_COLOUR: [&str; 4] = ["FORCE_COLOR", "CLICOLOR_FORCE", "PYTHON_COLORS", "PY_COLORS"];

const SHORTEST_NAP: Duration = Duration::from_micros(100);
const LONGEST_NAP: Duration = Duration::from_millis(10);

/// A command that can be run any number of times, from several threads at once.
pub struct Program<'a> {
    name: &'a Path,
    args: &'a [OsString],
    limits: Limits,
    supervisor: Supervisor,
}

/// A run is ended when it passes either.
#[derive(Clone, Copy)]
pub struct Limits {
    /// By the clock.
    pub time: Duration,
    /// In bytes.
    pub memory: Option<u64>,
}

impl Limits {
    fn is_too_large(self, peak_memory: Option<u64>) -> bool {
        self.memory.is_some_and(|limit| peak_memory > Some(limit))
    }
}

/// How one run went.
pub struct Run {
    /// Nothing if we had to end it.
    pub status: Option<ExitStatus>,
    /// It wrote more to stdout than is kept.
    pub flooded: bool,
    /// It passed the limit on memory.
    pub too_large: bool,
    /// It moved on in its stdin. A program that maps or reopens the file reads it without that.
    pub has_read_input: bool,
    /// Up to 1 MiB.
    pub stdout: String,
    /// Its start and its end, up to 1 MiB together.
    pub stderr: String,
    /// By the clock.
    pub time: Duration,
    /// Of all its processes, if the system tells.
    pub processor_time: Option<Duration>,
    /// In bytes, if the system tells.
    pub peak_memory: Option<u64>,
}

/// Why there is no [`Run`]. Names in the message are not yet safe to print.
#[derive(Debug)]
pub enum RunError {
    /// The system refuses to start the program.
    NoStart(io::Error),
    /// Something else has gone wrong on our side.
    Other(anyhow::Error),
}

/// What was seen of a run from outside.
struct Watched {
    stdout: Capture,
    stderr: Capture,
    exited: bool,
    time: Duration,
}

impl<'a> Program<'a> {
    /// On Unix, `last_words` are said if a signal such as Ctrl-C ends us.
    pub fn new(
        command: &'a [OsString],
        limits: Limits,
        last_words: impl Fn() + Send + 'static,
    ) -> anyhow::Result<Self> {
        let (name, args) = command.split_first().context("no command to run")?;
        let supervisor =
            Supervisor::new(limits, last_words).context("cannot prepare to run a program")?;
        Ok(Self { name: Path::new(name), args, limits, supervisor })
    }

    /// For a run that has failed, if the reason lies in the system and not in its logic.
    pub fn system_fault(&self, exit_code: Option<i32>) -> Option<SystemFault> {
        advice::for_failure(self.name, self.args, exit_code)
    }

    /// Runs it with `input` on stdin. When this returns, nothing that it started is running.
    pub fn run(&self, input: &[u8]) -> Result<Run, RunError> {
        let mut stdin = stdin::file_with(input).map_err(RunError::Other)?;
        let cannot_run = |error: io::Error| {
            let context = format!("cannot run {}", self.name.display());
            RunError::Other(anyhow::Error::new(error).context(context))
        };
        let command = self.command(stdin.try_clone().map_err(cannot_run)?);
        let mut running = self.supervisor.start(command).map_err(RunError::NoStart)?;
        let mut watched = self.watch(&mut running).map_err(cannot_run)?;
        let ending = running.end().map_err(cannot_run)?;
        let mut since_end = Stopwatch::start();
        Ok(Run {
            has_read_input: stdin.stream_position().is_ok_and(|position| position > 0),
            stdout: watched.stdout.finish(&mut since_end),
            stderr: watched.stderr.finish(&mut since_end),
            flooded: watched.stdout.is_flooded(),
            too_large: self.limits.is_too_large(ending.peak_memory),
            status: watched.exited.then_some(ending.status),
            time: watched.time,
            processor_time: ending.processor_time,
            peak_memory: ending.peak_memory,
        })
    }

    fn command(&self, stdin: File) -> Command {
        let mut command = Command::new(self.name);
        command.args(self.args).stdin(stdin).stdout(Stdio::piped()).stderr(Stdio::piped());
        for [name, value] in SANITIZER_OPTIONS {
            if env::var_os(name).is_none() {
                command.env(name, value);
            }
        }
        for name in FORCING_COLOUR {
            command.env_remove(name);
        }
        command
    }

    fn watch(&self, running: &mut Running) -> io::Result<Watched> {
        let mut watch = Stopwatch::start();
        let mut stdout = Capture::of_stdout(running.stdout.take())?;
        let stderr = Capture::of_stderr(running.stderr.take())?;
        let mut nap = SHORTEST_NAP;
        loop {
            let too_large = self.limits.is_too_large(running.memory());
            let (exited, time) = (running.has_ended()?, watch.read());
            let too_slow = time > self.limits.time;
            if exited || too_slow || too_large || stdout.is_flooded() {
                let exited = exited && !too_slow;
                return Ok(Watched { stdout, stderr, exited, time });
            }
            // A program closes its output just before it is gone.
            nap = if stdout.closes_within(nap) { SHORTEST_NAP } else { LONGEST_NAP.min(2 * nap) };
        }
    }
}
