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

/// Whether its times, M among them, come in another order as text than as numbers.
pub fn sorts_differently_as_text(instance: &Instance) -> bool {
    let (mut now, gaps) = (0, OrderAndGaps::of(instance).gaps);
    let mut times = Vec::new();
    for gap in gaps {
        now += gap;
        times.push(now.to_string());
    }
    !times.is_sorted()
}

/// With a first stretch just long enough for all times, and M, to have the same number of digits.
/// Nothing if that takes a day too long for `subtask`.
pub fn with_equal_digits(instance: &Instance, subtask: Subtask) -> Option<Instance> {
    let mut day = OrderAndGaps::of(instance);
    let rest = u64::from(instance.day_length() - day.gaps[0]);
    let mut first = u64::from(day.gaps[0]);
    while first.ilog10() < (first + rest).ilog10() {
        first = 10_u64.pow(first.ilog10() + 1);
    }
    if first + rest > subtask.max_day_length().into() {
        return None;
    }
    day.gaps[0] = first as u32;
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
        for gap in &mut day.gaps {
            *gap += 2 * rng.within(0..=self.additions() - 1);
        }
        day
    }

    /// Likewise, but no two stretches get the same addition, so no two are equally long.
    pub fn with_unequal_additions(&self, rng: &mut Rng) -> OrderAndGaps {
        let mut additions = Vec::from_iter(0..self.additions());
        rng.shuffle(&mut additions);
        let mut day = self.day.clone();
        for (gap, addition) in day.gaps.iter_mut().zip(additions) {
            *gap += 2 * addition;
        }
        day
    }

    /// How many there are to draw from.
    fn additions(&self) -> u32 {
        self.scale / (4 * self.day.gaps.len() as u32)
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

    fn read(text: &str) -> Instance {
        joi_io::read(text.as_bytes()).unwrap().into_result().unwrap()
    }

    #[test]
    fn times_of_several_lengths_may_still_sort_rightly_as_text() {
        let differ = ["2 9 1 1 2 3 4", "2 40 1 1 2 30 31", "2 40 1 1 4 30 31", "2 10 1 1 2 3 4"]
            .map(|text| sorts_differently_as_text(&read(text)));
        assert_eq!(differ, [false, false, true, true]);
    }

    #[test]
    fn digits_are_made_equal_only_within_the_subtask() {
        let equal = |text, subtask| with_equal_digits(&read(text), subtask);
        let expected = read("2 199 1  100 197  195 198");
        assert_eq!(equal("2 101 1  2 99  97 100", Subtask::One), Some(expected));
        assert!(equal("2 900000 1  1 2 3 4", Subtask::One).is_some());
        assert!(equal("2 900001 1  1 2 3 4", Subtask::One).is_none());
        assert!(equal("2 900000000 1  1 2 3 4", Subtask::Two).is_some());
        assert!(equal("2 900000001 1  1 2 3 4", Subtask::Two).is_none());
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
