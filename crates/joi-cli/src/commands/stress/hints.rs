//! Advice on the command that runs a solution.

use std::ffi::OsString;
use std::io::{self, ErrorKind};
use std::path::Path;

use joi_process::shell::{self, COMPILED, PYTHON, StartHint};
use joi_process::start_of;

use crate::words::{as_argument, command_lines, path_label, printable, typed};

/// For a program that could not be started.
pub fn for_start(name: &Path, error: &io::Error) -> Option<String> {
    if let Some(advice) = for_source(name) {
        return Some(format!("this is source code; {advice}"));
    }
    if is_test_data(name) {
        return Some("this is test data; give inputs, or their folder, with --case".to_owned());
    }
    let unsplit = "no shell splits the command into words, so leave out the quotes around it";
    let is_unsplit = !name.exists() && name.to_string_lossy().contains(' ');
    match shell::hint_for_start(name, error) {
        Some(StartHint::Try(program)) => Some(format!("try {}", typed(Path::new(&program)))),
        Some(StartHint::Advice(advice)) => Some(printable(&advice)),
        None => is_unsplit.then(|| unsplit.to_owned()),
    }
}

/// For a program that has started before, and now could not.
pub fn for_later_start(error: &io::Error) -> Option<String> {
    let hint =
        "it has started before in this run, so it may have been rebuilt or removed meanwhile";
    (!is_lack_of_resources(error)).then(|| hint.to_owned())
}

/// Too many processes, too little memory or too many open files, which many jobs can cause.
fn is_lack_of_resources(error: &io::Error) -> bool {
    // It has no `ErrorKind`.
    const EMFILE: i32 = 24;
    matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::OutOfMemory)
        || (cfg!(unix) && error.raw_os_error() == Some(EMFILE))
}

/// An input or an answer starts with a digit, and no program does.
fn is_test_data(path: &Path) -> bool {
    start_of(path).first().is_some_and(u8::is_ascii_digit)
}

/// For `java Main.java`, which starts, but spends its time limit on compiling.
pub fn for_command(command: &[OsString]) -> Option<String> {
    let [java, .., source] = command else {
        return None;
    };
    let (is_java, source) = (Path::new(java).file_stem()? == "java", Path::new(source));
    if !is_java || source.extension()? != "java" || !source.is_file() {
        return None;
    }
    let label = path_label(source);
    Some(format!("java compiles {label} on every run, which is timed too; {FOR_JAVA}"))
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

/// The way from a source file to a test of it.
fn for_source(file: &Path) -> Option<String> {
    let extension = file.extension().filter(|_| file.is_file())?.to_ascii_lowercase();
    let source = &*as_argument(file);
    Some(match extension.to_str()? {
        "cpp" | "cc" | "cxx" | "c++" => compiled_by(&["g++", "-O2", source]),
        "c" => compiled_by(&["gcc", "-O2", source, "-lm"]),
        "rs" => compiled_by(&["rustc", "-O", "--edition", "2021", source, "-o", COMPILED]),
        "go" => compiled_by(&["go", "build", "-o", COMPILED, source]),
        "java" => FOR_JAVA.to_owned(),
        "py" => interpreted_by(PYTHON, source),
        "js" => interpreted_by("node", source),
        "rb" => interpreted_by("ruby", source),
        _ => return None,
    })
}

/// The same for every file, since only a reader of Java could name the class.
const FOR_JAVA: &str = "compile it with javac, whose option -d puts the classes in a FOLDER. Then \
    try\n    joi stress java -cp FOLDER CLASS\n  where CLASS is the class that has main, with \
    its package if it has one";

fn compiled_by(compiler: &[&str]) -> String {
    try_these(&[compiler, &["joi", "stress", COMPILED]])
}

fn interpreted_by(interpreter: &str, source: &str) -> String {
    try_these(&[&["joi", "stress", interpreter, source]])
}

fn try_these(commands: &[&[&str]]) -> String {
    let mut lines = vec!["try".to_owned()];
    for command in commands {
        let words = Vec::from_iter(command.iter().map(|&word| word.to_owned()));
        lines.extend(command_lines(&words));
    }
    lines.join("\n    ")
}

#[test]
fn a_lack_of_resources_is_not_put_down_to_a_rebuild() {
    assert!(for_later_start(&ErrorKind::ExecutableFileBusy.into()).is_some());
    assert_eq!(for_later_start(&ErrorKind::WouldBlock.into()), None);
    assert_eq!(for_later_start(&ErrorKind::OutOfMemory.into()), None);
    #[cfg(unix)]
    assert_eq!(for_later_start(&io::Error::from_raw_os_error(24)), None);
}
