//! The reader, through its public API.

mod doubts;
mod dress;
mod durations;
mod forms;
mod hints;
mod library;
mod limits;
mod numbered;
mod properties;
mod refusals;
mod remarks;
mod rows;
mod slips;
mod stored;
mod strict;
mod tables;

use joi_core::Instance;
use joi_io::{Diagnostic, Report, Rules};

const SAMPLE: &str = "4 20 2\n3 11\n5 15\n6 10\n12 18\n";
const PAIR: &str = "2 20 1\n1 9\n3 15\n";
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

#[track_caller]
fn assert_reads_as(input: impl AsRef<[u8]>, expected: &str, warnings: usize) {
    let report = read(&input);
    let shown = String::from_utf8_lossy(input.as_ref());
    assert_eq!(summary(&report), "", "{shown:?}");
    assert_eq!(judge_text(&report.instance.unwrap()), expected, "{shown:?}");
    let codes = Vec::from_iter(report.warnings.iter().map(|warning| warning.code));
    assert_eq!(codes, vec!["skipped-text"; warnings], "{shown:?}");
    assert!(check(&input, false).instance.is_some(), "{shown:?}");
    assert!(check(&input, true).instance.is_none(), "{shown:?}");
}

/// Takes each input with the `summary` of its problems.
#[track_caller]
fn assert_refused(cases: &[[&str; 2]]) {
    let mut wrong = Vec::new();
    for [input, expected] in cases {
        let found = summary(&read(input));
        if found != *expected {
            wrong.push(format!("{input:?}: {found}, not {expected}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

/// The first one.
#[track_caller]
fn problem_in(input: impl AsRef<str>) -> Diagnostic {
    read(input.as_ref()).into_result().expect_err(input.as_ref())
}
