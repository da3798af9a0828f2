//! A contestant's solution with a mistake of your choice, to try `joi stress` on.
//!
//! `flawed right` has none. The others are `greedy`, `missed-stretch`, `small-array`, `float`,
//! `long-chain`, `hang` and `flood`.

use std::{env, io};

/// What a key is worth, and what it is worth more if the previous seat has one too.
#[derive(Clone, Copy, Default)]
struct Seat {
    own: i64,
    link: i64,
}

fn main() {
    let mistake = env::args().nth(1).expect("name a mistake, or `right`");
    let input = io::read_to_string(io::stdin()).unwrap();
    let numbers: Vec<i64> = input.split_whitespace().map(|word| word.parse().unwrap()).collect();
    let (n, m, k) = (numbers[0] as usize, numbers[1], numbers[2] as usize);
    let (always, seats) = sweep(m, &numbers[3..], &mistake);
    let answer = always + if mistake == "greedy" { greedy(&seats, k) } else { dp(&seats, k) };
    match &*mistake {
        "small-array" if n > 1000 => panic!("index {n} is out of bounds"),
        "float" => println!("{}", answer as f32 as i64),
        "hang" if n > 2 => std::thread::sleep(std::time::Duration::MAX),
        "flood" => loop {
            println!("{answer}");
        },
        _ => println!("{answer}"),
    }
}

fn sweep(m: i64, times: &[i64], mistake: &str) -> (i64, Vec<Seat>) {
    let mut events: Vec<usize> = (0..times.len()).collect();
    events.sort_by_key(|&event| times[event]);
    let mut always = times[events[0]] + m - times[events[events.len() - 1]];
    let mut seats = vec![Seat::default(); times.len() / 2];
    let mut next = vec![None; seats.len()];
    for pair in events.windows(2) {
        let (before, after, gap) = (pair[0] / 2, pair[1] / 2, times[pair[1]] - times[pair[0]]);
        match (pair[0] % 2 == 0, pair[1] % 2 == 1) {
            (true, true) if before != after => {
                (next[before], seats[after].link) = (Some(after), gap)
            }
            (true, true) if mistake == "missed-stretch" => {}
            (true, _) => seats[before].own += gap,
            (_, true) => seats[after].own += gap,
            _ => always += gap,
        }
    }
    let longest = if mistake == "long-chain" { 64 } else { usize::MAX };
    let heads = (0..seats.len()).filter(|&who| seats[who].link == 0);
    let chains =
        heads.flat_map(|head| std::iter::successors(Some(head), |&who| next[who]).enumerate());
    let seat = |(depth, who): (usize, usize)| Seat {
        link: if depth < longest { seats[who].link } else { 0 },
        ..seats[who]
    };
    (always, chains.map(seat).collect())
}

fn dp(seats: &[Seat], k: usize) -> i64 {
    let (mut best, mut with_key) = (vec![0; k + 1], vec![i64::MIN / 2; k + 1]);
    for seat in seats {
        for keys in (1..=k).rev() {
            with_key[keys] = best[keys - 1].max(with_key[keys - 1] + seat.link) + seat.own;
            best[keys] = best[keys].max(with_key[keys]);
        }
    }
    best[k]
}

/// Gives each key to whoever gains most from it now.
fn greedy(seats: &[Seat], k: usize) -> i64 {
    let mut gains: Vec<i64> = seats.iter().map(|seat| seat.own).collect();
    let mut total = 0;
    for _ in 0..k {
        let who = (0..seats.len()).max_by_key(|&who| gains[who]).unwrap();
        total += std::mem::replace(&mut gains[who], i64::MIN);
        if who > 0 {
            gains[who - 1] += seats[who].link;
        }
        if let Some(next) = seats.get(who + 1) {
            gains[who + 1] += next.link;
        }
    }
    total
}
