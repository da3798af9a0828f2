//! Lets processes that share a pipe take turns, since only a short write is sure to stay whole.

use std::os::fd::AsFd;
use std::sync::atomic::{AtomicBool, Ordering};

use rustix::fs::{FileType, FlockOperation, fcntl_lock, fstat};

static TAKES_TURNS: AtomicBool = AtomicBool::new(true);

/// Calls `write` while no other `joi` writes to `stream`, if that is a pipe or a socket that can be
/// locked.
///
/// Nothing else is locked. A stopped job would keep the lock of its terminal, and a script may hold
/// that of a file itself.
pub fn in_turn<T>(stream: impl AsFd, write: impl FnOnce() -> T) -> T {
    let needs_lock = TAKES_TURNS.load(Ordering::Relaxed) && is_pipe_or_socket(&stream);
    // The lock of `flock` would not do: all who inherit a stream hold it together.
    let is_locked = needs_lock && fcntl_lock(&stream, FlockOperation::LockExclusive).is_ok();
    let result = write();
    if is_locked {
        let _ = fcntl_lock(&stream, FlockOperation::Unlock);
    }
    result
}

/// From now on, this process takes no lock, and so never waits for another.
pub fn stop_taking_turns() {
    TAKES_TURNS.store(false, Ordering::Relaxed);
}

/// Node and ksh give a socket where others give a pipe.
fn is_pipe_or_socket(stream: impl AsFd) -> bool {
    let kind = fstat(stream).map(|status| FileType::from_raw_mode(status.st_mode));
    matches!(kind, Ok(FileType::Fifo | FileType::Socket))
}
