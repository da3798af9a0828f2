//! Writes a failing case as a pair of test files.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::Context;

use super::Failure;
use crate::streams::path_label;

/// Writes `NAME.in` and `NAME.out` under a name that neither is using, and returns `NAME`.
pub fn save(failure: &Failure, folder: &Path, seed: u64) -> anyhow::Result<PathBuf> {
    let is_taken = |stem: &Path| {
        ["in", "out"].iter().any(|suffix| stem.with_extension(suffix).symlink_metadata().is_ok())
    };
    let mut stem = folder.join(format!("stress-{seed}"));
    let mut copy = 1;
    while is_taken(&stem) {
        copy += 1;
        stem = folder.join(format!("stress-{seed}-{copy}"));
    }
    let write = || -> io::Result<()> {
        fs::create_dir_all(folder)?;
        File::create_new(stem.with_extension("in"))?.write_all(failure.input.as_bytes())?;
        writeln!(File::create_new(stem.with_extension("out"))?, "{}", failure.expected)
    };
    write().with_context(|| format!("cannot save the case in {}", path_label(folder)))?;
    Ok(stem)
}
