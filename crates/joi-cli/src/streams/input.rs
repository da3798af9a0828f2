//! A file or standard input, read into a report.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use anyhow::Context;
use joi_io::Report;

use super::Console;
use super::patient::Patient;
use crate::words::{path_label, printable};

pub const PIPE_THE_INPUT: &str =
    "to give the input itself, put it on stdin, as in: echo 2 9 1  1 3  4 6 | joi solve";

/// A FILE argument, where `-` is standard input.
#[derive(Clone, Copy)]
pub struct Input<'a>(pub &'a Path);

impl Input<'_> {
    pub fn is_stdin(self) -> bool {
        self.0.as_os_str() == "-"
    }

    /// Its whole name, as it is safe to print.
    pub fn label(self) -> String {
        if self.is_stdin() { "<stdin>".to_owned() } else { printable(&self.0.to_string_lossy()) }
    }

    pub(super) fn read_with(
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
                let start = path_label(self.0);
                anyhow::bail!("cannot read {start}: {error}\n  hint: {PIPE_THE_INPUT}")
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
}
