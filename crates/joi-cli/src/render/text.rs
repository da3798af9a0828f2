//! `explain` for people: a summary, the chart and the table.

use std::fmt::Display;
use std::io::{self, Write};

use super::{Explanation, chart, table};

const RULE: &str = "A stretch can be closed only if whoever leaves at its start has a key to lock \
    the door, and whoever returns at its end has a key to unlock it.";

pub fn write(out: &mut impl Write, explanation: &Explanation, width: usize) -> io::Result<()> {
    write_picture(out, explanation, width)?;
    writeln!(out)?;
    write_wrapped(out, RULE.split(' '), " ", width)?;
    writeln!(out)?;
    table::write(out, explanation)
}

/// Everything above the table.
pub fn write_picture(
    out: &mut impl Write,
    explanation: &Explanation,
    width: usize,
) -> io::Result<()> {
    for sentence in [explanation.headline(), explanation.comparison()] {
        write_wrapped(out, sentence.split(' '), " ", width)?;
    }
    let keys = explanation.instance.keys();
    let holders = (1..).zip(explanation.plan.key_holders());
    let list =
        holders.map(|(place, holder)| format!("{holder}{}", if place < keys { "," } else { "" }));
    let label = if keys == 0 { "Key holders: none" } else { "Key holders:" };
    write_wrapped(out, [label.to_owned()].into_iter().chain(list), " ", width)?;
    writeln!(out)?;
    chart::write(out, explanation, width)
}

/// One paragraph of ASCII, with `space` or a line break between `words`.
pub(super) fn write_wrapped(
    out: &mut impl Write,
    words: impl IntoIterator<Item = impl AsRef<str> + Display>,
    space: &str,
    width: usize,
) -> io::Result<()> {
    let mut used = 0;
    for word in words {
        let length = word.as_ref().len();
        let gap = match used {
            0 => "",
            _ if used + space.len() + length > width => "\n",
            _ => space,
        };
        used = if gap == space { used + space.len() + length } else { length };
        write!(out, "{gap}{word}")?;
    }
    writeln!(out)
}
