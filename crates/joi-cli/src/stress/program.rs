//! Runs the solution once. Each of its three pipes has a thread, so none can block another.

use std::ffi::OsString;
use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, anyhow};

use super::supervisor::Supervisor;
use crate::streams::path_label;

/// An answer has ten digits at most.
const STDOUT_LIMIT: usize = 1 << 20;
const STDERR_KEPT: usize = 4096;

/// How long to wait for a pipe that something out of our reach holds open.
const PIPE_GRACE: Duration = Duration::from_secs(2);

pub struct Program<'a> {
    name: &'a Path,
    args: &'a [OsString],
    timeout: Duration,
    supervisor: Supervisor,
}

pub struct Run {
    pub ending: Ending,
    pub stdout: String,
    /// Only the end of it.
    pub stderr: String,
}

#[derive(Clone, Copy)]
pub enum Ending {
    Exited(ExitStatus),
    TimedOut(Duration),
    /// It wrote more to stdout than is kept.
    Flooded,
}

impl<'a> Program<'a> {
    pub fn new(command: &'a [OsString], timeout: Duration) -> anyhow::Result<Self> {
        let (name, args) = command.split_first().context("no command to run")?;
        let supervisor = Supervisor::new().context("cannot watch for Ctrl-C")?;
        Ok(Self { name: Path::new(name), args, timeout, supervisor })
    }

    /// When this returns, nothing that the program started is running.
    pub fn run(&self, input: Vec<u8>) -> anyhow::Result<Run> {
        let mut command = Command::new(self.name);
        command.args(self.args).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child =
            self.supervisor.start(&mut command).map_err(|error| self.cannot_start(&error))?;
        let watched = Pipes::attach(&mut child, input).and_then(|mut pipes| {
            let ending = self.wait(&mut child, &mut pipes)?;
            Ok((pipes, ending))
        });
        self.supervisor.stop(&mut child);
        let (pipes, ending) =
            watched.with_context(|| format!("cannot run {}", path_label(self.name)))?;
        Ok(pipes.drain(ending))
    }

    fn wait(&self, child: &mut Child, pipes: &mut Pipes) -> io::Result<Ending> {
        let started = Instant::now();
        loop {
            let elapsed = started.elapsed();
            if let Some(status) = child.try_wait()? {
                return Ok(Ending::Exited(status));
            } else if pipes.flooded() {
                return Ok(Ending::Flooded);
            } else if elapsed > self.timeout {
                return Ok(Ending::TimedOut(self.timeout));
            }
            thread::sleep(
                (elapsed / 8).clamp(Duration::from_micros(200), Duration::from_millis(10)),
            );
        }
    }

    fn cannot_start(&self, error: &io::Error) -> anyhow::Error {
        let name = path_label(self.name);
        let is_bare = self.name.components().count() == 1;
        let hint = match error.kind() {
            ErrorKind::NotFound if is_bare && self.name.is_file() => format!("; try ./{name}"),
            ErrorKind::PermissionDenied if self.name.is_file() => {
                "; compile it, or put its interpreter first".to_owned()
            }
            _ => String::new(),
        };
        anyhow!("cannot start {name}: {error}{hint}")
    }
}

struct Pipes {
    stdout: Receiver<Vec<u8>>,
    /// What `stdout` has delivered.
    output: Option<Vec<u8>>,
    stderr: Receiver<Vec<u8>>,
}

impl Pipes {
    fn attach(child: &mut Child, input: Vec<u8>) -> io::Result<Self> {
        // A program may exit without reading, so a failed write is no error.
        in_background(child.stdin.take(), move |mut pipe| drop(pipe.write_all(&input)))?;
        let stdout = in_background(child.stdout.take(), |pipe| {
            let mut bytes = Vec::new();
            let _ = pipe.take(STDOUT_LIMIT as u64 + 1).read_to_end(&mut bytes);
            bytes
        })?;
        let stderr = in_background(child.stderr.take(), |mut pipe| {
            let mut tail = Vec::new();
            while pipe.by_ref().take(1 << 16).read_to_end(&mut tail).is_ok_and(|count| count > 0) {
                tail.drain(..tail.len().saturating_sub(STDERR_KEPT));
            }
            tail
        })?;
        Ok(Self { stdout, output: None, stderr })
    }

    fn flooded(&mut self) -> bool {
        self.output = self.output.take().or_else(|| self.stdout.try_recv().ok());
        self.output.as_ref().is_some_and(|output| output.len() > STDOUT_LIMIT)
    }

    fn drain(mut self, ending: Ending) -> Run {
        self.output = self.output.or_else(|| self.stdout.recv_timeout(PIPE_GRACE).ok());
        let text = |bytes: Option<Vec<u8>>| {
            String::from_utf8_lossy(&bytes.unwrap_or_default()).into_owned()
        };
        Run {
            // A flood usually ends in death by a broken pipe, which is our doing.
            ending: if self.flooded() { Ending::Flooded } else { ending },
            stdout: text(self.output),
            stderr: text(self.stderr.recv_timeout(PIPE_GRACE).ok()),
        }
    }
}

fn in_background<P: Send + 'static, T: Send + 'static>(
    pipe: Option<P>,
    work: impl FnOnce(P) -> T + Send + 'static,
) -> io::Result<Receiver<T>> {
    let pipe = pipe.ok_or(ErrorKind::NotConnected)?;
    let (sender, receiver) = mpsc::channel();
    thread::Builder::new().spawn(move || drop(sender.send(work(pipe))))?;
    Ok(receiver)
}
