//! A choice of key holders, and the best that the lock can do under it.

use crate::{Instance, Stretch, sweep};

/// Why a list of employees is not a set of key holders.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum HolderError {
    /// A number outside 1 to N.
    #[error("there is no employee {employee}: they are numbered from 1 to {employees}")]
    Unknown {
        /// The number given.
        employee: usize,
        /// N.
        employees: usize,
    },
    /// The same number twice.
    #[error("employee {employee} is listed twice")]
    Repeated {
        /// The number given.
        employee: usize,
    },
}

/// Who holds the keys, with the door closed in every stretch where they allow it.
#[derive(Clone, Debug)]
pub struct Plan<'a> {
    instance: &'a Instance,
    has_key: Vec<bool>,
    closed_time: u32,
}

impl<'a> Plan<'a> {
    pub(crate) fn new(instance: &'a Instance, has_key: Vec<bool>) -> Self {
        let mut plan = Self { instance, has_key, closed_time: 0 };
        let closed = plan.timeline().filter(|&stretch| plan.is_closed(stretch));
        plan.closed_time = closed.map(Stretch::length).sum();
        plan
    }

    /// The plan for holders of your own choice. The instance's K plays no part.
    ///
    /// # Errors
    ///
    /// The first unknown or repeated employee.
    ///
    /// # Complexity
    ///
    /// O(N).
    pub fn with_holders(instance: &'a Instance, holders: &[usize]) -> Result<Self, HolderError> {
        let employees = instance.employees();
        let mut has_key = vec![false; employees];
        for &employee in holders {
            match has_key.get_mut(employee.wrapping_sub(1)) {
                None => return Err(HolderError::Unknown { employee, employees }),
                Some(true) => return Err(HolderError::Repeated { employee }),
                Some(slot) => *slot = true,
            }
        }
        Ok(Self::new(instance, has_key))
    }

    /// The total time that the door is closed.
    pub fn closed_time(&self) -> u32 {
        self.closed_time
    }

    /// The employees who hold a key, ascending.
    pub fn key_holders(&self) -> impl Iterator<Item = usize> + Clone {
        (1..=self.has_key.len()).filter(|&employee| self.has_key(employee))
    }

    /// Whether `employee` holds a key. False for a number that is nobody's.
    #[inline]
    pub fn has_key(&self, employee: usize) -> bool {
        self.has_key.get(employee.wrapping_sub(1)) == Some(&true)
    }

    /// The 2N + 1 stretches from time 0 to M.
    pub fn timeline(&self) -> impl Iterator<Item = Stretch> + Clone {
        sweep::stretches(self.instance)
    }

    /// Whether the door is closed during `stretch`.
    #[inline]
    pub fn is_closed(&self, stretch: Stretch) -> bool {
        stretch.needs_keys().all(|employee| self.has_key(employee))
    }
}
