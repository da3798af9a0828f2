//! `explain`: what a plan does, as text, JSON or SVG.

mod chains;
mod chart;
pub mod json;
mod scale;
pub mod svg;
mod table;
pub mod text;

use joi_core::{Absence, Action, Chains, Event, Instance, Plan, Stretch};

use crate::words::counted;

/// What every format of `explain` shows.
pub struct Explanation<'a> {
    /// Its K is the number of key holders in the plan.
    pub instance: &'a Instance,
    pub plan: Plan<'a>,
    pub best_closed_time: u32,
    /// Only if they are to be shown.
    pub chains: Option<Chains>,
}

/// One employee's absence in a picture.
struct Bar {
    employee: usize,
    absence: Absence,
    has_key: bool,
}

impl<'a> Explanation<'a> {
    pub fn of_best(instance: &'a Instance, plan: Plan<'a>) -> Self {
        Self { instance, best_closed_time: plan.closed_time(), plan, chains: None }
    }

    fn open_time(&self) -> u32 {
        self.instance.day_length() - self.plan.closed_time()
    }

    fn headline(&self) -> String {
        let (closed, day) = (self.plan.closed_time(), self.instance.day_length());
        format!("Closed for {closed} of {day}, open for {}.", self.open_time())
    }

    fn comparison(&self) -> String {
        let keys = counted(self.instance.keys(), "key");
        match self.best_closed_time - self.plan.closed_time() {
            0 => format!("That is the best possible with {keys}."),
            short => {
                format!("That is {short} short of {}, the best with {keys}.", self.best_closed_time)
            }
        }
    }

    /// In order of leaving.
    fn bars(&self) -> impl Iterator<Item = Bar> {
        self.plan.timeline().filter_map(Stretch::needs_key_to_lock).map(|employee| Bar {
            employee,
            absence: self.instance.absences()[employee - 1],
            has_key: self.plan.has_key(employee),
        })
    }

    fn lock(&self, stretch: Stretch) -> &'static str {
        if self.plan.is_closed(stretch) { "closed" } else { "open" }
    }

    fn describe(&self, event: Event) -> String {
        let verb = if event.action() == Action::Leave { "leaves" } else { "returns" };
        let key = if self.plan.has_key(event.employee()) { " (key)" } else { "" };
        format!("{} {verb}{key}", event.employee())
    }

    /// Why a stretch is closed, or whose keys would close it.
    fn reason(&self, stretch: Stretch) -> String {
        let mut lacking = stretch.needs_keys().filter(|&employee| !self.plan.has_key(employee));
        match (lacking.next(), lacking.next()) {
            (Some(one), Some(other)) => format!("needs keys for {one} and {other}"),
            (Some(one), None) => format!("needs a key for {one}"),
            (None, _) => match (stretch.needs_key_to_lock(), stretch.needs_key_to_enter()) {
                (None, None) => "locked from inside".to_owned(),
                (Some(leaver), None) => format!("{leaver} locks it behind them"),
                (None, Some(returner)) => format!("{returner} unlocks it"),
                (Some(leaver), Some(returner)) if leaver == returner => {
                    format!("{leaver} locks and unlocks it")
                }
                (Some(leaver), Some(returner)) => {
                    format!("{leaver} locks, {returner} unlocks")
                }
            },
        }
    }
}
