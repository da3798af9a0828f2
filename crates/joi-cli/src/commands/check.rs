//! `joi check`.

use std::borrow::Cow;
use std::io::{self, Write};
use std::path::PathBuf;

use clap::ValueHint::FilePath;
use joi_io::{Report, Rules, Subtask};
use joi_tester::Coverage;
use serde::Serialize;

use super::{Exit, answers, subtask};
use crate::render::diagnostic::Entry;
use crate::render::{coverage, write_json_line};
use crate::streams::{Console, Input, Visit, Walk, to_stdout};
use crate::words::counted;

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  joi check input.txt
  joi check --strict --subtask 1 tests/1-*.in
  joi check --strict --answers tests
  joi check --coverage tests
  joi check --kattis < input.txt")]
pub struct Args {
    /// The inputs; a folder stands for every input below it, and `-` for standard input
    #[arg(default_value = "-", value_name = "FILE", value_hint = FilePath)]
    files: Vec<PathBuf>,
    /// Print one line of JSON for each file
    #[arg(long)]
    json: bool,
    /// Accept only the canonical judge file, byte for byte
    #[arg(long)]
    strict: bool,
    /// The subtask to enforce; 1 is N ≤ 20 and M ≤ 1000000
    #[arg(long, value_name = "1|2", default_value = "2", value_parser = subtask())]
    #[arg(hide_possible_values = true)]
    subtask: Subtask,
    /// Also hold the answer files of each valid input to the optimum, and find those with no input
    #[arg(long, conflicts_with = "kattis")]
    answers: bool,
    /// Also tell what the valid files, as a set, never reach
    #[arg(long)]
    coverage: bool,
    /// Exit with 42 if valid, as an ICPC input validator does, and 43 if not; implies --strict
    #[arg(long)]
    kattis: bool,
}

pub fn run(args: &Args, console: Console) -> anyhow::Result<Exit> {
    if args.answers && args.files.iter().any(|path| Input(path).is_stdin()) {
        anyhow::bail!(
            "--answers cannot be used with standard input, which has no answer file\n  \
             hint: name the inputs or their folder, as in: joi check --answers tests"
        );
    }
    let rules = Rules::default().strict(args.strict || args.kattis).subtask(args.subtask);
    let reached = args.coverage.then(|| Coverage::new(rules.subtask));
    let mut results = Results { is_json: args.json, console, count: Count::default(), reached };

    // It goes on when stdout is closed, since the exit code must speak for every file.
    let mut walk = Walk::new(&args.files, console);
    let lone_answers = if args.answers { answers::without_input(&walk) } else { Vec::new() };
    while let Some(Visit { path, report }) = walk.read_next(|bytes| joi_io::check(bytes, rules)) {
        let report = match report {
            Ok(report) if args.answers => answers::check(&path, report, rules.strict),
            report => report,
        };
        results.add(Input(&path), report)?;
    }
    for path in lone_answers {
        if let Some(report) = answers::check_lone(&path).transpose() {
            results.add(Input(&path), report)?;
        }
    }
    let count = results.finish()?;
    Ok(match (count.invalid > 0, args.kattis) {
        _ if count.unreadable > 0 => Exit::Trouble,
        (false, false) => Exit::Success,
        (true, false) => Exit::Failure,
        (false, true) => Exit::KattisValid,
        (true, true) => Exit::KattisInvalid,
    })
}

/// Prints the report on each file, and keeps what is told of them all.
struct Results {
    is_json: bool,
    console: Console,
    count: Count,
    reached: Option<Coverage>,
}

impl Results {
    /// The `report` is an error if the file cannot be read.
    fn add(&mut self, input: Input, report: anyhow::Result<Report>) -> anyhow::Result<()> {
        let is_unreadable = report.is_err();
        let report = report.unwrap_or_else(|error| {
            let message = format!("{error:#}");
            self.console.error(&message);
            // A hint may follow on a line of its own.
            io::Error::other(message.lines().next().unwrap_or_default()).into()
        });
        match report.instance {
            Some(_) => self.count.valid += 1,
            None if is_unreadable => self.count.unreadable += 1,
            None => self.count.invalid += 1,
        }
        if let (Some(reached), Some(instance)) = (&mut self.reached, &report.instance) {
            reached.add(&input.0.to_string_lossy(), instance);
        }
        if self.is_json {
            to_stdout(|out| write_json_line(out, &FileReport::new(input, &report)))?;
        } else if !is_unreadable {
            print_for_people(&input.label(), &report, self.console)?;
        }
        Ok(())
    }

    fn finish(self) -> anyhow::Result<Count> {
        if let Some(reached) = &self.reached {
            to_stdout(|out| match self.is_json {
                true => coverage::write_json(out, reached),
                false => coverage::write_text(out, reached),
            })?;
        }
        if !self.is_json {
            self.count.sum_up(self.console);
        }
        Ok(self.count)
    }
}

#[derive(Default)]
struct Count {
    valid: usize,
    invalid: usize,
    unreadable: usize,
}

impl Count {
    /// A single file needs no summary.
    fn sum_up(&self, console: Console) {
        let Self { valid, invalid, unreadable } = *self;
        let files = valid + invalid + unreadable;
        let rest =
            if unreadable > 0 { format!(", {unreadable} unreadable") } else { String::new() };
        if files > 1 {
            console.note(&format!("{files} files: {valid} valid, {invalid} invalid{rest}"));
        }
    }
}

fn subtasks(report: &Report) -> Vec<u8> {
    let fits = |subtask: Subtask| report.instance.as_ref().is_some_and(|it| subtask.admits(it));
    let numbered = (1..).zip([Subtask::One, Subtask::Two]);
    numbered.filter_map(|(number, subtask)| fits(subtask).then_some(number)).collect()
}

fn print_for_people(label: &str, report: &Report, console: Console) -> anyhow::Result<()> {
    console.report(label, report);
    let fits = match subtasks(report)[..] {
        [] => {
            console.say(&format!("{label}: invalid, {}", counted(report.problem_count, "problem")));
            return Ok(());
        }
        [only] => format!("subtask {only}"),
        [first, .., last] => format!("subtasks {first} and {last}"),
    };
    to_stdout(|out| writeln!(out, "{label}: valid, fits {fits}"))?;
    Ok(())
}

#[derive(Serialize)]
struct FileReport<'a> {
    file: Cow<'a, str>,
    valid: bool,
    subtasks: Vec<u8>,
    problems: Vec<Entry>,
    problem_count: usize,
    warnings: Vec<Entry>,
}

impl<'a> FileReport<'a> {
    fn new(input: Input<'a>, report: &Report) -> Self {
        Self {
            file: input.0.to_string_lossy(),
            valid: report.instance.is_some(),
            subtasks: subtasks(report),
            problems: report.problems.iter().map(Entry::from).collect(),
            problem_count: report.problem_count,
            warnings: report.warnings.iter().map(Entry::from).collect(),
        }
    }
}
