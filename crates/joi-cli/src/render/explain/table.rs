//! The timeline as an aligned table, one row for each stretch.

use std::io::{self, Write};

use joi_core::Stretch;

use super::Explanation;
use crate::words::digits;

struct TimeColumn {
    heading: &'static str,
    value: fn(Stretch) -> u32,
    width: usize,
}

/// Where the table would pass `width`, it loses `to` and then `length`: `from` implies both.
pub fn write(out: &mut impl Write, explanation: &Explanation, width: usize) -> io::Result<()> {
    let timeline = explanation.plan.timeline();
    let column = |heading: &'static str, value: fn(Stretch) -> u32| {
        let largest = timeline.clone().map(value).max().unwrap_or(0);
        TimeColumn { heading, value, width: digits(largest as usize).max(heading.len()).max(4) }
    };
    let mut times = vec![
        column("from", Stretch::from),
        column("to", Stretch::to),
        column("length", Stretch::length),
    ];
    let name = digits(explanation.instance.employees());
    let event = name + " returns (key)".len();
    let words = event + "  closed  ".len() + "needs keys for  and ".len() + 2 * name;
    while times.len() > 1 && times.iter().map(|it| it.width + 2).sum::<usize>() + words > width {
        times.remove(1);
    }

    for TimeColumn { heading, width, .. } in &times {
        write!(out, "{heading:>width$}  ")?;
    }
    writeln!(out, "{:event$}  lock    why", "event")?;
    for stretch in timeline {
        for TimeColumn { value, width, .. } in &times {
            write!(out, "{:>width$}  ", value(stretch))?;
        }
        let what = stretch.event().map_or("day starts".to_owned(), |it| explanation.describe(it));
        let (lock, why) = (explanation.lock(stretch), explanation.reason(stretch));
        writeln!(out, "{what:event$}  {lock:6}  {why}")?;
    }
    Ok(())
}
