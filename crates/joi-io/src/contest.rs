//! The contest's constraints, where they are narrower than what has an answer.

use joi_core::{Instance, MAX_DAY_LENGTH};

use crate::draft::Draft;
use crate::finding::{Finding, Findings};
use crate::number::Field;

/// A set of tests in the contest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Subtask {
    /// N ≤ 20 and M ≤ 10⁶.
    One,
    /// The statement's constraints and no more.
    #[default]
    Two,
}

impl Subtask {
    /// The largest N.
    pub const fn max_employees(self) -> usize {
        match self {
            Self::One => 20,
            Self::Two => 2000,
        }
    }

    /// The largest M.
    pub const fn max_day_length(self) -> u32 {
        match self {
            Self::One => 1_000_000,
            Self::Two => MAX_DAY_LENGTH,
        }
    }

    /// Whether `instance` could be a test of this subtask.
    pub fn admits(self, instance: &Instance) -> bool {
        self.breaches(Header::of(instance)).next().is_none()
    }

    fn breaches(self, header: Header) -> impl Iterator<Item = Breach> {
        let Header { employees, day_length, keys } = header;
        let who = if self == Self::One { "subtask 1" } else { "the contest" };
        let (most, longest) = (self.max_employees(), self.max_day_length());
        let breach = |field, code, message| Breach { field, code, message };
        [
            employees.filter(|&n| n > most).map(|n| {
                breach(
                    Field::N,
                    "too-many-employees",
                    format!("N is {n}, but {who} needs N ≤ {most}"),
                )
            }),
            // An M or K that has no answer either is reported with the instance's violations.
            day_length.filter(|&m| m > longest && m <= MAX_DAY_LENGTH).map(|m| {
                breach(Field::M, "day-too-long", format!("M is {m}, but {who} needs M ≤ {longest}"))
            }),
            keys.filter(|&k| k == 0).map(|_| {
                breach(Field::K, "no-keys", "K is 0, but the contest needs K ≥ 1".to_owned())
            }),
            keys.filter(|&k| k > 0 && Some(k) == employees).map(|k| {
                breach(
                    Field::K,
                    "too-many-keys",
                    format!("K and N are both {k}, but the contest needs K < N"),
                )
            }),
        ]
        .into_iter()
        .flatten()
    }

    pub(crate) fn enforce(self, draft: &Draft, problems: &mut Findings) {
        let count = |field| draft.value(field).map(|value| value as usize);
        let day_length = draft.value(Field::M);
        let header = Header { employees: count(Field::N), day_length, keys: count(Field::K) };
        for Breach { field, code, message } in self.breaches(header) {
            problems.add(draft.span(field), || Finding::new(code, message));
        }
    }
}

/// What [`check`](crate::check) demands. The default is the contest's constraints, in any layout.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Rules {
    /// Accept only the canonical judge file, byte for byte.
    pub strict: bool,
    /// Whose constraints to enforce.
    pub subtask: Subtask,
}

/// N, M and K, where they are known.
struct Header {
    employees: Option<usize>,
    day_length: Option<u32>,
    keys: Option<usize>,
}

impl Header {
    fn of(instance: &Instance) -> Self {
        Self {
            employees: Some(instance.employees()),
            day_length: Some(instance.day_length()),
            keys: Some(instance.keys()),
        }
    }
}

struct Breach {
    field: Field,
    code: &'static str,
    message: String,
}

/// Adds one warning if the contest would not have set `instance`.
pub(crate) fn warn_if_outside(instance: &Instance, warnings: &mut Findings) {
    let breaches = Subtask::Two.breaches(Header::of(instance));
    let reasons: Vec<String> = breaches.map(|breach| breach.message).collect();
    if !reasons.is_empty() {
        let message = format!("{}; the answer is exact all the same", reasons.join("; "));
        warnings.add(None, || Finding::new("outside-contest", message));
    }
}
