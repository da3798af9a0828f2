//! A folder in the place of its test inputs.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::{fs, io};

use anyhow::Context;
use joi_process::shell::expand_wildcards;

use super::{Console, Input};
use crate::words::{counted, path_label, printable_error};

/// How many names a note shows.
const MOST_NAMED: usize = 10;

/// How far below a folder inputs are looked for. Links may go round in a circle.
const DEEPEST: usize = 6;

/// What the name of an input may end in, if not in `in` or a number.
const LAST_WORDS: [&str; 9] = ["input", "inp", "dat", "data", "txt", "text", "csv", "tsv", "json"];

/// A path to read, or one that is known to be of no use.
pub(super) struct Listed {
    pub path: PathBuf,
    pub error: Option<anyhow::Error>,
}

impl Listed {
    fn usable(path: PathBuf) -> Self {
        Self { path, error: None }
    }
}

pub(super) struct Listing {
    pub inputs: Vec<Listed>,
    pub has_folder: bool,
}

/// For a folder, the `*.in` files directly in it, in order of name, with a note on what else looks
/// like an input. Any other path stands for itself.
pub(super) fn list_inputs(paths: &[PathBuf], console: Console) -> Listing {
    let mut named = Vec::new();
    for path in paths {
        match expand_wildcards(path).map_err(printable_error) {
            Ok(matches) => named.extend(matches.into_iter().map(Listed::usable)),
            Err(error) => named.push(Listed { path: path.clone(), error: Some(error) }),
        }
    }
    if !named.iter().any(|it| is_folder(&it.path)) {
        return Listing { inputs: named, has_folder: false };
    }
    let given = HashSet::from_iter(named.iter().filter_map(|it| it.path.canonicalize().ok()));

    let mut listed = Vec::new();
    for Listed { path, error } in named {
        if !is_folder(&path) {
            listed.push(Listed { path, error });
            continue;
        }
        match inputs_in(&path, &given, console) {
            Ok(inputs) => listed.extend(inputs.into_iter().map(Listed::usable)),
            Err(error) => listed.push(Listed { path, error: Some(error) }),
        }
    }
    Listing { inputs: listed, has_folder: true }
}

fn is_folder(path: &Path) -> bool {
    !Input(path).is_stdin() && path.is_dir()
}

/// `given` has the canonical form of every path that the user has named.
fn inputs_in(
    folder: &Path,
    given: &HashSet<PathBuf>,
    console: Console,
) -> anyhow::Result<Vec<PathBuf>> {
    let label = path_label(folder);
    let entries = entries(folder).with_context(|| format!("cannot read {label}"))?;
    let (inputs, mut others): (Vec<PathBuf>, Vec<PathBuf>) =
        entries.into_iter().partition(|entry| is_read(entry));
    others.retain(|other| is_left_out(other, given, DEEPEST));
    note_left_out(&others, console);
    anyhow::ensure!(!inputs.is_empty(), "{label} has no *.in files");
    Ok(inputs)
}

/// As for a shell, hidden files do not count. macOS leaves a `._1.in` beside a `1.in`.
fn entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut entries = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        if !entry.file_name().as_encoded_bytes().starts_with(b".") {
            entries.push(entry.path());
        }
    }
    entries.sort();
    Ok(entries)
}

fn is_read(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    let is_in = extension == "in" || (cfg!(windows) && extension.eq_ignore_ascii_case("in"));
    // A named pipe may never end. A link to nothing is read, so that it is reported.
    is_in && (path.is_file() || !path.exists())
}

fn is_left_out(path: &Path, given: &HashSet<PathBuf>, depth: usize) -> bool {
    let is_given = || path.canonicalize().is_ok_and(|path| given.contains(&path));
    looks_like_an_input(path, given, depth) && !is_given()
}

/// By its name, as do `03.IN`, `04.txt`, `input5` and `06`, or for a folder by what is left out
/// within it.
fn looks_like_an_input(path: &Path, given: &HashSet<PathBuf>, depth: usize) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let words =
        Vec::from_iter(name.split(|c: char| !c.is_alphabetic()).filter(|it| !it.is_empty()));
    let is_other = |word: &&str| ["out", "output", "ans", "answer", "readme"].contains(word);
    match words.last() {
        Some(&"in") if !path.is_dir() => true,
        _ if words.iter().any(is_other) => false,
        _ if path.is_dir() => {
            let inside = if depth > 0 { entries(path).unwrap_or_default() } else { Vec::new() };
            inside.iter().any(|entry| is_left_out(entry, given, depth - 1))
        }
        last => last.is_none_or(|last| LAST_WORDS.contains(last)),
    }
}

fn note_left_out(paths: &[PathBuf], console: Console) {
    if paths.is_empty() {
        return;
    }
    let label =
        |path: &PathBuf| path_label(&if path.is_dir() { path.join("") } else { path.clone() });
    let mut names = Vec::from_iter(paths.iter().take(MOST_NAMED).map(label));
    if paths.len() > MOST_NAMED {
        names.push(format!("and {}", counted(paths.len() - MOST_NAMED, "other")));
    }
    console.note(&format!(
        "note: left out {}\n  hint: a folder stands only for the *.in files directly in it; to \
         include a file or a subfolder, name it too",
        names.join(", ")
    ));
}
