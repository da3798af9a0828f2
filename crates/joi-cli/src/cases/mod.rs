//! Makes and shrinks instances. Pure code: no clock, files or processes.

mod rng;
mod schedule;
mod shape;
mod shrink;
mod sketch;

pub use rng::Rng;
pub use schedule::Schedule;
pub use shape::{Recipe, Shape};
pub use shrink::{Probe, shrink};
