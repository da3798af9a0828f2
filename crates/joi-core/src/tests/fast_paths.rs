//! Vectors, tiles, threads, bounds and recovery, forced onto small lines.

use fastrand::Rng;
use fearless_simd::Level;

use super::{plain_dp, random_day};
use crate::chains::{self, Chains, Position};
use crate::search::bound::Bound;
use crate::search::{Context, Tuning, curves, dp, narrow, recover};
use crate::{MAX_DAY_LENGTH, Progress, Solver};

/// Every instruction set that this processor can run, down to the one that all can.
pub fn levels() -> Vec<Level> {
    let levels = [
        Some(Level::baseline()),
        Some(Level::new()),
        #[cfg(target_arch = "x86_64")]
        Level::new().as_sse4_2().map(Level::Sse4_2),
        #[cfg(target_arch = "x86_64")]
        Level::new().as_avx2().map(Level::Avx2),
    ];
    levels.into_iter().flatten().collect()
}

#[cfg(target_arch = "aarch64")]
#[test]
fn arm_runs_the_neon_kernel() {
    assert!(Tuning::default().level.as_neon().is_some());
}

fn random_tuning(rng: &mut Rng) -> Tuning {
    Tuning {
        level: rng.choice(levels()).unwrap(),
        tile_height: rng.choice([1, 2, 7, 64]).unwrap(),
        thread_from_cells: if rng.u8(..20) == 0 { 0 } else { u64::MAX },
        first_core: rng.usize(1..8),
        coarse_from_width: rng.choice([0, u64::MAX]).unwrap(),
        merge_from_positions: rng.usize(2..9),
        longest_leaf: rng.choice([1, 2, 5, 40]).unwrap(),
        ..Tuning::default()
    }
}

pub(super) fn assert_exact_for_every_k(line: &[Position], tuning: Tuning) {
    let context = &mut Context::new(tuning, |_| ());
    let expected = plain_dp(line);
    assert_eq!(dp::best_by_keys(line, context), expected, "{tuning:?} {line:?}");
    assert_eq!(curves::best_by_keys(line, context), expected, "{tuning:?} {line:?}");
    for (keys, &expected) in expected.iter().enumerate() {
        let chosen = recover::best_choice(line, keys, context);
        let count = chosen.iter().filter(|&&has_key| has_key).count();
        let total = narrow::optimum(line, keys, context).total;
        let found = [total, chains::worth(line, &chosen), count as i32];
        assert_eq!(found, [expected, expected, keys as i32], "{tuning:?} {line:?}");
    }
}

#[test]
fn days_of_every_style_match_the_plain_dp() {
    let mut rng = Rng::with_seed(3);
    for round in 0..600 {
        let line = Chains::new(&random_day(&mut rng, 1 + round % 150)).line;
        assert_exact_for_every_k(&line, random_tuning(&mut rng));
    }
}

#[test]
fn every_instruction_set_is_exact_around_the_vector_and_block_widths() {
    let mut rng = Rng::with_seed(4);
    for level in levels() {
        for employees in [3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65, 127, 128, 129] {
            let line = Chains::new(&random_day(&mut rng, employees)).line;
            assert_exact_for_every_k(&line, Tuning { level, ..Tuning::default() });
        }
    }
}

/// All-or-nothing chains with the same worth per key tie at the best price. To hit K with two
/// sizes takes as many swaps as the radius allows for.
#[test]
fn tied_chains_that_stray_far_from_the_reference_match_the_plain_dp() {
    for (first, second) in [(2, 3), (5, 4), (9, 10), (12, 11), (14, 15)] {
        let mut line = vec![Position { own: 1, link: 0 }];
        for size in [first, second] {
            for _ in 0..size + 2 {
                line.push(Position::default());
                let share = |part: i32| 100 * size * part / (size - 1);
                line.extend(
                    (1..size).map(|at| Position { own: 0, link: share(at) - share(at - 1) }),
                );
            }
        }
        assert_exact_for_every_k(&line, Tuning { tile_height: 1, ..Tuning::default() });
    }
}

#[test]
fn a_line_may_hold_all_of_m_in_one_place() {
    let mut rng = Rng::with_seed(5);
    for round in 0..200 {
        let mut line = vec![Position { own: 1, link: 1 }; 2 + round % 70];
        line[0].link = 0;
        let rest = MAX_DAY_LENGTH as i32 - 2 * line.len() as i32;
        let place = rng.usize(1..line.len());
        let Position { own, link } = &mut line[place];
        *(if rng.bool() { own } else { link }) += rest;
        assert_exact_for_every_k(&line, random_tuning(&mut rng));
    }
}

#[test]
fn overruling_a_position_costs_at_least_its_margin() {
    let mut rng = Rng::with_seed(6);
    for round in 0..300 {
        let line = Chains::new(&random_day(&mut rng, 2 + round % 8)).line;
        for set in 1..(1_u32 << line.len()) - 1 {
            let chosen: Vec<bool> = (0..line.len()).map(|index| set >> index & 1 == 1).collect();
            let bound = Bound::new(&line, set.count_ones() as usize);
            let reference = bound.reference();
            let reference_total = chains::worth(&line, &reference);
            if chains::worth(&line, &chosen) > reference_total {
                for index in (0..line.len()).filter(|&index| chosen[index] != reference[index]) {
                    assert!(bound.margins[index].abs() <= bound.slack(reference_total), "{line:?}");
                }
            }
        }
    }
}

#[test]
fn the_holders_do_not_depend_on_the_processor_or_the_threads() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..100 {
        let instance = random_day(&mut rng, 300).with_keys(rng.usize(1..300)).unwrap();
        let tuning = random_tuning(&mut rng);
        let holders = |level, thread_from_cells| {
            let mut solver = Solver::new(&instance);
            solver.context.tuning = Tuning { level, thread_from_cells, ..tuning };
            Vec::from_iter(solver.plan().key_holders())
        };
        let expected = holders(Level::baseline(), u64::MAX);
        for level in levels() {
            assert_eq!(holders(level, 0), expected, "{level:?}");
        }
    }
}

#[test]
fn progress_rises_and_stays_within_its_total() {
    let mut rng = Rng::with_seed(8);
    for _ in 0..30 {
        let instance = random_day(&mut rng, 500).with_keys(167).unwrap();
        let mut reports: Vec<Progress> = Vec::new();
        Solver::new(&instance).on_progress(|progress| reports.push(progress)).plan();
        assert!(reports.is_sorted_by_key(|progress| progress.done));
        assert!(reports.iter().all(|progress| progress.done <= progress.total));

        Solver::new(&instance).on_progress(|progress| reports.push(progress)).closed_time_by_keys();
        assert!(reports.last().is_some_and(|progress| progress.done == progress.total));
    }
}
