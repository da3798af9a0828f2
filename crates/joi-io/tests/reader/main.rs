//! The reader, through its public API.

mod dress;
mod forgiving;
mod halves;
mod hints;
mod layouts;
mod library;
mod litter;
mod misname;
mod names;
mod non_inputs;
mod properties;
mod records;
mod refusals;
mod releases;
mod slips;
mod spaced;
mod summary;
mod thousands;

use joi_core::Instance;
use joi_io::{Report, Rules};

const SAMPLE: &str = "4 20 2\n3 11\n5 15\n6 10\n12 18\n";
const ROWS: &str = "3 11\n5 15\n6 10\n12 18";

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

#[track_caller]
fn assert_reads_as(input: &str, expected: &str) {
    let report = read(input);
    assert_eq!(summary(&report), "", "{input:?}");
    assert_eq!(judge_text(&report.instance.unwrap()), expected, "{input:?}");
}

/// Each problem as `code line:column`.
fn summary(report: &Report) -> String {
    let problems = report.problems.iter().map(|problem| match &problem.place {
        Some(place) => format!("{} {}:{}", problem.code, place.line, place.column),
        None => problem.code.to_owned(),
    });
    problems.collect::<Vec<_>>().join(", ")
}
