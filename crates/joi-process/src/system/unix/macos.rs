//! What macOS, or any other Unix, tells of processes. There is no `/proc`, and the calls that stand
//! in for it are unsafe, so `ps` and `sh` are asked instead.

use std::io::{self, Seek};
use std::process::{Command, Stdio};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use nix::sys::signal::{SigSet, Signal, raise};
use rustix::process::Pid;
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT};

use crate::Limits;

/// Starting `ps` takes milliseconds, so most runs are over before it is first asked.
const BETWEEN_SAMPLES: Duration = Duration::from_millis(50);

pub const NO_CORE_DUMPS: u64 = 0;

pub fn prepare() {}

/// Orphans go to the system, so one that has left its process group is out of our reach.
pub fn children() -> Vec<Pid> {
    Vec::new()
}

/// A child inherits an ignored signal, so a shell survives sending it to itself. This knows only
/// those that `nohup` and a script's `&` ignore. The latter ignores SIGQUIT along with SIGINT.
pub fn is_ignored(signal: i32) -> bool {
    let script = match signal {
        SIGHUP => "kill -s HUP $$",
        SIGINT | SIGQUIT => "kill -s INT $$",
        _ => return false,
    };
    Command::new("/bin/sh").args(["-c", script]).status().is_ok_and(|status| status.success())
}

/// Ctrl-Z. A resume that comes before `obey` is lost, and has to be sent again.
pub struct Stops(SigSet);

impl Stops {
    /// To be called before there is a second thread, so that all threads block the signal.
    pub fn hold_back() -> io::Result<Self> {
        let signal = SigSet::from(Signal::SIGTSTP);
        signal.thread_block()?;
        Ok(Self(signal))
    }

    pub fn wait(&self) {
        while self.0.wait().is_err() {}
    }

    /// Sends the signal again, so that the kernel stops us only where a shell can resume us.
    pub fn obey(&self) {
        let _ = self.0.thread_unblock();
        let _ = raise(Signal::SIGTSTP);
        let _ = self.0.thread_block();
    }
}

/// The memory and the processor time of one run.
pub struct Gauge {
    group: Pid,
    /// Without a limit to enforce, the peak that is reported at the end will do.
    has_limit: bool,
    last_sample: Instant,
    /// `ps` is waited for in a thread, so that the end of the run is seen at once.
    sample: Option<JoinHandle<Option<u64>>>,
}

impl Gauge {
    pub fn new(leader: Pid, limits: Limits) -> Self {
        let has_limit = limits.memory.is_some();
        Self { group: leader, has_limit, last_sample: Instant::now(), sample: None }
    }

    /// The bytes that the largest process of the group has resident, if a new figure has come.
    pub fn read(&mut self) -> Option<u64> {
        if let Some(sample) = self.sample.take_if(|sample| sample.is_finished()) {
            self.last_sample = Instant::now();
            return sample.join().ok()?;
        }
        if self.has_limit && self.sample.is_none() && self.last_sample.elapsed() >= BETWEEN_SAMPLES
        {
            let group = self.group;
            self.sample = thread::Builder::new().spawn(move || largest_size(group)).ok();
        }
        None
    }

    pub fn processor_time(&mut self) -> Option<Duration> {
        column_of_group("time=", self.group).ok()?.iter().map(|time| duration(time)).sum()
    }
}

fn largest_size(group: Pid) -> Option<u64> {
    let sizes = column_of_group("rss=", group).ok()?;
    let kibibytes: u64 = sizes.iter().filter_map(|size| size.parse().ok()).max()?;
    Some(kibibytes << 10)
}

/// As in `1:02.50` or `00:01:02`.
fn duration(text: &str) -> Option<Duration> {
    let mut seconds = 0.0;
    for part in text.split(':') {
        seconds = 60.0 * seconds + part.parse::<f64>().ok()?;
    }
    Duration::try_from_secs_f64(seconds).ok()
}

/// What `ps` shows for each process of a group. It goes through a file, since macOS cannot make a
/// pipe that another job's child is sure not to inherit.
fn column_of_group(column: &str, group: Pid) -> io::Result<Vec<String>> {
    let mut table = tempfile::tempfile()?;
    let mut ps = Command::new("ps");
    ps.args(["-A", "-o", "pgid=", "-o", column]).stdout(table.try_clone()?).stderr(Stdio::null());
    ps.status()?;
    table.rewind()?;
    let mut cells = Vec::new();
    for row in io::read_to_string(table)?.lines() {
        if let Some((first, cell)) = row.trim().split_once(' ')
            && first.parse().ok().and_then(Pid::from_raw) == Some(group)
        {
            cells.push(cell.trim().to_owned());
        }
    }
    Ok(cells)
}

/// The peak that is reported for a child owes nothing to ours.
pub fn is_peak_of_child(reported: u64) -> bool {
    reported > 0
}

#[cfg(target_os = "linux")]
#[test]
fn a_shell_tells_the_ignored_signals_as_linux_does() {
    for signal in [SIGHUP, SIGINT] {
        assert_eq!(is_ignored(signal), super::linux::is_ignored(signal));
    }
}

#[test]
#[ignore = "needs ps"]
fn the_gauge_sees_its_own_group_and_no_other_and_only_under_a_limit() {
    use std::io::{Read, Write};
    use std::os::unix::process::CommandExt;

    let held = std::hint::black_box(vec![1_u8; 50 << 20]);
    // It ends when its input closes, and its echo shows that it is loaded.
    let mut cat = Command::new("cat");
    let mut cat =
        cat.process_group(0).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    cat.stdin.as_mut().unwrap().write_all(b"\n").unwrap();
    cat.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();

    let read = |group, memory| {
        let mut gauge = Gauge::new(group, Limits { time: Duration::MAX, memory });
        gauge.last_sample -= BETWEEN_SAMPLES;
        assert_eq!(gauge.read(), None, "it must not wait for ps");
        while !gauge.sample.as_ref()?.is_finished() {
            thread::yield_now();
        }
        gauge.read()
    };
    let (group, nobody) = (Pid::from_child(&cat), Pid::from_raw(i32::MAX).unwrap());
    let size = read(group, Some(1)).unwrap();
    assert!((100 << 10..held.len() as u64).contains(&size), "{size}");
    assert_eq!([read(group, None), read(nobody, Some(1))], [None, None]);
    cat.wait().unwrap();
}

#[test]
fn times_are_read_as_ps_prints_them() {
    let millis = |text| duration(text).map(|it| it.as_millis());
    assert_eq!(["1:02.50", "01:00:02", "-"].map(millis), [Some(62_500), Some(3_602_000), None]);
}
