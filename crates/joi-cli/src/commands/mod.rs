//! One file for each subcommand, and what they share.

mod answers;
mod batch;
pub mod check;
pub mod completions;
pub mod explain;
pub mod generate;
pub mod slips;
pub mod solve;
pub mod stress;

use std::hash::{BuildHasher, RandomState};
use std::ops::RangeInclusive;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use joi_io::Subtask;

/// The exit codes.
#[derive(Clone, Copy, PartialEq)]
pub enum Exit {
    Success = 0,
    /// The input is invalid, or `stress` found a failure.
    Failure = 1,
    /// Wrong usage, or something cannot be read, written or started.
    Trouble = 2,
    KattisValid = 42,
    KattisInvalid = 43,
}

/// Differs on each run, and is short enough to type.
fn fresh_seed() -> u64 {
    RandomState::new().hash_one(()) % 1_000_000_000
}

fn subtask() -> impl TypedValueParser<Value = Subtask> {
    let numbers = PossibleValuesParser::new(["1", "2"]);
    numbers.map(|number| if number == "1" { Subtask::One } else { Subtask::Two })
}

/// Parses a number within `range`, spelled as an input may spell it.
fn size(range: RangeInclusive<u32>) -> impl TypedValueParser<Value = u32> {
    move |text: &str| {
        let value = joi_io::whole_number(text).filter(|value| range.contains(value));
        value.ok_or_else(|| format!("give a whole number in {range:?}"))
    }
}
