//! The files below a folder, through its links.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use anyhow::anyhow;
use walkdir::WalkDir;

use super::layouts;
use crate::words::path_label;

pub(super) struct Found {
    pub path: PathBuf,
    pub kind: Kind,
}

pub(super) enum Kind {
    File,
    /// Such as a named pipe, which may never end.
    Special,
    Unreadable(anyhow::Error),
}

/// All that is not hidden, in order of path.
///
/// A folder is taken once, and by its own path if it has one. But a link with the name of a
/// layout's folder counts under that name, since the name says what the files are.
pub(super) fn files_below(folder: &Path) -> Vec<Found> {
    let mut found = Vec::new();
    let mut folders = Folders { top: real_path(folder), ..Folders::default() };
    let walk = WalkDir::new(folder).min_depth(1).follow_links(true).sort_by_file_name();
    let mut entries = walk.into_iter();
    while let Some(entry) = entries.next() {
        match entry {
            Ok(entry) if entry.file_type().is_dir() => {
                if is_hidden(entry.path()) || !folders.enter(entry.path(), entry.path_is_symlink())
                {
                    entries.skip_current_dir();
                }
            }
            Ok(entry) if is_hidden(entry.path()) => {}
            Ok(entry) => {
                let kind = if entry.file_type().is_file() { Kind::File } else { Kind::Special };
                found.push(Found { path: entry.into_path(), kind });
            }
            Err(error) => found.extend(unreadable(&error, folder)),
        }
    }
    let renamed = folders.renamed();
    found.retain(|it| !it.path.parent().is_some_and(|parent| renamed.contains(parent)));
    found
}

/// Those that a walk has entered.
#[derive(Default)]
struct Folders {
    top: PathBuf,
    /// From the real path to the one that the walk took.
    entered: HashMap<PathBuf, PathBuf>,
    /// From each link with the name of a layout's folder to the real path of its target.
    layout_links: HashMap<PathBuf, PathBuf>,
}

impl Folders {
    /// Says whether the folder at `path` has its turn now.
    fn enter(&mut self, path: &Path, is_link: bool) -> bool {
        let real = real_path(path);
        if is_link && has_layout_name(path) {
            return self.layout_links.insert(in_real_folder(path), real).is_none();
        }
        // A folder below the top has its turn by its own path.
        if (is_link && is_shown_below(&real, &self.top)) || self.entered.contains_key(&real) {
            return false;
        }
        self.entered.insert(real, path.to_owned());
        true
    }

    /// The paths of those whose files count under the name of a link instead.
    fn renamed(&self) -> HashSet<&Path> {
        let paths = self.layout_links.values().filter_map(|target| self.entered.get(target));
        paths.map(PathBuf::as_path).filter(|path| !has_layout_name(path)).collect()
    }
}

fn unreadable(error: &walkdir::Error, folder: &Path) -> Option<Found> {
    // `walkdir` follows no link to a parent folder. That has no cause, and is no error.
    let cause = error.io_error()?;
    let (path, what) = match error.path() {
        Some(path) if path != folder && is_hidden(path) => return None,
        Some(path) => (path, path_label(path)),
        // It gives no path for a link to a folder that cannot be read.
        None => (folder, format!("something below {}", path_label(folder))),
    };
    let error = anyhow!("cannot read {what}: {cause}");
    Some(Found { path: path.to_owned(), kind: Kind::Unreadable(error) })
}

pub(super) fn real_path(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

/// The real path of its folder, and then its own name. It need not exist, and may be a link.
pub fn in_real_folder(file: &Path) -> PathBuf {
    match (file.with_file_name(".").canonicalize(), file.file_name()) {
        (Ok(folder), Some(name)) => folder.join(name),
        _ => file.to_owned(),
    }
}

fn has_layout_name(folder: &Path) -> bool {
    folder.file_name().is_some_and(layouts::is_folder_name)
}

/// As for a shell, hidden files do not count. macOS leaves a `._1.in` beside a `1.in`.
fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}

/// Whether the walk from `top` comes to `path` without a link.
fn is_shown_below(path: &Path, top: &Path) -> bool {
    path.strip_prefix(top).is_ok_and(|rest| !rest.ancestors().any(is_hidden))
}
