//! A contestant's solution with a mistake of your choice, to try `joi stress` and test sets on.
//!
//! `flawed list` names the mistakes in its logic. `flawed right` has none, and neither has
//! `big-stack`, which only asks more of a judge. `subtask-1` is right within that subtask. `hang`
//! and `flood` do as they say.

mod choose;
mod guess;
mod sweep;

use std::hint::black_box;
use std::{env, io};

const MISTAKES: &str = "missed-stretch packed-gap packed-event last-moment long-chain \
    next-to-leave needs-a-link row-one quicksort ten-bit-count \
    near-infinity nearer-infinity free-link short-row narrow-band \
    greedy greedy-with-swaps price-per-key chain-prefix one-run-a-chain \
    near-a-price steady-split one-key-fewer one-key-more open-time \
    small-array float high-floor";

fn main() {
    let mistake = &*env::args().nth(1).expect("name a mistake, or `right`, or `list`");
    if mistake == "list" {
        return println!("{MISTAKES}");
    }
    let input = io::read_to_string(io::stdin()).unwrap();
    let numbers: Vec<i64> = input.split_whitespace().map(|word| word.parse().unwrap()).collect();
    let (n, m, k) = (numbers[0] as usize, numbers[1], numbers[2] as usize);
    let day = sweep::sweep(m, &numbers[3..], mistake);
    let mut answer = day.always_closed + choose::best(&day.seats, k, mistake);
    match mistake {
        "small-array" => assert!(n < 2000, "index {n} is out of bounds"),
        "subtask-1" => assert!(m <= 1_000_000, "time {m} is out of bounds"),
        "open-time" => answer = m - answer,
        "float" => answer = answer as f32 as i64,
        "high-floor" => answer = answer.max(m / 2000),
        "big-stack" => use_the_stack(),
        "hang" if n > 2 => std::thread::sleep(std::time::Duration::MAX),
        "flood" => loop {
            println!("{answer}");
        },
        _ => {}
    }
    println!("{answer}");
}

/// As a local `int dp[2001][2001]` does.
#[inline(never)]
fn use_the_stack() {
    black_box(&mut [[0_i32; 2001]; 2001]);
}
