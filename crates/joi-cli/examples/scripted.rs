//! A stand-in for a solution, for the tests of `joi stress`. Each argument is one step, so a test
//! needs no shell, and is the same on every system.
//!
//! | step | effect |
//! | --- | --- |
//! | `solve` | prints the optimum on a line |
//! | `out=TEXT`, `err=TEXT` | prints TEXT, with the optimum for `{}` |
//! | `exit=CODE` | ends |
//! | `sleep=SECONDS`, `hold=MIB` | takes time, or memory |
//! | `count=FOLDER` | finds which run this is, from 1, and leaves a mark in FOLDER for the next |
//! | `on=RUN` | skips the next step, unless this is that run |

use std::cell::LazyCell;
use std::hint::black_box;
use std::path::Path;
use std::time::Duration;
use std::{env, fs, io, mem, process, thread};

use anyhow::bail;
use joi_core::Solver;

fn main() -> anyhow::Result<()> {
    let optimum: LazyCell<String> = LazyCell::new(|| {
        let instance = joi_io::read(io::stdin()).unwrap().into_result().unwrap();
        Solver::new(&instance).closed_time().to_string()
    });
    let filled = |text: &str| match text.contains("{}") {
        true => text.replace("{}", &optimum),
        false => text.to_owned(),
    };
    let (mut steps, mut run) = (env::args().skip(1), 0);
    while let Some(step) = steps.next() {
        let (verb, value) = step.split_once('=').unwrap_or((&step, ""));
        match verb {
            "solve" => println!("{}", *optimum),
            "out" => print!("{}", filled(value)),
            "err" => eprint!("{}", filled(value)),
            "exit" => process::exit(value.parse::<u32>()?.cast_signed()),
            "sleep" => thread::sleep(Duration::from_secs_f64(value.parse()?)),
            "hold" => mem::forget(black_box(vec![1_u8; value.parse::<usize>()? << 20])),
            "count" => run = count_run(Path::new(value))?,
            "on" if value.parse::<u32>()? == run => {}
            "on" => drop(steps.next()),
            _ => bail!("no such step: {step}"),
        }
    }
    Ok(())
}

/// Only one of the runs that go side by side can make a folder, so each gets a number of its own.
fn count_run(marks: &Path) -> io::Result<u32> {
    let mut run = 1;
    loop {
        match fs::create_dir(marks.join(run.to_string())) {
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => run += 1,
            result => return result.map(|()| run),
        }
    }
}
