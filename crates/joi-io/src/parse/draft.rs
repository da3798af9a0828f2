//! The numbers of either format with their places, and the step from there to an instance.

use joi_core::{Absence, Action, Event, Instance, MAX_EMPLOYEES, Violation};

use super::field::Field;
use super::number;
use super::value::Value;
use crate::report::{Finding, Findings, Notes, Span, code, counted, quoted};

pub(crate) struct Draft<'a> {
    pub input: Span<'a>,
    /// N, M, K and then S and T of each row that there is.
    pub values: Vec<Value>,
}

impl<'a> Draft<'a> {
    pub fn number(&self, field: Field) -> Option<u32> {
        self.values.get(field.0)?.number
    }

    pub fn span(&self, field: Field) -> Option<Span<'a>> {
        Some(self.values.get(field.0)?.span(self.input))
    }

    /// Reports each value that is no whole number, and warns of the first exponent.
    pub fn report_spellings(&self, notes: &mut Notes) {
        // Whatever the order of the names, the data starts with a size or with the first row.
        let first = self.values.iter().take(5).map(|value| value.start()).min().unwrap_or(0);
        let data = self.input.text.get(first..).unwrap_or_default();
        let mut may_have_exponent = data.contains('e') || data.contains('E');
        for (index, value) in self.values.iter().enumerate() {
            if value.is_damaged() {
                let at = value.span(self.input);
                notes.problems.add(at, || number::explain(Field(index), at.text));
            }
            if may_have_exponent && let Some(warning) = self.warning_for_exponent(Field(index)) {
                notes.warnings.push(warning);
                may_have_exponent = false;
            }
        }
    }

    fn warning_for_exponent(&self, field: Field) -> Option<Finding> {
        let (number, at) = (self.number(field)?, self.span(field)?);
        if !at.text.bytes().any(|byte| matches!(byte, b'e' | b'E')) {
            return None;
        }
        let doubt = "a spreadsheet may have rounded numbers with an exponent";
        let message = format!("read {} as {number}; {doubt}", quoted(at.text));
        Some(Finding::new(code::EXPONENT, message).at(at))
    }

    /// Reports each broken rule that rests on known numbers alone.
    pub fn into_instance(self, problems: &mut Findings) -> Option<Instance> {
        let rows = self.values.get(Field::s(1).0..)?.as_chunks::<2>().0;
        let absence = |[s, t]: &[Value; 2]| Absence {
            leaves: s.number.unwrap_or(0),
            returns: t.number.unwrap_or(0),
        };
        let day_length = self.number(Field::M).unwrap_or(0);
        let keys = self.number(Field::K).unwrap_or(0) as usize;
        let invalid = match Instance::new(day_length, keys, rows.iter().map(absence).collect()) {
            Ok(instance) => return Some(instance),
            Err(invalid) => invalid,
        };

        let is_known = |field| match field {
            Field::N => self.number(field) == Some(rows.len() as u32),
            _ => self.number(field).is_some(),
        };
        for violation in invalid.violations() {
            let Blame { code, field, against, hint } = Blame::of(violation);
            if !is_known(field) || !is_known(against) {
                continue;
            }
            problems.add(self.span(field), || {
                let earlier = self.span(against).filter(|_| code == code::REPEATED_TIME);
                Finding::new(code, violation.to_string()).hint(hint).clashing_with(earlier)
            });
        }
        None
    }
}

/// For an N that is too large to read on.
pub(super) fn too_many_employees(at: Span) -> Finding {
    let message = format!("N is above the limit of {MAX_EMPLOYEES} employees");
    Finding::new(code::TOO_MANY_EMPLOYEES, message).at(at)
}

/// For a list of all S and a list of all T whose lengths differ.
pub(super) fn unequal_lists(leaves: usize, returns: usize) -> Finding {
    let message = format!("S has {}, but T has {returns}", counted(leaves, "value"));
    Finding::new(code::MISSING_NUMBER, message).hint("each employee needs one S and one T")
}

/// How a violation is reported.
struct Blame {
    code: &'static str,
    /// The number that it is reported at.
    field: Field,
    /// The other number that it rests on, or `field` again.
    against: Field,
    hint: Option<&'static str>,
}

impl Blame {
    fn of(violation: &Violation) -> Self {
        use Violation::*;
        let blame = |code, field, against, hint| Self { code, field, against, hint };
        let (s, t) = (Field::s, Field::t);
        let field_of = |event: Event| match event.action() {
            Action::Leave => s(event.employee()),
            Action::Return => t(event.employee()),
        };
        let sizes = Some("N counts the employees, M is the day's length, and K counts the keys");
        let row = Some("S is the time of leaving, and T the time of returning");
        let inside = Some("everybody is inside at time 0 and at time M");
        match *violation {
            NoEmployees => blame(code::NO_EMPLOYEES, Field::N, Field::N, None),
            DayTooLong { .. } => blame(code::DAY_TOO_LONG, Field::M, Field::M, None),
            TooManyKeys { .. } => blame(code::TOO_MANY_KEYS, Field::K, Field::N, sizes),
            LeavesAtZero { employee } => {
                blame(code::LEAVES_AT_ZERO, s(employee), s(employee), inside)
            }
            ReturnNotAfterLeave { employee, .. } => {
                blame(code::RETURN_NOT_AFTER_LEAVE, t(employee), s(employee), row)
            }
            ReturnsTooLate { employee, .. } => {
                blame(code::RETURNS_TOO_LATE, t(employee), Field::M, inside)
            }
            RepeatedTime { first, again } => {
                blame(code::REPEATED_TIME, field_of(again), field_of(first), None)
            }
            _ => blame(code::INVALID_INSTANCE, Field::M, Field::M, None),
        }
    }
}
