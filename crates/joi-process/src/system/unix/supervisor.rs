//! Sees to it that the program stops and resumes with us, and that nothing it started outlives
//! its run.
//!
//! Each run is a process group, which is signalled whole. A descendant can leave its group, as
//! `timeout` and `setsid` do, so where the system allows we also adopt orphans, and kill those.
//!
//! A SIGKILL leaves us no time to clear up. A program that spins then ends at a limit on processor
//! time, but one that sleeps or is stopped stays.

use std::os::unix::process::CommandExt;
use std::process::{Child, ChildStderr, ChildStdout, Command};
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, TryLockError};
use std::time::Duration;
use std::{io, thread};

use nix::unistd;
use rustix::process::{self, Pid, Resource, Rlimit, Signal, WaitId, WaitIdOptions, WaitOptions};
use signal_hook::consts::{SIGCHLD, SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGXCPU};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;
use wait4::{ResUse, Wait4};

use super::os;
use crate::Limits;
use crate::system::Ending;

/// Judges let the stack take all of the memory limit, and this is the usual one.
const STACK_BYTES: u64 = 256 << 20;

#[derive(Clone)]
pub struct Supervisor {
    /// The leader of each run. While this is locked, no run starts and none gets a verdict.
    leaders: Arc<Mutex<Vec<Pid>>>,
    /// Children that a shell left us, as with `2> >(tee log)`. They are not ours to signal.
    inherited: Vec<Pid>,
    limits: Limits,
    /// Seconds of processor time for each process of a run.
    processor_limit: u64,
}

/// Dropping it ends the run.
pub struct Running<'a> {
    pub stdout: Option<ChildStdout>,
    pub stderr: Option<ChildStderr>,
    child: Child,
    supervisor: &'a Supervisor,
    gauge: os::Gauge,
    peak_memory: Option<u64>,
    is_reaped: bool,
}

impl Running<'_> {
    /// Leaves the child unreaped, so that its number cannot pass to a stranger before `end`.
    pub fn has_ended(&mut self) -> io::Result<bool> {
        let options = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
        let change = process::waitid(WaitId::Pid(Pid::from_child(&self.child)), options)?;
        // macOS reports a stopped child too, although it was not asked to.
        Ok(change.is_some_and(|change| change.exited() || change.killed() || change.dumped()))
    }

    pub fn memory(&mut self) -> Option<u64> {
        self.peak_memory = self.peak_memory.max(self.gauge.read());
        self.peak_memory
    }

    pub fn end(mut self) -> io::Result<Ending> {
        // What is reported for a process leaves out the children that it has not waited for.
        let time_so_far =
            if self.has_ended().unwrap_or(true) { None } else { self.gauge.processor_time() };
        let usage = self.kill()?;
        let reported = Some(usage.rusage.maxrss).filter(|&peak| os::is_peak_of_child(peak));
        Ok(Ending {
            status: usage.status,
            peak_memory: self.peak_memory.max(reported),
            processor_time: Some(usage.rusage.utime + usage.rusage.stime).max(time_so_far),
        })
    }

    fn kill(&mut self) -> io::Result<ResUse> {
        self.is_reaped = true;
        let leader = Pid::from_child(&self.child);
        let mut leaders = self.supervisor.leaders();
        leaders.retain(|&other| other != leader);
        signal_groups(&[leader], Signal::KILL);
        // It may have left its group. If it is gone already, macOS may call this an error.
        let _ = self.child.kill();
        let usage = self.child.wait4();
        self.supervisor.kill_children(&leaders);
        usage
    }
}

impl Drop for Running<'_> {
    fn drop(&mut self) {
        if !self.is_reaped {
            let _ = self.kill();
        }
    }
}

impl Supervisor {
    /// `last_words` are said if a signal ends us.
    pub fn new(limits: Limits, last_words: impl Fn() + Send + 'static) -> io::Result<Self> {
        os::prepare();
        // Children inherit our limits. Shrinking a crash would dump core hundreds of times.
        set_limit(Resource::Core, os::NO_CORE_DUMPS);
        set_limit(Resource::Stack, stack_bytes());
        // If SIGCHLD was ignored at our start, the system would throw exit statuses away. SIGXCPU
        // comes of a limit that is meant for our children, who do not inherit a handler.
        for signal in [SIGCHLD, SIGXCPU] {
            signal_hook::flag::register(signal, Arc::new(AtomicBool::new(false)))?;
        }

        let supervisor = Self {
            leaders: Arc::default(),
            inherited: os::children(),
            limits,
            processor_limit: limit(Resource::Cpu).min(processor_seconds(limits.time)),
        };
        // A signal that was ignored at our start, as under `nohup`, stays ignored.
        if !os::is_ignored(SIGTSTP) {
            supervisor.clone().watch_stops()?;
        }
        supervisor.clone().watch_signals(last_words)?;
        Ok(supervisor)
    }

