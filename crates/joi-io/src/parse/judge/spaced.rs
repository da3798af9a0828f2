//! Is `M=20 000` one number or two?
//!
//! A space always separates values, so it is two, and the second may pass for K. Where the file
//! shows that one number was meant, it is refused.

use joi_core::{MAX_DAY_LENGTH, MAX_EMPLOYEES};

use super::characters::Class;
use super::locate::Extent;
use super::names::Name;
use super::page::Page;
use super::thousands;
use crate::parse::number::is_digit;
use crate::parse::value::Value;
use crate::report::{Finding, Span, Step};

/// As many as 1,000,000,000 has.
const MOST_GROUPS: usize = 4;

/// For an input that fits, but only with a K such as the `000` of `M=20 000`. Nobody pads K with
/// zeros and not M. It is refused if the file names K elsewhere, or if any label with one number
/// stands right above or below the sizes.
pub(super) fn refuse_group_as_k(page: &Page, extent: &Extent) -> Step<()> {
    let [_, m, k] = extent.sizes.places;
    let Some(spaced) = Spaced::at(page, m).filter(|it| it.holds(k)) else {
        return Ok(());
    };
    let is_padded = thousands::starts_with_zero(page.values[k].span(page.input));
    let beside_sizes = [extent.lines.start.checked_sub(1), Some(page.line_of(k) + 1)];
    let mut neighbours = beside_sizes.into_iter().filter_map(|index| page.lines.get(index?));
    let has_another_k = page.names(Name::K) || neighbours.any(|it| page.label_of(it).is_some());
    if is_padded && has_another_k {
        return Err(thousands::refusal(spaced.digits));
    }
    Ok(())
}

/// For a page that has no input with possible sizes, although it names all three.
pub(super) fn named_size(page: &Page) -> Option<Finding> {
    if !Name::SIZES.into_iter().all(|name| page.names(name)) {
        return None;
    }
    for size in &page.named_sizes {
        if let Some(spaced) = Spaced::at(page, size.at)
            && (size.name == Name::M || spaced.number <= MAX_EMPLOYEES as u64)
        {
            return Some(thousands::refusal(spaced.digits));
        }
    }
    None
}

/// A value with a label, and the groups of three digits after it.
pub(super) struct Spaced<'a> {
    /// The places of its first value and its last.
    first: usize,
    last: usize,
    pub digits: Span<'a>,
    number: u64,
}

impl<'a> Spaced<'a> {
    /// Nothing unless the groups run from the value `first` to the next name, label or line end.
    pub fn at(page: &Page<'a>, first: usize) -> Option<Self> {
        let span = |at: usize| page.values[at].span(page.input);
        let end_of_line = page.lines[page.line_of(first)].values().end;
        let is_group = |&at: &usize| page.with_label(at).is_none() && !page.is_named_size(at);
        // One group more than any size has shows that this is none.
        let last = (first + 1..end_of_line).take(MOST_GROUPS).take_while(is_group).last()?;
        let number = joined(page, &page.values[first..=last])?;
        if number > MAX_DAY_LENGTH.into() || page.with_label(first).is_none() {
            return None;
        }
        let digits = page.input.between(span(first).start, span(last).end());
        Some(Self { first, last, digits, number })
    }

    /// Whether the value `at` is one of the groups after the first.
    pub fn holds(&self, at: usize) -> bool {
        self.first < at && at <= self.last
    }
}

/// The number that `groups` make, if they are written as `1 000 000` or `1,000,000` is.
fn joined(page: &Page, groups: &[Value]) -> Option<u64> {
    let mut number = u64::from(groups.first()?.number?);
    if number > 999 || thousands::starts_with_zero(groups[0].span(page.input)) {
        return None;
    }
    for pair in groups.windows(2) {
        let [before, group] = [pair[0], pair[1]].map(|value| value.span(page.input));
        let is_group = group.text.chars().count() == 3 && group.text.chars().all(is_digit);
        if !is_group || !may_join_groups(page.input.between(before.end(), group.start).text) {
            return None;
        }
        number = number.checked_mul(1000)?.checked_add(pair[1].number?.into())?;
    }
    Some(number)
}

/// One space or one comma.
fn may_join_groups(gap: &str) -> bool {
    gap.parse().is_ok_and(|c| c != '\t' && matches!(Class::of(c), Class::Space | Class::Comma))
}
