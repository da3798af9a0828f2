//! Windows.

pub mod advice;
mod calls;
mod supervisor;
mod wildcards;

use windows_sys::Win32::Foundation::{ERROR_INVALID_FUNCTION, ERROR_NOT_SUPPORTED};

pub use supervisor::{Running, Supervisor};
pub use wildcards::expand_wildcards;

/// Just calls `write`, since a pipe cannot be locked here.
pub fn in_turn<T>(_: impl std::os::windows::io::AsHandle, write: impl FnOnce() -> T) -> T {
    write()
}

/// Does nothing, since no turns are taken here.
pub fn stop_taking_turns() {}

/// Whether the file system lacks the call.
pub fn is_unsupported(error: &std::io::Error) -> bool {
    let codes = [ERROR_INVALID_FUNCTION, ERROR_NOT_SUPPORTED];
    error.raw_os_error().is_some_and(|code| codes.contains(&code.cast_unsigned()))
}
