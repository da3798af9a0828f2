//! The instances that `stress` tries, in order, and the suite that is drawn from them.

use joi_core::Instance;
use joi_io::Subtask;

use super::Rng;
use super::aimed_cases::{AIMED_CASES, AimedCase, Day, Size};
use super::recipe::shortest_day;

/// Up to this many employees, a case can be worked by hand.
const TINY: u32 = 8;

/// The runs are shared evenly among the stages: subtask 1, subtask 2, and what lies beyond it.
/// Each stage goes through the aimed cases, with varied cases between them if it has runs to spare.
#[derive(Clone, Copy)]
pub struct Schedule {
    pub seed: u64,
    pub runs: u32,
    /// The last subtask to try.
    pub subtask: Subtask,
    /// At least 2, as the contest needs 1 ≤ K < N.
    pub max_employees: u32,
}

/// The limits of one stage.
#[derive(Clone, Copy)]
struct Stage {
    /// The largest N that earlier stages have covered.
    covered: u32,
    employees: u32,
    day_length: u32,
}

/// One test of the suite.
pub struct Test {
    /// Such as `1-07-chain`.
    pub name: String,
    pub instance: Instance,
}

/// Every aim in both subtasks, as a `stress` with the same seed and default options tries them.
/// To keep to 100 tests, subtask 1 leaves out the aims that need more room. An input that comes up
/// twice is given once.
pub fn suite(seed: u64) -> anyhow::Result<Vec<Test>> {
    let (runs, max_employees) = (2 * AIMED_CASES.len(), Subtask::Two.max_employees() as u32);
    let schedule = Schedule { seed, runs: runs as u32, subtask: Subtask::Two, max_employees };
    let mut tests: Vec<Test> = Vec::new();
    for run in 0..runs {
        let (subtask, row) = (run / AIMED_CASES.len() + 1, run % AIMED_CASES.len());
        if subtask == 1 && AIMED_CASES[row].needs_room {
            continue;
        }
        let name =
            format!("{subtask}-{:02}-{:?}", row + 1, AIMED_CASES[row].recipe.order).to_lowercase();
        let instance = schedule.instance(run as u32)?;
        if tests.iter().all(|test| test.instance != instance) {
            tests.push(Test { name, instance });
        }
    }
    Ok(tests)
}

impl Schedule {
    /// The instance of one run, counted from 0. It does not depend on the runs before it.
    pub(crate) fn instance(self, run: u32) -> anyhow::Result<Instance> {
        let stages = self.stages();
        let stage = Share::of(run.into(), self.runs.into(), stages.len());
        let row = Share::of(stage.place, stage.size, AIMED_CASES.len());
        // An aim comes last among its variations, and has the same luck however many they are.
        let variation = row.size - 1 - row.place;
        let rng = &mut Rng::branch(self.seed, &[stage.part as u64, row.part as u64, variation]);
        let aim =
            if variation == 0 { AIMED_CASES[row.part] } else { AIMED_CASES[row.part].varied(rng) };
        stages[stage.part].instance(aim, rng)
    }

    /// Whether the first so many `runs` hold every aim at the largest N and M of `subtask`.
    pub(crate) fn covers(self, subtask: Subtask, runs: u32) -> bool {
        let stages = self.stages();
        let is_its_stage = |stage: &Stage| {
            stage.employees as usize == subtask.max_employees()
                && stage.day_length == subtask.max_day_length()
        };
        let Some(place) = stages.iter().position(is_its_stage) else {
            return false;
        };
        let start = |stage: usize| Share::start(stage, self.runs.into(), stages.len());
        // The first stage is never longer than another.
        start(1) >= AIMED_CASES.len() as u64 && u64::from(runs) >= start(place + 1)
    }

    /// Which of the limits that its own cases keep to is broken by `instance`, if any is.
    pub fn why_outside(self, instance: &Instance) -> Option<String> {
        let Stage { employees: most, day_length: longest, .. } = self.stages().pop()?;
        let (n, m, k) = (instance.employees(), instance.day_length(), instance.keys());
        if n > most as usize {
            Some(format!("N is {n}, and this run keeps to N ≤ {most}"))
        } else if m > longest {
            Some(format!("M is {m}, and this run keeps to M ≤ {longest}"))
        } else if !(1..n).contains(&k) {
            Some(format!("K is {k}, and the contest keeps to 1 ≤ K < N"))
        } else {
            None
        }
    }

