//! The tokens of a line to its parts: numbers, each with the label or the names before them.

use super::tokens::{Kind, Token};
use crate::report::Span;

#[derive(Clone, Copy)]
pub(super) struct Part<'a> {
    /// The words or names before the numbers. None if the numbers are bare.
    pub label: &'a [Token],
    pub numbers: &'a [Token],
    pub at: Span,
}

/// Whether the line has only numbers, names and labels. Any other line is *words*.
///
/// Words that start the line and have only numbers after them, two or more, are a label without a
/// `:`. They are given an empty one here.
pub(super) fn is_data(tokens: &mut Vec<Token>, text: &str) -> bool {
    let [first, .., last] = tokens[..] else {
        return tokens.first().is_some_and(|only| only.kind != Kind::Word);
    };
    let after_labels = tokens.rsplit(|token| token.kind == Kind::LabelEnd).next().unwrap_or(&[]);
    if after_labels.iter().all(|token| token.kind != Kind::Word) {
        // `2015 Spring Camp:` is no number with a label after it.
        return !(first.is_number() && after_labels.is_empty());
    }
    let numbers = tokens.iter().rev().take_while(|token| token.is_number()).count();
    let is_sentence = last.value.at.of(text).ends_with('.');
    if numbers < 2 || first.is_number() || after_labels.len() < tokens.len() || is_sentence {
        return false;
    }
    let end = tokens.len() - numbers;
    tokens.insert(end, Token::new(Kind::LabelEnd, Span::point(tokens[end].value.at.start())));
    true
}

/// The parts of a line of data.
pub(super) fn parts(mut tokens: &[Token]) -> impl Iterator<Item = Part<'_>> {
    let is_label_end = |token: &Token| token.kind == Kind::LabelEnd;
    let mut may_have_label = true;
    std::iter::from_fn(move || {
        let first = tokens.first()?;
        let mut label_end = None;
        if may_have_label && !first.is_number() {
            label_end = tokens.iter().position(is_label_end);
            may_have_label = label_end.is_some();
        }
        let (label, rest) = match label_end {
            Some(end) => (&tokens[..end], &tokens[end + 1..]),
            None => tokens.split_at(tokens.iter().take_while(|it| !it.is_number()).count()),
        };
        let (numbers, rest) = rest.split_at(rest.iter().take_while(|it| it.is_number()).count());
        let at = first.value.at.through(tokens[tokens.len() - rest.len() - 1].value.at);
        tokens = rest;
        Some(Part { label, numbers, at })
    })
}
