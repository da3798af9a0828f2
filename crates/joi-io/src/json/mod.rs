//! The JSON format: which keys there are, and what each must hold.

mod node;
mod plain;
mod syntax;

use std::fmt::Display;

use joi_core::MAX_EMPLOYEES;

use crate::chars::{first_line, is_line_end};
use crate::draft::{self, Draft, Value};
use crate::field::Field;
use crate::notes::Notes;
use crate::number::{self, starts_as_number};
use crate::report::{Finding, Findings, Span, Step, code, counted, quoted};
use node::Node;
pub(crate) use plain::read_plain;
pub(crate) use syntax::refuse_wrapped;

const FORMAT: &str = r#"the form is {"m": 20, "k": 1, "employees": [{"s": 3, "t": 11}, [5, 15]]}"#;

/// Reads the object whose brace is at the offset `start`.
pub(crate) fn read(text: &str, start: usize, notes: &mut Notes) -> Step<Draft> {
    let brace = Span::new(start, start + 1);
    notes.add_style(
        Finding::new(code::NOT_JUDGE_FORMAT, "this is JSON, not the judge format").at(brace),
    );
    // JSON is no judge file, but there is nothing untidy about that.
    notes.untidy = Findings::default();
    if let Some(above) = text[..start].trim_end().strip_suffix('[') {
        let finding =
            Finding::new(code::WRONG_TYPE, "the JSON is an array, but must be one object");
        return Err(finding.hint(FORMAT).at(Span::new(above.len(), above.len() + 1)));
    }
    let plain = &syntax::plain_copy(text, start);
    let end = syntax::end_of_value(plain)?;
    let root = Node { json: &plain[start..end], plain, text };
    let mut reader = Reader { problems: &mut notes.problems };
    let [n, m, k, employees] = reader.members(root, ["n", "m", "k", "employees"])?;

    // Words may follow on later lines. A bracket among them may be more JSON.
    let words = plain[end..].trim_start();
    let at = Span::of_part(first_line(words), plain);
    let is_on_same_line = !words.is_empty() && !text[end..at.start()].contains(is_line_end);
    if is_on_same_line || words.contains(['{', '}', '[', ']']) {
        let finding = Finding::new(code::JSON_SYNTAX, "there is more after the JSON object");
        return Err(finding.hint(FORMAT).at(at));
    }
    if words.contains(char::is_alphanumeric) && notes.warnings.count == 0 {
        let message = format!("skipped {}", quoted(at.of(text)));
        notes.warnings.push(Finding::new(code::SKIPPED_TEXT, message).at(at));
    }

    let mut draft = Draft::default();
    draft.sizes[1] = reader.number(Field::M, m, root);
    draft.sizes[2] = reader.number(Field::K, k, root);
    let list = match employees {
        Some(list) => reader.employees(list, &mut draft)?,
        None => reader.two_lists(root, &mut draft)?,
    };
    draft.sizes[0] = reader.employee_count(n, list, draft.leaves.len());
    Ok(draft)
}

/// Reports what is missing or of the wrong type, and leaves a gap in its place.
struct Reader<'a> {
    problems: &'a mut Findings,
}

