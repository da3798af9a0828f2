//! Collects what the solution writes. Each pipe has a thread, so neither can block the other.

use std::io::{self, ErrorKind, Read};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use super::stopwatch::Stopwatch;

/// How much is kept of each stream. An answer has ten digits at most.
const LIMIT: usize = 1 << 20;

/// How long to wait for a pipe that something out of our reach holds open.
const GRACE: Duration = Duration::from_secs(2);

pub struct Capture {
    receiver: Receiver<Vec<u8>>,
    /// What was written, once the pipe is closed.
    bytes: Option<Vec<u8>>,
}

impl Capture {
    /// Closes the pipe on a flood.
    pub fn of_stdout(pipe: Option<impl Read + Send + 'static>) -> io::Result<Self> {
        Self::start(pipe, |pipe, bytes| drop(pipe.take(LIMIT as u64 + 1).read_to_end(bytes)))
    }

    /// Reads on through a flood, and keeps its start and its end.
    pub fn of_stderr(pipe: Option<impl Read + Send + 'static>) -> io::Result<Self> {
        Self::start(pipe, |mut pipe, bytes| {
            while pipe.by_ref().take(LIMIT as u64).read_to_end(bytes).is_ok_and(|count| count > 0) {
                if bytes.len() > LIMIT {
                    bytes.splice(LIMIT / 2..bytes.len() - LIMIT / 2, *b"\n[...]\n");
                }
            }
        })
    }

    fn start<P: Send + 'static>(pipe: Option<P>, read: fn(P, &mut Vec<u8>)) -> io::Result<Self> {
        let pipe = pipe.ok_or(ErrorKind::NotConnected)?;
        let (sender, receiver) = mpsc::channel();
        thread::Builder::new().spawn(move || {
            let mut bytes = Vec::new();
            read(pipe, &mut bytes);
            let _ = sender.send(bytes);
        })?;
        Ok(Self { receiver, bytes: None })
    }

    /// Sleeps for `time`, but wakes early if the pipe closes, and then returns true.
    pub fn closes_within(&mut self, time: Duration) -> bool {
        match self.receiver.recv_timeout(time) {
            Ok(bytes) => {
                self.bytes = Some(bytes);
                return true;
            }
            Err(RecvTimeoutError::Disconnected) => thread::sleep(time),
            Err(RecvTimeoutError::Timeout) => {}
        }
        false
    }

    pub fn is_flooded(&self) -> bool {
        self.bytes.as_ref().is_some_and(|bytes| bytes.len() > LIMIT)
    }

    /// Waits for the pipe to close.
    pub fn finish(&mut self) -> String {
        let mut watch = Stopwatch::start();
        while self.bytes.is_none() && watch.read() < GRACE {
            self.closes_within(Duration::from_millis(10));
        }
        String::from_utf8_lossy(self.bytes.as_deref().unwrap_or_default()).into_owned()
    }
}
