//! Tries somebody's solution on instance after instance, and shrinks the first one that it fails.

mod budget;
mod clues;
mod judge;
mod news;
mod output;
mod pool;
mod search;
mod solution;
mod stopwatch;
mod tally;

pub use budget::Halt;
pub use clues::{Clue, Clues, Contrast, Counted, Difference};
pub use judge::{Trial, Verdict};
pub use news::{News, Progress, Step};
pub use output::{names_a_cause, without_colour};
pub use search::{Failure, Outcome, search};
pub use solution::{Ending, Run, Solution};
pub use tally::{Standing, Tally};
