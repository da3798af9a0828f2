//! `joi explain`.

use std::path::PathBuf;
use std::str::FromStr;

use anyhow::Context;
use clap::ValueHint::{FilePath, Other};
use joi_core::{Chains, Plan};

use super::{Exit, solver};
use crate::render::explain::{Explanation, json, svg, text};
use crate::streams::{Console, Input, stdout_width, to_stdout};

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  joi explain input.txt
  joi explain input.txt --chains --keys 2,4
  joi explain input.txt --svg > plan.svg")]
pub struct Args {
    /// The input, in the judge format or JSON; `-` is standard input
    #[arg(default_value = "-", value_hint = FilePath)]
    file: PathBuf,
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
    #[arg(long, value_name = "LIST", value_hint = Other)]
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
    let Some(mut instance) = Input(&args.file).instance(console)? else {
        return Ok(Exit::Failure);
    };
    let mut explanation = match &args.keys {
        None => Explanation::of_best(&instance, solver(&instance, console).plan()),
        Some(Holders(holders)) => {
            // A list longer than N has a bad entry, and the plan's error says which.
            let keys = holders.len().min(instance.employees());
            instance = instance.with_keys(keys)?;
            let plan = Plan::with_holders(&instance, holders).context("--keys")?;
            let best_closed_time = solver(&instance, console).closed_time();
            Explanation { instance: &instance, plan, best_closed_time, chains: None }
        }
    };
    explanation.chains = args.chains.then(|| Chains::new(explanation.instance));
    to_stdout(|out| {
        if args.json {
            json::write(out, &explanation)
        } else if args.svg {
            svg::write(out, &explanation)
        } else {
            text::write(out, &explanation, stdout_width())
        }
    })?;
    Ok(Exit::Success)
}
