//! The input, valid by construction.

use crate::event::{self, Event};
use crate::{InvalidInstance, Violation};

/// The largest N that an [`Instance`] can have.
pub const MAX_EMPLOYEES: usize = 1_000_000;

/// The largest M that an [`Instance`] can have.
pub const MAX_DAY_LENGTH: u32 = 1_000_000_000;

/// The one trip that an employee makes. Absences sort by S, and then by T.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Absence {
    /// S, the time of going out.
    pub leaves: u32,
    /// T, the time of coming back.
    pub returns: u32,
}

/// A working day that has an answer. This is wider than the contest: K may be 0 or N, and N may
/// reach [`MAX_EMPLOYEES`].
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Instance {
    day_length: u32,
    keys: usize,
    absences: Vec<Absence>,
    events: Vec<Event>,
}

impl Instance {
    /// A day from time 0 to `day_length` (M), with `keys` (K) keys and one absence per employee.
    ///
    /// # Errors
    ///
    /// Every [`Violation`] found.
    ///
    /// # Complexity
    ///
    /// O(N log N).
    pub fn new(
        day_length: u32,
        keys: usize,
        absences: Vec<Absence>,
    ) -> Result<Self, InvalidInstance> {
        let employees = absences.len();
        let mut violations = Vec::new();
        if employees == 0 {
            violations.push(Violation::NoEmployees);
        }
        if day_length > MAX_DAY_LENGTH {
            violations.push(Violation::DayTooLong { day_length });
        }
        violations.extend(too_many_keys(keys, employees));

        let mut events = Vec::new();
        if employees > MAX_EMPLOYEES {
            violations.push(Violation::TooManyEmployees { employees });
        } else {
            events = event::in_time_order(&absences);
            find_times_out_of_order(&absences, day_length, &mut violations);
            find_repeated_times(&events, &mut violations);
        }
        InvalidInstance::unless_empty(violations)?;
        Ok(Self { day_length, keys, absences, events })
    }

    /// The same day with another number of keys.
    ///
    /// # Errors
    ///
    /// [`Violation::TooManyKeys`] if there are more keys than employees.
    pub fn with_keys(self, keys: usize) -> Result<Self, InvalidInstance> {
        InvalidInstance::unless_empty(Vec::from_iter(too_many_keys(keys, self.employees())))?;
        Ok(Self { keys, ..self })
    }

    /// N, the number of employees.
    pub fn employees(&self) -> usize {
        self.absences.len()
    }

    /// M, the time at which the day ends.
    pub fn day_length(&self) -> u32 {
        self.day_length
    }

    /// K, the number of keys.
    pub fn keys(&self) -> usize {
        self.keys
    }

    /// The absences, employee 1's first.
    pub fn absences(&self) -> &[Absence] {
        &self.absences
    }

    pub(crate) fn events(&self) -> &[Event] {
        &self.events
    }
}

fn too_many_keys(keys: usize, employees: usize) -> Option<Violation> {
    (keys > employees).then_some(Violation::TooManyKeys { keys, employees })
}

/// The rule 0 < S < T < M.
fn find_times_out_of_order(absences: &[Absence], day_length: u32, found: &mut Vec<Violation>) {
    for (employee, &absence) in (1..).zip(absences) {
        let Absence { leaves, returns } = absence;
        if leaves == 0 {
            found.push(Violation::LeavesAtZero { employee });
        }
        if leaves >= returns {
            found.push(Violation::ReturnNotAfterLeave { employee, absence });
        }
        if returns >= day_length {
            found.push(Violation::ReturnsTooLate { employee, returns, day_length });
        }
    }
}

fn find_repeated_times(events: &[Event], found: &mut Vec<Violation>) {
    for same_time in events.chunk_by(|a, b| a.time() == b.time()) {
        let first = same_time[0];
        for &again in &same_time[1..] {
            // One employee's S = T is already reported as out of order.
            if again.employee() != first.employee() {
                found.push(Violation::RepeatedTime { first, again });
            }
        }
    }
}
