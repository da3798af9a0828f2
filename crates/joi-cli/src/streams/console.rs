//! Standard error: errors, warnings and notes.

use std::io::{self, Write};

use anstream::adapter::strip_str;
use anstream::{AutoStream, ColorChoice};
use clap::builder::styling::AnsiColor;
use joi_io::Report;
use joi_process::in_turn;

use super::patient::Patient;
use super::progress;
use crate::render::diagnostic;
use crate::words::counted;

#[derive(Clone, Copy, Default)]
pub struct Console {
    /// Drop warnings, notes and progress.
    pub quiet: bool,
}

impl Console {
    /// Prints a message even when quiet, and in one write, so that it is not torn by those of other
    /// processes. If stderr is broken there is nobody left to tell.
    pub fn say(self, message: &str) {
        let message = format!("{message}\n");
        progress::make_way_for(io::stderr());
        let _ = in_turn(io::stderr(), || match AutoStream::choice(&io::stderr()) {
            // Left to itself, `anstream` writes each piece between two colour codes on its own.
            ColorChoice::Never => {
                Patient(io::stderr()).write_all(strip_str(&message).to_string().as_bytes())
            }
            _ => Patient(anstream::stderr()).write_all(message.as_bytes()),
        });
    }

    pub fn note(self, line: &str) {
        if !self.quiet {
            self.say(line);
        }
    }

    pub fn error(self, message: &str) {
        self.say(&format!("{}: {message}", paint("error", AnsiColor::Red)));
    }

    /// Prints the warnings, one line each, and the problems of the input called `label`.
    pub fn report(self, label: &str, report: &Report) {
        for warning in &report.warnings {
            self.note(&diagnostic::headline(label, &paint("warning", AnsiColor::Yellow), warning));
        }
        for problem in &report.problems {
            self.say(&diagnostic::in_full(label, &paint("error", AnsiColor::Red), problem));
        }
        let unshown = report.problem_count - report.problems.len();
        if unshown > 0 {
            self.say(&format!("{label}: and {}", counted(unshown, "more problem")));
        }
    }
}

/// `say` takes the colour out again where it is not wanted.
fn paint(word: &str, colour: AnsiColor) -> String {
    let style = colour.on_default().bold();
    format!("{style}{word}{style:#}")
}
