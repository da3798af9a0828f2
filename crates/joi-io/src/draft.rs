//! The numbers of either format with their places, and the step from there to an instance.

use joi_core::{Absence, Action, Event, Instance, MAX_EMPLOYEES, Violation};

use crate::finding::{Finding, Findings};
use crate::number::{self, Field, is_digit};
use crate::text::Span;

/// A number and its offset in the input. Small, as there may be two million.
#[derive(Clone, Copy)]
pub(crate) struct Cell {
    value: u32,
    start: u32,
}

impl Cell {
    /// A number that is missing or unreadable, and has been reported as such.
    pub const UNKNOWN: Self = Self { value: 0, start: u32::MAX };

    pub fn new(value: u32, at: Span) -> Self {
        Self { value, start: at.start as u32 }
    }

    pub fn read(field: Field, token: Span, problems: &mut Findings) -> Self {
        number::parse(token.text).map(|value| Self::new(value, token)).unwrap_or_else(|| {
            problems.add(token, || number::explain(field, token.text));
            Self::UNKNOWN
        })
    }

    pub fn value(self) -> Option<u32> {
        (self.start != Self::UNKNOWN.start).then_some(self.value)
    }
}

/// N, M, K and then S and T of each row that there is, in the order of [`Field::at`].
pub(crate) struct Draft<'a> {
    pub data: Span<'a>,
    pub cells: Vec<Cell>,
}

impl<'a> Draft<'a> {
    pub fn value(&self, field: Field) -> Option<u32> {
        self.cells.get(field.index())?.value()
    }

    /// Where a known number stands.
    pub fn span(&self, field: Field) -> Option<Span<'a>> {
        self.value(field)?;
        let rest = self.data.between(self.cells[field.index()].start as usize, self.data.end());
        let tail = rest.text.trim_start_matches(['"', '+', '[']).trim_start_matches(is_digit);
        Some(rest.between(rest.start, rest.end() - tail.len()))
    }

    /// Reports each broken rule that rests on known numbers alone.
    pub fn instance(&self, problems: &mut Findings) -> Option<Instance> {
        let rows = self.cells.get(Field::S { employee: 1 }.index()..)?.as_chunks::<2>().0;
        let absences = rows.iter().map(|[s, t]| Absence { leaves: s.value, returns: t.value });
        let [day_length, keys] = [Field::M, Field::K].map(|field| self.value(field).unwrap_or(0));
        let error = match Instance::new(day_length, keys as usize, absences.collect()) {
            Ok(instance) => return Some(instance),
            Err(error) => error,
        };
        let rows_match_n = self.value(Field::N) == Some(rows.len() as u32);
        for violation in error.violations() {
            let Blame { field, against, .. } = blame(violation);
            let about_n = matches!((field, against), (Field::N, _) | (_, Some(Field::N)));
            // Finding a span scans the number, and every row may rest on the same long one.
            let against_span = || against.and_then(|against| self.span(against));
            if let Some(at) = self.span(field)
                && against.is_none_or(|against| self.value(against).is_some())
                && (rows_match_n || !about_n)
            {
                problems.add(at, || match violation {
                    Violation::RepeatedTime { .. } => {
                        describe(violation).clashing_with(against_span())
                    }
                    _ => describe(violation),
                });
            }
        }
        None
    }
}

/// Refuses an N that is too large to read on.
pub(crate) fn within_limit(employees: usize, at: Span, problems: &mut Findings) -> Option<()> {
    if employees > MAX_EMPLOYEES {
        problems.add(at, || describe(&Violation::TooManyEmployees { employees }));
        return None;
    }
    Some(())
}

/// The number that a violation is reported at, and another one that it rests on.
struct Blame {
    code: &'static str,
    field: Field,
    against: Option<Field>,
}

fn blame(violation: &Violation) -> Blame {
    let field_of = |event: Event| match event.action() {
        Action::Leave => Field::S { employee: event.employee() },
        Action::Return => Field::T { employee: event.employee() },
    };
    let (code, field, against) = match *violation {
        Violation::NoEmployees => ("no-employees", Field::N, None),
        Violation::TooManyEmployees { .. } => ("too-many-employees", Field::N, None),
        Violation::DayTooLong { .. } => ("day-too-long", Field::M, None),
        Violation::TooManyKeys { .. } => ("too-many-keys", Field::K, Some(Field::N)),
        Violation::LeavesAtZero { employee } => ("leaves-at-zero", Field::S { employee }, None),
        Violation::ReturnNotAfterLeave { employee, .. } => {
            ("return-not-after-leave", Field::T { employee }, Some(Field::S { employee }))
        }
        Violation::ReturnsTooLate { employee, .. } => {
            ("returns-too-late", Field::T { employee }, Some(Field::M))
        }
        Violation::RepeatedTime { first, again } => {
            ("repeated-time", field_of(again), Some(field_of(first)))
        }
        _ => ("invalid-instance", Field::M, None),
    };
    Blame { code, field, against }
}

fn describe(violation: &Violation) -> Finding {
    let hint = match violation {
        Violation::TooManyKeys { .. } => {
            Some("N counts the employees, M is the day's length, and K counts the keys")
        }
        Violation::ReturnNotAfterLeave { .. } => {
            Some("S is the time of leaving, and T the time of returning")
        }
        Violation::LeavesAtZero { .. } | Violation::ReturnsTooLate { .. } => {
            Some("everybody is inside at time 0 and at time M")
        }
        _ => None,
    };
    Finding::new(blame(violation).code, violation.to_string()).hint(hint)
}
