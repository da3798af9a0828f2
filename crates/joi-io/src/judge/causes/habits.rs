//! What other tools and other problems leave in a file, and spoil its count with.

use crate::chars::is_digit;
use crate::draft::Value;
use crate::judge::lines::Index;
use crate::number::starts_as_number;
use crate::report::{Finding, Span, Step, code};

const IN_PANDAS: &str = "delete it; in pandas, use `to_csv(index=False, header=False)`";
const NUMBER_THE_ROWS: &str = "write N rows of a number, S and T, and count them from 0 or 1; or \
    give each column a heading, two of them exactly `S` and `T`, as in `id S T note`";

pub(super) fn refuse_escaped_line_ends(text: &str) -> Step<()> {
    let Some((before, _)) = text.split_once(r"\n") else { return Ok(()) };
    let line = before.trim_end_matches(r"\r");
    if !line.ends_with(is_digit) {
        return Ok(());
    }
    let hint = r"replace each `\n` with a real line end; in a shell, use printf, not echo";
    let finding = Finding::new(code::ESCAPED_LINE_END, r"the line ends are written as `\n`");
    Err(finding.hint(hint).at(Span::new(line.len(), before.len() + 2)))
}

/// For a first column that counts, where the `lines` were not read as numbered rows.
pub(super) fn refuse_row_numbers(lines: &[&[Value]], last_size: Span, text: &str) -> Step<()> {
    let rows = &lines[lines.partition_point(|line| line[0].at.start() <= last_size.start())..];
    let counts_up = |pair: &[&[Value]]| {
        let [above, below] = [pair[0], pair[1]].map(|row| Index::of(row[0], text));
        above.is_some_and(|above| below == Some(above.next()))
    };
    let is_wide =
        |row: &[Value]| row.iter().filter(|it| starts_as_number(it.at.of(text))).count() >= 3;
    let short_row = rows.iter().copied().find(|row| !is_wide(row));
    let out_of_step = rows.windows(2).find(|pair| !counts_up(pair)).map(|pair| pair[1]);
    let odd_row = short_row.or(out_of_step);
    // Where a slip has spoilt a row, most must fit, and the count must start as counts do.
    let mostly_count = || {
        let wide_rows = rows.iter().filter(|row| is_wide(row)).count();
        let steps = rows.windows(2).filter(|pair| counts_up(pair)).count();
        let starts_low = Index::of(rows[0][0], text).is_some_and(Index::may_be_first);
        starts_low && 2 * wide_rows > rows.len() && 2 * steps >= rows.len() - 1
    };
    if rows.len() < 2 || (odd_row.is_some() && !mostly_count()) {
        return Ok(());
    }
    let are_sizes_counted = lines[0].len() == 4 || counts_columns(lines[0]);
    let flaw = match odd_row {
        Some(_) => "but this row does not fit",
        None if are_sizes_counted => "and the sizes among them",
        None => "but not in a form that is read",
    };
    let hint = if are_sizes_counted { IN_PANDAS } else { NUMBER_THE_ROWS };
    let message = format!("the first column counts the rows, {flaw}");
    Err(Finding::new(code::ROW_NUMBERS, message).hint(hint).at(odd_row.unwrap_or(rows[0])[0].at))
}

/// Data frames count their columns, and other problems count their tests.
pub(super) fn refuse_first_line(lines: &[&[Value]]) -> Step<()> {
    match lines {
        [heading, _, ..] if counts_columns(heading) => {
            let finding = Finding::new(code::COLUMN_NUMBERS, "this is a heading of column numbers");
            Err(finding.hint(IN_PANDAS).at(heading[0].at.through(heading[2].at)))
        }
        [[count], next, ..] if next.len() >= 3 && next.len() % 2 == 1 => {
            let message = "the first line looks like a count of tests";
            let hint = "a file holds one test: delete the count, and any further tests";
            Err(Finding::new(code::TEST_COUNT, message).hint(hint).at(count.at))
        }
        _ => Ok(()),
    }
}

fn counts_columns(line: &[Value]) -> bool {
    line.iter().map(|value| value.number).eq([0, 1, 2].map(Some))
}
