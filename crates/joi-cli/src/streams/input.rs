//! A file or standard input, read into a report.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use anyhow::Context;
use joi_core::Instance;
use joi_io::Report;
use joi_process::shell::expand_wildcards;

use super::Console;
use super::patient::Patient;
use crate::words::{path_label, printable_error};

pub const PIPE_THE_INPUT: &str =
    "to give the input itself, put it on stdin, as in: echo 2 9 1  1 3  4 6 | joi solve";

/// A FILE argument, where `-` is standard input.
#[derive(Clone, Copy)]
pub struct Input<'a>(pub &'a Path);

impl Input<'_> {
    pub fn is_stdin(self) -> bool {
        self.0.as_os_str() == "-"
    }

    pub fn label(self) -> String {
        if self.is_stdin() { "<stdin>".to_owned() } else { path_label(self.0) }
    }

    pub fn read_with(
        self,
        console: Console,
        read: impl FnOnce(&mut dyn Read) -> io::Result<Report>,
    ) -> anyhow::Result<Report> {
        let report = if self.is_stdin() {
            if io::stdin().is_terminal() {
                let end = if cfg!(windows) { "Ctrl-Z and Enter" } else { "Ctrl-D" };
                console.note(&format!(
                    "reading from the terminal: type or paste the input, then press {end}"
                ));
            }
            read(&mut Patient(io::stdin().lock()))
        } else {
            File::open(self.0).and_then(|mut file| read(&mut file))
        };
        match report {
            Err(error) if self.looks_like_an_input() => {
                anyhow::bail!("cannot read {}: {error}\n  hint: {PIPE_THE_INPUT}", self.label())
            }
            report => report.with_context(|| format!("cannot read {}", self.label())),
        }
    }

    /// Whether it is the text of an input, and no name of a file.
    fn looks_like_an_input(self) -> bool {
        let text = self.0.to_string_lossy();
        let cells = text.split([' ', ',', '\n', '\\']);
        let numbers = cells.filter(|cell| cell.parse::<u64>().is_ok()).count();
        (numbers >= 3 || text.trim_start().starts_with('{')) && !self.0.exists()
    }

    /// The instance, or nothing once its problems have been printed.
    pub fn instance(self, console: Console) -> anyhow::Result<Option<Instance>> {
        let input = Input(&expand_to_one(self.0)?);
        let report = input.read_with(console, |bytes| joi_io::read(bytes))?;
        console.report(&input.label(), &report);
        Ok(report.instance)
    }
}

/// For a command that takes a single file.
fn expand_to_one(path: &Path) -> anyhow::Result<PathBuf> {
    let mut matches = expand_wildcards(path).map_err(printable_error)?;
    let count = matches.len();
    anyhow::ensure!(count == 1, "{} matches {count} files, but one is wanted", path_label(path));
    Ok(matches.remove(0))
}
