//! The instances that `stress` tries, in order.

use clap::ValueEnum;
use joi_core::MAX_DAY_LENGTH;
use joi_io::Subtask;

use super::{Recipe, Rng, Shape};

/// Up to this many employees, a case can be worked by hand.
const TINY: u32 = 8;

#[derive(Clone, Copy)]
pub struct Schedule {
    pub runs: u32,
    /// At least 2, as the contest needs 1 ≤ K < N.
    pub max_employees: u32,
}

impl Schedule {
    /// Shapes, kinds of K and kinds of M take turns in cycles of 11, 5 and 4. These have no common
    /// factor, so every combination comes up.
    pub fn recipe(self, run: u32, rng: &mut Rng) -> Recipe {
        let shapes = Shape::value_variants();
        let employees = self.employees(run, rng);
        let shortest = Recipe::shortest_day(employees);
        let keys = match run % 5 {
            0 => 1,
            1 => employees - 1,
            2 => employees / 2,
            _ => rng.within(1..=employees - 1),
        };
        let day_length = match run % 4 {
            0 => rng.within(shortest..=2 * shortest),
            1 => rng.within(shortest..=12 * shortest),
            2 => Subtask::One.max_day_length().max(shortest),
            _ => MAX_DAY_LENGTH,
        };
        Recipe { shape: shapes[run as usize % shapes.len()], employees, day_length, keys }
    }

    /// Half of the runs are tiny, three tenths grow by doubling, and the last fifth is at the
    /// limit. Integers only, so that a seed means the same everywhere.
    fn employees(self, run: u32, rng: &mut Rng) -> u32 {
        let percent = (100 * u64::from(run) / u64::from((self.runs - 1).max(1))) as u32;
        let largest = self.max_employees;
        match percent {
            ..50 => (2 + percent * (TINY - 1) / 50).min(largest),
            50..80 => {
                let doublings = (largest / TINY).max(1).ilog2() + 1;
                let from = TINY << ((percent - 50) * doublings / 30);
                rng.within(from..=2 * from).min(largest)
            }
            _ => largest,
        }
    }
}

#[test]
fn it_starts_tiny_ends_at_the_limit_and_stays_in_the_contest() {
    let mut rng = Rng::new(1);
    for (runs, max_employees) in [(2, 2000), (300, 2000), (40, 2), (100, 20), (100, 9)] {
        let schedule = Schedule { runs, max_employees };
        let recipes = Vec::from_iter((0..runs).map(|run| schedule.recipe(run, &mut rng)));
        assert_eq!(
            [recipes[0].employees, recipes[recipes.len() - 1].employees],
            [2, max_employees]
        );
        for recipe in recipes {
            assert!(recipe.employees <= max_employees, "{recipe:?}");
            assert!(Subtask::Two.admits(&recipe.make(&mut rng).unwrap()), "{recipe:?}");
        }
    }
}
