//! Without process groups, only the solution itself is killed. Ctrl-C reaches it from the console.

use std::io;
use std::process::{Child, Command};

pub struct Supervisor;

impl Supervisor {
    pub fn new() -> io::Result<Self> {
        Ok(Self)
    }

    pub fn start(&self, command: &mut Command) -> io::Result<Child> {
        command.spawn()
    }

    pub fn stop(&self, child: &mut Child) {
        let _ = child.kill().and_then(|()| child.wait());
    }
}
