//! Tries somebody's solution on instance after instance, and shrinks the first one that it fails.

mod capture;
mod hints;
mod judge;
mod pool;
mod proc;
mod program;
mod search;
mod stopwatch;
#[cfg_attr(not(unix), path = "supervisor_fallback.rs")]
mod supervisor;
mod tally;

pub use judge::{Judge, Trial, Verdict};
pub use program::Program;
pub use search::{Failure, News, Outcome, search};
pub use tally::{Standing, Tally};
