//! How commands and the names of files are typed on this system.

use std::fs::{File, Metadata};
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
    // On Windows a device counts as a file too, but has no length.
    metadata(io::stdin()).is_ok_and(|metadata| metadata.is_file() && metadata.len() > 0)
}

/// Whether our own stdout is a file, as after `> all.txt`. On Windows a device counts as one too.
pub fn stdout_is_file() -> bool {
    metadata(io::stdout()).is_ok_and(|metadata| metadata.is_file())
}

#[cfg(unix)]
fn metadata(stream: impl std::os::fd::AsFd) -> io::Result<Metadata> {
    File::from(stream.as_fd().try_clone_to_owned()?).metadata()
}

#[cfg(windows)]
fn metadata(stream: impl std::os::windows::io::AsHandle) -> io::Result<Metadata> {
    File::from(stream.as_handle().try_clone_to_owned()?).metadata()
}
