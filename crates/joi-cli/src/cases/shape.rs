//! The shapes of instance: an order of door events, and a rule for the gaps between them.

use anyhow::ensure;
use joi_core::Instance;

use super::Rng;
use super::sketch::Sketch;

/// A staircase is leave 1, leave 2, return 1, leave 3, return 2 and so on: one chain.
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
}

/// Everything about an instance that is not left to chance.
#[derive(Clone, Copy, Debug)]
pub struct Recipe {
    pub shape: Shape,
    /// From 1 to the largest N.
    pub employees: u32,
    pub day_length: u32,
    pub keys: u32,
}

impl Recipe {
    /// The shortest day with room for every event.
    pub fn shortest_day(employees: u32) -> u32 {
        2 * employees + 1
    }

    /// The same `rng` must give the same instance in every release: keep the order of draws.
    pub fn make(self, rng: &mut Rng) -> anyhow::Result<Instance> {
        let Self { shape, employees, day_length, keys } = self;
        let shortest = Self::shortest_day(employees);
        ensure!(
            day_length >= shortest,
            "M is {day_length}, but N = {employees} needs M ≥ 2N + 1 = {shortest} for all times to differ"
        );
        let unit = day_length / shortest;
        let gap = match shape {
            Shape::Dense => 1..=1,
            Shape::EvenPairs | Shape::EvenGroups | Shape::EvenChain => unit..=unit,
            Shape::NearChain | Shape::NearGroups => unit.saturating_sub(3).max(1)..=unit,
            Shape::Random | Shape::Disjoint | Shape::Nested | Shape::Chain | Shape::Groups => {
                1..=unit
            }
        };

        let mut order = self.order(rng);
        let mut gaps: Vec<u32> = order.iter().map(|_| rng.within(gap.clone())).collect();
        gaps.push(day_length - gaps.iter().sum::<u32>());
        let mut names: Vec<u32> = (0..employees).collect();
        rng.shuffle(&mut names);
        order.iter_mut().for_each(|who| *who = names[*who as usize]);
        Ok(Sketch { order, gaps, keys: keys as usize }.instance()?)
    }

    fn order(self, rng: &mut Rng) -> Vec<u32> {
        let everyone = 0..self.employees;
        let staircase = match self.shape {
            Shape::Random | Shape::Dense => {
                let mut order: Vec<u32> = everyone.clone().chain(everyone).collect();
                rng.shuffle(&mut order);
                return order;
            }
            Shape::Nested => return everyone.clone().chain(everyone.rev()).collect(),
            Shape::Disjoint => 1..=1,
            Shape::EvenPairs => 2..=2,
            Shape::Groups | Shape::EvenGroups => 1..=30,
            Shape::NearGroups => 1..=(self.employees / 20).max(1),
            Shape::Chain | Shape::EvenChain | Shape::NearChain => self.employees..=self.employees,
        };
        let mut order = Vec::new();
        let mut first = 0;
        while first < self.employees {
            let last = (first + rng.within(staircase.clone())).min(self.employees) - 1;
            order.push(first);
            order.extend((first..last).flat_map(|who| [who + 1, who]));
            order.push(last);
            first = last + 1;
        }
        order
    }
}

#[cfg(test)]
mod tests {
    use clap::ValueEnum;

    use super::*;

    fn make(shape: Shape, employees: u32, day_length: u32) -> Instance {
        Recipe { shape, employees, day_length, keys: 1 }.make(&mut Rng::new(1)).unwrap()
    }

    #[test]
    fn every_shape_has_the_size_asked_for() {
        for &shape in Shape::value_variants() {
            for employees in [1, 2, 3, 41, 500] {
                for day_length in [2 * employees + 1, 4 * employees + 1, 9999, 1_000_000_000] {
                    let instance = make(shape, employees, day_length);
                    assert_eq!(instance.employees(), employees as usize);
                    assert_eq!(instance.day_length(), day_length);
                }
            }
        }
    }

    #[test]
    fn the_fixed_orders_are_as_named() {
        let times = |shape| {
            let instance = make(shape, 3, 7);
            let mut times =
                Vec::from_iter(instance.absences().iter().map(|it| [it.leaves, it.returns]));
            times.sort_unstable();
            times
        };
        assert_eq!(times(Shape::Disjoint), [[1, 2], [3, 4], [5, 6]]);
        assert_eq!(times(Shape::Nested), [[1, 6], [2, 5], [3, 4]]);
        assert_eq!(times(Shape::Chain), [[1, 3], [2, 5], [4, 6]]);
        assert_eq!(times(Shape::EvenPairs), [[1, 3], [2, 4], [5, 6]]);
    }
}
