//! The options of `joi stress`, and the command that repeats them.

use std::env;
use std::ffi::OsString;
use std::path::PathBuf;

use clap::ValueHint::{CommandWithArguments, DirPath, FilePath, Other};
use clap::value_parser;
use joi_core::MAX_EMPLOYEES;
use joi_io::Subtask;

use crate::commands::{size, subtask};

const RUNS: u32 = 300;
const TIMEOUT_SECONDS: f64 = 2.0;
const MAX_N: u32 = Subtask::Two.max_employees() as u32;

const DOUBTFUL_SECONDS: f64 = 100.0;
const DOUBTFUL_MEBIBYTES: u32 = 32 * 1024;

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  joi stress ./a.out
  joi stress --case tests/*.in ./a.out
  joi stress --subtask 1 --save tests python3 subtask1.py")]
pub struct Args {
    /// The last subtask to try; 1 is N ≤ 20 and M ≤ 1000000
    #[arg(long, value_name = "1|2", default_value = "2", value_parser = subtask())]
    #[arg(hide_possible_values = true)]
    pub(super) subtask: Subtask,
    /// An input of your own to try first, or a folder of them; may be repeated
    #[arg(long, value_name = "PATH", value_hint = FilePath)]
    pub(super) case: Vec<PathBuf>,
    /// How many instances to generate; may be 0 with --case
    #[arg(long, value_name = "R", default_value_t = RUNS, value_hint = Other)]
    #[arg(value_parser = size(0..=u32::MAX))]
    pub(super) runs: u32,
    /// The same seed tries the same instances [default: a new one]
    #[arg(long, value_hint = Other)]
    pub(super) seed: Option<u64>,
    /// The time limit for one run
    #[arg(long, value_name = "SECONDS", default_value_t = TIMEOUT_SECONDS, value_hint = Other)]
    #[arg(value_parser = seconds)]
    pub(super) timeout: f64,
    /// The limit on peak resident memory, such as 256 or 1GB [default: none]
    #[arg(long, value_name = "MIB", value_parser = memory, value_hint = Other)]
    pub(super) memory: Option<Memory>,
    /// How many runs go side by side [default: one for each core, at most 4]
    #[arg(long, value_name = "J", value_hint = Other)]
    #[arg(value_parser = value_parser!(u8).range(1..=128))]
    pub(super) jobs: Option<u8>,
    /// The most employees to try
    #[arg(long, value_name = "N", default_value_t = MAX_N, value_hint = Other)]
    #[arg(value_parser = size(2..=MAX_EMPLOYEES as u32))]
    pub(super) max_n: u32,
    /// Write a failing case, its answer and any stderr into this folder
    #[arg(long, value_name = "DIR", value_hint = DirPath)]
    pub(super) save: Option<PathBuf>,
    /// Print JSON
    #[arg(long)]
    pub(super) json: bool,
    /// The solution and its arguments, run without a shell
    #[arg(trailing_var_arg = true, required = true, value_hint = CommandWithArguments)]
    pub(super) command: Vec<OsString>,
}

fn is_own_option(name: &str) -> bool {
    let ours = <Args as clap::Args>::augment_args(clap::Command::new("stress"));
    ours.get_arguments().any(|argument| argument.get_long() == Some(name))
}

fn seconds(text: &str) -> Result<f64, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds| seconds > 0.0 && seconds <= 86_400.0);
    seconds.ok_or("give a number of seconds above 0 and at most 86400, such as 0.5")
}

#[derive(Clone, Copy)]
pub(super) struct Memory {
    pub mebibytes: u32,
    has_unit: bool,
}

impl Memory {
    fn is_doubtful(self) -> bool {
        !self.has_unit && self.mebibytes >= DOUBTFUL_MEBIBYTES
    }

    /// As it can be given again, with the same notes.
    fn text(self) -> String {
        let needs_unit = self.has_unit && self.mebibytes >= DOUBTFUL_MEBIBYTES;
        format!("{}{}", self.mebibytes, if needs_unit { "MB" } else { "" })
    }
}

/// Judges write MB for MiB, so every unit is a power of 1024. Kilobytes are rounded up.
fn memory(text: &str) -> Result<Memory, &'static str> {
    let advice = "give a whole number of MiB from 1 up, such as 256, 256MB or 1GB";
    let (number, unit) = text.split_at(text.trim_end_matches(char::is_alphabetic).len());
    let number: f64 = number.trim().parse().map_err(|_| advice)?;
    let size = match &*unit.to_lowercase() {
        "k" | "kb" | "kib" => (number / 1024.0).ceil(),
        "" | "m" | "mb" | "mib" => number,
        "g" | "gb" | "gib" => number * 1024.0,
        _ => return Err(advice),
    };
    if size.fract() != 0.0 || !(1.0..=u32::MAX.into()).contains(&size) {
        return Err(advice);
    }
    Ok(Memory { mebibytes: size as u32, has_unit: !unit.is_empty() })
}

impl Args {
    /// Limits so wide that they were likely copied from a judge that has a smaller unit.
    pub(super) fn doubts_about_units(&self) -> Vec<String> {
        let mut doubts = Vec::new();
        if self.timeout >= DOUBTFUL_SECONDS {
            let (given, meant) = (self.timeout, self.timeout / 1000.0);
            doubts.push(format!("--timeout {given} is in seconds; for {given} ms, give {meant}"));
        }
        if let Some(memory) = self.memory.filter(|memory| memory.is_doubtful()) {
            let given = memory.mebibytes;
            doubts.push(format!("--memory {given} is in MiB; for kilobytes, give {given}KB"));
        }
        doubts
    }

    /// One of our options among the program's arguments, unless `--` has set those apart.
    pub(super) fn misplaced_option(&self) -> Option<&str> {
        if env::args_os().rev().nth(self.command.len()).is_some_and(|word| word == "--") {
            return None;
        }
        let words = self.command[1..].iter().filter_map(|word| word.to_str()?.strip_prefix("--"));
        let mut options = words.filter_map(|word| word.split('=').next());
        options.find(|&option| option == "quiet" || is_own_option(option))
    }

    /// The words of a command that gives the same outcome.
    pub(super) fn repeat_command(&self, seed: u64) -> Vec<String> {
        let options = [
            Some(format!("--seed {seed}")),
            (self.subtask == Subtask::One).then(|| "--subtask 1".to_owned()),
            (self.runs != RUNS).then(|| format!("--runs {}", self.runs)),
            (self.timeout != TIMEOUT_SECONDS).then(|| format!("--timeout {}", self.timeout)),
            self.memory.map(|memory| format!("--memory {}", memory.text())),
            self.jobs.map(|jobs| format!("--jobs {jobs}")),
            (self.max_n != MAX_N).then(|| format!("--max-n {}", self.max_n)),
        ];
        let options = Vec::from_iter(options.into_iter().flatten()).join(" ");
        let mut words =
            Vec::from_iter(format!("joi stress {options}").split(' ').map(str::to_owned));
        for path in &self.case {
            match path.to_string_lossy() {
                // On its own, it would be taken for an option.
                path if path.starts_with('-') => words.push(format!("--case={path}")),
                path => words.extend(["--case".to_owned(), path.into_owned()]),
            }
        }
        words.push("--".to_owned());
        words.extend(self.command.iter().map(|word| word.to_string_lossy().into_owned()));
        words
    }
}

#[test]
fn memory_takes_the_units_of_judges() {
    let mebibytes = |text| memory(text).map(|it| it.mebibytes);
    for text in ["256", "+0256", "256M", "256mb", "256 MiB", "262144KB", "0.25G"] {
        assert_eq!(mebibytes(text), Ok(256), "{text}");
    }
    assert_eq!(["1k", "1024k", "1025k", "64000KB"].map(mebibytes), [1, 1, 2, 63].map(Ok));
    assert_eq!(mebibytes("4294967295"), Ok(u32::MAX));
    for text in ["", "MB", "0", "-1", "1.5", "0k", "4294967296", "4194304G", "1TB", "9B", "inf"] {
        assert!(mebibytes(text).is_err(), "{text}");
    }
}
