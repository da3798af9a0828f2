//! Gives each number its field: by the names before it, or else by its place. It holds all
//! times to one [`Style`], and keeps what was `skipped`.

mod skipped;

pub(super) use skipped::Suspect;

use joi_core::MAX_EMPLOYEES;

use crate::chars::{is_digit, is_letter};
use crate::draft::{Draft, Value};
use crate::judge::style::Style;
use crate::judge::tokens::{Line, Name, Token, gap, subscript, thousands};
use crate::judge::{plain, refusals};
use crate::report::{Finding, Span, Step};
use skipped::Skipped;

/// How far the reading has come.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stage {
    /// No number has been taken.
    AboveInput,
    InSizes,
    /// The sizes are known, and no words have followed a complete input.
    InTimes,
    /// Words or a comment have followed a complete input.
    BelowInput,
}

impl Stage {
    pub fn is_within_input(self) -> bool {
        matches!(self, Self::InSizes | Self::InTimes)
    }
}

/// What was skipped since the last number.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Pause {
    #[default]
    None,
    Comment,
    Words,
}

#[derive(Default)]
pub(super) struct Collector<'a> {
    text: &'a str,
    draft: Draft,
    skipped: Skipped,
    style: Option<Style>,
    pause: Pause,
    are_sizes_named: bool,
    is_below_input: bool,
    /// Whether the current line goes on with a list in brackets.
    is_in_brackets: bool,
    /// The first time that stands where none may. A short or long row may explain it better.
    slip: Option<Finding>,
    /// The sizes that were named and have no number yet, the next one last.
    waiting: Vec<Name>,
    /// The names of the times that follow: none, one for a list, or two in turn.
    time_names: Vec<Name>,
    /// The subscript that employee 1 has.
    first_subscript: Option<i64>,
    /// Where the last number stands.
    last: Span,
}

