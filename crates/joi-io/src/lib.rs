//! Reads, checks and writes inputs of "Keys", in the judge format and in JSON.
//!
//! The judge format is `N M K`, and then `S T` for each of the N employees. M is the length of the
//! day and K the number of keys. An employee leaves at S and returns at T.
//!
//! ```text
//! 4 20 2
//! 3 11
//! 5 15
//! 6 10
//! 12 18
//! ```
//!
//! In JSON, an employee is an object or a pair, and `n` may be left out. [`read()`] tells the two
//! formats apart by their content:
//!
//! ```
//! let judge = "4 20 2\n3 11\n5 15\n6 10\n12 18\n";
//! let json = r#"{"m": 20, "k": 2, "employees": [{"s": 3, "t": 11}, [5, 15], [6, 10], [12, 18]]}"#;
//!
//! let instance = joi_io::read(judge.as_bytes())?.into_result()?;
//! assert_eq!(instance.employees(), 4);
//! assert_eq!(joi_io::read(json.as_bytes())?.into_result()?, instance);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`check`] also holds an input to the contest's constraints, and says where it breaks them:
//!
//! ```
//! let rules = joi_io::Rules::default().strict(true).subtask(joi_io::Subtask::One);
//! let problem = joi_io::check("2 9 1\n1 3\n4  5\n".as_bytes(), rules)?.into_result().unwrap_err();
//! assert_eq!(problem.code, "extra-space");
//! assert_eq!(problem.to_string(), "line 3, column 2: more than one space between numbers");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod chars;
mod contest;
mod draft;
mod field;
mod json;
mod judge;
mod notes;
mod number;
mod read;
mod report;
mod text;
mod write;

pub use contest::{Rules, Subtask};
pub use number::whole_number;
pub use read::{check, read};
pub use report::code::{MISSING_ANSWER, MISSING_INPUT, WRONG_ANSWER};
pub use report::{Diagnostic, Place, Report, printable};
pub use write::{write_json, write_judge};
