//! The ways in which numbers fail to make an instance.

use crate::{Absence, Action, Event, MAX_DAY_LENGTH, MAX_EMPLOYEES};

/// One broken rule, with the values that break it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum Violation {
    /// N = 0.
    #[error("N is 0, but there must be at least 1 employee")]
    NoEmployees,
    /// N is above [`MAX_EMPLOYEES`].
    #[error("N is {employees}, above the limit of {MAX_EMPLOYEES} employees")]
    TooManyEmployees {
        /// N.
        employees: usize,
    },
    /// M is above [`MAX_DAY_LENGTH`].
    #[error("M is {day_length}, above the limit of {MAX_DAY_LENGTH}")]
    DayTooLong {
        /// M.
        day_length: u32,
    },
    /// K > N.
    #[error("K is {keys}, more keys than there are employees (N = {employees})")]
    TooManyKeys {
        /// K.
        keys: usize,
        /// N.
        employees: usize,
    },
    /// S = 0.
    #[error("employee {employee} leaves at time 0, but S must be above 0")]
    LeavesAtZero {
        /// Whose S it is.
        employee: usize,
    },
    /// S ≥ T.
    #[error(
        "employee {employee} leaves at {} and returns at {}, but S must be below T",
        absence.leaves,
        absence.returns
    )]
    ReturnNotAfterLeave {
        /// Whose absence it is.
        employee: usize,
        /// S and T.
        absence: Absence,
    },
    /// T ≥ M.
    #[error("employee {employee} returns at {returns}, but T must be below M = {day_length}")]
    ReturnsTooLate {
        /// Whose T it is.
        employee: usize,
        /// T.
        returns: u32,
        /// M.
        day_length: u32,
    },
    /// Two employees use the door at once.
    #[error(
        "employee {} {} at {}, just as employee {} {}, but all times must differ",
        again.employee(),
        verb(again),
        again.time(),
        first.employee(),
        verb(first)
    )]
    RepeatedTime {
        /// The first use of the time, in input order.
        first: Event,
        /// A later one.
        again: Event,
    },
}

fn verb(event: &Event) -> &'static str {
    match event.action() {
        Action::Leave => "leaves",
        Action::Return => "returns",
    }
}

/// Why an [`Instance`](crate::Instance) could not be made. Displays as its first violation.
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[error("{}", .0[0])]
pub struct InvalidInstance(Vec<Violation>);

impl InvalidInstance {
    pub(crate) fn unless_empty(violations: Vec<Violation>) -> Result<(), Self> {
        if violations.is_empty() { Ok(()) } else { Err(Self(violations)) }
    }

    /// The broken rules, at least one. With too many employees, the absences go unexamined.
    pub fn violations(&self) -> &[Violation] {
        &self.0
    }
}
