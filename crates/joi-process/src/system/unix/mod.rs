//! Linux and macOS. `supervisor` is what they share, and asks `os` for the rest.

pub mod advice;
#[cfg(target_os = "linux")]
mod linux;
// It uses nothing that Linux lacks, so its tests run there too.
#[cfg(any(not(target_os = "linux"), test))]
#[cfg_attr(target_os = "linux", allow(dead_code))]
mod macos;
mod supervisor;
mod turns;

use std::path::{Path, PathBuf};

use nix::libc::{EINVAL, ENOSYS, ENOTSUP, EOPNOTSUPP};

#[cfg(target_os = "linux")]
use linux as os;
#[cfg(not(target_os = "linux"))]
use macos as os;
pub use supervisor::{Running, Supervisor};
pub use turns::{in_turn, stop_taking_turns};

/// A file system lacks the call. `ErrorKind::Unsupported` misses the ENOTSUP of macOS.
pub const UNSUPPORTED: &[i32] = &[ENOTSUP, EOPNOTSUPP, EINVAL, ENOSYS];

/// Just `path`, since the shell has expanded any wildcards.
pub fn expand_wildcards(path: &Path) -> anyhow::Result<Vec<PathBuf>> {
    Ok(vec![path.to_owned()])
}
