//! `explain` for people. What fits on a screen at any size comes first: the summary and the chart.

use std::io::{self, Write};

use super::{Explanation, chains, chart, table};
use crate::render::wrap::{write_paragraph, write_wrapped};

const RULE: &str = "A stretch can be closed only if whoever leaves at its start has a key to lock \
    the door, and whoever returns at its end has a key to unlock it.";

pub fn write(out: &mut impl Write, explanation: &Explanation, width: usize) -> io::Result<()> {
    write_paragraph(out, &explanation.headline(), width)?;
    write_paragraph(out, &explanation.comparison(), width)?;
    writeln!(out)?;
    chart::write(out, explanation, width)?;
    writeln!(out)?;
    write_holders(out, explanation, width)?;
    writeln!(out)?;
    if let Some(chains) = &explanation.chains {
        chains::write(out, chains, &explanation.plan, width)?;
        writeln!(out)?;
    }
    write_paragraph(out, RULE, width)?;
    writeln!(out)?;
    table::write(out, explanation, width)
}

fn write_holders(out: &mut impl Write, explanation: &Explanation, width: usize) -> io::Result<()> {
    let keys = explanation.instance.keys();
    let holders = (1..).zip(explanation.plan.key_holders());
    let list =
        holders.map(|(place, holder)| format!("{holder}{}", if place < keys { "," } else { "" }));
    let label = if keys == 0 { "Key holders: none" } else { "Key holders:" };
    write_wrapped(out, [label.to_owned()].into_iter().chain(list), " ", width)
}
