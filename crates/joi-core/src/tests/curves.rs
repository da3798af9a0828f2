//! Merged curves, with tiny leaves, against the plain DP for every K.

use fastrand::Rng;

use super::coarse::long_chains;
use super::fast_paths::levels;
use super::{plain_dp, random_day};
use crate::chains::{Chains, Position};
use crate::search::merge::{Curve, Merge};
use crate::search::{Context, Tuning, curves};
use crate::{MAX_DAY_LENGTH, Progress};

/// It never hands over to the DP.
pub fn always_merging(longest_leaf: usize) -> Tuning {
    Tuning { merge_from_positions: 2, longest_leaf, free_steps: 1 << 40, ..Tuning::default() }
}

pub fn merged(line: &[Position], tuning: Tuning) -> Option<Vec<i32>> {
    curves::by_merging(line, &mut Context::new(tuning, |_| ()))
}

#[track_caller]
pub fn assert_exact(line: &[Position]) {
    let expected = Some(plain_dp(line));
    for longest_leaf in [1, 2, 7] {
        assert_eq!(merged(line, always_merging(longest_leaf)), expected, "{longest_leaf} {line:?}");
    }
}

#[test]
fn days_of_every_style_match_the_plain_dp() {
    let mut rng = Rng::with_seed(20);
    for round in 0..600 {
        assert_exact(&Chains::new(&random_day(&mut rng, 2 + round % 150)).line);
    }
}

#[test]
fn cuts_through_tied_links_match_the_plain_dp() {
    let mut rng = Rng::with_seed(21);
    for round in 0..300 {
        assert_exact(&long_chains(&mut rng, 2 + round));
    }
}

#[test]
fn two_threads_several_batches_and_each_instruction_set_match_the_plain_dp() {
    let mut rng = Rng::with_seed(22);
    for _ in 0..10 {
        let line = long_chains(&mut rng, 1100);
        let expected = Some(plain_dp(&line));
        for level in levels() {
            let tuning = Tuning { level, thread_from_cells: 0, ..always_merging(70) };
            assert_eq!(merged(&line, tuning), expected, "{level:?}");
        }
    }
}

/// Both sides of a cut count the link, which makes nearly 2M. Overflow checks are on.
#[test]
fn a_link_of_all_of_m_may_be_cut() {
    for place in 1..9 {
        let mut line = vec![Position { own: 1, link: 1 }; 9];
        line[0].link = 0;
        line[place].link += MAX_DAY_LENGTH as i32 - 17;
        assert_exact(&line);
    }
}

/// Curves that rise in a few whole steps have long edges, and no slope that is whole.
#[test]
fn a_merge_finds_the_best_split_of_any_two_curves() {
    let mut rng = Rng::with_seed(24);
    for _ in 0..3000 {
        let (rarity, largest) = (rng.u8(1..9), rng.choice([1, 3, 20_000_000]).unwrap());
        let [first, second] = [(); 2].map(|()| {
            let mut totals = vec![0];
            for _ in 0..rng.usize(1..50) {
                let rise = if rng.u8(..rarity) == 0 { rng.i32(1..=largest) } else { 0 };
                totals.push(totals[totals.len() - 1] + rise);
            }
            totals
        });
        let mut expected = vec![0; first.len() + second.len() - 1];
        for (split, total) in first.iter().enumerate() {
            for (best, more) in expected[split..].iter_mut().zip(&second) {
                *best = (total + more).max(*best);
            }
        }
        let curves = [&first, &second].map(|totals| Curve::new(totals.clone()));
        let mut merge = Merge::new(&curves[0], &curves[1], 1, usize::MAX);
        let found = Vec::from_iter((0..expected.len()).map(|keys| merge.best(keys, 0)));
        assert_eq!(found, expected, "{first:?} {second:?}");
    }
}

#[test]
fn the_answer_and_the_progress_are_right_on_both_sides_of_the_hand_over() {
    let mut rng = Rng::with_seed(23);
    let mut line = Vec::from_iter((0..500).map(|_| Position { own: 0, link: rng.i32(1..=1000) }));
    line[0].link = 0;
    let with_budget =
        |cells_for_a_step| Tuning { free_steps: 0, cells_for_a_step, ..always_merging(2) };
    let budgets = Vec::from_iter(1..200_000);
    let edge = budgets.partition_point(|&cells| merged(&line, with_budget(cells)).is_some());
    assert!(0 < edge && edge < budgets.len(), "one side is missing");

    for (cells, takes_the_dp) in [(budgets[edge - 1], false), (budgets[edge], true)] {
        let mut reports: Vec<Progress> = Vec::new();
        let totals = curves::best_by_keys(
            &line,
            &mut Context::new(with_budget(cells), |it| reports.push(it)),
        );
        assert_eq!(totals, plain_dp(&line));
        assert!(reports.is_sorted_by_key(|progress| progress.done));
        assert!(reports.iter().all(|progress| progress.done <= progress.total));
        let last = reports[reports.len() - 1];
        // Merging counts positions, and the DP counts cells.
        assert_eq!((last.done, last.total > 500), (last.total, takes_the_dp));
    }
}

#[test]
fn merging_starts_at_its_size() {
    let line = [Position { own: 1, link: 0 }; 100];
    for (merge_from_positions, takes_the_dp) in [(100, false), (101, true)] {
        let mut total = 0;
        let tuning = Tuning { merge_from_positions, ..always_merging(9) };
        curves::best_by_keys(&line, &mut Context::new(tuning, |progress| total = progress.total));
        assert_eq!(total > 100, takes_the_dp);
    }
}
