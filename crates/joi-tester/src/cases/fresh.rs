//! The cases of the experiment that looks for the cause of a failure.

use std::ops::RangeInclusive;

use joi_core::{Chains, Instance, Solver};

use super::competing_chains::keys_moved;
use super::keys::Keys;
use super::order::Order::{self, *};
use super::recipe::{Recipe, Rows};
use super::spread::Spread;
use super::{Kind, OrderAndGaps, Rng, has_equal_lengths};

pub const CASES: usize = DESIGNS.len();

/// Enough for every kind of stretch, and few enough to try every choice of holders.
pub const EMPLOYEES: u32 = 7;

/// So long that two sums of stretches are seldom equal by chance, and so short that no type is too
/// small for them.
pub const DAY_LENGTHS: RangeInclusive<u32> = 20_000..=30_000;

/// An order of events, and K. Many keys show up the counting, and few the choice.
const DESIGNS: [(Order, u32); 12] = [
    (Tangled, 3),
    (Steps, 2),
    (Random, 6),
    (Chain, 3),
    (Tangled, 4),
    (Random, 1),
    (Steps, 5),
    (Woven, 4),
    (Tangled, 2),
    (Chain, 5),
    (Steps, 3),
    (Tangled, 6),
];

/// Each case is the most difficult of so many, among those with no equal lengths.
const DRAWS: usize = 40;

/// They are within subtask 1, and have at most `max_employees`, which is at least 2. Each is drawn
/// only when it is asked for.
pub fn cases(seed: u64, max_employees: u32) -> impl Iterator<Item = Instance> {
    let employees = EMPLOYEES.min(max_employees);
    let mut rng = Rng::branch(seed, &[u64::MAX]);
    DESIGNS.into_iter().filter_map(move |(order, keys)| {
        let keys = Keys::Exactly(keys.min(employees - 1));
        let recipe = Recipe { order, spread: Spread::Full, rows: Rows::Shuffled, keys };
        let draw = |_| recipe.make(employees, rng.within(DAY_LENGTHS), &mut rng).ok();
        (0..DRAWS).filter_map(draw).max_by_key(|day| (!has_equal_lengths(day), difficulty(day)))
    })
}

/// Above all, the last key should move others, which defeats a greedy choice. Then each kind of
/// stretch counts, and each place in a chain where holders start or stop.
fn difficulty(day: &Instance) -> (bool, usize) {
    let kinds = OrderAndGaps::of(day).kinds();
    let mut variety = Kind::ALL.iter().filter(|kind| kinds.contains(kind)).count();
    let plan = Solver::new(day).plan();
    for chain in Chains::new(day).iter() {
        let has_key = Vec::from_iter(chain.map(|entry| plan.has_key(entry.employee)));
        variety += has_key.windows(2).filter(|pair| pair[0] != pair[1]).count();
    }
    (keys_moved(day) > 0, variety)
}

#[test]
fn they_keep_to_subtask_1_and_to_the_most_employees() {
    for (most, employees) in [(2, 2), (6, 6), (7, 7), (8, 7)] {
        assert_eq!(cases(1, most).count(), CASES);
        for day in cases(1, most) {
            assert!(joi_io::Subtask::One.admits(&day) && day.employees() == employees);
        }
    }
}

#[test]
fn none_has_equal_lengths() {
    assert!(!(0..30).flat_map(|seed| cases(seed, 2000)).any(|day| has_equal_lengths(&day)));
}
