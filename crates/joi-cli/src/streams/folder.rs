//! A folder in the place of its test inputs.

use std::path::{Path, PathBuf};
use std::{fs, io};

use anyhow::anyhow;

use super::Input;
use crate::words::path_label;

/// A path to read, or one that is known to be of no use.
pub struct Listed {
    pub path: PathBuf,
    pub error: Option<anyhow::Error>,
}

/// The `*.in` files directly in a folder, in order of name. Any other path stands for itself.
pub fn list_inputs(path: &Path) -> Vec<Listed> {
    let itself = |error| vec![Listed { path: path.to_owned(), error }];
    if Input(path).is_stdin() || !path.is_dir() {
        return itself(None);
    }
    let label = path_label(path);
    match inputs_in(path) {
        Err(error) => itself(Some(anyhow!("cannot read {label}: {error}"))),
        Ok(inputs) if inputs.is_empty() => itself(Some(anyhow!("{label} has no *.in files"))),
        Ok(inputs) => inputs.into_iter().map(|path| Listed { path, error: None }).collect(),
    }
}

fn inputs_in(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut inputs = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let mut name = entry.file_name().to_string_lossy().into_owned();
        if cfg!(windows) {
            name.make_ascii_lowercase();
        }
        // As for a shell, hidden files do not count. macOS leaves a `._1.in` beside a `1.in`.
        if name.ends_with(".in") && !name.starts_with('.') && !entry.path().is_dir() {
            inputs.push(entry.path());
        }
    }
    inputs.sort();
    Ok(inputs)
}
