//! Reads, checks and writes inputs of "Keys", in the judge format and in JSON.
//!
//! ```
//! let report = joi_io::read("4 20 2  3 11  5 15  6 10  12 18".as_bytes())?;
//! assert_eq!(report.instance.map(|instance| instance.employees()), Some(4));
//!
//! let report = joi_io::read("2 9 1\n1 3\n3 4\n".as_bytes())?;
//! assert_eq!(report.problems[0].code, "repeated-time");
//! assert_eq!(report.problems[0].place.as_ref().map(|place| place.line), Some(3));
//! # Ok::<(), std::io::Error>(())
//! ```

// Reading order: read, then decode, wrapper, judge or json, draft, strict.
mod clean;
mod contest;
mod decode;
mod draft;
mod finding;
mod json;
mod judge;
mod number;
mod quote;
mod read;
mod report;
mod strict;
mod text;
mod tokens;
mod wrapper;
mod write;

pub use contest::{Rules, Subtask};
pub use quote::printable;
pub use read::{check, read};
pub use report::{Diagnostic, Place, Report};
pub use write::{write_json, write_judge};
