//! `joi gen`.

use std::path::{Path, PathBuf};

use clap::ValueHint::{DirPath, Other};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use joi_core::{Instance, MAX_DAY_LENGTH, MAX_EMPLOYEES, Solver};
use joi_tester::{Shape, Sizes};

use super::{Exit, fresh_seed, size};
use crate::streams::{Console, NewFile, to_stdout, write_new};
use crate::words::path_label;

#[derive(clap::Args)]
#[command(after_help = "\
A staircase is leave 1, leave 2, return 1, leave 3, return 2 and so on.

Examples:
  joi gen -n 5 | joi explain
  joi gen -n 2000 -m 1e9 -k 1999 --shape chain --seed 7 > chain.in
  joi gen --suite tests")]
pub struct Args {
    /// Employees [default: 10, or what M and K call for]
    #[arg(short, value_parser = size(1..=MAX_EMPLOYEES as u32), value_hint = Other)]
    n: Option<u32>,
    /// Length of the day, at least 2N + 1 [default: 100 N]
    #[arg(short, value_parser = size(0..=MAX_DAY_LENGTH), value_hint = Other)]
    m: Option<u32>,
    /// Keys, at most N [default: N / 3, and at least 1]
    #[arg(short, value_parser = size(0..=u32::MAX), value_hint = Other)]
    k: Option<u32>,
    /// The order of events and the gaps between them
    #[arg(long, value_parser = shape(), default_value = "random")]
    shape: Shape,
    /// The same seed always gives the same bytes [default: a new one, printed on stderr]
    #[arg(long, value_hint = Other)]
    seed: Option<u64>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Write a whole test set with answers into this folder instead
    #[arg(long, value_name = "DIR", value_hint = DirPath)]
    #[arg(conflicts_with_all = ["n", "m", "k", "shape", "json"])]
    suite: Option<PathBuf>,
}

fn shape() -> impl TypedValueParser<Value = Shape> {
    let names = Shape::ALL.map(|shape| PossibleValue::new(shape.name).help(shape.description));
    PossibleValuesParser::new(names).try_map(|name| Shape::named(&name).ok_or("no such shape"))
}

impl Args {
    fn instance(&self, seed: u64) -> anyhow::Result<Instance> {
        let fit_in_day = self.m.map_or(u32::MAX, |m| m.saturating_sub(1) / 2);
        let above_keys = self.k.unwrap_or(0).saturating_add(1).min(MAX_EMPLOYEES as u32);
        let employees = self.n.unwrap_or(above_keys.max(10).min(fit_in_day).max(1));
        let keys = self.k.unwrap_or((employees / 3).max(1));
        let day_length = self.m.unwrap_or(100 * employees);
        self.shape.make(Sizes { employees, day_length, keys }, seed)
    }
}

pub fn run(args: &Args, console: Console) -> anyhow::Result<Exit> {
    let seed = args.seed.unwrap_or_else(fresh_seed);
    if let Some(folder) = &args.suite {
        write_suite(folder, seed, console)?;
    } else {
        let instance = args.instance(seed)?;
        to_stdout(|out| match args.json {
            true => joi_io::write_json(&instance, out),
            false => joi_io::write_judge(&instance, out),
        })?;
    }
    if args.seed.is_none() {
        console.say(&format!("seed: {seed}"));
    }
    Ok(Exit::Success)
}

fn write_suite(folder: &Path, seed: u64, console: Console) -> anyhow::Result<()> {
    let tests = joi_tester::suite(seed)?;
    let mut files = Vec::new();
    for test in &tests {
        let mut input = Vec::new();
        joi_io::write_judge(&test.instance, &mut input)?;
        let answer = format!("{}\n", Solver::new(&test.instance).closed_time());
        files.extend([
            NewFile::new(&test.name, "in", input),
            NewFile::new(&test.name, "out", answer),
        ]);
    }
    write_new(folder, &files)?;
    console.note(&format!(
        "wrote {} tests with their answers in {}",
        tests.len(),
        path_label(folder)
    ));
    Ok(())
}
