//! The timeline as an aligned table, one row for each stretch.

use std::io::{self, Write};

use super::{Explanation, digits};

pub fn write(out: &mut impl Write, explanation: &Explanation) -> io::Result<()> {
    let time = digits(explanation.instance.day_length() as usize).max("from".len());
    let longest = explanation.plan.timeline().map(|stretch| stretch.length()).max().unwrap_or(0);
    let length = digits(longest as usize).max("length".len());
    let event = digits(explanation.instance.employees()) + " returns (key)".len();
    writeln!(
        out,
        "{:>time$}  {:>time$}  {:>length$}  {:event$}  lock    why",
        "from", "to", "length", "event"
    )?;
    for stretch in explanation.plan.timeline() {
        writeln!(
            out,
            "{:>time$}  {:>time$}  {:>length$}  {:event$}  {:6}  {}",
            stretch.from(),
            stretch.to(),
            stretch.length(),
            stretch
                .event()
                .map_or_else(|| "day starts".to_owned(), |event| explanation.describe(event)),
            explanation.lock(stretch),
            explanation.reason(stretch),
        )?;
    }
    Ok(())
}
