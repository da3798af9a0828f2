//! A right solution for another layout of the input.

use super::Evidence;
use super::experiment::{Answer, Experiment};
use crate::Phase;
use crate::cases::{Layout, fresh};

/// A program that misreads its input may pass a tiny case by chance, but not this many.
const PASSES_OF_A_RIGHT_READER: u32 = 5;

/// How many fresh cases it must fail as the judge gives them.
const CONTROLS: usize = 2;

/// `fresh` holds any answers that it has given in the judge's layout.
pub fn expected(
    evidence: Evidence,
    fresh: &[Answer],
    experiment: &mut Experiment,
) -> Option<Layout> {
    let reads_rightly = evidence.runs_passed >= PASSES_OF_A_RIGHT_READER
        || fresh.iter().take(CONTROLS).any(Answer::is_right);
    if reads_rightly {
        return None;
    }
    experiment.begin(Phase::Layouts, Layout::OTHERS.len() - 1 + fresh::CASES + CONTROLS);
    let layout = Layout::OTHERS.into_iter().find(|&layout| {
        experiment.fresh_cases().all(|instance| experiment.passes(instance, layout))
    })?;
    // A program that sorts each row takes both layouts, and one may fail only on its first starts.
    let mut controls = experiment.fresh_cases().take(CONTROLS);
    let takes_both = controls.any(|instance| experiment.passes(instance, Layout::Judge));
    (!takes_both).then_some(layout)
}
