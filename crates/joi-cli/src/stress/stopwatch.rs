//! Time that stands still while we are suspended.

use std::time::{Duration, Instant};

/// A watch is read every few milliseconds, so a longer silence means that we were not running.
const LONGEST_TICK: Duration = Duration::from_millis(100);

pub struct Stopwatch {
    last_read: Instant,
    elapsed: Duration,
}

impl Stopwatch {
    pub fn start() -> Self {
        Self { last_read: Instant::now(), elapsed: Duration::ZERO }
    }

    pub fn read(&mut self) -> Duration {
        let now = Instant::now();
        self.elapsed += (now - self.last_read).min(LONGEST_TICK);
        self.last_read = now;
        self.elapsed
    }
}
