//! The door rules as a program may have got them wrong: one of the `CHANGES`, made in one of the
//! `PLACES`.

use joi_core::{Instance, Plan};

use super::choices;
use super::experiment::Answer;
use crate::cases::Kind::{self, *};
use crate::cases::OrderAndGaps;

/// Kinds of stretch that a program may treat alike.
pub struct Place {
    pub kinds: &'static [Kind],
    name: &'static str,
    /// Who goes through the door as such a stretch starts, and who as it ends.
    ends: [&'static str; 2],
    pub right_rule: &'static str,
}

const NEEDS_NO_KEY: &str = "That time is locked from inside, so it counts with no key at all.";

const ANYBODY: [&str; 2] =
    ["whoever uses the door as it starts", "whoever uses the door as it ends"];

const PLACES: [Place; 12] = [
    Place {
        kinds: &[Morning],
        name: "the stretch before the first leave",
        ends: ["nobody", "the first to leave"],
        right_rule: NEEDS_NO_KEY,
    },
    Place {
        kinds: &[Evening],
        name: "the stretch after the last return",
        ends: ["the last to return", "nobody"],
        right_rule: NEEDS_NO_KEY,
    },
    Place {
        kinds: &[Inside],
        name: "a stretch from a return to a leave",
        ends: ["the one who returns", "the one who leaves"],
        right_rule: NEEDS_NO_KEY,
    },
    Place {
        kinds: &[Locking],
        name: "a stretch between two leaves",
        ends: ["the first of the two", "the second of the two"],
        right_rule: "It is the first to leave who must lock the door, so only that key matters.",
    },
    Place {
        kinds: &[Entering],
        name: "a stretch between two returns",
        ends: ["the first of the two", "the second of the two"],
        right_rule: "It is the second to return who must unlock the door, so only that key matters.",
    },
    Place {
        kinds: &[Alone],
        name: "a stretch from a leave to the same employee's return",
        ends: ["that employee", "that employee"],
        right_rule: "That time needs one key, that employee's, and counts once.",
    },
    Place {
        kinds: &[Link],
        name: "a stretch from a leave to another employee's return",
        ends: ["the one who leaves", "the one who returns"],
        right_rule: "One must lock the door and the other unlock it, so it counts once, and only \
                     if both have keys.",
    },
    Place {
        kinds: &[Morning, Evening],
        name: "the first and the last stretch of the day",
        ends: ANYBODY,
        right_rule: NEEDS_NO_KEY,
    },
    Place {
        kinds: &[Morning, Evening, Inside],
        name: "the first and the last stretch, and those from a return to a leave",
        ends: ANYBODY,
        right_rule: NEEDS_NO_KEY,
    },
    Place {
        kinds: &[Alone, Link],
        name: "a stretch from a leave to a return",
        ends: ["the one who leaves", "the one who returns"],
        right_rule: "It counts once, if whoever leaves and whoever returns have keys. They may be \
                     one employee.",
    },
    Place {
        kinds: &[Locking, Entering],
        name: "a stretch between two leaves or two returns",
        ends: ["the first of the two", "the second of the two"],
        right_rule: "It needs the key of the first to leave, or of the second to return.",
    },
    Place {
        kinds: &[Inside, Locking, Entering, Alone, Link],
        name: "a stretch between any two events",
        ends: ANYBODY,
        right_rule: "Each is worth the difference of its two times, if it is closed.",
    },
];

/// One stretch, under one choice of holders. The booleans are 0 or 1, to multiply by.
struct Seen {
    length: i128,
    /// By the right rule.
    is_closed: i128,
    /// Whether the employee who moves at its start has a key.
    start: i128,
    end: i128,
}

pub struct Change {
    /// What the program does, with `{}` for the place, and `{start}` and `{end}` for its `ends`.
    deed: &'static str,
    worth: fn(Seen) -> i128,
}

const fn change(deed: &'static str, worth: fn(Seen) -> i128) -> Change {
    Change { deed, worth }
}

/// Where two come to the same, as for a stretch with one employee at both ends, the first is named.
#[rustfmt::skip]
const CHANGES: [Change; 12] = [
    change("never counts {}", |_| 0),
    change("counts {} whoever has the keys", |it| it.length),
    change("counts {} twice", |it| it.is_closed * it.length * 2),
    change("subtracts {} where it should add", |it| it.is_closed * -it.length),
    change("counts one too many for {}", |it| it.is_closed * (it.length + 1)),
    change("counts one too few for {}", |it| it.is_closed * (it.length - 1)),
    change("counts {} if {start} has a key", |it| it.start * it.length),
    change("counts {} if {end} has a key", |it| it.end * it.length),
    change("counts {} only if both employees have keys", |it| it.start.min(it.end) * it.length),
    change("counts {} if either employee has a key", |it| it.start.max(it.end) * it.length),
    change("counts {} once for each employee with a key", |it| (it.start + it.end) * it.length),
    change("counts {} for the wrong one of its two employees",
        |it| (it.start + it.end - it.is_closed) * it.length),
];

#[derive(Clone, Copy)]
pub struct Rule {
    pub place: &'static Place,
    pub change: &'static Change,
}

impl Rule {
    pub fn deed(self) -> String {
        let Place { name, ends: [start, end], .. } = self.place;
        self.change.deed.replace("{}", name).replace("{start}", start).replace("{end}", end)
    }

