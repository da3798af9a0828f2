//! The contest's constraints, where they are narrower than what has an answer.

use joi_core::{Instance, MAX_DAY_LENGTH};

use crate::draft::Draft;
use crate::field::Field;
use crate::report::{Finding, Findings, code};

/// A set of tests in the contest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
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
        self.breaches(header(instance)).is_empty()
    }

    /// Takes N, M and K, where they are known, and gives a finding for each that is out of bounds.
    fn breaches(self, [n, m, k]: [Option<u32>; 3]) -> Vec<(Field, Finding)> {
        let who = if self == Self::One { "subtask 1" } else { "the contest" };
        let (most, longest) = (self.max_employees() as u32, self.max_day_length());
        // An M or K that has no answer either is reported with the instance's violations.
        let (m, k_is_n) =
            (m.filter(|&m| m <= MAX_DAY_LENGTH), k.filter(|&k| k > 0 && n == Some(k)));
        let rules = [
            (Field::N, code::TOO_MANY_EMPLOYEES, n.filter(|&n| n > most), format!("≤ {most}")),
            (Field::M, code::DAY_TOO_LONG, m.filter(|&m| m > longest), format!("≤ {longest}")),
            (Field::K, code::NO_KEYS, k.filter(|&k| k == 0), "≥ 1".to_owned()),
            (Field::K, code::TOO_MANY_KEYS, k_is_n, "< N".to_owned()),
        ];
        let breaches = rules.into_iter().filter_map(|(field, code, value, bound)| {
            let message = format!("{field} is {}, but {who} needs {field} {bound}", value?);
            Some((field, Finding::new(code, message)))
        });
        breaches.collect()
    }

    pub(crate) fn enforce(self, draft: &Draft, problems: &mut Findings) {
        for (field, breach) in self.breaches(draft.sizes.map(|size| size.number)) {
            problems.add(draft.value(field).at, || breach);
        }
    }
}

/// What [`check`](crate::check) demands. The default is the contest's constraints, in any layout.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Rules {
    /// Accept only the canonical judge file, byte for byte.
    pub strict: bool,
    /// Whose constraints to enforce.
    pub subtask: Subtask,
}

impl Rules {
    /// These rules, strict or not.
    #[must_use]
    pub const fn strict(self, strict: bool) -> Self {
        Self { strict, ..self }
    }

    /// These rules, for `subtask`.
    #[must_use]
    pub const fn subtask(self, subtask: Subtask) -> Self {
        Self { subtask, ..self }
    }
}

fn header(instance: &Instance) -> [Option<u32>; 3] {
    [instance.employees() as u32, instance.day_length(), instance.keys() as u32].map(Some)
}

/// Adds one warning if the contest would not have set `instance`.
pub(crate) fn warn_if_outside(instance: &Instance, warnings: &mut Findings) {
    let breaches = Subtask::Two.breaches(header(instance)).into_iter();
    let reasons: Vec<String> = breaches.map(|(_, breach)| breach.diagnostic.message).collect();
    if !reasons.is_empty() {
        let message = format!("{}; the answer is exact all the same", reasons.join("; "));
        warnings.push(Finding::new(code::OUTSIDE_CONTEST, message));
    }
}
