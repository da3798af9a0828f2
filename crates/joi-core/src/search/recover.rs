//! Finds who gets the keys, in O(N) memory: the DP says how many keys each half of the core takes,
//! and each half is then a smaller problem of the same kind.

use super::Context;
use super::narrow::{self, Improvement};
use crate::chains::Position;

/// For each position, whether it has a key in a best choice of `keys` positions.
pub(crate) fn best_choice(line: &[Position], keys: usize, context: &mut Context) -> Vec<bool> {
    let optimum = narrow::optimum(line, keys, context);
    let mut chosen = optimum.reference;
    let Some(Improvement { mut core, split }) = optimum.improvement else {
        return chosen;
    };

    let (left, right) = core.line.split_at_mut(split.middle);
    let link = std::mem::take(&mut right[0].link);
    if split.linked {
        // Each half may count on the other's key. If either does as well without its own, the
        // two together still reach the total.
        left[split.middle - 1].own += link;
        right[0].own += link;
    }
    let keys_on_right =
        core.reference.iter().filter(|&&has_key| has_key).count() - split.keys_on_left;
    let left = best_choice(left, split.keys_on_left, context);
    let right = best_choice(right, keys_on_right, context);
    for (&origin, has_key) in core.origins.iter().zip(left.into_iter().chain(right)) {
        chosen[origin as usize] = has_key;
    }
    chosen
}
