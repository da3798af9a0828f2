//! Makes test cases for "Keys", tries a solution on them, shrinks the first failure and finds its
//! clues.
//!
//! **This crate serves the `joi` binary alone.** It may change in any way in any release.
//!
//! It starts no process and reads no clock. [`search()`] is handed a [`Solution`] and a [`Clock`],
//! so a test can use a function as the one and script the other.
//!
//! | file | its job |
//! | --- | --- |
//! | `search` | from the first run to a small failing case; start reading here |
//! | `solution` | what the tester is handed |
//! | `cases` | makes instances and makes them smaller, for `stress`, `gen` and `check --coverage` |
//! | `pool` | runs side by side |
//! | `judge`, `tally` | the verdict on one run, and the score of them all |
//! | `budget` | how long shrinking may go on |
//! | `clues` | why it failed; its first page maps the files |
//! | `output` | what a person sees in a solution's output |
//! | `updates` | what the caller hears while it waits |
// With no outside callers, a field whose name says it all needs no comment.
#![allow(missing_docs)]

mod budget;
mod cases;
mod clues;
mod judge;
mod output;
mod pool;
mod search;
mod solution;
mod tally;
mod updates;
pub mod words;

pub use budget::Halt;
pub use cases::{CaseList, Coverage, Given, Schedule, Shape, Sizes, suite};
pub use clues::{Clue, Clues, Contrast, Counted, Difference};
pub use judge::{Trial, Verdict};
pub use output::names_a_cause;
pub use search::{Failure, Outcome, search};
pub use solution::{Clock, Ending, Run, Solution};
pub use tally::{Standing, Tally};
pub use updates::{Phase, PhaseProgress, Update};
