//! Ctrl-C, Ctrl-Z and hang-ups reach the solution, and nothing is left running.

use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Stdio};
use std::time::Duration;
use std::{fs, thread};

use rustix::process::{Pid, Signal, kill_process_group};
use tempfile::tempdir;

use super::on_script;
use crate::{FLAWED, JOI, process};

/// `joi` in a process group of its own, as a shell would start it.
struct Job(Child);

impl Job {
    fn start(command: &mut std::process::Command) -> Self {
        Self(command.process_group(0).stdout(Stdio::null()).spawn().unwrap())
    }

    fn signal(&self, signal: Signal) {
        kill_process_group(Pid::from_child(&self.0), signal).unwrap();
    }

    fn end(&mut self) -> std::process::ExitStatus {
        eventually("the end of joi", || self.0.try_wait().unwrap())
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

/// Gives up only after so long that it must be a hang.
#[track_caller]
fn eventually<T>(what: &str, mut attempt: impl FnMut() -> Option<T>) -> T {
    let found = (0..60_000).find_map(|_| {
        thread::sleep(Duration::from_millis(1));
        attempt()
    });
    found.unwrap_or_else(|| panic!("{what} never came"))
}

fn await_stopped(pid: impl std::fmt::Display, wanted: bool) {
    let is_stopped = || fs::read_to_string(format!("/proc/{pid}/stat")).unwrap().contains(") T ");
    eventually("a change of state", || (is_stopped() == wanted).then_some(()));
}

#[test]
fn nothing_is_left_running_after_a_pass_a_timeout_or_an_interrupt() {
    for (ending, code) in
        [("flawed right", Some(0)), ("wait", Some(1)), ("kill -INT $PPID; wait", None)]
    {
        let folder = tempdir().unwrap();
        let script = format!(
            r#"sleep 600 & echo $! >>"$0/log"; setsid sleep 600 & echo $! >>"$0/log"; {ending}"#
        );
        let output = on_script("--runs 9 --max-n 2 --jobs 3 --timeout 1", &script, &folder)
            .output()
            .unwrap();
        assert_eq!(output.status.code(), code);
        let pids = fs::read_to_string(folder.path().join("log")).unwrap();
        assert!(pids.lines().count() >= 2);
        assert!(pids.lines().all(|pid| !fs::exists(format!("/proc/{pid}")).unwrap()), "{ending}");
    }
}

#[test]
fn ctrl_z_stops_the_solution_too_and_the_pause_is_no_timeout() {
    let folder = tempdir().unwrap();
    // A second start would fail, so the first has to survive the pause.
    let script = r#"mkdir "$0/once" && mkfifo "$0/go" && echo $$ >"$0/pid" && read go <"$0/go" && flawed right"#;
    let mut job = Job::start(
        process("stress --runs 1 --max-n 2 --timeout 2 sh -c").arg(script).arg(folder.path()),
    );
    let logged = || fs::read_to_string(folder.path().join("pid")).ok()?.trim().parse::<u32>().ok();
    let solution = eventually("the solution", logged);
    job.signal(Signal::TSTP);
    await_stopped(solution, true);
    await_stopped(job.0.id(), true);
    thread::sleep(Duration::from_millis(2500));
    job.signal(Signal::CONT);
    await_stopped(solution, false);
    fs::write(folder.path().join("go"), "\n").unwrap();
    assert_eq!(job.end().code(), Some(0));
}

#[test]
fn ctrl_c_works_after_ctrl_z_at_any_moment() {
    let mut job = Job::start(&mut process("stress --runs 100000000 --jobs 4 flawed right"));
    for _ in 0..300 {
        job.signal(Signal::TSTP);
        await_stopped(job.0.id(), true);
        job.signal(Signal::CONT);
        await_stopped(job.0.id(), false);
    }
    job.signal(Signal::INT);
    assert_eq!(job.end().signal(), Some(Signal::INT.as_raw()));
}

#[test]
fn a_hang_up_kills_it_unless_it_was_ignored_at_the_start() {
    for (trap, code) in [(":", None), ("trap '' HUP", Some(0))] {
        let script = format!(
            r#"{trap}; exec "$0" stress --runs 3 sh -c 'kill -HUP $PPID; sleep 0.1; "$0" right' "$1""#
        );
        let mut job =
            Job::start(std::process::Command::new("sh").args(["-c", &script, JOI]).arg(&*FLAWED));
        assert_eq!(job.end().code(), code);
    }
}
