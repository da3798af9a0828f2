//! The name of each number of an input.

use std::fmt;

/// Which of the input's numbers is meant, by its place in the judge format.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Field(pub usize);

impl Field {
    pub const N: Self = Self(0);
    pub const M: Self = Self(1);
    pub const K: Self = Self(2);

    pub fn s(employee: usize) -> Self {
        Self(2 * employee + 1)
    }

    pub fn t(employee: usize) -> Self {
        Self(2 * employee + 2)
    }

    pub fn is_time(self) -> bool {
        self.0 > Self::K.0
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.0 {
            0..3 => f.write_str(["N", "M", "K"][self.0]),
            at => write!(f, "{} of employee {}", ["T", "S"][at % 2], (at - 1) / 2),
        }
    }
}
