//! Sees to it that the solution stops and resumes with us, and that nothing it started outlives
//! its run, or outlives us.
//!
//! Each run is a process group, which is signalled whole. A descendant can leave its group, as
//! `timeout` and `setsid` do, so on Linux we also adopt orphans, and kill those.

use std::os::unix::process::CommandExt;
use std::process::{Child, Command};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, TryLockError};
use std::time::Duration;
use std::{fs, io, thread};

use rustix::process::{self, Pid, Resource, Rlimit, Signal, WaitId, WaitIdOptions, WaitOptions};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;
use wait4::{ResUse, Wait4};

use super::proc;

/// Judges let the stack take all of the memory limit, and this is the usual one.
const STACK_BYTES: u64 = 256 << 20;

#[derive(Clone)]
pub struct Supervisor {
    /// The leader of each run. While this is locked, no run starts and none gets a verdict.
    running: Arc<Mutex<Vec<Pid>>>,
    /// Children that a shell left us, as with `2> >(tee log)`. They are not ours to signal.
    inherited: Vec<Pid>,
}

impl Supervisor {
    pub fn new() -> io::Result<Self> {
        // Where this is refused, process groups still work.
        #[cfg(target_os = "linux")]
        let _ = process::set_child_subreaper(Some(process::getpid()));
        // Children inherit our limits. Shrinking a crash would dump core hundreds of times.
        set_limit(Resource::Stack, |current| current.max(STACK_BYTES));
        set_limit(Resource::Core, |_| 0);

        let supervisor = Self { running: Arc::default(), inherited: children() };
        supervisor.clone().watch_signals()?;
        Ok(supervisor)
    }

    pub fn start(&self, command: &mut Command) -> io::Result<Child> {
        let mut running = self.running();
        let child = command.process_group(0).spawn()?;
        running.push(Pid::from_child(&child));
        Ok(child)
    }

    /// Leaves the child unreaped, so that its number cannot pass to a stranger before `stop`.
    pub fn has_exited(child: &mut Child) -> io::Result<bool> {
        peek(WaitId::Pid(Pid::from_child(child)))
    }

    pub fn stop(&self, child: &mut Child) -> io::Result<ResUse> {
        let (mut running, leader) = (self.running(), Pid::from_child(child));
        running.retain(|&other| other != leader);
        signal_groups(&[leader], Signal::KILL);
        let usage = child.kill().and_then(|()| child.wait4());
        self.kill_children(&running);
        usage
    }

    fn running(&self) -> MutexGuard<'_, Vec<Pid>> {
        self.running.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn watch_signals(self) -> io::Result<()> {
        // A signal that was ignored at our start, as under `nohup`, stays ignored.
        let ignored =
            proc::status("self", "SigIgn").and_then(|it| u128::from_str_radix(&it, 16).ok());
        let heeded = |signal: &i32| ignored.unwrap_or(0) >> (signal - 1) & 1 == 0;
        let handled =
            [SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP, SIGCONT].into_iter().filter(heeded);
        // The iterator does not keep the order of a stop and a quick resume, so this does.
        let latest = Arc::new(AtomicUsize::new(0));
        for signal in [SIGTSTP, SIGCONT].into_iter().filter(heeded) {
            signal_hook::flag::register_usize(signal, latest.clone(), signal as usize)?;
        }
        let mut signals = Signals::new(handled)?;
        thread::Builder::new().spawn(move || {
            for signal in &mut signals {
                let running = self.seize();
                if signal == SIGTSTP {
                    signal_groups(&running, Signal::STOP);
                    if latest.load(Ordering::SeqCst) == SIGTSTP as usize {
                        let _ = emulate_default_handler(signal);
                    }
                    signal_groups(&running, Signal::CONT);
                } else if signal != SIGCONT {
                    signal_groups(&running, Signal::KILL);
                    self.kill_children(&[]);
                    let _ = emulate_default_handler(signal);
                }
            }
        })?;
        Ok(())
    }

    /// Takes the lock. A Ctrl-Z can catch a child on its way out of our group and stop it before
    /// `exec`, out of the shell's reach. Its `start` then holds the lock until we wake it.
    fn seize(&self) -> MutexGuard<'_, Vec<Pid>> {
        loop {
            match self.running.try_lock() {
                Ok(running) => return running,
                Err(TryLockError::Poisoned(error)) => return error.into_inner(),
                Err(TryLockError::WouldBlock) => {
                    self.own_children()
                        .for_each(|child| _ = process::kill_process(child, Signal::CONT));
                    thread::sleep(Duration::from_micros(200));
                }
            }
        }
    }

    fn own_children(&self) -> impl Iterator<Item = Pid> {
        children().into_iter().filter(|child| !self.inherited.contains(child))
    }

    /// Each death can hand us more orphans, so this repeats until there are none.
    fn kill_children(&self, spared: &[Pid]) {
        let killed = |&child: &Pid| {
            !spared.contains(&child)
                && process::getpgid(Some(child)).is_ok_and(|group| !spared.contains(&group))
                && process::kill_process(child, Signal::KILL).is_ok()
                && process::waitpid(Some(child), WaitOptions::empty()).is_ok()
        };
        while self.own_children().filter(killed).count() > 0 {}
    }
}

fn signal_groups(leaders: &[Pid], signal: Signal) {
    leaders.iter().for_each(|&leader| _ = process::kill_process_group(leader, signal));
}

/// Changes a soft limit, as far as the hard one allows.
fn set_limit(resource: Resource, wanted: fn(u64) -> u64) {
    let Rlimit { current, maximum } = process::getrlimit(resource);
    let limit = wanted(current.unwrap_or(u64::MAX)).min(maximum.unwrap_or(u64::MAX));
    let current = Some(limit).filter(|&limit| limit != u64::MAX);
    let _ = process::setrlimit(resource, Rlimit { current, maximum });
}

/// Whether a child has exited. Fails if there is no such child.
fn peek(child: WaitId) -> io::Result<bool> {
    let options = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
    Ok(process::waitid(child, options)?.is_some())
}

/// Our child processes, as far as `/proc` tells.
fn children() -> Vec<Pid> {
    if peek(WaitId::All).is_err() {
        return Vec::new();
    }
    let pid = |entry: fs::DirEntry| Pid::from_raw(entry.file_name().to_str()?.parse().ok()?);
    let everyone = fs::read_dir("/proc").into_iter().flatten().flatten().filter_map(pid);
    everyone.filter(|&pid| peek(WaitId::Pid(pid)).is_ok()).collect()
}
