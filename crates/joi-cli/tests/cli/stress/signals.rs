//! Ctrl-C, Ctrl-Z and hang-ups reach the solution, and nothing is left running.
//!
//! These look at processes through `/proc`, so they are for Linux.

use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::Duration;
use std::{fs, thread};

use rustix::process::{Pid, Signal, kill_process_group};
use tempfile::{TempDir, tempdir};

use super::{eventually, is_free, step_at};
use crate::{JOI, example, search_path};

/// A command as an interactive shell would start it: in a process group of its own, and with no
/// signal ignored, whatever the tests themselves were started with.
struct Job(Child);

impl Job {
    fn start(words: &[&str]) -> Self {
        let mut command = Command::new(example("scripted"));
        command.arg("exec").args(words).env("PATH", search_path());
        Self(command.process_group(0).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap())
    }

    fn stress(options: &str, steps: &[&str]) -> Self {
        let options = Vec::from_iter(options.split(' '));
        Self::start(&[&[JOI, "stress"], &options[..], steps].concat())
    }

    fn signal(&self, signal: Signal) {
        kill_process_group(Pid::from_child(&self.0), signal).unwrap();
    }

    fn end(&mut self) -> ExitStatus {
        eventually("the end of joi", || self.0.try_wait().unwrap())
    }
}

/// Lets `joi` end its solutions first, which it could not do if it were killed outright. So a test
/// that fails leaves no process behind.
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

/// Waits for a solution to write its number into the file `pid`.
fn logged_pid(folder: &TempDir) -> u32 {
    let logged = || fs::read_to_string(folder.path().join("pid")).ok()?.trim().parse().ok();
    eventually("the solution", logged)
}

/// Waits until a solution has run, and so until `joi` watches its signals. Each run makes `up`.
fn busy_job(folder: &TempDir) -> Job {
    let steps = [&step_at("if-makes", folder, "up"), "sleep=0", "solve"];
    let job = Job::stress("--runs 100000000 --jobs 4 --timeout 60 scripted", &steps);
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
    let steps = [&lock, "spawn=4", &lock, &step("if-makes", "up"), "sleep=0", &never, &never];
    let mut job = Job::stress("--timeout 60 scripted", &steps);
    eventually("the solution", || folder.path().join("up").exists().then_some(()));
    assert!(!is_free(&folder, "alive"));
    job.signal(Signal::INT);
    assert_eq!(job.end().signal(), Some(Signal::INT.as_raw()));
    assert!(is_free(&folder, "alive"));
}

#[test]
fn an_interrupt_gives_the_seed_and_the_runs_that_passed() {
    let solution =
        "read n rest; [ $n = 2000 ] && kill -INT $PPID && sleep 600; flawed right </dev/stdin";
    let mut stress = Command::new(example("scripted"));
    stress.args(["exec", JOI, "stress", "-q", "--seed", "7", "--jobs", "1", "--runs", "2"]);
    stress.args(["--timeout", "60", "sh", "-c", solution]);
    let output = stress.env("PATH", search_path()).output().unwrap();
    assert_eq!(output.status.signal(), Some(Signal::INT.as_raw()));
    assert_eq!(output.stderr, b"interrupted after 1 run had passed (seed 7)\n");
}

/// The limits come just after the start, so this waits for them. They are what ends a solution that
/// spins after we are killed.
#[test]
fn a_solution_gets_limits_on_processor_time() {
    let soft = 60 * (thread::available_parallelism().unwrap().get() + 1) + 2;
    // The second is a limit of the user's own, which is never widened.
    for (launch, hard) in
        [(":".to_owned(), soft + 60), (format!("ulimit -t {}", soft + 9), soft + 9)]
    {
        let folder = tempdir().unwrap();
        let solution = r#"echo $$ >"$0/pid" && exec scripted "await=$0/never""#;
        let script = format!(r#"{launch}; exec joi stress --timeout 60 sh -c '{solution}' "$0""#);
        let _job = Job::start(&["sh", "-c", &script, folder.path().to_str().unwrap()]);
        let solution = logged_pid(&folder);
        let expected = [soft.to_string(), hard.to_string()];
        eventually("the limits", || {
            let limits = fs::read_to_string(format!("/proc/{solution}/limits")).unwrap();
            let row = limits.lines().find_map(|row| row.strip_prefix("Max cpu time")).unwrap();
            row.split_whitespace().take(2).eq(&expected).then_some(())
        });
    }
}

#[test]
fn ctrl_z_stops_the_solution_too_and_the_pause_is_no_timeout() {
    let folder = tempdir().unwrap();
    // A second start would fail, so the first has to survive the pause.
    let script = r#"mkdir "$0/once" && echo $$ >"$0/pid" && exec scripted "await=$0/go" solve"#;
    let path = folder.path().to_str().unwrap();
    let mut job = Job::stress("--runs 1 --max-n 2 --timeout 2 sh -c", &[script, path]);
    let solution = logged_pid(&folder);
    job.signal(Signal::TSTP);
    await_stopped(solution, true);
    await_stopped(job.0.id(), true);
    thread::sleep(Duration::from_millis(2500));
    job.signal(Signal::CONT);
    await_stopped(solution, false);
    fs::write(folder.path().join("go"), "").unwrap();
    assert_eq!(job.end().code(), Some(0));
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
        let solution = format!("kill -HUP $PPID; {pause}flawed right");
        let script = format!("{trap}; exec joi stress --runs 3 --timeout 60 sh -c '{solution}'");
        assert_eq!(Job::start(&["sh", "-c", &script]).end().code(), code);
    }
}

/// A helper that the shell left us has orphaned a child, which we adopt. It is in our own group.
#[test]
fn an_orphan_from_our_own_group_does_not_upset_a_run() {
    let folder = tempdir().unwrap();
    let script = r#"
        { scripted "await=$0/up"; (scripted "await=$0/never" &); mkdir "$0/orphaned"; } >&- 2>&- &
        exec joi stress --runs 1 --timeout 60 scripted "if-makes=$0/up" sleep=0 "await=$0/orphaned" solve
    "#;
    let mut shell = Command::new("sh");
    shell.args(["-c", script]).arg(folder.path()).env("PATH", search_path());
    let output = shell.output().unwrap();
    assert!(output.status.success(), "{output:?}");
}

/// As under `ssh -t`. The solution waits until its Ctrl-Z is no longer pending.
#[test]
fn the_leader_of_a_session_passes_over_ctrl_z() {
    let solution = "kill -TSTP $PPID; until grep -q '^ShdPnd:.0*$' /proc/$PPID/status; do :; done; \
        flawed right";
    let launch = "setsid --wait joi stress --runs 2 --jobs 1 --timeout 60 sh -c";
    let mut words = Vec::from_iter(launch.split(' '));
    words.push(solution);
    assert_eq!(Job::start(&words).end().code(), Some(0));
}

/// As under `docker run`. The solution waits until its Ctrl-Z is no longer pending.
#[test]
#[ignore = "needs unshare, and the right to use it"]
fn the_first_process_of_a_container_passes_over_ctrl_z_and_ends_on_ctrl_c() {
    let launch = "unshare --map-root-user --pid --kill-child --mount-proc setsid joi stress \
        --jobs 1 --timeout 60 sh -c";
    let solution = "kill -TSTP 1; until grep -q '^ShdPnd:.0*$' /proc/1/status; do :; done; \
        kill -INT 1; sleep 600";
    let mut words = Vec::from_iter(launch.split(' '));
    words.push(solution);
    assert_eq!(Job::start(&words).end().code(), Some(130));
}
