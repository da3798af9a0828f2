//! A one-line progress bar on a terminal's stderr.
//!
//! It never hides the cursor or changes the terminal's mode, so Ctrl-C needs no clean-up.

use std::io::{self, Write};
use std::time::{Duration, Instant};

use super::Console;

/// Quick runs draw nothing.
const FIRST_DRAW: Duration = Duration::from_millis(700);
const REDRAW: Duration = Duration::from_millis(100);
const WIDTH: usize = 24;
const CLEAR_LINE: &str = "\r\x1b[K";

/// Erases itself when dropped.
pub struct ProgressBar {
    /// Nothing if the bar is not to be shown.
    next_draw: Option<Instant>,
    drawn: bool,
}

impl ProgressBar {
    pub fn new(console: Console) -> Self {
        let shown = !console.quiet && console.is_terminal();
        Self { next_draw: shown.then(|| Instant::now() + FIRST_DRAW), drawn: false }
    }

    pub fn update(&mut self, label: &str, done: u64, total: u64) {
        if self.next_draw.is_some_and(|due| due <= Instant::now()) {
            let percent = (100 * u128::from(done) / u128::from(total.max(1))).min(100) as usize;
            let bar = "#".repeat(WIDTH * percent / 100);
            let line = format!("{CLEAR_LINE}{label} [{bar:.<WIDTH$}] {percent}%");
            self.drawn |= io::stderr().write_all(line.as_bytes()).is_ok();
            self.next_draw = Some(Instant::now() + REDRAW);
        }
    }
}

impl Drop for ProgressBar {
    fn drop(&mut self) {
        if self.drawn {
            let _ = io::stderr().write_all(CLEAR_LINE.as_bytes());
        }
    }
}
