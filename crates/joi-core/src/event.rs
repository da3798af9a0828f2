//! The 2N moments at which somebody uses the door.

use std::fmt;

use crate::Absence;

/// Which way an employee goes through the door.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Action {
    /// Out, at time S.
    Leave,
    /// Back in, at time T.
    Return,
}

/// One employee going through the door. Events sort by time.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Event(
    /// The time in the high half. In the low half, twice the employee, plus one for a return.
    u64,
);

impl Event {
    /// When it happens.
    #[inline]
    pub fn time(self) -> u32 {
        (self.0 >> 32) as u32
    }

    /// Who moves, numbered from 1.
    #[inline]
    pub fn employee(self) -> usize {
        self.0 as u32 as usize / 2
    }

    /// Which way they go.
    #[inline]
    pub fn action(self) -> Action {
        match self.0 % 2 {
            0 => Action::Leave,
            _ => Action::Return,
        }
    }
}

impl fmt::Debug for Event {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Event")
            .field("time", &self.time())
            .field("employee", &self.employee())
            .field("action", &self.action())
            .finish()
    }
}

/// Every event by time, and equal times in input order.
///
/// One pass deals the events into buckets by their leading bits, and each bucket is then small
/// enough to sort in the cache.
pub(crate) fn in_time_order(absences: &[Absence]) -> Vec<Event> {
    const BUCKET_BITS: u32 = 11;
    let times = || absences.iter().flat_map(|absence| [absence.leaves, absence.returns]);
    let shift = times().fold(1, u32::max).ilog2().saturating_sub(BUCKET_BITS - 1);

    let mut slots = [0_u32; 1 << BUCKET_BITS];
    times().for_each(|time| slots[(time >> shift) as usize] += 1);
    let mut next_slot = 0;
    for slot in &mut slots {
        next_slot += std::mem::replace(slot, next_slot);
    }
    let mut events = vec![Event(0); next_slot as usize];
    times().enumerate().for_each(|(index, time)| {
        let slot = &mut slots[(time >> shift) as usize];
        events[*slot as usize] = Event(u64::from(time) << 32 | (index as u64 + 2));
        *slot += 1;
    });

    let mut start = 0;
    for end in slots.iter().map(|&slot| slot as usize) {
        events[start..end].sort_unstable_by_key(|event| event.0);
        start = end;
    }
    events
}
