//! Ctrl-C, Ctrl-Z and hang-ups reach the program, and nothing is left running.
//!
//! These look at processes through `/proc`, so they are for Linux.

use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};
use std::{fs, thread};

use rustix::process::{Pid, Signal, kill_process_group};
use serde_json::Value;
use tempfile::{TempDir, tempdir};

use super::{eventually, is_free, run_of, step_at};
use crate::{example, search_path};

/// A command as an interactive shell would start it: in a process group of its own, and with no
/// signal ignored, whatever the tests themselves were started with.
fn as_from_a_shell(words: &[&str]) -> Command {
    let mut command = Command::new(example("steps"));
    command.arg("exec").args(words).env("PATH", search_path()).process_group(0);
    command
}

struct Job(Child);

impl Job {
    fn start(words: &[&str]) -> Self {
        Self(as_from_a_shell(words).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap())
    }

    fn supervise(options: &str, steps: &[&str]) -> Self {
        let options = Vec::from_iter(options.split(' '));
        Self::start(&[&["supervise"], &options[..], steps].concat())
    }

    fn signal(&self, signal: Signal) {
        kill_process_group(Pid::from_child(&self.0), signal).unwrap();
    }

    fn end(&mut self) -> ExitStatus {
        eventually("the end of the job", || self.0.try_wait().unwrap())
    }
}

/// Lets `supervise` end its programs first, which it could not do if it were killed outright. So a
/// test that fails leaves no process behind.
impl Drop for Job {
    fn drop(&mut self) {
        let group = Pid::from_child(&self.0);
        for _ in 0..1000 {
            if !self.0.try_wait().is_ok_and(|status| status.is_none()) {
                return;
            }
            let _ = kill_process_group(group, Signal::TERM);
            let _ = kill_process_group(group, Signal::CONT);
            thread::sleep(Duration::from_millis(10));
        }
        let _ = kill_process_group(group, Signal::KILL);
        let _ = self.0.wait();
    }
}

fn await_stopped(pid: u32, wanted: bool) {
    let is_stopped = || fs::read_to_string(format!("/proc/{pid}/stat")).unwrap().contains(") T ");
    eventually("a change of state", || (is_stopped() == wanted).then_some(()));
}

/// Waits for a program to write its number into the file `pid`.
fn logged_pid(folder: &TempDir) -> u32 {
    let logged = || fs::read_to_string(folder.path().join("pid")).ok()?.trim().parse().ok();
    eventually("the program", logged)
}

/// Waits until a program has run, and so until `supervise` watches its signals. Each run makes
/// `up`.
fn busy_job(folder: &TempDir) -> Job {
    let job = Job::supervise("runs=100000000 jobs=4 -- steps", &[&step_at("make", folder, "up")]);
    await_a_run(folder);
    job
}

fn await_a_run(folder: &TempDir) {
    eventually("a run", || fs::remove_dir(folder.path().join("up")).ok());
}

#[test]
fn nothing_is_left_running_after_an_interrupt() {
    let folder = tempdir().unwrap();
    let step = |verb: &str, name: &str| step_at(verb, &folder, name);
    let (lock, never) = (step("lock", "alive"), step("await", "never"));
    let steps = [&lock, "spawn=3", &lock, &step("make", "up"), &never, &never];
    let mut job = Job::supervise("-- steps", &steps);
    eventually("the program", || folder.path().join("up").exists().then_some(()));
    assert!(!is_free(&folder, "alive"));
    job.signal(Signal::INT);
    assert_eq!(job.end().signal(), Some(Signal::INT.as_raw()));
    assert!(is_free(&folder, "alive"));
}

#[test]
fn the_last_words_are_said_on_an_interrupt() {
    let words = ["supervise", "--", "sh", "-c", "kill -INT $PPID; sleep 600"];
    let output = as_from_a_shell(&words).output().unwrap();
    assert_eq!(output.status.signal(), Some(Signal::INT.as_raw()));
    assert_eq!(output.stderr, b"last words\n");
}

