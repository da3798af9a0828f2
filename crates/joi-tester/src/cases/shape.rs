//! The recipes that `gen` knows by name.

use joi_core::Instance;

use super::keys::Keys;
use super::order::Order::{self, *};
use super::recipe::{Recipe, Rows};
use super::spread::Spread::{self, Even, Full, Giant, NearEven, Ones, UpToMean, Wild};
use super::{Kind, Rng};

/// An order of events, and a rule for the gaps between them.
#[derive(Clone, Copy)]
pub struct Shape {
    /// Scripts use this, so it never changes.
    pub name: &'static str,
    /// For people.
    pub description: &'static str,
    order: Order,
    spread: fn(&mut Rng) -> Spread,
    rows: Rows,
}

/// The first line of an input.
#[derive(Clone, Copy)]
pub struct Sizes {
    /// N.
    pub employees: u32,
    /// M.
    pub day_length: u32,
    /// K.
    pub keys: u32,
}

const fn shape(
    name: &'static str,
    order: Order,
    spread: fn(&mut Rng) -> Spread,
    description: &'static str,
) -> Shape {
    Shape { name, description, order, spread, rows: Rows::Shuffled }
}

impl Shape {
    /// In the order in which help lists them.
    #[rustfmt::skip]
    pub const ALL: [Self; 15] = [
        shape("random", Random, |_| UpToMean, "Any order, random gaps"),
        shape("dense", Random, |_| Ones, "Any order, gaps of 1"),
        shape("disjoint", Disjoint, |_| UpToMean, "Nobody overlaps"),
        shape("nested", Nested, |_| UpToMean, "Each absence inside the one before"),
        shape("chain", Chain, |_| UpToMean, "One staircase, random gaps"),
        shape("groups", Groups, |_| UpToMean, "Staircases of 1 to 30, random gaps"),
        shape("even-pairs", Pairs, |_| Even, "Staircases of 2, equal gaps"),
        shape("even-groups", Groups, |_| Even, "Staircases of 1 to 30, equal gaps"),
        shape("even-chain", Chain, |_| Even, "One staircase, equal gaps"),
        shape("near-chain", Chain, |_| NearEven, "One staircase, nearly equal gaps"),
        shape("near-groups", Crowds, |_| NearEven, "Staircases of 1 to N/20, nearly equal gaps"),
        shape("woven", Woven, |_| Full, "A few long chains that take turns and fill the day"),
        shape("wild", Tangled, |_| Wild, "Chains that cross, gaps of every magnitude"),
        shape("giant", Tangled, |rng| Giant(rng.pick(&Kind::ALL)),
            "Chains that cross, one stretch takes nearly all day"),
        Self {
            rows: Rows::ByS,
            ..shape("sorted", Tangled, |_| Full, "Chains that cross, rows sorted by S")
        },
    ];

    /// The shape of that name, if there is one.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|shape| shape.name == name)
    }

    /// The same sizes and seed give the same instance in every release.
    ///
    /// # Errors
    ///
    /// If no instance has such sizes.
    pub fn make(self, sizes: Sizes, seed: u64) -> anyhow::Result<Instance> {
        let rng = &mut Rng::new(seed);
        let (spread, keys) = ((self.spread)(rng), Keys::Exactly(sizes.keys));
        let recipe = Recipe { order: self.order, spread, rows: self.rows, keys };
        recipe.make(sizes.employees, sizes.day_length, rng)
    }
}

#[test]
fn every_shape_has_the_size_asked_for() {
    for (seed, shape) in (1..).zip(Shape::ALL) {
        for employees in [1, 2, 3, 41, 500] {
            for day_length in [2 * employees + 1, 4 * employees + 1, 9999, 1_000_000_000] {
                let instance = shape.make(Sizes { employees, day_length, keys: 1 }, seed).unwrap();
                assert_eq!(instance.employees(), employees as usize);
                assert_eq!(instance.day_length(), day_length);
            }
        }
    }
}
