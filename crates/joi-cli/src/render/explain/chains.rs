//! What each key is worth: one row for each employee, as in a dump of a solution's arrays.

use std::io::{self, Write};

use joi_core::{ChainEntry, Chains, Plan};

use crate::render::wrap::write_paragraph;
use crate::words::{counted, digits};

const RULE: &str = "A key closes its own time, and its link if the place before it \
    in the chain has a key as well.";

/// The heading comes again after this many rows, so that one is always near.
const ROWS_UNDER_HEADING: usize = 50;

/// An entry, and what it earns under a plan.
struct Row {
    chain: usize,
    place: usize,
    chain_length: usize,
    entry: ChainEntry,
    has_key: bool,
    paid_own: u32,
    paid_link: u32,
}

fn rows(chains: &Chains, plan: &Plan) -> impl Iterator<Item = Row> {
    (1..).zip(chains.iter()).flat_map(move |(chain, entries)| {
        let (chain_length, mut above_has_key) = (entries.len(), false);
        (1..).zip(entries).map(move |(place, entry)| {
            let has_key = plan.has_key(entry.employee);
            let paid_own = if has_key { entry.own } else { 0 };
            let paid_link = if has_key && above_has_key { entry.link } else { 0 };
            above_has_key = has_key;
            Row { chain, place, chain_length, entry, has_key, paid_own, paid_link }
        })
    })
}

pub fn write(out: &mut impl Write, chains: &Chains, plan: &Plan, width: usize) -> io::Result<()> {
    let rows = || rows(chains, plan);
    let (always, own, links) = (
        chains.always_closed(),
        rows().map(|row| row.paid_own).sum::<u32>(),
        rows().map(|row| row.paid_link).sum::<u32>(),
    );
    let (count, total) = (counted(chains.iter().count(), "chain"), always + own + links);
    write_paragraph(out, &format!("The employees form {count}. {RULE}"), width)?;
    let sum = format!("Closed time: {always} always + {own} own + {links} link = {total}");
    write_paragraph(out, &sum, width)?;

    let widest = |heading: &str, value: fn(Row) -> usize| {
        digits(rows().map(value).max().unwrap_or(0)).max(heading.len())
    };
    let chain = widest("chain", |row| row.chain);
    let place = (2 * widest("", |row| row.chain_length) + 1).max("place".len());
    let own = widest("own", |row| row.entry.own as usize);
    let link = widest("link", |row| row.entry.link as usize);
    let closes = widest("closes", |row| (row.paid_own + row.paid_link) as usize);
    let heading = format!(
        "{:>chain$}  {:>place$}  employee  {:>own$}  {:>link$}  key  {:>closes$}",
        "chain", "place", "own", "link", "closes"
    );
    for (index, row) in rows().enumerate() {
        if index % ROWS_UNDER_HEADING == 0 {
            writeln!(out, "\n{heading}")?;
        }
        let ChainEntry { employee, own: own_time, link: link_time, .. } = row.entry;
        let at = format!("{}/{}", row.place, row.chain_length);
        let number = row.chain;
        write!(
            out,
            "{number:>chain$}  {at:>place$}  {employee:>8}  {own_time:>own$}  {link_time:>link$}"
        )?;
        match row.has_key {
            true => writeln!(out, "  yes  {:>closes$}", row.paid_own + row.paid_link)?,
            false => writeln!(out, "  no")?,
        }
    }
    Ok(())
}
