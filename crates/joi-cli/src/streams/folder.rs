//! A folder in the place of its test inputs.

use std::collections::HashSet;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use anyhow::anyhow;
use joi_process::shell::expand_wildcards;
use walkdir::{DirEntry, WalkDir};

use super::{Console, Input};
use crate::words::{counted, path_label, printable_error};

/// What the name of an answer file ends in. Each may also be in upper case.
pub const ANSWER_ENDINGS: [&str; 2] = ["out", "ans"];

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
    pub has_folder: bool,
    left_out: Vec<PathBuf>,
}

/// For a folder, every `*.in` below it, in order of path. Any other path stands for itself.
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
        // A link may lead back up, to a folder that has had its turn, or to one that will have it.
        let top = real_path(folder);
        let mut seen = HashSet::<PathBuf>::from_iter(top.ancestors().map(Into::into));
        let mut is_new_folder = |entry: &DirEntry| {
            let path = real_path(entry.path());
            let is_below_top =
                path.strip_prefix(&top).is_ok_and(|it| !it.ancestors().any(is_hidden));
            !(entry.path_is_symlink() && is_below_top) && seen.insert(path)
        };
        let is_wanted = |entry: &DirEntry| {
            !is_hidden(entry.path()) && (!entry.file_type().is_dir() || is_new_folder(entry))
        };
        let walk = WalkDir::new(folder).min_depth(1).follow_links(true).sort_by_file_name();
        for entry in walk.into_iter().filter_entry(is_wanted) {
            match entry {
                Ok(entry) => self.add_entry(entry),
                Err(error) => {
                    let path = error.path().unwrap_or(folder);
                    // A circle of links has no cause, and is no error.
                    if let Some(cause) = error.io_error()
                        && (path == folder || !is_hidden(path))
                    {
                        self.add_error(path, anyhow!("cannot read {}: {cause}", path_label(path)));
                    }
                }
            }
        }
        if self.inputs.len() == earlier_inputs {
            self.add_error(folder, anyhow!("{} has no *.in files", path_label(folder)));
        }
    }

    fn add_entry(&mut self, entry: DirEntry) {
        let ending = entry.path().extension().unwrap_or_default();
        // A named pipe may never end.
        if entry.file_type().is_file() && ending.eq_ignore_ascii_case("in") {
            self.inputs.push(Listed { path: entry.into_path(), error: None });
        } else if !entry.file_type().is_dir() && !is_of_a_run(ending) {
            self.left_out.push(entry.into_path());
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

/// An answer, or the stderr that `stress --save` keeps.
fn is_of_a_run(ending: &OsStr) -> bool {
    ANSWER_ENDINGS.iter().chain(&["err"]).any(|it| ending == *it || ending == &*it.to_uppercase())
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
        "note: left out {}\n  hint: a folder stands for the *.in files below it; to include \
         another file, name it too",
        names.join(", ")
    ));
}
