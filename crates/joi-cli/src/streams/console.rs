//! Standard error: errors, warnings and notes.

use std::env;
use std::io::{self, IsTerminal, Write};

use clap::builder::styling::{AnsiColor, Style};
use joi_io::Report;

use crate::render::{counted, diagnostic};

#[derive(Clone, Copy, Default)]
pub struct Console {
    /// Drop warnings, notes and progress.
    pub quiet: bool,
}

impl Console {
    /// Whether stderr is a terminal that understands escape sequences.
    pub fn is_terminal(self) -> bool {
        io::stderr().is_terminal() && env::var_os("TERM").is_none_or(|term| term != "dumb")
    }

    /// Prints a line even when quiet. If stderr is broken there is nobody left to tell.
    pub fn say(self, line: &str) {
        let _ = io::stderr().write_all(format!("{line}\n").as_bytes());
    }

    pub fn note(self, line: &str) {
        if !self.quiet {
            self.say(line);
        }
    }

    pub fn error(self, message: &str) {
        self.say(&format!("{}: {message}", self.paint("error", AnsiColor::Red)));
    }

    /// Prints the warnings, one line each, and the problems of the input called `label`.
    pub fn report(self, label: &str, report: &Report) {
        for warning in &report.warnings {
            self.note(&diagnostic::headline(
                label,
                &self.paint("warning", AnsiColor::Yellow),
                warning,
            ));
        }
        for problem in &report.problems {
            self.say(&diagnostic::in_full(label, &self.paint("error", AnsiColor::Red), problem));
        }
        let unshown = report.problem_count - report.problems.len();
        if unshown > 0 {
            self.say(&format!("{label}: and {}", counted(unshown, "more problem")));
        }
    }

    fn paint(self, word: &str, colour: AnsiColor) -> String {
        let wanted =
            self.is_terminal() && env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
        let style = if wanted { colour.on_default().bold() } else { Style::new() };
        format!("{style}{word}{style:#}")
    }
}
