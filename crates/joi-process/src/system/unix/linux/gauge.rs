//! The memory and the processor time of a run, and of all that it starts.

use std::collections::HashSet;
use std::sync::LazyLock;
use std::time::{Duration, Instant};

use rustix::process::Pid;

use super::proc::{Lineage, ProcFile, all_processes, processor_time};
use crate::Limits;

/// The processes that were there before the first run. No search needs to look at them.
static STRANGERS: LazyLock<HashSet<Pid>> = LazyLock::new(|| all_processes().collect());

pub fn note_strangers() {
    LazyLock::force(&STRANGERS);
}

/// Linux starts the peak that it reports for a child at ours. Only one that is clearly higher is
/// the child's own, as the kernel keeps its counts only roughly up to date.
pub fn is_peak_of_child(reported: u64) -> bool {
    let ours = ProcFile::read("self", "status").and_then(|status| status.bytes("VmHWM"));
    reported > ours.map_or(0, |ours| ours + (1 << 20))
}

/// Looking for the processes of a run is slow, so most runs are over before it is first done.
const BETWEEN_SEARCHES: Duration = Duration::from_millis(10);

/// Less than this beside the largest process, as a shell has, is not worth adding up.
const WORTH_ADDING: u64 = 8 << 20;

pub struct Gauge {
    leader: Pid,
    /// Every process of the run that has been seen, and was alive at the last search.
    members: Vec<Pid>,
    has_started: bool,
    last_search: Instant,
    last_total: u64,
}

impl Gauge {
    /// Looking is cheap, so it looks whatever the limits are.
    pub fn new(leader: Pid, _: Limits) -> Self {
        Self {
            leader,
            members: vec![leader],
            has_started: false,
            last_search: Instant::now(),
            last_total: 0,
        }
    }

    /// In bytes: the peak of its largest process, or what they all hold now if that is more.
    pub fn read(&mut self) -> Option<u64> {
        // Until then, the leader has our memory.
        self.has_started = self.has_started
            || Lineage::of(self.leader).is_some_and(|leader| leader.has_started_program);
        if !self.has_started {
            return None;
        }
        if self.last_search.elapsed() < BETWEEN_SEARCHES {
            return ProcFile::read(self.leader, "status")?.bytes("VmHWM");
        }
        self.find_members();
        let members = &self.members;
        let statuses =
            Vec::from_iter(members.iter().filter_map(|pid| ProcFile::read(pid, "status")));
        let sizes = |field| statuses.iter().filter_map(move |status| status.bytes(field));
        let beside_largest = sizes("VmRSS").sum::<u64>() - sizes("VmRSS").max().unwrap_or(0);
        let total = if beside_largest < WORTH_ADDING { 0 } else { shared_out_total(members) };
        // A child that is about to start a program is counted with all of its parent's memory, so
        // a total must be seen twice.
        let lasting_total = total.min(self.last_total);
        (self.last_search, self.last_total) = (Instant::now(), total);
        Some(sizes("VmHWM").max()?.max(lasting_total))
    }

    pub fn processor_time(&mut self) -> Option<Duration> {
        self.find_members();
        Some(self.members.iter().filter_map(|&member| processor_time(member)).sum())
    }

    /// The leader's process group, and the descendants that have left it.
    fn find_members(&mut self) {
        let mut others = Vec::from_iter(all_processes().filter(|pid| !STRANGERS.contains(pid)));
        self.members.retain(|member| *member == self.leader || others.contains(member));
        others.retain(|other| !self.members.contains(other));
        // A parent mostly comes before its child. If not, the next search finds the child.
        for other in others {
            let Some(Lineage { parent, group, .. }) = Lineage::of(other) else { continue };
            if group == Some(self.leader) || parent.is_some_and(|it| self.members.contains(&it)) {
                self.members.push(other);
            }
        }
    }
}

/// Each page counts once, however many of the `processes` share it.
fn shared_out_total(processes: &[Pid]) -> u64 {
    processes.iter().filter_map(|pid| ProcFile::read(pid, "smaps_rollup")?.bytes("Pss")).sum()
}
