//! May a value with the name of one size serve as another, as in `N=4 M=20 M=2`? It may, unless
//! that passes over a value with the right name.

use super::Sizes;
use crate::parse::judge::names::Name;
use crate::parse::judge::page::Page;

pub(super) struct SizeLabels<'a> {
    page: &'a Page<'a>,
    /// For each of N, M and K, the places of the values that are labelled so.
    labelled: [Vec<usize>; 3],
}

impl<'a> SizeLabels<'a> {
    pub fn of(page: &'a Page<'a>) -> Self {
        let mut labelled = [Vec::new(), Vec::new(), Vec::new()];
        for size in &page.named_sizes {
            if size.has_own_label && !starts_a_row(page, size.at) {
                labelled[size.name as usize].push(size.at);
            }
        }
        Self { page, labelled }
    }

    /// Whether `sizes` may stand, though one of them has the name of another size.
    ///
    /// ```text
    /// N=1 M=20 M=1     N=1 M=20 M=1     M=1 N=20
    /// 3 11             K=0              1 3
    ///                  3 11             11
    /// ```
    ///
    /// On the left, the second M is a slip for K, and is allowed. In the middle it is not, as that
    /// would pass over `K=0`. On the right, K would be half of the row `1 3`. That file more likely
    /// has two sizes and a number too many, so it is not allowed either.
    pub fn allow(&self, sizes: Sizes) -> bool {
        !self.are_passed_over(sizes) && !starts_a_row(self.page, sizes.last())
    }

    /// Whether one of `sizes` lacks its own name, and another value has that name.
    fn are_passed_over(&self, sizes: Sizes) -> bool {
        let names = sizes.places.map(|at| self.page.named_size(at).map(|size| size.name));
        if Name::SIZES.iter().all(|&name| names.contains(&Some(name))) {
            return true;
        }
        // Names among the three that make no set are another author's, as in `m=4 T=20 k=2`.
        let is_left_out = |at: &usize| !sizes.places.contains(at);
        for (size, name) in Name::SIZES.into_iter().zip(names) {
            if name != Some(size) && self.labelled[size as usize].iter().any(is_left_out) {
                return true;
            }
        }
        false
    }
}

/// Whether the value `at` is the first of two on its line, as in `3 11` or `K: 3 11`, where the
/// letter stands for an employee.
fn starts_a_row(page: &Page, at: usize) -> bool {
    page.lines[page.line_of(at)].values() == (at..at + 2) && !page.is_named_size(at + 1)
}
