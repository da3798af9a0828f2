//! Windows.

pub mod advice;
mod calls;
mod supervisor;
mod wildcards;

pub use supervisor::{Running, Supervisor};
pub use wildcards::expand_wildcards;

/// A file system lacks the call: `ERROR_INVALID_FUNCTION` and `ERROR_NOT_SUPPORTED`.
pub const UNSUPPORTED: &[i32] = &[1, 50];

/// Just calls `write`, since a pipe cannot be locked here.
pub fn in_turn<T>(_: impl std::os::windows::io::AsHandle, write: impl FnOnce() -> T) -> T {
    write()
}

/// Does nothing, since no turns are taken here.
pub fn stop_taking_turns() {}
