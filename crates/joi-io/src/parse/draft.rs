//! The numbers of either format with their places, and the step from there to an instance.

use joi_core::{Absence, Action, Event, Instance, MAX_EMPLOYEES, Violation};

use super::clean::leading_number;
use super::field::Field;
use super::number::{self, is_digit, whole_number};
use crate::report::{Finding, Findings, Notes, Span, Step, code};

/// A number and its offset in the input. Small, as there may be two million.
#[derive(Clone, Copy)]
pub(crate) struct Cell {
    pub value: u32,
    pub start: u32,
}

impl Cell {
    /// A number that is missing or unreadable, and has been reported as such.
    pub const UNKNOWN: Self = Self { value: 0, start: u32::MAX };

    pub fn read(field: Field, at: Span, notes: &mut Notes) -> Self {
        let digits = leading_number(at.text.as_bytes()).filter(|it| it.1 == at.text.len());
        let Some(value) = digits.map(|it| it.0).or_else(|| whole_number(at.text)) else {
            notes.problems.add(at, || number::explain(field, at.text));
            return Self::UNKNOWN;
        };
        if digits.is_none() && at.text.contains(['e', 'E']) {
            notes.exponent(at, value);
        }
        Self { value, start: at.start as u32 }
    }

    pub fn value(self) -> Option<u32> {
        (self.start != Self::UNKNOWN.start).then_some(self.value)
    }
}

/// N, M, K and then S and T of each row that there is.
pub(crate) struct Draft<'a> {
    pub input: Span<'a>,
    pub cells: Vec<Cell>,
}

impl<'a> Draft<'a> {
    pub fn value(&self, field: Field) -> Option<u32> {
        self.cells.get(field.0)?.value()
    }

    /// Where a known number stands.
    pub fn span(&self, field: Field) -> Option<Span<'a>> {
        self.value(field)?;
        let rest = self.input.after_first(self.cells[field.0].start as usize);
        let tail = rest.text.trim_start_matches(|c| is_digit(c) || "\"+-.eE".contains(c));
        Some(rest.between(rest.start, rest.end() - tail.len()))
    }

    /// Reports each broken rule that rests on known numbers alone.
    pub fn instance(&self, problems: &mut Findings) -> Option<Instance> {
        let rows = self.cells.get(Field::s(1).0..)?.as_chunks::<2>().0;
        let absences = rows.iter().map(|[s, t]| Absence { leaves: s.value, returns: t.value });
        let [day_length, keys] = [Field::M, Field::K].map(|field| self.value(field).unwrap_or(0));
        let made = Instance::new(day_length, keys as usize, absences.collect());
        let rows_match_n = self.value(Field::N) == Some(rows.len() as u32);
        let is_known = |field| self.value(field).is_some() && (rows_match_n || field != Field::N);
        for violation in made.as_ref().err().iter().flat_map(|error| error.violations()) {
            let (code, [field, against], hint) = blame(violation);
            if is_known(field) && is_known(against) {
                // Finding a span scans the number, and every row may rest on the same long one.
                let earlier = || self.span(against).filter(|_| code == code::REPEATED_TIME);
                let finding = || Finding::new(code, violation.to_string()).hint(hint);
                problems.add(self.span(field), || finding().clashing_with(earlier()));
            }
        }
        made.ok()
    }
}

/// Refuses an N that is too large to read on.
pub(super) fn within_limit(employees: usize, at: Span) -> Step<()> {
    if employees <= MAX_EMPLOYEES {
        return Ok(());
    }
    let message = format!("N is above the limit of {MAX_EMPLOYEES} employees");
    Err(Finding::new(code::TOO_MANY_EMPLOYEES, message).at(at))
}

/// The code of a violation, the number that it is reported at, one that it rests on, and a hint.
fn blame(violation: &Violation) -> (&'static str, [Field; 2], Option<&'static str>) {
    use Violation::*;
    let (s, t) = (Field::s, Field::t);
    let of =
        |it: Event| if it.action() == Action::Leave { s(it.employee()) } else { t(it.employee()) };
    let header = Some("N counts the employees, M is the day's length, and K counts the keys");
    let row = Some("S is the time of leaving, and T the time of returning");
    let inside = Some("everybody is inside at time 0 and at time M");
    match *violation {
        NoEmployees => (code::NO_EMPLOYEES, [Field::N; 2], None),
        DayTooLong { .. } => (code::DAY_TOO_LONG, [Field::M; 2], None),
        TooManyKeys { .. } => (code::TOO_MANY_KEYS, [Field::K, Field::N], header),
        LeavesAtZero { employee } => (code::LEAVES_AT_ZERO, [s(employee); 2], inside),
        ReturnNotAfterLeave { employee, .. } => {
            (code::RETURN_NOT_AFTER_LEAVE, [t(employee), s(employee)], row)
        }
        ReturnsTooLate { employee, .. } => {
            (code::RETURNS_TOO_LATE, [t(employee), Field::M], inside)
        }
        RepeatedTime { first, again } => (code::REPEATED_TIME, [of(again), of(first)], None),
        _ => (code::INVALID_INSTANCE, [Field::M; 2], None),
    }
}
