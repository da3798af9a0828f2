//! Advice on the command that runs a solution.

use std::ffi::OsString;
use std::path::Path;
use std::{fs, io};

use joi_process::shell::{self, COMPILED, PYTHON};
use joi_process::start_of;

use crate::words::{command_lines, path_label, printable};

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
    let hint = shell::hint_for_start(name, error).map(|hint| printable(&hint));
    hint.or_else(|| is_unsplit.then(|| unsplit.to_owned()))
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
    if !is_java || source.extension()? != "java" {
        return None;
    }
    let mut route = Route::for_source(source)?;
    route.run.splice(1..1, options.iter().map(|it| it.to_string_lossy().into_owned()));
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

/// The way from a source file to a test of it, as the words of two commands.
struct Route {
    /// Empty if it needs no compiling.
    compile: Vec<String>,
    run: Vec<String>,
}

impl Route {
    fn new(compile: &[&str], run: &[&str]) -> Self {
        let owned = |words: &[&str]| words.iter().map(|&word| word.to_owned()).collect();
        Self { compile: owned(compile), run: owned(run) }
    }

    fn for_source(file: &Path) -> Option<Self> {
        let extension = file.extension().filter(|_| file.is_file())?.to_ascii_lowercase();
        let source = &*file.to_string_lossy();
        Some(match extension.to_str()? {
            "cpp" | "cc" | "cxx" | "c++" => Self::new(&["g++", "-O2", source], &[COMPILED]),
            "c" => Self::new(&["gcc", "-O2", source], &[COMPILED]),
            "rs" => Self::new(
                &["rustc", "-O", "--edition", "2021", source, "-o", COMPILED],
                &[COMPILED],
            ),
            "go" => Self::new(&["go", "build", "-o", COMPILED, source], &[COMPILED]),
            "java" => Self::for_java(file)?,
            "py" => Self::new(&[], &[PYTHON, source]),
            "js" => Self::new(&[], &["node", source]),
            "rb" => Self::new(&[], &["ruby", source]),
            _ => return None,
        })
    }

    fn for_java(file: &Path) -> Option<Self> {
        let code = String::from_utf8_lossy(&fs::read(file).unwrap_or_default()).into_owned();
        let source = &*file.to_string_lossy();
        let class = &*file.file_stem()?.to_string_lossy();
        if let Some(package) = package_of(&code) {
            // `-d` makes the folders in which `java` looks for a package.
            let class = &format!("{package}.{class}");
            return Some(Self::new(&["javac", "-d", ".", source], &["java", "-cp", ".", class]));
        }
        let folder = file.parent()?.to_string_lossy();
        let folder = if folder.is_empty() { "." } else { &folder };
        Some(Self::new(&["javac", source], &["java", "-cp", folder, class]))
    }

    fn advice(self) -> String {
        let mut lines = vec!["try".to_owned()];
        if !self.compile.is_empty() {
            lines.extend(command_lines(&self.compile));
        }
        let stress = ["joi", "stress"].map(str::to_owned);
        lines.extend(command_lines(&[&stress[..], &self.run].concat()));
        lines.join("\n    ")
    }
}

/// The name on a line such as `package joi.keys;`.
fn package_of(code: &str) -> Option<&str> {
    let mut declarations = code.lines().filter_map(|line| line.trim().strip_prefix("package "));
    declarations.find_map(|rest| Some(rest.split_once(';')?.0.trim()))
}