impl<'a> Collector<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, ..Self::default() }
    }

    pub fn start_line(&mut self, line: &Line) {
        self.is_in_brackets = line.is_in_brackets;
    }

    /// Above the input, the `tokens` of the words may be the sizes with some damage.
    pub fn skip_words(&mut self, at: Span, tokens: &[Token]) {
        if self.stage() == Stage::AboveInput {
            self.skipped.consider(tokens);
        }
        self.skip(at, Pause::Words);
    }

    pub fn skip_comment(&mut self, at: Span) {
        self.skip(at, Pause::Comment);
    }

    pub fn skip_answer(&mut self, at: Span) {
        self.skip(at, Pause::Words);
        // A further number needs further words.
        self.pause = Pause::None;
    }

    fn skip(&mut self, at: Span, pause: Pause) {
        if pause == Pause::Comment {
            self.skipped.add_comment(at);
        } else if at.of(self.text).contains(|c| is_letter(c) || is_digit(c)) {
            // Mere marks, such as a code fence, are not worth a warning.
            self.skipped.add_words(at);
        }
        self.pause = self.pause.max(pause);
        self.is_below_input |= self.is_complete();
    }

    /// Below the input, a lone number after words is the answer.
    pub fn awaits_answer(&self) -> bool {
        self.is_below_input && self.pause != Pause::None
    }

    /// Below the input, what has a label is a remark, unless the rows are written so too.
    pub fn is_remark(&self, style: Style) -> bool {
        self.is_below_input && style != Style::Bare && self.style != Some(style)
    }

    /// Takes the `names` that `label` stands for.
    pub fn announce(&mut self, names: &[Name], label: &[Token]) -> Step<()> {
        if names.iter().any(|name| !name.is_time()) {
            self.waiting = names.iter().rev().copied().filter(|name| !name.is_time()).collect();
        }
        let times = Vec::from_iter(names.iter().copied().filter(|name| name.is_time()));
        match times[..] {
            [] => return Ok(()),
            [_] | [Name::S, Name::T] | [Name::T, Name::S] => self.time_names = times,
            _ => return Err(refusals::time_twice(label[0].value.at)),
        }
        self.pause = Pause::None;
        if self.count() > 0 && names.len() == self.time_names.len() {
            // A size that has got no number is missing.
            self.waiting.clear();
        }
        for token in label {
            let word = token.value.at.of(self.text);
            // Above the sizes, `S_1 T_1` only shows the format.
            if self.has_sizes()
                && let Some((name, subscript)) = token.name().zip(subscript(word))
            {
                let first = i64::from(subscript) - self.list(name).len() as i64;
                if *self.first_subscript.get_or_insert(first) != first {
                    return Err(refusals::subscript_out_of_order(word).at(token.value.at));
                }
            }
        }
        Ok(())
    }

    /// Takes the numbers of one part of a line.
    pub fn take(&mut self, tokens: &[Token], style: Style) -> Step<()> {
        if style == Style::Labelled {
            self.pause = Pause::Words;
        }
        for (place, &Token { value, .. }) in tokens.iter().enumerate() {
            if let Some(name) = self.waiting.pop() {
                self.take_size(name, value)?;
            } else if let Some(name) = self.missing_size() {
                if self.are_sizes_named || !self.time_names.is_empty() {
                    return self.refuse_missing_size(name, value.at);
                }
                self.draft.sizes[name as usize] = value;
            } else {
                if place == 0 || self.style.is_none() {
                    self.check_place(value.at, style, tokens.len());
                }
                self.list(self.next_time()).push(value);
            }
            self.pause = Pause::None;
            self.last = value.at;
        }
        Ok(())
    }

    pub fn take_size(&mut self, name: Name, value: Value) -> Step<()> {
        if !self.has_sizes() {
            if !self.are_sizes_named && self.draft.sizes[0].is_given() {
                return Err(refusals::size_unnamed(self.draft.sizes[0].at, self.text));
            }
            self.are_sizes_named = true;
        }
        let size = &mut self.draft.sizes[name as usize];
        if !size.is_given() {
            *size = value;
        } else if size.number != value.number {
            return Err(refusals::size_twice(name, size.at, value.at, self.text));
        }
        Ok(())
    }

    /// For what stands `next` after the last number, while the size `name` is missing.
    pub fn refuse_missing_size(&self, name: Name, next: Span) -> Step<()> {
        let is_after_m = self.are_sizes_named && self.last == self.draft.sizes[1].at;
        thousands::refuse_halves(self.last, next, is_after_m, self.text)?;
        let finding = refusals::size_missing(name, self.are_sizes_named).at(next);
        Err(self.skipped.quote_in(finding, 0, self.text))
    }

    /// A table's `heading` has passed for names or words until a row fits it.
    pub fn use_heading(&mut self, heading: Span) {
        self.waiting.clear();
        self.skipped.take_back(heading);
    }

    pub fn note_spanning_cell(&mut self, cell: Span) {
        self.skipped.add_spanning_cell(cell);
    }

    pub fn take_table_row(&mut self, leaves: Value, returns: Value) {
        self.take_row(leaves, returns, Style::InTable);
    }

    /// Takes the `times` in the order of the file.
    pub fn take_numbered_row(&mut self, [first, second]: [Value; 2]) {
        match self.time_names[..] {
            [Name::T, Name::S] => self.take_row(second, first, Style::Numbered),
            _ => self.take_row(first, second, Style::Numbered),
        }
    }

    fn take_row(&mut self, leaves: Value, returns: Value, style: Style) {
        self.check_style(leaves.at, style);
        self.draft.leaves.push(leaves);
        self.draft.returns.push(returns);
        self.pause = Pause::None;
    }

    /// Takes the short cut from `offset`, if a bare row may stand there. Gives the offset after it.
    pub fn take_plain_rows(&mut self, offset: usize) -> usize {
        let rows = self.draft.leaves.len();
        let is_after_row = self.style == Some(Style::Bare)
            && self.pause == Pause::None
            && rows == self.draft.returns.len();
        let is_s_next = self.waiting.is_empty() && matches!(self.time_names[..], [] | [Name::S, _]);
        let wanted =
            if is_after_row && is_s_next { self.employees().saturating_sub(rows) } else { 0 };
        plain::take_rows(self.text, offset, wanted, &mut self.draft)
    }

    fn next_time(&self) -> Name {
        let surplus = self.draft.leaves.len().cmp(&self.draft.returns.len());
        match self.time_names[..] {
            [name] => name,
            [first, _] if surplus.is_eq() => first,
            _ if surplus.is_gt() => Name::T,
            _ => Name::S,
        }
    }

    fn list(&mut self, name: Name) -> &mut Vec<Value> {
        if name == Name::S { &mut self.draft.leaves } else { &mut self.draft.returns }
    }

    /// Notes a slip if a `time`, the first of `count` numbers, may be something else.
    fn check_place(&mut self, time: Span, style: Style, count: usize) {
        let is_in_list = self.time_names.len() == 1;
        self.check_style(time, if is_in_list { Style::Listed } else { style });
        let is_in_pair = !is_in_list && self.draft.leaves.len() != self.draft.returns.len();
        if self.slip.is_some() || !(is_in_list || is_in_pair) {
            return;
        }
        // Below a comment such as `## Output`, a lone number that ends the input may be the answer.
        let may_be_answer = count == 1 && self.count() + 1 == self.wanted();
        let gap = self.last.gap_to(time).of(self.text);
        if self.pause == Pause::Words || (self.pause == Pause::Comment && may_be_answer) {
            self.slip = Some(refusals::parted("words", time, self.text));
        } else if is_in_pair && !self.is_in_brackets && gap::has_empty_cell(gap) {
            self.slip = Some(refusals::parted("an empty cell and a line end", time, self.text));
        }
    }

    fn check_style(&mut self, time: Span, style: Style) {
        let first = *self.style.get_or_insert(style);
        let goes_on = self.is_in_brackets && style == Style::Bare;
        if style != first && !goes_on && self.slip.is_none() {
            let (n, rows) = (self.employees(), self.rows());
            self.slip = Some(refusals::mixed_styles(style, first, n, rows).at(time));
        }
    }

    pub fn take_slip(&mut self) -> Option<Finding> {
        self.slip.take()
    }

    pub fn into_draft(self) -> Draft {
        self.draft
    }
}

