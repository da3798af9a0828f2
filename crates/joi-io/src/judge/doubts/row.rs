//! Where the times of an employee stand in the file.

use crate::chars::{first_line, is_line_end};
use crate::draft::{Draft, Value};
use crate::judge::tokens::{Lexer, Token};
use crate::report::{Span, Step};

#[derive(Clone, Copy)]
pub(super) struct Row {
    /// In the order of the file, where a heading may have put T before S.
    pub times: [Value; 2],
    index: usize,
}

impl Row {
    /// The `index` counts from 0.
    pub fn of(index: usize, draft: &Draft) -> Self {
        let (s, t) = (draft.leaves[index], draft.returns[index]);
        Self { times: if s.at.start() < t.at.start() { [s, t] } else { [t, s] }, index }
    }

    pub fn all(draft: &Draft) -> impl Iterator<Item = Self> {
        (0..draft.leaves.len()).map(|index| Self::of(index, draft))
    }

    /// From one time through the other.
    pub fn at(self) -> Span {
        self.times[0].at.through(self.times[1].at)
    }

    pub fn between(self) -> Span {
        self.times[0].at.gap_to(self.times[1].at)
    }

    /// The words between the times. Labels count, but not their `:` or `=`, and no comment.
    pub fn words_between(self, text: &str) -> Step<Vec<Token>> {
        let mut tokens = Lexer::read_again(text, self.at(), None)?.tokens;
        tokens.retain(|token| !token.is_number() && !token.is_label_end());
        Ok(tokens)
    }

    /// The line that has both its times, and no other. It looks no further than to the rows beside
    /// it, so that many rows on one line take linear time.
    pub fn own_line(self, draft: &Draft, text: &str) -> Option<Span> {
        let at = self.at();
        let start = match self.index.checked_sub(1) {
            Some(above) => {
                let before = Self::of(above, draft).at().gap_to(at).of(text);
                at.start() - before.rsplit_once(is_line_end)?.1.len()
            }
            None => text[..at.start()].trim_end_matches(|c| !is_line_end(c)).len(),
        };
        let after = match self.index + 1 < draft.leaves.len() {
            true => at.gap_to(Self::of(self.index + 1, draft).at()).of(text).find(is_line_end)?,
            false => first_line(&text[at.end()..]).len(),
        };
        let is_parted = self.between().of(text).contains(is_line_end);
        (!is_parted).then_some(Span::new(start, at.end() + after))
    }
}
