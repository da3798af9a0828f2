//! One place in a chain, and the total of a choice that cannot be made.

pub const IMPOSSIBLE: i64 = i64::MIN / 4;

/// What a key is worth, and what it is worth more if the previous seat has one too.
#[derive(Clone, Copy, Default)]
pub struct Seat {
    pub own: i64,
    pub link: i64,
}
