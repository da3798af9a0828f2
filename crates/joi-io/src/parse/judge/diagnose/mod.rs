//! No lines fit, or only with impossible sizes: what went wrong? This only chooses the messages.
//!
//! `why_no_sizes` comes first, in both cases. It gives the first of these that it finds:
//!
//! 1. an input as a program shows it, such as in colour or with escapes (`causes`);
//! 2. a thousands separator, if without it the count fits and each row has S < T ≤ M (`split`);
//! 3. two lists with other names (`layouts`);
//! 4. the sizes on every row (`layouts`);
//! 5. a missing N, M or K (`sizes`);
//! 6. a thousands separator in a named size (`spaced`).
//!
//! If no lines fit, `diagnose` then tries the `causes` that spoil a whole file. If none applies,
//! `count` reads on from the likeliest start, and reports where the count goes wrong. Where rows
//! are missing, `words` looks for them among the lines that were skipped. Where not even the count
//! is sure, the refusal says that the layout was not understood.
//!
//! Add no guess at a cause. Mend a false message by narrowing or removing one.

mod causes;
mod count;
mod layouts;
mod sizes;
mod split;
mod words;

use std::ops::Range;

use super::lex::tokens_of;
use super::locate::{self, Start};
use super::page::Page;
use super::spaced;
use crate::parse::field::Field;
use crate::parse::number::{self, starts_as_number};
use crate::parse::value::Value;
use crate::report::{Finding, Findings, Step, code};

const FORMAT: &str = "the input is `N M K`, and then `S T` for each of the N employees";

/// What can be made of a refused input, so that its other faults are found too.
pub(super) struct Remains {
    pub lines: Range<usize>,
    pub values: Vec<Value>,
}

/// For a page with no sizes that are possible, even if some numbers fit the count by chance.
pub(super) fn why_no_sizes(page: &Page) -> Option<Finding> {
    causes::disguise(page)
        .or_else(|| split::thousands_separator(page))
        .or_else(|| layouts::lists_with_other_names(page))
        .or_else(|| layouts::sizes_on_every_row(page))
        .or_else(|| sizes::missing_size(page))
        .or_else(|| spaced::named_size(page))
}

/// Fails, reports a problem, or gives values that make no instance.
pub(super) fn diagnose(page: &Page, problems: &mut Findings) -> Step<Remains> {
    let Some(start) = likeliest_start(page) else {
        return Err(no_numbers(page));
    };
    if let Some(finding) = causes::ALL.iter().find_map(|cause| cause(page, &start)) {
        return Err(finding);
    }
    let known_before = problems.count();
    let remains = count::read_on(page, &start, problems)?;

    let has_no_rows = remains.values.len() <= 3;
    let is_damaged = remains.values.iter().any(|value| value.is_damaged());
    if problems.count() == known_before && !has_no_rows && !is_damaged {
        return Err(not_understood(page, &start));
    }
    Ok(remains)
}

fn not_understood(page: &Page, start: &Start) -> Finding {
    let message = "the layout was not understood: the numbers from here on do not make N, M, K \
                   and N employees";
    let at = page.span(&page.lines[start.line]).trim();
    Finding::new(code::UNKNOWN_LAYOUT, message).hint(FORMAT).at(at)
}

/// The first start with named sizes or three numbers, or else the very first.
fn likeliest_start(page: &Page) -> Option<Start> {
    let has_sizes = |start: &Start| {
        let values = page.values_of(&page.lines[start.line]).iter().take(4);
        let numbers = values.filter(|value| starts_as_number(value.span(page.input).text));
        start.sizes.are_named() || numbers.count() >= 3
    };
    locate::starts(page).find(has_sizes).or_else(|| locate::starts(page).next())
}

fn no_numbers(page: &Page) -> Finding {
    let Some(line) = page.lines.first() else {
        return Finding::new(code::EMPTY, "the input is empty").hint(FORMAT);
    };
    let line = page.span(line).trim();
    let (first, _) = line.split_at(line.text.find(char::is_whitespace).unwrap_or(line.text.len()));
    // A label is not at fault, but what follows it.
    let word = match tokens_of(line)[..] {
        [label, next, ..] if label.is_label() && next.is_word() => next.at,
        _ => first,
    };
    number::explain(Field::N, word.text).at(word)
}
