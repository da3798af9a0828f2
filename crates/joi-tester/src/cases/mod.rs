//! Makes, shrinks and surveys instances. Pure code: no clock, files or processes.
//!
//! An instance is four independent choices: the order of events, the spread of time, the order of
//! rows and K. A `Recipe` holds them, a [`Shape`] is a named recipe for `gen`, and a [`Schedule`]
//! is the list of recipes for `stress` and the suite.

mod aimed_cases;
mod case_list;
mod competing_chains;
mod coverage;
pub mod derived;
pub mod fresh;
mod keys;
mod layout;
mod order;
mod order_and_gaps;
mod recipe;
mod rng;
mod schedule;
mod shape;
mod shrink;
mod spread;
mod stretch_kind;
mod ties;

pub use case_list::{CaseList, Given};
pub use coverage::Coverage;
pub use layout::Layout;
pub use order_and_gaps::OrderAndGaps;
pub use rng::Rng;
pub use schedule::{Schedule, suite};
pub use shape::{Shape, Sizes};
pub use shrink::{Probe, shrink};
pub use stretch_kind::Kind;
pub use ties::has_equal_lengths;
