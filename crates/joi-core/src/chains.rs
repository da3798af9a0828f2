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

/// An employee, filed by order of leaving so that walking a chain stays in the cache.
#[derive(Clone, Copy)]
struct Node {
    position: Position,
    employee: u32,
    next: u32,
}

const END_OF_CHAIN: u32 = u32::MAX;

impl Chains {
    /// O(N).
    pub fn new(instance: &Instance) -> Self {
        let count = instance.employees();
        let mut always_closed = 0;
        let mut nodes: Vec<Node> = Vec::with_capacity(count);
        let mut node_of = vec![0_u32; count + 1];
        for stretch in sweep::stretches(instance) {
            let leaver = stretch.needs_key_to_lock().map(|employee| {
                node_of[employee] = nodes.len() as u32;
                let (position, employee) = (Position::default(), employee as u32);
                nodes.push(Node { position, employee, next: END_OF_CHAIN });
                nodes.len() - 1
            });
            let returner = stretch.needs_key_to_enter().map(|employee| node_of[employee] as usize);
            let length = stretch.length() as i32;
            match (leaver, returner) {
                (None, None) => always_closed += stretch.length(),
                (Some(leaver), Some(returner)) if leaver != returner => {
                    nodes[leaver].next = returner as u32;
                    nodes[returner].position.link = length;
                }
                (Some(alone), _) | (_, Some(alone)) => nodes[alone].position.own += length,
            }
        }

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
