//! `joi solve`.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::ValueHint::FilePath;
use serde::Serialize;

use super::{Exit, solver};
use crate::render::write_json_line;
use crate::streams::{Console, Input, to_stdout};

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  joi solve < input.txt
  echo 4 20 2  3 11  5 15  6 10  12 18 | joi solve --all-keys")]
pub struct Args {
    /// The input, in the judge format or JSON; `-` is standard input
    #[arg(default_value = "-", value_hint = FilePath)]
    file: PathBuf,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Print the answer for every number of keys from 0 to N
    #[arg(long)]
    all_keys: bool,
}

#[derive(Serialize)]
struct Answer {
    closed_time: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    by_keys: Option<Vec<u32>>,
}

pub fn run(args: &Args, console: Console) -> anyhow::Result<Exit> {
    let Some(instance) = Input(&args.file).instance(console)? else {
        return Ok(Exit::Failure);
    };
    let solver = solver(&instance, console);
    let answer = if args.all_keys {
        let by_keys = solver.closed_time_by_keys();
        Answer { closed_time: by_keys[instance.keys()], by_keys: Some(by_keys) }
    } else {
        Answer { closed_time: solver.closed_time(), by_keys: None }
    };
    to_stdout(|out| match &answer.by_keys {
        _ if args.json => write_json_line(out, &answer),
        Some(by_keys) => write_by_keys(out, by_keys),
        None => writeln!(out, "{}", answer.closed_time),
    })?;
    Ok(Exit::Success)
}

/// There may be a million lines, so they bypass the formatting of `writeln!`.
fn write_by_keys(out: &mut impl Write, by_keys: &[u32]) -> io::Result<()> {
    let mut digits = itoa::Buffer::new();
    for (keys, &time) in by_keys.iter().enumerate() {
        out.write_all(digits.format(keys).as_bytes())?;
        out.write_all(b" ")?;
        out.write_all(digits.format(time).as_bytes())?;
        out.write_all(b"\n")?;
    }
    Ok(())
}
