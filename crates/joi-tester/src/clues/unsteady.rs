//! A program that prints something else when it is given the same case again.

use joi_io::printable;

use super::Clue;
use crate::{Ending, Run, Trial};

/// How many characters of each output are quoted.
const QUOTED: usize = 32;

/// `again` are further runs of the case of `trial`. If the right number was there with other text,
/// it may be only that text that changes, as a time does, and so there is no advice.
pub fn clue(trial: &Trial, again: &[Trial], has_right_number: bool) -> Option<Clue> {
    let first = whole_output(&trial.run)?;
    let other = again.iter().filter_map(|it| whole_output(&it.run)).find(|&it| it != first)?;
    let skipped = first.chars().zip(other.chars()).take_while(|(a, b)| a == b).count();
    let skipped = skipped.saturating_sub(QUOTED / 2);
    let mut message = format!(
        "On this same case it printed {} in one run, and {} in another.",
        quoted(first, skipped),
        quoted(other, skipped)
    );
    if !has_right_number {
        message += " Look for uninitialised memory, such as an array that is never cleared. If it \
                    uses random numbers or the clock, as a randomised search does, that \
                    explains it too. So does a program that was changed during this test.";
    }
    Some(Clue::new(Clue::UNSTEADY_OUTPUT, message))
}

/// Nothing if we have cut it short.
fn whole_output(run: &Run) -> Option<&str> {
    let is_cut = run.flooded || matches!(run.ending, Ending::Stopped);
    (!is_cut).then(|| run.answer())
}

fn quoted(output: &str, skipped: usize) -> String {
    if output.is_empty() {
        return "nothing".to_owned();
    }
    let ellipsis = if skipped > 0 { "…" } else { "" };
    let rest = String::from_iter(output.chars().skip(skipped).take(QUOTED + 1));
    format!("`{ellipsis}{}`", printable(&rest, QUOTED))
}
