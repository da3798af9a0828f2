//! The cases that each subtask is put through. Every row has a mistake to catch.

use super::Rng;
use super::keys::Keys::{self, AllButOne, Any, Dent, Few, Filling, Half, HighDent, Most, One};
use super::order::Order::{self, *};
use super::recipe::Recipe;
use super::recipe::Rows::{self, *};
use super::spread::Spread::{self, *};
use super::stretch_kind::Kind::{self, *};
use Day::*;
use Size::*;

/// N, within the limits of a subtask.
#[derive(Clone, Copy, PartialEq)]
pub enum Size {
    Two,
    Three,
    Four,
    /// Small enough to work by hand.
    Tiny,
    Middle,
    /// One below the limit.
    Odd,
    Limit,
}

/// M, within the limits of a subtask.
#[derive(Clone, Copy)]
pub enum Day {
    Shortest,
    /// So short that many choices tie.
    Short,
    AnyLength,
    Longest,
}

#[derive(Clone, Copy)]
pub struct AimedCase {
    pub size: Size,
    pub day: Day,
    pub recipe: Recipe,
    /// Its mistake needs more employees or more time than subtask 1 has.
    pub needs_room: bool,
}

const fn aim(
    size: Size,
    day: Day,
    order: Order,
    spread: Spread,
    rows: Rows,
    keys: Keys,
) -> AimedCase {
    AimedCase { size, day, recipe: Recipe { order, spread, rows, keys }, needs_room: false }
}

const fn roomy(aim: AimedCase) -> AimedCase {
    AimedCase { needs_room: true, ..aim }
}

