//! The recipes that `gen` knows by name.

use super::Rng;
use super::keys::Keys;
use super::order::Order;
use super::recipe::{Recipe, Rows};
use super::sketch::Kind;
use super::spread::Spread;

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
pub enum Shape {
    /// Any order, random gaps
    Random,
    /// Any order, gaps of 1
    Dense,
    /// Nobody overlaps
    Disjoint,
    /// Each absence inside the one before
    Nested,
    /// One staircase, random gaps
    Chain,
    /// Staircases of 1 to 30, random gaps
    Groups,
    /// Staircases of 2, equal gaps
    EvenPairs,
    /// Staircases of 1 to 30, equal gaps
    EvenGroups,
    /// One staircase, equal gaps
    EvenChain,
    /// One staircase, nearly equal gaps
    NearChain,
    /// Staircases of 1 to N/20, nearly equal gaps
    NearGroups,
    /// A few long chains that take turns and fill the day
    Woven,
    /// Chains that cross, gaps of every magnitude
    Wild,
    /// Chains that cross, one stretch takes nearly all day
    Giant,
    /// Chains that cross, rows sorted by S
    Sorted,
}

impl Shape {
    pub fn recipe(self, keys: u32, rng: &mut Rng) -> Recipe {
        let (order, spread) = match self {
            Self::Random => (Order::Random, Spread::UpToMean),
            Self::Dense => (Order::Random, Spread::Ones),
            Self::Disjoint => (Order::Disjoint, Spread::UpToMean),
            Self::Nested => (Order::Nested, Spread::UpToMean),
            Self::Chain => (Order::Chain, Spread::UpToMean),
            Self::Groups => (Order::Groups, Spread::UpToMean),
            Self::EvenPairs => (Order::Pairs, Spread::Even),
            Self::EvenGroups => (Order::Groups, Spread::Even),
            Self::EvenChain => (Order::Chain, Spread::Even),
            Self::NearChain => (Order::Chain, Spread::NearEven),
            Self::NearGroups => (Order::Crowds, Spread::NearEven),
            Self::Woven => (Order::Woven, Spread::Full),
            Self::Wild => (Order::Tangled, Spread::Wild),
            Self::Giant => (Order::Tangled, Spread::Giant(rng.pick(&Kind::ALL))),
            Self::Sorted => (Order::Tangled, Spread::Full),
        };
        let rows = if matches!(self, Self::Sorted) { Rows::ByS } else { Rows::Shuffled };
        Recipe { order, spread, rows, keys: Keys::Exactly(keys) }
    }
}

#[test]
fn every_shape_has_the_size_asked_for() {
    let rng = &mut Rng::new(1);
    for shape in <Shape as clap::ValueEnum>::value_variants() {
        for employees in [1, 2, 3, 41, 500] {
            for day_length in [2 * employees + 1, 4 * employees + 1, 9999, 1_000_000_000] {
                let instance = shape.recipe(1, rng).make(employees, day_length, rng).unwrap();
                assert_eq!(instance.employees(), employees as usize);
                assert_eq!(instance.day_length(), day_length);
            }
        }
    }
}
