//! Makes a failing instance smaller for as long as it keeps failing.
//!
//! Every edit keeps 1 ≤ K < N and raises none of N, M and K, so a contest instance stays one.

use std::ops::Range;

use joi_core::Instance;

use super::order_and_gaps::OrderAndGaps;

/// What came of trying a smaller instance.
pub enum Probe {
    /// It fails in the same way, and is the smallest so far.
    Fails,
    /// It passes, or fails in another way.
    Differs,
    /// There is no time for more.
    Stop,
}

/// Offers ever smaller instances to `probe`. The last one that fails is the result.
pub fn shrink(instance: &Instance, probe: impl FnMut(Instance) -> Probe) {
    let mut shrinker = Shrinker { best: OrderAndGaps::of(instance), probe };
    while shrinker.round() == Some(true) {}
}

/// Its methods give `None` once told to stop.
struct Shrinker<F> {
    best: OrderAndGaps,
    probe: F,
}

impl<F: FnMut(Instance) -> Probe> Shrinker<F> {
    /// Every kind of edit, the boldest first. Says whether any of them worked.
    fn round(&mut self) -> Option<bool> {
        let before = self.best.clone();
        self.descend(32, |best, bits| {
            Some(with_gaps(best, |_, gap| (u64::from(gap) >> bits) as u32))
        })?;
        self.attempt(Some(in_order_of_leaving(&self.best)))?;
        self.descend(self.best.employees() / 2, |best, count| {
            without(best, best.employees().checked_sub(count)?..best.employees(), 0)
        })?;
        self.descend(self.best.keys - 1, |best, count| {
            let keys = best.keys.checked_sub(count).filter(|&keys| keys > 0)?;
            Some(OrderAndGaps { keys, ..best.clone() })
        })?;
        self.remove_runs()?;
        for index in 0..self.best.gaps.len() {
            self.descend(self.best.gaps[index] as usize - 1, |best, time| {
                let shorter = best.gaps[index].checked_sub(time as u32).filter(|&gap| gap > 0)?;
                Some(with_gaps(best, |at, gap| if at == index { shorter } else { gap }))
            })?;
        }
        Some(self.best != before)
    }

    /// Removes runs of employees, long ones first, with or without as many keys.
    fn remove_runs(&mut self) -> Option<()> {
        let mut count = self.best.employees() / 2;
        while count > 0 {
            let mut first = 0;
            while first + count <= self.best.employees() {
                let run = first..first + count;
                let removed = self.attempt(without(&self.best, run.clone(), 0))?
                    || (self.best.keys > 1 && self.attempt(without(&self.best, run, count))?);
                if !removed {
                    first += count;
                }
            }
            count /= 2;
        }
        Some(())
    }

    /// Repeats an edit while it works, and halves its `amount` when it does not.
    fn descend(
        &mut self,
        mut amount: usize,
        edit: impl Fn(&OrderAndGaps, usize) -> Option<OrderAndGaps>,
    ) -> Option<()> {
        while amount > 0 {
            if !self.attempt(edit(&self.best, amount))? {
                amount /= 2;
            }
        }
        Some(())
    }

    fn attempt(&mut self, edited: Option<OrderAndGaps>) -> Option<bool> {
        let Some(edited) = edited.filter(|edited| *edited != self.best) else {
            return Some(false);
        };
        match edited.instance().map_or(Probe::Differs, &mut self.probe) {
            Probe::Fails => {
                self.best = edited;
                Some(true)
            }
            Probe::Differs => Some(false),
            Probe::Stop => None,
        }
    }
}

fn with_gaps(day: &OrderAndGaps, new_gap: impl Fn(usize, u32) -> u32) -> OrderAndGaps {
    let gaps = day.gaps.iter().enumerate().map(|(index, &gap)| new_gap(index, gap).max(1));
    OrderAndGaps { gaps: gaps.collect(), ..day.clone() }
}

/// Numbers the employees as they leave. That is easier to read, and puts a chain in one run.
fn in_order_of_leaving(day: &OrderAndGaps) -> OrderAndGaps {
    let mut names: Vec<Option<u32>> = vec![None; day.employees()];
    let mut fresh = 0..;
    let rename = |&who: &u32| {
        let name = &mut names[who as usize];
        *name = name.or_else(|| fresh.next());
        *name
    };
    OrderAndGaps { order: day.order.iter().filter_map(rename).collect(), ..day.clone() }
}

/// Removes some employees and `keys` keys. Everybody else keeps their times.
fn without(day: &OrderAndGaps, gone: Range<usize>, keys: usize) -> Option<OrderAndGaps> {
    let employees = Some(day.employees() - gone.len()).filter(|&left| left >= 2)?;
    let keys = day.keys.saturating_sub(keys).clamp(1, employees - 1);
    let (mut order, mut gaps) = (Vec::new(), vec![day.gaps[0]]);
    for (&who, &gap_after) in day.order.iter().zip(&day.gaps[1..]) {
        if gone.contains(&(who as usize)) {
            *gaps.last_mut()? += gap_after;
        } else {
            order.push(if (who as usize) < gone.start { who } else { who - gone.len() as u32 });
            gaps.push(gap_after);
        }
    }
    Some(OrderAndGaps { order, gaps, keys })
}

#[cfg(test)]
mod tests {
    use joi_io::Subtask;

    use super::*;
    use crate::cases::{Shape, Sizes};

    fn large() -> Instance {
        let sizes = Sizes { employees: 200, day_length: 1_000_000_000, keys: 90 };
        Shape::named("random").unwrap().make(sizes, 1).unwrap()
    }

    /// N, M and K of what is left.
    fn shrunk(fails: impl Fn(&Instance) -> bool) -> [usize; 3] {
        let mut smallest = large();
        shrink(&large(), |instance| {
            assert!(Subtask::Two.admits(&instance), "{instance:?}");
            if !fails(&instance) {
                return Probe::Differs;
            }
            smallest = instance;
            Probe::Fails
        });
        [smallest.employees(), smallest.day_length() as usize, smallest.keys()]
    }

    #[test]
    fn it_finds_the_threshold_of_each_size() {
        assert_eq!(shrunk(|_| true), [2, 5, 1]);
        assert_eq!(shrunk(|it| it.employees() > 37), [38, 77, 1]);
        assert_eq!(shrunk(|it| it.keys() > 6), [8, 17, 7]);
        assert_eq!(shrunk(|it| it.day_length() > 1 << 24), [2, (1 << 24) + 1, 1]);
    }

    #[test]
    fn it_keeps_only_the_employees_who_matter() {
        let has_three_nested = |instance: &Instance| {
            let all = instance.absences();
            all.iter().any(|middle| {
                all.iter().any(|it| it.leaves < middle.leaves && middle.returns < it.returns)
                    && all.iter().any(|it| middle.leaves < it.leaves && it.returns < middle.returns)
            })
        };
        assert_eq!(shrunk(has_three_nested), [3, 7, 1]);
    }

    #[test]
    fn it_stops_when_told() {
        let mut probes = 0;
        shrink(&large(), |_| {
            probes += 1;
            if probes < 5 { Probe::Differs } else { Probe::Stop }
        });
        assert_eq!(probes, 5);
    }
}
