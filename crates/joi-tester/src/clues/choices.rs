//! Goes through every choice of K holders.

use joi_core::{Instance, Plan};

/// How many stretches may be looked at in trying every choice. It takes milliseconds.
const MOST_STRETCHES: usize = 10_000_000;

pub fn has_few_choices(instance: &Instance) -> bool {
    let (employees, keys) = (instance.employees(), instance.keys());
    let mut stretches = 2 * employees + 1;
    for taken in 0..keys.min(employees - keys) {
        stretches = stretches.saturating_mul(employees - taken) / (taken + 1);
        if stretches > MOST_STRETCHES {
            return false;
        }
    }
    true
}

/// The plan of each choice, from the highest numbers down.
pub fn plans(instance: &Instance) -> impl Iterator<Item = Plan<'_>> {
    let (employees, keys) = (instance.employees(), instance.keys());
    let highest = Vec::from_iter(employees + 1 - keys..=employees);
    let choices = std::iter::successors(Some(highest), |holders| next_lower(holders));
    choices.filter_map(|holders| Plan::with_holders(instance, &holders).ok())
}

/// Lowers the first of the ascending `holders` who has room below, and packs those before them up
/// against them.
fn next_lower(holders: &[usize]) -> Option<Vec<usize>> {
    let lowered = (0..holders.len()).find(|&place| holders[place] > place + 1)?;
    let packed = holders[lowered] - 1 - lowered..holders[lowered];
    Some(packed.chain(holders[lowered + 1..].iter().copied()).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn day(employees: u32, keys: usize) -> Instance {
        let absence = |who: u32| joi_core::Absence { leaves: 2 * who + 1, returns: 2 * who + 2 };
        Instance::new(9999, keys, (0..employees).map(absence).collect()).unwrap()
    }

    #[test]
    fn each_choice_comes_once() {
        let choices = Vec::from_iter(plans(&day(4, 2)).map(|it| Vec::from_iter(it.key_holders())));
        assert_eq!(choices, [[3, 4], [2, 4], [1, 4], [2, 3], [1, 3], [1, 2]]);
        assert_eq!([0, 3, 7].map(|keys| plans(&day(7, keys)).count()), [1, 35, 1]);
    }

    #[test]
    fn every_choice_is_tried_up_to_a_limit() {
        let is_tried = |employees, keys| has_few_choices(&day(employees, keys));
        assert!(is_tried(20, 10) && !is_tried(21, 10));
        assert!(is_tried(2235, 1) && is_tried(2235, 2234) && !is_tried(2236, 1));
    }
}
