//! What was passed over. It is never used, but it is told of.

use crate::chars::is_digit;
use crate::field::Field;
use crate::judge::tokens::Token;
use crate::judge::tokens::limits::MOST;
use crate::report::{Finding, Findings, Span, code, counted, line_number, quoted};

#[derive(Default)]
pub(crate) struct Skipped {
    words: Vec<Span>,
    comments: Vec<Span>,
    /// The first cell of a table that holds a line end, and so perhaps a row.
    spanning_cell: Option<Span>,
    suspect: Option<Suspect>,
}

/// The first damage on a line above the sizes that may have been meant as the sizes.
#[derive(Clone, Copy)]
pub(crate) struct Suspect {
    pub field: Field,
    pub at: Span,
}

impl Skipped {
    pub fn add_words(&mut self, at: Span) {
        if self.words.len() < MOST {
            self.words.push(at);
        }
    }

    /// There is at most one for each line, so the limit on lines holds for these.
    pub fn add_comment(&mut self, at: Span) {
        self.comments.push(at);
    }

    pub fn add_spanning_cell(&mut self, at: Span) {
        self.spanning_cell.get_or_insert(at);
    }

    /// For a `heading` that has passed for words.
    pub fn take_back(&mut self, heading: Span) {
        self.words.pop_if(|at| (heading.start()..heading.end()).contains(&at.start()));
    }

    pub fn words(&self) -> &[Span] {
        &self.words
    }

    /// The words that start within `span`.
    pub fn words_in(&self, span: Span) -> &[Span] {
        let count_before = |offset| self.words.partition_point(|at| at.start() < offset);
        &self.words[count_before(span.start())..count_before(span.end())]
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
    /// the first line with two numbers, or else with one. A cell that spans lines is named too.
    pub fn quote_in(&self, mut finding: Finding, start: usize, text: &str) -> Finding {
        let numbers = |at: &Span| at.of(text).split(|c| !is_digit(c)).filter(|it| !it.is_empty());
        let lines = || self.words.iter().chain(&self.comments).filter(|at| at.start() >= start);
        let with_two = lines().find(|at| numbers(at).nth(1).is_some());
        let message = &mut finding.diagnostic.message;
        if let Some(&at) = with_two.or_else(|| lines().find(|at| numbers(at).next().is_some())) {
            *message += &format!("; {}", self.tell_of(at, text));
        }
        if let Some(at) = self.spanning_cell {
            let (cell, line) = (quoted(at.of(text)), line_number(text, at.start()));
            *message += &format!("; the cell {cell} on line {line} spans several lines");
        }
        finding
    }

    /// The first words or comment.
    pub fn first(&self) -> Option<Span> {
        self.words
            .first()
            .into_iter()
            .chain(self.comments.first())
            .copied()
            .min_by_key(|at| at.start())
    }

    /// As in "`x` on line 2 was skipped as words".
    pub fn tell_of(&self, at: Span, text: &str) -> String {
        let what = if self.words.contains(&at) { "words" } else { "a comment" };
        let (line, words) = (line_number(text, at.start()), quoted(at.of(text).trim()));
        format!("{words} on line {line} was skipped as {what}")
    }
}
