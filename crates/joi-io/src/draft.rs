//! The numbers of either format with their places, and the step from there to an instance.

use joi_core::{Absence, Action, Event, Instance, MAX_EMPLOYEES, Violation};

use crate::field::Field;
use crate::number::{self, Flaw};
use crate::report::{Finding, Findings, Span, code, counted};

/// What stands in the place of one number. The default is for one that is not given.
#[derive(Clone, Copy, Default)]
pub(crate) struct Value {
    pub at: Span,
    /// Nothing if the text is no whole number.
    pub number: Option<u32>,
}

impl Value {
    pub fn read(at: Span, text: &str) -> Self {
        Self { at, number: number::read(at.of(text)).ok() }
    }

    /// Only a value that is no whole number is read again.
    pub fn has_flaw(&self, flaw: Flaw, text: &str) -> bool {
        self.number.is_none() && number::read(self.at.of(text)) == Err(flaw)
    }

    pub fn is_given(&self) -> bool {
        self.at != Span::default()
    }
}

#[derive(Default)]
pub(crate) struct Draft {
    /// N, M and K.
    pub sizes: [Value; 3],
    pub leaves: Vec<Value>,
    pub returns: Vec<Value>,
}

impl Draft {
    pub fn value(&self, field: Field) -> Value {
        match field.0 {
            at @ 0..3 => self.sizes[at],
            at if at % 2 == 1 => self.leaves[(at - 3) / 2],
            at => self.returns[(at - 3) / 2],
        }
    }

    /// The offset after the last of N, M and K.
    pub fn end_of_sizes(&self) -> usize {
        self.sizes.iter().map(|size| size.at.end()).max().unwrap_or(0)
    }

    /// All the values that are given.
    pub fn in_file_order(&self) -> Vec<Value> {
        let mut values = [&self.sizes[..], &self.leaves, &self.returns].concat();
        values.retain(Value::is_given);
        values.sort_by_key(|value| value.at.start());
        values
    }

    /// Reports each value that is no whole number, and each broken rule that rests on none.
    pub fn into_instance(self, text: &str, problems: &mut Findings) -> Option<Instance> {
        let rows = self.leaves.len().min(self.returns.len());
        let mut number = |field: Field, value: &Value| {
            if value.number.is_none() && value.is_given() {
                problems.add(value.at, || number::explain(field, value.at.of(text)));
            }
            value.number.unwrap_or(0)
        };
        let [_, day_length, keys] = [0, 1, 2].map(|at| number(Field(at), &self.sizes[at]));
        let absences = self.leaves.iter().zip(&self.returns).enumerate().map(|(at, (s, t))| {
            Absence { leaves: number(Field::s(at + 1), s), returns: number(Field::t(at + 1), t) }
        });
        let invalid = match Instance::new(day_length, keys as usize, absences.collect()) {
            Ok(instance) => return Some(instance),
            Err(invalid) => invalid,
        };

        let is_known = |field| match field {
            Field::N => self.value(field).number == Some(rows as u32),
            _ => self.value(field).number.is_some(),
        };
        for violation in invalid.violations() {
            let Blame { code, field, against, hint } = Blame::of(violation);
            if is_known(field) && is_known(against) {
                let earlier = (code == code::REPEATED_TIME).then_some(self.value(against).at);
                problems.add(self.value(field).at, || {
                    Finding::new(code, violation.to_string()).hint(hint).clashing_with(earlier)
                });
            }
        }
        None
    }
}

/// For an N that is too large to read on.
pub(crate) fn too_many_employees(at: Span) -> Finding {
    let message = format!("N is above the limit of {MAX_EMPLOYEES} employees");
    Finding::new(code::TOO_MANY_EMPLOYEES, message).at(at)
}

/// For a list of all S and a list of all T whose lengths differ.
pub(crate) fn unequal_lists(leaves: usize, returns: usize) -> Finding {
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
