//! What a set of tests should reach, and what it lets through if it does not.

use joi_core::{Chains, Instance, MAX_DAY_LENGTH};
use joi_io::Subtask;

use super::competing_chains::keys_moved;
use super::keys::dents;
use super::order_and_gaps::OrderAndGaps;
use super::stretch_kind::Kind;

pub struct Goal {
    /// Scripts match on this, so it never changes.
    pub code: &'static str,
    pub wanted: &'static str,
    /// The mistake that goes unnoticed without it.
    pub lets_through: &'static str,
    /// The first subtask that has room for it.
    subtask: Subtask,
    is_reached: fn(&Survey) -> bool,
}

const fn goal(
    [code, wanted, lets_through]: [&'static str; 3],
    subtask: Subtask,
    is_reached: fn(&Survey) -> bool,
) -> Goal {
    Goal { code, wanted, lets_through, subtask, is_reached }
}

#[rustfmt::skip]
const GOALS: [Goal; 20] = {
    use Subtask::{One, Two};
    [
        goal(["smallest-n", "N = 2", "a base case that needs more employees"],
            One, |it| it.day.employees() == 2),
        goal(["largest-n", "N = 2000", "a small array, or a slow solution"],
            Two, |it| it.day.employees() == Two.max_employees()),
        goal(["smallest-m", "M = 5", "code that needs time between events"],
            One, |it| it.day.day_length() == 5),
        goal(["largest-m", "M = 1000000000", "a float, an overflow, an array of times"],
            Two, |it| it.day.day_length() == Two.max_day_length()),
        goal(["subtask-1-largest-n", "N = 20 within subtask 1", "a search of subsets that is too slow"],
            One, |it| One.admits(it.day) && it.day.employees() == One.max_employees()),
        goal(["subtask-1-largest-m", "M = 1000000 within subtask 1", "an array of times that is too short"],
            One, |it| One.admits(it.day) && it.day.day_length() == One.max_day_length()),
        goal(["one-key", "K = 1", "a link that pays for a single key"],
            One, |it| it.day.keys() == 1),
        goal(["all-but-one-key", "K = N - 1", "a loop over the keys that stops early"],
            One, |it| it.day.keys() + 1 == it.day.employees()),
        goal(["earliest-leave", "S = 1", "a sweep that starts too late"],
            One, |it| it.lengths.first() == Some(&1)),
        goal(["latest-return", "T = M - 1", "a low sentinel, or a lost last event"],
            One, |it| it.lengths.last() == Some(&1)),
        goal([Kind::Inside.code(), "a return, then a leave", "losing time that needs no key"],
            One, |it| it.kinds.contains(&Kind::Inside)),
        goal([Kind::Locking.code(), "two leaves in a row", "crediting the second to leave"],
            One, |it| it.kinds.contains(&Kind::Locking)),
        goal([Kind::Entering.code(), "two returns in a row", "crediting the first to return"],
            One, |it| it.kinds.contains(&Kind::Entering)),
        goal([Kind::Alone.code(), "an absence with no event inside", "linking somebody to themselves"],
            One, |it| it.kinds.contains(&Kind::Alone)),
        goal([Kind::Link.code(), "a leave, then another's return", "ignoring keys that pay only together"],
            One, |it| it.kinds.contains(&Kind::Link)),
        goal(["no-link", "a day without any link", "code that needs a chain to start from"],
            One, |it| !it.kinds.contains(&Kind::Link)),
        goal(["longest-chain", "one chain of all 2000", "a chain cut short, or walked too slowly"],
            Two, |it| Chains::new(it.day).iter().any(|chain| chain.len() == Two.max_employees())),
        goal(["long-inner-stretch", "over 500000000 between two events", "a \"minus infinity\" that is too near"],
            Two, |it| it.lengths[1..it.lengths.len() - 1].iter().any(|&gap| gap > MAX_DAY_LENGTH / 2)),
        goal(["below-hull", "an optimum below its concave hull", "a search for a price per key"],
            One, |it| dents(it.day).contains(&it.day.keys())),
        goal(["keys-move", "a last key that moves most others", "an exact DP, but only near a guess"],
            Two, |it| moves_most_keys(it.day)),
    ]
};

/// A solution that searches near a guess allows for fewer than this many keys to move.
const FAR: usize = 300;

fn moves_most_keys(day: &Instance) -> bool {
    day.keys() > FAR && keys_moved(day) > FAR.max(day.keys() / 2)
}

/// An instance, and the kind and length of each of its stretches.
struct Survey<'a> {
    day: &'a Instance,
    kinds: Vec<Kind>,
    lengths: Vec<u32>,
}

/// A goal, and the first test to reach it.
pub struct Entry {
    pub goal: &'static Goal,
    pub reached_by: Option<String>,
}

/// Which goals a set of tests has reached so far.
pub struct Coverage(pub Vec<Entry>);

impl Coverage {
    /// The goals that tests of `subtask` can reach.
    pub fn new(subtask: Subtask) -> Self {
        let goals = GOALS.iter().filter(|goal| [Subtask::One, subtask].contains(&goal.subtask));
        Self(goals.map(|goal| Entry { goal, reached_by: None }).collect())
    }

    pub fn add(&mut self, name: &str, day: &Instance) {
        let stretches = OrderAndGaps::of(day);
        let survey = Survey { day, kinds: stretches.kinds(), lengths: stretches.gaps };
        for entry in &mut self.0 {
            if entry.reached_by.is_none() && (entry.goal.is_reached)(&survey) {
                entry.reached_by = Some(name.to_owned());
            }
        }
    }
}

#[test]
fn the_suite_reaches_every_goal_whatever_its_seed() {
    for seed in 0..20 {
        let mut coverage = Coverage::new(Subtask::Two);
        super::suite(seed)
            .unwrap()
            .iter()
            .for_each(|test| coverage.add(&test.name, &test.instance));
        for Entry { goal, reached_by } in coverage.0 {
            assert!(reached_by.is_some(), "seed {seed} misses {}", goal.code);
        }
    }
}
