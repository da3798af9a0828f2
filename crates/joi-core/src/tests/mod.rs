//! Seeded property tests: the fast paths against a plain DP, and that against the acted-out door.

mod coarse;
mod curves;
mod door;
mod fast_paths;
mod radius;
mod rules;
mod worked_table;

use fastrand::Rng;

use crate::chains::Position;
use crate::{Absence, Instance, MAX_DAY_LENGTH};

/// The textbook DP: the best total for 0 to N keys, with no window, vectors or sentinels.
fn plain_dp(line: &[Position]) -> Vec<i32> {
    let mut with_key: Vec<Option<i32>> = vec![None; line.len() + 1];
    let mut best = with_key.clone();
    best[0] = Some(0);
    for position in line {
        for keys in (1..=line.len()).rev() {
            let linked = with_key[keys - 1].map(|total| total + position.link);
            with_key[keys] = linked.max(best[keys - 1]).map(|total| total + position.own);
            best[keys] = best[keys].max(with_key[keys]);
        }
    }
    best.into_iter().flatten().collect()
}

/// A day without keys, in one of many styles: staircases or any order, tied or scattered gaps.
fn random_day(rng: &mut Rng, employees: usize) -> Instance {
    let mut order: Vec<usize> = Vec::new();
    let longest = rng.choice([2, 3, 5, 12, employees]).unwrap();
    let shortest = rng.choice([1, longest - longest / 3, longest]).unwrap();
    while order.len() < 2 * employees {
        let first = order.len() / 2;
        let last = (first + rng.usize(shortest..=longest)).min(employees) - 1;
        order.push(first);
        order.extend((first..last).flat_map(|who| [who + 1, who]));
        order.push(last);
    }
    if rng.u8(..4) == 0 {
        rng.shuffle(&mut order);
    }

    let unit = MAX_DAY_LENGTH / (2 * employees as u32 + 1);
    let styles = [1..=1, 1..=2, 1..=6, 9..=10, 1..=unit, unit - 3..=unit, unit..=unit];
    let gaps = rng.choice(styles).unwrap();
    let mut absences = vec![Absence { leaves: 0, returns: 0 }; employees];
    let mut now = 0;
    for who in order {
        now += rng.u32(gaps.clone());
        let Absence { leaves, returns } = &mut absences[who];
        *(if *leaves == 0 { leaves } else { returns }) = now;
    }
    rng.shuffle(&mut absences);
    let day_length = if rng.bool() { now + 1 } else { MAX_DAY_LENGTH };
    Instance::new(day_length, 0, absences).unwrap()
}
