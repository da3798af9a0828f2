//! The table in `worked_table.md` is what the kernel computes for sample 1. A test of `joi-cli`
//! holds the manual to the same file.

use fearless_simd::Level;

use crate::search::kernel::{self, Cell};
use crate::search::window::whole_table;
use crate::{Absence, Chains, Instance};

fn total(value: i32) -> String {
    if value < 0 { "–".to_owned() } else { value.to_string() }
}

/// The row after the first `positions` of the line.
fn row(chains: &Chains, positions: usize) -> String {
    let mut text = match chains.iter().flatten().take(positions).last() {
        None => "| the start | | |".to_owned(),
        Some(entry) => format!("| employee {} | {} | {} |", entry.employee, entry.own, entry.link),
    };
    let tiles = whole_table(positions, 1);
    let row = kernel::run(Level::new(), &chains.line[..positions], &tiles, |_| ());
    for keys in 0..=chains.line.len() {
        let Cell { with_key, without_key } = row.cell(keys);
        text += &format!(" {} / {} |", total(with_key), total(without_key));
    }
    text
}

#[test]
fn the_worked_table_is_that_of_sample_1() {
    let absences =
        [(3, 11), (5, 15), (6, 10), (12, 18)].map(|(leaves, returns)| Absence { leaves, returns });
    let chains = Chains::new(&Instance::new(20, 2, absences.to_vec()).unwrap());
    let computed = Vec::from_iter((0..=absences.len()).map(|positions| row(&chains, positions)));

    let rows = include_str!("worked_table.md").lines().skip(2);
    assert_eq!(Vec::from_iter(rows), computed);
}
