//! Ctrl-Z, which stays pending while we stop the runs.
//!
//! The kernel throws a pending stop away when a resume comes, so it keeps the order of the two. A
//! handler cannot: it would stop us after a quick resume, with none left to come.

use std::io;
use std::os::fd::AsFd;

use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use nix::sys::signal::{SigSet, Signal, raise};
use nix::sys::signalfd::{SfdFlags, SignalFd};
use nix::unistd::{getpid, getsid};

pub struct Stops {
    signal: SigSet,
    /// It is never read, as that would take the signal.
    pending: SignalFd,
}

impl Stops {
    /// To be called before there is a second thread, so that all threads block the signal.
    pub fn hold_back() -> io::Result<Self> {
        let signal = SigSet::from(Signal::SIGTSTP);
        let pending = SignalFd::with_flags(&signal, SfdFlags::SFD_CLOEXEC)?;
        signal.thread_block()?;
        Ok(Self { signal, pending })
    }

    pub fn wait(&mut self) {
        while !self.is_pending_within(PollTimeout::NONE) {}
    }

    /// Stops us until we are resumed, unless that has happened already.
    pub fn obey(&self) {
        // The kernel lets no Ctrl-Z stop the leader of a session, as under `setsid`.
        let leads_session = getsid(None) == Ok(getpid());
        // The first process of a container cannot stop itself at all, but must take the signal.
        let is_first = getpid().as_raw() == 1;
        if is_first || !leads_session {
            let _ = self.signal.thread_unblock();
            let _ = self.signal.thread_block();
        } else if self.is_pending_within(PollTimeout::ZERO) {
            let _ = raise(Signal::SIGSTOP);
        }
    }

    fn is_pending_within(&self, time: PollTimeout) -> bool {
        poll(&mut [PollFd::new(self.pending.as_fd(), PollFlags::POLLIN)], time) == Ok(1)
    }
}
