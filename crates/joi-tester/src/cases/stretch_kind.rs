//! The seven kinds of stretch.

/// What a stretch lies between.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// Time 0 and the first leave.
    Morning,
    /// A return and a leave.
    Inside,
    /// Two leaves.
    Locking,
    /// Two returns.
    Entering,
    /// A leave and the same employee's return.
    Alone,
    /// A leave and another's return.
    Link,
    /// The last return and time M.
    Evening,
}

impl Kind {
    pub const ALL: [Self; 7] = {
        use Kind::*;
        [Morning, Inside, Locking, Entering, Alone, Link, Evening]
    };

    /// Scripts match on this, so it never changes.
    pub const fn code(self) -> &'static str {
        match self {
            Self::Morning => "first",
            Self::Inside => "return-then-leave",
            Self::Locking => "leave-then-leave",
            Self::Entering => "return-then-return",
            Self::Alone => "leave-then-own-return",
            Self::Link => "link",
            Self::Evening => "last",
        }
    }
}

/// The kind of each of the 2N + 1 stretches.
pub fn kinds(order: &[u32]) -> Vec<Kind> {
    let mut has_left = vec![false; order.len() / 2];
    let returns: Vec<bool> =
        order.iter().map(|&who| std::mem::replace(&mut has_left[who as usize], true)).collect();
    let inner = (1..order.len()).map(|at| match (returns[at - 1], returns[at]) {
        (true, false) => Kind::Inside,
        (false, false) => Kind::Locking,
        (true, true) => Kind::Entering,
        (false, true) if order[at - 1] == order[at] => Kind::Alone,
        (false, true) => Kind::Link,
    });
    [Kind::Morning].into_iter().chain(inner).chain([Kind::Evening]).collect()
}
