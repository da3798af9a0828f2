//! Why the count of numbers is wrong. A cause is named from what the refused lines show, and has no
//! part in the reading.

use super::collector::Collector;
use super::refusals::FORMAT;
use super::skipped::Suspect;
use super::thousands;
use crate::chars::{is_digit, is_line_end};
use crate::draft::{self, Draft, Value};
use crate::field::Field;
use crate::json;
use crate::number;
use crate::report::{Finding, Findings, Span, Step, code, counted, quoted};

const NAME_THE_COLUMNS: &str = "a row is only `S T`, with no thousands separator; to have more \
                                columns, name them all in a heading above the rows, such as \
                                `id S T` or `S,T,name`";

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
        let (sizes, times) = values.split_at(count_of_sizes(collector, &lines));
        refuse_numbering(collector, &lines, sizes[sizes.len() - 1].at)?;
        thousands::refuse_joined(&values, text)?;
        if values.len() > collector.wanted() {
            thousands::refuse_split(&values, text)?;
        }
        let rows = Vec::from_iter(times.chunk_by(is_same_line));
        if let Some(draft) = blame_lines(collector, sizes, &rows, problems) {
            return Ok(draft);
        }
    }
    Err(slip.unwrap_or_else(|| wrong_count(collector, &values)))
}

/// For a file whose sizes were not found, or cannot be used.
fn refuse_sizes(collector: &Collector, lines: &[&[Value]]) -> Step<()> {
    let text = collector.text();
    let first_length = lines.first().map_or(0, |line| line.len());
    if lines.is_empty() {
        json::refuse_wrapped(text)?;
    }
    if lines.len() < 2
        && let Some((before, _)) = text.split_once(r"\n")
        && before.trim_end_matches(r"\r").ends_with(is_digit)
    {
        let at = Span::new(before.trim_end_matches(r"\r").len(), before.len() + 2);
        let hint = r"replace each `\n` with a real line end; in a shell, use printf, not echo";
        let finding = Finding::new(code::ESCAPED_LINE_END, r"the line ends are written as `\n`");
        return Err(finding.hint(hint).at(at));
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
        let lack = if text.trim().is_empty() { "is empty" } else { "has no numbers" };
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

/// Data frames count their rows and columns, and other problems count their tests.
fn refuse_numbering(collector: &Collector, lines: &[&[Value]], last_size: Span) -> Step<()> {
    let in_pandas = "delete it; in pandas, use `to_csv(index=False, header=False)`";
    let rows = &lines[lines.partition_point(|line| line[0].at.start() <= last_size.start())..];
    let index =
        |row: &[Value]| number::read(row[0].at.of(collector.text()).trim_end_matches(':')).ok();
    let counts_up = |pair: &[&[Value]]| {
        index(pair[0]).is_some_and(|first| index(pair[1]) == first.checked_add(1))
    };
    if rows.len() >= 2 && rows.iter().all(|row| row.len() >= 3) && rows.windows(2).all(counts_up) {
        let are_sizes_counted = lines[0].len() == 4 || rows[0].len() > rows[1].len();
        let hint = if are_sizes_counted { in_pandas } else { NAME_THE_COLUMNS };
        let finding = Finding::new(code::ROW_NUMBERS, "the first column counts the rows");
        return Err(finding.hint(hint).at(rows[0][0].at));
    }
    match lines {
        _ if collector.are_sizes_named() => Ok(()),
        [[a, b, c], _, ..] if [a.number, b.number, c.number] == [0, 1, 2].map(Some) => {
            let finding = Finding::new(code::COLUMN_NUMBERS, "this is a heading of column numbers");
            Err(finding.hint(in_pandas).at(a.at.through(c.at)))
        }
        [[count], next, ..] if next.len() >= 3 && next.len() % 2 == 1 => {
            let message = "the first line looks like a count of tests";
            let hint = "a file holds one test: delete the count, and any further tests";
            Err(Finding::new(code::TEST_COUNT, message).hint(hint).at(count.at))
        }
        _ => Ok(()),
    }
}

/// In a file with a row for each employee, reports each line that is too short or too long. If
/// there is any, gives the draft of the others.
fn blame_lines(
    collector: &Collector,
    sizes: &[Value],
    rows: &[&[Value]],
    problems: &mut Findings,
) -> Option<Draft> {
    let (text, employees) = (collector.text(), collector.employees());
    let pairs = rows.iter().filter(|row| row.len() == 2).count();
    let is_wide = rows.iter().filter(|row| row.len() > 2).count() >= employees.max(3) - 1;
    if !is_wide && (pairs == 0 || 2 * pairs < rows.len()) {
        return None;
    }
    let mut draft = Draft::default();
    if sizes.len() != 3 {
        let finding = wrong_length(sizes, 3, "the line of the sizes", "N, M and K");
        problems.push(collector.skipped().quote_in(finding, 0, text));
        return Some(draft);
    }
    draft.sizes = collector.draft().sizes;
    let is_s_first = collector.draft().leaves.first().is_some_and(|s| s.at == rows[0][0].at);
    let earlier_count = problems.count;
    for (employee, &row) in (1..).zip(rows).take(employees) {
        let mut times = [Value::default(); 2];
        match *row {
            [first, second] => times = if is_s_first { [first, second] } else { [second, first] },
            [Value { at, number: None }] => {
                problems.add(at, || number::explain(Field::s(employee), at.of(text)));
            }
            _ => problems.add(place_of_wrong_length(row, 2), || {
                wrong_length(row, 2, &format!("the line of employee {employee}"), "S and T")
            }),
        }
        draft.leaves.push(times[0]);
        draft.returns.push(times[1]);
    }
    (problems.count > earlier_count).then_some(draft)
}

fn wrong_length(line: &[Value], wanted: usize, what: &str, takes: &str) -> Finding {
    let message = format!("{what} has {}, but takes {takes}", counted(line.len(), "value"));
    let code = if line.len() < wanted { code::MISSING_NUMBER } else { code::EXTRA_DATA };
    let hint = if line.len() > wanted && wanted == 2 { NAME_THE_COLUMNS } else { FORMAT };
    Finding::new(code, message).hint(hint).at(place_of_wrong_length(line, wanted))
}

/// The first value too many, or else the end of the line.
fn place_of_wrong_length(line: &[Value], wanted: usize) -> Span {
    line.get(wanted).map_or(Span::point(line[line.len() - 1].at.end()), |extra| extra.at)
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
            _ => "keep one input in a file, or correct N",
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
