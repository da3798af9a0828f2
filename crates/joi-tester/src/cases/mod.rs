//! Makes, shrinks and surveys instances. Pure code: no clock, files or processes.
//!
//! An instance is four independent choices: the order of events, the spread of time, the order of
//! rows and K. A [`Recipe`] holds them, a [`Shape`] is a named recipe for `gen`, and a [`Schedule`]
//! is the list of recipes for `stress` and the suite.

mod aims;
mod coverage;
pub mod derived;
pub mod fresh;
mod keys;
mod layout;
mod lineup;
mod order;
mod recipe;
mod rivals;
mod rng;
mod schedule;
mod shape;
mod shrink;
mod sketch;
mod spread;

pub use coverage::Coverage;
pub use layout::Layout;
pub use lineup::{Given, Lineup};
pub use rng::Rng;
pub use schedule::{Schedule, suite};
pub use shape::{Shape, Sizes};
pub use shrink::{Probe, shrink};
pub use sketch::{Kind, Sketch};
