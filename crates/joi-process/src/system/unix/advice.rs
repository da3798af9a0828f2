//! What to tell the user of a Unix shell.

use std::ffi::OsString;
use std::io::{self, ErrorKind};
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::ExitStatus;

use signal_hook::low_level::signal_name;

use crate::shell::StartHint;
use crate::system::{SystemFault, start_of};

/// What a compiler makes unless it is given a name.
pub const COMPILED: &str = "./a.out";
/// The command that runs Python.
pub const PYTHON: &str = "python3";

/// How a program crashed.
pub fn describe(status: ExitStatus) -> String {
    match (status.code(), status.signal().and_then(signal_name)) {
        (Some(code), _) => format!("exit code {code}"),
        (None, Some(name)) => name.to_owned(),
        (None, None) => format!("signal {}", status.signal().unwrap_or(0)),
    }
}

/// The signal that killed a program, if one did.
pub fn signal(status: ExitStatus) -> Option<i32> {
    status.signal()
}

/// For a program that could not be started.
pub fn hint_for_start(name: &Path, error: &io::Error) -> Option<StartHint> {
    if !name.is_file() {
        let is_for_windows = name.extension().is_some_and(|extension| extension == "exe");
        let built = [name.with_extension("out"), name.with_extension("")];
        let built = built.iter().find(|path| is_for_windows && path.is_file())?;
        return Some(StartHint::Try(as_typed(built)));
    }
    let start = start_of(name);
    let hint = match error.kind() {
        ErrorKind::NotFound if is_bare(name) => return Some(StartHint::Try(as_typed(name))),
        ErrorKind::PermissionDenied => "compile it, put its interpreter first, or use chmod +x",
        _ if start.starts_with(b"#!") => {
            &windows_script(name, &[]).unwrap_or("check the path on its #! line".to_owned())
        }
        _ if !start.contains(&0) => "a script needs a #! line, or its interpreter before it",
        _ => return None,
    };
    Some(StartHint::Advice(hint.to_owned()))
}

/// For a program that started, and failed for a reason that lies in the system.
pub fn for_failure(name: &Path, args: &[OsString], _: Option<i32>) -> Option<SystemFault> {
    Some(SystemFault::new(
        "script-line-ends",
        format!("The script {}.", windows_script(name, args)?),
    ))
}

/// A bare name is looked for on the PATH, and not in this folder.
fn is_bare(path: &Path) -> bool {
    path.components().count() == 1
}

fn as_typed(path: &Path) -> String {
    format!("{}{}", if is_bare(path) { "./" } else { "" }, path.display())
}

/// CRLF breaks a `#!` line and every line of a shell script, though not of Python.
fn windows_script(name: &Path, args: &[OsString]) -> Option<String> {
    let has_crlf = |path: &Path| {
        let start = start_of(path);
        start.split(|&byte| byte == b'\n').next().is_some_and(|line| line.ends_with(b"\r"))
    };
    let is_shell_script = |path: &&Path| path.extension().is_some_and(|it| it == "sh");
    let script = if start_of(name).starts_with(b"#!") && has_crlf(name) {
        name
    } else {
        args.iter().map(Path::new).filter(is_shell_script).find(|path| has_crlf(path))?
    };
    Some(format!("{} has Windows line ends (CRLF); save it with LF", script.display()))
}

/// What to type so that a program gets these `words`. It is safe to print, given that
/// `printable` makes a text so.
pub fn command_lines(words: &[String], printable: fn(&str) -> String) -> Vec<String> {
    vec![Vec::from_iter(words.iter().map(|word| quoted(word, printable))).join(" ")]
}

fn quoted(word: &str, printable: fn(&str) -> String) -> String {
    if !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || "_-+=./:,@%".contains(c)) {
        word.to_owned()
    } else if printable(word) == word {
        format!("'{}'", word.replace('\'', r"'\''"))
    } else {
        // A shell without `$'…'`, such as dash, would end the word at `\'` and run the rest.
        format!("$'{}'", word.as_bytes().escape_ascii().to_string().replace(r"\'", r"\x27"))
    }
}

#[test]
fn words_are_quoted_for_a_shell() {
    let quoted = ["./a.out", "", "it's $x", "a\n\x1b'"]
        .map(|word| quoted(word, |text| text.replace(char::is_control, "?")));
    assert_eq!(quoted, ["./a.out", "''", r"'it'\''s $x'", r"$'a\n\x1b\x27'"]);
}
