//! The end of a report: each subtask, and a score if the runs can support one.

use std::io::{self, Write};

use joi_io::Subtask;
use joi_tester::{Outcome, Standing};

/// `last` is the last subtask that was asked for.
pub fn write(
    out: &mut impl Write,
    outcome: &Outcome,
    last: Subtask,
    doubts_timeout: bool,
) -> io::Result<()> {
    let Outcome { tally, covers, failure, .. } = outcome;
    let [first, second] = [0, 1].map(|subtask| match tally.standings[subtask] {
        Standing::Failed => "failed",
        Standing::Passed if covers[subtask] => "passed",
        Standing::Passed => "tried on too few cases",
        Standing::Untried => "not tried up to its limits",
    });
    writeln!(out, "Subtask 1: {first}. Subtask 2: {second}.")?;

    let is_settled =
        |subtask: usize| covers[subtask] || tally.standings[subtask] == Standing::Failed;
    if doubts_timeout {
        writeln!(out, "There is no score, since the timeout may be due to a busy machine.")?;
    } else if is_settled(0) && (is_settled(1) || last == Subtask::One) {
        writeln!(out, "Probable score: {} of 100.", tally.score())?;
    } else if failure.is_none() {
        writeln!(out, "That is too little for a score, but all that was tried passed.")?;
    }
    Ok(())
}
