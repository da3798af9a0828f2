//! The number of keys.

use std::ops::RangeInclusive;

use joi_core::{Instance, Solver};
use joi_io::Subtask;

use super::{Rng, competing_chains};

/// All but `Exactly` keep to 1 ≤ K < N, and need N ≥ 2.
#[derive(Clone, Copy, Debug)]
pub enum Keys {
    Exactly(u32),
    One,
    Two,
    Three,
    /// More likely the smaller it is.
    Few,
    Half,
    Any,
    /// More likely the nearer to N it is.
    Most,
    AllButOne,
    /// One of the [`dents`], if there is any.
    Dent,
    /// Likewise, but above N / 2.
    HighDent,
    /// Just enough to fill so many of the shorter chains.
    Filling(usize),
}

impl Keys {
    pub fn draw(self, day: &Instance, rng: &mut Rng) -> usize {
        let most = day.employees() as u32 - 1;
        let keys = match self {
            Self::Exactly(keys) => keys,
            Self::One => 1,
            Self::Two => most.min(2),
            Self::Three => most.min(3),
            Self::Few => rng.any_magnitude(1..=most),
            Self::Half => most.div_ceil(2),
            Self::Any => rng.within(1..=most),
            Self::Most => most + 1 - rng.any_magnitude(1..=most),
            Self::AllButOne => most,
            Self::Filling(chains) => competing_chains::keys_to_fill(chains, day, rng) as u32,
            Self::Dent => dent_within(1..=most, day, rng),
            Self::HighDent => dent_within(most.min(most.div_ceil(2) + 1)..=most, day, rng),
        };
        keys as usize
    }
}

/// Any K in `range` if no dent is.
fn dent_within(range: RangeInclusive<u32>, day: &Instance, rng: &mut Rng) -> u32 {
    // Finding them can be quadratic.
    let is_affordable = day.employees() <= Subtask::Two.max_employees();
    let mut dents = if is_affordable { dents(day) } else { Vec::new() };
    dents.retain(|&keys| range.contains(&(keys as u32)));
    if dents.is_empty() { rng.within(range) } else { rng.pick(&dents) as u32 }
}

/// Each K at which the optimum lies below its concave hull, so that no price per key finds it.
pub fn dents(day: &Instance) -> Vec<usize> {
    let best = Solver::new(day).closed_time_by_keys();
    let rise = |from: usize, to: usize| u64::from(best[to] - best[from]);
    let (mut hull, mut dents): (Vec<usize>, Vec<usize>) = (Vec::new(), Vec::new());
    for keys in 0..best.len() {
        while let [.., left, middle] = hull[..]
            && rise(left, middle) * ((keys - left) as u64)
                < rise(left, keys) * (middle - left) as u64
        {
            dents.extend(hull.pop());
        }
        hull.push(keys);
    }
    dents
}

#[test]
fn a_dent_lies_strictly_below_the_hull() {
    let dents_of = |text: &str| dents(&joi_io::read(text.as_bytes()).unwrap().instance.unwrap());
    // The optimum goes 6, 10, 13, 17, 20 in the first, and 4, 5, 6, 7 in the second.
    assert_eq!(dents_of("4 20 2  3 11  5 15  6 10  12 18"), [2]);
    assert_eq!(dents_of("3 7 1  1 2  3 4  5 6"), [0; 0]);
}

#[test]
fn a_high_dent_is_above_half_of_the_employees() {
    let rng = &mut Rng::new(1);
    // Among equal pairs, every odd K is a dent.
    let sizes = super::Sizes { employees: 10, day_length: 2100, keys: 1 };
    let day = super::Shape::named("even-pairs").unwrap().make(sizes, 1).unwrap();
    let drawn = (0..50).map(|_| Keys::HighDent.draw(&day, rng));
    assert_eq!(std::collections::BTreeSet::from_iter(drawn), [7, 9].into());
}
