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

/// The whole problem with the times taken out: what each key is worth alone, and which keys pay
/// only together.
///
/// Any set of holders closes the door for [`always_closed`](Self::always_closed), plus each
/// holder's `own`, plus each `link` between two holders who are neighbours in a chain.
///
/// ```
/// use joi_core::{Absence, Chains, Instance};
///
/// let absences = [(3, 11), (5, 15), (6, 10), (12, 18)]
///     .map(|(leaves, returns)| Absence { leaves, returns });
/// let chains = Chains::new(&Instance::new(20, 2, absences.to_vec())?);
/// assert_eq!(chains.always_closed(), 6);
/// let pair = chains.iter().find(|chain| chain.len() == 2).unwrap();
/// let values = pair.map(|entry| [entry.employee as u32, entry.own, entry.link]);
/// assert_eq!(Vec::from_iter(values), [[4, 3, 0], [2, 1, 3]]);
/// # Ok::<(), joi_core::InvalidInstance>(())
/// ```
#[derive(Clone, Debug)]
pub struct Chains {
    always_closed: u32,
    pub(crate) line: Vec<Position>,
    /// Who stands at each position.
    pub(crate) employees: Vec<u32>,
}

/// One employee's place in a chain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct ChainEntry {
    /// Who it is, numbered from 1.
    pub employee: usize,
    /// Time closed by this key alone.
    pub own: u32,
    /// More time closed if the entry before this one has a key too. Zero where a chain starts.
    pub link: u32,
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
    /// The chains of `instance`. Its K plays no part.
    ///
    /// # Complexity
    ///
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

    /// The time that is closed whoever holds the keys.
    pub fn always_closed(&self) -> u32 {
        self.always_closed
    }

    /// Each chain, in no particular order. Every employee is in exactly one.
    pub fn iter(
        &self,
    ) -> impl Iterator<Item = impl ExactSizeIterator<Item = ChainEntry> + Clone> + Clone {
        let mut rest = &self.employees[..];
        split(&self.line).map(move |chain| {
            let employees;
            (employees, rest) = rest.split_at(chain.len());
            chain.iter().zip(employees).map(|(position, &employee)| ChainEntry {
                employee: employee as usize,
                own: position.own as u32,
                link: position.link as u32,
            })
        })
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

/// Cuts a line into its chains.
pub(crate) fn split(line: &[Position]) -> impl Iterator<Item = &[Position]> + Clone {
    line.chunk_by(|_, next| next.link != 0)
}
