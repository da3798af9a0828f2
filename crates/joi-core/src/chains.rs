//! Turns the stretches into a line of positions, of which K are to be chosen.
//!
//! A stretch that needs two keys links the employee who leaves to the one who returns. The second
//! left before the first, so links form chains and never cycles. The chains are laid end to end.

use crate::{Instance, sweep};

/// What a key is worth at one place in the line.
///
/// No stretch is counted twice, so any sum of these fields over a line is at most M.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Position {
    /// Time closed by this key alone.
    pub own: i32,
    /// More time closed if the previous position has a key too. Zero where a chain starts.
    pub link: i32,
}

/// The whole problem, with the times taken out.
pub(crate) struct Chains {
    /// Time that is closed whoever holds the keys.
    pub always_closed: u32,
    pub line: Vec<Position>,
    /// Who stands at each position.
    pub employees: Vec<u32>,
}

/// An employee, filed in order of return so that walking a chain stays in the cache.
#[derive(Clone, Copy)]
struct Node {
    position: Position,
    employee: u32,
    /// The node that this one links to.
    next: u32,
}

/// What the stretch after an employee leaves adds to their node, which does not exist yet: own
/// time or a link, never both. Four bytes, as a million of these are reached in random order.
#[derive(Clone, Copy)]
struct Departure(i32);

impl Departure {
    fn link_to(node: usize) -> Self {
        Self(!(node as i32))
    }

    fn add_to(self, node: &mut Node) {
        node.position.own += self.0.max(0);
        node.next = if self.0 < 0 { !self.0 as u32 } else { END_OF_CHAIN };
    }
}

const END_OF_CHAIN: u32 = u32::MAX;

impl Chains {
    /// O(N).
    pub fn new(instance: &Instance) -> Self {
        let count = instance.employees();
        let mut always_closed = 0;
        let mut nodes: Vec<Node> = Vec::with_capacity(count);
        let mut departures = vec![Departure(0); count + 1];
        for stretch in sweep::stretches(instance) {
            let length = stretch.length() as i32;
            match (stretch.needs_key_to_lock(), stretch.needs_key_to_enter()) {
                (None, None) => always_closed += stretch.length(),
                (Some(leaver), None) => departures[leaver] = Departure(length),
                (leaver, Some(returner)) => {
                    let mut position = Position { own: length, link: 0 };
                    if let Some(leaver) = leaver.filter(|&leaver| leaver != returner) {
                        departures[leaver] = Departure::link_to(nodes.len());
                        position = Position { own: 0, link: length };
                    }
                    nodes.push(Node { position, employee: returner as u32, next: END_OF_CHAIN });
                }
            }
        }
        // These look-ups miss the cache. In a loop of their own, they wait for memory together.
        for node in &mut nodes {
            departures[node.employee as usize].add_to(node);
        }
        drop(departures);

        let mut line = Vec::with_capacity(count);
        let mut employees = Vec::with_capacity(count);
        for head in nodes.iter().filter(|node| node.position.link == 0) {
            let chain = std::iter::successors(Some(head), |node| nodes.get(node.next as usize));
            for node in chain {
                line.push(node.position);
                employees.push(node.employee);
            }
        }
        Self { always_closed, line, employees }
    }
}

/// The time closed by keys at the `chosen` positions.
pub(crate) fn worth(line: &[Position], chosen: &[bool]) -> i32 {
    let mut total = 0;
    let mut previous = false;
    for (position, &has_key) in line.iter().zip(chosen) {
        total += i32::from(has_key) * (position.own + i32::from(previous) * position.link);
        previous = has_key;
    }
    total
}

/// The number of positions in the longest chain.
pub(crate) fn longest_chain(line: &[Position]) -> usize {
    line.chunk_by(|_, next| next.link != 0).map(<[Position]>::len).max().unwrap_or(0)
}
