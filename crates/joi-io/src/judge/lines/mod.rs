//! The lines outside a table. Unless one is a `numbered` row, each of its `parts` is data, or words
//! to skip.

mod numbered;
mod parts;

pub(super) use numbered::{Index, Numbering};

use crate::judge::collector::{Collector, Stage};
use crate::judge::style::Style;
use crate::judge::tokens::{Line, Name, Token, span_of};
use crate::judge::words;
use crate::number::Flaw;
use crate::report::Step;
use parts::{Part, Parts};

pub(super) fn take_line(line: &Line, collector: &mut Collector) -> Step<()> {
    collector.start_line(line);
    if is_total(&line.tokens, collector) {
        collector.skip_words(line.at, &[]);
    } else if let Some(parts) = Parts::of(&line.tokens, collector.text()) {
        for part in parts {
            take_part(part, collector)?;
        }
    } else if line.starts_with_number() && collector.stage().is_within_input() {
        // This is a row, however damaged.
        let cells = Vec::from_iter(line.tokens.iter().copied().filter(|it| !it.is_label_end()));
        collector.take(&cells, Style::Bare)?;
    } else {
        collector.skip_words(line.at, &line.tokens);
    }
    // Among the rows, a comment after numbers parts nothing.
    if line.comment.is_some() && (line.tokens.is_empty() || collector.stage() == Stage::BelowInput)
    {
        collector.skip_comment(line.at);
    }
    Ok(())
}

fn take_part(part: Part, collector: &mut Collector) -> Step<()> {
    let names = names_in(part, collector);
    let style = match names[..] {
        [Name::S] | [Name::T] => Style::Listed,
        [] if !part.label.is_empty() => Style::Labelled,
        _ => Style::Bare,
    };
    let is_lone = part.numbers.len() < 2;
    let is_aside = style == Style::Labelled && (is_lone || is_total(part.label, collector));
    if part.label.is_empty() && is_lone && collector.awaits_answer() {
        collector.skip_answer(part.at);
    } else if is_aside || collector.is_remark(style) {
        collector.skip_words(part.at, &[]);
    } else if names.is_empty() && is_title(part, collector) {
        collector.skip_words(part.at, part.numbers);
    } else {
        collector.announce(&names, part.label)?;
        collector.take(part.numbers, style)?;
    }
    Ok(())
}

/// Only below the sizes, since `Total time (M): 20` is none.
fn is_total(tokens: &[Token], collector: &Collector) -> bool {
    collector.has_sizes() && words::is_total(span_of(tokens), collector.text())
}

/// The names that the label of `part` stands for.
fn names_in(part: Part, collector: &Collector) -> Vec<Name> {
    let names = Vec::from_iter(part.label.iter().filter_map(Token::name));
    match (part.label, &names[..], part.numbers.len()) {
        _ if names.len() == part.label.len() => names,
        ([word], _, 1) if collector.stage() != Stage::BelowInput => {
            Vec::from_iter(Name::of_word(word.text(collector.text())))
        }
        // One name among other words.
        (_, [name], 1) if !name.is_time() && !collector.has_sizes() => names,
        (_, [name], 2..) if name.is_time() => names,
        _ => Vec::new(),
    }
}

/// Above the sizes, a label with two numbers is a title. So is a date, or whatever else only starts
/// as a number.
fn is_title(part: Part, collector: &Collector) -> bool {
    let is_label_of_two = !part.label.is_empty() && part.numbers.len() == 2;
    let is_no_number = |token: &Token| token.value.has_flaw(Flaw::NoNumber, collector.text());
    match collector.stage() {
        Stage::AboveInput => is_label_of_two || part.numbers.iter().any(is_no_number),
        Stage::InSizes => is_label_of_two,
        _ => false,
    }
}
