//! The coarse bound, with tiny blocks on small lines that are full of ties.

use fastrand::Rng;

use super::fast_paths::assert_exact_for_every_k;
use super::plain_dp;
use crate::chains::{self, Position};
use crate::search::bound::Bound;
use crate::search::coarse::Table;
use crate::search::window::{Tile, Window};
use crate::search::{Context, Tuning, dp};

/// A few chains whose links are equal, nearly equal, or repeat with a short period.
pub(super) fn long_chains(rng: &mut Rng, positions: usize) -> Vec<Position> {
    let (unit, noise) = (rng.choice([1, 4, 30, 500]).unwrap(), rng.i32(0..4));
    let period = rng.choice([2, 3, positions, positions]).unwrap();
    let links = Vec::from_iter((0..period).map(|_| unit + rng.i32(0..=noise)));
    let mut line =
        Vec::from_iter((0..positions).map(|at| Position { own: 0, link: links[at % period] }));
    let heads = Vec::from_iter((0..rng.usize(..5)).map(|_| rng.usize(..positions)));
    for head in heads.into_iter().chain([0]) {
        line[head] = Position { own: unit + rng.i32(0..=noise), link: 0 };
        line[(head + positions - 1) % positions].own += unit;
    }
    line
}

#[test]
fn every_choice_stays_in_the_tiles_kept_for_its_total() {
    let mut rng = Rng::with_seed(10);
    for round in 0..400 {
        let line = long_chains(&mut rng, 2 + round % 9);
        for set in 1..(1_u32 << line.len()) - 1 {
            let chosen: Vec<bool> = (0..line.len()).map(|index| set >> index & 1 == 1).collect();
            let (keys, total) = (set.count_ones() as usize, chains::worth(&line, &chosen));
            let price = Bound::new(&line, keys).price;
            let most_without_key = line.len() - keys;
            let window =
                Window { most_with_key: keys, most_without_key, reference: &chosen, radius: 99 };
            let sizes = rng.choice([&[4, 1][..], &[4, 2], &[3], &[6, 3]]).unwrap();
            let mut tiles = window.tiles(sizes[0]);
            for &size in sizes {
                tiles = Table::new(&line, keys, price, &tiles, size).tiles(total);
            }
            let count = |end: usize| chosen[..end].iter().filter(|&&has_key| has_key).count();
            for at in 0..line.len() {
                let holds = |Tile { positions, counts }: &Tile| {
                    positions.contains(&at)
                        && counts.contains(&count(at))
                        && counts.contains(&count(at + 1))
                };
                assert!(tiles.iter().any(holds), "{line:?} {chosen:?} {sizes:?}");
            }
        }
    }
}

/// So the bound gives nothing away beyond the size of its blocks.
#[test]
fn with_blocks_of_one_the_bound_is_the_optimum() {
    let mut rng = Rng::with_seed(11);
    for round in 0..100 {
        let line = long_chains(&mut rng, 2 + round % 40);
        let best = plain_dp(&line);
        for (keys, &best) in best.iter().enumerate().take(line.len()).skip(1) {
            let everything = [Tile { positions: 0..line.len(), counts: 0..keys + 1 }];
            let table = Table::new(&line, keys, Bound::new(&line, keys).price, &everything, 1);
            assert_eq!(table.bounds[0][0], best, "{line:?} {keys}");
        }
    }
}

/// The lines are long enough for several of the kernel's blocks.
#[test]
fn totals_and_plans_match_the_plain_dp_for_every_k() {
    let mut rng = Rng::with_seed(12);
    for round in 0..120 {
        let tuning = Tuning {
            tile_height: rng.choice([1, 2, 3, 8]).unwrap(),
            first_core: rng.choice([2, 999]).unwrap(),
            coarse_from_width: 0,
            first_beam: rng.usize(1..3),
            most_states: rng.choice([100, 1000, u64::MAX]).unwrap(),
            ..Tuning::default()
        };
        assert_exact_for_every_k(&long_chains(&mut rng, 10 + 2 * round), tuning);
    }
}

#[test]
fn counts_that_a_row_of_tiles_leaves_out_are_not_taken_up_again() {
    let line = long_chains(&mut Rng::with_seed(13), 200);
    let context = &mut Context::new(Tuning::default(), |_| ());
    let mut total = |counts_at_20| {
        let rows = [(0..20, 0..101), (20..21, counts_at_20), (21..200, 0..101)];
        let tiles = rows.map(|(positions, counts)| Tile { positions, counts });
        dp::best_split(&line, 100, &tiles, context).map(|split| split.total)
    };
    assert_eq!(total(0..101), Some(plain_dp(&line)[100]));
    // No choice has 64 keys after 20 positions.
    assert_eq!(total(64..101), None);
}
