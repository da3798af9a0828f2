//! An upper bound on the optimum, from charging a price for each key instead of limiting them.
//!
//! The optimum is not concave in K, so the bound is not the answer. It does say which positions
//! any better choice has to agree on.
//!
//! A price is a fraction, and every *profit* (time closed less the price of the keys) is scaled by
//! its denominator. Numerators are at most M and denominators at most N, so no profit exceeds
//! 2 · 10¹⁵ in size and `i64` is exact.

use std::hint::select_unpredictable;

use crate::chains::Position;

/// `time / keys` for each key.
#[derive(Clone, Copy)]
pub(crate) struct Price {
    time: i64,
    keys: i64,
}

/// What a choice uses and what it closes.
#[derive(Clone, Copy)]
struct Point {
    keys: i64,
    total: i64,
}

impl Price {
    fn profit(self, point: Point) -> i64 {
        point.total * self.keys - point.keys * self.time
    }

    /// The most that `keys` keys can close with no more than this profit.
    pub fn total(self, profit: i64, keys: usize) -> i32 {
        let total = (profit + keys as i64 * self.time).div_euclid(self.keys);
        total.clamp(-1, i32::MAX.into()) as i32
    }

    pub fn own_profit(self, position: &Position) -> i64 {
        self.profit(Point { keys: 1, total: position.own.into() })
    }

    pub fn link_profit(self, position: &Position) -> i64 {
        self.profit(Point { keys: 0, total: position.link.into() })
    }
}

/// What the best price proves about choices of exactly K positions.
pub(crate) struct Bound {
    pub price: Price,
    keys: usize,
    best_profit: i64,
    /// Every total is a multiple of this, so a better total is better by at least this much.
    pub step: i32,
    /// For each position, the best profit with a key there less the best profit without.
    pub margins: Vec<i64>,
}

impl Bound {
    /// Finds the price at which the bound is lowest, by secants on the hull of all choices.
    /// Needs 0 < `keys` < N. Each step takes O(N), and there are usually under 20.
    pub fn new(line: &[Position], keys: usize) -> Self {
        let everything = line.iter().map(|position| position.own + position.link).sum::<i32>();
        let mut fewer = Point { keys: 0, total: 0 };
        let mut more = Point { keys: line.len() as i64, total: everything.into() };
        loop {
            let price = Price { time: more.total - fewer.total, keys: more.keys - fewer.keys };
            let best = most_profitable(line, price);
            let best_profit = price.profit(best);
            if best.keys == keys as i64 || best_profit == price.profit(fewer) {
                let (step, margins) = (common_divisor(line), margins(line, price));
                return Self { price, keys, best_profit, step, margins };
            }
            // `best` lies above the secant, hence strictly between its ends.
            if best.keys < keys as i64 {
                fewer = best;
            } else {
                more = best;
            }
        }
    }

    /// The most profit that a choice can give up and still beat `total`. If negative, none can.
    pub fn slack(&self, total: i32) -> i64 {
        let better = Point { keys: self.keys as i64, total: (total + self.step).into() };
        self.best_profit - self.price.profit(better)
    }

    /// K positions: all with a positive margin, then the earliest with a zero margin. Apart from
    /// part of one chain, this is a most profitable choice.
    pub fn reference(&self) -> Vec<bool> {
        let mut spare = self.keys - self.margins.iter().filter(|&&margin| margin > 0).count();
        let choose = |&margin: &i64| {
            let tops_up = margin == 0 && spare > 0;
            spare -= usize::from(tops_up);
            margin > 0 || tops_up
        };
        self.margins.iter().map(choose).collect()
    }
}

/// A most profitable choice, of any size.
fn most_profitable(line: &[Position], price: Price) -> Point {
    #[derive(Clone, Copy, Default)]
    struct Choice {
        profit: i64,
        keys: i64,
    }
    let better = |a: Choice, b: Choice| Choice {
        profit: select_unpredictable(a.profit > b.profit, a.profit, b.profit),
        keys: select_unpredictable(a.profit > b.profit, a.keys, b.keys),
    };
    let (mut with_key, mut without_key) = (Choice::default(), Choice::default());
    for position in line {
        let linked = Choice { profit: with_key.profit + price.link_profit(position), ..with_key };
        let before = better(linked, without_key);
        without_key = better(with_key, without_key);
        with_key =
            Choice { profit: before.profit + price.own_profit(position), keys: before.keys + 1 };
    }
    let best = better(with_key, without_key);
    Point { keys: best.keys, total: (best.profit + best.keys * price.time) / price.keys }
}

fn margins(line: &[Position], price: Price) -> Vec<i64> {
    // What a neighbour adds to a key's margin, given the neighbour's own margin from its far
    // side: all of the link if it takes a key anyway, less if it has to be persuaded.
    let support = |neighbour: i64, link: i64| (neighbour + link).max(0).min(link);

    let mut from_left = 0;
    let forwards = |position: &Position| {
        from_left = price.own_profit(position) + support(from_left, price.link_profit(position));
        from_left
    };
    let mut margins: Vec<i64> = line.iter().map(forwards).collect();
    let mut from_right = 0;
    for (position, margin) in line.iter().zip(&mut margins).rev() {
        *margin += from_right;
        from_right = support(price.own_profit(position) + from_right, price.link_profit(position));
    }
    margins
}

/// The greatest common divisor of all the times in the line, or 1 if they are all zero.
pub(crate) fn common_divisor(line: &[Position]) -> i32 {
    let mut divisor = 0;
    for mut time in line.iter().flat_map(|position| [position.own, position.link]) {
        while time != 0 && time != divisor {
            (divisor, time) = (time, divisor % time);
        }
        if divisor == 1 {
            break;
        }
    }
    divisor.max(1)
}
