//! The stretches of a failing case: how often a best plan counts each, and how often the program
//! did.

use std::collections::BTreeSet;
use std::io::{self, Write};

use joi_core::{Action, Event, Instance, Plan, Solver, Stretch};
use joi_tester::{Contrast, Counted, Difference};

use crate::render::wrap::write_paragraph;
use crate::words::listed;

const MORE: &str = "For a chart of this case and what each key is worth: joi explain --chains FILE";

/// How many stretches a sentence names. The table has them all.
const MOST_NAMED: usize = 4;

/// Without `counted`, the table has only the best plan.
pub fn write(
    out: &mut impl Write,
    instance: &Instance,
    counted: Option<&Counted>,
    width: usize,
) -> io::Result<()> {
    let best = match counted.and_then(|counted| Contrast::of(instance, counted)) {
        Some(Contrast { best, difference, tied_holders }) => {
            let mut paragraph = sentence(&difference, instance.keys());
            if let Some(holders) = tied_holders {
                paragraph += &format!(
                    " Its output is also the time with {}, so its column is one of several \
                     that fit.",
                    keys_for(&holders)
                );
            }
            write_paragraph(out, &paragraph, width)?;
            writeln!(out)?;
            best
        }
        None => Solver::new(instance).plan(),
    };
    let holders = keys_for(&Vec::from_iter(best.key_holders()));
    let title = match counted {
        Some(_) => "How often each stretch is counted.",
        None => "The stretches of this case.",
    };
    write_paragraph(out, &format!("{title} The best plan has {holders}."), width)?;
    writeln!(out)?;
    write_table(out, &columns(&best, counted))?;
    writeln!(out)?;
    write_paragraph(out, MORE, width)
}

fn sentence(difference: &Difference, keys: usize) -> String {
    match *difference {
        Difference::Adds(extra) => format!("It adds {extra}, which is no stretch."),
        Difference::Miscounts { stretch, count } => {
            let verb = if count < 0 { "subtracts" } else { "counts" };
            let times = match count.unsigned_abs() {
                1 => String::new(),
                2 => " twice".to_owned(),
                times => format!(" a total of {times} times"),
            };
            format!("It {verb} {}{times}.", span(stretch))
        }
        Difference::NeedsKeys(ref holders) => {
            format!("What it counts needs {}, but K is {keys}.", keys_for(holders))
        }
        Difference::LeavesOut(ref stretches) => leaves_out(stretches),
        Difference::Misses(ref stretches) => {
            let them = if stretches.len() == 1 { "that" } else { "those" };
            format!(
                "The best plan closes {}, and your program does not count {them}.",
                spans(stretches)
            )
        }
    }
}

fn leaves_out(stretches: &[Stretch]) -> String {
    let holders = BTreeSet::from_iter(stretches.iter().flat_map(|stretch| stretch.needs_keys()));
    let why = match (&Vec::from_iter(holders)[..], stretches) {
        ([], [_]) => "which needs no key".to_owned(),
        ([], _) => "which need no key".to_owned(),
        (holders, _) => format!("though what it counts already needs {}", keys_for(holders)),
    };
    format!("It leaves out {}, {why}.", spans(stretches))
}

/// "1 to 2, 4 to 6 and 7 to 9".
fn spans(stretches: &[Stretch]) -> String {
    let mut parts = Vec::from_iter(stretches.iter().copied().take(MOST_NAMED).map(span));
    if stretches.len() > MOST_NAMED {
        parts.push(format!("{} more", stretches.len() - MOST_NAMED));
    }
    let last = parts.pop().unwrap_or_default();
    if parts.is_empty() { last } else { format!("{} and {last}", parts.join(", ")) }
}

fn span(stretch: Stretch) -> String {
    format!("{} to {}", stretch.from(), stretch.to())
}

fn keys_for(holders: &[usize]) -> String {
    let keys = if holders.len() == 1 { "a key" } else { "keys" };
    format!("{keys} for {}", listed(holders))
}

struct Column {
    /// The heading, and then one for each stretch.
    cells: Vec<String>,
    is_numeric: bool,
}

impl Column {
    fn of_words(heading: &str, words: impl Iterator<Item = String>) -> Self {
        Self { cells: [heading.to_owned()].into_iter().chain(words).collect(), is_numeric: false }
    }

    fn of_numbers(heading: &str, numbers: impl Iterator<Item = impl ToString>) -> Self {
        Self { is_numeric: true, ..Self::of_words(heading, numbers.map(|it| it.to_string())) }
    }
}

fn columns(best: &Plan, counted: Option<&Counted>) -> Vec<Column> {
    let events = || best.timeline().filter_map(Stretch::event).map(describe);
    let best_counts = || best.timeline().map(|stretch| i128::from(best.is_closed(stretch)));
    let mut columns = vec![
        Column::of_numbers("from", best.timeline().map(Stretch::from)),
        Column::of_numbers("to", best.timeline().map(Stretch::to)),
        Column::of_words("starts as", ["day starts".to_owned()].into_iter().chain(events())),
        Column::of_words("ends as", events().chain(["day ends".to_owned()])),
        Column::of_words("needs keys", best.timeline().map(needed_keys)),
        Column::of_numbers("best plan", best_counts()),
    ];
    if let Some(Counted { counts, .. }) = counted {
        let mark = |(best, &count)| if best == count { "" } else { "<- differs" }.to_owned();
        columns.push(Column::of_numbers("program", counts.iter()));
        columns.push(Column::of_words("", best_counts().zip(counts).map(mark)));
    }
    columns
}

