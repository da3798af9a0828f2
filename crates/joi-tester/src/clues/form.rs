//! Clues in how the answer was printed.

use anstream::adapter::strip_str;

use super::Clue;
use crate::output::{Number, last_number, names_a_cause};
use crate::{Trial, Verdict};

pub fn clues(trial: &Trial) -> Vec<Clue> {
    let checks = [no_output, extra_output, answer_spelling, right_answer_first];
    checks.iter().filter_map(|check| check(trial)).collect()
}

fn is_wrong_answer(trial: &Trial) -> bool {
    trial.verdict == Some(Verdict::WrongAnswer)
}

fn no_output(trial: &Trial) -> Option<Clue> {
    let is_silent = trial.run.answer().is_empty() && !names_a_cause(&trial.run.stderr);
    let flush =
        "If it writes through a buffer, such as Java's PrintWriter, flush that before it ends.";
    let files =
        "If it uses files, as with freopen or under #ifndef ONLINE_JUDGE, use stdin and stdout.";
    let message = match trial.run.has_read_input {
        true => format!("It read stdin, but printed nothing on stdout. {flush} {files}"),
        false => format!("It printed nothing on stdout. {files} {flush}"),
    };
    (is_wrong_answer(trial) && is_silent).then(|| Clue::new("no-output", message))
}

/// The last number of a wrong answer, if it has the value of the optimum.
fn optimum_within(trial: &Trial) -> Option<Number> {
    let number = last_number(&strip_str(trial.run.answer()).to_string())?;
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
