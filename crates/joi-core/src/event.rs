//! The 2N moments at which somebody uses the door.

use crate::Absence;

/// Which way an employee goes through the door.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// Out, at time S.
    Leave,
    /// Back in, at time T.
    Return,
}

/// One employee going through the door.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Event {
    time: u32,
    /// Twice the employee's number, plus one for a return.
    tag: u32,
}

impl Event {
    /// When it happens.
    #[inline]
    pub fn time(self) -> u32 {
        self.time
    }

    /// Who moves, numbered from 1.
    #[inline]
    pub fn employee(self) -> usize {
        self.tag as usize / 2
    }

    /// Which way they go.
    #[inline]
    pub fn action(self) -> Action {
        match self.tag % 2 {
            0 => Action::Leave,
            _ => Action::Return,
        }
    }
}

/// Every event by time, and equal times in input order. A radix sort, so O(N).
pub(crate) fn in_time_order(absences: &[Absence]) -> Vec<Event> {
    const DIGIT_BITS: usize = 11;
    let digit = |event: Event, place: usize| {
        (event.time as usize >> (place * DIGIT_BITS)) % (1 << DIGIT_BITS)
    };

    let mut events = Vec::with_capacity(2 * absences.len());
    let mut slots = [[0_u32; 1 << DIGIT_BITS]; 3];
    for absence in absences {
        for time in [absence.leaves, absence.returns] {
            let tag = events.len() as u32 + 2;
            let event = Event { time, tag };
            events.push(event);
            for (place, counts) in slots.iter_mut().enumerate() {
                counts[digit(event, place)] += 1;
            }
        }
    }

    let mut sorted = events.clone();
    for (place, slots) in slots.iter_mut().enumerate() {
        let mut next_slot = 0;
        for slot in slots.iter_mut() {
            next_slot += std::mem::replace(slot, next_slot);
        }
        for &event in &events {
            let slot = &mut slots[digit(event, place)];
            sorted[*slot as usize] = event;
            *slot += 1;
        }
        std::mem::swap(&mut events, &mut sorted);
    }
    events
}
