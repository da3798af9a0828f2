//! How the day's time is shared among its stretches.

use std::ops::RangeInclusive;

use super::stretch_kind::Kind;
use super::{Rng, competing_chains};

/// U is the mean length of a stretch, M / (2N + 1).
#[derive(Clone, Copy, Debug)]
pub enum Spread {
    /// All 1. In this and the next three, the evening takes the time that is left.
    Ones,
    /// All U.
    Even,
    /// U − 3 to U.
    NearEven,
    /// 1 to U.
    UpToMean,
    /// Random lengths that fill the day.
    Full,
    /// Lengths of every magnitude.
    Wild,
    /// Powers of two up to U, which are zero in their low bits. The evening takes the rest.
    Round,
    /// Links of nearly U, and less for the others: see [`competing_chains`]. The evening takes the
    /// rest.
    Close,
    /// The middle stretch takes half the day. The first and the last between events are together a
    /// little shorter, so that whoever gets them leads until the middle one pays.
    Comeback,
    /// Each is longer than the one before.
    Rising,
    Falling,
    /// The stretches of this kind share nearly the whole day.
    Mostly(Kind),
    /// One stretch of this kind takes nearly the whole day.
    Giant(Kind),
    /// One stretch of this kind takes all that it can, and the others are 1.
    Lone(Kind),
}

impl Spread {
    /// A length for each of `kinds`, at least 1. They add up to `day_length`.
    pub fn draw(self, kinds: &[Kind], day_length: u32, rng: &mut Rng) -> Vec<u32> {
        let count = kinds.len();
        let mean = day_length / count as u32;
        let small = (mean / 16).clamp(1, 5000);
        let only = |index: usize| Vec::from_iter((0..count).map(|at| u32::from(at == index)));
        let (least, shares): (RangeInclusive<u32>, Vec<u32>) = match self {
            Self::Ones => (1..=1, only(count - 1)),
            Self::Even => (mean..=mean, only(count - 1)),
            Self::NearEven => (mean.saturating_sub(3).max(1)..=mean, only(count - 1)),
            Self::UpToMean => (1..=mean, only(count - 1)),
            Self::Full => (1..=1, kinds.iter().map(|_| rng.within(1..=1 << 30)).collect()),
            Self::Wild => (1..=1, kinds.iter().map(|_| rng.any_magnitude(1..=1 << 30)).collect()),
            Self::Round => {
                let powers = (1..count).map(|_| (1 << rng.within(0..=mean.ilog2())) - 1);
                let mut shares: Vec<u32> = powers.collect();
                shares.push(day_length - count as u32 - shares.iter().sum::<u32>());
                (1..=1, shares)
            }
            Self::Close => {
                let mut gaps = competing_chains::gaps(&kinds[..count - 1], mean, rng);
                gaps.push(day_length - gaps.iter().sum::<u32>());
                return gaps;
            }
            Self::Comeback => {
                let mut shares = vec![0; count];
                (shares[1], shares[count - 2]) = (rng.within(400..=490), rng.within(400..=490));
                shares[count / 2] = 1000;
                (1..=small, shares)
            }
            Self::Rising => (1..=1, (1..=count as u32).collect()),
            Self::Falling => (1..=1, (1..=count as u32).rev().collect()),
            Self::Mostly(kind) => {
                let mut shares = vec![0; count];
                for at in places(kinds, kind) {
                    shares[at] = rng.within(1..=1 << 30);
                }
                (1..=small, shares)
            }
            Self::Giant(kind) => (1..=small, only(rng.pick(&places(kinds, kind)))),
            Self::Lone(kind) => (1..=1, only(rng.pick(&places(kinds, kind)))),
        };
        let mut lengths: Vec<u32> = (1..count).map(|_| rng.within(least.clone())).collect();
        lengths.push(1);
        share_out(day_length - lengths.iter().sum::<u32>(), &shares, &mut lengths);
        lengths
    }
}

/// The stretches of one kind or, if the day has none, all between the first event and the last.
fn places(kinds: &[Kind], kind: Kind) -> Vec<usize> {
    let found: Vec<usize> = (0..kinds.len()).filter(|&at| kinds[at] == kind).collect();
    if found.is_empty() { (1..kinds.len() - 1).collect() } else { found }
}

/// Adds all of `time` to `lengths`, in proportion to `shares`.
fn share_out(mut time: u32, shares: &[u32], lengths: &mut [u32]) {
    let mut left: u64 = shares.iter().map(|&share| u64::from(share)).sum();
    for (&share, length) in shares.iter().zip(lengths).filter(|(share, _)| **share > 0) {
        let part = (u64::from(time) * u64::from(share) / left) as u32;
        *length += part;
        time -= part;
        left -= u64::from(share);
    }
}

#[test]
fn any_kind_of_stretch_can_take_the_day() {
    for (at, kind) in Kind::ALL.into_iter().enumerate() {
        let draw = |spread: Spread| spread.draw(&Kind::ALL, 1_000_000_000, &mut Rng::new(1))[at];
        assert_eq!(draw(Spread::Lone(kind)), 999_999_994);
        assert!(draw(Spread::Giant(kind)).min(draw(Spread::Mostly(kind))) > 999_900_000);
    }
}
