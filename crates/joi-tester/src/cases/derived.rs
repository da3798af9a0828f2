//! Cases made from another by changing its times, each to ask a program one thing. The order of
//! events stays.

use joi_core::{Instance, Solver};
use joi_io::Subtask;

use super::{OrderAndGaps, Rng, fresh};

/// Keys for all but one, and one employee outside the best plan whose key is worth next to nothing.
pub fn with_plain_choice(instance: &Instance) -> Option<Instance> {
    let plan = Solver::new(instance).plan();
    let left_out = (1..=instance.employees()).find(|&employee| !plan.has_key(employee))?;
    let mut day = OrderAndGaps { keys: instance.employees() - 1, ..OrderAndGaps::of(instance) };
    for (gap, stretch) in day.gaps.iter_mut().zip(plan.timeline()) {
        if stretch.needs_keys().any(|employee| employee == left_out) {
            *gap = 1;
        }
    }
    day.instance().ok()
}

/// The same proportions in a day like those of the fresh cases, unless it is that short already.
pub fn scaled_down(instance: &Instance) -> Option<Instance> {
    let (from, to) = (instance.day_length(), fresh::DAY_LENGTHS);
    if from <= *to.end() {
        return None;
    }
    let mut day = OrderAndGaps::of(instance);
    for gap in &mut day.gaps {
        *gap = (u64::from(*gap) * u64::from(*to.start()) / u64::from(from)).max(1) as u32;
    }
    day.instance().ok()
}

/// With fewer additions to draw from, too many ties would stay.
const FEWEST_ADDITIONS: u32 = 32;

/// A short day with every stretch `scale` times as long.
pub struct Enlarged {
    pub scale: u32,
    pub day: OrderAndGaps,
}

impl Enlarged {
    /// About as long as a fresh case, or longer if its additions need that. Nothing if it would
    /// then leave subtask 1.
    pub fn of(instance: &Instance) -> Option<Self> {
        let mut day = OrderAndGaps::of(instance);
        let day_length = instance.day_length();
        let least_scale = 4 * FEWEST_ADDITIONS * day.gaps.len() as u32;
        let scale = least_scale.max(fresh::DAY_LENGTHS.start() / day_length);
        // All additions together are less than one more unit.
        if scale.checked_mul(day_length + 1)? > Subtask::One.max_day_length() {
            return None;
        }
        day.gaps.iter_mut().for_each(|gap| *gap *= scale);
        Some(Self { scale, day })
    }

    /// Adds a little to each stretch. The additions are even, so that 1 more overturns no choice
    /// that they have made. Together they are below half the scale, so they only decide ties.
    pub fn with_ties_broken(&self, rng: &mut Rng) -> OrderAndGaps {
        let mut day = self.day.clone();
        let additions = self.scale / (4 * day.gaps.len() as u32);
        for gap in &mut day.gaps {
            *gap += 2 * rng.within(0..=additions - 1);
        }
        day
    }
}

#[cfg(test)]
mod tests {
    use joi_core::Plan;

    use super::*;
    use crate::cases::{Shape, Sizes};

    fn day(employees: u32, day_length: u32, rng: &mut Rng) -> Instance {
        let sizes = Sizes { employees, day_length, keys: employees / 2 };
        Shape::named("wild").unwrap().make(sizes, rng.within(0..=u32::MAX).into()).unwrap()
    }

    #[test]
    fn a_best_plan_of_an_enlarged_day_is_a_best_plan_of_the_short_one() {
        let rng = &mut Rng::new(1);
        for _ in 0..500 {
            let short = day(rng.within(2..=10), rng.within(21..=371), rng);
            let long = Enlarged::of(&short).unwrap().with_ties_broken(rng).instance().unwrap();
            assert!(Subtask::One.admits(&long));
            let holders = Vec::from_iter(Solver::new(&long).plan().key_holders());
            let closed_time = Plan::with_holders(&short, &holders).unwrap().closed_time();
            assert_eq!(closed_time, Solver::new(&short).closed_time());
        }
    }

    #[test]
    fn a_day_is_enlarged_only_within_subtask_1() {
        let fits = |employees, day_length| {
            Enlarged::of(&day(employees, day_length, &mut Rng::new(1))).is_some()
        };
        assert!(fits(2, 1561) && !fits(2, 1562) && !fits(2, 1_000_000_000));
        assert!(fits(10, 371) && !fits(10, 372));
    }
}
