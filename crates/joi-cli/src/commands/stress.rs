//! `joi stress`.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use clap::value_parser;
use joi_core::MAX_EMPLOYEES;
use joi_io::Subtask;

use super::{Exit, fresh_seed};
use crate::cases::Schedule;
use crate::render::stress as report;
use crate::streams::{Console, path_label, stdout_width, to_stdout};
use crate::stress::{self, Program};

const RUNS: u32 = 600;
const TIMEOUT_SECONDS: f64 = 2.0;
const MAX_N: u32 = Subtask::Two.max_employees() as u32;

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  joi stress -- ./a.out
  joi stress --max-n 20 --save tests -- python3 subtask1.py")]
pub struct Args {
    /// How many instances to try
    #[arg(long, value_name = "R", default_value_t = RUNS, value_parser = value_parser!(u32).range(1..))]
    runs: u32,
    /// The same seed tries the same instances [default: a new one]
    #[arg(long)]
    seed: Option<u64>,
    /// The time limit for one run
    #[arg(long, value_name = "SECONDS", default_value_t = TIMEOUT_SECONDS, value_parser = seconds)]
    timeout: f64,
    /// The most employees to try
    #[arg(long, value_name = "N", default_value_t = MAX_N,
        value_parser = value_parser!(u32).range(2..=MAX_EMPLOYEES as i64))]
    max_n: u32,
    /// Write a failing case to NAME.in and NAME.out in this folder
    #[arg(long, value_name = "DIR")]
    save: Option<PathBuf>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// The solution and its arguments, run without a shell
    #[arg(last = true, required = true, value_name = "COMMAND")]
    command: Vec<OsString>,
}

fn seconds(text: &str) -> Result<f64, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds| seconds > 0.0 && seconds <= 86_400.0);
    seconds.ok_or("give a number of seconds above 0 and at most 86400, such as 0.5")
}

pub fn run(args: &Args, console: Console) -> anyhow::Result<Exit> {
    let seed = args.seed.unwrap_or_else(fresh_seed);
    let program = Program::new(&args.command, Duration::from_secs_f64(args.timeout))?;
    let schedule = Schedule { runs: args.runs, max_employees: args.max_n };
    let outcome = stress::search(&program, schedule, seed, console)?;

    // Neither the report nor the files are lost because the other cannot be written.
    let printed = to_stdout(|out| match args.json {
        true => report::write_json(out, &outcome),
        false => report::write_text(out, &outcome, &args.repeat_command(seed), stdout_width()),
    });
    if let (Some(failure), Some(folder)) = (&outcome.failure, &args.save) {
        let stem = path_label(&stress::save(failure, folder, seed)?);
        console.note(&format!("saved {stem}.in and {stem}.out"));
    }
    printed?;
    Ok(if outcome.failure.is_some() { Exit::Failure } else { Exit::Success })
}

impl Args {
    fn repeat_command(&self, seed: u64) -> String {
        let mut words = vec![format!("joi stress --seed {seed}")];
        words.extend((self.runs != RUNS).then(|| format!("--runs {}", self.runs)));
        words.extend(
            (self.timeout != TIMEOUT_SECONDS).then(|| format!("--timeout {}", self.timeout)),
        );
        words.extend((self.max_n != MAX_N).then(|| format!("--max-n {}", self.max_n)));
        words.push("--".to_owned());
        words.extend(self.command.iter().map(|word| shell_quoted(&word.to_string_lossy())));
        words.join(" ")
    }
}

/// One word that a shell reads back as it was, and that is safe to print.
fn shell_quoted(word: &str) -> String {
    if !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || "_-+=./:,@%".contains(c)) {
        word.to_owned()
    } else if joi_io::printable(word, usize::MAX) == word {
        format!("'{}'", word.replace('\'', r"'\''"))
    } else {
        format!("$'{}'", word.as_bytes().escape_ascii())
    }
}

#[test]
fn words_are_quoted_for_a_shell() {
    let quoted = ["./a.out", "", "it's $x", "a\n\x1b'"].map(shell_quoted);
    assert_eq!(quoted, ["./a.out", "''", r"'it'\''s $x'", r"$'a\n\x1b\''"]);
}
