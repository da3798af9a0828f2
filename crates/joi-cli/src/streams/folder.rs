//! A folder in the place of its test inputs.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use anyhow::anyhow;
use joi_process::shell::expand_wildcards;
use walkdir::{DirEntry, WalkDir};

use super::{Console, Input, layouts};
use crate::words::{counted, path_label, printable_error};

/// How many names a note shows.
const MOST_NAMED: usize = 10;

/// A path to read, or one that is known to be of no use.
pub(super) struct Listed {
    pub path: PathBuf,
    pub error: Option<anyhow::Error>,
}

#[derive(Default)]
pub(super) struct Listing {
    pub inputs: Vec<Listed>,
    /// The answer files in the folders.
    pub answers: Vec<PathBuf>,
    pub has_folder: bool,
    left_out: Vec<PathBuf>,
}

/// For a folder, every input below it, in order of path. Any other path stands for itself.
pub(super) fn list_inputs(paths: &[PathBuf], console: Console) -> Listing {
    let mut listing = Listing::default();
    let mut named_files = Vec::new();
    for pattern in paths {
        let matches = expand_wildcards(pattern).unwrap_or_else(|error| {
            listing.add_error(pattern, printable_error(error));
            Vec::new()
        });
        for path in matches {
            if !Input(&path).is_stdin() && path.is_dir() {
                listing.add_folder(&path);
            } else {
                named_files.push(path.clone());
                listing.inputs.push(Listed { path, error: None });
            }
        }
    }
    if !listing.left_out.is_empty() {
        let named_files = HashSet::<PathBuf>::from_iter(named_files.iter().map(|it| real_path(it)));
        listing.left_out.retain(|path| !named_files.contains(&real_path(path)));
        note_left_out(&listing.left_out, console);
    }
    listing
}

impl Listing {
    fn add_folder(&mut self, folder: &Path) {
        self.has_folder = true;
        let earlier_inputs = self.inputs.len();
        let top = real_path(folder);
        let mut entered = HashSet::new();
        let walk = WalkDir::new(folder).min_depth(1).follow_links(true).sort_by_file_name();
        let mut entries = walk.into_iter();
        while let Some(entry) = entries.next() {
            match entry {
                Ok(entry) if entry.file_type().is_dir() => {
                    let path = real_path(entry.path());
                    // A folder below the top has its turn by its own path.
                    let is_detour = entry.path_is_symlink() && is_shown_below(&path, &top);
                    if is_hidden(entry.path()) || is_detour || entered.contains(&path) {
                        entries.skip_current_dir();
                    } else {
                        entered.insert(path);
                    }
                }
                Ok(entry) => self.add_file(entry),
                Err(error) => self.add_walk_error(&error, folder),
            }
        }
        if self.inputs.len() == earlier_inputs {
            let (label, hint) = (path_label(folder), layouts::INPUTS_IN_WORDS);
            self.add_error(folder, anyhow!("{label} has no inputs\n  hint: {hint}"));
        }
    }

    fn add_file(&mut self, entry: DirEntry) {
        // A named pipe may never end.
        let is_regular = entry.file_type().is_file();
        let path = entry.into_path();
        if is_hidden(&path) || is_saved_stderr(&path) {
            return;
        }
        if is_regular && layouts::is_input(&path) {
            self.inputs.push(Listed { path, error: None });
        } else if !layouts::is_answer(&path) {
            self.left_out.push(path);
        } else if is_regular {
            self.answers.push(path);
        }
    }

    fn add_walk_error(&mut self, error: &walkdir::Error, folder: &Path) {
        // `walkdir` follows no link to a parent folder. That has no cause, and is no error.
        let Some(cause) = error.io_error() else { return };
        let path = error.path().unwrap_or(folder);
        if path == folder || !is_hidden(path) {
            self.add_error(path, anyhow!("cannot read {}: {cause}", path_label(path)));
        }
    }

    fn add_error(&mut self, path: &Path, error: anyhow::Error) {
        self.inputs.push(Listed { path: path.to_owned(), error: Some(error) });
    }
}

fn real_path(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

/// As for a shell, hidden files do not count. macOS leaves a `._1.in` beside a `1.in`.
fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}

/// Whether the walk from `top` comes to `path` without a link.
fn is_shown_below(path: &Path, top: &Path) -> bool {
    path.strip_prefix(top).is_ok_and(|rest| !rest.ancestors().any(is_hidden))
}

/// `stress --save` keeps it beside a case.
fn is_saved_stderr(path: &Path) -> bool {
    path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("err"))
}

fn note_left_out(paths: &[PathBuf], console: Console) {
    if paths.is_empty() {
        return;
    }
    let mut names = Vec::from_iter(paths.iter().take(MOST_NAMED).map(|path| path_label(path)));
    if paths.len() > MOST_NAMED {
        names.push(format!("and {}", counted(paths.len() - MOST_NAMED, "other")));
    }
    console.note(&format!(
        "note: left out {}\n  hint: a folder stands for *.in and the judges' other layouts; \
         to include another file, name it too",
        names.join(", ")
    ));
}
