//! The JSON format: which keys there are, and what each must hold.

mod syntax;

use joi_core::MAX_EMPLOYEES;

use crate::draft::{self, Cell, Draft};
use crate::finding::{Finding, Findings};
use crate::number::Field;
use crate::quote::{counted, quoted};
use crate::text::Span;

const FORMAT: &str = r#"the form is {"m": 20, "k": 1, "employees": [{"s": 3, "t": 11}, [5, 15]]}"#;

/// Gives a draft with unknown cells where it reported a problem, or nothing if it cannot go on.
pub(crate) fn parse<'a>(data: Span<'a>, problems: &mut Findings) -> Option<Draft<'a>> {
    let respelled = syntax::respell(data, problems)?;
    let mut reader = Reader { problems };
    let cells = reader.read_instance(Span { start: data.start, text: &respelled }.trim())?;
    Some(Draft { data, cells })
}

struct Reader<'p> {
    problems: &'p mut Findings,
}

impl Reader<'_> {
    fn read_instance(&mut self, root: Span) -> Option<Vec<Cell>> {
        if !root.text.starts_with('{') {
            self.wrong_type(root, || "the JSON must be an object, not an array".into());
            return None;
        }
        let [n, m, k, employees] = self.members(root, ["n", "m", "k", "employees"])?;
        let declared = n.map(|n| self.number(Field::N, Some(n), root));
        let mut cells =
            vec![Cell::UNKNOWN, self.number(Field::M, m, root), self.number(Field::K, k, root)];

        let Some(employees) = employees else {
            self.missing(root, || r#"the key "employees" is missing"#.into());
            return None;
        };
        if !employees.text.starts_with('[') {
            self.wrong_type(employees, || r#""employees" must be an array"#.into());
            return None;
        }
        let mut count = 0;
        let walked = syntax::walk(employees, |_, row| {
            count += 1;
            if count <= MAX_EMPLOYEES {
                cells.extend(self.read_employee(count, row));
            }
        });
        walked.map_err(|error| self.malformed(error)).ok()?;
        draft::within_limit(count, employees, self.problems)?;

        cells[0] = Cell::new(count as u32, n.unwrap_or(employees));
        if let Some(declared) = declared.and_then(Cell::value).filter(|&n| n as usize != count) {
            let message = format!(r#""n" is {declared}, but "employees" lists {count}"#);
            let hint = r#"correct "n", or leave it out"#;
            self.problems.add(n, || Finding::new("n-disagrees", message).hint(hint));
            cells[0] = Cell::UNKNOWN;
        }
        Some(cells)
    }

    fn read_employee(&mut self, employee: usize, row: Span) -> [Cell; 2] {
        let times = if row.text.starts_with('{') {
            self.members(row, ["s", "t"])
        } else if row.text.starts_with('[') {
            self.pair(employee, row)
        } else {
            self.wrong_type(row, || {
                format!(
                    "employee {employee} is {}, but must be an object or a pair",
                    quoted(row.text)
                )
            });
            None
        };
        times.map_or([Cell::UNKNOWN; 2], |[s, t]| {
            [self.number(Field::S { employee }, s, row), self.number(Field::T { employee }, t, row)]
        })
    }

    fn pair<'t>(&mut self, employee: usize, row: Span<'t>) -> Option<[Option<Span<'t>>; 2]> {
        let (mut pair, mut count) = ([None; 2], 0);
        let walked = syntax::walk(row, |_, value| {
            pair[count % 2] = Some(value);
            count += 1;
        });
        walked.map_err(|error| self.malformed(error)).ok()?;
        if count != 2 {
            self.wrong_type(row, || {
                format!("employee {employee} has {}, but a pair is [S, T]", counted(count, "value"))
            });
        }
        (count == 2).then_some(pair)
    }

    /// The values of the `keys` of an object, in any letter case.
    fn members<'t, const COUNT: usize>(
        &mut self,
        object: Span<'t>,
        keys: [&str; COUNT],
    ) -> Option<[Option<Span<'t>>; COUNT]> {
        let mut values = [None; COUNT];
        let walked = syntax::walk(object, |key, value| {
            if let Some(index) = keys.iter().position(|known| known.eq_ignore_ascii_case(key))
                && let Some(first) = values[index].replace(value)
            {
                self.problems.add(value, || {
                    let message = format!("the key \"{}\" is given twice", keys[index]);
                    Finding::new("duplicate-key", message).clashing_with(first)
                });
            }
        });
        walked.map_err(|error| self.malformed(error)).ok()?;
        Some(values)
    }

    fn number(&mut self, field: Field, value: Option<Span>, object: Span) -> Cell {
        match value {
            Some(value) if value.text.starts_with(|c: char| c.is_ascii_digit() || c == '-') => {
                return Cell::read(field, value, self.problems);
            }
            Some(value) => self.wrong_type(value, || {
                format!("{field} is {}, but must be a JSON number", quoted(value.text))
            }),
            None => self.missing(object, || {
                let key = field.to_string()[..1].to_lowercase();
                format!("{field} is missing: there is no key \"{key}\"")
            }),
        }
        Cell::UNKNOWN
    }

    fn wrong_type(&mut self, at: Span, message: impl FnOnce() -> String) {
        self.problems.add(at, || Finding::new("wrong-type", message()).hint(FORMAT));
    }

    fn missing(&mut self, object: Span, message: impl FnOnce() -> String) {
        self.problems.add(object, || Finding::new("missing-key", message()).hint(FORMAT));
    }

    fn malformed(&mut self, error: syntax::Malformed) {
        let message = format!("this is not valid JSON: {}", error.cause);
        let at = Span { start: error.offset, text: "" };
        self.problems.add(at, || Finding::new("json-syntax", message).hint(FORMAT));
    }
}
