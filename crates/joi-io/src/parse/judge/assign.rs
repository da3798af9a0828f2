//! Which value is which field? The one that its name says, and otherwise the next in the usual
//! order.

use super::locate::Extent;
use super::names::{Name, Role};
use super::page::{Holds, Line, Page};
use crate::parse::field::Field;
use crate::parse::number;
use crate::parse::value::Value;
use crate::report::{Finding, Step, code, counted};

/// N, M, K and then S and T of each employee. Fails if there are not as many S as T.
pub(super) fn assign(page: &Page, extent: &Extent) -> Step<Vec<Value>> {
    let places = extent.sizes.places;
    let mut values = Vec::with_capacity(page.values.len());
    values.extend(places.iter().map_while(|&at| page.values.get(at)));

    let lines = &page.lines[extent.lines.clone()];
    let rows = || lines.iter().filter(|line| page.may_hold_times(line));
    let times_of = |line: &Line| line.values().filter(move |at| !places.contains(at));
    let times = || rows().flat_map(times_of);
    let has = |role| page.roles.contains(&role) && times().any(|at| page.roles[at] == role);
    let has_lists = has(Role::Named(Name::S)) && has(Role::Named(Name::T));
    if !has_lists && !has(Role::Paired(Name::T)) && !has(Role::Labelled(Name::T)) {
        values.extend(times().map(|at| page.values[at]));
        return Ok(values);
    }

    // Beside `A: 3 11`, the rows `S: 5 15` and `T: 6 10` are those of two more people.
    let are_initials = rows().any(|line| is_labelled_row(page, line, Role::Unnamed));
    let mut columns = Columns::default();
    for line in rows() {
        let is_initial = |name| are_initials && is_labelled_row(page, line, Role::Named(name));
        for at in times_of(line) {
            let role = match page.roles[at] {
                Role::Named(name) if !has_lists || is_initial(name) => Role::Unnamed,
                role => role,
            };
            columns.add(page.values[at], role);
        }
    }
    columns.refuse_if_unequal(page)?;
    values.extend(columns.leaves.into_iter().zip(columns.returns).flat_map(|(s, t)| [s, t]));
    Ok(values)
}

/// Whether `line` is a label and two values, both of this `role`.
fn is_labelled_row(page: &Page, line: &Line, role: Role) -> bool {
    line.holds == Holds::Labelled && page.roles[line.values()] == [role; 2]
}

#[derive(Default)]
struct Columns {
    leaves: Vec<Value>,
    returns: Vec<Value>,
}

impl Columns {
    /// A value that has no name of its own completes a pair, or else starts the next.
    fn add(&mut self, value: Value, role: Role) {
        let is_leave = match role {
            Role::Named(name) | Role::Labelled(name) if name.is_time() => name == Name::S,
            _ if self.leaves.len() != self.returns.len() => self.leaves.len() < self.returns.len(),
            _ => role != Role::Paired(Name::T),
        };
        if is_leave {
            self.leaves.push(value);
        } else {
            self.returns.push(value);
        }
    }

    fn refuse_if_unequal(&self, page: &Page) -> Step<()> {
        let (leaves, returns) = (self.leaves.len(), self.returns.len());
        let Some(unmatched) = self.leaves.get(returns).or(self.returns.get(leaves)) else {
            return Ok(());
        };
        // A value such as `100,200` explains the counts.
        for (column, field) in
            [(&self.leaves, Field::s as fn(usize) -> Field), (&self.returns, Field::t)]
        {
            if let Some(index) = column.iter().position(|value| value.is_damaged()) {
                let at = column[index].span(page.input);
                return Err(number::explain(field(index + 1), at.text).at(at));
            }
        }
        let message = format!("S has {}, but T has {returns}", counted(leaves, "value"));
        let finding = Finding::new(code::MISSING_NUMBER, message);
        Err(finding.hint("each employee needs one S and one T").at(unmatched.span(page.input)))
    }
}
