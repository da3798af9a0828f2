//! Collects what a program writes. Each pipe has a thread, so neither can block the other.

use std::io::{self, ErrorKind, Read, Write};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

use super::stopwatch::Stopwatch;

/// How much is kept of each stream.
const LIMIT: usize = 1 << 20;

/// How long to wait for a pipe that something out of our reach holds open.
const GRACE: Duration = Duration::from_secs(2);

pub struct Capture {
    arrived: Arrived,
    /// Nothing is sent on this. It is cut off when the pipe closes.
    reader: Receiver<()>,
    is_closed: bool,
}

impl Capture {
    /// Closes the pipe on a flood.
    pub fn of_stdout(pipe: Option<impl Read + Send + 'static>) -> io::Result<Self> {
        Self::start(pipe.map(|pipe| pipe.take(LIMIT as u64 + 1)))
    }

    /// Reads on through a flood, and keeps its start and its end.
    pub fn of_stderr(pipe: Option<impl Read + Send + 'static>) -> io::Result<Self> {
        Self::start(pipe)
    }

    fn start(pipe: Option<impl Read + Send + 'static>) -> io::Result<Self> {
        let mut pipe = pipe.ok_or(ErrorKind::NotConnected)?;
        let arrived = Arrived::default();
        let mut sink = arrived.clone();
        let (sender, reader) = mpsc::channel();
        thread::Builder::new().spawn(move || {
            let _ = io::copy(&mut pipe, &mut sink);
            drop(sender);
        })?;
        Ok(Self { arrived, reader, is_closed: false })
    }

    /// Sleeps for `time`, but wakes early if the pipe closes, and then returns true.
    pub fn closes_within(&mut self, time: Duration) -> bool {
        if self.is_closed {
            thread::sleep(time);
            return false;
        }
        self.is_closed = self.reader.recv_timeout(time) == Err(RecvTimeoutError::Disconnected);
        self.is_closed
    }

    pub fn is_flooded(&self) -> bool {
        self.arrived.bytes().len() > LIMIT
    }

    /// Waits a while for the pipe to close, and then gives what has arrived.
    pub fn finish(&mut self, since_end: &mut Stopwatch) -> String {
        while !self.is_closed && !self.closes_within(Duration::from_millis(10)) {
            if since_end.read() > GRACE {
                break;
            }
        }
        let mut bytes = self.arrived.bytes();
        keep_ends(&mut bytes);
        String::from_utf8_lossy(&bytes).into_owned()
    }
}

/// What a pipe has given so far.
#[derive(Clone, Default)]
struct Arrived(Arc<Mutex<Vec<u8>>>);

impl Arrived {
    fn bytes(&self) -> MutexGuard<'_, Vec<u8>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Write for Arrived {
    fn write(&mut self, more: &[u8]) -> io::Result<usize> {
        let mut bytes = self.bytes();
        bytes.extend_from_slice(more);
        // A cut moves half of what is kept, so it waits until there is much to cut.
        if bytes.len() > 2 * LIMIT {
            keep_ends(&mut bytes);
        }
        Ok(more.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn keep_ends(bytes: &mut Vec<u8>) {
    if bytes.len() > LIMIT {
        bytes.splice(LIMIT / 2..bytes.len() - LIMIT / 2, *b"\n[...]\n");
    }
}

#[test]
fn what_has_arrived_is_kept_if_the_pipe_stays_open() {
    let (reader, mut writer) = io::pipe().unwrap();
    let mut capture = Capture::of_stdout(Some(reader)).unwrap();
    writer.write_all(b"13\n").unwrap();
    while capture.arrived.bytes().is_empty() {
        thread::yield_now();
    }
    assert_eq!(capture.finish(&mut Stopwatch::start_at(GRACE)), "13\n");
}

#[test]
fn a_flood_on_stderr_keeps_its_start_and_its_end() {
    let flood = b"start".chain(io::repeat(b'x').take(5 * LIMIT as u64)).chain(&b"end"[..]);
    let kept = Capture::of_stderr(Some(flood)).unwrap().finish(&mut Stopwatch::start());
    assert!(kept.starts_with("start") && kept.ends_with("end") && kept.len() < LIMIT + 10);
    assert_eq!(kept.matches("[...]").count(), 1);
}
