//! The user's own cases.

use std::path::{Path, PathBuf};

use joi_process::shell::stdin_is_file;
use joi_tester::{Given, Schedule};

use super::Args;
use crate::streams::layouts::Finder;
use crate::streams::{Console, Input, Visit, Walk};
use crate::words::{path_label, typed};

/// The cases within the limits of `schedule`, or nothing once the problems of one have been
/// printed.
pub fn read(
    paths: &[PathBuf],
    schedule: Schedule,
    console: Console,
) -> anyhow::Result<Option<Vec<Given>>> {
    let mut given = Vec::new();
    let mut walk = Walk::new(paths, console);
    while let Some(Visit { path, report }) = walk.read_next(|bytes| joi_io::read(bytes)) {
        let (input, report) = (Input(&path), report?);
        if let Some(why) = report.instance.as_ref().and_then(|it| schedule.why_outside(it)) {
            console.note(&format!("note: skipped {}: {why}", input.label()));
            continue;
        }
        console.report(&input.label(), &report);
        let Some(instance) = report.instance else {
            return Ok(None);
        };
        given.push(Given { path, instance });
    }
    Ok(Some(given))
}

/// An input on our stdin or after the command is not run, though it looks as if it would be.
pub fn note_ignored_inputs(args: &Args, console: Console) {
    if stdin_is_file() && !args.case.iter().any(|path| Input(path).is_stdin()) {
        console.note("note: the file on stdin is not used; to try it, give it as --case FILE");
    }
    let finder = &mut Finder::default();
    let program = Path::new(&args.command[0]);
    if !args.case.is_empty() && has_inputs(program, finder) {
        let (label, word) = (path_label(program), typed(program));
        console.note(&format!(
            "note: {label} is taken for the program; to try the folder, give --case {word}"
        ));
    }
    if let Some(path) = args.command[1..].iter().map(Path::new).find(|path| is_input(path, finder))
    {
        let (label, word) = (path_label(path), typed(path));
        console.note(&format!(
            "note: {label} is only an argument of the program; to try it as an input, put \
             --case {word} before the command"
        ));
    }
}

fn is_input(path: &Path, finder: &mut Finder) -> bool {
    path.is_file() && finder.is_input(path)
}

fn has_inputs(folder: &Path, finder: &mut Finder) -> bool {
    let Ok(entries) = folder.read_dir() else { return false };
    entries.flatten().any(|entry| is_input(&entry.path(), finder))
}
