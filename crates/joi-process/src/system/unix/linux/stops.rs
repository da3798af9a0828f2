//! Ctrl-Z, which stays pending while we stop the runs.
//!
//! The kernel throws a pending stop away when a resume comes, so it keeps the order of the two. A
//! handler cannot: it would stop us after a quick resume, with none left to come.

use std::io;
use std::os::fd::AsFd;

use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use nix::sys::signal::{SigSet, Signal};
use nix::sys::signalfd::{SfdFlags, SignalFd};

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

    pub fn wait(&self) {
        let mut pending = [PollFd::new(self.pending.as_fd(), PollFlags::POLLIN)];
        while poll(&mut pending, PollTimeout::NONE) != Ok(1) {}
    }

    /// Stops us until we are resumed, unless that has happened already. Where no shell could resume
    /// us, as when we lead our session, the kernel drops the signal.
    pub fn obey(&self) {
        let _ = self.signal.thread_unblock();
        let _ = self.signal.thread_block();
    }
}
