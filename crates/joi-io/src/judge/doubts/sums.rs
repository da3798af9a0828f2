//! A total may stand in for a lost row, whatever it is called.

use super::row::Row;
use crate::draft::Value;
use crate::judge::collector::Collector;
use crate::judge::style::Style;
use crate::judge::tokens::has_text;
use crate::report::{Finding, Step, code};

pub(super) fn refuse_last_row(collector: &Collector) -> Step<()> {
    let (text, draft, employees) = (collector.text(), collector.draft(), collector.employees());
    if employees < 3 {
        return Ok(());
    }
    let (above, last) = (Row::of(employees - 2, draft), Row::of(employees - 1, draft));
    let may_be_total = match collector.style() {
        Some(Style::Numbered | Style::InTable) => true,
        // One label may stand before all the times, as in `Input: 3 20 1 1 4 2 5 3 9`.
        Some(Style::Labelled) => has_text(above.at().gap_to(last.at()).of(text)),
        _ => false,
    };
    if !may_be_total || !ends_in_sum(&draft.leaves) || !ends_in_sum(&draft.returns) {
        return Ok(());
    }
    let message = "this row's S and T are the sums of those above, so it may be a total, with an \
                   employee's row missing";
    let hint = "if it is a total, put the missing row in its place, or delete it and correct N; if \
                it is an employee, let it change places with the one above";
    Err(Finding::new(code::SUM_ROW, message).hint(hint).at(last.at()))
}

fn ends_in_sum(times: &[Value]) -> bool {
    let mut numbers = times.iter().filter_map(|time| time.number).map(u64::from);
    numbers.next_back() == Some(numbers.sum())
}
