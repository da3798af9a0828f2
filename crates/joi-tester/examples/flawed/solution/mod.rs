//! The solution as a function, with the mistakes in its logic. The tests of this crate use it
//! too.

mod choose;
mod guess;
mod seat;
mod sweep;

/// Each part of a solution, and the mistakes that break it.
pub const PARTS: [(&str, &str); 13] = [
    ("input", "own-sample"),
    ("layout", "test-count k-before-m t-before-s two-lists"),
    ("question", "one-key-fewer one-key-more open-time"),
    ("order", "sorted-as-text"),
    ("ties", "set-of-lengths"),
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

/// Panics where the mistake is one that crashes.
pub fn answer(mistake: &str, input: &str) -> i64 {
    let mut numbers: Vec<i64> =
        input.split_whitespace().map(|word| word.parse().unwrap()).collect();
    misread(&mut numbers, mistake);
    let (n, m, k) = (numbers[0] as usize, numbers[1], numbers[2] as usize);
    assert!(mistake != "k-before-m" || k <= n, "there is no room for {k} keys");
    assert!(mistake != "small-array" || n < 2000, "index {n} is out of bounds");
    assert!(mistake != "subtask-1" || m <= 1_000_000, "time {m} is out of bounds");
    let room = if mistake == "room-for-100" { n.min(100) } else { n };
    let day = sweep::sweep(m, &numbers[3..3 + 2 * room], mistake);
    let answer = day.always_closed + choose::best(&day.seats, k, mistake);
    match mistake {
        "open-time" => m - answer,
        "float" => answer as f32 as i64,
        "high-floor" => answer.max(m / 2000),
        _ => answer,
    }
}

/// Takes the numbers for those of another layout, and puts them in the judge's.
fn misread(numbers: &mut Vec<i64>, mistake: &str) {
    match mistake {
        "own-sample" => *numbers = vec![4, 20, 2, 3, 11, 5, 15, 6, 10, 12, 18],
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