/// What has been read so far.
impl<'a> Collector<'a> {
    pub fn text(&self) -> &'a str {
        self.text
    }

    pub fn draft(&self) -> &Draft {
        &self.draft
    }

    pub fn skipped(&self) -> &Skipped {
        &self.skipped
    }

    /// That of the first time.
    pub fn style(&self) -> Option<Style> {
        self.style
    }

    pub fn stage(&self) -> Stage {
        if self.is_below_input {
            Stage::BelowInput
        } else if self.has_sizes() {
            Stage::InTimes
        } else if self.count() > 0 {
            Stage::InSizes
        } else {
            Stage::AboveInput
        }
    }

    /// Whether the sizes ask for a row, and no time or list has come yet.
    pub fn awaits_first_row(&self) -> bool {
        self.style.is_none() && self.has_sizes() && !self.is_complete() && self.is_in_pairs()
    }

    pub fn are_sizes_named(&self) -> bool {
        self.are_sizes_named
    }

    pub fn are_times_named(&self) -> bool {
        !self.time_names.is_empty() || self.style == Some(Style::InTable)
    }

    pub fn has_sizes(&self) -> bool {
        self.missing_size().is_none()
    }

    pub fn missing_size(&self) -> Option<Name> {
        Name::SIZES.into_iter().find(|&name| !self.draft.sizes[name as usize].is_given())
    }

    /// N, or 0 while that is unknown.
    pub fn employees(&self) -> usize {
        self.draft.sizes[0].number.unwrap_or(0) as usize
    }

    /// How many employees have both times.
    pub fn rows(&self) -> usize {
        self.draft.leaves.len().min(self.draft.returns.len())
    }

    /// How many values N asks for.
    pub fn wanted(&self) -> usize {
        3 + 2 * self.employees()
    }

    /// How many values were taken.
    pub fn count(&self) -> usize {
        let sizes = self.draft.sizes.iter().filter(|size| size.is_given()).count();
        sizes + self.draft.leaves.len() + self.draft.returns.len()
    }

    pub fn is_complete(&self) -> bool {
        self.has_sizes() && self.rows() >= self.employees()
    }

    /// Whether the numbers are those of one input, no more and no fewer.
    pub fn has_right_count(&self) -> bool {
        self.is_complete() && self.count() == self.wanted()
    }

    pub fn is_beyond_limit(&self) -> bool {
        self.employees() > MAX_EMPLOYEES
    }

    /// Whether the times take turns, as S and T do in the judge format.
    pub fn is_in_pairs(&self) -> bool {
        self.time_names.len() != 1 && self.style.is_none_or(Style::takes_turns)
    }
}
