//! A program that misbehaves on request, for the tests. Each argument is one step, so a test needs
//! no shell, and is the same on every system.
//!
//! | step | effect |
//! | --- | --- |
//! | `out=TEXT`, `err=TEXT` | prints TEXT |
//! | `echo` | copies stdin to stdout |
//! | `times=COUNT` | repeats the next step |
//! | `env=NAME` | prints a variable |
//! | `exit=CODE` | ends |
//! | `sleep=SECONDS`, `hold=MIB` | takes time, or memory |
//! | `work=SECONDS` | on Unix, uses so much processor time |
//! | `leak` | takes a GiB, about a MiB each millisecond |
//! | `make=DIR` | makes DIR, unless it is there |
//! | `await=PATH` | waits for PATH, and gives up once the folder around it is gone |
//! | `lock=FILE` | shares a lock on FILE for as long as it lives |
//! | `nameless-stdin=DIR` | fails unless stdin is a regular file and DIR is empty |
//! | `run`, `spawn=COUNT` | runs all the rest in a child, or leaves COUNT steps to one |
//! | `exec` | on Unix, becomes the command in the rest, with no signal ignored |

use std::fs::{self, File};
use std::hint::black_box;
use std::io::{self, Write};
use std::path::Path;
use std::process::{self, Command, Stdio};
use std::time::Duration;
use std::{env, mem, thread};

use anyhow::{Context, bail, ensure};

fn main() -> anyhow::Result<()> {
    let mut steps = env::args().skip(1);
    // How often the next step is taken.
    let mut times = 1;
    while let Some(step) = steps.next() {
        let (verb, value) = step.split_once('=').unwrap_or((&step, ""));
        let count = mem::replace(&mut times, 1);
        match verb {
            "out" => print(&value.repeat(count))?,
            "err" => io::stderr().write_all(value.repeat(count).as_bytes())?,
            "echo" => print(&io::read_to_string(io::stdin())?)?,
            "times" => times = value.parse()?,
            "env" => print(&env::var(value).unwrap_or_default())?,
            "exit" => process::exit(value.parse::<u32>()?.cast_signed()),
            "sleep" => thread::sleep(Duration::from_secs_f64(value.parse()?)),
            #[cfg(unix)]
            "work" => work(value.parse()?),
            "hold" => hold(value.parse()?),
            "leak" => {
                for _ in 0..1024 {
                    hold(1);
                    thread::sleep(Duration::from_millis(1));
                }
            }
            "make" => fs::create_dir_all(value)?,
            "await" => await_path(Path::new(value))?,
            "lock" => lock(value)?,
            "nameless-stdin" => {
                ensure!(stdin_file()?.metadata()?.is_file() && fs::read_dir(value)?.count() == 0);
            }
            "run" => ensure!(myself()?.args(&mut steps).status()?.success()),
            "spawn" => {
                let mut child = myself()?;
                child.args(steps.by_ref().take(value.parse()?)).stdin(Stdio::null());
                #[cfg(unix)]
                std::os::unix::process::CommandExt::process_group(&mut child, 0);
                child.spawn()?;
            }
            #[cfg(unix)]
            "exec" => exec_with_default_signals(&mut steps)?,
            _ => bail!("no such step: {step}"),
        }
    }
    Ok(())
}

fn print(text: &str) -> io::Result<()> {
    io::stdout().write_all(text.as_bytes())?;
    io::stdout().flush()
}

fn hold(mebibytes: usize) {
    mem::forget(black_box(vec![1_u8; mebibytes << 20]));
}

#[cfg(unix)]
fn work(seconds: f64) {
    use rustix::time::{ClockId, clock_gettime};

    while Duration::try_from(clock_gettime(ClockId::ProcessCPUTime)).unwrap().as_secs_f64()
        < seconds
    {}
}

fn myself() -> io::Result<Command> {
    Ok(Command::new(env::current_exe()?))
}

/// A test that fails removes its folder, and so leaves no process behind.
fn await_path(path: &Path) -> anyhow::Result<()> {
    while !path.exists() {
        ensure!(path.parent().context("no folder")?.exists(), "the test is over");
        thread::sleep(Duration::from_millis(5));
    }
    Ok(())
}

fn lock(path: &str) -> io::Result<()> {
    let file = File::options().read(true).append(true).create(true).open(path)?;
    file.lock_shared()?;
    mem::forget(file);
    Ok(())
}

fn stdin_file() -> io::Result<File> {
    #[cfg(unix)]
    let owned = std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned()?;
    #[cfg(windows)]
    let owned = std::os::windows::io::AsHandle::as_handle(&io::stdin()).try_clone_to_owned()?;
    Ok(owned.into())
}

/// An ignored signal stays ignored across `exec`, but a handled one gets its default back.
#[cfg(unix)]
fn exec_with_default_signals(mut words: impl Iterator<Item = String>) -> anyhow::Result<()> {
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
    use std::os::unix::process::CommandExt;
    use std::sync::{Arc, atomic::AtomicBool};

    for signal in [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGCONT] {
        signal_hook::flag::register(signal, Arc::new(AtomicBool::new(false)))?;
    }
    Err(Command::new(words.next().context("no command")?).args(words).exec().into())
}
