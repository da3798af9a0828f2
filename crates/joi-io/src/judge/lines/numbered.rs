//! Rows of three numbers, whose first ones count up from 0 or 1.
//!
//! The first two rows decide. As a judge's input, `1 a b` and `2 c d` would have the pairs `1 a`
//! and `b 2`, which leaves no time for b. So no valid input is taken for numbered rows.

use super::parts::Parts;
use crate::draft::Value;
use crate::judge::collector::{Collector, Stage};
use crate::judge::refusals::{self, NoNumber};
use crate::judge::tables::Heading;
use crate::judge::tokens::{Kind, Lexer, Line, Name, Token, thousands};
use crate::judge::words;
use crate::number;
use crate::report::{Finding, Span, Step, code, counted};

/// The number of a row.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Index(u64);

impl Index {
    /// The 1 of `1`, `1.` or `1:`.
    pub fn of(cell: Value, text: &str) -> Option<Self> {
        let marked = || number::read(cell.at.of(text).strip_suffix([':', '：', '．'])?).ok();
        cell.number.or_else(marked).map(|number| Self(number.into()))
    }

    pub fn may_be_first(self) -> bool {
        self.0 <= 1
    }

    pub fn next(self) -> Self {
        Self(self.0 + 1)
    }
}

struct Row {
    index: Index,
    index_at: Span,
    times: [Value; 2],
}

impl Row {
    fn of(line: &Line, text: &str) -> Option<Self> {
        let mut numbers = line.numbers();
        let (first, times) = (numbers.next()?, [numbers.next()?, numbers.next()?]);
        if numbers.next().is_some() {
            return None;
        }
        let may_ignore_words = match line.starts_with_number() {
            true => line.tokens.len() == 3 || !has_telling_words(&line.tokens),
            false => has_only_a_label(&line.tokens, text),
        };
        if !may_ignore_words || thousands::starts_with_fraction([first, times[0], times[1]], text) {
            return None;
        }
        Some(Self { index: Index::of(first, text)?, index_at: first.at, times })
    }
}

/// Whether the words of a row say that its last two numbers are not S and T.
fn has_telling_words(tokens: &[Token]) -> bool {
    // `1 9 id: 7` is a pair with a remark.
    let has_remark = match tokens {
        [_, second, .., mark, last] if second.is_number() && last.is_number() => {
            matches!(mark.kind, Kind::LabelEnd | Kind::Name(_))
        }
        _ => false,
    };
    let times = tokens.iter().filter_map(Token::name).filter(|name| name.is_time());
    has_remark || times.eq([Name::T, Name::S])
}

/// As in `Employee 1,3,11`. The label is no name and no total, and all three numbers follow it.
fn has_only_a_label(tokens: &[Token], text: &str) -> bool {
    let Some(part) = Parts::of(tokens, text).and_then(|mut parts| parts.next()) else {
        return false;
    };
    let has_name = part.label.iter().any(|token| token.name().is_some());
    part.numbers.len() == 3 && !has_name && !words::is_total(part.at, text)
}

#[derive(Default)]
pub(crate) struct Numbering {
    /// The number that the next row must have. Nothing if the rows are not numbered.
    next: Option<Index>,
}

impl Numbering {
    /// Starts to count if `line` is the first numbered row. The `lexer` stands after it.
    pub fn look_for_start(
        &mut self,
        line: &Line,
        lexer: &Lexer,
        heading: Option<&Heading>,
        collector: &Collector,
    ) -> Step<()> {
        let text = collector.text();
        if collector.awaits_first_row()
            && let Some(row) = Row::of(line, text)
            && row.index.may_be_first()
            && !heading.is_some_and(|heading| contradicts(heading, line))
            && goes_on(row.index, lexer.clone(), collector)?
        {
            // In `1. start 3, duration 8`, the row itself has the words.
            words::refuse_duration_in(line.at, text)?;
            self.next = Some(row.index);
        }
        Ok(())
    }

    /// Takes `line` if it is the next numbered row, and says whether it did.
    pub fn take_row(&mut self, line: &Line, collector: &mut Collector) -> Step<bool> {
        let Some(next) = self.next else { return Ok(false) };
        match Row::of(line, collector.text()) {
            Some(row) if row.index == next => {
                collector.take_numbered_row(row.times);
                self.next = Some(next.next());
                Ok(true)
            }
            Some(row) if collector.stage() != Stage::BelowInput => Err(out_of_step(&row, next)),
            _ if collector.is_complete() => Ok(false),
            _ => refuse_damaged(line, collector).map(|()| false),
        }
    }
}

/// Whether a table's heading puts T before S, or a time in the column of the row's number. Over
/// `print(df)`, that column has no heading, so the row is wider.
fn contradicts(heading: &Heading, line: &Line) -> bool {
    let [s, t] = Name::TIMES.map(|name| heading.column(name));
    let index = line.tokens.iter().position(Token::is_number);
    t < s || (s == index && line.tokens.len() <= heading.width)
}

/// Whether enough rows follow the one with that `index`, and count on from it.
fn goes_on(mut index: Index, mut lexer: Lexer, collector: &Collector) -> Step<bool> {
    let further_rows = match collector.employees() {
        1 => 0,
        // Two rows of three may be all the S and all the T.
        3 => 2,
        _ => 1,
    };
    let mut line = Line::default();
    let mut found = 0;
    while found < further_rows && lexer.find_line().is_some() {
        lexer.read_line(&mut line)?;
        if line.numbers().count() < 2 && !line.starts_with_number() {
            continue;
        }
        index = index.next();
        match Row::of(&line, collector.text()) {
            Some(row) if row.index == index => found += 1,
            _ => break,
        }
    }
    Ok(found == further_rows)
}

fn out_of_step(row: &Row, next: Index) -> Finding {
    let message = format!("this row has the number {}, but {} comes next", row.index.0, next.0);
    let hint = "add any row that is missing, delete any that is doubled, and then number them anew";
    Finding::new(code::ROW_NUMBERS, message).hint(hint).at(row.index_at)
}

/// Refuses a line that starts as a numbered row does, and has too few or too many numbers.
fn refuse_damaged(line: &Line, collector: &Collector) -> Step<()> {
    let text = collector.text();
    if !line.starts_with_number() || Index::of(line.tokens[0].value, text).is_none() {
        return Ok(());
    }
    let times = Vec::from_iter(line.numbers().skip(1));
    if let Some(NoNumber { field, at }) = NoNumber::in_row(&times, collector.rows() + 1) {
        return Err(refusals::no_number(field, at, text));
    }
    let code = match times.len() {
        0 | 1 => code::MISSING_NUMBER,
        2 => return Ok(()),
        _ => code::EXTRA_DATA,
    };
    let numbers = counted(1 + times.len(), "number");
    let message = format!("this line has {numbers}, but a numbered row takes its number, S and T");
    Err(Finding::new(code, message).hint("if this line is no employee, delete it").at(line.at))
}
