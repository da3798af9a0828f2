//! The outcome of `stress`, for people and for scripts.

mod excerpt;
pub mod json;
mod score;
mod stretches;
#[cfg(test)]
mod tests;
pub mod text;

/// Bytes as mebibytes, to one decimal place.
fn mebibytes(bytes: u64) -> f64 {
    (bytes as f64 * 10.0 / f64::from(1 << 20)).ceil() / 10.0
}
