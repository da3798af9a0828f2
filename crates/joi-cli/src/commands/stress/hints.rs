//! Advice on the command that runs a solution.

use std::ffi::OsString;
use std::io;
use std::path::Path;

use joi_process::shell::{self, COMPILED, PYTHON, StartHint};
use joi_process::start_of;

use super::java;
use crate::words::{command_lines, path_label, printable, typed};

/// For a program that could not be started.
pub fn for_start(name: &Path, error: &io::Error) -> Option<String> {
    if let Some(route) = Route::for_source(name) {
        return Some(format!("this is source code; {}", route.advice()));
    }
    if is_test_data(name) {
        return Some("this is test data; give inputs, or their folder, with --case".to_owned());
    }
    let unsplit = "no shell splits the command into words, so leave out the quotes around it";
    let is_unsplit = !name.exists() && name.to_string_lossy().contains(' ');
    match shell::hint_for_start(name, error) {
        Some(StartHint::Try(program)) => Some(format!("try {}", typed(&program))),
        Some(StartHint::Advice(advice)) => Some(printable(&advice)),
        None => is_unsplit.then(|| unsplit.to_owned()),
    }
}

/// An input or an answer starts with a digit, and no program does.
fn is_test_data(path: &Path) -> bool {
    start_of(path).first().is_some_and(u8::is_ascii_digit)
}

/// For `java Main.java`, which starts, but spends its time limit on compiling.
pub fn for_command(command: &[OsString]) -> Option<String> {
    let [java, options @ .., source] = command else {
        return None;
    };
    let (is_java, source) = (Path::new(java).file_stem()? == "java", Path::new(source));
    if !is_java || source.extension()? != "java" || !source.is_file() {
        return None;
    }
    let options = Vec::from_iter(options.iter().map(|it| it.to_string_lossy().into_owned()));
    let route = java::route(source, &options)?;
    let label = path_label(source);
    Some(format!("java compiles {label} on every run, which is timed too; {}", route.advice()))
}

/// The endings of what an interpreter or a launcher is given.
const CODE_ENDINGS: &str =
    "py js mjs ts rb pl php lua sh bat ps1 jar java kt go rs c cc cpp cs hs jl";

/// For a command that fails at once, as `python3 typo.py` does.
pub fn for_missing_file(command: &[OsString]) -> Option<String> {
    for (place, word) in command.iter().enumerate().skip(1) {
        let (path, text) = (Path::new(word), word.to_string_lossy());
        let ending = path.extension().unwrap_or_default();
        let is_code = CODE_ENDINGS.split(' ').any(|code| ending.eq_ignore_ascii_case(code));
        // Further on, a word with spaces is likely a command of its own, as after `sh -c`.
        let is_a_name = !text.starts_with('-') && (place == 1 || !text.contains(' '));
        if is_code && is_a_name && !path.exists() {
            return Some(format!(
                "the command names {}, but there is no such file",
                path_label(path)
            ));
        }
    }
    None
}

/// The way from a source file to a test of it, as the words of each command.
pub struct Route {
    /// Those that come before `joi stress`, such as the compiler's.
    pub preparations: Vec<Vec<String>>,
    pub run: Vec<String>,
}

impl Route {
    fn compiled(compile: &[&str]) -> Self {
        Self { preparations: vec![owned(compile)], run: owned(&[COMPILED]) }
    }

    fn interpreted(run: &[&str]) -> Self {
        Self { preparations: Vec::new(), run: owned(run) }
    }

    fn for_source(file: &Path) -> Option<Self> {
        let extension = file.extension().filter(|_| file.is_file())?.to_ascii_lowercase();
        let source = &*file.to_string_lossy();
        Some(match extension.to_str()? {
            "cpp" | "cc" | "cxx" | "c++" => Self::compiled(&["g++", "-O2", source]),
            "c" => Self::compiled(&["gcc", "-O2", source, "-lm"]),
            "rs" => Self::compiled(&["rustc", "-O", "--edition", "2021", source, "-o", COMPILED]),
            "go" => Self::compiled(&["go", "build", "-o", COMPILED, source]),
            "java" => java::route(file, &[])?,
            "py" => Self::interpreted(&[PYTHON, source]),
            "js" => Self::interpreted(&["node", source]),
            "rb" => Self::interpreted(&["ruby", source]),
            _ => return None,
        })
    }

    fn advice(self) -> String {
        let mut lines = vec!["try".to_owned()];
        for command in &self.preparations {
            lines.extend(command_lines(command));
        }
        lines.extend(command_lines(&[owned(&["joi", "stress"]), self.run].concat()));
        lines.join("\n    ")
    }
}

fn owned(words: &[&str]) -> Vec<String> {
    words.iter().map(|&word| word.to_owned()).collect()
}
