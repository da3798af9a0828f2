//! Windows.

pub mod advice;
mod calls;
mod supervisor;
mod wildcards;

pub use supervisor::{Running, Supervisor};
pub use wildcards::expand_wildcards;
