//! A day as an order of events and the gaps between them. In this form it is easy to build and to
//! edit, because any positive gaps give distinct times.

use joi_core::{Absence, Instance, InvalidInstance};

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
        let mut events: Vec<(u32, u32)> = (0..)
            .zip(instance.absences())
            .flat_map(|(who, absence)| [(absence.leaves, who), (absence.returns, who)])
            .collect();
        events.sort_unstable();
        let mut now = 0;
        let times = events.iter().map(|&(time, _)| time).chain([instance.day_length()]);
        Self {
            gaps: times.map(|time| time - std::mem::replace(&mut now, time)).collect(),
            order: events.iter().map(|&(_, who)| who).collect(),
            keys: instance.keys(),
        }
    }

    pub fn employees(&self) -> usize {
        self.order.len() / 2
    }

    pub fn instance(&self) -> Result<Instance, InvalidInstance> {
        let mut absences = vec![Absence { leaves: 0, returns: 0 }; self.employees()];
        let mut now = 0;
        for (&who, gap) in self.order.iter().zip(&self.gaps) {
            now += gap;
            let Absence { leaves, returns } = &mut absences[who as usize];
            *(if *leaves == 0 { leaves } else { returns }) = now;
        }
        Instance::new(self.gaps.iter().sum(), self.keys, absences)
    }
}
