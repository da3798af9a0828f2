//! Weighs what a program counted against a best plan. It gives facts, and names no cause.

use std::collections::BTreeSet;

use joi_core::{Instance, Plan, Stretch};

use super::{Counted, choices};
use crate::cases::OrderAndGaps;

/// The first of these that holds.
#[derive(Debug, PartialEq)]
pub enum Difference {
    Adds(i128),
    /// A count other than 0 or 1.
    Miscounts {
        stretch: Stretch,
        count: i128,
    },
    /// What it counts needs keys for these, who are more than K.
    NeedsKeys(Vec<usize>),
    /// All the stretches that need no key beyond those for what it counts, in order of time.
    LeavesOut(Vec<Stretch>),
    /// All the stretches that the best plan closes and it does not count, in order of time.
    Misses(Vec<Stretch>),
}

/// What a program counted, beside a best plan.
pub struct Contrast<'a> {
    /// Of all best plans, the nearest to what was counted, so that a tie is no difference.
    pub best: Plan<'a>,
    pub difference: Difference,
    /// Holders who close other stretches for the same total. Where the program's own choices tie,
    /// its counts are those of just one of them.
    pub tied_holders: Option<Vec<usize>>,
}

impl<'a> Contrast<'a> {
    /// Nothing if it counted just what a best plan closes.
    pub fn of(instance: &'a Instance, counted: &Counted) -> Option<Self> {
        let best = choices::plans(instance)
            .max_by_key(|plan| (plan.closed_time(), agreements(plan, counted)))?;
        let difference = difference(counted, &best, instance.keys())?;
        // Only what K holders could have counted is one choice among others.
        let tied_holders = match difference {
            Difference::Misses(_) => tied_holders(instance, counted),
            _ => None,
        };
        Some(Self { best, difference, tied_holders })
    }
}

/// On how many stretches a plan does as the program counted.
fn agreements(plan: &Plan, counted: &Counted) -> usize {
    let rows = plan.timeline().zip(&counted.counts);
    rows.filter(|&(stretch, &count)| i128::from(plan.is_closed(stretch)) == count).count()
}

fn tied_holders(instance: &Instance, counted: &Counted) -> Option<Vec<usize>> {
    let total = counted.total(&OrderAndGaps::of(instance).gaps)?;
    let ties = |plan: &Plan| {
        i128::from(plan.closed_time()) == total && agreements(plan, counted) < counted.counts.len()
    };
    Some(choices::plans(instance).find(ties)?.key_holders().collect())
}

fn difference(counted: &Counted, best: &Plan, keys: usize) -> Option<Difference> {
    if counted.extra != 0 {
        return Some(Difference::Adds(counted.extra));
    }
    let (mut holders, mut left_out) = (BTreeSet::new(), Vec::new());
    for (stretch, &count) in best.timeline().zip(&counted.counts) {
        match count {
            0 => left_out.push(stretch),
            1 => holders.extend(stretch.needs_keys()),
            _ => return Some(Difference::Miscounts { stretch, count }),
        }
    }
    if holders.len() > keys {
        return Some(Difference::NeedsKeys(holders.into_iter().collect()));
    }
    let has_its_keys = |stretch: &Stretch| stretch.needs_keys().all(|who| holders.contains(&who));
    let within_reach = Vec::from_iter(left_out.iter().copied().filter(has_its_keys));
    if !within_reach.is_empty() {
        return Some(Difference::LeavesOut(within_reach));
    }
    left_out.retain(|&stretch| best.is_closed(stretch));
    (!left_out.is_empty()).then_some(Difference::Misses(left_out))
}
