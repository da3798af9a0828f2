//! Why a run failed, as far as the problem tells. A clue states what was seen: a false one is worse
//! than none.

use joi_core::{Instance, Plan, Solver};
use serde::Serialize;

use super::output::{Number, last_number, without_colour};
use super::system::advice;
use super::{Program, Trial, Verdict};
use crate::words::{counted, listed};

/// How many stretches may be looked at in trying every choice of holders. It takes milliseconds.
const MOST_STRETCHES: usize = 10_000_000;

#[derive(Serialize)]
pub struct Clue {
    /// Scripts match on this, so it never changes.
    pub code: &'static str,
    pub message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub key_holders: Option<Vec<usize>>,
    /// The clue in a few words, if it shows that the fault is not in the logic.
    #[serde(skip)]
    pub gist: Option<&'static str>,
}

impl Clue {
    fn new(code: &'static str, message: impl Into<String>) -> Self {
        Self { code, message: message.into(), key_holders: None, gist: None }
    }
}

/// `try_fresh` runs the program on a few new instances with large times. It is called only if a
/// clue needs them, since on a tiny case a wrong number fits many a pattern by chance.
pub fn find(
    program: &Program,
    trial: &Trial,
    try_fresh: impl FnOnce() -> Option<Vec<Trial>>,
) -> Vec<Clue> {
    let cause = advice::for_failure(program.name, program.args, trial.run.status);
    let of_system = cause.map(|cause| Clue::new(cause.code, cause.message));
    let of_output = [no_output, extra_output, answer_spelling, right_answer_first];
    let of_output = of_output.iter().filter_map(|clue| clue(trial));
    let clues = Vec::from_iter(of_system.into_iter().chain(of_output));
    let Some(printed) = wrong_number(trial).filter(|_| clues.is_empty()) else {
        return clues;
    };
    let clue = other_question(trial, try_fresh).or_else(|| too_high(trial, printed));
    vec![clue.unwrap_or_else(|| below_optimum(trial, printed))]
}

fn is_wrong_answer(trial: &Trial) -> bool {
    trial.verdict == Some(Verdict::WrongAnswer)
}

/// What was printed, if it is nothing but an integer and not the optimum.
fn wrong_number(trial: &Trial) -> Option<i128> {
    let printed = trial.run.answer().parse().ok()?;
    (is_wrong_answer(trial) && printed != i128::from(trial.expected)).then_some(printed)
}

fn no_output(trial: &Trial) -> Option<Clue> {
    let is_silent = trial.run.answer().is_empty() && trial.run.stderr.trim().is_empty();
    let message = "It printed nothing. If it uses files, as with freopen, use stdin and stdout.";
    (is_wrong_answer(trial) && is_silent).then(|| Clue::new("no-output", message))
}

/// The last number of a wrong answer, if it has the value of the optimum.
fn optimum_within(trial: &Trial) -> Option<Number> {
    let number = last_number(&without_colour(trial.run.answer()))?;
    (is_wrong_answer(trial) && number.value == trial.expected).then_some(number)
}

fn extra_output(trial: &Trial) -> Option<Clue> {
    optimum_within(trial).filter(|number| !number.stands_alone)?;
    let message = format!(
        "Its last number is the optimum, {}, but a judge allows nothing beside it. Send debug \
         lines to stderr, and print no prompt.",
        trial.expected
    );
    let gist = Some("the right number, with other text beside it");
    Some(Clue { gist, ..Clue::new("extra-output", message) })
}

fn answer_spelling(trial: &Trial) -> Option<Clue> {
    let number = optimum_within(trial)?;
    let advice = if number.text != trial.expected.to_string() {
        "Print it as an integer, in plain digits."
    } else if number.stands_alone {
        "Leave out colour codes, a byte-order mark and any other invisible character."
    } else {
        return None;
    };
    let message = format!("That is the optimum, {}, in another spelling. {advice}", trial.expected);
    let gist = Some("the right number, in another spelling");
    Some(Clue { gist, ..Clue::new("answer-spelling", message) })
}

fn right_answer_first(trial: &Trial) -> Option<Clue> {
    let then = match trial.verdict? {
        Verdict::Crash => "failed. Look at what runs after the answer, and at its exit code",
        Verdict::Timeout => "did not end. Look for a pause, or a loop that waits for more input",
        _ => return None,
    };
    let message = format!("It printed the optimum, and then {then}.");
    let is_right = trial.run.answer() == trial.expected.to_string();
    is_right.then(|| Clue::new("right-answer-first", message))
}

