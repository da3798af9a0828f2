//! What Linux tells of processes, mostly through `/proc`.

mod gauge;
mod proc;
mod stops;

use rustix::process::{self, Pid, WaitId, WaitIdOptions};

pub use gauge::{Gauge, is_peak_of_child};
use proc::{ProcFile, all_processes};
pub use stops::Stops;

/// Where dumps are piped to a handler, the kernel ignores every limit but this one. No dump in a
/// file is so small.
pub const NO_CORE_DUMPS: u64 = 1;

/// To be called before the first run.
pub fn prepare() {
    // This makes us the parent of every descendant that loses its own. Where it is refused,
    // process groups still work.
    let _ = process::set_child_subreaper(Some(process::getpid()));
    gauge::note_strangers();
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

pub fn is_ignored(signal: i32) -> bool {
    let status = ProcFile::read("self", "status");
    let mask = status.and_then(|status| u128::from_str_radix(status.word("SigIgn")?, 16).ok());
    mask.is_some_and(|mask| mask >> (signal - 1) & 1 == 1)
}
