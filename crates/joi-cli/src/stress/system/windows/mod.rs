//! Windows.

pub mod advice;
mod supervisor;

pub use supervisor::{Running, Supervisor};
