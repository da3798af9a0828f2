//! `joi solve`.

use std::io::{self, Write};

use serde::Serialize;

use super::Exit;
use super::batch::{Batch, Inputs, Task};
use crate::streams::{Console, to_stdout};

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  joi solve < input.txt
  joi solve tests
  joi solve -k 3 input.txt
  echo 4 20 2  3 11  5 15  6 10  12 18 | joi solve --all-keys")]
pub struct Args {
    #[command(flatten)]
    inputs: Inputs,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Print the answer for every number of keys from 0 to N
    #[arg(long)]
    all_keys: bool,
}

#[derive(Serialize)]
struct Answer {
    /// Only with `-k`.
    #[serde(skip_serializing_if = "Option::is_none")]
    k: Option<usize>,
    closed_time: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    by_keys: Option<Vec<u32>>,
}

pub fn run(args: &Args, console: Console) -> anyhow::Result<Exit> {
    let batch = Batch::new(&args.inputs, console);
    if !batch.names_results() && !args.all_keys && !args.json {
        // One bare number cannot be torn, and must not wait for a run that is stopped.
        joi_process::stop_taking_turns();
    }
    batch.run(|batch, Task { instance, source }| {
        let (solver, k) = (batch.solver(&instance), args.inputs.k);
        let answer = if args.all_keys {
            let by_keys = solver.closed_time_by_keys();
            Answer { k, closed_time: by_keys[instance.keys()], by_keys: Some(by_keys) }
        } else {
            Answer { k, closed_time: solver.closed_time(), by_keys: None }
        };
        to_stdout(|out| match &answer.by_keys {
            _ if args.json => source.write_json(out, &answer),
            Some(by_keys) => write_by_keys(out, &source.prefix(), by_keys),
            None => writeln!(out, "{}{}", source.prefix(), answer.closed_time),
        })
    })
}

/// There may be a million lines, so they bypass the formatting of `writeln!`.
fn write_by_keys(out: &mut impl Write, prefix: &str, by_keys: &[u32]) -> io::Result<()> {
    let mut digits = itoa::Buffer::new();
    for (keys, &time) in by_keys.iter().enumerate() {
        out.write_all(prefix.as_bytes())?;
        out.write_all(digits.format(keys).as_bytes())?;
        out.write_all(b" ")?;
        out.write_all(digits.format(time).as_bytes())?;
        out.write_all(b"\n")?;
    }
    Ok(())
}