/// A question that the program may be answering instead.
struct Question {
    code: &'static str,
    what: &'static str,
    answer: fn(&Trial) -> Option<u32>,
}

const QUESTIONS: [Question; 3] = [
    Question {
        code: "open-time",
        what: "M minus the optimum: the time for which the door is open, not closed",
        answer: |trial| Some(trial.instance.day_length() - trial.expected),
    },
    Question {
        code: "other-keys",
        what: "the optimum for one key fewer than K",
        answer: |trial| optimum_with(&trial.instance, trial.instance.keys().checked_sub(1)?),
    },
    Question {
        code: "other-keys",
        what: "the optimum for one key more than K",
        answer: |trial| optimum_with(&trial.instance, trial.instance.keys() + 1),
    },
];

fn optimum_with(instance: &Instance, keys: usize) -> Option<u32> {
    Some(Solver::new(&instance.clone().with_keys(keys).ok()?).closed_time())
}

fn other_question(trial: &Trial, try_fresh: impl FnOnce() -> Option<Vec<Trial>>) -> Option<Clue> {
    let answers = |question: &Question, trial: &Trial| {
        wrong_number(trial).is_some_and(|it| (question.answer)(trial).map(i128::from) == Some(it))
    };
    let suspected = Vec::from_iter(QUESTIONS.iter().filter(|question| answers(question, trial)));
    if suspected.is_empty() {
        return None;
    }
    let fresh = try_fresh()?;
    let question = suspected.iter().find(|it| fresh.iter().all(|trial| answers(it, trial)))?;
    let others = counted(fresh.len(), "other case");
    let message = format!("Here and in {others}, it printed {}.", question.what);
    Some(Clue::new(question.code, message))
}

fn too_high(trial: &Trial, printed: i128) -> Option<Clue> {
    let message = format!(
        "No choice of keys gives as much as {printed}, so it counts time that breaks a door rule."
    );
    (printed > trial.expected.into()).then(|| Clue::new("too-high", message))
}

fn below_optimum(trial: &Trial, printed: i128) -> Clue {
    let instance = &trial.instance;
    let keys = counted(instance.keys(), "key");
    let too_low = |why: String| Clue::new("too-low", format!("That is below the optimum, {why}."));
    if !has_few_choices(instance) {
        return too_low(format!("and there are too many choices of {keys} to try them all"));
    }
    let Some(holders) = choice_giving(instance, printed, &mut Vec::new()) else {
        return too_low(format!("and no choice of {keys} gives it, so look at the counting"));
    };
    let who = match holders[..] {
        [only] => format!("a key for employee {only} gives"),
        _ => format!("keys for employees {} give", listed(&holders)),
    };
    let message =
        format!("{printed} is what {who}, so the counting may be right and the choice wrong.");
    Clue { key_holders: Some(holders), ..Clue::new("worse-choice", message) }
}

fn has_few_choices(instance: &Instance) -> bool {
    let (employees, keys) = (instance.employees(), instance.keys());
    let mut stretches = 2 * employees + 1;
    for taken in 0..keys.min(employees - keys) {
        stretches = stretches.saturating_mul(employees - taken) / (taken + 1);
        if stretches > MOST_STRETCHES {
            return false;
        }
    }
    true
}

/// Completes the `chosen`, which fall, to K holders who close the door for exactly `time`.
fn choice_giving(instance: &Instance, time: i128, chosen: &mut Vec<usize>) -> Option<Vec<usize>> {
    let missing = instance.keys() - chosen.len();
    if missing == 0 {
        let plan = Plan::with_holders(instance, chosen).ok()?;
        return (i128::from(plan.closed_time()) == time).then(|| plan.key_holders().collect());
    }
    let below = chosen.last().copied().unwrap_or(instance.employees() + 1);
    for employee in (missing..below).rev() {
        chosen.push(employee);
        let found = choice_giving(instance, time, chosen);
        chosen.pop();
        if found.is_some() {
            return found;
        }
    }
    None
}

#[test]
fn every_choice_is_tried_up_to_a_limit() {
    let is_tried = |employees: u32, keys| {
        let absence = |who: u32| joi_core::Absence { leaves: 2 * who + 1, returns: 2 * who + 2 };
        has_few_choices(&Instance::new(9999, keys, (0..employees).map(absence).collect()).unwrap())
    };
    assert!(is_tried(20, 10) && !is_tried(21, 10));
    assert!(is_tried(2235, 1) && is_tried(2235, 2234) && !is_tried(2236, 1));
}
