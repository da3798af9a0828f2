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

    #[cfg(test)]
    pub fn start_at(elapsed: Duration) -> Self {
        Self { elapsed, ..Self::start() }
    }

    pub fn read(&mut self) -> Duration {
        self.read_at(Instant::now())
    }

    fn read_at(&mut self, now: Instant) -> Duration {
        self.elapsed += (now - self.last_read).min(LONGEST_TICK);
        self.last_read = now;
        self.elapsed
    }
}

#[test]
fn a_long_silence_counts_for_one_tick() {
    let mut watch = Stopwatch::start();
    let start = watch.last_read;
    assert_eq!(watch.read_at(start + LONGEST_TICK / 2), LONGEST_TICK / 2);
    assert_eq!(watch.read_at(start + 9 * LONGEST_TICK), 3 * LONGEST_TICK / 2);
}