    fn optimum(self, instance: &Instance) -> Option<i128> {
        let kinds = OrderAndGaps::of(instance).kinds();
        choices::plans(instance).map(|plan| self.total(&plan, &kinds)).max()
    }

    fn total(self, plan: &Plan, kinds: &[Kind]) -> i128 {
        let stretches = Vec::from_iter(plan.timeline());
        let has_key_at_start_of = |index: usize| {
            let event = stretches.get(index).and_then(|stretch| stretch.event());
            event.is_some_and(|event| plan.has_key(event.employee()))
        };
        let mut total = 0;
        for (index, &stretch) in stretches.iter().enumerate() {
            let seen = Seen {
                length: stretch.length().into(),
                is_closed: plan.is_closed(stretch).into(),
                start: has_key_at_start_of(index).into(),
                end: has_key_at_start_of(index + 1).into(),
            };
            total += match self.place.kinds.contains(&kinds[index]) {
                true => (self.change.worth)(seen),
                false => seen.is_closed * seen.length,
            };
        }
        total
    }
}

/// For each of the narrowest places that has one, a rule that predicts all the `answers`.
pub fn that_predict(answers: &[Answer]) -> Vec<Rule> {
    let predicts =
        |rule: &Rule| answers.iter().all(|it| rule.optimum(&it.instance) == Some(it.printed));
    let rule_in = |place| CHANGES.iter().map(|change| Rule { place, change }).find(predicts);
    let mut rules = Vec::from_iter(PLACES.iter().filter_map(rule_in));
    let narrowest = rules.iter().map(|rule| rule.place.kinds.len()).min();
    rules.retain(|rule| Some(rule.place.kinds.len()) == narrowest);
    rules
}

/// The fresh cases must tell a slip in one kind of stretch from one in any other. Only the two ends
/// of the day look alike, when one is too many or too few.
#[test]
fn every_changed_rule_is_traced_to_its_own_place() {
    for seed in 0..10 {
        let cases = Vec::from_iter(crate::cases::fresh::cases(seed, 2000));
        for place in PLACES.iter().filter(|place| place.kinds.len() == 1) {
            for change in &CHANGES {
                let answer = |instance: &Instance| Answer {
                    instance: instance.clone(),
                    expected: joi_core::Solver::new(instance).closed_time(),
                    printed: Rule { place, change }.optimum(instance).unwrap(),
                };
                let answers = Vec::from_iter(cases.iter().map(answer));
                if !answers.iter().all(Answer::is_right) {
                    let rules = that_predict(&answers);
                    let found = Vec::from_iter(rules.iter().map(|rule| rule.place.kinds[0]));
                    let is_ends = found == [Morning, Evening] && change.deed.contains("one too");
                    assert!(found == place.kinds || is_ends, "{}: {found:?}", change.deed);
                }
            }
        }
    }
}
