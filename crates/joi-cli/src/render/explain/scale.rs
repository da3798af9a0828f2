//! Divides the day into equal columns, for both pictures.

use joi_core::{Plan, Stretch};

#[derive(Clone, Copy)]
pub struct Scale {
    pub day_length: u32,
    pub columns: usize,
}

impl Scale {
    /// A place on an axis where a column is `day_length` long, so that nothing is rounded.
    fn exact(self, time: u32) -> u64 {
        u64::from(time) * self.columns as u64
    }

    /// The column that starts at or before `time`.
    pub fn floor(self, time: u32) -> usize {
        (self.exact(time) / u64::from(self.day_length)) as usize
    }

    /// The column that starts at or after `time`.
    pub fn ceil(self, time: u32) -> usize {
        self.exact(time).div_ceil(self.day_length.into()) as usize
    }

    /// The mean of `value` over each column. It is asked once for each stretch, in order.
    /// A column where it is always 0, or always 1, gives exactly that.
    pub fn means(self, plan: &Plan, mut value: impl FnMut(Stretch) -> u64) -> Vec<f64> {
        let width = u64::from(self.day_length);
        let mut sums = vec![0_u64; self.columns];
        for stretch in plan.timeline() {
            let (from, to, value) =
                (self.exact(stretch.from()), self.exact(stretch.to()), value(stretch));
            for column in from / width..to.div_ceil(width) {
                let overlap = to.min((column + 1) * width) - from.max(column * width);
                sums[column as usize] += value * overlap;
            }
        }
        sums.into_iter().map(|sum| sum as f64 / width as f64).collect()
    }

    /// The part of each column during which the door is closed.
    pub fn closed_shares(self, plan: &Plan) -> Vec<f64> {
        self.means(plan, |stretch| plan.is_closed(stretch).into())
    }

    /// Round times from 0 at least `spacing` columns apart, and after `last_spacing` the day's end.
    pub fn ticks(self, spacing: usize, last_spacing: usize) -> Vec<u32> {
        let steps = (0..9).flat_map(|power| [1, 2, 5].map(|step| step * 10_u32.pow(power)));
        let step = steps.into_iter().find(|&step| self.floor(step) >= spacing).unwrap_or(u32::MAX);
        let fits = |&time: &u32| time == 0 || self.floor(time) + last_spacing <= self.columns;
        let round = (0..self.day_length).step_by(step as usize).filter(fits);
        round.chain([self.day_length]).collect()
    }
}
