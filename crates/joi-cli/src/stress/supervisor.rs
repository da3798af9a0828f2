//! Sees to it that nothing the solution started outlives its run, or outlives us.
//!
//! Each run is a process group, which is killed whole. A descendant can leave its group, as
//! `timeout` and `setsid` do, so on Linux we also adopt orphans, and kill those.

use std::os::unix::process::CommandExt;
use std::process::{Child, Command};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::{fs, io, thread};

use rustix::process::{self, Pid, Signal, WaitId, WaitIdOptions, WaitOptions};
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use signal_hook::iterator::Signals;

#[derive(Clone)]
pub struct Supervisor(Arc<Mutex<Family>>);

struct Family {
    running_group: Option<Pid>,
    /// Children that a shell left us, as with `2> >(tee log)`. They are not ours to kill.
    inherited: Vec<Pid>,
}

impl Supervisor {
    pub fn new() -> io::Result<Self> {
        // Where this is refused, process groups still work.
        #[cfg(target_os = "linux")]
        let _ = process::set_child_subreaper(Some(process::getpid()));

        let family = Family { running_group: None, inherited: children() };
        let supervisor = Self(Arc::new(Mutex::new(family)));
        let watcher = supervisor.clone();
        let mut signals = Signals::new([SIGINT, SIGTERM, SIGHUP, SIGQUIT])?;
        thread::Builder::new().spawn(move || {
            for signal in &mut signals {
                // The lock is held until we die, so no new run starts and no verdict is given.
                let mut family = watcher.family();
                family.kill_group();
                family.kill_children();
                let _ = signal_hook::low_level::emulate_default_handler(signal);
            }
        })?;
        Ok(supervisor)
    }

    fn family(&self) -> MutexGuard<'_, Family> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn start(&self, command: &mut Command) -> io::Result<Child> {
        let mut family = self.family();
        let child = command.process_group(0).spawn()?;
        family.running_group = Some(Pid::from_child(&child));
        Ok(child)
    }

    pub fn stop(&self, child: &mut Child) {
        let mut family = self.family();
        family.kill_group();
        let _ = child.kill().and_then(|()| child.wait());
        family.kill_children();
    }
}

impl Family {
    fn kill_group(&mut self) {
        if let Some(group) = self.running_group.take() {
            let _ = process::kill_process_group(group, Signal::KILL);
        }
    }

    /// Each death can hand us more orphans, so this repeats until there are none.
    fn kill_children(&self) {
        let killed = |child: &Pid| {
            !self.inherited.contains(child)
                && process::kill_process(*child, Signal::KILL).is_ok()
                && process::waitpid(Some(*child), WaitOptions::empty()).is_ok()
        };
        while children().into_iter().filter(killed).count() > 0 {}
    }
}

/// Our child processes, as far as `/proc` tells.
fn children() -> Vec<Pid> {
    let peek = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
    if process::waitid(WaitId::All, peek).is_err() {
        return Vec::new();
    }
    let child = |entry: fs::DirEntry| {
        let pid = Pid::from_raw(entry.file_name().to_str()?.parse().ok()?)?;
        // The line is `pid (name) state parent ...`, and a name can hold anything.
        let stat = fs::read(entry.path().join("stat")).ok()?;
        let parent = String::from_utf8_lossy(&stat).rsplit_once(')')?.1.split(' ').nth(2)?.parse();
        (parent == Ok(std::process::id())).then_some(pid)
    };
    fs::read_dir("/proc").into_iter().flatten().flatten().filter_map(child).collect()
}
