//! What the tester is handed: something that runs a solution, and a clock.

use std::time::Duration;

use super::Clue;

/// Tells the time since some fixed moment. It never goes back.
pub type Clock<'a> = &'a dyn Fn() -> Duration;

/// Somebody's solution. It may be run from several threads at once.
pub trait Solution: Sync {
    /// Runs it on the text of one input. Fails if it cannot be run at all.
    fn run(&self, input: &str) -> anyhow::Result<Run>;

    /// For a run that has failed, if the reason lies in the system and not in its logic.
    fn system_clue(&self, _: &Run) -> Option<Clue> {
        None
    }
}

impl<F: Fn(&str) -> anyhow::Result<Run> + Sync> Solution for F {
    fn run(&self, input: &str) -> anyhow::Result<Run> {
        self(input)
    }
}

/// What was seen of one run.
#[derive(Clone, Debug, Default)]
pub struct Run {
    /// How it ended.
    pub ending: Ending,
    /// It wrote more to stdout than is kept.
    pub flooded: bool,
    /// It passed the limit on memory.
    pub too_large: bool,
    /// It is known to have read its stdin. It may have done so without that being known.
    pub has_read_input: bool,
    /// What it printed.
    pub stdout: String,
    /// What it printed on stderr.
    pub stderr: String,
    /// By the clock.
    pub time: Duration,
    /// If the system tells.
    pub processor_time: Option<Duration>,
    /// In bytes, if the system tells.
    pub peak_memory: Option<u64>,
}

impl Run {
    /// Stdout without the white space around it: what C's `isspace` skips, and no Unicode space.
    pub fn answer(&self) -> &str {
        self.stdout.trim_matches([' ', '\t', '\n', '\x0b', '\x0c', '\r'])
    }
}

/// How a run ended.
#[derive(Clone, Debug, Default)]
pub enum Ending {
    /// With exit code 0.
    #[default]
    Success,
    /// By itself, in any other way.
    Crash {
        /// Nothing if a signal killed it.
        exit_code: Option<i32>,
        /// The signal that killed it.
        signal: Option<i32>,
        /// For people, such as `SIGSEGV`.
        description: String,
    },
    /// It had to be ended, since it passed a limit.
    Stopped,
}

impl Ending {
    /// Nothing unless the program exited.
    pub fn exit_code(&self) -> Option<i32> {
        match *self {
            Self::Success => Some(0),
            Self::Crash { exit_code, .. } => exit_code,
            Self::Stopped => None,
        }
    }
}
