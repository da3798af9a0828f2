//! A day as an order of events and the gaps between them. In this form it is easy to build and to
//! edit, because any positive gaps give distinct times.

use joi_core::{Absence, Instance, InvalidInstance, Plan, Stretch};

#[derive(Clone, PartialEq)]
pub struct Sketch {
    /// Each employee, counted from 0, twice: to leave and then to return.
    pub order: Vec<u32>,
    /// The time before each event, and after the last.
    pub gaps: Vec<u32>,
    pub keys: usize,
}

impl Sketch {
    pub fn of(instance: &Instance) -> Self {
        let plan = Plan::with_holders(instance, &[]).expect("an empty list has no bad entry");
        let events = plan.timeline().filter_map(Stretch::event);
        Self {
            order: events.map(|event| event.employee() as u32 - 1).collect(),
            gaps: plan.timeline().map(Stretch::length).collect(),
            keys: instance.keys(),
        }
    }

    pub fn employees(&self) -> usize {
        self.order.len() / 2
    }

    pub fn kinds(&self) -> Vec<Kind> {
        kinds(&self.order)
    }

    pub fn absences(&self) -> Vec<Absence> {
        let mut absences = vec![Absence { leaves: 0, returns: 0 }; self.employees()];
        let mut now = 0;
        for (&who, gap) in self.order.iter().zip(&self.gaps) {
            now += gap;
            let Absence { leaves, returns } = &mut absences[who as usize];
            *(if *leaves == 0 { leaves } else { returns }) = now;
        }
        absences
    }

    pub fn instance(&self) -> Result<Instance, InvalidInstance> {
        Instance::new(self.gaps.iter().sum(), self.keys, self.absences())
    }
}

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
