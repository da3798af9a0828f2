//! What Linux's `/proc` tells about a process. Elsewhere, it tells nothing.

use std::fmt::Display;
use std::fs;

/// The first word of one field in the status of `process`, which is a number or `self`.
pub fn status(process: impl Display, field: &str) -> Option<String> {
    let bytes = fs::read(format!("/proc/{process}/status")).ok()?;
    let text = String::from_utf8_lossy(&bytes);
    let value = text.lines().find_map(|line| line.strip_prefix(field)?.strip_prefix(':'))?;
    value.split_whitespace().next().map(str::to_owned)
}

/// The most bytes that a living process has had resident since it started its program.
pub fn peak_memory(process: impl Display) -> Option<u64> {
    status(process, "VmHWM")?.parse::<u64>().ok().map(|kibibytes| kibibytes << 10)
}
