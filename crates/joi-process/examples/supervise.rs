//! Runs a command through this crate, and prints a line of JSON for each run. A `Program` takes
//! over its whole process, so each test needs one of these.
//!
//! `supervise [timeout=SECONDS] [memory=MIB] [runs=COUNT] [jobs=COUNT] [hold=MIB] -- COMMAND...`
//!
//! Each job makes so many runs. `hold` is memory of our own.

use std::hint::black_box;
use std::time::Duration;
use std::{env, thread};

use anyhow::bail;
use joi_process::{Limits, Program, Run};
use serde_json::{Value, json};

fn main() -> anyhow::Result<()> {
    let mut limits = Limits { time: Duration::from_secs(60), memory: None };
    let (mut runs, mut jobs, mut held) = (1, 1, Vec::new());
    let mut words = env::args();
    for option in words.by_ref().skip(1).take_while(|word| word != "--") {
        match option.split_once('=') {
            Some(("timeout", seconds)) => limits.time = Duration::from_secs_f64(seconds.parse()?),
            Some(("memory", mebibytes)) => limits.memory = Some(mebibytes.parse::<u64>()? << 20),
            Some(("runs", count)) => runs = count.parse()?,
            Some(("jobs", count)) => jobs = count.parse()?,
            Some(("hold", mebibytes)) => held = vec![1_u8; mebibytes.parse::<usize>()? << 20],
            _ => bail!("no such option: {option}"),
        }
    }
    black_box(&held);

    let command = Vec::from_iter(words.map(Into::into));
    let program = Program::new(&command, limits, || eprintln!("last words"))?;
    let job = || {
        for _ in 0..runs {
            println!("{}", as_json(&program, &program.run(b"the input\n").unwrap()));
        }
    };
    thread::scope(|scope| {
        for _ in 0..jobs {
            scope.spawn(job);
        }
    });
    Ok(())
}

fn as_json(program: &Program, run: &Run) -> Value {
    let exit_code = run.status.and_then(|status| status.code());
    json!({
        "stopped": run.status.is_none(),
        "exit_code": exit_code,
        "description": run.status.map(joi_process::describe),
        "fault": program.system_fault(exit_code).map(|fault| fault.message),
        "flooded": run.flooded,
        "too_large": run.too_large,
        "has_read_input": run.has_read_input,
        "stdout": run.stdout,
        "seconds": run.time.as_secs_f64(),
        "cpu_seconds": run.processor_time.map(|time| time.as_secs_f64()),
        "mebibytes": run.peak_memory.map(|bytes| bytes as f64 / f64::from(1 << 20)),
    })
}
