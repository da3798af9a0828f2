//! Writes test files, and never over a file that is there.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

use anyhow::Context;

use crate::words::path_label;

pub struct NewFile {
    pub name: String,
    pub content: Vec<u8>,
}

impl NewFile {
    pub fn new(stem: &str, suffix: &str, content: impl Into<Vec<u8>>) -> Self {
        Self { name: format!("{stem}.{suffix}"), content: content.into() }
    }

    pub fn is_taken(&self, folder: &Path) -> bool {
        folder.join(&self.name).symlink_metadata().is_ok()
    }
}

/// Writes nothing if any of the names is taken. Makes the folder if need be.
pub fn write_new(folder: &Path, files: &[NewFile]) -> anyhow::Result<()> {
    if let Some(taken) = files.iter().find(|file| file.is_taken(folder)) {
        anyhow::bail!(
            "{} exists already, so nothing was written",
            path_label(&folder.join(&taken.name))
        );
    }
    let write = |file: &NewFile| -> io::Result<()> {
        File::create_new(folder.join(&file.name))?.write_all(&file.content)
    };
    let written = fs::create_dir_all(folder).and_then(|()| files.iter().try_for_each(write));
    written.with_context(|| format!("cannot write in {}", path_label(folder)))
}
