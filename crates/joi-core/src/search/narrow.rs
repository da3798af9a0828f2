//! Finds the optimum by running the DP on only the positions that the bound leaves in doubt.

use super::bound::Bound;
use super::dp::Split;
use super::window::{Window, radius};
use super::{Context, rounds};
use crate::chains::{self, Position};

/// Each core that is tried is at least this many times the size of the one before.
const GROWTH: usize = 4;

/// The best total, and what is needed to find a choice that reaches it.
pub(crate) struct Optimum {
    pub total: i32,
    /// A best choice, except on the core of `improvement`.
    pub reference: Vec<bool>,
    pub improvement: Option<Improvement>,
}

/// A core on which the DP beat the reference.
pub(crate) struct Improvement {
    pub core: Core,
    pub split: Split,
}

/// The smaller problem that is left when every other position does as the reference does.
#[derive(Default)]
pub(crate) struct Core {
    pub line: Vec<Position>,
    pub reference: Vec<bool>,
    /// Where each position stands in the full line.
    pub origins: Vec<u32>,
}

impl Core {
    /// The positions whose margin is at most `limit` in size.
    fn new(line: &[Position], reference: &[bool], margins: &[i64], limit: i64) -> Self {
        let in_doubt = |index: usize| margins[index].abs() <= limit;
        let mut core = Self::default();
        for index in (0..line.len()).filter(|&index| in_doubt(index)) {
            // A link to a settled neighbour is either certain or lost.
            let mut position = line[index];
            if index > 0 && !in_doubt(index - 1) {
                position.own += i32::from(reference[index - 1]) * position.link;
                position.link = 0;
            }
            if index + 1 < line.len() && !in_doubt(index + 1) {
                position.own += i32::from(reference[index + 1]) * line[index + 1].link;
            }
            core.line.push(position);
            core.reference.push(reference[index]);
            core.origins.push(index as u32);
        }
        core
    }

    /// With no chain longer than D, some best choice keeps its running count within D² + D of the
    /// reference's. See "Short chains" in docs/shortcuts.md.
    fn window(&self) -> Window<'_> {
        let keys = self.reference.iter().filter(|&&has_key| has_key).count();
        Window {
            most_with_key: keys,
            most_without_key: self.line.len() - keys,
            reference: &self.reference,
            radius: radius(&self.line),
        }
    }
}

/// The best choice of `keys` positions.
pub(crate) fn optimum(line: &[Position], keys: usize, context: &mut Context) -> Optimum {
    let starting_from = |reference: Vec<bool>| Optimum {
        total: chains::worth(line, &reference),
        reference,
        improvement: None,
    };
    if keys == 0 || keys == line.len() {
        return starting_from(vec![keys > 0; line.len()]);
    }
    let bound = Bound::new(line, keys);
    let mut best = starting_from(bound.reference());
    let reference_total = best.total;

    // To overrule the reference at a position costs its margin, so a better choice can only
    // overrule margins within the slack. Small cores go first, because a better total cuts the
    // slack. All margins up to `searched` have been in a core.
    let mut searched = -1;
    let mut size = context.tuning.first_core;
    while searched < bound.slack(best.total) {
        searched = next_limit(&bound.margins, bound.slack(best.total), size);
        let core = Core::new(line, &best.reference, &bound.margins, searched);
        size = GROWTH * core.line.len();
        let settled = reference_total - chains::worth(&core.line, &core.reference);
        let known = best.total - settled;
        if let Some(split) = rounds::best_split(&core.line, &core.window(), &bound, known, context)
        {
            best.total = settled + split.total;
            best.improvement = Some(Improvement { core, split });
        }
    }
    best
}

/// The limit that gives a core of about `size` positions. If that would not be much smaller than
/// the core that ends the search, the limit for that one, which is the slack.
fn next_limit(margins: &[i64], slack: i64, size: usize) -> i64 {
    let mut costs: Vec<i64> =
        margins.iter().map(|margin| margin.abs()).filter(|&cost| cost <= slack).collect();
    if size < costs.len() {
        let limit = *costs.select_nth_unstable(size).1;
        if GROWTH * costs.iter().filter(|&&cost| cost <= limit).count() <= costs.len() {
            return limit;
        }
    }
    slack
}
