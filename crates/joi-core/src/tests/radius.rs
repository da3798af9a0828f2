//! Where the chains are short, a merge walks no further than its radius.

use fastrand::Rng;

use super::curves::{always_merging, assert_exact, merged};
use super::plain_dp;
use crate::chains::Position;
use crate::search::Tuning;
use crate::search::merge::{Curve, Merge};
use crate::search::window::radius;

/// A chain that is worth `rate` for each key if all of it has keys, and less otherwise. `rate` is a
/// multiple of the number of its links.
fn all_or_nothing(length: usize, rate: usize) -> Vec<Position> {
    let link = (rate * length / (length - 1)) as i32;
    let mut chain = vec![Position { own: 0, link }; length];
    chain[0].link = 0;
    chain
}

/// Chains of at most `longest`, with values drawn from a few.
fn tied_chains(rng: &mut Rng, longest: usize, positions: usize) -> Vec<Position> {
    let values = rng.choice([&[1][..], &[1, 2], &[1, 1, 1, 2, 499], &[496, 497, 499]]).unwrap();
    let shortest = rng.choice([1, longest - 1, longest]).unwrap();
    let mut line = Vec::new();
    while line.len() < positions {
        let length = rng.usize(shortest..=longest);
        for place in 0..length {
            let [own, link] = [(); 2].map(|()| *rng.choice(values).unwrap());
            // Without own time at the ends, the last keys add nothing and the ceiling is flat.
            let own = if rng.u8(..3) == 0 { own } else { 0 };
            line.push(Position { own, link: if place == 0 { 0 } else { link } });
        }
    }
    line
}

/// Leaves of one or two positions make cuts go through links.
#[test]
fn short_chains_with_few_values_match_the_plain_dp() {
    let mut rng = Rng::with_seed(30);
    for round in 0..500 {
        assert_exact(&tied_chains(&mut rng, 2 + round % 7, 2 + round));
    }
}

/// Chains of D − 1 and chains of D that tie. To fill whole chains with one more key takes one fewer
/// of the first kind and one more of the second, so the best split strays far from the peak. Chains
/// that pay more and less keep it off the ends.
fn far_strayers(longest: usize) -> [Vec<Position>; 2] {
    let unit = (longest - 1) * (longest - 2);
    [longest - 1, longest].map(|length| {
        [1, 2, 4].map(|rate| all_or_nothing(length, rate * unit).repeat(2 * longest)).concat()
    })
}

#[test]
fn chains_of_two_lengths_that_tie_match_the_plain_dp() {
    for longest in 3..=9 {
        let [shorter, longer] = far_strayers(longest);
        assert_exact(&[&shorter[..], &longer].concat());
        assert_exact(&[longer, shorter].concat());
    }
}

#[test]
fn the_radius_is_enough_and_one_below_the_square_of_d_minus_1_is_not() {
    for longest in 3..=12 {
        let parts = far_strayers(longest);
        let line = parts.concat();
        let curves = parts.map(|part| Curve::new(plain_dp(&part)));
        let within = |radius| {
            let mut merge = Merge::new(&curves[0], &curves[1], 1, radius);
            Vec::from_iter((0..=line.len()).map(|keys| merge.best(keys, 0)))
        };
        let expected = plain_dp(&line);
        assert_eq!(within(radius(&line)), expected, "{longest}");
        assert_ne!(within((longest - 1).pow(2) - 1), expected, "{longest}");
    }
}

#[test]
fn the_dp_never_takes_over_on_a_line_that_is_long_beside_its_radius() {
    let mut line = far_strayers(6).concat();
    let tuning = Tuning { free_steps: 0, cells_for_a_step: u64::MAX, ..always_merging(7) };
    let edge = radius(&line) * tuning.line_over_radius;
    line.resize(edge, Position { own: 1, link: 0 });
    assert_eq!(merged(&line, tuning), Some(plain_dp(&line)));
    assert_eq!(merged(&line[..edge - 1], tuning), None);
}
