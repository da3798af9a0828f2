//! Windows.

pub mod advice;
mod calls;
mod supervisor;
mod wildcards;

use windows_sys::Win32::Foundation::{ERROR_INVALID_FUNCTION, ERROR_NOT_SUPPORTED};

pub use supervisor::{Running, Supervisor};
pub use wildcards::expand_wildcards;

/// A file system lacks the call.
pub const UNSUPPORTED: &[i32] = &[ERROR_INVALID_FUNCTION as i32, ERROR_NOT_SUPPORTED as i32];

/// Just calls `write`, since a pipe cannot be locked here.
pub fn in_turn<T>(_: impl std::os::windows::io::AsHandle, write: impl FnOnce() -> T) -> T {
    write()
}

/// Does nothing, since no turns are taken here.
pub fn stop_taking_turns() {}
