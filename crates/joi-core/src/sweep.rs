//! Cuts the day at every event, and says whose keys each stretch needs.

use crate::{Action, Event, Instance};

/// The time between two neighbouring events, during which the lock cannot change. The stretches of
/// a day sort by time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Stretch {
    opening: Option<Event>,
    ending: Option<Event>,
    to: u32,
}

impl Stretch {
    /// When it starts.
    #[inline]
    pub fn from(self) -> u32 {
        self.opening.map_or(0, Event::time)
    }

    /// When it ends.
    #[inline]
    pub fn to(self) -> u32 {
        self.to
    }

    /// How long it lasts, at least 1.
    #[inline]
    pub fn length(self) -> u32 {
        self.to - self.from()
    }

    /// What happens at its start; nothing for the first stretch of the day.
    #[inline]
    pub fn event(self) -> Option<Event> {
        self.opening
    }

    /// Who leaves at its start, and so needs a key to lock the door from outside.
    #[inline]
    pub fn needs_key_to_lock(self) -> Option<usize> {
        self.opening.filter(|event| event.action() == Action::Leave).map(Event::employee)
    }

    /// Who returns at its end, and so needs a key to get past a locked door.
    #[inline]
    pub fn needs_key_to_enter(self) -> Option<usize> {
        self.ending.filter(|event| event.action() == Action::Return).map(Event::employee)
    }

    /// Everyone who must hold a key for it to be closed: at most two employees, ascending.
    #[inline]
    pub fn needs_keys(self) -> impl Iterator<Item = usize> + Clone {
        let (to_lock, to_enter) = (self.needs_key_to_lock(), self.needs_key_to_enter());
        let (lower, higher) = (to_lock.min(to_enter), to_lock.max(to_enter));
        lower.filter(|_| lower != higher).into_iter().chain(higher)
    }
}

/// The 2N + 1 stretches from time 0 to M.
pub(crate) fn stretches(instance: &Instance) -> impl Iterator<Item = Stretch> + Clone {
    let events = instance.events();
    (0..events.len() + 1).map(move |index| {
        let ending = events.get(index).copied();
        Stretch {
            opening: index.checked_sub(1).map(|before| events[before]),
            ending,
            to: ending.map_or(instance.day_length(), Event::time),
        }
    })
}