    pub fn start(&self, mut command: Command) -> io::Result<Running<'_>> {
        let mut leaders = self.leaders();
        // Each time, since Linux raises our limit whenever we pass it.
        set_limit(Resource::Cpu, self.processor_limit);
        let mut child = command.process_group(0).spawn()?;
        let leader = Pid::from_child(&child);
        leaders.push(leader);
        Ok(Running {
            stdout: child.stdout.take(),
            stderr: child.stderr.take(),
            child,
            supervisor: self,
            gauge: os::Gauge::new(leader, self.limits),
            peak_memory: None,
            is_reaped: false,
        })
    }

    fn leaders(&self) -> MutexGuard<'_, Vec<Pid>> {
        self.leaders.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// On Ctrl-Z, stops every run and then ourselves, and resumes the runs when we are resumed.
    fn watch_stops(self) -> io::Result<()> {
        let stops = os::Stops::hold_back()?;
        thread::Builder::new().spawn(move || {
            loop {
                stops.wait();
                let leaders = self.seize();
                signal_groups(&leaders, Signal::STOP);
                stops.obey();
                signal_groups(&leaders, Signal::CONT);
            }
        })?;
        Ok(())
    }

    fn watch_signals(self, last_words: impl Fn() + Send + 'static) -> io::Result<()> {
        let mut heeded = vec![SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGCONT];
        heeded.retain(|&signal| !os::is_ignored(signal));
        let mut signals = Signals::new(heeded)?;
        thread::Builder::new().spawn(move || {
            for signal in &mut signals {
                match signal {
                    SIGCONT => drop(self.seize()),
                    _ => self.die_of(signal, &last_words),
                }
            }
        })?;
        Ok(())
    }

    fn die_of(&self, signal: i32, last_words: impl Fn()) {
        let leaders = self.seize();
        signal_groups(&leaders, Signal::KILL);
        self.kill_children(&[]);
        last_words();
        // The first process of a container cannot die of its own signal.
        if process::getpid().is_init() {
            signal_hook::low_level::exit(128 + signal);
        }
        let _ = emulate_default_handler(signal);
    }

    /// Takes the lock. A stop can catch a child on its way out of our group and stop it before
    /// `exec`, out of the shell's reach. Its `start` then holds the lock until we wake it.
    fn seize(&self) -> MutexGuard<'_, Vec<Pid>> {
        loop {
            match self.leaders.try_lock() {
                Ok(leaders) => return leaders,
                Err(TryLockError::Poisoned(error)) => return error.into_inner(),
                Err(TryLockError::WouldBlock) => {}
            }
            for child in self.own_children() {
                let _ = process::kill_process(child, Signal::CONT);
            }
            thread::sleep(Duration::from_micros(200));
        }
    }

    fn own_children(&self) -> Vec<Pid> {
        let mut children = os::children();
        children.retain(|child| !self.inherited.contains(child));
        children
    }

    /// Kills every child that belongs to none of the `spared` runs. Each death can hand us more
    /// orphans, so this repeats until there are none.
    fn kill_children(&self, spared: &[Pid]) {
        loop {
            let mut has_killed = false;
            for child in self.own_children() {
                if !belongs_to(child, spared) {
                    has_killed |= kill_and_reap(child).is_ok();
                }
            }
            if !has_killed {
                return;
            }
        }
    }
}

fn belongs_to(process: Pid, leaders: &[Pid]) -> bool {
    leaders.contains(&process) || group_of(process).is_some_and(|group| leaders.contains(&group))
}

/// None if the process is gone, or if its group was made outside our container.
fn group_of(process: Pid) -> Option<Pid> {
    let process = unistd::Pid::from_raw(process.as_raw_pid());
    Pid::from_raw(unistd::getpgid(Some(process)).ok()?.as_raw())
}

fn kill_and_reap(child: Pid) -> io::Result<()> {
    process::kill_process(child, Signal::KILL)?;
    process::waitpid(Some(child), WaitOptions::empty())?;
    Ok(())
}

/// A group that is gone, or on macOS has only the dead in it, is no error.
fn signal_groups(leaders: &[Pid], signal: Signal) {
    for &leader in leaders {
        let _ = process::kill_process_group(leader, signal);
    }
}

/// glibc makes every new thread's stack as large as the limit, but small if there is none. So
/// there must be one, unless the address space has no room for such a thread.
fn stack_bytes() -> u64 {
    let address_space = limit(Resource::As);
    let has_room = address_space >= STACK_BYTES + (32 << 20);
    let Rlimit { current, maximum } = process::getrlimit(Resource::Stack);
    if maximum.is_none() && !has_room { u64::MAX } else { current.unwrap_or(0).max(STACK_BYTES) }
}

/// More than a run can use within `timeout`, even with a thread on every core. One more core allows
/// for a share of a core, which the count leaves out.
fn processor_seconds(timeout: Duration) -> u64 {
    let cores = thread::available_parallelism().map_or(64, |cores| cores.get() as u32);
    (timeout * (cores + 1)).as_secs() + 2
}

/// A soft limit.
fn limit(resource: Resource) -> u64 {
    process::getrlimit(resource).current.unwrap_or(u64::MAX)
}

/// Changes a soft limit, as far as the hard one allows.
fn set_limit(resource: Resource, wanted: u64) {
    let maximum = process::getrlimit(resource).maximum;
    let current = Some(wanted.min(maximum.unwrap_or(u64::MAX))).filter(|&it| it != u64::MAX);
    let _ = process::setrlimit(resource, Rlimit { current, maximum });
}

/// A supervisor changes the limits and kills the children of its process, so this test starts
/// itself again in one of its own.
#[test]
fn a_run_that_is_dropped_leaves_no_process() {
    if std::env::var_os("ON_ITS_OWN").is_none() {
        let mut again = Command::new(std::env::current_exe().unwrap());
        again.arg("a_run_that_is_dropped_leaves_no_process").env("ON_ITS_OWN", "1");
        let printed = String::from_utf8(again.output().unwrap().stdout).unwrap();
        return assert!(printed.contains("ok. 1 passed"), "{printed}");
    }
    let limits = Limits { time: Duration::from_secs(60), memory: None };
    let supervisor = Supervisor::new(limits, || ()).unwrap();
    let mut sleep = Command::new("sleep");
    sleep.arg("60");
    let running = supervisor.start(sleep).unwrap();
    let leader = Pid::from_child(&running.child);
    assert!(process::test_kill_process(leader).is_ok());
    drop(running);
    assert!(process::test_kill_process(leader).is_err());
}
