//! The reader, through its public API.

mod dress;
mod forms;
mod hints;
mod library;
mod limits;
mod properties;
mod refusals;
mod slips;
mod stored;
mod strict;

use joi_core::Instance;
use joi_io::{Report, Rules};

const SAMPLE: &str = "4 20 2\n3 11\n5 15\n6 10\n12 18\n";
const ROWS: &str = "3 11\n5 15\n6 10\n12 18";
const JSON: &str =
    r#"{"m": 20, "k": 2, "employees": [[3, 11], [5, 15], [6, 10], {"s": 12, "t": 18}]}"#;

fn read(input: impl AsRef<[u8]>) -> Report {
    joi_io::read(input.as_ref()).unwrap()
}

fn check(input: impl AsRef<[u8]>, strict: bool) -> Report {
    joi_io::check(input.as_ref(), Rules::default().strict(strict)).unwrap()
}

fn judge_text(instance: &Instance) -> String {
    let mut bytes = Vec::new();
    joi_io::write_judge(instance, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

/// Each problem as `code line:column`.
fn summary(report: &Report) -> String {
    let problems = report.problems.iter().map(|problem| match &problem.place {
        Some(place) => format!("{} {}:{}", problem.code, place.line, place.column),
        None => problem.code.to_owned(),
    });
    problems.collect::<Vec<_>>().join(", ")
}
