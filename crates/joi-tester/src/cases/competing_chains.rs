//! A day on which one more key moves most keys to another chain.
//!
//! It has a few long chains with nearly equal links, and a little own time at each end. Keys go to
//! the longest chains, whose links are a shade longer, unless K is just right to fill shorter ones
//! from end to end. So the best choice for that K is far from the best for K − 1 and for K + 1,
//! and from any that a price per key gives.

use joi_core::{Chains, Instance};

use super::Rng;
use super::stretch_kind::Kind;

/// Three or four that add up to `employees`. They rise, since the running count of keys strays
/// furthest from a guess if the longest chain is at one end.
pub fn chain_lengths(employees: u32, rng: &mut Rng) -> Vec<u32> {
    let chains = rng.within(3..=4);
    let shares = Vec::from_iter((0..chains).map(|rank| 100 + 15 * rank + rng.within(0..=8)));
    let total: u32 = shares.iter().sum();
    let mut lengths = Vec::from_iter(shares.iter().map(|share| employees * share / total));
    lengths[chains as usize - 1] += employees - lengths.iter().sum::<u32>();
    lengths.retain(|&length| length > 0);
    lengths
}

/// For each of `kinds` a length from 1 to `mean`.
pub fn gaps(kinds: &[Kind], mean: u32, rng: &mut Rng) -> Vec<u32> {
    let chains = || kinds.split_inclusive(|kind| matches!(kind, Kind::Entering | Kind::Alone));
    let longest = chains().map(<[Kind]>::len).max().unwrap_or(0);
    // Both ends together are worth less than a link, and yet more than half of one.
    let end = mean / 5 * 2;
    let mut gaps = Vec::new();
    for chain in chains() {
        let link = mean.saturating_sub((40 * (longest - chain.len()) / longest) as u32);
        for &kind in chain {
            let most = if kind == Kind::Link { link } else { end };
            gaps.push(most.saturating_sub(rng.within(0..=1)).max(1));
        }
    }
    gaps
}

/// As many keys as fill so many `chains`, of which the longest is none.
pub fn keys_to_fill(chains: usize, day: &Instance, rng: &mut Rng) -> usize {
    let mut lengths = Vec::from_iter(Chains::new(day).iter().map(|chain| chain.len()));
    lengths.sort_unstable();
    lengths.pop();
    // The shortest are the last that a price would choose.
    lengths.truncate(chains.max(2));
    rng.shuffle(&mut lengths);
    lengths.iter().take(chains).sum::<usize>().max(1)
}

/// The fewest holders in a best plan for K − 1 who lose their key in any best plan for K.
pub fn keys_moved(day: &Instance) -> usize {
    let keys = day.keys();
    let Some(fewer) = keys.checked_sub(1).and_then(|fewer| day.clone().with_keys(fewer).ok())
    else {
        return 0;
    };
    let before = joi_core::Solver::new(&fewer).plan();

    // The usual DP, in which a holder who stays breaks a tie. A unit of time outweighs them all.
    let unit = keys as i64 + 1;
    let (mut best, mut with_key) = (vec![i64::MIN / 2; keys + 1], vec![i64::MIN / 2; keys + 1]);
    best[0] = 0;
    for entry in Chains::new(day).iter().flatten() {
        let own = i64::from(entry.own) * unit + i64::from(before.has_key(entry.employee));
        let link = i64::from(entry.link) * unit;
        for count in (1..=keys).rev() {
            with_key[count] = best[count - 1].max(with_key[count - 1] + link) + own;
            best[count] = best[count].max(with_key[count]);
        }
    }
    let stayed = (best[keys] % unit) as usize;
    keys - 1 - stayed
}

#[test]
fn a_tie_moves_no_key() {
    let moved = |text: &str| keys_moved(&joi_io::read(text.as_bytes()).unwrap().instance.unwrap());
    // One key goes to employee 1. Two may stay with them in the first, and not in the second.
    assert_eq!(moved("3 20 2  1 4  5 8  6 9"), 0);
    assert_eq!(moved("3 20 2  1 4  5 9  6 10"), 1);
}
