//! A one-line progress bar on a terminal's stderr.
//!
//! It uses no escape codes, which an older Windows console would print, and so Ctrl-C needs no
//! clean-up.

use std::env;
use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use super::Console;

/// Quick runs draw nothing.
const FIRST_DRAW: Duration = Duration::from_millis(700);
const REDRAW: Duration = Duration::from_millis(100);
const LONGEST_BAR: usize = 24;

/// How many columns of the terminal a bar is using.
static DRAWN: AtomicUsize = AtomicUsize::new(0);

/// Erases itself when dropped.
pub struct ProgressBar {
    /// Nothing if the bar is not to be shown.
    next_draw: Option<Instant>,
    has_appeared: bool,
}

impl ProgressBar {
    pub fn new(console: Console) -> Self {
        let can_erase =
            io::stderr().is_terminal() && env::var_os("TERM").is_none_or(|term| term != "dumb");
        let shown = !console.quiet && can_erase;
        Self { next_draw: shown.then(|| Instant::now() + FIRST_DRAW), has_appeared: false }
    }

    pub fn update(&mut self, label: &str, done: u64, total: u64) {
        let Some(due) = self.next_draw else { return };
        let drawn = DRAWN.load(Ordering::Relaxed);
        let was_erased = self.has_appeared && drawn == 0;
        if !was_erased && Instant::now() < due {
            return;
        }
        let percent = (100 * u128::from(done) / u128::from(total.max(1))).min(100) as usize;
        let size = terminal_size::terminal_size_of(io::stderr());
        let columns = size.map_or(80, |(width, _)| width.0.into());
        let line = line(label, percent, columns);
        let drawn = drawn.max(line.len()).min(columns.saturating_sub(1));
        let _ = io::stderr().write_all(format!("\r{line:drawn$}").as_bytes());
        DRAWN.store(drawn, Ordering::Relaxed);
        self.next_draw = Some(Instant::now() + REDRAW);
        self.has_appeared = true;
    }
}

impl Drop for ProgressBar {
    fn drop(&mut self) {
        erase();
    }
}

/// Erases the bar until its next update, if text on `stream` would run into it.
pub(super) fn make_way_for(stream: impl IsTerminal) {
    if DRAWN.load(Ordering::Relaxed) > 0 && stream.is_terminal() {
        erase();
    }
}

fn erase() {
    let drawn = DRAWN.swap(0, Ordering::Relaxed);
    if drawn > 0 {
        let _ = io::stderr().write_all(format!("\r{}\r", " ".repeat(drawn)).as_bytes());
    }
}

/// Stops short of the last column, because a line that wraps cannot be erased.
fn line(label: &str, percent: usize, columns: usize) -> String {
    let room = columns.saturating_sub(1);
    let length = room.saturating_sub(label.len() + " [] 100%".len()).min(LONGEST_BAR);
    let line = match length {
        ..5 => format!("{percent}% {label}"),
        _ => format!("{label} [{:.<length$}] {percent}%", "#".repeat(length * percent / 100)),
    };
    line.chars().take(room).collect()
}

#[test]
fn the_line_fits_any_terminal() {
    assert_eq!(line("solving", 50, 80), "solving [############............] 50%");
    assert_eq!(line("testing N = 2000", 50, 12), "50% testing");
    assert!((1..80).all(|columns| line("testing N = 2000", 100, columns).len() < columns));
}
