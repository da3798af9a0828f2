//! One line of advice where the fault lies in how the solution is started, not in its logic.

use std::io;
use std::path::Path;

use super::system::advice;
use super::{Program, Trial, Verdict};

/// For a program that could not be started.
pub fn for_start(name: &Path, error: &io::Error) -> Option<String> {
    let unsplit = "no shell splits the command into words, so leave out the quotes around it";
    let is_unsplit = !name.exists() && name.to_string_lossy().contains(' ');
    advice::for_start(name, error).or_else(|| is_unsplit.then(|| unsplit.to_owned()))
}

/// For a program that started, and failed.
pub fn for_failure(program: &Program, trial: &Trial) -> Option<String> {
    let is_silent = trial.verdict == Some(Verdict::WrongAnswer) && trial.run.stdout.is_empty();
    let silence =
        "it printed nothing; if it uses files, as with freopen, use stdin and stdout instead";
    advice::for_failure(program.name, program.args, trial.run.status)
        .or_else(|| is_silent.then(|| silence.to_owned()))
}
