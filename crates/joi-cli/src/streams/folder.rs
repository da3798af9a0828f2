//! A folder in the place of its test inputs.

use std::collections::HashSet;
use std::ops::Range;
use std::path::{Path, PathBuf};

use anyhow::anyhow;
use joi_process::shell::expand_wildcards;

use super::layouts::{self, Finder};
use super::tree::{Found, Kind, files_below, real_path};
use super::{Console, Input};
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
    without_inputs: Vec<FolderWithoutInputs>,
    finder: Finder,
}

struct FolderWithoutInputs {
    path: PathBuf,
    /// Where its error belongs among the inputs.
    place: usize,
    /// Which of the answer files it holds.
    answers: Range<usize>,
}

/// For a folder, every input below it, in order of path. Any other path stands for itself.
pub(super) fn list_inputs(paths: &[PathBuf], console: Console) -> Listing {
    let mut listing = Listing::default();
    let mut named_files = Vec::new();
    for pattern in paths {
        let matches = expand_wildcards(pattern).unwrap_or_else(|error| {
            listing.add_error(pattern.clone(), printable_error(error));
            Vec::new()
        });
        for path in matches {
            if !Input(&path).is_stdin() && path.is_dir() {
                listing.add_folder(path);
            } else {
                named_files.push(path.clone());
                listing.inputs.push(Listed { path, error: None });
            }
        }
    }
    if !listing.left_out.is_empty() {
        let named_files = HashSet::<PathBuf>::from_iter(named_files.iter().map(|it| real_path(it)));
        listing.left_out.retain(|path| !named_files.contains(&real_path(path)));
        listing.note_left_out(console);
    }
    if !listing.without_inputs.is_empty() {
        listing.refuse_folders_without_inputs();
    }
    listing
}

impl Listing {
    fn add_folder(&mut self, path: PathBuf) {
        self.has_folder = true;
        let (place, first_answer) = (self.inputs.len(), self.answers.len());
        for found in files_below(&path) {
            self.add_file(found);
        }
        if self.inputs.len() == place {
            let answers = first_answer..self.answers.len();
            self.without_inputs.push(FolderWithoutInputs { path, place, answers });
        }
    }

    fn add_file(&mut self, Found { path, kind }: Found) {
        match kind {
            Kind::Unreadable(error) => self.add_error(path, error),
            Kind::File if self.finder.is_input(&path) => {
                self.inputs.push(Listed { path, error: None });
            }
            Kind::File if layouts::is_answer(&path) => self.answers.push(path),
            _ if layouts::is_answer(&path) || is_saved_stderr(&path) => {}
            _ => self.left_out.push(path),
        }
    }

    fn add_error(&mut self, path: PathBuf, error: anyhow::Error) {
        self.inputs.push(Listed { path, error: Some(error) });
    }

    /// A folder of answers is no error if another argument has its inputs.
    fn refuse_folders_without_inputs(&mut self) {
        let taken = real_folders(self.inputs.iter().map(|input| &input.path));
        // The last comes first, so that an error moves none of the other places.
        while let Some(FolderWithoutInputs { path, place, answers }) = self.without_inputs.pop() {
            let inputs =
                Vec::from_iter(self.answers[answers].iter().flat_map(|it| layouts::inputs_to(it)));
            if !taken.is_disjoint(&real_folders(&inputs)) {
                continue;
            }
            let hint = match layouts::existing(&inputs).first().and_then(|input| input.parent()) {
                Some(folder) => format!("it holds answers, so name {} too", path_label(folder)),
                None => layouts::INPUTS_IN_WORDS.to_owned(),
            };
            let error = anyhow!("{} has no inputs\n  hint: {hint}", path_label(&path));
            self.inputs.insert(place, Listed { path, error: Some(error) });
        }
    }

    /// Names first what stands among the tests, since that may be one with a wrong name.
    fn note_left_out(&mut self, console: Console) {
        if self.left_out.is_empty() {
            return;
        }
        let tests = self.inputs.iter().map(|input| &input.path).chain(&self.answers);
        let with_tests = HashSet::<Option<&Path>>::from_iter(tests.map(|path| path.parent()));
        self.left_out.sort_by_key(|path| !with_tests.contains(&path.parent()));
        let paths = &self.left_out;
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
}

/// The folders that hold the `files`. Each is looked up once.
fn real_folders<'a>(files: impl IntoIterator<Item = &'a PathBuf>) -> HashSet<PathBuf> {
    let folders = HashSet::<PathBuf>::from_iter(files.into_iter().map(|it| it.with_file_name(".")));
    folders.iter().map(|folder| real_path(folder)).collect()
}

/// `stress --save` keeps it beside a case.
fn is_saved_stderr(path: &Path) -> bool {
    path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("err"))
}
