//! Runs that share their stdout. Only Linux is known to lock a pipe.

use std::fs::{self, File};
use std::io::{self, Read};
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::process::Child;

use predicates::str::contains;
use rustix::fs::{FlockOperation, fcntl_lock};

use crate::{JOI, SAMPLE, joi, process, root, stdout_of};

/// Its line is several times what a pipe or a socket holds.
const LONG: &str = "explain --json fixtures/cases/random.in";
const RUNS: usize = 6;

fn start_all(stdout: OwnedFd) -> [Child; RUNS] {
    [(); RUNS].map(|()| process(LONG).stdout(stdout.try_clone().unwrap()).spawn().unwrap())
}

fn assert_lines_stay_whole(reader: impl Read, writer: impl Into<OwnedFd>) {
    let children = start_all(writer.into());
    let printed = io::read_to_string(reader).unwrap();
    for mut child in children {
        assert!(child.wait().unwrap().success());
    }
    assert!(printed == stdout_of(&mut joi(LONG), 0).repeat(RUNS));
}

#[test]
fn long_lines_stay_whole_in_a_shared_pipe() {
    let (reader, writer) = io::pipe().unwrap();
    assert_lines_stay_whole(reader, writer);
}

#[test]
fn long_lines_stay_whole_in_a_shared_socket() {
    let (reader, writer) = UnixStream::pair().unwrap();
    assert_lines_stay_whole(reader, writer);
}

#[test]
fn long_lines_stay_whole_in_a_shared_file() {
    let folder = tempfile::tempdir().unwrap();
    for appends in [false, true] {
        let path = folder.path().join(format!("{appends}.jsonl"));
        let file = File::options().create_new(true).write(true).append(appends).open(&path);
        for mut child in start_all(file.unwrap().into()) {
            assert!(child.wait().unwrap().success());
        }
        assert!(fs::read_to_string(path).unwrap() == stdout_of(&mut joi(LONG), 0).repeat(RUNS));
    }
}

/// Linux adds the writes of a child to the count of its parent.
#[test]
#[ignore = "needs a kernel that counts writes"]
fn a_result_of_contest_size_takes_one_write_into_a_file() {
    let folder = tempfile::tempdir().unwrap();
    for command in ["explain --chains --json", "explain --chains", "solve --all-keys -H"] {
        let script = format!(r#""$0" {command} fixtures/cases/chain.in > "$1"; cat /proc/$$/io"#);
        let mut shell = assert_cmd::Command::new("sh");
        shell.args(["-c", &script, JOI]).arg(folder.path().join("result")).current_dir(root());
        shell.assert().stderr("").stdout(contains("syscw: 1\n"));
    }
}

/// The test holds the lock, as a run does that is in the middle of a result.
#[test]
fn json_waits_for_the_lock_and_a_bare_number_does_not() {
    const BARE_RUNS: usize = 20;
    let (reader, writer) = io::pipe().unwrap();
    let (mut json, mut bare) =
        (process(&format!("solve --json {SAMPLE}")), process("solve fixtures/messy/same/title.in"));
    json.stdout(writer.try_clone().unwrap());
    bare.stdout(writer.try_clone().unwrap()).stderr(writer.try_clone().unwrap());

    // Closing any copy of the pipe would give the lock up, so all of them stay open for now.
    fcntl_lock(&writer, FlockOperation::LockExclusive).unwrap();
    let mut waiting = json.spawn().unwrap();
    // These runs leave the first one ample time to go out of its turn.
    for _ in 0..BARE_RUNS {
        assert!(bare.status().unwrap().success());
    }
    drop((json, bare, writer));

    let printed = io::read_to_string(reader).unwrap();
    assert!(waiting.wait().unwrap().success());
    assert_eq!(printed.matches(": warning: ").count(), BARE_RUNS, "{printed}");
    let results = Vec::from_iter(printed.lines().filter(|line| !line.contains(": warning: ")));
    assert_eq!(results[..BARE_RUNS], ["13"; BARE_RUNS]);
    assert_eq!(results[BARE_RUNS..], [r#"{"closed_time":13}"#]);
}
