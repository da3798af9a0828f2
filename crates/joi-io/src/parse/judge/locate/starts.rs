//! Where may the input start, and which values are then N, M and K?

use std::ops::Range;

use crate::parse::judge::names::{Name, Naming, Role, has_s_and_t};
use crate::parse::judge::page::{Holds, NamedSize, Page};

/// How many lines the fields of one employee may take.
const LONGEST_RECORD: usize = 20;

/// Among how many named values N, M and K are looked for. That leaves room for a title with each.
const NEAREST_NAMES: usize = 6;

/// The places of N, M and K among the page's values.
#[derive(Clone, Copy)]
pub struct Sizes {
    pub places: [usize; 3],
    /// How the least sure of them is named. Nothing if they go by their place.
    pub naming: Option<Naming>,
}

impl Sizes {
    pub fn are_named(self) -> bool {
        self.naming.is_some()
    }

    pub fn first(self) -> usize {
        let [n, m, k] = self.places;
        n.min(m).min(k)
    }

    pub fn last(self) -> usize {
        let [n, m, k] = self.places;
        n.max(m).max(k)
    }

    /// The line of the last size, or of the last value if the page ends before that.
    pub fn last_line(self, page: &Page) -> usize {
        page.line_of(self.last().min(page.values.len() - 1))
    }

    /// Whether the page says that one of these belongs to an employee.
    pub fn reach_into_rows(self, page: &Page) -> bool {
        self.take_a_row(page) || self.end_in_a_record(page)
    }

    /// Whether one is named S and another T, as the row after them is. Otherwise they may be the
    /// letters of another author.
    fn take_a_row(self, page: &Page) -> bool {
        let mut later_roles = page.roles[self.last() + 1..].iter().take(LONGEST_RECORD);
        has_s_and_t(&self.places.map(|at| page.roles[at].name()))
            && later_roles.any(|role| role.name().is_some())
    }

    /// Whether a value with a less sure name stands between them, as one below a title may.
    pub fn pass_over_a_name(self, page: &Page) -> bool {
        self.are_named() && page.named_sizes_from(self.first())[2].at != self.last()
    }

    /// Whether a value is named as one size and taken for another.
    pub fn misplace_a_name(self, page: &Page) -> bool {
        let named = self.places.map(|at| page.named_size(at));
        if let [Some(only), None, None] = named
            && !only.has_own_label
        {
            return false;
        }
        let mut pairs = named.into_iter().zip(Name::SIZES);
        pairs.any(|(named, taken_for)| named.is_some_and(|it| it.name != taken_for))
    }

    /// Whether K is not named, and is the first of several fields such as `id: 1` or `s: 3`.
    fn end_in_a_record(self, page: &Page) -> bool {
        if page.is_named_size(self.places[2]) {
            return false;
        }
        let mut lines = page.lines[self.last_line(page)..].iter();
        let Some(label) = lines.next().and_then(|line| page.label_of(line)) else {
            return false;
        };
        lines.take(LONGEST_RECORD).any(|line| page.label_of(line) == Some(label))
    }

    pub fn are_named_as_times(self, page: &Page) -> bool {
        self.places.iter().any(|&at| page.roles[at].name().is_some())
    }

    /// Whether there is an employee for each key, and a moment for each event.
    pub fn are_possible(self, page: &Page) -> bool {
        let [n, m, k] = self.places.map(|at| page.values[at].number.unwrap_or(0));
        k <= n && 2 * n < m
    }
}

/// A line on which the input may start, and the sizes that it then has.
#[derive(Clone, Copy)]
pub struct Start {
    pub line: usize,
    pub sizes: Sizes,
}

impl Start {
    /// Whether more values follow the last size on its line.
    pub fn has_times_beside_sizes(&self, page: &Page) -> bool {
        let after = self.sizes.last() + 1;
        after < page.values.len()
            && after < page.lines[page.line_from(self.line, self.sizes.last())].values().end
    }

    /// The line after the start, or after the last of its named sizes.
    pub fn end_of_sizes(&self, page: &Page) -> usize {
        1 + if self.sizes.are_named() { self.sizes.last_line(page) } else { self.line }
    }
}

/// The starts on every line with values, down to the first plain one. Junk has millions of them, so
/// they are never collected.
pub(in crate::parse::judge) fn starts(page: &Page) -> impl Iterator<Item = Start> {
    let first_plain = page.lines.iter().position(|line| line.holds == Holds::Plain);
    let end = first_plain.map_or(page.lines.len(), |index| index + 1);
    let with_values = |lines: Range<usize>| lines.filter(|&index| page.lines[index].has_values());
    // Most lines are below the last name, and need no search for one.
    let end_of_names = page.named_sizes.last().map_or(0, |size| page.line_of(size.at) + 1).min(end);
    let upper = with_values(0..end_of_names)
        .flat_map(|line| starts_by_name(page, line).chain([start_by_place(page, line)]));
    upper.chain(with_values(end_of_names..end).map(|line| start_by_place(page, line)))
}

fn start_by_place(page: &Page, line: usize) -> Start {
    let first = page.lines[line].values().start;
    Start { line, sizes: Sizes { places: [first, first + 1, first + 2], naming: None } }
}

fn starts_by_name(page: &Page, line: usize) -> impl Iterator<Item = Start> {
    let first = page.lines[line].values().start;
    let names = page.named_sizes_from(first);
    let names = &names[..names.len().min(NEAREST_NAMES)];
    let sets = Naming::ALL.into_iter().filter_map(|naming| named_set(names, naming));
    // Only named values may stand before a set.
    sets.filter(move |sizes| sizes.first() == first || page.roles[first] != Role::Unnamed)
        .map(move |sizes| Start { line, sizes })
}

/// The first three of `names` that are at least as sure as `naming`, if they are N, M and K. One
/// must be no surer than that, so that each set is given once.
fn named_set(names: &[NamedSize], naming: Naming) -> Option<Sizes> {
    let three = names.iter().filter(|size| size.naming <= naming).take(3);
    if three.clone().all(|size| size.naming != naming) {
        return None;
    }
    let place = |name| Some(three.clone().find(|size| size.name == name)?.at);
    let places = [place(Name::N)?, place(Name::M)?, place(Name::K)?];
    Some(Sizes { places, naming: Some(naming) })
}
