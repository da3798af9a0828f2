//! The mistakes that spoil a whole file, one function each.

use joi_core::MAX_EMPLOYEES;

use crate::parse::clean::leading_number;
use crate::parse::judge::lex::tokens_of;
use crate::parse::judge::locate::Start;
use crate::parse::judge::page::{Holds, Line, Page};
use crate::parse::value::Value;
use crate::parse::{colour, draft, json};
use crate::report::{Finding, Span, code, quoted};

/// In the order in which they are tried.
pub(super) const ALL: [fn(&Page, &Start) -> Option<Finding>; 7] = [
    json_array,
    decimal_commas,
    count_of_tests,
    row_numbers,
    column_numbers,
    row_names,
    too_many_employees,
];

const WITHOUT_COLUMN: &str = "delete that column: a row is only `S T`";
/// For a data frame that has N, M and K as the names of its columns.
const PANDAS_WITH_HEADER: &str = "delete it; in pandas, use `print(data.to_csv(index=False))`";
const PANDAS_WITHOUT_HEADER: &str =
    "delete it; in pandas, use `print(data.to_csv(index=False, header=False))`";

/// An input as a program shows it: with types, in colour, in quotes or with escapes.
pub(super) fn disguise(page: &Page) -> Option<Finding> {
    if let Some(finding) = numpy_scalar(page) {
        return Some(finding);
    }
    // Where there are real rows as well, a stray `\n` or a coloured title is not what is wrong.
    if page.lines.iter().filter(|line| line.holds == Holds::Plain).nth(1).is_some() {
        return wrapped_json(page);
    }
    colour::refuse_codes(page.input, page.input.text.contains('{'))
        .or_else(|| wrapped_json(page))
        .or_else(|| escaped_line_ends(page))
}

/// The first cell such as `np.int64(3)`.
fn numpy_scalar(page: &Page) -> Option<Finding> {
    let lines = page.lines.iter().map(|line| page.span(line));
    for line in lines.filter(|line| line.text.contains("np.")) {
        for pair in tokens_of(line).windows(2) {
            let (name, number) = (pair[0].at, pair[1].at);
            let is_type =
                ["np.int", "np.uint", "np.float"].iter().any(|it| name.text.starts_with(it));
            if is_type && line.text[number.end() - line.start..].starts_with(')') {
                let at = line.between(name.start, number.end() + 1);
                let message = format!("{} is not a plain number", quoted(at.text));
                let hint = "NumPy 2 prints numbers so, except after \
                            `np.set_printoptions(legacy=\"1.25\")`";
                return Some(Finding::new(code::NOT_A_NUMBER, message).hint(hint).at(at));
            }
        }
    }
    None
}

/// JSON that opens above the first value, or on its line.
fn wrapped_json(page: &Page) -> Option<Finding> {
    let first = page.lines.iter().find(|line| line.has_values());
    let end = first.map_or(page.input.end(), |line| page.span(line).end());
    json::wrapped(page.input.between(page.input.start, end), page.input.text)
}

/// A string that was copied out of a program: `4 20 2\n3 11`.
fn escaped_line_ends(page: &Page) -> Option<Finding> {
    let bytes = page.input.text.as_bytes();
    let ends_a_row = |&at: &usize| {
        matches!(bytes[at..], [b'\\', b'n', ..] | [b'\\', b'r', b'\\', b'n', ..])
            && matches!(bytes[..at], [.., b'0'..=b'9'] | [.., b'0'..=b'9', b' ' | b'\\'])
    };
    let at = page.input.text.match_indices('\\').map(|(at, _)| at).find(ends_a_row)?;
    let finding = Finding::new(code::ESCAPED_LINE_END, "the line ends are written as `\\n`");
    let hint = "replace each `\\n` with a real line end; in a shell, use printf in place of echo";
    Some(finding.hint(hint).at(page.input.between(at, at + 2)))
}

/// A table with semicolons or tabs between its cells, and a cell such as `2,0`.
fn decimal_commas(page: &Page, start: &Start) -> Option<Finding> {
    let cells = |line: &Line| {
        page.span(line).text.split([';', '\t']).filter(|cell| !cell.trim().is_empty())
    };
    let first = &page.lines[start.line];
    // In `2,9,1;1,2;3,4` it is the commas that separate the numbers.
    let has_a_row_in_a_cell = cells(first).any(|cell| cell.matches(',').count() > 1);
    if cells(first).count() != 3 || has_a_row_in_a_cell {
        return None;
    }
    let rows = rows_below(page, start).filter(|line| cells(line).count() == 2);
    let at =
        [first].into_iter().chain(rows).find_map(|line| two_values_around_a_comma(page, line))?;
    let message = format!("{} has a decimal comma", quoted(at.text));
    let hint = "write whole numbers; in a spreadsheet, give the cells no decimal places";
    Some(Finding::new(code::NOT_AN_INTEGER, message).hint(hint).at(at))
}

