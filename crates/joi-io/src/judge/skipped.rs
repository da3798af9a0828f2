//! What was passed over. It is never used, but it is told of.

use super::limits::MOST;
use super::token::Token;
use crate::chars::is_digit;
use crate::field::Field;
use crate::report::{Finding, Findings, Span, code, counted, line_number, quoted};

#[derive(Default)]
pub(super) struct Skipped {
    words: Vec<Span>,
    /// Also lines of mere marks, such as a code fence.
    comments: Vec<Span>,
    suspect: Option<Suspect>,
}

/// The first damage on a line above the sizes that may have been meant as the sizes.
#[derive(Clone, Copy)]
pub(super) struct Suspect {
    pub field: Field,
    pub at: Span,
}

impl Skipped {
    pub fn add(&mut self, at: Span, is_comment: bool) {
        let list = if is_comment { &mut self.comments } else { &mut self.words };
        if list.len() < MOST {
            list.push(at);
        }
    }

    /// For a `heading` that has passed for words.
    pub fn take_back(&mut self, heading: Span) {
        self.words.pop_if(|at| (heading.start()..heading.end()).contains(&at.start()));
    }

    pub fn words(&self) -> &[Span] {
        &self.words
    }

    pub fn suspect(&self) -> Option<Suspect> {
        self.suspect
    }

    /// Takes the `tokens` of a line above the sizes. The sizes are three, and they stand below any
    /// title, so a later line of three tokens or more is the likelier one.
    pub fn consider(&mut self, tokens: &[Token]) {
        let is_likelier = self.suspect.is_none() || tokens.len() >= 3;
        if is_likelier
            && tokens.first().is_some_and(Token::is_number)
            && let Some(place) = tokens.iter().position(|token| token.value.number.is_none())
        {
            self.suspect = Some(Suspect { field: Field(place), at: tokens[place].value.at });
        }
    }

    /// One warning serves for all words.
    pub fn warn(&self, text: &str, warnings: &mut Findings) {
        let mut words = self.words.iter();
        let Some(&first) = words.next() else { return };
        let mut message = format!("skipped {}", quoted(first.of(text).trim()));
        if let others @ 1.. = words.count() {
            message += &format!(", and words in {}", counted(others, "other place"));
        }
        warnings.push(Finding::new(code::SKIPPED_TEXT, message).at(first));
    }

    /// Makes `finding` quote what was skipped after the offset `start` and may explain a count:
    /// the first line with two numbers, or else with one.
    pub fn quote_in(&self, mut finding: Finding, start: usize, text: &str) -> Finding {
        let numbers = |at: &Span| at.of(text).split(|c| !is_digit(c)).filter(|it| !it.is_empty());
        let lines = || self.words.iter().chain(&self.comments).filter(|at| at.start() >= start);
        let with_two = lines().find(|at| numbers(at).nth(1).is_some());
        if let Some(at) = with_two.or_else(|| lines().find(|at| numbers(at).next().is_some())) {
            let (line, words) = (line_number(text, at.start()), quoted(at.of(text).trim()));
            finding.diagnostic.message += &format!("; {words} on line {line} was skipped as words");
        }
        finding
    }
}
