//! The lines that have too few or too many values.

use crate::draft::{Draft, Value};
use crate::judge::collector::Collector;
use crate::judge::refusals::{self, FORMAT, NoNumber};
use crate::report::{Finding, Findings, Span, code, counted};

const NAME_THE_COLUMNS: &str = "a row is only `S T`, with no thousands separator; for more \
    columns, give each a heading, all on one line and in no comment; two of the headings must be \
    exactly `S` and `T`, as in `id S T` or `S,T,name`";

/// In a file with a row for each employee, reports each line that is too short or too long. If
/// there is any, gives the draft of the others.
pub(super) fn wrong_lines(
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
        if let [first, second] = *row {
            times = if is_s_first { [first, second] } else { [second, first] };
        } else if let Some(NoNumber { field, at }) = NoNumber::in_row(row, employee) {
            problems.add(at, || {
                let finding = refusals::no_number(field, at, text);
                if is_wide { finding.hint(NAME_THE_COLUMNS) } else { finding }
            });
        } else {
            problems.add(place_of_wrong_length(row, 2), || {
                wrong_length(row, 2, &format!("the line of employee {employee}"), "S and T")
            });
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
