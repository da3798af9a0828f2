//! A program that fails only where lengths are equal, as when a set is keyed by them.

use super::experiment::Experiment;
use crate::cases::derived::Enlarged;
use crate::cases::{Layout, Rng, has_equal_lengths};
use crate::{Phase, Trial};

/// A greedy choice is right by luck on about half of all cases without ties, so a few prove little.
pub const PASSES: usize = 6;

/// Sums of unequal additions can still be equal, so some draws are of no use.
const MOST_DRAWS: usize = 1000;

/// Whether the case of `trial` fails in the same way when it is scaled up, and passes without ties.
pub fn are_needed(trial: &Trial, experiment: &mut Experiment) -> bool {
    if !has_equal_lengths(&trial.instance) {
        return false;
    }
    let Some(enlarged) = Enlarged::of(&trial.instance) else {
        return false;
    };
    let rng = &mut Rng::new(0);
    let draws =
        (0..MOST_DRAWS).filter_map(|_| enlarged.with_unequal_additions(rng).instance().ok());
    let unequal = Vec::from_iter(draws.filter(|day| !has_equal_lengths(day)).take(PASSES));
    if unequal.len() < PASSES {
        return false;
    }
    let Ok(tied) = enlarged.day.instance() else {
        return false;
    };
    experiment.begin(Phase::Confirming, 1 + PASSES);
    experiment.fails_like(trial, tied)
        && unequal.into_iter().all(|day| experiment.passes(day, Layout::Judge))
}
