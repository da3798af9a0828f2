//! What a wrong number is on one case. On a tiny case a mistake in the counting often gives the
//! time of other holders too, so these state a fact and suggest no cause.

use super::experiment::Answer;
use super::{Clue, choices};
use crate::words::{counted, listed};

pub fn describe(answer: &Answer) -> Clue {
    let Answer { instance, printed, .. } = answer;
    let keys = counted(instance.keys(), "key");
    if *printed > answer.expected.into() {
        return Clue::new("too-high", format!("No choice of {keys} gives as much as {printed}."));
    }
    let too_low = |why: String| Clue::new("too-low", format!("That is below the optimum, {why}."));
    if !choices::has_few_choices(instance) {
        return too_low(format!("and there are too many choices of {keys} to try them all"));
    }
    let Some(holders) = holders_giving(answer) else {
        return too_low(format!("and no choice of {keys} gives it"));
    };
    let message = format!("{printed} is what {}.", keys_give(&holders));
    Clue { key_holders: Some(holders), ..Clue::new("worse-choice", message) }
}

/// K holders who close the door for exactly the time printed. It may try every choice.
pub fn holders_giving(answer: &Answer) -> Option<Vec<usize>> {
    let mut plans = choices::plans(&answer.instance);
    let plan = plans.find(|plan| i128::from(plan.closed_time()) == answer.printed)?;
    Some(plan.key_holders().collect())
}

fn keys_give(holders: &[usize]) -> String {
    match holders {
        [only] => format!("a key for employee {only} gives"),
        _ => format!("keys for employees {} give", listed(holders)),
    }
}
