//! A program that sorts the times as text, so that 100 comes before 99.

use joi_core::Instance;

use super::experiment::{Answer, Experiment};
use crate::Phase;
use crate::cases::Layout;
use crate::cases::derived::{sorts_differently_as_text, with_equal_digits};

/// A longer first stretch can hide another mistake on one case, such as a floor under the answer.
/// But such a program does not fail fresh cases too.
const FEWEST_FRESH: usize = 2;
const MOST_FRESH: usize = 4;

/// If equal digits mend the `shown` case, and also some fresh cases that fail: how many of those.
/// `fresh` holds the answers up to the first fresh case that got none.
pub fn mended_fresh_cases(
    shown: &Instance,
    fresh: &[Answer],
    experiment: &mut Experiment,
) -> Option<usize> {
    let mut wrong = fresh.iter().filter(|answer| !answer.is_right()).map(|answer| &answer.instance);
    if !sorts_differently_as_text(shown) || !wrong.all(sorts_differently_as_text) {
        return None;
    }
    experiment.begin(Phase::Confirming, 1 + MOST_FRESH);
    if !is_mended(shown, experiment) {
        return None;
    }
    let mut mended = 0;
    for (index, case) in experiment.fresh_cases().enumerate() {
        let passes = match fresh.get(index) {
            Some(answer) => answer.is_right(),
            None => experiment.passes(case.clone(), Layout::Judge),
        };
        if passes {
            continue;
        }
        if !sorts_differently_as_text(&case) || !is_mended(&case, experiment) {
            return None;
        }
        mended += 1;
        if mended == MOST_FRESH {
            break;
        }
    }
    (mended >= FEWEST_FRESH).then_some(mended)
}

fn is_mended(case: &Instance, experiment: &mut Experiment) -> bool {
    let Some(changed) = with_equal_digits(case, experiment.subtask()) else {
        return false;
    };
    experiment.passes(changed, Layout::Judge)
}
