//! Keeps the manual true.

use std::io;

use crate::{assert_snapshot, files, joi, process, read, stdout_of};

/// Runs the `$ joi` lines of each `console` block, and puts what they print below them.
fn with_real_output(page: &str) -> String {
    let mut parts = page.split("```console\n");
    let mut result = parts.next().unwrap().to_owned();
    for part in parts {
        let (block, prose) = part.split_once("```\n").unwrap();
        let transcripts: String = block.split("$ joi ").skip(1).map(transcript).collect();
        result += &format!("```console\n{transcripts}```\n{prose}");
    }
    result
}

/// Stdout and stderr together, in the order in which they were written.
fn as_on_a_terminal(args: &str) -> String {
    let (reader, writer) = io::pipe().unwrap();
    let mut child =
        process(args).stdout(writer.try_clone().unwrap()).stderr(writer).spawn().unwrap();
    let printed = io::read_to_string(reader).unwrap();
    child.wait().unwrap();
    printed
}

/// A transcript between two lines of `...` shows only as many paragraphs as it has now, from the
/// one that starts with the same two words.
fn transcript(old: &str) -> String {
    let (args, shown) = old.split_once('\n').unwrap();
    // Windows quotes the command in other ways.
    if cfg!(windows) && args.starts_with("stress") {
        return format!("$ joi {old}");
    }
    let mut printed = as_on_a_terminal(args);
    if let Some(excerpt) = shown.strip_prefix("...\n") {
        let start: String = excerpt.split_inclusive(' ').take(2).collect();
        let paragraphs = printed.split("\n\n").skip_while(|it| !it.starts_with(&start));
        let kept = Vec::from_iter(paragraphs.take(excerpt.split("\n\n").count()));
        printed = format!("...\n{}\n...\n", kept.join("\n\n"));
    }
    format!("$ joi {args}\n{printed}")
}

#[test]
fn every_transcript_is_what_joi_prints() {
    assert!(read("README.md").contains("```console\n$ joi "));
    for page in files("docs", ".md").into_iter().chain(["README.md".to_owned()]) {
        assert_snapshot(&page, &with_real_output(&read(&page)));
    }
}

#[test]
fn the_manual_shows_the_table_that_the_kernel_computes() {
    let table = read("crates/joi-core/src/tests/worked_table.md");
    assert!(read("docs/algorithm.md").contains(&format!("\n\n{table}\n")));
}

#[test]
fn the_manual_lists_every_code_of_coverage() {
    let output = stdout_of(joi("check --coverage --json").arg(crate::SAMPLE), 0);
    let last: serde_json::Value = serde_json::from_str(output.lines().last().unwrap()).unwrap();
    let page = read("docs/scripts.md");
    for goal in last["coverage"].as_array().unwrap() {
        assert!(page.contains(&format!("`{}`", goal["code"].as_str().unwrap())), "{goal}");
    }
}

#[path = "../../../joi-io/src/report/code.rs"]
mod code;

#[test]
fn the_manual_lists_exactly_the_codes_that_there_are() {
    let page = read("docs/input.md");
    let rows = page.split_once("## Codes").unwrap().1.lines();
    let mut listed =
        Vec::from_iter(rows.filter_map(|row| row.strip_prefix("| `")?.split('`').next()));
    let mut codes = code::ALL.to_vec();
    listed.sort_unstable();
    codes.sort_unstable();
    assert_eq!(listed, codes);
}
