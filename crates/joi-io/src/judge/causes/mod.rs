//! Why the numbers are not those of one input. The causes are tried in turn, the surest first. Each
//! is named from what the refused lines show, and has no part in the reading.

mod blame;
mod habits;

use crate::chars::is_line_end;
use crate::draft::{self, Draft, Value};
use crate::field::Field;
use crate::json;
use crate::judge::collector::{Collector, Suspect};
use crate::judge::refusals::{self, FORMAT};
use crate::judge::tokens::thousands;
use crate::number;
use crate::report::{Finding, Findings, Span, Step, code, counted, quoted};

/// Fails with the cause, or reports the rows at fault and gives the draft of the others.
pub(super) fn explain(
    collector: &Collector,
    slip: Option<Finding>,
    problems: &mut Findings,
) -> Step<Draft> {
    let text = collector.text();
    let values = collector.draft().in_file_order();
    let is_same_line = |a: &Value, b: &Value| !a.at.gap_to(b.at).of(text).contains(is_line_end);
    let lines = Vec::from_iter(values.chunk_by(is_same_line));
    refuse_sizes(collector, &lines)?;
    if let Value { at, number: None } = collector.draft().sizes[0] {
        return Err(number::explain(Field::N, at.of(text)).at(at));
    }
    if collector.is_in_pairs() {
        thousands::refuse_joined(&values, text)?;
        if values.len() > collector.wanted() {
            thousands::refuse_split(&lines, text)?;
        }
        let (sizes, times) = values.split_at(count_of_sizes(collector, &lines));
        habits::refuse_row_numbers(&lines, sizes[sizes.len() - 1].at, text)?;
        if !collector.are_sizes_named() {
            habits::refuse_first_line(&lines)?;
        }
        let rows = Vec::from_iter(times.chunk_by(is_same_line));
        if let Some(draft) = blame::wrong_lines(collector, sizes, &rows, problems) {
            return Ok(draft);
        }
    }
    refuse_no_number(collector.draft(), text)?;
    Err(slip.unwrap_or_else(|| wrong_count(collector, &values)))
}

/// For a file whose sizes were not found, or cannot be used.
fn refuse_sizes(collector: &Collector, lines: &[&[Value]]) -> Step<()> {
    let text = collector.text();
    let first_length = lines.first().map_or(0, |line| line.len());
    if lines.is_empty() {
        json::refuse_wrapped(text)?;
    }
    if lines.len() < 2 {
        habits::refuse_escaped_line_ends(text)?;
    }
    // If the line of the sizes was skipped for its damage, the times have taken their place.
    if let Some(Suspect { field, at }) = collector.skipped().suspect()
        && (first_length.is_multiple_of(2) || (first_length == 1 && !collector.are_sizes_named()))
    {
        return Err(number::explain(field, at.of(text)).at(at));
    }
    let Some(last) = lines.last().and_then(|line| line.last()) else {
        return Err(no_data(collector));
    };
    if collector.is_beyond_limit() && (first_length != 2 || collector.are_sizes_named()) {
        return Err(draft::too_many_employees(collector.draft().sizes[0].at));
    }
    match collector.missing_size() {
        Some(name) => collector.refuse_missing_size(name, Span::point(last.at.end())),
        None => Ok(()),
    }
}

fn no_data(collector: &Collector) -> Finding {
    let (text, skipped) = (collector.text(), collector.skipped());
    let Some(first) = skipped.first() else {
        let lack = if text.trim_ascii().is_empty() { "is empty" } else { "has no numbers" };
        return Finding::new(code::EMPTY, format!("the input {lack}")).hint(FORMAT);
    };
    let code = if skipped.words().is_empty() { code::EMPTY } else { code::NOT_A_NUMBER };
    let message = format!("no line gives N, M or K; {}", skipped.tell_of(first, text));
    Finding::new(code, message).hint(FORMAT).at(first)
}

/// How many values stand where the sizes belong: on the first line, or each on a line of its own.
fn count_of_sizes(collector: &Collector, lines: &[&[Value]]) -> usize {
    match lines[0].len() {
        _ if collector.are_sizes_named() => 3,
        1 => lines.iter().take_while(|line| line.len() == 1).count().clamp(2, 3),
        length @ 2..=4 => length,
        _ => 3,
    }
}

/// Refuses the first value that is no whole number, since it may be why the count is wrong.
fn refuse_no_number(draft: &Draft, text: &str) -> Step<()> {
    let first_in = |values: &[Value]| values.iter().position(|value| value.number.is_none());
    let fields = [
        first_in(&draft.sizes).map(Field),
        first_in(&draft.leaves).map(|row| Field::s(row + 1)),
        first_in(&draft.returns).map(|row| Field::t(row + 1)),
    ];
    match fields.into_iter().flatten().min_by_key(|&field| draft.value(field).at.start()) {
        Some(field) => Err(refusals::no_number(field, draft.value(field).at, text)),
        None => Ok(()),
    }
}

/// Where no line is at fault, the count is what is sure.
fn wrong_count(collector: &Collector, values: &[Value]) -> Finding {
    let (text, n) = (collector.text(), collector.employees());
    let Draft { sizes: [first, day_length, _], leaves, returns } = collector.draft();
    let (wanted, found) = (collector.wanted(), values.len());
    let end = Span::point(values[found - 1].at.end());
    let mut pairs = leaves.iter().zip(returns).take(n);
    let broken = pairs.find(|(s, t)| s.number >= t.number || t.number >= day_length.number);
    let finding = if !collector.is_in_pairs() && leaves.len() != returns.len() {
        draft::unequal_lists(leaves.len(), returns.len()).at(end)
    } else if let Some((s, t)) = broken.filter(|_| collector.is_in_pairs() && found % 2 == 0) {
        let [s_text, t_text] = [s, t].map(|time| quoted(time.at.of(text)));
        let message = format!(
            "N is {n}, which asks for {wanted} numbers in all, but {found} were found; look at or \
             before {s_text} and {t_text}, the first pair that cannot be S and T"
        );
        Finding::new(code::UNKNOWN_LAYOUT, message).hint(FORMAT).at(s.at)
    } else if let Some(extra) = leaves.get(n).or(returns.get(n)) {
        let message = format!("N is {n}, but the input goes on with {}", quoted(extra.at.of(text)));
        let hint = match found - wanted {
            1 => "if this is the expected answer, delete it",
            _ => {
                "if this line is no employee, delete it; otherwise keep one input in a file, or \
                  correct N"
            }
        };
        return Finding::new(code::EXTRA_DATA, message).hint(hint).at(extra.at);
    } else {
        let employees = counted(leaves.len(), "employee");
        let message = match found % 2 {
            0 => format!("the input ends before {}", Field(found)),
            _ => format!("N is {n}, but the input ends after {employees}"),
        };
        Finding::new(code::MISSING_NUMBER, message).hint(FORMAT).at(end)
    };
    collector.skipped().quote_in(finding, first.at.start(), text)
}
