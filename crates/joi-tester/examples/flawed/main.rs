//! A contestant's solution with a mistake of your choice, to try `joi stress` and test sets on.
//!
//! `flawed list` names the mistakes in its logic, and `flawed parts` the part that each one breaks.
//! `flawed right` has none, and neither has `big-stack`, which only asks more of a judge.
//! `subtask-1` is right within that subtask. `hang` and `flood` do as they say.

mod solution;

use std::hint::black_box;
use std::{env, io, process};

use solution::PARTS;

fn main() {
    let Some(mistake) = env::args().nth(1) else {
        eprintln!("name a mistake, or `right`, `list` or `parts`");
        process::exit(2);
    };
    match &*mistake {
        "list" => PARTS.iter().for_each(|(_, mistakes)| println!("{mistakes}")),
        "parts" => PARTS.iter().for_each(|(part, mistakes)| println!("{part}: {mistakes}")),
        _ => solve(&mistake),
    }
}

fn solve(mistake: &str) {
    let input = match mistake {
        "own-sample" => String::new(),
        _ => io::read_to_string(io::stdin()).unwrap(),
    };
    let answer = solution::answer(mistake, &input);
    let is_smallest = input.split_whitespace().next() == Some("2");
    match mistake {
        "big-stack" => use_the_stack(),
        "hang" if !is_smallest => std::thread::sleep(std::time::Duration::MAX),
        "flood" => loop {
            // A write for each line would take a slow system half a minute to reach the limit.
            print!("{}", format!("{answer}\n").repeat(10_000));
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
