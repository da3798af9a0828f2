//! `joi stress`.

use std::ffi::OsString;
use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, thread};

use clap::value_parser;
use joi_core::MAX_EMPLOYEES;
use joi_io::Subtask;

use super::{Exit, fresh_seed, size, subtask};
use crate::cases::Schedule;
use crate::render::stress::{json, text};
use crate::streams::{Console, NewFile, ProgressBar, stdout_width, to_stdout, write_new};
use crate::stress::{self, Limits, News, Program, Tally, Trial};
use crate::words::path_label;

const RUNS: u32 = 300;
const TIMEOUT_SECONDS: f64 = 2.0;
const MAX_N: u32 = Subtask::Two.max_employees() as u32;
const MOST_DEFAULT_JOBS: usize = 4;

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  joi stress ./a.out
  joi stress --subtask 1 --save tests python3 subtask1.py")]
pub struct Args {
    /// The last subtask to try; 1 is N ≤ 20 and M ≤ 1000000
    #[arg(long, value_name = "1|2", default_value = "2", value_parser = subtask())]
    subtask: Subtask,
    /// How many instances to try
    #[arg(long, value_name = "R", default_value_t = RUNS, value_parser = size(1..=u32::MAX))]
    runs: u32,
    /// The same seed tries the same instances [default: a new one]
    #[arg(long)]
    seed: Option<u64>,
    /// The time limit for one run
    #[arg(long, value_name = "SECONDS", default_value_t = TIMEOUT_SECONDS, value_parser = seconds)]
    timeout: f64,
    /// The limit on peak resident memory [default: none]
    #[arg(long, value_name = "MIB", value_parser = value_parser!(u32).range(1..))]
    memory: Option<u32>,
    /// How many runs go side by side [default: one for each core, at most 4]
    #[arg(long, value_name = "J", value_parser = value_parser!(u8).range(1..=128))]
    jobs: Option<u8>,
    /// The most employees to try
    #[arg(long, value_name = "N", default_value_t = MAX_N, value_parser = size(2..=MAX_EMPLOYEES as u32))]
    max_n: u32,
    /// Write a failing case, its answer and any stderr into this folder
    #[arg(long, value_name = "DIR")]
    save: Option<PathBuf>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// The solution and its arguments, run without a shell
    #[arg(trailing_var_arg = true, required = true, value_name = "COMMAND")]
    command: Vec<OsString>,
}

fn is_own_option(name: &str) -> bool {
    let ours = <Args as clap::Args>::augment_args(clap::Command::new("stress"));
    ours.get_arguments().any(|argument| argument.get_long() == Some(name))
}

fn seconds(text: &str) -> Result<f64, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds| seconds > 0.0 && seconds <= 86_400.0);
    seconds.ok_or("give a number of seconds above 0 and at most 86400, such as 0.5")
}

pub fn run(args: &Args, console: Console) -> anyhow::Result<Exit> {
    let seed = args.seed.unwrap_or_else(fresh_seed);
    if let Some(option) = args.misplaced_option() {
        console.note(&format!(
            "note: --{option} is passed to the program; options for joi go before the command"
        ));
    }
    let limits = Limits {
        time: Duration::from_secs_f64(args.timeout),
        memory: args.memory.map(|mebibytes| u64::from(mebibytes) << 20),
    };
    let program = Program::new(&args.command, limits)?;
    let schedule =
        Schedule { seed, runs: args.runs, subtask: args.subtask, max_employees: args.max_n };
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    let jobs = args.jobs.map_or(cores.min(MOST_DEFAULT_JOBS), usize::from);
    let outcome = stress::search(&program, schedule, jobs, announcer(args.runs, console))?;
    for remark in remarks(&outcome.tally, args.memory) {
        console.note(remark);
    }

    // Neither the report nor the files are lost because the other cannot be written.
    let printed = to_stdout(|out| match args.json {
        true => json::write(out, &outcome),
        false => text::write(out, &outcome, &args.repeat_command(seed), stdout_width()),
    });
    if let (Some(failure), Some(folder)) = (&outcome.failure, &args.save) {
        save(&failure.trial, folder, seed, console)?;
    }
    printed?;
    Ok(if outcome.failure.is_some() { Exit::Failure } else { Exit::Success })
}

