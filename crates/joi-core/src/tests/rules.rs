//! The public API against the statement.

use fastrand::Rng;

use super::{door, plain_dp, random_day};
use crate::chains::Chains;
use crate::{
    Absence, HolderError, Instance, MAX_DAY_LENGTH, MAX_EMPLOYEES, Plan, Solver, Violation,
};

fn absences(times: &[[u32; 2]]) -> Vec<Absence> {
    times.iter().map(|&[leaves, returns]| Absence { leaves, returns }).collect()
}

fn replay(instance: &Instance, plan: &Plan) -> u32 {
    let closed: Vec<bool> = plan.timeline().map(|stretch| plan.is_closed(stretch)).collect();
    door::replay(instance, &Vec::from_iter(plan.key_holders()), &closed)
}

#[test]
fn every_answer_matches_the_brute_force_for_every_k() {
    let mut rng = Rng::with_seed(1);
    for round in 0..900 {
        let day = random_day(&mut rng, 1 + round % 9);
        let expected = door::brute_force(&day);
        let chains = Chains::new(&day);
        let plain =
            plain_dp(&chains.line).into_iter().map(|total| chains.always_closed() + total as u32);
        assert_eq!(Vec::from_iter(plain), expected, "{day:?}");
        assert_eq!(Solver::new(&day).closed_time_by_keys(), expected, "{day:?}");
        for (keys, &expected) in expected.iter().enumerate() {
            let instance = day.clone().with_keys(keys).unwrap();
            assert_eq!(Solver::new(&instance).closed_time(), expected, "{instance:?}");
            let plan = Solver::new(&instance).plan();
            assert_eq!(plan.key_holders().count(), keys, "{instance:?}");
            assert_eq!(plan.closed_time(), expected, "{instance:?}");
            assert_eq!(replay(&instance, &plan), expected, "{instance:?}");
        }
    }
}

#[test]
fn a_what_if_plan_is_lawful_and_the_best_for_its_holders() {
    let mut rng = Rng::with_seed(2);
    for round in 0..2000 {
        let day = random_day(&mut rng, 1 + round % 40);
        let holders: Vec<usize> = (1..=day.employees()).filter(|_| rng.bool()).collect();
        let plan = Plan::with_holders(&day, &holders).unwrap();
        assert_eq!(plan.closed_time(), door::best_for_holders(&day, &holders), "{day:?}");
        assert_eq!(replay(&day, &plan), plan.closed_time(), "{day:?}");
    }
}

#[test]
fn the_chains_price_any_holders_as_the_door_rules_do() {
    let mut rng = Rng::with_seed(9);
    for round in 0..2000 {
        let day = random_day(&mut rng, 1 + round % 40);
        let holders: Vec<usize> = (1..=day.employees()).filter(|_| rng.bool()).collect();
        let chains = Chains::new(&day);
        let (mut closed, mut everyone) = (chains.always_closed(), Vec::new());
        for chain in chains.iter() {
            let mut previous_has_key = false;
            for (place, entry) in chain.enumerate() {
                assert_eq!(entry.link == 0, place == 0, "{day:?}");
                let has_key = holders.contains(&entry.employee);
                closed +=
                    u32::from(has_key) * (entry.own + u32::from(previous_has_key) * entry.link);
                previous_has_key = has_key;
                everyone.push(entry.employee);
            }
        }
        assert_eq!(closed, door::best_for_holders(&day, &holders), "{day:?} {holders:?}");
        everyone.sort_unstable();
        assert!(everyone.into_iter().eq(1..=day.employees()), "{day:?}");
    }
}

#[test]
fn unknown_and_repeated_holders_are_errors() {
    let day = Instance::new(9, 1, absences(&[[1, 2], [3, 4]])).unwrap();
    let error = |holders: &[usize]| Plan::with_holders(&day, holders).unwrap_err();
    for employee in [0, 3, usize::MAX] {
        assert_eq!(error(&[1, employee]), HolderError::Unknown { employee, employees: 2 });
        assert!(!Solver::new(&day).plan().has_key(employee));
    }
    assert_eq!(error(&[2, 1, 2]), HolderError::Repeated { employee: 2 });
}

#[test]
fn every_broken_rule_is_reported() {
    let times = absences(&[[0, 5], [7, 7], [5, u32::MAX]]);
    let error = Instance::new(MAX_DAY_LENGTH + 1, 4, times).unwrap_err();
    assert_eq!(
        Vec::from_iter(error.violations().iter().map(Violation::to_string)),
        [
            "M is 1000000001, above the limit of 1000000000",
            "K is 4, more keys than there are employees (N = 3)",
            "employee 1 leaves at time 0, but S must be above 0",
            "employee 2 leaves at 7 and returns at 7, but S must be below T",
            "employee 3 returns at 4294967295, but T must be below M = 1000000001",
            "employee 3 leaves at 5, just as employee 1 returns, but all times must differ",
        ]
    );
}

#[test]
fn sizes_beyond_the_limits_are_errors() {
    assert_eq!(Instance::new(5, 0, vec![]).unwrap_err().violations(), [Violation::NoEmployees]);
    let employees = MAX_EMPLOYEES + 1;
    let crowd = Instance::new(5, 0, absences(&[[1, 2]]).repeat(employees)).unwrap_err();
    assert_eq!(crowd.violations(), [Violation::TooManyEmployees { employees }]);
    let alone = Instance::new(5, 0, absences(&[[1, 2]])).unwrap();
    let error = alone.with_keys(2).unwrap_err();
    assert_eq!(error.violations(), [Violation::TooManyKeys { keys: 2, employees: 1 }]);
}

/// Tests run with overflow checks, and this day has the largest price terms there can be.
#[test]
fn nothing_overflows_at_the_largest_n_and_m() {
    let pairs = MAX_EMPLOYEES as u32 / 2;
    let mut times: Vec<[u32; 2]> =
        (0..pairs).flat_map(|pair| [1, 2].map(|at| [4 * pair + at, 4 * pair + at + 2])).collect();
    // The last pair's link takes all the time that is left.
    times[MAX_EMPLOYEES - 2][1] = MAX_DAY_LENGTH - 2;
    times[MAX_EMPLOYEES - 1][1] = MAX_DAY_LENGTH - 1;
    let day = Instance::new(MAX_DAY_LENGTH, 0, absences(&times)).unwrap();
    let (always, everything) = (pairs + 1, MAX_DAY_LENGTH);
    for (keys, expected) in [
        (1, always + 1),
        (3, everything - 3 * (pairs - 1) + 1),
        (MAX_EMPLOYEES - 1, everything - 2),
    ] {
        let instance = day.clone().with_keys(keys).unwrap();
        assert_eq!(Solver::new(&instance).closed_time(), expected, "K = {keys}");
    }
}

#[test]
fn debug_output_shows_what_an_event_is() {
    let instance = Instance::new(9, 0, vec![crate::Absence { leaves: 3, returns: 5 }]).unwrap();
    let shown = format!("{:?}", Solver::new(&instance));
    assert!(shown.starts_with("Solver { instance: "), "{shown}");
    assert!(shown.contains("Event { time: 5, employee: 1, action: Return }"), "{shown}");
}
