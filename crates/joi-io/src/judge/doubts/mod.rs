//! The doubts about a file whose count is right.

mod lists;

pub(super) use lists::refuse_unnamed;
