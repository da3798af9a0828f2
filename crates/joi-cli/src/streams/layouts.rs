//! Where the judges keep the inputs of a test set, and their answers.

use std::collections::HashMap;
use std::ffi::{OsStr, OsString};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

/// For a folder with no input. docs/test-set.md has the table.
pub const INPUTS_IN_WORDS: &str = "a folder stands for the inputs below it: x.in, in/x.txt, in/x, \
                                   input/input3.txt, or a name of only digits as in tests/03";

/// Each input, with a place for its answer.
const LAYOUTS: [Layout; 10] = [
    // ICPC and oj
    beside_it("out"),
    beside_it("ans"),
    // JOI, AtCoder and Library Checker
    in_and_out("txt", "txt"),
    in_and_out("txt", "out"),
    in_and_out("in", "in"),
    in_and_out("in", "out"),
    in_and_out("", ""),
    in_and_out("", "out"),
    // CMS
    Layout {
        stem: Stem::Digits,
        input: Pattern { folder: Folder::Named("input"), prefix: "input", ending: "txt" },
        answer: Pattern { folder: Folder::Named("output"), prefix: "output", ending: "txt" },
    },
    POLYGON,
];

const POLYGON: Layout = Layout {
    stem: Stem::Digits,
    input: within(Folder::Testset, ""),
    answer: within(Folder::Testset, "a"),
};

/// These are testsets of Polygon even if they hold no answer.
const TESTSETS: [&str; 2] = ["tests", "pretests"];

const fn beside_it(answer: &'static str) -> Layout {
    Layout {
        stem: Stem::Any,
        input: within(Folder::Any, "in"),
        answer: within(Folder::Any, answer),
    }
}

const fn in_and_out(input: &'static str, answer: &'static str) -> Layout {
    Layout {
        stem: Stem::Any,
        input: within(Folder::Named("in"), input),
        answer: within(Folder::Named("out"), answer),
    }
}

const fn within(folder: Folder, ending: &'static str) -> Pattern {
    Pattern { folder, prefix: "", ending }
}

struct Layout {
    stem: Stem,
    input: Pattern,
    answer: Pattern,
}

/// What the names of an input and of its answer have in common.
#[derive(Clone, Copy)]
enum Stem {
    Any,
    Digits,
}

/// The path `folder/` + `prefix` + a stem + `.ending`.
struct Pattern {
    folder: Folder,
    prefix: &'static str,
    ending: &'static str,
}

/// The folder that directly holds a file.
#[derive(Clone, Copy, PartialEq)]
enum Folder {
    Any,
    Named(&'static str),
    /// Any but `checker-tests`, whose `01` and `01.a` test Polygon's checker. Only a [`Finder`]
    /// knows whether it really is a testset.
    Testset,
}

impl Pattern {
    /// The stem of a `path` that fits. Its ending may be in any letter case.
    fn stem_of<'a>(&self, path: &'a Path, kind: Stem) -> Option<&'a OsStr> {
        if !path.extension().unwrap_or_default().eq_ignore_ascii_case(self.ending) {
            return None;
        }
        let stem = match kind {
            Stem::Any => path.file_stem()?,
            Stem::Digits => {
                let digits = path.file_stem()?.to_str()?.strip_prefix(self.prefix)?;
                let is_number = !digits.is_empty() && digits.bytes().all(|it| it.is_ascii_digit());
                is_number.then_some(OsStr::new(digits))?
            }
        };
        let is_in_place = match self.folder {
            Folder::Any => true,
            Folder::Named(name) => is_in_folder(path, name),
            Folder::Testset => !is_in_folder(path, "checker-tests"),
        };
        is_in_place.then_some(stem)
    }
}

impl Layout {
    /// The path that fits `to`, for a `path` that fits `from`.
    fn translate(&self, path: &Path, from: &Pattern, to: &Pattern) -> Option<PathBuf> {
        let mut name = OsString::from(to.prefix);
        name.push(from.stem_of(path, self.stem)?);
        if !to.ending.is_empty() {
            name.push(format!(".{}", to.ending));
        }
        let folder = path.parent()?;
        match to.folder {
            Folder::Named(other) => Some(beside(folder, other).join(name)),
            _ => Some(folder.join(name)),
        }
    }
}

