//! SplitMix64. The stream, and every way of drawing from it, is fixed for good: users keep seeds.

use std::ops::RangeInclusive;

pub struct Rng(u64);

impl Rng {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    /// A stream of its own for each `path` under one seed.
    pub fn branch(seed: u64, path: &[u64]) -> Self {
        path.iter().fold(Self(seed), |mut rng, step| Self(rng.next() ^ step))
    }

    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    /// Uniform to within one part in 2³².
    pub fn within(&mut self, range: RangeInclusive<u32>) -> u32 {
        let count = u128::from(range.end() - range.start()) + 1;
        range.start() + ((u128::from(self.next()) * count) >> 64) as u32
    }

    /// Each number of binary digits is as likely. The range must not hold 0.
    pub fn any_magnitude(&mut self, range: RangeInclusive<u32>) -> u32 {
        let (&low, &high) = (range.start(), range.end());
        let power = 1 << self.within(low.ilog2()..=high.ilog2());
        self.within(low.max(power)..=high.min(power - 1 + power))
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.within(0..=items.len() as u32 - 1) as usize]
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.within(0..=last as u32) as usize);
        }
    }
}

#[test]
fn the_stream_is_splitmix64() {
    let mut rng = Rng::new(0);
    assert_eq!([rng.next(), rng.next()], [0xe220_a839_7b1d_cdaf, 0x6e78_9e6a_a1b9_65f4]);
}