#[test]
fn ctrl_z_stops_the_program_too_and_the_pause_is_not_timed() {
    let (folder, start) = (tempdir().unwrap(), Instant::now());
    let script = r#"echo $$ >"$0/pid" && exec steps "await=$0/go""#;
    let words = ["supervise", "--", "sh", "-c", script, folder.path().to_str().unwrap()];
    let mut job = Job(as_from_a_shell(&words).stdout(Stdio::piped()).spawn().unwrap());
    let program = logged_pid(&folder);
    job.signal(Signal::TSTP);
    await_stopped(program, true);
    await_stopped(job.0.id(), true);
    thread::sleep(Duration::from_millis(600));
    job.signal(Signal::CONT);
    await_stopped(program, false);
    fs::write(folder.path().join("go"), "").unwrap();
    assert_eq!(job.end().code(), Some(0));

    let run: Value = serde_json::from_reader(job.0.stdout.take().unwrap()).unwrap();
    assert_eq!(run["exit_code"], 0);
    // Of any pause, the stopwatch counts a tenth of a second.
    assert!(run["seconds"].as_f64().unwrap() < start.elapsed().as_secs_f64() - 0.5, "{run}");
}

#[test]
fn ctrl_c_works_after_ctrl_z_at_any_moment() {
    let folder = tempdir().unwrap();
    let mut job = busy_job(&folder);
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
fn a_quick_resume_leaves_nothing_stopped() {
    let folder = tempdir().unwrap();
    let job = busy_job(&folder);
    for micros in (0..1000).step_by(20) {
        job.signal(Signal::TSTP);
        thread::sleep(Duration::from_micros(micros));
        job.signal(Signal::CONT);
        // More runs than there are jobs, so one has started since.
        (0..6).for_each(|_| await_a_run(&folder));
    }
}

#[test]
fn a_hang_up_kills_it_unless_it_was_ignored_at_the_start() {
    for (trap, pause, code) in [(":", "sleep 60; ", None), ("trap '' HUP", "", Some(0))] {
        let program = format!("kill -HUP $PPID; {pause}:");
        let script = format!("{trap}; exec supervise runs=3 -- sh -c '{program}'");
        assert_eq!(Job::start(&["sh", "-c", &script]).end().code(), code);
    }
}

/// A helper that the shell left us has orphaned a child, which we adopt. It is in our own group.
#[test]
fn an_orphan_from_our_own_group_does_not_upset_a_run() {
    let folder = tempdir().unwrap();
    let script = r#"
        { steps "await=$0/up"; (steps "await=$0/never" &); mkdir "$0/orphaned"; } >&- 2>&- &
        exec supervise -- steps "make=$0/up" "await=$0/orphaned"
    "#;
    let mut shell = Command::new("sh");
    shell.args(["-c", script]).arg(folder.path()).env("PATH", search_path());
    assert_eq!(run_of(&mut shell)["exit_code"], 0);
}

/// As under `ssh -t`. The program waits until its Ctrl-Z is no longer pending.
#[test]
fn the_leader_of_a_session_passes_over_ctrl_z() {
    let program = "kill -TSTP $PPID; until grep -q '^ShdPnd:.0*$' /proc/$PPID/status; do :; done";
    let launch = "setsid --wait supervise runs=2 -- sh -c";
    let mut words = Vec::from_iter(launch.split(' '));
    words.push(program);
    assert_eq!(Job::start(&words).end().code(), Some(0));
}

/// As under `docker run`. The program waits until its Ctrl-Z is no longer pending.
#[test]
#[ignore = "needs unshare, and the right to use it"]
fn the_first_process_of_a_container_passes_over_ctrl_z_and_ends_on_ctrl_c() {
    let launch =
        "unshare --map-root-user --pid --kill-child --mount-proc setsid supervise -- sh -c";
    let program = "kill -TSTP 1; until grep -q '^ShdPnd:.0*$' /proc/1/status; do :; done; \
        kill -INT 1; sleep 600";
    let mut words = Vec::from_iter(launch.split(' '));
    words.push(program);
    assert_eq!(Job::start(&words).end().code(), Some(130));
}
