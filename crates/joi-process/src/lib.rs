//! Runs any program on given bytes under limits, and says how it ended.
//!
//! **This crate serves the `joi` binary alone.** It may change in any way in any release.
//!
//! It knows nothing of the problem. All code for a particular system is here, and so is the only
//! `unsafe` code. [`Program::new`] takes over the signals, the limits and the children of the whole
//! process, so a process makes one `Program`.
//!
//! | file | its job |
//! | --- | --- |
//! | `program` | one run from start to end; start reading here |
//! | `stdin` | the file that it reads |
//! | `capture` | its stdout and stderr |
//! | `stopwatch` | its time, which stands still under Ctrl-Z |
//! | `system` | one folder for each system: how a run is started, measured and ended |
//! | [`shell`] | what differs for the user of each system's shell |
#![cfg_attr(not(windows), forbid(unsafe_code))]

mod capture;
mod program;
pub mod shell;
mod stdin;
mod stopwatch;
mod system;

pub use program::{Limits, Program, Run, RunError};
pub use system::advice::{describe, signal};
pub use system::{SystemFault, UNSUPPORTED, in_turn, start_of, stop_taking_turns};
