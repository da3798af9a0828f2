//! The few lines of a long output that tell what went wrong.

use anstream::adapter::strip_str;
use joi_tester::names_a_cause;

use crate::words::counted;

const FIRST_LINES: usize = 10;
const LAST_LINES: usize = 5;

/// Debug output can push the cause off the start, and a stack trace off the end. The first
/// frames of that may be those of a library.
const CAUSE_LINES: usize = 7;

/// The start and the end, where the answer usually is. Colour codes stay, as they make it wrong.
pub fn of_stdout(stdout: &str) -> Vec<String> {
    let lines = Vec::from_iter(stdout.lines());
    shown(&lines, |at| at < 3 || at + 3 >= lines.len())
}

/// The start, the end and the first line that names a cause, without escape codes.
pub fn of_stderr(stderr: &str) -> Vec<String> {
    // Line by line, since a code that never ends would take all the rest with it.
    let plain = Vec::from_iter(stderr.lines().map(|line| strip_str(line).to_string()));
    let mut lines = Vec::from_iter(plain.iter().map(String::as_str));
    lines.retain(|line| !line.trim().is_empty());
    // After its summary, AddressSanitizer has only a dump of its own memory and the legend to that.
    let summary = lines.iter().position(|line| line.starts_with("SUMMARY: AddressSanitizer"));
    lines.truncate(summary.map_or(usize::MAX, |at| at + 1));
    let cause = lines.iter().position(|line| names_a_cause(line));
    shown(&lines, |at| {
        at < FIRST_LINES
            || at + LAST_LINES >= lines.len()
            || cause.is_some_and(|cause| (cause..cause + CAUSE_LINES).contains(&at))
    })
}

/// Each run of other lines becomes its count, and long lines lose their middle.
fn shown(lines: &[&str], is_shown: impl Fn(usize) -> bool) -> Vec<String> {
    let mut excerpt = Vec::new();
    for run in Vec::from_iter(0..lines.len()).chunk_by(|&a, &b| is_shown(a) == is_shown(b)) {
        if is_shown(run[0]) || run.len() == 1 {
            excerpt.extend(run.iter().map(|&at| clipped(lines[at])));
        } else {
            excerpt.push(format!("[... {} ...]", counted(run.len(), "line")));
        }
    }
    excerpt
}

/// Tabs become spaces.
fn clipped(line: &str) -> String {
    const EACH_END: usize = 100;
    let chars: Vec<char> = line.replace('\t', "    ").chars().collect();
    if chars.len() <= 2 * EACH_END {
        return String::from_iter(chars);
    }
    chars[..EACH_END].iter().chain(&['…']).chain(&chars[chars.len() - EACH_END..]).collect()
}