fn two_values_around_a_comma<'a>(page: &Page<'a>, line: &Line) -> Option<Span<'a>> {
    let mut cells = page
        .values_of(line)
        .windows(2)
        .map(|pair| [pair[0], pair[1]].map(|it| it.span(page.input)));
    let [whole, decimals] =
        cells.find(|[one, next]| page.input.between(one.end(), next.start).text == ",")?;
    Some(page.input.between(whole.start, decimals.end()))
}

/// A first column that counts the rows: `0,3,11` or `1: 3 11`.
fn row_numbers(page: &Page, start: &Start) -> Option<Finding> {
    let index_of = |line: &Line| {
        let values = page.values_of(line);
        let text = values[0].span(page.input).text;
        let digits = leading_number(text.as_bytes()).map(|(number, _)| number);
        let is_numbered = values.len() > 2 || text.contains(':');
        values[0].number.or(digits).filter(|_| is_numbered)
    };
    let indices = rows_below(page, start).map_while(index_of);
    if !counts_up(indices) {
        return None;
    }
    let (first_line, first_row) = (&page.lines[start.line], rows_below(page, start).next()?);
    // pandas writes commas and counts from 0, starting with the sizes unless they are its header.
    let hint = match (first_row.is_table_row, index_of(first_line), index_of(first_row)) {
        (true, Some(0), Some(0 | 1)) => PANDAS_WITHOUT_HEADER,
        (true, _, Some(0)) => PANDAS_WITH_HEADER,
        _ => WITHOUT_COLUMN,
    };
    let finding = Finding::new(code::ROW_NUMBERS, "the first column is an index of row numbers");
    Some(finding.hint(hint).at(page.values_of(first_row)[0].span(page.input)))
}

/// The heading `0,1,2`.
fn column_numbers(page: &Page, start: &Start) -> Option<Finding> {
    let line = &page.lines[start.line];
    let numbers = page.values_of(line).iter().map(|value| value.number.unwrap_or(u32::MAX));
    if !counts_up(numbers) || rows_below(page, start).next()?.values.len() < 3 {
        return None;
    }
    let finding = Finding::new(code::COLUMN_NUMBERS, "this is a heading of column numbers");
    let hint = if line.is_table_row { PANDAS_WITHOUT_HEADER } else { "delete it" };
    Some(finding.hint(hint).at(page.span(line)))
}

/// A number on its own, above a line that starts an input.
fn count_of_tests(page: &Page, start: &Start) -> Option<Finding> {
    let &[count] = page.values_of(&page.lines[start.line]) else {
        return None;
    };
    let next = page.lines[start.line + 1..].iter().find(|line| line.has_values())?;
    let is_whole_input = |values: &[Value]| {
        values[0].number.is_some_and(|n| values.len() as u64 == 3 + 2 * u64::from(n))
    };
    let starts_input = next.values.len() == 3
        || is_whole_input(page.values_of(next))
        || is_whole_input(&page.values[next.values().start..]);
    let is_named = page.is_named_size(next.values().start) && !start.sizes.are_named();
    let is_a_size = page.named_size(start.sizes.first()).is_some_and(|size| size.has_own_label);
    if count.number.is_none() || is_a_size || !(starts_input || is_named) {
        return None;
    }
    let finding = Finding::new(code::TEST_COUNT, "the first line looks like a count of tests");
    let hint = "this problem has one test in a file: delete the count, and any further tests";
    Some(finding.hint(hint).at(count.span(page.input)))
}

/// A first column of words: `sales,3,11`.
fn row_names(page: &Page, start: &Start) -> Option<Finding> {
    let mut named =
        page.lines[start.line..].iter().filter(|line| line.holds == Holds::WordsAndPair);
    let first = named.next()?;
    let has_other_rows = page.values.len() > start.sizes.last() + 1;
    if has_other_rows && named.next().is_none() {
        return None;
    }
    let finding = Finding::new(code::ROW_NAMES, "the first column holds names, not times");
    Some(finding.hint(WITHOUT_COLUMN).at(page.span(first).trim()))
}

/// The employees of a JSON input, without the object around them.
fn json_array(page: &Page, _: &Start) -> Option<Finding> {
    json::refuse_array_of_pairs(page.input.trim())
}

fn too_many_employees(page: &Page, start: &Start) -> Option<Finding> {
    let n = page.values[start.sizes.places[0]];
    (n.number? as usize > MAX_EMPLOYEES).then(|| draft::too_many_employees(n.span(page.input)))
}

/// The lines of times below the start and its named sizes.
fn rows_below<'a>(page: &'a Page, start: &Start) -> impl Iterator<Item = &'a Line> {
    page.lines[start.end_of_sizes(page)..].iter().filter(|line| page.may_hold_times(line))
}

/// Whether there are several numbers, and they rise one by one from 0, 1 or 2.
fn counts_up(numbers: impl Iterator<Item = u32>) -> bool {
    let numbers = Vec::from_iter(numbers);
    let is_next = |pair: &[u32]| pair[0].checked_add(1) == Some(pair[1]);
    numbers.len() >= 2 && numbers[0] <= 2 && numbers.windows(2).all(is_next)
}
