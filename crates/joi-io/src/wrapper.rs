//! Finds the data inside what was pasted along with it: a title, a code fence, a final Ctrl-Z.
//!
//! Taking a damaged first line for a title cannot give a wrong answer: the rows alone hold an
//! even count of numbers, and a whole input an odd count.

use crate::number::{is_digit, is_number};
use crate::quote::quoted;
use crate::text::{Span, is_line_end};
use crate::tokens::{Splitter, has_tokens};

/// More lines of prose than this are no title.
const MOST_LINES_ABOVE: usize = 8;

/// How many tokens of a line are looked at. Odd, so that a long line can be the start of the data.
const SAMPLE: usize = 15;

pub(crate) struct Unwrapped<'a> {
    pub data: Span<'a>,
    pub skipped: Vec<Skipped<'a>>,
    pub ctrl_z: Option<Span<'a>>,
}

/// A line that is not data.
pub(crate) struct Skipped<'a> {
    pub line: Span<'a>,
}

impl Skipped<'_> {
    pub fn name(&self) -> String {
        if is_fence(self.line) {
            "a code fence".to_owned()
        } else {
            format!("the title {}", quoted(self.line.text))
        }
    }
}

pub(crate) fn unwrap(input: Span) -> Unwrapped {
    let trimmed = input.text.trim_end();
    let body = trimmed.trim_end_matches('\x1a');
    let ctrl_z = (body.len() < trimmed.len()).then(|| input.between(body.len(), trimmed.len()));
    let mut data = ctrl_z.map_or(input, |mark| input.between(0, mark.start));

    let mut skipped = Vec::new();
    let mut lines = data.lines().filter(|line| has_tokens(line.content)).peekable();
    while let (Some(line), Some(next)) = (lines.next(), lines.peek()) {
        let is_data = !is_fence(line.content) && !is_title(line.content, next.content);
        if is_data || skipped.len() == MOST_LINES_ABOVE {
            break;
        }
        skipped.push(Skipped { line: line.content.trim() });
        data = data.between(line.ending.end(), data.end());
    }

    let last_line = data.text.trim_end().rsplit(is_line_end).next().unwrap_or("");
    let end = data.start + data.text.trim_end().len();
    let last_line = data.between(end - last_line.len(), end);
    if is_fence(last_line) {
        // One warning does for both halves of a fence.
        if !skipped.iter().any(|above| is_fence(above.line)) {
            skipped.push(Skipped { line: last_line.trim() });
        }
        data = data.between(data.start, last_line.start);
    }
    Unwrapped { data, skipped, ctrl_z }
}

/// JSON starts with a brace or a bracket; `[Sample 1]` is a title.
pub(crate) fn is_json(text: &str) -> bool {
    let text = text.trim_start();
    text.starts_with('{')
        || text.strip_prefix('[').is_some_and(|rest| !rest.starts_with(char::is_alphabetic))
}

/// Three or more backticks or tildes, and perhaps the name of a language.
fn is_fence(line: Span) -> bool {
    let text = line.text.trim();
    let language = text.trim_start_matches(['`', '~']).trim_start();
    (text.starts_with("```") || text.starts_with("~~~"))
        && !language.starts_with(is_digit)
        && language.chars().all(|c| c.is_alphanumeric() || "+-#".contains(c))
}

/// A title has words in it. If it is mostly numbers, as a first line with a typo is, then a whole
/// input has to follow it.
fn is_title(line: Span, next: Span) -> bool {
    fn sample(line: Span<'_>) -> Vec<&str> {
        Splitter::default().split(line).take(SAMPLE).map(|token| token.text).collect()
    }
    let (tokens, below) = (sample(line), sample(next));
    let is_numeric = |token: &str| token.trim_start_matches(['-', '+', '"']).starts_with(is_digit);
    let is_plain_data = tokens.iter().all(|token| is_number(token))
        || line.text.chars().all(|c| is_digit(c) || c.is_whitespace() || ",;\"".contains(c));
    let mostly_words = 2 * tokens.iter().filter(|token| is_numeric(token)).count() <= tokens.len();
    let data_follows = is_json(next.text)
        || is_fence(next)
        || (below.len() >= 3 && below.len() % 2 == 1 && below.iter().all(|token| is_number(token)));
    !is_json(line.text) && !is_plain_data && (mostly_words || data_follows)
}
