//! Advice for a program that could not be started.

use std::io;
use std::path::Path;

use super::system::advice::{self, COMPILED, PYTHON};

pub fn for_start(name: &Path, error: &io::Error) -> Option<String> {
    if let Some(commands) = commands_for_source(name) {
        let lines = commands.iter().flat_map(|words| advice::command_lines(words));
        return Some(format!(
            "this is source code; try\n    {}",
            Vec::from_iter(lines).join("\n    ")
        ));
    }
    let unsplit = "no shell splits the command into words, so leave out the quotes around it";
    let is_unsplit = !name.exists() && name.to_string_lossy().contains(' ');
    advice::for_start(name, error).or_else(|| is_unsplit.then(|| unsplit.to_owned()))
}

/// The words of the command that compiles a source file, if it needs one, and of that which tests
/// it.
fn commands_for_source(file: &Path) -> Option<Vec<Vec<String>>> {
    let extension = file.extension().filter(|_| file.is_file())?.to_ascii_lowercase();
    let source = &*file.to_string_lossy();
    let class = &*file.file_stem()?.to_string_lossy();
    let folder = file.parent()?.to_string_lossy();
    let folder = if folder.is_empty() { "." } else { &folder };
    let (compile, run): (&[&str], &[&str]) = match extension.to_str()? {
        "cpp" | "cc" | "cxx" | "c++" => (&["g++", "-O2", source], &[COMPILED]),
        "c" => (&["gcc", "-O2", source], &[COMPILED]),
        "rs" => (&["rustc", "-O", "--edition", "2021", source, "-o", COMPILED], &[COMPILED]),
        "go" => (&["go", "build", "-o", COMPILED, source], &[COMPILED]),
        "java" => (&["javac", source], &["java", "-cp", folder, class]),
        "py" => (&[], &[PYTHON, source]),
        "js" => (&[], &["node", source]),
        "rb" => (&[], &["ruby", source]),
        _ => return None,
    };
    let stress = [&["joi", "stress"], run].concat();
    let commands = [compile, &stress].into_iter().filter(|words| !words.is_empty());
    Some(commands.map(|words| words.iter().map(|&word| word.to_owned()).collect()).collect())
}
