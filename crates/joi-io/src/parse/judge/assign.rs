//! Which value is which field? The one that its name says, and otherwise the next in the usual
//! order.

use super::locate::Extent;
use super::names::{Name, Role};
use super::page::Page;
use crate::parse::field::Field;
use crate::parse::value::Value;
use crate::parse::{draft, number};
use crate::report::Step;

/// N, M, K and then S and T of each employee. Fails if there are not as many S as T.
pub(super) fn assign(page: &Page, extent: &Extent) -> Step<Vec<Value>> {
    let mut values = Vec::with_capacity(page.values.len());
    values.extend(extent.sizes.places.iter().map_while(|&at| page.values.get(at)));
    if page.roles.iter().all(|role| matches!(role, Role::Unnamed | Role::Paired(Name::S))) {
        extent.times(page).for_each(|at| values.push(page.values[at]));
        return Ok(values);
    }
    let mut columns = Columns::default();
    for at in extent.times(page) {
        columns.add(page.values[at], page.roles[at]);
    }
    columns.refuse_if_unequal(page)?;
    values.extend(columns.leaves.into_iter().zip(columns.returns).flat_map(|(s, t)| [s, t]));
    Ok(values)
}

#[derive(Default)]
struct Columns {
    leaves: Vec<Value>,
    returns: Vec<Value>,
}

impl Columns {
    /// A value that has no name of its own completes a pair, or else starts the next.
    fn add(&mut self, value: Value, role: Role) {
        let is_leave = match role.name() {
            Some(name) => name == Name::S,
            None if self.leaves.len() != self.returns.len() => {
                self.leaves.len() < self.returns.len()
            }
            None => role != Role::Paired(Name::T),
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
        Err(draft::unequal_lists(leaves, returns).at(unmatched.span(page.input)))
    }
}
