//! Tells whether a case has lengths that tie.

use joi_core::{Chains, Instance};

use super::OrderAndGaps;

/// Whether two stretches are equally long, or two keys are worth the same time on their own.
pub fn has_equal_lengths(instance: &Instance) -> bool {
    let mut gains = Vec::new();
    for entry in Chains::new(instance).iter().flatten() {
        gains.extend([entry.own, entry.link].into_iter().filter(|&gain| gain > 0));
    }
    has_repeats(gains) || has_repeats(OrderAndGaps::of(instance).gaps)
}

fn has_repeats(mut lengths: Vec<u32>) -> bool {
    lengths.sort_unstable();
    lengths.windows(2).any(|pair| pair[0] == pair[1])
}

#[test]
fn equal_lengths_are_those_of_stretches_or_of_gains() {
    let read = |text: &str| joi_io::read(text.as_bytes()).unwrap().into_result().unwrap();
    // In the last, employee 1 closes 2 + 7, and employee 2 closes 9.
    let found = ["2 30 1 1 3 6 10", "2 30 1 1 3 6 8", "2 30 1 1 19 3 12"]
        .map(|text| has_equal_lengths(&read(text)));
    assert_eq!(found, [false, true, true]);
}
