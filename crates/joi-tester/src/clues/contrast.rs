//! Weighs what a program counted against a best plan. It gives facts, and names no cause.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use joi_core::{Instance, Plan, Stretch};

use super::{Counted, choices};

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
    /// A stretch that needs no key beyond those for what it counts.
    LeavesOut(Stretch),
    /// A stretch that the best plan closes.
    Misses(Stretch),
}

/// What a program counted, beside a best plan.
pub struct Contrast<'a> {
    /// Of all best plans, the nearest to what was counted, so that a tie is no difference.
    pub best: Plan<'a>,
    pub difference: Difference,
}

impl<'a> Contrast<'a> {
    /// Nothing if it counted just what a best plan closes.
    pub fn of(instance: &'a Instance, counted: &Counted) -> Option<Self> {
        let agreements = |plan: &Plan| {
            let rows = plan.timeline().zip(&counted.counts);
            rows.filter(|&(stretch, &count)| i128::from(plan.is_closed(stretch)) == count).count()
        };
        let best =
            choices::plans(instance).max_by_key(|plan| (plan.closed_time(), agreements(plan)))?;
        let difference = difference(counted, &best, instance.keys())?;
        Some(Self { best, difference })
    }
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
    // First come those that the best plan closes, and of those the longest.
    left_out.sort_by_key(|&stretch| (!best.is_closed(stretch), Reverse(stretch.length())));
    let has_its_keys = |stretch: &&Stretch| stretch.needs_keys().all(|who| holders.contains(&who));
    if let Some(&stretch) = left_out.iter().find(has_its_keys) {
        return Some(Difference::LeavesOut(stretch));
    }
    left_out.into_iter().find(|&stretch| best.is_closed(stretch)).map(Difference::Misses)
}
