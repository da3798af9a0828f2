//! `1 3 back: 9` is a pair with a remark. If the first numbers count up, it may as well be a
//! numbered row.

use super::row::Row;
use crate::judge::collector::Collector;
use crate::judge::lines::Index;
use crate::judge::style::Style;
use crate::report::{Finding, Span, Step, code};

pub(super) fn refuse_counting_pairs(collector: &Collector) -> Step<()> {
    let (text, draft) = (collector.text(), collector.draft());
    let first = Row::of(0, draft);
    let mut next = Index::of(first.times[0], text).filter(|index| index.may_be_first());
    if collector.style() != Some(Style::Bare) || next.is_none() {
        return Ok(());
    }
    let has_remark = |row: Row| {
        let Some(line) = row.own_line(draft, text) else { return false };
        !collector.skipped().words_in(Span::new(row.at().end(), line.end())).is_empty()
    };
    for row in Row::all(draft) {
        if Index::of(row.times[0], text) != next || !has_remark(row) {
            return Ok(());
        }
        next = next.map(Index::next);
    }
    let message = "the first numbers count up, so these may be numbered rows, or else pairs with a \
                   remark after each";
    let hint = "keep only S and T on each row";
    Err(Finding::new(code::ROW_NUMBERS, message).hint(hint).at(first.times[0].at))
}
