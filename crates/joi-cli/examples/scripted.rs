//! A stand-in for a solution, for the tests of `joi stress`. Each argument is one step, so a test
//! needs no shell, and is the same on every system.
//!
//! | step | effect |
//! | --- | --- |
//! | `solve` | prints the optimum on a line |
//! | `out=TEXT`, `err=TEXT` | prints TEXT, with the optimum for `{}` |
//! | `exit=CODE` | ends |
//! | `sleep=SECONDS`, `hold=MIB` | takes time, or memory |

use std::cell::LazyCell;
use std::hint::black_box;
use std::time::Duration;
use std::{env, io, mem, process, thread};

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
    for step in env::args().skip(1) {
        let (verb, value) = step.split_once('=').unwrap_or((&step, ""));
        match verb {
            "solve" => println!("{}", *optimum),
            "out" => print!("{}", filled(value)),
            "err" => eprint!("{}", filled(value)),
            "exit" => process::exit(value.parse::<u32>()?.cast_signed()),
            "sleep" => thread::sleep(Duration::from_secs_f64(value.parse()?)),
            "hold" => mem::forget(black_box(vec![1_u8; value.parse::<usize>()? << 20])),
            _ => bail!("no such step: {step}"),
        }
    }
    Ok(())
}