/// What the verdict does not say.
fn remarks(tally: &Tally, memory_limit: Option<u32>) -> Vec<&'static str> {
    let mut remarks = Vec::new();
    if memory_limit.is_some() && tally.peak_memory.is_none() {
        remarks.push("warning: no run's memory could be measured, so --memory was not enforced");
    }
    if tally.lacks_newline {
        remarks.push("note: the answer has no newline after it, which `oj test` rejects");
    }
    remarks
}

/// Shows a progress bar, which is gone by the time there is an outcome.
fn announcer(runs: u32, console: Console) -> impl FnMut(News) {
    let mut bar = ProgressBar::new(console);
    move |news| match news {
        News::Passed { run, employees } => {
            bar.update(&format!("testing N = {employees}"), run.into(), runs.into());
        }
        News::Shrinking { employees, spent, budget } => {
            let label = format!("failed; shrinking N = {employees}");
            bar.update(&label, spent.as_millis() as u64, budget.as_millis() as u64);
        }
        News::Cleared { run, beside_others } => {
            bar.erase();
            console.note(&match beside_others {
                true => format!(
                    "note: run {run} failed beside others but not alone; going on with one job"
                ),
                false => {
                    format!("note: run {run} timed out once, but passed when it was run again")
                }
            });
        }
    }
}

/// Under the first name that is free.
fn save(trial: &Trial, folder: &Path, seed: u64, console: Console) -> anyhow::Result<()> {
    let named = |stem: &str| {
        let mut files = vec![
            NewFile::new(stem, "in", &*trial.input),
            NewFile::new(stem, "out", format!("{}\n", trial.expected)),
            NewFile::new(stem, "err", &*trial.run.stderr),
        ];
        let is_free = !files.iter().any(|file| file.is_taken(folder));
        files.retain(|file| !file.content.is_empty());
        is_free.then_some(files)
    };
    let copies = (2..).map(|copy: u64| format!("stress-{seed}-{copy}"));
    let mut stems = [format!("stress-{seed}")].into_iter().chain(copies);
    let files = stems.find_map(|stem| named(&stem)).unwrap_or_default();
    write_new(folder, &files)?;
    let paths: Vec<String> =
        files.iter().map(|file| path_label(&folder.join(&file.name))).collect();
    console.note(&format!("saved {}", paths.join(", ")));
    Ok(())
}

impl Args {
    /// One of our options among the program's arguments, unless `--` has set those apart.
    fn misplaced_option(&self) -> Option<&str> {
        if env::args_os().rev().nth(self.command.len()).is_some_and(|word| word == "--") {
            return None;
        }
        let words = self.command[1..].iter().filter_map(|word| word.to_str()?.strip_prefix("--"));
        let mut options = words.filter_map(|word| word.split('=').next());
        options.find(|&option| option == "quiet" || is_own_option(option))
    }

    /// The words of a command that gives the same outcome.
    fn repeat_command(&self, seed: u64) -> Vec<String> {
        let options = [
            Some(format!("--seed {seed}")),
            (self.subtask == Subtask::One).then(|| "--subtask 1".to_owned()),
            (self.runs != RUNS).then(|| format!("--runs {}", self.runs)),
            (self.timeout != TIMEOUT_SECONDS).then(|| format!("--timeout {}", self.timeout)),
            self.memory.map(|memory| format!("--memory {memory}")),
            self.jobs.map(|jobs| format!("--jobs {jobs}")),
            (self.max_n != MAX_N).then(|| format!("--max-n {}", self.max_n)),
        ];
        let ours =
            format!("joi stress {} --", Vec::from_iter(options.into_iter().flatten()).join(" "));
        let theirs = self.command.iter().map(|word| word.to_string_lossy().into_owned());
        ours.split(' ').map(str::to_owned).chain(theirs).collect()
    }
}

#[test]
fn a_memory_limit_that_was_never_measured_gets_a_warning() {
    let warnings = |limit, peak_memory| remarks(&Tally { peak_memory, ..Tally::default() }, limit);
    assert!(warnings(Some(64), None)[0].contains("--memory"));
    assert!(warnings(Some(64), Some(1)).is_empty() && warnings(None, None).is_empty());
}
