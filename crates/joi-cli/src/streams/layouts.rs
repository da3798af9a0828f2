//! Where the judges keep the inputs of a test set, and their answers.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

/// For a folder with no input. docs/test-set.md has the table.
pub const INPUTS_IN_WORDS: &str = "a folder stands for the inputs below it: x.in, in/x.txt, \
                                   input/input3.txt, or a name of only digits as in tests/03";

/// Each input, with a place for its answer.
const LAYOUTS: [Layout; 6] = [
    // ICPC and oj
    Layout { stem: Stem::Any, input: anywhere("in"), answer: anywhere("out") },
    Layout { stem: Stem::Any, input: anywhere("in"), answer: anywhere("ans") },
    // JOI and AtCoder
    Layout { stem: Stem::Any, input: within("in", "", "txt"), answer: within("out", "", "txt") },
    // Library Checker
    Layout { stem: Stem::Any, input: within("in", "", "in"), answer: within("out", "", "out") },
    // CMS
    Layout {
        stem: Stem::Digits,
        input: within("input", "input", "txt"),
        answer: within("output", "output", "txt"),
    },
    // Polygon
    Layout { stem: Stem::Digits, input: within("tests", "", ""), answer: within("tests", "", "a") },
];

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
    /// The name of the folder that directly holds the file, if that matters.
    folder: Option<&'static str>,
    prefix: &'static str,
    ending: &'static str,
}

const fn anywhere(ending: &'static str) -> Pattern {
    Pattern { folder: None, prefix: "", ending }
}

const fn within(folder: &'static str, prefix: &'static str, ending: &'static str) -> Pattern {
    Pattern { folder: Some(folder), prefix, ending }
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
        self.folder.is_none_or(|folder| is_in_folder(path, folder)).then_some(stem)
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
            Some(other) if to.folder != from.folder => Some(beside(folder, other).join(name)),
            _ => Some(folder.join(name)),
        }
    }
}

pub fn is_input(path: &Path) -> bool {
    LAYOUTS.iter().any(|layout| layout.input.stem_of(path, layout.stem).is_some())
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
    let beside = LAYOUTS.iter().filter(|layout| layout.answer.folder.is_none());
    beside.map(|layout| input.with_extension(layout.answer.ending)).collect()
}

/// Where the input to `answer` may be.
pub fn inputs_to(answer: &Path) -> Vec<PathBuf> {
    LAYOUTS.iter().filter_map(|it| it.translate(answer, &it.answer, &it.input)).collect()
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
