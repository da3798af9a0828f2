//! Without process groups, only the solution itself is killed. Ctrl-C reaches it from the console.

use std::io;
use std::process::{Child, Command};

use wait4::{ResUse, Wait4};

pub struct Supervisor;

impl Supervisor {
    pub fn new() -> io::Result<Self> {
        Ok(Self)
    }

    pub fn start(&self, command: &mut Command) -> io::Result<Child> {
        command.spawn()
    }

    pub fn has_exited(child: &mut Child) -> io::Result<bool> {
        Ok(child.try_wait()?.is_some())
    }

    pub fn stop(&self, child: &mut Child) -> io::Result<ResUse> {
        child.kill().and_then(|()| child.wait4())
    }
}
