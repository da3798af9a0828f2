//! The inputs of the benchmark: the shapes of `joi gen`, and some that are built here.

use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::process::Command;

use fastrand::Rng;

use crate::{JOI, write};

pub const OF_GEN: &str = "random dense disjoint nested chain groups even-pairs even-groups \
    even-chain near-chain near-groups woven wild giant sorted";
const BUILT_HERE: &str = "grid-random grid-groups near-14 near-249 few-chains periodic";

const DAY_LENGTH: u32 = 1_000_000_000;

pub fn all() -> impl Iterator<Item = &'static str> {
    OF_GEN.split(' ').chain(BUILT_HERE.split(' '))
}

/// Writes the input, and gives its path.
pub fn generate(shape: &str, employees: u32, keys: u32, seed: u32) -> PathBuf {
    if BUILT_HERE.split(' ').any(|name| name == shape) {
        return write("input", build(shape, employees, keys, seed));
    }
    let args = format!("gen --shape {shape} -n {employees} -k {keys} -m 1e9 --seed {seed}");
    let output = Command::new(JOI).args(args.split(' ')).output().unwrap();
    assert!(output.status.success());
    write("input", output.stdout)
}

fn build(shape: &str, employees: u32, keys: u32, seed: u32) -> String {
    let rng = &mut Rng::with_seed(seed.into());
    let count = employees as usize;
    let order = match shape {
        "grid-random" => random_order(count, rng),
        "grid-groups" => staircases(&ends_of_groups(count, 2..=9, rng)),
        "near-14" => staircases(&ends_of_groups(count, 13..=14, rng)),
        "near-249" => staircases(&ends_of_groups(count, 248..=249, rng)),
        "few-chains" => staircases(&random_ends(count, seed as usize + 1, rng)),
        _ => staircases(&[count]),
    };
    let longest = DAY_LENGTH / (2 * employees + 1);
    let mut rows = vec![Vec::new(); count];
    let mut now = 0;
    for (event, who) in (0..).zip(order) {
        now += match shape {
            "grid-random" => rng.choice([1, 1, 1, 2, longest]).unwrap(),
            "grid-groups" => rng.choice([longest / 2, longest]).unwrap(),
            "periodic" => longest - 3 * (event / 8 % 2),
            _ => longest - rng.u32(..4),
        };
        rows[who].push(now);
    }
    rng.shuffle(&mut rows);
    let lines = String::from_iter(rows.iter().map(|row| format!("{} {}\n", row[0], row[1])));
    format!("{employees} {DAY_LENGTH} {keys}\n{lines}")
}

/// Who moves at each event.
fn random_order(employees: usize, rng: &mut Rng) -> Vec<usize> {
    let mut order = Vec::from_iter((0..employees).chain(0..employees));
    rng.shuffle(&mut order);
    order
}

/// Who moves at each event, if a chain stops before each of `ends`.
fn staircases(ends: &[usize]) -> Vec<usize> {
    let mut order = Vec::new();
    for &end in ends {
        let first = order.len() / 2;
        order.push(first);
        for who in first + 1..end {
            order.extend([who, who - 1]);
        }
        order.push(end - 1);
    }
    order
}

fn ends_of_groups(employees: usize, lengths: RangeInclusive<usize>, rng: &mut Rng) -> Vec<usize> {
    let (mut ends, mut end) = (Vec::new(), 0);
    while end < employees {
        end = employees.min(end + rng.usize(lengths.clone()));
        ends.push(end);
    }
    ends
}

fn random_ends(employees: usize, chains: usize, rng: &mut Rng) -> Vec<usize> {
    let mut ends = Vec::from_iter((1..chains).map(|_| rng.usize(1..employees)));
    ends.push(employees);
    ends.sort_unstable();
    ends.dedup();
    ends
}
