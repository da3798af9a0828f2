//! Why a run failed. A clue states what was seen, and only an experiment may name a cause: saying
//! nothing is better than pointing to the wrong part of a program.
//!
//! | file | its job |
//! | --- | --- |
//! | `form` | how the answer was printed |
//! | `unsteady` | whether it prints the same each time |
//! | `number` | what the wrong number is, on the failing case alone |
//! | `experiment` | runs the program again, for all that follow |
//! | `counted`, `contrast` | measure the stretches that it counts, and weigh them against a best plan |
//! | `question`, `layout` | whether it answers another question, or reads another input |
//! | `text_order`, `equal_lengths` | whether it sorts the times as text, or fails only on ties |
//! | `cause`, `wording` | which part of it is wrong, with the changed `rules`, and how to say so |

mod cause;
mod choices;
mod contrast;
mod counted;
mod equal_lengths;
mod experiment;
mod form;
mod layout;
mod number;
mod question;
mod rules;
mod text_order;
mod unsteady;
mod wording;

use serde::Serialize;

use super::{Solution, Trial, Verdict};
use crate::cases::Layout;
use cause::{Cause, Shown};
pub use contrast::{Contrast, Difference};
pub use counted::Counted;
use experiment::Answer;
pub use experiment::Experiment;

/// What is known before the experiment.
#[derive(Clone, Copy)]
pub struct Evidence<'a> {
    /// The smallest failing case.
    pub trial: &'a Trial,
    /// Further runs of that case.
    pub again: &'a [Trial],
    /// Before the first failure.
    pub runs_passed: u32,
    pub is_fully_shrunk: bool,
    /// How many cases with fewer employees were tried in shrinking it.
    pub smaller_cases: usize,
}

impl Evidence<'_> {
    /// Whether it printed the same and failed in the same way each time.
    fn is_steady(self) -> bool {
        let Trial { verdict, run, .. } = self.trial;
        self.again.iter().all(|it| it.verdict == *verdict && it.run.stdout == run.stdout)
    }
}

/// One thing that was seen, or a cause.
#[derive(Default, Serialize)]
pub struct Clue {
    /// Scripts match on this, so it never changes.
    pub code: &'static str,
    pub message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub key_holders: Option<Vec<usize>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stretches: Option<Vec<&'static str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub layout: Option<Layout>,
    /// The clue in a few words, if it shows that the fault is not in the logic.
    #[serde(skip)]
    pub gist: Option<&'static str>,
}

impl Clue {
    /// The code of the clue that quotes two outputs for one case.
    pub const UNSTEADY_OUTPUT: &str = "unsteady-output";

    /// A clue with no further fields.
    pub fn new(code: &'static str, message: impl Into<String>) -> Self {
        Self { code, message: message.into(), ..Self::default() }
    }
}

/// All that was found out about a failure.
#[derive(Default)]
pub struct Clues {
    /// The part of the program that an experiment has shown to be wrong.
    pub cause: Option<Clue>,
    /// About the system, the form, the repeats or the question.
    pub others: Vec<Clue>,
    /// What the wrong number is.
    pub number: Option<Clue>,
    pub counted: Option<Counted>,
}

impl Clues {
    /// The cause comes first.
    pub fn all(&self) -> impl Iterator<Item = &Clue> {
        self.cause.iter().chain(&self.others).chain(&self.number)
    }
}

pub fn find(solution: &dyn Solution, evidence: Evidence, experiment: &mut Experiment) -> Clues {
    let trial = evidence.trial;
    let mut clues = Clues { others: form::clues(trial), ..Clues::default() };
    if let Some(clue) = solution.system_clue(&trial.run) {
        clues.others.insert(0, clue);
        return clues;
    }

    let lies_in_form = clues.others.iter().any(|clue| clue.gist.is_some());
    clues.others.extend(unsteady::clue(trial, evidence.again, lies_in_form));
    let is_over_limit = !matches!(trial.verdict, Some(Verdict::WrongAnswer | Verdict::Crash));
    let may_lie_in_logic = !lies_in_form && !is_over_limit;
    let fresh = if may_lie_in_logic { experiment.ask_fresh_cases() } else { Vec::new() };
    let mut shown = None;
    if let Some(answer) = Answer::of(trial).filter(|answer| !lies_in_form && !answer.is_right()) {
        if evidence.is_steady() {
            clues.counted = counted::measure(&answer, experiment);
        }
        if let Some(clue) = question::other_question(&answer, &fresh) {
            clues.others.push(clue);
            return clues;
        }
        let clue = number::describe(&answer);
        shown = Some(Shown::new(&answer, &clue, clues.counted.as_ref()));
        clues.number = Some(clue);
    }

    let mut cause = None;
    if may_lie_in_logic && evidence.is_steady() {
        cause = cause::find(evidence, shown, &fresh, experiment);
    }
    // Each layout costs a run, so they come last. Misread input can give a constant too.
    if matches!(cause, None | Some(Cause::SameOutput))
        && let Some(layout) = layout::expected(evidence, &fresh, experiment)
    {
        (clues, cause) = (Clues::default(), Some(Cause::OtherLayout(layout)));
    }
    Clues { cause: cause.map(|cause| wording::clue(cause, evidence)), ..clues }
}
