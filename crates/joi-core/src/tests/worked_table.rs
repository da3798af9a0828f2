//! The table under "The DP" in docs/algorithm.md is what the kernel computes for sample 1.

use std::fs;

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
fn the_manual_shows_the_table_of_sample_1() {
    let absences =
        [(3, 11), (5, 15), (6, 10), (12, 18)].map(|(leaves, returns)| Absence { leaves, returns });
    let chains = Chains::new(&Instance::new(20, 2, absences.to_vec()).unwrap());
    let computed = Vec::from_iter((0..=absences.len()).map(|positions| row(&chains, positions)));

    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/algorithm.md");
    let page = fs::read_to_string(path).unwrap();
    let table = page.lines().skip_while(|line| !line.starts_with("| after |"));
    let rows = table.skip(2).take_while(|line| !line.is_empty());
    assert_eq!(Vec::from_iter(rows), computed);
}
