//! What Linux tells of processes, mostly through `/proc`.

use std::fmt::Display;
use std::fs;

use rustix::process::{self, Pid, WaitId, WaitIdOptions};

/// Makes us the parent of every descendant that loses its own. Where this is refused, process
/// groups still work.
pub fn adopt_orphans() {
    let _ = process::set_child_subreaper(Some(process::getpid()));
}

pub fn children() -> Vec<Pid> {
    let is_child = |which: WaitId| {
        let options = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
        process::waitid(which, options).is_ok()
    };
    if !is_child(WaitId::All) {
        return Vec::new();
    }
    all_processes().filter(|&pid| is_child(WaitId::Pid(pid))).collect()
}

fn all_processes() -> impl Iterator<Item = Pid> {
    let entries = fs::read_dir("/proc").into_iter().flatten().flatten();
    entries.filter_map(|entry| Pid::from_raw(entry.file_name().to_str()?.parse().ok()?))
}

pub fn is_ignored(signal: i32) -> bool {
    let mask = status("self", "SigIgn").and_then(|mask| u128::from_str_radix(&mask, 16).ok());
    mask.is_some_and(|mask| mask >> (signal - 1) & 1 == 1)
}

/// The memory of one run.
pub struct Gauge {
    leader: Pid,
}

impl Gauge {
    pub fn new(leader: Pid) -> Self {
        Self { leader }
    }

    /// In bytes.
    pub fn read(&mut self) -> Option<u64> {
        peak_memory(self.leader.as_raw_nonzero())
    }
}

/// Linux starts the peak that it reports for a child at ours. Only a higher one is the child's own.
pub fn is_peak_of_child(reported: u64) -> bool {
    reported > peak_memory("self").unwrap_or(0)
}

/// The most bytes that a living process has had resident since it started its program.
fn peak_memory(process: impl Display) -> Option<u64> {
    let kibibytes: u64 = status(process, "VmHWM")?.parse().ok()?;
    Some(kibibytes << 10)
}

/// The first word of one field in the status of `process`, which is a number or `self`.
fn status(process: impl Display, field: &str) -> Option<String> {
    let bytes = fs::read(format!("/proc/{process}/status")).ok()?;
    let text = String::from_utf8_lossy(&bytes);
    let value = text.lines().find_map(|line| line.strip_prefix(field)?.strip_prefix(':'))?;
    value.split_whitespace().next().map(str::to_owned)
}
