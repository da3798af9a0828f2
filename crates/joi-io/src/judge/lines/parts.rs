//! The tokens of a line to its parts: numbers, each with the label or the names before them.

use crate::judge::tokens::{Kind, Token, span_of};
use crate::report::Span;

#[derive(Clone, Copy)]
pub(super) struct Part<'a> {
    /// The words or names before the numbers. None if the numbers are bare.
    pub label: &'a [Token],
    pub numbers: &'a [Token],
    pub at: Span,
}

/// The parts of a line of data.
pub(super) struct Parts<'a> {
    rest: &'a [Token],
    /// The length of a label that has no `:`, as in `Ann,3,11`.
    open_label: Option<usize>,
    /// False once a search for a `:` or `=` has failed.
    may_have_label_end: bool,
}

impl<'a> Parts<'a> {
    /// Nothing if the line is *words*, that is, if it has more than numbers, names and labels.
    pub fn of(tokens: &'a [Token], text: &str) -> Option<Self> {
        let open_label = match has_every_word_in_a_label(tokens) {
            true => None,
            false => Some(open_label_length(tokens, text)?),
        };
        Some(Self { rest: tokens, open_label, may_have_label_end: true })
    }

    fn take_label(&mut self) -> &'a [Token] {
        if let Some(length) = self.open_label.take() {
            return self.take_tokens(length);
        }
        if self.may_have_label_end && !self.rest[0].is_number() {
            if let Some(length) = self.rest.iter().position(Token::is_label_end) {
                return &self.take_tokens(length + 1)[..length];
            }
            self.may_have_label_end = false;
        }
        self.take_tokens(self.rest.iter().take_while(|token| !token.is_number()).count())
    }

    fn take_tokens(&mut self, count: usize) -> &'a [Token] {
        let (taken, rest) = self.rest.split_at(count);
        self.rest = rest;
        taken
    }
}

impl<'a> Iterator for Parts<'a> {
    type Item = Part<'a>;

    fn next(&mut self) -> Option<Part<'a>> {
        let tokens = self.rest;
        if tokens.is_empty() {
            return None;
        }
        let label = self.take_label();
        let numbers = self.take_tokens(self.rest.iter().take_while(|it| it.is_number()).count());
        Some(Part { label, numbers, at: span_of(&tokens[..tokens.len() - self.rest.len()]) })
    }
}

fn has_every_word_in_a_label(tokens: &[Token]) -> bool {
    let after_labels = tokens.rsplit(Token::is_label_end).next().unwrap_or_default();
    // `2015 Spring Camp:` is no number with a label after it.
    let is_title = after_labels.is_empty() && tokens.first().is_some_and(Token::is_number);
    !is_title && after_labels.iter().all(|token| token.kind != Kind::Word)
}

/// Words that start the line need no `:`, if only numbers follow them, and two or more.
fn open_label_length(tokens: &[Token], text: &str) -> Option<usize> {
    let numbers = tokens.iter().rev().take_while(|token| token.is_number()).count();
    if numbers < 2 || tokens[0].is_number() || tokens.iter().any(Token::is_label_end) {
        return None;
    }
    let is_sentence = tokens[tokens.len() - 1].text(text).ends_with('.');
    (!is_sentence).then_some(tokens.len() - numbers)
}
