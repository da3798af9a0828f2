//! Four independent choices and two sizes make an instance.

use anyhow::ensure;
use joi_core::Instance;

use super::Rng;
use super::keys::Keys;
use super::order::Order;
use super::order_and_gaps::OrderAndGaps;
use super::spread::Spread;
use super::stretch_kind::kinds;

/// Everything about an instance but its size and its luck.
#[derive(Clone, Copy, Debug)]
pub struct Recipe {
    pub order: Order,
    pub spread: Spread,
    pub rows: Rows,
    pub keys: Keys,
}

/// The order in which the input lists the employees.
#[derive(Clone, Copy, Debug)]
pub enum Rows {
    Shuffled,
    /// S rises.
    ByS,
    ByT,
    /// S falls.
    DownS,
    DownT,
}

/// The shortest day with room for every event.
pub fn shortest_day(employees: u32) -> u32 {
    2 * employees + 1
}

impl Recipe {
    /// The same `rng` must give the same instance in every release: keep the order of draws.
    pub fn make(self, employees: u32, day_length: u32, rng: &mut Rng) -> anyhow::Result<Instance> {
        let shortest = shortest_day(employees);
        ensure!(
            day_length >= shortest,
            "M is {day_length}, but N = {employees} needs M ≥ 2N + 1 = {shortest} for all times to differ"
        );
        let order = self.order.draw(employees, rng);
        let gaps = self.spread.draw(&kinds(&order), day_length, rng);
        let mut absences = OrderAndGaps { order, gaps, keys: 0 }.absences();
        match self.rows {
            Rows::Shuffled => {
                let mut rows: Vec<usize> = (0..absences.len()).collect();
                rng.shuffle(&mut rows);
                absences.clone().into_iter().zip(rows).for_each(|(it, row)| absences[row] = it);
            }
            Rows::ByS => absences.sort_by_key(|absence| absence.leaves),
            Rows::ByT => absences.sort_by_key(|absence| absence.returns),
            Rows::DownS => absences.sort_by_key(|absence| day_length - absence.leaves),
            Rows::DownT => absences.sort_by_key(|absence| day_length - absence.returns),
        }
        let day = Instance::new(day_length, 0, absences)?;
        let keys = self.keys.draw(&day, rng);
        Ok(day.with_keys(keys)?)
    }
}
