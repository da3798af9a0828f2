//! Measures which stretches a program counts.
//!
//! What a solution prints, right or wrong, is nearly always a sum of stretches. So each stretch of
//! an enlarged case is made longer by 1, and the rise in the output is how often it is counted.
//!
//! There is one known gap. A program may take every stretch to be 1 longer than it is. If that
//! makes it fail only where two choices tie, it gets no counts.

use serde::Serialize;

use super::experiment::{Answer, Experiment};
use crate::Phase;
use crate::cases::derived::Enlarged;
use crate::cases::{OrderAndGaps, Rng};

/// How many ways of breaking the ties may be tried.
const MOST_DRAWS: usize = 12;

/// How often a program counts each stretch.
#[derive(Debug, PartialEq, Serialize)]
pub struct Counted {
    /// For each stretch, in order of time.
    pub counts: Vec<i128>,
    /// What the program adds besides.
    pub extra: i128,
}

impl Counted {
    /// With more, the stretches do not fit on a screen.
    pub const MOST_EMPLOYEES: usize = 10;

    /// What a program that counts so prints for these lengths. Nothing on an overflow.
    pub(super) fn total(&self, lengths: &[u32]) -> Option<i128> {
        let mut total = self.extra;
        for (count, &length) in self.counts.iter().zip(lengths) {
            total = total.checked_add(count.checked_mul(length.into())?)?;
        }
        Some(total)
    }
}

/// Nothing unless the result predicts two runs that it was not measured on: the `shown` case, and
/// the enlarged one with its ties.
pub fn measure(shown: &Answer, experiment: &mut Experiment) -> Option<Counted> {
    if shown.instance.employees() > Counted::MOST_EMPLOYEES {
        return None;
    }
    let enlarged = Enlarged::of(&shown.instance)?;
    let stretches = enlarged.day.gaps.len();
    experiment.begin(Phase::Counting, stretches + 2);
    let tied = experiment.ask(enlarged.day.instance().ok()?)?;
    let base = untied(&enlarged, &tied, experiment)?;

    let day = OrderAndGaps::of(&base.instance);
    let mut counted = Counted { counts: Vec::new(), extra: 0 };
    for stretch in 0..stretches {
        let mut longer = day.clone();
        longer.gaps[stretch] += 1;
        let printed = experiment.ask(longer.instance().ok()?)?.printed;
        counted.counts.push(printed.checked_sub(base.printed)?);
    }
    counted.extra = base.printed.checked_sub(counted.total(&day.gaps)?)?;

    let predicts = |answer: &Answer| {
        counted.total(&OrderAndGaps::of(&answer.instance).gaps) == Some(answer.printed)
    };
    (predicts(shown) && predicts(&tied)).then_some(counted)
}

/// The enlarged case without ties, broken as the program broke them. A greedy one often fails only
/// by how it breaks a tie, and the other way its answer jumps by the scale or more.
fn untied(enlarged: &Enlarged, tied: &Answer, experiment: &mut Experiment) -> Option<Answer> {
    let jump = |answer: &Answer| answer.printed.abs_diff(tied.printed);
    let (rng, mut draws) = (&mut Rng::new(0), Vec::new());
    for _ in 0..MOST_DRAWS {
        let answer = experiment.ask(enlarged.with_ties_broken(rng).instance().ok()?)?;
        if jump(&answer) < (enlarged.scale / 2).into() {
            return Some(answer);
        }
        draws.push(answer);
    }
    // High counts turn even small additions into a jump.
    draws.into_iter().min_by_key(jump)
}
