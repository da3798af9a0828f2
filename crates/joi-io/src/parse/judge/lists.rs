//! Do S and T name two lists? They do if those hold all the times and nothing else. Otherwise they
//! are words like any others, unless the count works out only with them.

use super::assign::assign;
use super::group::{page_with_bare_labels, page_without_lists};
use super::locate::{Extent, locate};
use super::names::{Name, Role};
use super::page::{Holds, Page};
use super::skipped::more_data;
use crate::report::{Span, Step};

pub(super) struct Reading<'a> {
    pub page: Page<'a>,
    /// Nothing if no lines fit.
    pub extent: Option<Extent>,
}

impl<'a> Reading<'a> {
    fn of(page: Page<'a>) -> Self {
        Self { extent: locate(&page), page }
    }

    /// Whether some lines fit, with sizes that an instance can have.
    pub fn has_sizes(&self) -> bool {
        self.extent.as_ref().is_some_and(|extent| extent.sizes.are_possible(&self.page))
    }
}

/// Takes a page on which S or T on its own starts a list.
pub(super) fn settle(page: Page) -> Step<Reading> {
    if !page.roles.iter().any(|role| role.is_in_list()) {
        return Ok(Reading::of(page));
    }
    let (input, values) = (page.input, page.values.len());
    let worded = || without_lists(input, values);
    if ![Name::S, Name::T].iter().all(|&name| page.roles.contains(&Role::Listed(name))) {
        drop(page);
        return worded();
    }
    let listed = Reading::of(page);
    if let Some(extent) = &listed.extent
        && are_two_lists(&listed.page, extent, &listed.page)
        && make_an_input(&listed.page, extent)
    {
        return Ok(listed);
    }
    let worded = worded()?;
    let are_lists = match &worded.extent {
        // Lists with a mistake, or that a stray has joined, are refused and not taken for rows.
        Some(extent) => {
            has_unnamed_times(&worded.page, extent)
                && are_two_lists(&worded.page, extent, &listed.page)
        }
        None => listed.extent.is_some() || !has_row_outside_lists(&listed.page),
    };
    Ok(if are_lists { listed } else { worded })
}

/// The input has so many `values` with its lists. It has fewer without them if a line such as
/// `T 20` turns into words. If nothing fits then, that line may have been a size.
fn without_lists(input: Span, values: usize) -> Step<Reading> {
    let worded = Reading::of(page_without_lists(input)?);
    if worded.has_sizes() || worded.page.values.len() == values {
        return Ok(worded);
    }
    let labelled = Reading::of(page_with_bare_labels(input)?);
    Ok(if labelled.has_sizes() { labelled } else { worded })
}

/// Whether the sizes are possible, each S has a later T, and no rows are left over.
pub(super) fn make_an_input(page: &Page, extent: &Extent) -> bool {
    let Ok(values) = assign(page, extent) else {
        return false;
    };
    extent.sizes.are_possible(page)
        && values[3..].as_chunks().0.iter().all(|[s, t]| s.number < t.number)
        && more_data(page, extent.lines.end).is_none()
}

/// Whether the times that `extent` has on `page` are a list of S and a list of T on `listed`, which
/// is the same input with its lists. A row such as `S=3 T=11` may stand beside them.
fn are_two_lists(page: &Page, extent: &Extent, listed: &Page) -> bool {
    let (mut has_leaves, mut has_returns) = (false, false);
    // A list that runs on from a size or a stray, as from `T = 1`, was not meant for the times.
    let mut runs_on = false;
    for index in extent.lines.clone() {
        let (line, listed_line) = (&page.lines[index], &listed.lines[index]);
        if listed_line.holds == Holds::Heading {
            runs_on = false;
        }
        if !page.may_hold_times(line) {
            runs_on |= listed_line.has_values();
            continue;
        }
        for (at, &role) in line.values().zip(&listed.roles[listed_line.values()]) {
            if extent.sizes.places.contains(&at) {
                runs_on = true;
                continue;
            }
            if listed_line.holds == Holds::Labelled {
                runs_on = false;
            }
            if runs_on || role.name().is_none() {
                return false;
            }
            has_leaves |= role == Role::Listed(Name::S);
            has_returns |= role == Role::Listed(Name::T);
        }
    }
    has_leaves && has_returns
}

fn has_unnamed_times(page: &Page, extent: &Extent) -> bool {
    extent.times(page).any(|at| page.roles[at].name().is_none())
}

/// For a file that is refused either way, this chooses the messages.
fn has_row_outside_lists(page: &Page) -> bool {
    let is_row = |roles: &[Role]| matches!(roles, [_, last] if last.name().is_none());
    page.lines.iter().any(|line| is_row(&page.roles[line.values()]))
}
