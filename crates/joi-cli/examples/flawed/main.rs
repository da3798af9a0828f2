//! A contestant's solution with a mistake of your choice, to try `joi stress` and test sets on.
//!
//! `flawed list` names the mistakes in its logic, and `flawed parts` the part that each one breaks.
//! `flawed right` has none, and neither has `big-stack`, which only asks more of a judge.
//! `subtask-1` is right within that subtask. `hang` and `flood` do as they say.

mod choose;
mod guess;
mod sweep;

use std::hint::black_box;
use std::{env, io};

/// Each part of a solution, and the mistakes that break it.
const PARTS: [(&str, &str); 11] = [
    ("input", "own-sample"),
    ("layout", "test-count k-before-m t-before-s two-lists"),
    ("question", "one-key-fewer one-key-more open-time"),
    ("last", "no-evening"),
    ("leave-then-leave", "second-locks"),
    ("return-then-return", "no-returns"),
    ("leave-then-own-return", "missed-stretch"),
    ("link", "next-to-leave row-one free-link needs-a-link"),
    ("choice", "greedy greedy-with-swaps price-per-key chain-prefix one-run-a-chain"),
    (
        "times",
        "packed-gap packed-event last-moment near-infinity nearer-infinity float high-floor \
        hopeless-lead",
    ),
    (
        "size",
        "long-chain quicksort ten-bit-count short-row narrow-band near-a-price steady-split \
         small-array room-for-100 room-for-999-chains two-of-the-best three-of-the-best \
         price-if-large",
    ),
];

fn main() {
    let mistake = &*env::args().nth(1).expect("name a mistake, or `right`, `list` or `parts`");
    match mistake {
        "list" => PARTS.iter().for_each(|(_, mistakes)| println!("{mistakes}")),
        "parts" => PARTS.iter().for_each(|(part, mistakes)| println!("{part}: {mistakes}")),
        _ => solve(mistake),
    }
}

fn solve(mistake: &str) {
    let input = match mistake {
        "own-sample" => "4 20 2 3 11 5 15 6 10 12 18".to_owned(),
        _ => io::read_to_string(io::stdin()).unwrap(),
    };
    let mut numbers: Vec<i64> =
        input.split_whitespace().map(|word| word.parse().unwrap()).collect();
    misread(&mut numbers, mistake);
    let (n, m, k) = (numbers[0] as usize, numbers[1], numbers[2] as usize);
    assert!(mistake != "k-before-m" || k <= n, "there is no room for {k} keys");
    let room = if mistake == "room-for-100" { n.min(100) } else { n };
    let day = sweep::sweep(m, &numbers[3..3 + 2 * room], mistake);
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
            // A write for each line would take a slow system half a minute to reach the limit.
            print!("{}", format!("{answer}\n").repeat(10_000));
        },
        _ => {}
    }
    println!("{answer}");
}

/// Takes the numbers for those of another layout, and puts them in the judge's.
fn misread(numbers: &mut Vec<i64>, mistake: &str) {
    match mistake {
        "test-count" => *numbers = numbers.split_off(1),
        "k-before-m" => numbers.swap(1, 2),
        "t-before-s" => numbers[3..].chunks_mut(2).for_each(<[i64]>::reverse),
        "two-lists" => {
            let times = numbers.split_off(3);
            let (leaves, returns) = times.split_at(times.len() / 2);
            numbers.extend(leaves.iter().zip(returns).flat_map(|(&s, &t)| [s, t]));
        }
        _ => {}
    }
}

/// As a local `int dp[2001][2001]` does.
#[inline(never)]
fn use_the_stack() {
    black_box(&mut [[0_i32; 2001]; 2001]);
}
