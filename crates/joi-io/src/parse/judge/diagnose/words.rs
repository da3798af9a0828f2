//! Too few rows were found: was a line with numbers taken for words, and why?

use crate::parse::judge::lex::{Token, tokens_of};
use crate::parse::judge::locate::Start;
use crate::parse::judge::page::{Holds, Line, Page};
use crate::parse::number::is_digit;
use crate::report::{Span, line_number, quoted};

/// Names the first such line from `start` on. One with two numbers is likelier to be a row than
/// `Employee 1` is, so it comes first.
pub(super) fn taken_for_words(page: &Page, start: &Start) -> Option<String> {
    let holds_a_size = |line: &Line| start.sizes.places.iter().any(|at| line.values().contains(at));
    let is_skipped = |line: &&Line| !page.may_hold_times(line) && !holds_a_size(line);
    let first_with = |numbers: usize| {
        let mut skipped = page.lines[start.line + 1..].iter().filter(is_skipped);
        skipped.find(|line| has_numbers(page.span(line), numbers))
    };
    let line = first_with(2).or_else(|| first_with(1))?;
    let at = page.span(line).trim();
    let number = line_number(page.input.text, at.start);
    Some(format!(
        "line {number}, {}, was taken for words, as {}",
        quoted(at.text),
        reason(line, at)
    ))
}

fn has_numbers(line: Span, count: usize) -> bool {
    let mut numbers = line.text.split(|c| !is_digit(c)).filter(|digits| !digits.is_empty());
    numbers.nth(count - 1).is_some()
}

fn reason(line: &Line, at: Span) -> String {
    if line.holds == Holds::Labelled {
        return "it is a label with a single number".to_owned();
    }
    let tokens = tokens_of(at);
    match tokens.iter().find(|token| token.is_word()) {
        Some(word) => format!("{} is neither a number nor a separator", quoted(word.at.text)),
        None if tokens.is_empty() => "it is a comment".to_owned(),
        None if tokens.iter().any(Token::is_label) => "its numbers are part of a label".to_owned(),
        None => "it looks like a numbering, such as `(1)` or `2nd`".to_owned(),
    }
}
