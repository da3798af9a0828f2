//! The picture in a terminal. It is ASCII, because Japanese terminals draw block characters twice
//! as wide as others.

use std::io::{self, Write};

use super::scale::Scale;
use super::{Bar, Explanation};
use crate::render::wrap::write_wrapped;
use crate::words::digits;

/// More bars than this do not fit on a screen.
const MOST_BARS: usize = 30;

/// Room for the label `30 key `.
const GUTTER: usize = 7;

pub fn write(out: &mut impl Write, explanation: &Explanation, width: usize) -> io::Result<()> {
    let day_length = explanation.instance.day_length();
    let day = day_length as usize;
    // One column is kept for the last tick. A short day gets whole columns for each unit of time.
    let room = width.saturating_sub(GUTTER + 1).max(digits(day) + 2);
    let scale = Scale { day_length, columns: if day <= room { room - room % day } else { room } };
    write_axis(out, scale)?;

    let mut legend = Vec::new();
    let has_bars = explanation.instance.employees() <= MOST_BARS;
    if has_bars {
        for Bar { employee, absence, has_key } in explanation.bars() {
            let (from, to) = (scale.floor(absence.leaves), scale.ceil(absence.returns));
            let (key, mark) = if has_key { ("key", "=") } else { ("", "-") };
            writeln!(out, "{employee:>2} {key:3} {:from$}{}", "", mark.repeat(to - from))?;
        }
        legend.extend(["= out with a key", "- out without"]);
    }

    let strip =
        String::from_iter(scale.closed_shares(&explanation.plan).into_iter().map(lock_mark));
    writeln!(out, "{:GUTTER$}{strip}\n", "lock")?;
    legend.extend(["# closed", ". open"]);
    if strip.contains(['+', ':']) {
        legend.extend(["+ partly closed (half or more)", ": partly closed (less)"]);
    }
    if !has_bars {
        legend.push("(too many employees for bars)");
    }
    write_wrapped(out, legend, "   ", width)
}

fn lock_mark(closed_share: f64) -> char {
    match closed_share {
        1.0 => '#',
        0.0 => '.',
        0.5.. => '+',
        _ => ':',
    }
}

fn write_axis(out: &mut impl Write, scale: Scale) -> io::Result<()> {
    let (mut labels, mut marks) = (String::new(), String::new());
    let label_width = digits(scale.day_length as usize);
    for time in scale.ticks(label_width + 3, 2 * label_width + 1) {
        let column = scale.floor(time);
        // Labels start at their tick, but the last one ends there.
        let start = column.min(scale.columns + 1 - digits(time as usize));
        labels = format!("{labels:start$}{time}");
        marks = format!("{marks:column$}|");
    }
    writeln!(out, "{:GUTTER$}{labels}\n{:GUTTER$}{marks}", "time", "")
}
