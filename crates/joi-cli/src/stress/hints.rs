//! One line of advice where the fault lies in how the solution is started, not in its logic.

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::Path;

use super::{Program, Trial, Verdict};
use crate::words::path_label;

/// For a program that could not be started.
pub fn for_start(program: &Program, error: &io::Error) -> Option<String> {
    let name = program.name;
    let start = start_of(name).unwrap_or_default();
    let hint = match error.kind() {
        ErrorKind::NotFound if !name.exists() && name.to_string_lossy().contains(' ') => {
            "no shell splits the command into words, so leave out the quotes around it"
        }
        _ if !name.is_file() => return None,
        ErrorKind::NotFound if name.components().count() == 1 => {
            return Some(format!("try ./{}", path_label(name)));
        }
        ErrorKind::PermissionDenied => "compile it, put its interpreter first, or use chmod +x",
        _ if start.starts_with(b"#!") => {
            return windows_script(program).or(Some("check the path on its #! line".to_owned()));
        }
        _ if !start.contains(&0) => "a script needs a #! line, or its interpreter before it",
        _ => return None,
    };
    Some(hint.to_owned())
}

/// For a program that started, and failed.
pub fn for_failure(program: &Program, trial: &Trial) -> Option<String> {
    let is_silent = trial.verdict == Some(Verdict::WrongAnswer) && trial.run.stdout.is_empty();
    let silence =
        "it printed nothing; if it uses files, as with freopen, use stdin and stdout instead";
    windows_script(program).or_else(|| is_silent.then(|| silence.to_owned()))
}

/// CRLF breaks a `#!` line and every line of a shell script, though not of Python.
fn windows_script(program: &Program) -> Option<String> {
    let has_crlf = |path: &Path, prefix: &[u8]| {
        let start = start_of(path).unwrap_or_default();
        let first_line = start.split(|&byte| byte == b'\n').next().unwrap_or_default();
        first_line.starts_with(prefix) && first_line.ends_with(b"\r")
    };
    let mut args = program.args.iter().map(Path::new);
    let script = Some(program.name).filter(|name| has_crlf(name, b"#!")).or_else(|| {
        args.find(|arg| arg.extension().is_some_and(|it| it == "sh") && has_crlf(arg, b""))
    })?;
    Some(format!("{} has Windows line ends (CRLF); save it with LF", path_label(script)))
}

fn start_of(path: &Path) -> Option<Vec<u8>> {
    let mut start = Vec::new();
    path.is_file().then(|| File::open(path).ok()?.take(256).read_to_end(&mut start).ok())?;
    Some(start)
}
