//! Weighs the answers of the experiment: which part of the program is wrong? A suspicion counts
//! only if it accounts for every answer.

use super::experiment::{Answer, Experiment};
use super::rules::{self, Rule};
use super::{Clue, Contrast, Counted, Difference, Evidence, equal_lengths, number, text_order};
use crate::Phase;
use crate::cases::{Layout, derived, fresh};

/// One wrong answer can fit a suspicion by chance.
const FEWEST_WRONG: usize = 2;

/// Each takes a run.
const MOST_ASKED_PLAINLY: usize = 4;

/// With fewer, as under `--max-n 3`, a wrong choice and a wrong rule look alike.
const FEWEST_EMPLOYEES: usize = 4;

/// Shrinking may run out of time before it has tried much. A size is needed only if this many cases
/// with fewer employees did not fail in the same way.
const FEWEST_SMALLER_CASES: usize = 5;

pub enum Cause {
    OtherLayout(Layout),
    SameOutput,
    /// Each of these rules predicts every answer.
    ChangedRule(Vec<Rule>),
    RightCounting {
        wrong_answers: usize,
    },
    /// Equal digits have mended so many fresh cases.
    TextOrder {
        mended: usize,
    },
    ManyEmployees,
    LargeTimes,
    EqualLengths,
}

/// The wrong number for the failing case.
#[derive(Clone, Copy)]
pub struct Shown {
    printed: i128,
    /// Some K holders give it, and nothing that it was seen to count says otherwise.
    fits_holders: bool,
}

impl Shown {
    pub fn new(answer: &Answer, number: &Clue, counted: Option<&Counted>) -> Self {
        let contrast = counted.and_then(|counted| Contrast::of(&answer.instance, counted));
        let is_a_plan = contrast.is_none_or(|it| matches!(it.difference, Difference::Misses(_)));
        Self { printed: answer.printed, fits_holders: number.key_holders.is_some() && is_a_plan }
    }
}

/// For a program that repeats itself.
pub fn find(
    evidence: Evidence,
    shown: Option<Shown>,
    fresh: &[Answer],
    experiment: &mut Experiment,
) -> Option<Cause> {
    if let Some(mended) =
        text_order::mended_fresh_cases(&evidence.trial.instance, fresh, experiment)
    {
        return Some(Cause::TextOrder { mended });
    }
    if fresh.len() < fresh::CASES {
        return None;
    }
    experiment.begin(Phase::Confirming, FEWEST_WRONG + MOST_ASKED_PLAINLY);
    let wrong = Vec::from_iter(fresh.iter().filter(|answer| !answer.is_right()));
    if wrong.is_empty() {
        return beyond_fresh_cases(evidence, experiment);
    }
    let (shown, to_repeat) = (shown?, wrong.get(..FEWEST_WRONG)?);
    let cause = if fresh.iter().all(|answer| answer.printed == shown.printed) {
        Cause::SameOutput
    } else if fresh[0].instance.employees() >= FEWEST_EMPLOYEES {
        changed_rule(fresh).or_else(|| right_counting(shown, &wrong, experiment))?
    } else {
        return None;
    };
    for answer in to_repeat {
        if experiment.ask(answer.instance.clone())?.printed != answer.printed {
            return None;
        }
    }
    Some(cause)
}

fn changed_rule(fresh: &[Answer]) -> Option<Cause> {
    // Keys for everybody close the whole day too, so that shows nothing about the rules.
    if fresh.iter().all(|answer| answer.printed == answer.instance.day_length().into()) {
        return None;
    }
    let rules = rules::that_predict(fresh);
    (!rules.is_empty()).then_some(Cause::ChangedRule(rules))
}

/// A program that loses some stretch may go for other holders, and count those rightly. So some
/// wrong cases are also asked in a form in which that stretch cannot be avoided.
fn right_counting(shown: Shown, wrong: &[&Answer], experiment: &mut Experiment) -> Option<Cause> {
    if !shown.fits_holders {
        return None;
    }
    for answer in wrong {
        number::holders_giving(answer)?;
    }
    for answer in wrong.iter().take(MOST_ASKED_PLAINLY) {
        number::holders_giving(&experiment.ask(derived::with_plain_choice(&answer.instance)?)?)?;
    }
    Some(Cause::RightCounting { wrong_answers: wrong.len() })
}

/// The fresh cases pass, so the failing one may have something that they lack.
fn beyond_fresh_cases(evidence: Evidence, experiment: &mut Experiment) -> Option<Cause> {
    let instance = &evidence.trial.instance;
    if instance.employees() > 2 * fresh::EMPLOYEES as usize {
        return (evidence.smaller_cases >= FEWEST_SMALLER_CASES).then_some(Cause::ManyEmployees);
    }
    if equal_lengths::are_needed(evidence.trial, experiment) {
        return Some(Cause::EqualLengths);
    }
    experiment.ask(derived::scaled_down(instance)?)?.is_right().then_some(Cause::LargeTimes)
}
