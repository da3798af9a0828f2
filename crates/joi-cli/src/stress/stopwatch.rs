//! Time that stands still while we are suspended.

use std::time::{Duration, Instant};

pub struct Stopwatch {
    last_read: Instant,
    elapsed: Duration,
}

impl Stopwatch {
    pub fn start() -> Self {
        Self { last_read: Instant::now(), elapsed: Duration::ZERO }
    }

    /// For a watch that was left alone during work that can have taken `at_most` so long.
    pub fn read_after(&mut self, at_most: Duration) -> Duration {
        let now = Instant::now();
        self.elapsed += (now - self.last_read).min(at_most);
        self.last_read = now;
        self.elapsed
    }
}

#[test]
fn a_long_silence_counts_only_for_what_the_work_can_have_taken() {
    let mut watch = Stopwatch::start();
    std::thread::sleep(Duration::from_millis(2));
    assert_eq!(watch.read_after(Duration::from_millis(1)), Duration::from_millis(1));
}
