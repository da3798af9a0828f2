//! Reads, checks and writes inputs of "Keys", in the judge format and in JSON.
//!
//! ```
//! let instance = joi_io::read("4 20 2  3 11  5 15  6 10  12 18".as_bytes())?.into_result()?;
//! assert_eq!(instance.employees(), 4);
//!
//! let rules = joi_io::Rules::default().strict(true).subtask(joi_io::Subtask::One);
//! let problem = joi_io::check("2 9 1\n1 3\n4  5\n".as_bytes(), rules)?.into_result().unwrap_err();
//! assert_eq!(problem.code, "extra-space");
//! assert_eq!(problem.to_string(), "line 3, column 2: more than one space between numbers");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod contest;
mod parse;
mod read;
mod report;
mod write;

pub use contest::{Rules, Subtask};
pub use parse::number::whole_number;
pub use read::{check, read};
pub use report::{Diagnostic, Place, Report, printable};
pub use write::{write_json, write_judge};
