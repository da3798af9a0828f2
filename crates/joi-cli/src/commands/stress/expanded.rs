//! `--case tests/*.in`, which reaches us as one case and a command that starts with the others.

use std::env::{self, consts::EXE_SUFFIX};
use std::ffi::OsString;
use std::path::Path;

use super::Args;

/// The `words` that gave `args`, with `--case` before each further case. Nothing if there is none.
pub fn with_case_before_each(words: &[OsString], args: &Args) -> Option<Vec<OsString>> {
    let (ours, command) = words.split_at(words.len() - args.command.len());
    let case = args.case.last().filter(|case| ours.last().is_some_and(|word| word == *case))?;
    // The last word stays, so a program is never lost for being named like its case.
    let (_, candidates) = command.split_last()?;
    let count = candidates.iter().take_while(|word| is_like(Path::new(word), case)).count();
    if count == 0 {
        return None;
    }
    let mut mended = ours.to_vec();
    for further_case in &command[..count] {
        mended.extend(["--case".into(), further_case.clone()]);
    }
    mended.extend_from_slice(&command[count..]);
    Some(mended)
}

/// Whether one wildcard could have given both, as for `a.in` and `b.in`, or `in1` and `in2`.
fn is_like(word: &Path, case: &Path) -> bool {
    if word.is_dir() {
        return !is_on_path(word) || has_same_letters(word, case);
    }
    let has_same_ending = case.extension().is_some() && word.extension() == case.extension();
    word.is_file() && (has_same_ending || has_same_letters(word, case))
}

/// Whether a bare `name` means a program, as `java` does even beside a folder of that name.
fn is_on_path(name: &Path) -> bool {
    if name.file_name() != Some(name.as_os_str()) {
        return false;
    }
    let mut program = name.as_os_str().to_owned();
    program.push(EXE_SUFFIX);
    let path = env::var_os("PATH").unwrap_or_default();
    env::split_paths(&path).any(|folder| folder.join(&program).is_file())
}

fn has_same_letters(one: &Path, other: &Path) -> bool {
    let letters = |path: &Path| path.to_string_lossy().replace(char::is_numeric, "");
    letters(one) == letters(other)
}
