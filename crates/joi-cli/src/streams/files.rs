//! Writes test files, and never over a file that is there.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use anyhow::Context;
use joi_process::UNSUPPORTED;
use tempfile::{Builder, TempPath};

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

/// Writes nothing if any of the names is taken, and leaves nothing if a write fails. Makes the
/// folder if need be.
///
/// All files are written under hidden names and then moved. So even if we are killed, a file that
/// has its real name is whole.
pub fn write_new(folder: &Path, files: &[NewFile]) -> anyhow::Result<()> {
    let mut made = Made::default();
    made.add_folder(folder).with_context(|| format!("cannot write in {}", path_label(folder)))?;
    if let Some(taken) = files.iter().find(|file| file.is_taken(folder)) {
        anyhow::bail!(
            "{} exists already, so nothing was written\n  hint: name a new folder, or remove the \
             old tests from this one",
            path_label(&folder.join(&taken.name))
        );
    }
    let failed = |path: &Path| format!("cannot write {}, so nothing was kept", path_label(path));
    let mut written = Vec::new();
    for file in files {
        let path = folder.join(&file.name);
        let hidden = write_hidden(folder, &file.content).with_context(|| failed(&path))?;
        written.push((hidden, path));
    }
    for (hidden, path) in written {
        move_to_free_name(hidden, &path).with_context(|| failed(&path))?;
        made.files.push(path);
    }
    made.keep();
    Ok(())
}

/// The file goes away when the path is dropped.
fn write_hidden(folder: &Path, content: &[u8]) -> io::Result<TempPath> {
    // Left to itself, `tempfile` would make a file that only its owner can read.
    let mut file = Builder::new().prefix(".joi-").make_in(folder, |path| File::create_new(path))?;
    file.as_file_mut().write_all(content)?;
    // NFS or a quota may tell of a failed write only now, and closing a file reports nothing.
    match file.as_file().sync_all() {
        Err(error) if !UNSUPPORTED.contains(&error.raw_os_error().unwrap_or(0)) => Err(error),
        _ => Ok(file.into_temp_path()),
    }
}

/// Some file systems, such as FAT under FUSE, have no move that refuses a taken name. There, the
/// best that can be done is to look at the name just before a plain move.
fn move_to_free_name(hidden: TempPath, path: &Path) -> io::Result<()> {
    let Err(failure) = hidden.persist_noclobber(path) else { return Ok(()) };
    if failure.error.kind() == ErrorKind::AlreadyExists || path.symlink_metadata().is_ok() {
        return Err(ErrorKind::AlreadyExists.into());
    }
    failure.path.persist(path).map_err(|failure| failure.error)
}

/// What a write has made so far. Unless it is kept, it is removed again.
#[derive(Default)]
struct Made {
    /// The innermost first.
    folders: Vec<PathBuf>,
    files: Vec<PathBuf>,
}

impl Made {
    fn add_folder(&mut self, folder: &Path) -> io::Result<()> {
        let is_missing = |it: &&Path| !it.as_os_str().is_empty() && !it.exists();
        let missing = Vec::from_iter(folder.ancestors().take_while(is_missing));
        for &path in missing.iter().rev() {
            match fs::create_dir(path) {
                Ok(()) => self.folders.insert(0, path.to_owned()),
                // As `new/../mine` is, once `new` has been made.
                Err(_) if path.is_dir() => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    fn keep(mut self) {
        self.folders.clear();
        self.files.clear();
    }
}

impl Drop for Made {
    fn drop(&mut self) {
        for file in &self.files {
            let _ = fs::remove_file(file);
        }
        for folder in &self.folders {
            let _ = fs::remove_dir(folder);
        }
    }
}

#[test]
fn a_move_that_fails_takes_back_the_files_that_were_moved() {
    let folder = tempfile::tempdir().unwrap();
    // The last name is free at first, and taken when its turn comes.
    let files = ["a", "b", "a"].map(|stem| NewFile::new(stem, "in", "13"));
    for place in [folder.path(), &folder.path().join("new/deeper")] {
        let error = write_new(place, &files).unwrap_err();
        assert!(error.to_string().ends_with("a.in, so nothing was kept"), "{error}");
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
    }
}
