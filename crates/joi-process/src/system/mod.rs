//! All that is done differently on each system. Every system has these same items.
//!
//! | item | job |
//! | --- | --- |
//! | `Supervisor::start` | starts a run, as a `Running` that has its pipes |
//! | `Running::has_ended` | whether its first process has ended |
//! | `Running::memory` | its peak memory so far, in bytes |
//! | `Running::end` | ends all of it, and gives an [`Ending`]; dropping it ends it too |
//! | `advice` | how a crash is named, how a command is typed, and why one does not start |
//! | `expand_wildcards` | what the shell has left undone in the name of a file |
//! | `in_turn` | keeps a long write whole in a pipe that is shared, until `stop_taking_turns` |
//! | `UNSUPPORTED` | the numbers of the errors with which a file system says that it lacks a call |

#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::process::ExitStatus;
use std::time::Duration;

#[cfg(unix)]
pub use unix::*;
#[cfg(windows)]
pub use windows::*;

/// What is known of a run once none of it is left.
pub struct Ending {
    pub status: ExitStatus,
    /// In bytes, if the system tells.
    pub peak_memory: Option<u64>,
    /// Of all its processes, if the system tells.
    pub processor_time: Option<Duration>,
}

/// Why a program failed, where the reason lies in the system.
pub struct SystemFault {
    /// Scripts match on this, so it never changes.
    pub code: &'static str,
    /// What to do about it. Names in it are not yet safe to print.
    pub message: String,
}

impl SystemFault {
    fn new(code: &'static str, message: impl Into<String>) -> Self {
        Self { code, message: message.into() }
    }
}

/// Enough of a file to tell its kind. Empty if there is no such file. A pipe or a device is left
/// alone.
pub fn start_of(path: &Path) -> Vec<u8> {
    let mut start = Vec::new();
    if path.is_file()
        && let Ok(file) = File::open(path)
    {
        let _ = file.take(256).read_to_end(&mut start);
    }
    start
}
