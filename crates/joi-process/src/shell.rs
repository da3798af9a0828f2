//! How commands and the names of files are typed on this system.

use std::fs::File;
use std::io;

pub use crate::system::advice::{COMPILED, PYTHON, command_lines, hint_for_start};
pub use crate::system::expand_wildcards;

/// What to do about a program that could not be started.
pub enum StartHint {
    /// Give the program by this name.
    Try(String),
    /// Anything else, in words.
    Advice(String),
}

/// Whether our own stdin is a file with something in it, as after `< input.txt`.
pub fn stdin_is_file() -> bool {
    #[cfg(unix)]
    let stdin = std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned();
    #[cfg(windows)]
    let stdin = std::os::windows::io::AsHandle::as_handle(&io::stdin()).try_clone_to_owned();
    // On Windows a device counts as a file too, but has no length.
    let metadata = stdin.and_then(|stdin| File::from(stdin).metadata());
    metadata.is_ok_and(|metadata| metadata.is_file() && metadata.len() > 0)
}
