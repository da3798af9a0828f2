//! A day as an order of events and the gaps between them. In this form it is easy to build and to
//! edit, because any positive gaps give distinct times.

use joi_core::{Absence, Instance, InvalidInstance, Plan, Stretch};

use super::stretch_kind::{Kind, kinds};

#[derive(Clone, PartialEq)]
pub struct OrderAndGaps {
    /// Each employee, counted from 0, twice: to leave and then to return.
    pub order: Vec<u32>,
    /// The time before each event, and after the last.
    pub gaps: Vec<u32>,
    pub keys: usize,
}

impl OrderAndGaps {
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