    fn stages(self) -> Vec<Stage> {
        let stage = |subtask: Subtask, covered: u32| Stage {
            covered,
            employees: self.max_employees.min(subtask.max_employees() as u32),
            day_length: subtask.max_day_length(),
        };
        let first = stage(Subtask::One, TINY);
        let second = stage(Subtask::Two, first.employees);
        let beyond = Stage { covered: second.employees, employees: self.max_employees, ..second };
        match self.subtask {
            Subtask::One => vec![first],
            Subtask::Two if beyond.employees == second.employees => vec![first, second],
            Subtask::Two => vec![first, second, beyond],
        }
    }
}

/// Where one item falls when items are cut into parts as evenly as can be. The last item is
/// always in the last part, even if there are too few to go round.
struct Share {
    part: usize,
    /// Items in that part.
    size: u64,
    /// Items before this one in that part.
    place: u64,
}

impl Share {
    fn of(item: u64, items: u64, parts: usize) -> Self {
        let start = |part: usize| Self::start(part, items, parts);
        let part = (((item + 1) * parts as u64 - 1) / items) as usize;
        Self { part, size: start(part + 1) - start(part), place: item - start(part) }
    }

    /// How many items come before `part`.
    fn start(part: usize, items: u64, parts: usize) -> u64 {
        part as u64 * items / parts as u64
    }
}

impl Stage {
    fn instance(self, aim: AimedCase, rng: &mut Rng) -> anyhow::Result<Instance> {
        let limit = self.employees;
        let employees = match aim.size {
            Size::Two => 2,
            Size::Three => 3,
            Size::Four => 4,
            Size::Tiny => rng.within(3..=TINY),
            Size::Middle if self.covered < limit => rng.any_magnitude(self.covered + 1..=limit),
            Size::Middle => rng.within(limit / 2..=limit),
            Size::Odd => limit - 1,
            Size::Limit => limit,
        };
        let employees = employees.clamp(2, limit);
        let shortest = shortest_day(employees);
        let day_length = match aim.day {
            Day::Shortest => shortest,
            Day::Short => rng.within(shortest + 1..=4 * shortest),
            Day::AnyLength => rng.any_magnitude(4 * shortest..=self.day_length),
            Day::Longest => self.day_length,
        };
        aim.recipe.make(employees, day_length, rng)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn instances(runs: u32, subtask: Subtask, max_employees: u32) -> Vec<Instance> {
        let schedule = Schedule { seed: 1, runs, subtask, max_employees };
        (0..runs).map(|run| schedule.instance(run).unwrap()).collect()
    }

    #[test]
    fn it_keeps_to_its_limits_and_ends_at_them() {
        for subtask in [Subtask::One, Subtask::Two] {
            for (runs, most) in
                [(1, 2000), (2, 2000), (301, 2000), (40, 2), (100, 3), (99, 20), (120, 9)]
            {
                let tried = instances(runs, subtask, most);
                let most = subtask.max_employees().min(most as usize);
                assert!(tried.iter().all(|it| subtask.admits(it) && it.employees() <= most));
                let last = tried.last().unwrap();
                assert_eq!((last.employees(), last.day_length()), (most, subtask.max_day_length()));
            }
        }
    }

    #[test]
    fn each_stage_reaches_its_limits_before_the_next_begins() {
        let tried = instances(30, Subtask::Two, 2001);
        assert!(tried[..10].iter().all(|instance| Subtask::One.admits(instance)));
        assert!(tried[..20].iter().all(|instance| Subtask::Two.admits(instance)));
        assert_eq!([9, 19, 29].map(|run| tried[run].employees()), [20, 2000, 2001]);
    }

    #[test]
    fn a_subtask_is_covered_once_every_aim_has_run_at_its_limits() {
        let aims = AIMED_CASES.len() as u32;
        for (runs, subtask, max_employees, made, expected) in [
            (2 * aims, Subtask::Two, 2000, 2 * aims, [true, true]),
            (2 * aims - 1, Subtask::Two, 2000, 2 * aims - 1, [false, false]),
            (300, Subtask::Two, 2000, 149, [false, false]),
            (300, Subtask::Two, 2000, 150, [true, false]),
            (300, Subtask::Two, 2000, 299, [true, false]),
            (300, Subtask::Two, 2001, 200, [true, true]),
            (300, Subtask::Two, 1999, 300, [true, false]),
            (300, Subtask::Two, 19, 300, [false, false]),
            (aims, Subtask::One, 20, aims, [true, false]),
        ] {
            let schedule = Schedule { seed: 1, runs, subtask, max_employees };
            let covered = [Subtask::One, Subtask::Two].map(|it| schedule.covers(it, made));
            assert_eq!(covered, expected, "{made} of {runs} runs, N up to {max_employees}");
        }
    }

    #[test]
    fn the_suite_is_among_the_runs_of_stress() {
        let tried = instances(300, Subtask::Two, 2000);
        assert!(suite(1).unwrap().iter().all(|test| tried.contains(&test.instance)));
    }
}
