//! Closed pipes, full disks, and streams that another program has set up.

use std::process::{Output, Stdio};

use crate::{closed_pipe, process};

/// Each prints something, and then its exit code if all goes well.
const COMMANDS: [(&str, i32); 9] = [
    ("--help", 0),
    ("completions zsh", 0),
    ("gen --seed 1", 0),
    ("solve fixtures/cases/sample-1.in", 0),
    ("explain fixtures/cases/random.in", 0),
    ("explain --json fixtures/cases/random.in", 0),
    ("check --json fixtures/cases/sample-1.in fixtures/messy/refused/empty.in", 1),
    ("check --kattis fixtures/cases/sample-1.in", 42),
    ("stress --timeout 60 -- scripted out=0", 1),
];

fn run(args: &str, stdout: impl Into<Stdio>, stderr: impl Into<Stdio>) -> Output {
    process(args).stdout(stdout).stderr(stderr).output().unwrap()
}

#[test]
fn a_closed_stdout_ends_quietly_and_keeps_the_exit_code() {
    for (args, code) in COMMANDS {
        let output = run(args, closed_pipe(), Stdio::piped());
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(code), &b""[..]), "{args}");
    }
}

#[test]
fn a_closed_stderr_changes_nothing() {
    let output = run("solve fixtures/messy/same/title.in", Stdio::piped(), closed_pipe());
    assert_eq!((output.status.code(), &output.stdout[..]), (Some(0), &b"13\n"[..]));
}

/// Only Linux has a device that is always full.
#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_exit_2() {
    for (args, _) in COMMANDS {
        let output = run(args, std::fs::File::create("/dev/full").unwrap(), Stdio::piped());
        assert_eq!(output.status.code(), Some(2), "{args}");
        assert!(String::from_utf8_lossy(&output.stderr).contains("cannot write"), "{args}");
    }
}

/// Runs `joi` in `folder`, where no file can grow beyond 1 KiB, as if the disk were full.
#[cfg(unix)]
fn on_a_full_disk(args: &str, folder: &tempfile::TempDir) -> assert_cmd::assert::Assert {
    let mut shell = assert_cmd::Command::new("sh");
    shell.args(["-c", &format!("trap '' XFSZ; ulimit -f 2; exec joi {args}")]);
    shell.env("PATH", crate::search_path()).env("TMPDIR", folder.path());
    shell.current_dir(folder).assert().code(2)
}

#[cfg(unix)]
#[test]
fn a_write_that_is_killed_leaves_no_file_under_its_real_name() {
    let noise = "debug".repeat(999);
    let stress = format!("stress --seed 1 --timeout 60 --save new scripted err={noise}");
    for (args, code, name) in
        [("gen --seed 1 --suite new", 0, "1-02-chain.in"), (&*stress, 1, "stress-1.in")]
    {
        let folder = tempfile::tempdir().unwrap();
        let mut shell = assert_cmd::Command::new("sh");
        shell.args(["-c", &format!("ulimit -c 0; ulimit -f 2; exec joi {args}")]);
        shell.env("PATH", crate::search_path()).current_dir(&folder).assert().failure();
        for entry in std::fs::read_dir(folder.path().join("new")).into_iter().flatten() {
            let name = entry.unwrap().file_name().into_string().unwrap();
            assert!(name.starts_with('.'), "{name}");
        }

        crate::joi(args).current_dir(&folder).assert().code(code);
        crate::write_in(&folder, "plain", "");
        let permissions = |name: &str| folder.path().join(name).metadata().unwrap().permissions();
        assert_eq!(permissions(&format!("new/{name}")), permissions("plain"));
    }
}

#[cfg(unix)]
#[test]
fn a_failed_write_names_its_file_and_leaves_nothing_of_its_own() {
    use predicates::str::contains;

    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("mine")).unwrap();
    let noise = "debug".repeat(999);
    for (args, file) in [
        ("gen --seed 1 --suite new/tests", "cannot write new/tests/2-"),
        ("gen --seed 1 --suite new/../mine", "cannot write new/../mine/2-"),
        ("gen --seed 1 --suite new/../mine/../other/", "cannot write new/../mine/../other/2-"),
        ("gen --seed 1 --suite .", "cannot write ./2-"),
        (&format!("stress --seed 1 --timeout 60 --save new scripted err={noise}"), "stress-1.err"),
    ] {
        on_a_full_disk(args, &folder).stderr(contains(file));
        assert_eq!(std::fs::read_dir(&folder).unwrap().count(), 1, "{args}");
    }
    let temporary = format!("temporary folder {}", folder.path().display());
    on_a_full_disk("stress --runs 2 --timeout 60 flawed right", &folder)
        .stderr(contains(temporary));
}

/// Each write to a datagram socket arrives on its own.
#[cfg(unix)]
#[test]
fn each_message_takes_one_write() {
    use std::os::fd::OwnedFd;
    use std::os::unix::net::UnixDatagram;

    for args in [
        "solve missing.in",
        "solve --nope",
        "solve fixtures/messy/same/title.in",
        "solve fixtures/messy/refused/time-repeated.in",
    ] {
        let (ours, theirs) = UnixDatagram::pair().unwrap();
        run(args, Stdio::null(), OwnedFd::from(theirs));
        let mut first = [0; 2000];
        let length = ours.recv(&mut first).unwrap();
        assert_eq!(first[..length], run(args, Stdio::null(), Stdio::piped()).stderr, "{args}");
    }
}

/// The input and the output are each more than a socket holds.
#[cfg(unix)]
#[test]
fn streams_that_do_not_block_are_waited_for() {
    use std::io::{Read, Write};
    use std::os::fd::OwnedFd;
    use std::os::unix::net::UnixStream;

    let input = process("gen --seed 1 -n 50000").output().unwrap().stdout;
    let (mut ours, theirs) = UnixStream::pair().unwrap();
    theirs.set_nonblocking(true).unwrap();
    let (stdin, stdout) = (OwnedFd::from(theirs.try_clone().unwrap()), OwnedFd::from(theirs));
    let mut child = process("explain -q --json").stdin(stdin).stdout(stdout).spawn().unwrap();
    for line in input.split_inclusive(|&byte| byte == b'\n') {
        ours.write_all(line).unwrap();
    }
    ours.shutdown(std::net::Shutdown::Write).unwrap();
    let mut printed = Vec::new();
    ours.read_to_end(&mut printed).unwrap();
    assert!(child.wait().unwrap().success());
    assert!(printed == crate::joi("explain --json").write_stdin(input).output().unwrap().stdout);
}

/// Each of its three million lines may start the input, and S and T make it be read twice.
#[cfg(target_os = "linux")]
#[test]
fn sizes_over_and_over_are_refused_within_a_gibibyte() {
    let sizes = "N=1\nM=20\nK=1\n".repeat(990_000);
    let mut shell = assert_cmd::Command::new("sh");
    shell.args(["-c", r#"ulimit -v 1048576; exec "$0" solve -q"#, crate::JOI]);
    shell.write_stdin(format!("S: 1\nT: 2\n{sizes}3 11\n5 15\n6 10\n12 18\n"));
    shell.assert().code(1).stdout("").stderr(predicates::str::contains("error:"));
}
