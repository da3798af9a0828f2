//! Tries somebody's solution on instance after instance, and shrinks the first one that it fails.

mod budget;
mod capture;
mod clues;
pub mod hints;
mod judge;
mod news;
mod output;
mod pool;
mod program;
mod scratch;
mod search;
mod stopwatch;
mod system;
mod tally;

pub use budget::Halt;
pub use clues::{Clue, Clues, Contrast, Counted, Difference};
pub use judge::{Trial, Verdict};
pub use news::{News, Progress, Step};
pub use output::{names_a_cause, without_colour};
pub use program::{Limits, Program};
pub use search::{Failure, Outcome, search};
pub use system::advice;
pub use tally::{Standing, Tally};
