//! What `solve` and `explain` share: their inputs, the K that is asked for, and the exit code.

use std::path::PathBuf;

use clap::ValueHint::{FilePath, Other};
use joi_core::{Instance, Solver};

use super::Exit;
use crate::render::diagnostic::Entry;
use crate::render::source::{Name, Source};
use crate::streams::{Console, Input, Reader, Visit, Walk};

// Clap would make a doc comment here the summary of both subcommands.
#[derive(clap::Args)]
pub struct Inputs {
    /// The inputs, in the judge format or JSON; a folder stands for every input below it, and
    /// `-` for standard input
    #[arg(default_value = "-", value_name = "FILE", value_hint = FilePath)]
    files: Vec<PathBuf>,
    /// Use this many keys, from 0 to N, in place of the input's K
    #[arg(short, value_parser = number_of_keys, allow_negative_numbers = true, value_hint = Other)]
    pub k: Option<usize>,
    /// Name the file with its result, even if it is the only one
    #[arg(short = 'H', long)]
    with_filename: bool,
}

const EVERY_K: &str =
    "for the answer with each count of keys from 0 to N, use: joi solve --all-keys FILE";
pub const CHOOSE_HOLDERS: &str = "to choose who gets the keys, use: joi explain --keys 2,4 FILE";

fn number_of_keys(text: &str) -> Result<usize, String> {
    match joi_io::whole_number(text) {
        Some(keys) => Ok(keys as usize),
        None if text.contains(',') => Err(format!(
            "-k takes one number, the count of keys\n  hint: {EVERY_K}\n  hint: {CHOOSE_HOLDERS}"
        )),
        None => Err("give a whole number from 0 to N".to_owned()),
    }
}

/// A valid input, with the K that was asked for.
pub struct Task {
    pub instance: Instance,
    pub source: Source,
}

/// Hands out the inputs that have an answer, and reports the others on the way.
pub struct Batch {
    walk: Walk,
    console: Console,
    keys: Option<usize>,
    names_results: bool,
    failed: usize,
    exit: Exit,
}

impl Batch {
    pub fn new(inputs: &Inputs, console: Console) -> Self {
        let walk = Walk::new(&inputs.files, console);
        let names_results = inputs.with_filename || walk.total() > 1 || walk.has_folder();
        Self { walk, console, keys: inputs.k, names_results, failed: 0, exit: Exit::Success }
    }

    /// How many inputs there are in all.
    pub fn total(&self) -> usize {
        self.walk.total()
    }

    pub fn names_results(&self) -> bool {
        self.names_results
    }

    /// Calls `answer` for each task, until nobody reads the results. An error of `answer` ends the
    /// run, so for a fault of one input it calls [`Self::fail`].
    pub fn run(
        mut self,
        mut answer: impl FnMut(&mut Self, Task) -> anyhow::Result<Reader>,
    ) -> anyhow::Result<Exit> {
        while let Some(visit) = self.walk.read_next(|bytes| joi_io::read(bytes)) {
            match self.task(visit) {
                Ok(Some(task)) => {
                    if answer(&mut self, task)? == Reader::Gone {
                        return Ok(self.exit);
                    }
                }
                Ok(None) => self.count_failure(Exit::Failure),
                Err(error) => self.fail(&format!("{error:#}")),
            }
        }
        if self.failed > 0 && self.total() > 1 {
            self.console.note(&format!("{} of {} files failed", self.failed, self.total()));
        }
        Ok(self.exit)
    }

    /// Nothing for an invalid input, once its problems have been printed.
    fn task(&self, visit: Visit) -> anyhow::Result<Option<Task>> {
        let (label, report) = (Input(&visit.path).label(), visit.report?);
        self.console.report(&label, &report);
        let Some(mut instance) = report.instance else {
            return Ok(None);
        };
        if let Some(keys) = self.keys {
            let employees = instance.employees();
            let Ok(changed) = instance.with_keys(keys) else {
                anyhow::bail!(
                    "{label}: -k is {keys}, but N is only {employees}\n  hint: {EVERY_K}"
                );
            };
            instance = changed;
        }
        let file = visit.path.to_string_lossy().into_owned();
        let source = Source {
            name: self.names_results.then_some(Name { file, label }),
            warnings: report.warnings.iter().map(Entry::from).collect(),
        };
        Ok(Some(Task { instance, source }))
    }

    /// A solver that shows its progress as a part of the whole run.
    pub fn solver<'a>(&mut self, instance: &'a Instance) -> Solver<'a, '_> {
        Solver::new(instance).on_progress(|work| self.walk.show(work))
    }

    /// For an input that cannot be read, or that does not fit the options.
    pub fn fail(&mut self, message: &str) {
        self.console.error(message);
        self.count_failure(Exit::Trouble);
    }

    fn count_failure(&mut self, exit: Exit) {
        self.failed += 1;
        if self.exit != Exit::Trouble {
            self.exit = exit;
        }
    }
}
