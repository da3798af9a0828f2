//! What to tell the user of `cmd` or PowerShell.

use std::ffi::OsString;
use std::io::{self, ErrorKind};
use std::path::Path;
use std::process::ExitStatus;

use crate::shell::StartHint;
use crate::system::SystemFault;

/// What a compiler makes unless it is given a name.
pub const COMPILED: &str = r".\a.exe";
/// The command that runs Python.
pub const PYTHON: &str = "py";

const STACK_OVERFLOW: u32 = 0xC000_00FD;
const MISSING_DLL: u32 = 0xC000_0135;
const WRONG_PROCESSOR: u32 = 0xC000_007B;
const MISSING_ENTRY_POINT: u32 = 0xC000_0139;

/// How a program crashed.
pub fn describe(status: ExitStatus) -> String {
    let code = status.code().unwrap_or(0).cast_unsigned();
    let exit = if code < 1 << 31 { format!("exit code {code}") } else { format!("code {code:#x}") };
    let name = match code {
        3 => "perhaps an abort, as from assert, -ftrapv or _GLIBCXX_DEBUG",
        0xC000_0005 => "an access violation",
        0xC000_001D => "an illegal instruction",
        0xC000_008E | 0xC000_0094 => "a division by zero",
        0xC000_0095 => "an integer overflow",
        0xC000_0374 => "heap corruption",
        0xC000_0409 => "an abort or a buffer overrun",
        STACK_OVERFLOW => "a stack overflow",
        MISSING_DLL => "a missing DLL",
        MISSING_ENTRY_POINT => "a DLL of the wrong version",
        WRONG_PROCESSOR => "a DLL for the wrong processor",
        _ => return exit,
    };
    format!("{exit}, {name}")
}

/// The signal that killed a program, if one did.
pub fn signal(_: ExitStatus) -> Option<i32> {
    None
}

/// For a program that could not be started.
pub fn hint_for_start(name: &Path, error: &io::Error) -> Option<StartHint> {
    let is_program = |path: &Path| {
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        path.is_file() && ["exe", "bat", "cmd"].iter().any(|&it| extension == it)
    };
    if name.is_file() && !is_program(name) {
        let advice = "it is no Windows program: compile it, or put its interpreter first";
        return Some(StartHint::Advice(advice.to_owned()));
    }
    let meant = [name.to_owned(), name.with_extension("exe"), name.with_extension("bat")];
    let meant = meant.iter().find(|path| is_program(path))?;
    (error.kind() == ErrorKind::NotFound).then(|| StartHint::Try(as_typed(meant)))
}

/// A bare name is looked for on the PATH, and not in this folder.
fn as_typed(path: &Path) -> String {
    let folder = if path.components().count() == 1 { r".\" } else { "" };
    folder.to_owned() + &path.to_string_lossy().replace('/', r"\")
}

/// For a program that started, and failed for a reason that lies in the system.
pub fn for_failure(_: &Path, _: &[OsString], exit_code: Option<i32>) -> Option<SystemFault> {
    match exit_code?.cast_unsigned() {
        STACK_OVERFLOW => Some(SystemFault::new(
            "small-stack",
            "Windows fixes a program's stack when it is linked, and a judge gives far more. Link \
             with \"-Wl,--stack,268435456\".",
        )),
        MISSING_DLL | MISSING_ENTRY_POINT | WRONG_PROCESSOR => Some(SystemFault::new(
            "missing-dll",
            "It could not load a DLL. Put the compiler's bin folder first on the PATH, or link \
             with -static.",
        )),
        _ => None,
    }
}

/// What to type so that a program gets these `words`: one line for both shells, unless a word has
/// a character that they cannot quote in the same way. It is safe to print, given that
/// `printable` makes a text so.
pub fn command_lines(words: &[String], printable: fn(&str) -> String) -> Vec<String> {
    let line = |quote: fn(&str) -> String| {
        let quoted =
            words.iter().map(|word| if is_bare(word) { word.clone() } else { quote(word) });
        printable(&Vec::from_iter(quoted).join(" "))
    };
    if words.iter().any(|word| word.contains(['"', '%', '$', '`'])) {
        vec![
            format!("in cmd:         {}", line(for_cmd)),
            format!("in PowerShell:  {}", line(for_powershell)),
        ]
    } else {
        vec![line(for_cmd)]
    }
}

fn is_bare(word: &str) -> bool {
    // PowerShell splits `-Dkey.name` in two.
    let is_split = word.starts_with('-') && word.contains(['.', ':']);
    let is_plain = |c: char| c.is_alphanumeric() || r"_-+./\:".contains(c);
    !word.is_empty() && !is_split && word.chars().all(is_plain)
}

fn for_cmd(word: &str) -> String {
    let mut quoted = String::from('"');
    for c in word.chars() {
        match c {
            '"' => {
                close_quotes(&mut quoted);
                quoted.push('"');
            }
            // Only outside quotes can it be kept from naming a variable.
            '%' => {
                close_quotes(&mut quoted);
                quoted.push_str("^%\"");
            }
            _ => quoted.push(c),
        }
    }
    close_quotes(&mut quoted);
    quoted
}

/// Backslashes before a quotation mark count only half.
fn close_quotes(text: &mut String) {
    let backslashes = text.len() - text.trim_end_matches('\\').len();
    text.push_str(&"\\".repeat(backslashes));
    text.push('"');
}

fn for_powershell(word: &str) -> String {
    format!("'{}'", word.replace('\'', "''"))
}

#[test]
fn words_are_quoted_for_both_shells_where_that_can_be_done() {
    let lines = |words: &[&str]| {
        command_lines(&Vec::from_iter(words.iter().map(|&it| it.into())), str::to_owned)
    };
    assert_eq!(
        lines(&[r".\a.exe", "it's", "a,b", "-Dx.y", r"C:\my keys\"]),
        [r#".\a.exe "it's" "a,b" "-Dx.y" "C:\my keys\\""#]
    );
    assert_eq!(
        lines(&["py", r#"'a' "b" $5%"#]),
        [r#"in cmd:         py "'a' ""b"" $5"^%"""#, r#"in PowerShell:  py '''a'' "b" $5%'"#]
    );
}
