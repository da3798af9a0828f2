//! Lets processes that share a pipe take turns, since only a short write is sure to stay whole.

use std::os::fd::AsFd;

use rustix::fs::{FileType, FlockOperation, fcntl_lock, fstat};

/// Calls `write` while no other `joi` writes to `stream`, if that is a pipe that can be locked.
///
/// Nothing else is locked. A stopped job would keep the lock of its terminal, and a script may hold
/// that of a file itself.
pub fn in_turn<T>(stream: impl AsFd, write: impl FnOnce() -> T) -> T {
    let is_pipe = fstat(&stream).is_ok_and(|it| FileType::from_raw_mode(it.st_mode).is_fifo());
    // The lock of `flock` would not do: all who inherit a stream hold it together.
    let is_locked = is_pipe && fcntl_lock(&stream, FlockOperation::LockExclusive).is_ok();
    let result = write();
    if is_locked {
        let _ = fcntl_lock(&stream, FlockOperation::Unlock);
    }
    result
}