fn describe(event: Event) -> String {
    let verb = if event.action() == Action::Leave { "leaves" } else { "returns" };
    format!("{} {verb}", event.employee())
}

fn needed_keys(stretch: Stretch) -> String {
    let holders = Vec::from_iter(stretch.needs_keys());
    if holders.is_empty() { "none".to_owned() } else { listed(&holders) }
}

fn write_table(out: &mut impl Write, columns: &[Column]) -> io::Result<()> {
    let mut lines = vec![String::new(); columns[0].cells.len()];
    for Column { cells, is_numeric } in columns {
        let width = cells.iter().map(String::len).max().unwrap_or(0);
        for (line, cell) in lines.iter_mut().zip(cells) {
            *line += &match is_numeric {
                true => format!("{cell:>width$}  "),
                false => format!("{cell:<width$}  "),
            };
        }
    }
    lines.iter().try_for_each(|line| writeln!(out, "{}", line.trim_end()))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Its stretches need no key, the key of 1, those of 1 and 2, that of 2, and no key.
    const CHAIN: &str = "2 9 1  1 5  3 6";

    fn report(input: &str, counts: &[i128], extra: i128) -> String {
        let instance = joi_io::read(input.as_bytes()).unwrap().instance.unwrap();
        let mut text = Vec::new();
        write(&mut text, &instance, Some(&Counted { counts: counts.into(), extra }), 999).unwrap();
        String::from_utf8(text).unwrap()
    }

    #[test]
    fn the_first_difference_that_holds_gives_the_sentence() {
        for (counts, extra, expected) in [
            ([1, 2, 0, 0, 1], -7, "It adds -7, which is no stretch."),
            ([0, 2, 1, 1, 1], 0, "It counts 1 to 3 twice."),
            ([1, 1, 0, 0, 3], 0, "It counts 6 to 9 a total of 3 times."),
            ([1, -1, 0, 0, 1], 0, "It subtracts 1 to 3."),
            ([0, 0, 1, 0, 1], 0, "What it counts needs keys for 1 and 2, but K is 1."),
            ([0, 1, 0, 0, 1], 0, "It leaves out 0 to 1, which needs no key."),
            (
                [1, 0, 0, 1, 1],
                0,
                "The best plan closes 1 to 3, and your program does not count that.",
            ),
        ] {
            assert_eq!(report(CHAIN, &counts, extra).lines().next(), Some(expected));
        }
        let nested = report("2 9 1  1 6  3 4", &[1, 1, 0, 0, 1], 0);
        assert!(nested.starts_with("It leaves out 4 to 6, though what it counts already needs a"));
    }

    #[test]
    fn all_that_it_misses_is_named_up_to_four_stretches() {
        let linked = report("4 30 2  1 4  2 9  12 20  15 24", &[1, 1, 1, 1, 1, 0, 0, 0, 1], 0);
        let expected = "The best plan closes 12 to 15, 15 to 20 and 20 to 24, and your program \
                        does not count those.";
        assert!(linked.starts_with(expected), "{linked}");
        let apart = "4 9 1  1 2  3 4  5 6  7 8";
        let four = report(apart, &[0, 1, 0, 0, 0, 0, 0, 0, 1], 0);
        assert!(four.starts_with("It leaves out 0 to 1, 2 to 3, 4 to 5 and 6 to 7, which need no"));
        let five = report(apart, &[0, 1, 0, 0, 0, 0, 0, 0, 0], 0);
        assert!(five.starts_with("It leaves out 0 to 1, 2 to 3, 4 to 5, 6 to 7 and 1 more,"));
    }

    #[test]
    fn a_column_is_one_of_several_only_if_other_holders_give_its_total() {
        let counts = [1, 1, 1, 0, 1, 0, 1];
        let tied = report("3 20 1  1 2  3 4  5 9", &counts, 0);
        assert!(tied.contains("also the time with a key for 2, so its column is one of several"));
        assert!(!report("3 20 1  1 2  3 5  6 9", &counts, 0).contains("several"));
        // No holders count a stretch twice, though a key for 2 gives as much.
        assert!(!report("3 20 1  1 2  3 5  6 9", &[1, 2, 1, 0, 1, 0, 1], 0).contains("several"));
    }

    #[test]
    fn a_tie_is_no_difference() {
        for (counts, holder) in [([0, 1, 1, 0, 1], 1), ([0, 0, 1, 1, 1], 2)] {
            let report = report("2 5 1  1 2  3 4", &counts, 0);
            assert_eq!(report.matches("differs").count(), 1, "{report}");
            assert!(report.contains(&format!("has a key for {holder}.")), "{report}");
        }
    }
}
