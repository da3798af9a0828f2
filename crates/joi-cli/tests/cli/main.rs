//! The `joi` binary from the outside, run in the root of the workspace.

mod answers;
mod batch;
mod check;
mod docs;
#[path = "../../../joi-core/src/tests/door.rs"]
mod door;
mod explain;
mod folders;
mod generate;
mod layouts;
#[cfg(unix)]
mod recipes;
#[cfg(target_os = "linux")]
mod side_by_side;
mod solve;
mod streams;
mod stress;
mod suite;
mod supervised;

use std::env::consts::EXE_SUFFIX;
use std::ffi::OsString;
use std::io::{self, PipeWriter, Write};
use std::path::{Path, PathBuf};
use std::{env, fs, process};

use assert_cmd::Command;
use joi_core::Instance;
use serde_json::Value;

const JOI: &str = env!("CARGO_BIN_EXE_joi");
const SAMPLE: &str = "fixtures/cases/sample-1.in";

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// `cargo test` builds the examples beside the binary, unless it is told to build only some tests.
fn example(name: &str) -> PathBuf {
    let path = Path::new(JOI).with_file_name("examples").join(name.to_owned() + EXE_SUFFIX);
    assert!(path.exists(), "run `cargo build --examples` first, or all of `cargo test`");
    path
}

/// A PATH that has `joi` and the examples.
fn search_path() -> OsString {
    let ours = [example("flawed"), JOI.into()].map(|path| path.with_file_name(""));
    let path = env::var_os("PATH").unwrap_or_default();
    env::join_paths(ours.into_iter().chain(env::split_paths(&path))).unwrap()
}

/// `joi` with arguments that are split at spaces. The examples are on its PATH.
fn process(args: &str) -> process::Command {
    let mut command = process::Command::new(JOI);
    command.args(args.split_whitespace()).current_dir(root());
    command.env("PATH", search_path());
    for name in ["RUST_BACKTRACE", "CLICOLOR_FORCE", "NO_COLOR", "UBSAN_OPTIONS", "ASAN_OPTIONS"] {
        command.env_remove(name);
    }
    command
}

fn joi(args: &str) -> Command {
    process(args).into()
}

#[track_caller]
fn stdout_of(command: &mut Command, code: i32) -> String {
    String::from_utf8(command.assert().code(code).get_output().stdout.clone()).unwrap()
}

#[track_caller]
fn json_of(command: &mut Command, code: i32) -> Value {
    serde_json::from_str(&stdout_of(command, code)).unwrap()
}

/// A child that another test is just starting may hold the reading end for a moment, so this waits
/// until a write fails.
fn closed_pipe() -> PipeWriter {
    let (reader, mut writer) = io::pipe().unwrap();
    drop(reader);
    while writer.write_all(b"x").is_ok() {}
    writer
}

fn read(path: &str) -> String {
    fs::read_to_string(root().join(path)).unwrap()
}

fn instance(text: &str) -> Instance {
    joi_io::read(text.as_bytes()).unwrap().instance.unwrap()
}

/// Writes a file, and makes its folders.
fn write_in(folder: impl AsRef<Path>, name: &str, content: impl AsRef<[u8]>) {
    let path = folder.as_ref().join(name);
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, content).unwrap();
}

/// The files in a folder of the workspace whose names end so.
fn files(folder: &str, ending: &str) -> Vec<String> {
    let names = fs::read_dir(root().join(folder)).unwrap().map(|entry| entry.unwrap().file_name());
    let paths = names.map(|name| format!("{folder}/{}", name.display()));
    let mut paths: Vec<String> = paths.filter(|path| path.ends_with(ending)).collect();
    assert!(!paths.is_empty(), "nothing in {folder}");
    paths.sort();
    paths
}

/// Compares with a stored file. `UPDATE_SNAPSHOTS=1` rewrites the file instead.
#[track_caller]
fn assert_snapshot(path: &str, actual: &str) {
    if env::var_os("UPDATE_SNAPSHOTS").is_some() {
        fs::write(root().join(path), actual).unwrap();
    }
    assert!(read(path) == actual, "{path} is out of date; it would now be:\n{actual}");
}