impl Reader<'_> {
    /// Reads a list of objects or pairs, and gives it back.
    fn employees<'a>(&mut self, list: Node<'a>, draft: &mut Draft) -> Step<Node<'a>> {
        for (who, employee) in (1..).zip(entries(list, "employees")?) {
            let [s, t] = if employee.json.starts_with('{') {
                self.members(employee, ["s", "t"])?
            } else if let Some(pair) = as_pair(employee)? {
                pair
            } else {
                let (at, what) = (employee.at(), format_args!("employee {who}"));
                self.problems.add(at, || wrong_type(what, employee, "an object or a pair"));
                draft.leaves.push(Value::default());
                draft.returns.push(Value::default());
                continue;
            };
            draft.leaves.push(self.number(Field::s(who), s, employee));
            draft.returns.push(self.number(Field::t(who), t, employee));
        }
        Ok(list)
    }

    /// Reads the lists under the keys `s` and `t`, and gives the first.
    fn two_lists<'a>(&mut self, root: Node<'a>, draft: &mut Draft) -> Step<Node<'a>> {
        let (s, t) = match self.members(root, ["s", "t"])? {
            [Some(s), Some(t)] => (s, t),
            [Some(_), None] => return Err(missing("the list of all T", "t").at(root.at())),
            [None, Some(_)] => return Err(missing("the list of all S", "s").at(root.at())),
            [None, None] => return Err(missing("the list of employees", "employees").at(root.at())),
        };
        let (leaves, returns) = (entries(s, "s")?, entries(t, "t")?);
        if leaves.len() != returns.len() {
            let shorter = if leaves.len() < returns.len() { s } else { t };
            return Err(draft::unequal_lists(leaves.len(), returns.len()).at(shorter.at()));
        }
        for (who, (leave, back)) in (1..).zip(leaves.zip(returns)) {
            draft.leaves.push(self.number(Field::s(who), Some(leave), s));
            draft.returns.push(self.number(Field::t(who), Some(back), t));
        }
        Ok(s)
    }

    /// `n` if it agrees with the list. Without it, the list stands for N.
    fn employee_count(&mut self, n: Option<Node>, list: Node, count: usize) -> Value {
        if n.is_none() {
            let start = list.at().start();
            return Value { at: Span::new(start, start + 1), number: Some(count as u32) };
        }
        let declared = self.number(Field::N, n, list);
        let Some(n) = declared.number.filter(|&n| n as usize != count) else { return declared };
        let message = format!(r#""n" is {n}, but the JSON lists {}"#, counted(count, "employee"));
        let finding =
            Finding::new(code::N_DISAGREES, message).hint(r#"correct "n", or leave it out"#);
        self.problems.push(finding.at(declared.at));
        Value::default()
    }

    /// The values of an object's `keys`, in any letter case.
    fn members<'a, const COUNT: usize>(
        &mut self,
        object: Node<'a>,
        keys: [&str; COUNT],
    ) -> Step<[Option<Node<'a>>; COUNT]> {
        let mut values: [Option<Node>; COUNT] = [None; COUNT];
        object.for_each(|key, value| {
            let Some(place) = place_of_key(key, &keys) else { return };
            if let Some(first) = values[place].replace(value) {
                self.problems.add(value.at(), || {
                    let message = format!("the key \"{}\" is given twice", keys[place]);
                    Finding::new(code::DUPLICATE_KEY, message).clashing_with(first.at())
                });
            }
        })?;
        Ok(values)
    }

    fn number(&mut self, field: Field, value: Option<Node>, object: Node) -> Value {
        let Some(value) = value else {
            let key = || field.to_string()[..1].to_lowercase();
            self.problems.add(object.at(), || missing(field, &key()));
            return Value::default();
        };
        if value.json.starts_with(|c: char| c == '-' || c.is_ascii_digit()) {
            match number::read_json(value.json) {
                Ok(number) => return Value { at: value.at(), number: Some(number) },
                Err(flaw) => {
                    self.problems.add(value.at(), || number::explain_flaw(field, value.json, flaw));
                }
            }
        } else if starts_as_number(value.json) {
            // A string that is meant as a number is held to the rules of the judge format.
            return Value::read(value.at(), value.text);
        } else {
            self.problems.add(value.at(), || wrong_type(field, value, "a number"));
        }
        Value::default()
    }
}

/// The entries of the `list` under `key`, one for each employee.
fn entries<'a>(
    list: Node<'a>,
    key: &str,
) -> Step<impl ExactSizeIterator<Item = Node<'a>> + use<'a>> {
    if !list.json.starts_with('[') {
        return Err(wrong_type(format_args!("\"{key}\""), list, "an array").at(list.at()));
    }
    let mut entries = Vec::new();
    list.for_each(|_, entry| {
        if entries.len() <= MAX_EMPLOYEES {
            entries.push(entry.at());
        }
    })?;
    if entries.len() > MAX_EMPLOYEES {
        return Err(draft::too_many_employees(list.at()));
    }
    Ok(entries.into_iter().map(move |at| Node { json: at.of(list.plain), ..list }))
}

fn as_pair(node: Node) -> Step<Option<[Option<Node>; 2]>> {
    let (mut pair, mut count) = ([None; 2], 0);
    if node.json.starts_with('[') {
        node.for_each(|_, value| {
            pair[count % 2] = Some(value);
            count += 1;
        })?;
    }
    Ok((count == 2).then_some(pair))
}

/// `quoted_key` is as the JSON has it, with its quotes and escapes.
fn place_of_key(quoted_key: &str, keys: &[&str]) -> Option<usize> {
    let place = |key: &str| keys.iter().position(|known| known.eq_ignore_ascii_case(key));
    if quoted_key.bytes().any(|byte| byte == b'\\') {
        return place(&serde_json::from_str::<String>(quoted_key).ok()?);
    }
    place(&quoted_key[1..quoted_key.len() - 1])
}

fn wrong_type(what: impl Display, value: Node, wanted: &str) -> Finding {
    let message = format!("{what} is {}, but must be {wanted}", quoted(value.json));
    Finding::new(code::WRONG_TYPE, message).hint(FORMAT)
}

fn missing(what: impl Display, key: &str) -> Finding {
    let message = format!("{what} is missing: there is no key \"{key}\"");
    Finding::new(code::MISSING_KEY, message).hint(FORMAT)
}
