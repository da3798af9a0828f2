//! Keeps the manual true.

use crate::{assert_snapshot, files, joi, read};

/// Runs each `$ joi` line of a `console` block, and puts what it prints below it.
fn with_real_output(page: &str) -> String {
    let mut result = String::new();
    let mut in_transcript = false;
    for line in page.lines() {
        if line.starts_with("```") {
            in_transcript = line == "```console";
        } else if in_transcript {
            if let Some(args) = line.strip_prefix("$ joi ") {
                let output = joi(args).output().unwrap();
                let printed = String::from_utf8([output.stderr, output.stdout].concat()).unwrap();
                result += &format!("{line}\n{printed}");
            }
            continue;
        }
        result += &format!("{line}\n");
    }
    result
}

#[test]
fn every_transcript_is_what_joi_prints() {
    assert!(read("README.md").contains("```console\n$ joi "));
    for page in files("docs", ".md").into_iter().chain(["README.md".to_owned()]) {
        assert_snapshot(&page, &with_real_output(&read(&page)));
    }
}