/// By size, so that the first failure is a small one. The last has the largest N and M.
pub const AIMED_CASES: [AimedCase; 57] = [
    // The least input, and then each kind of stretch at its longest: sentinels, packing, overflow.
    aim(Two, Shortest, Disjoint, Ones, ByS, One),
    aim(Two, Longest, Chain, Lone(Link), ByS, One),
    aim(Two, Longest, Chain, Giant(Link), DownS, One),
    aim(Two, Longest, Nested, Lone(Alone), DownS, One),
    aim(Two, Longest, Chain, Lone(Locking), Shuffled, One),
    aim(Two, Longest, Nested, Lone(Entering), Shuffled, One),
    aim(Two, Longest, Disjoint, Lone(Inside), Shuffled, One),
    aim(Two, Longest, Random, Lone(Morning), Shuffled, One),
    aim(Two, Longest, Random, Lone(Evening), Shuffled, One),
    // Impossible states, which pay only where a link outweighs all else.
    aim(Three, Longest, Chain, Lone(Link), Shuffled, Keys::Two),
    aim(Tiny, Longest, Chain, Mostly(Link), Shuffled, One),
    aim(Tiny, Longest, Chain, Mostly(Link), Shuffled, AllButOne),
    aim(Tiny, Longest, Pairs, Mostly(Link), Shuffled, Dent),
    aim(Tiny, Longest, Woven, Mostly(Link), Shuffled, Keys::Two),
    // A choice that trails by far and still wins, within a chain and between chains.
    roomy(aim(Four, Longest, Chain, Comeback, Shuffled, Keys::Two)),
    roomy(aim(Four, Longest, Flanked, Comeback, ByS, Keys::Two)),
    // The sweep, and the ends of chains.
    aim(Tiny, Short, Tangled, Full, Shuffled, Dent),
    aim(Tiny, Longest, Queue, Giant(Link), ByS, AllButOne),
    aim(Tiny, AnyLength, Steps, Wild, Shuffled, Any),
    aim(Tiny, Longest, Random, Full, Shuffled, One),
    // Greedy choices, a price per key, and whatever else takes the optimum for concave.
    aim(Middle, Shortest, Steps, Ones, Shuffled, Dent),
    aim(Middle, Short, Tangled, Full, Shuffled, Dent),
    aim(Middle, Longest, Pairs, Even, ByT, Dent),
    aim(Middle, Longest, Steps, NearEven, Shuffled, Dent),
    aim(Middle, Longest, Steps, Mostly(Link), Shuffled, Dent),
    aim(Middle, Longest, Groups, NearEven, Shuffled, Dent),
    aim(Middle, AnyLength, Woven, Full, DownT, Dent),
    aim(Middle, Longest, Chain, Full, Shuffled, Dent),
    aim(Middle, Longest, Chain, Round, Shuffled, Half),
    aim(Middle, Longest, Tangled, Mostly(Link), Shuffled, Dent),
    aim(Middle, Longest, Tangled, Giant(Link), Shuffled, One),
    aim(Middle, Longest, Tangled, Full, Shuffled, Keys::Two),
    aim(Middle, Longest, Tangled, Wild, Shuffled, Most),
    aim(Middle, AnyLength, Random, Full, Shuffled, Few),
    // Array sizes, depth of recursion, hand-written sorts, pruning and speed.
    aim(Odd, Longest, Tangled, Full, Shuffled, Dent),
    roomy(aim(Odd, Longest, Chain, Rising, DownS, Half)),
    aim(Limit, Shortest, Random, Ones, Shuffled, Half),
    aim(Limit, Short, Woven, Full, ByT, Any),
    roomy(aim(Limit, Longest, Disjoint, Full, DownS, AllButOne)),
    roomy(aim(Limit, Longest, Disjoint, Rising, ByS, Half)),
    aim(Limit, Longest, Nested, Full, ByS, Most),
    aim(Limit, Longest, Queue, Giant(Link), DownT, Half),
    aim(Limit, Longest, Pairs, Mostly(Link), Shuffled, Dent),
    aim(Limit, Longest, Steps, NearEven, Shuffled, Dent),
    roomy(aim(Limit, Longest, Rivals, Close, Shuffled, Filling(1))),
    roomy(aim(Limit, Longest, Rivals, Close, ByS, Filling(2))),
    roomy(aim(Limit, Longest, Disjoint, Rising, ByS, One)),
    aim(Limit, Longest, Tangled, Wild, DownT, Few),
    aim(Limit, Longest, Tangled, Full, Shuffled, AllButOne),
    roomy(aim(Limit, Longest, Chain, NearEven, Shuffled, Half)),
    aim(Limit, Longest, Chain, Mostly(Link), ByS, AllButOne),
    // The most chains, all of which matter.
    roomy(aim(Limit, Longest, Pairs, Full, Shuffled, AllButOne)),
    // A few keys that go to linked neighbours, and not to those with the most time of their own.
    roomy(aim(Limit, Longest, Flanked, Mostly(Link), Shuffled, Keys::Two)),
    roomy(aim(Limit, Longest, Flanked, Mostly(Link), Shuffled, Keys::Three)),
    roomy(aim(Limit, Longest, Pairs, Mostly(Link), Shuffled, Keys::Three)),
    // A price per key that takes over only where N × K is too large for the DP.
    roomy(aim(Limit, Longest, Steps, NearEven, Shuffled, HighDent)),
    // The most work for a DP.
    aim(Limit, Longest, Chain, Full, Shuffled, Half),
];

impl AimedCase {
    /// Every choice made on its own, at about the size of `self`. Runs at the limit are the slow
    /// ones, so most are traded for smaller ones.
    pub fn varied(self, rng: &mut Rng) -> Self {
        let size = match self.size {
            Two | Three => rng.pick(&[Two, Three, Tiny]),
            Four => rng.pick(&[Three, Four]),
            Odd | Limit => rng.pick(&[Tiny, Tiny, Middle, Middle, Limit]),
            size => size,
        };
        let kind = rng.pick(&Kind::ALL);
        // What has many links, and many of them close in worth, is drawn more often.
        let order = rng.pick(&[
            Random, Tangled, Tangled, Tangled, Woven, Nested, Queue, Pairs, Steps, Steps, Groups,
            Chain,
        ]);
        let even = rng.pick(&[Even, NearEven, Round, Rising, Falling]);
        let skewed = rng.pick(&[Mostly(kind), Giant(kind), Lone(kind)]);
        let spread = rng.pick(&[Full, Full, Wild, Mostly(Link), even, even, skewed, skewed]);
        let day = rng.pick(&[Short, AnyLength, Longest, Longest]);
        let rows = rng.pick(&[Shuffled, Shuffled, Shuffled, ByS, ByT, DownS, DownT]);
        let keys = rng.pick(&[One, Keys::Two, Few, Any, Most, AllButOne, Dent, Dent, Dent]);
        aim(size, day, order, spread, rows, keys)
    }
}
