//! `joi explain`.

use std::io::{self, Write};
use std::str::FromStr;

use clap::ValueHint::Other;
use joi_core::{Chains, Plan};

use super::Exit;
use super::batch::{Batch, Inputs, Task};
use crate::render::explain::{Explanation, json, svg, text};
use crate::render::source::Source;
use crate::streams::{Console, Reader, stdout_width, to_stdout};

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  joi explain input.txt
  joi explain input.txt -k 3
  joi explain input.txt --chains --keys 2,4
  joi explain input.txt --svg > plan.svg
  joi explain tests --json")]
pub struct Args {
    #[command(flatten)]
    inputs: Inputs,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Print the picture as an SVG file
    #[arg(long, conflicts_with = "json")]
    svg: bool,
    /// Add what each key is worth alone, and which keys pay only together
    #[arg(long, conflicts_with = "svg")]
    chains: bool,
    /// Give the keys to these employees, such as 2,4, and compare with the best plan
    #[arg(long, value_name = "LIST", conflicts_with = "k", value_hint = Other)]
    keys: Option<Holders>,
}

/// Employee numbers with commas between. An empty list hands out no keys.
#[derive(Clone)]
struct Holders(Vec<usize>);

impl FromStr for Holders {
    type Err = &'static str;

    fn from_str(list: &str) -> Result<Self, Self::Err> {
        let numbers = list.trim().split_terminator(',').map(|number| number.trim().parse());
        let holders = numbers.collect::<Result<_, _>>();
        holders.map(Self).map_err(|_| "give employee numbers with commas between, such as 2,4")
    }
}

pub fn run(args: &Args, console: Console) -> anyhow::Result<Exit> {
    let batch = Batch::new(&args.inputs, console);
    if args.svg && batch.total() > 1 {
        anyhow::bail!("--svg draws one input, but there are {}", batch.total());
    }
    batch.run(|batch, task| explain(args, batch, task))
}

fn explain(args: &Args, batch: &mut Batch, task: Task) -> anyhow::Result<Reader> {
    let Task { mut instance, source } = task;
    let mut explanation = match &args.keys {
        None => Explanation::of_best(&instance, batch.solver(&instance).plan()),
        Some(Holders(holders)) => {
            // A list longer than N has a bad entry, and the plan's error says which.
            let keys = holders.len().min(instance.employees());
            instance = instance.with_keys(keys)?;
            let plan = match Plan::with_holders(&instance, holders) {
                Ok(plan) => plan,
                Err(error) => {
                    batch.fail(&format!("{}--keys: {error}", source.prefix()));
                    return Ok(Reader::Present);
                }
            };
            let best_closed_time = batch.solver(&instance).closed_time();
            Explanation { instance: &instance, plan, best_closed_time, chains: None }
        }
    };
    explanation.chains = args.chains.then(|| Chains::new(explanation.instance));
    to_stdout(|out| {
        if args.json {
            json::write(out, &explanation, &source)
        } else if args.svg {
            svg::write(out, &explanation)
        } else {
            write_text(out, &explanation, &source)
        }
    })
}

/// A plan with a name has that above it, and a blank line below.
fn write_text(out: &mut impl Write, explanation: &Explanation, source: &Source) -> io::Result<()> {
    let Some(name) = &source.name else {
        return text::write(out, explanation, stdout_width());
    };
    writeln!(out, "{}:", name.label)?;
    text::write(out, explanation, stdout_width())?;
    writeln!(out)
}
