//! The files of `/proc`.

use std::fmt::Display;
use std::fs;
use std::time::Duration;

use rustix::param::clock_ticks_per_second;
use rustix::process::Pid;

pub fn all_processes() -> impl Iterator<Item = Pid> {
    let entries = fs::read_dir("/proc").into_iter().flatten().flatten();
    entries.filter_map(|entry| parse_pid(entry.file_name().to_str()?))
}

fn parse_pid(text: &str) -> Option<Pid> {
    Pid::from_raw(text.parse::<u32>().ok()?.try_into().ok()?)
}

/// Where a process comes from.
pub struct Lineage {
    pub parent: Option<Pid>,
    pub group: Option<Pid>,
    /// False between its `fork` and its first `exec`.
    pub has_started_program: bool,
}

impl Lineage {
    pub fn of(process: Pid) -> Option<Self> {
        /// The kernel's `PF_FORKNOEXEC`.
        const FORKED_WITHOUT_EXEC: u64 = 0x40;
        let stat = ProcFile::read(process, "stat")?;
        let fields = Vec::from_iter(stat.after_name().take(7));
        let [_, parent, group, _, _, _, flags] = fields[..] else {
            return None;
        };
        Some(Self {
            parent: parse_pid(parent),
            group: parse_pid(group),
            has_started_program: flags.parse::<u64>().ok()? & FORKED_WITHOUT_EXEC == 0,
        })
    }
}

/// With that of the children that it has waited for.
pub fn processor_time(process: Pid) -> Option<Duration> {
    let stat = ProcFile::read(process, "stat")?;
    // utime, stime, cutime and cstime.
    let ticks: u64 =
        stat.after_name().skip(11).take(4).filter_map(|it| it.parse::<u64>().ok()).sum();
    Some(Duration::from_millis(1000 * ticks / clock_ticks_per_second()))
}

/// The text of one file about a process.
pub struct ProcFile(String);

impl ProcFile {
    /// `process` is a number or `self`.
    pub fn read(process: impl Display, name: &str) -> Option<Self> {
        let bytes = fs::read(format!("/proc/{process}/{name}")).ok()?;
        Some(Self(String::from_utf8_lossy(&bytes).into_owned()))
    }

    /// The fields of `stat` from the third on. The second is a name, which may have spaces.
    fn after_name(&self) -> impl Iterator<Item = &str> {
        self.0.rsplit_once(')').map_or("", |(_, fields)| fields).split_whitespace()
    }

    /// The first word after `field:`.
    pub fn word(&self, field: &str) -> Option<&str> {
        let value = self.0.lines().find_map(|line| line.strip_prefix(field)?.strip_prefix(':'))?;
        value.split_whitespace().next()
    }

    pub fn bytes(&self, field: &str) -> Option<u64> {
        let kibibytes: u64 = self.word(field)?.parse().ok()?;
        Some(kibibytes << 10)
    }
}
