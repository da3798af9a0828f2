//! Sees to it that nothing the program started outlives its run, or outlives us.
//!
//! Each run is a job object, which holds every descendant. Windows kills them all when the last
//! handle to the job is closed, and closes our handles however we end, Ctrl-C included.

use std::collections::HashMap;
use std::os::windows::process::CommandExt;
use std::process::{self, Child, ChildStderr, ChildStdout, Command};
use std::time::Duration;
use std::{io, mem, thread};

use super::calls::{self, Job, Process};
use crate::Limits;
use crate::system::Ending;

pub struct Supervisor;

impl Supervisor {
    /// A job needs no limits, and Ctrl-C ends us without last words.
    pub fn new(_: Limits, _: impl Fn()) -> io::Result<Self> {
        // Children inherit this. A crash or a missing DLL would otherwise wait on a dialog.
        calls::set_error_mode(calls::NO_DIALOGS);
        // A job around ourselves holds a child that is not yet in its own. It must stay open.
        let job = new_job()?;
        if Process::open(process::id()).and_then(|us| job.add(&us.0)).is_ok() {
            mem::forget(job);
        }
        Ok(Self)
    }

    /// The child is suspended until it is in its job, so that nothing it starts can escape.
    pub fn start(&self, mut command: Command) -> io::Result<Running> {
        let job = new_job()?;
        let mut child = command.creation_flags(calls::CREATE_SUSPENDED).spawn()?;
        let (stdout, stderr) = (child.stdout.take(), child.stderr.take());
        let mut running =
            Running { stdout, stderr, child, job, members: HashMap::new(), peak_memory: None };
        running.job.add(&running.child).map_err(|error| failed("put it in a job object", error))?;
        running.open_new_members();
        calls::resume(running.child.id()).map_err(|error| failed("let it run", error))?;
        Ok(running)
    }
}

fn new_job() -> io::Result<Job> {
    Job::new().map_err(|error| failed("make a job object", error))
}

fn failed(step: &str, error: io::Error) -> io::Error {
    io::Error::other(format!("cannot {step}: {error}"))
}

/// Dropping it closes the job, and so ends the run.
pub struct Running {
    pub stdout: Option<ChildStdout>,
    pub stderr: Option<ChildStderr>,
    child: Child,
    job: Job,
    /// Every process that has been seen in the job.
    members: HashMap<u32, Process>,
    peak_memory: Option<u64>,
}

impl Running {
    pub fn has_ended(&mut self) -> io::Result<bool> {
        Ok(self.child.try_wait()?.is_some())
    }

    /// That of its largest process. Wine forgets the peak of one that has ended.
    pub fn memory(&mut self) -> Option<u64> {
        self.open_new_members();
        let peaks = self.members.values().filter_map(|member| member.peak_memory().ok());
        self.peak_memory = self.peak_memory.max(peaks.filter(|&peak| peak > 0).max());
        self.peak_memory
    }

    fn open_new_members(&mut self) {
        for id in self.job.process_ids() {
            if !self.members.contains_key(&id)
                && let Ok(member) = Process::open(id)
            {
                self.members.insert(id, member);
            }
        }
    }

    pub fn end(mut self) -> io::Result<Ending> {
        let peak_memory = self.memory();
        let times = self.members.values().filter_map(|member| member.processor_time().ok());
        // Wine gives 0 for any process but the caller, and that must not be taken for waiting.
        let processor_time = Some(times.sum()).filter(|time: &Duration| !time.is_zero());
        self.job.kill_all()?;
        let status = self.child.wait()?;
        while !self.job.process_ids().is_empty() {
            thread::sleep(Duration::from_millis(1));
        }
        Ok(Ending { status, peak_memory, processor_time })
    }
}

/// The child may never have got into the job.
impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.child.kill();
    }
}

/// Wine does not pass the mode on to a child, as Windows does, so this looks at our own.
#[test]
fn error_dialogs_are_turned_off() {
    calls::set_error_mode(0);
    Supervisor::new(Limits { time: Duration::MAX, memory: None }, || ()).unwrap();
    assert_eq!(calls::set_error_mode(0), calls::NO_DIALOGS);
}

#[test]
fn a_failure_to_join_a_job_has_the_error_of_the_system() {
    let no_process = tempfile::tempfile().unwrap();
    let error = failed("join", new_job().unwrap().add(&no_process).unwrap_err());
    assert!(error.to_string().contains("(os error 6)"), "{error}");
}