/// Tells inputs from other files. That can depend on the files around them.
#[derive(Default)]
pub struct Finder {
    /// Whether a folder holds an answer such as `03.a`, so that each is searched only once.
    has_answers: HashMap<PathBuf, bool>,
}

impl Finder {
    pub fn is_input(&mut self, path: &Path) -> bool {
        let has_name_of_one = LAYOUTS.iter().any(|layout| {
            layout.input.stem_of(path, layout.stem).is_some()
                && (layout.input.folder != Folder::Testset || self.is_in_testset(path))
        });
        // `out/x.in` is the answer to `in/x.in`.
        has_name_of_one && existing(&inputs_to(path)).is_empty()
    }

    fn is_in_testset(&mut self, path: &Path) -> bool {
        if TESTSETS.iter().any(|name| is_in_folder(path, name)) {
            return true;
        }
        *self.has_answers.entry(path.with_file_name(".")).or_insert_with_key(|folder| {
            let mut entries = folder.read_dir().into_iter().flatten().flatten();
            entries.any(|entry| POLYGON.answer.stem_of(&entry.path(), POLYGON.stem).is_some())
        })
    }
}

/// Whether a folder of this `name` gives its files a meaning.
pub fn is_folder_name(name: &OsStr) -> bool {
    let mut folders = LAYOUTS.iter().flat_map(|layout| [layout.input.folder, layout.answer.folder]);
    folders.any(|folder| matches!(folder, Folder::Named(it) if it == name))
        || TESTSETS.iter().any(|&it| it == name)
}

pub fn is_answer(path: &Path) -> bool {
    let fits = |layout: &Layout| layout.answer.stem_of(path, layout.stem).is_some();
    LAYOUTS.iter().any(fits) && spellings(path).iter().any(|it| it == path)
}

/// Where the answers to `input` may be. None if it is in no layout.
pub fn answers_to(input: &Path) -> Vec<PathBuf> {
    LAYOUTS.iter().filter_map(|it| it.translate(input, &it.input, &it.answer)).collect()
}

/// Where the answers to an `input` of any name may be, if its layout gives it none.
pub fn answers_beside(input: &Path) -> Vec<PathBuf> {
    let beside = LAYOUTS.iter().filter(|layout| layout.answer.folder == Folder::Any);
    beside.map(|layout| input.with_extension(layout.answer.ending)).collect()
}

/// Where the input to `answer` may be.
pub fn inputs_to(answer: &Path) -> Vec<PathBuf> {
    LAYOUTS.iter().filter_map(|it| it.translate(answer, &it.answer, &it.input)).collect()
}

/// The files that are at these `places`. A link to nowhere counts, so that it is reported. So does
/// a place in a folder that cannot be searched.
pub fn existing(places: &[PathBuf]) -> Vec<PathBuf> {
    let exists = |path: &PathBuf| match path.symlink_metadata() {
        Ok(_) => true,
        Err(error) => error.kind() == ErrorKind::PermissionDenied,
    };
    places.iter().filter_map(|place| spellings(place).into_iter().find(exists)).collect()
}

/// The ending of an answer file is in lower case, or else in upper case.
pub fn spellings(answer: &Path) -> [PathBuf; 2] {
    let ending = answer.extension().unwrap_or_default();
    [ending.to_ascii_lowercase(), ending.to_ascii_uppercase()].map(|it| answer.with_extension(it))
}

/// A path such as `x.txt` or `../x.txt` does not show the name of its folder, so that is looked up.
fn is_in_folder(path: &Path, name: &str) -> bool {
    let folder = path.parent().unwrap_or(path);
    match folder.file_name() {
        Some(shown) => shown == name,
        None => folder.join(".").canonicalize().is_ok_and(|real| real.ends_with(name)),
    }
}

/// The folder of that `name` beside a `folder`.
fn beside(folder: &Path, name: &str) -> PathBuf {
    match folder.file_name() {
        Some(_) => folder.with_file_name(name),
        None => folder.join("..").join(name),
    }
}
