//! An exact solver for "Keys" (JOI Spring Camp 2015): N employees each go out once, K of them
//! get a key, and the door should stay locked for as long as possible.
//!
//! Employees are numbered from 1, in the order given.
//!
//! ```
//! use joi_core::{Absence, Instance, Solver};
//!
//! let absences = [(3, 11), (5, 15), (6, 10), (12, 18)]
//!     .map(|(leaves, returns)| Absence { leaves, returns });
//! let instance = Instance::new(20, 2, absences.to_vec())?;
//! assert_eq!(Solver::new(&instance).closed_time(), 13);
//! assert_eq!(Solver::new(&instance).closed_time_by_keys(), [6, 10, 13, 17, 20]);
//!
//! let plan = Solver::new(&instance).plan();
//! assert_eq!(plan.key_holders().count(), 2);
//! assert_eq!(plan.timeline().count(), 9);
//! # Ok::<(), joi_core::InvalidInstance>(())
//! ```

mod chains;
mod event;
mod instance;
mod plan;
mod search;
mod solver;
mod sweep;
#[cfg(test)]
mod tests;
mod violation;

pub use chains::{ChainEntry, Chains};
pub use event::{Action, Event};
pub use instance::{Absence, Instance, MAX_DAY_LENGTH, MAX_EMPLOYEES};
pub use plan::{HolderError, Plan};
pub use search::Progress;
pub use solver::Solver;
pub use sweep::Stretch;
pub use violation::{InvalidInstance, Violation};
