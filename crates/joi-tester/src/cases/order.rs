//! The order in which employees go through the door.

use std::ops::RangeInclusive;

use super::{Rng, competing_chains};

/// A *staircase* is leave 1, leave 2, return 1, leave 3, return 2 and so on: one chain.
#[derive(Clone, Copy, Debug)]
pub enum Order {
    /// Every order is as likely. Links are few, and chains short.
    Random,
    /// Leaves and returns mostly take turns, so chains of all lengths cross each other.
    Tangled,
    /// A few long chains that take turns.
    Woven,
    /// Each absence inside the one before.
    Nested,
    /// Everybody leaves, and then returns in the same order.
    Queue,
    /// Nobody overlaps.
    Disjoint,
    /// Staircases of 2.
    Pairs,
    /// Staircases of 1 to 5.
    Steps,
    /// Staircases of 1 to 30.
    Groups,
    /// Staircases of 1 to N / 20.
    Crowds,
    /// Three or four staircases that differ a little in length. The suite has this name in those of
    /// its files.
    Rivals,
    /// One staircase of up to 30, with employees who are out alone on either side.
    Flanked,
    /// One staircase.
    Chain,
}

impl Order {
    /// Each employee, counted from 0, twice: to leave and then to return.
    pub fn draw(self, employees: u32, rng: &mut Rng) -> Vec<u32> {
        let everyone = 0..employees;
        match self {
            Self::Random => {
                let mut order: Vec<u32> = everyone.clone().chain(everyone).collect();
                rng.shuffle(&mut order);
                order
            }
            Self::Tangled => tangled(employees, rng),
            Self::Woven => {
                let chains = rng.within(2..=(employees / 2).clamp(2, 6));
                woven(0, employees, chains).collect()
            }
            Self::Nested => everyone.clone().chain(everyone.rev()).collect(),
            Self::Queue => woven(0, employees, employees).collect(),
            Self::Disjoint => staircases(employees, 1..=1, rng),
            Self::Pairs => staircases(employees, 2..=2, rng),
            Self::Steps => staircases(employees, 1..=5, rng),
            Self::Groups => staircases(employees, 1..=30, rng),
            Self::Crowds => staircases(employees, 1..=(employees / 20).max(1), rng),
            Self::Rivals => staircases_of(&competing_chains::chain_lengths(employees, rng)),
            Self::Flanked => flanked(employees),
            Self::Chain => staircases(employees, employees..=employees, rng),
        }
    }
}

/// Employees `first..end` in as many `chains`: each returns just after the `chains`th next leaves.
fn woven(first: u32, end: u32, chains: u32) -> impl Iterator<Item = u32> {
    let chains = chains.min(end - first);
    let turns = (first..end - chains).flat_map(move |who| [who + chains, who]);
    (first..first + chains).chain(turns).chain(end - chains..end)
}

fn staircases(employees: u32, sizes: RangeInclusive<u32>, rng: &mut Rng) -> Vec<u32> {
    let (mut lengths, mut left) = (Vec::new(), employees);
    while left > 0 {
        let length = rng.within(sizes.clone()).min(left);
        lengths.push(length);
        left -= length;
    }
    staircases_of(&lengths)
}

fn staircases_of(lengths: &[u32]) -> Vec<u32> {
    let (mut order, mut first) = (Vec::new(), 0);
    for length in lengths {
        order.extend(woven(first, first + length, 1));
        first += length;
    }
    order
}

fn flanked(employees: u32) -> Vec<u32> {
    let staircase = (employees - 2).min(30);
    let mut lengths = vec![1; (employees - staircase) as usize];
    lengths.insert(lengths.len() / 2, staircase);
    staircases_of(&lengths)
}

fn tangled(employees: u32, rng: &mut Rng) -> Vec<u32> {
    let (mut order, mut out) = (Vec::new(), Vec::new());
    let (mut next, mut leaving) = (0, true);
    while next < employees || !out.is_empty() {
        if next < employees && (leaving || out.is_empty()) {
            order.push(next);
            out.push(next);
            next += 1;
            leaving = out.len() == 1;
        } else {
            order.push(out.swap_remove(rng.within(0..=out.len() as u32 - 1) as usize));
            leaving = true;
        }
        leaving ^= rng.within(1..=5) == 1;
    }
    order
}

#[test]
fn the_fixed_orders_are_as_named() {
    let draw = |order: Order, employees| order.draw(employees, &mut Rng::new(1));
    assert_eq!(draw(Order::Disjoint, 3), [0, 0, 1, 1, 2, 2]);
    assert_eq!(draw(Order::Nested, 3), [0, 1, 2, 2, 1, 0]);
    assert_eq!(draw(Order::Queue, 3), [0, 1, 2, 0, 1, 2]);
    assert_eq!(draw(Order::Chain, 3), [0, 1, 0, 2, 1, 2]);
    assert_eq!(draw(Order::Pairs, 3), [0, 1, 0, 1, 2, 2]);
    assert_eq!(draw(Order::Flanked, 4), [0, 0, 1, 2, 1, 2, 3, 3]);
    assert_eq!(draw(Order::Flanked, 2), [0, 0, 1, 1]);
    assert_eq!(draw(Order::Woven, 5), [0, 1, 2, 0, 3, 1, 4, 2, 3, 4]);
}
