//! Which parts of a line are data, and which are words to skip.

use super::names::Name;
use super::numbers::{Numbers, Pause, Style};
use super::parts::{Part, is_data, parts};
use super::tokens::{Kind, Line, Token};
use crate::number::Flaw;
use crate::report::{Span, Step};

pub(super) fn take_line(line: &mut Line, numbers: &mut Numbers) -> Step<()> {
    if let Some(&first) = line.tokens.first() {
        take_tokens(first, line, numbers)?;
    }
    // Among the rows, a comment after numbers parts nothing.
    if line.has_comment && (line.tokens.is_empty() || numbers.is_below_input) {
        numbers.skip(line.at, Pause::Comment);
    }
    Ok(())
}

fn take_tokens(first: Token, line: &mut Line, numbers: &mut Numbers) -> Step<()> {
    numbers.is_in_brackets = line.is_in_brackets;
    if is_data(&mut line.tokens, numbers.text) {
        return parts(&line.tokens).try_for_each(|part| take_part(part, numbers));
    }
    if first.is_number() && numbers.count() > 0 && !numbers.is_below_input {
        // This is a row, however damaged.
        line.tokens.retain(|token| token.kind != Kind::LabelEnd);
        return numbers.take(&line.tokens, Style::Bare);
    }
    skip_words(line.at, &line.tokens, numbers);
    Ok(())
}

fn take_part(part: Part, numbers: &mut Numbers) -> Step<()> {
    let names = names_in(part, numbers);
    let style = match names[..] {
        [Name::S] | [Name::T] => Style::Listed,
        [] if !part.label.is_empty() => Style::Labelled,
        _ => Style::Bare,
    };
    let is_lone = part.numbers.len() < 2;
    // Below the input, what has a label is a remark, unless the rows are written so too.
    let is_remark = numbers.is_below_input && style != Style::Bare && numbers.style != Some(style);
    let is_answer =
        numbers.is_below_input && numbers.pause != Pause::None && part.label.is_empty() && is_lone;
    if is_answer {
        numbers.skip(part.at, Pause::Words);
        // A further number needs further words.
        numbers.pause = Pause::None;
    } else if is_remark || (style == Style::Labelled && is_lone) {
        skip_words(part.at, &[], numbers);
    } else if names.is_empty() && is_title(part, numbers) {
        skip_words(part.at, part.numbers, numbers);
    } else {
        numbers.announce(&names, part.label)?;
        numbers.take(part.numbers, style)?;
    }
    Ok(())
}

/// The names that the label of `part` stands for.
fn names_in(part: Part, numbers: &Numbers) -> Vec<Name> {
    let names = Vec::from_iter(part.label.iter().filter_map(Token::name));
    match (part.label, &names[..], part.numbers.len()) {
        _ if names.len() == part.label.len() => names,
        ([word], _, 1) if !numbers.is_below_input => {
            Vec::from_iter(Name::of_word(word.value.at.of(numbers.text)))
        }
        // One name among other words.
        (_, [name], 1) if !name.is_time() && numbers.missing_size().is_some() => names,
        (_, [name], 2..) if name.is_time() => names,
        _ => Vec::new(),
    }
}

/// Above the sizes, a label with two numbers is a title. So is a date, or whatever else only starts
/// as a number.
fn is_title(part: Part, numbers: &Numbers) -> bool {
    let is_label_of_two = !part.label.is_empty() && part.numbers.len() == 2;
    let is_no_number = |token: &Token| token.value.has_flaw(Flaw::NoNumber, numbers.text);
    (is_label_of_two && numbers.missing_size().is_some())
        || (numbers.count() == 0 && part.numbers.iter().any(is_no_number))
}

fn skip_words(at: Span, tokens: &[Token], numbers: &mut Numbers) {
    if numbers.count() == 0 {
        numbers.skipped.consider(tokens);
    }
    numbers.skip(at, Pause::Words);
}
