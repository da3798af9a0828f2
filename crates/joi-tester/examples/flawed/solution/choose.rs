//! From chains to the best K keys, and the mistakes made on the way.

use super::guess::{guess_by_price, near_a_price, steady_split};
use super::seat::{IMPOSSIBLE, Seat};

pub fn best(seats: &[Seat], k: usize, mistake: &str) -> i64 {
    match mistake {
        "greedy" => worth(seats, &greedy(seats, k)),
        "greedy-with-swaps" => improve_by_swaps(seats, greedy(seats, k)),
        "price-per-key" => price_per_key(seats, k as i64),
        "price-if-large" if seats.len() * k > 2_000_000 => worth(seats, &guess_by_price(seats, k)),
        "chain-prefix" | "one-run-a-chain" => knapsack(seats, k, mistake == "chain-prefix"),
        "near-a-price" => near_a_price(seats, k),
        "steady-split" => steady_split(seats, k),
        "room-for-999-chains" => dp(first_chains(seats, 999), k, mistake),
        "two-of-the-best" if k == 2 => dp(&with_most_own_time(seats), k, mistake),
        "three-of-the-best" if k == 3 => dp(&with_most_own_time(seats), k, mistake),
        "one-key-fewer" => dp(seats, k - 1, mistake),
        "one-key-more" => dp(seats, k + 1, mistake),
        _ => dp(seats, k, mistake),
    }
}

fn dp(seats: &[Seat], k: usize, mistake: &str) -> i64 {
    let impossible = match mistake {
        "near-infinity" => -(1 << 29),
        "nearer-infinity" => -999_999_000,
        _ => IMPOSSIBLE,
    };
    let k = if mistake == "short-row" { k.min(1998) } else { k };
    let (mut best, mut with_key) = (vec![0; k + 1], vec![impossible; k + 1]);
    let (has_band, gives_up) = (mistake == "narrow-band", mistake == "hopeless-lead");
    for (index, seat) in seats.iter().enumerate() {
        if mistake == "free-link" && index + 1 == seats.len() {
            with_key[0] = 0;
        }
        let expected = (index + 1) * k / seats.len();
        for keys in (1..=k).rev() {
            with_key[keys] = best[keys - 1].max(with_key[keys - 1] + seat.link) + seat.own;
            if has_band && keys.abs_diff(expected) > 400 {
                with_key[keys] = IMPOSSIBLE;
            }
            best[keys] = best[keys].max(with_key[keys]);
            if gives_up && with_key[keys] + 200_000_000 < best[keys] {
                with_key[keys] = IMPOSSIBLE;
            }
        }
    }
    best[k]
}

/// The seats before there are more than `room` chains of two or more.
fn first_chains(seats: &[Seat], room: usize) -> &[Seat] {
    let mut starts = (1..seats.len()).filter(|&at| seats[at].link != 0 && seats[at - 1].link == 0);
    &seats[..starts.nth(room).map_or(seats.len(), |second| second - 1)]
}

/// Rules out all but the 100 seats with the most own time.
fn with_most_own_time(seats: &[Seat]) -> Vec<Seat> {
    let mut ranking = Vec::from_iter(0..seats.len());
    ranking.sort_by_key(|&who| -seats[who].own);
    let mut kept = seats.to_vec();
    for &who in ranking.iter().skip(100) {
        kept[who].own = IMPOSSIBLE / 8;
    }
    kept
}

/// What the seat adds if it has a key.
fn gain(seats: &[Seat], has_key: &[bool], who: usize) -> i64 {
    let before = if who > 0 && has_key[who - 1] { seats[who].link } else { 0 };
    let after = if has_key.get(who + 1) == Some(&true) { seats[who + 1].link } else { 0 };
    seats[who].own + before + after
}

fn worth(seats: &[Seat], has_key: &[bool]) -> i64 {
    let held = (0..seats.len()).filter(|&who| has_key[who]);
    held.map(|who| gain(seats, &has_key[..=who], who)).sum()
}

/// Gives a key to whoever gains most from it now.
fn give_one(seats: &[Seat], has_key: &mut [bool]) {
    let free = (0..seats.len()).filter(|&who| !has_key[who]);
    has_key[free.max_by_key(|&who| gain(seats, has_key, who)).unwrap()] = true;
}

fn greedy(seats: &[Seat], k: usize) -> Vec<bool> {
    let mut has_key = vec![false; seats.len()];
    (0..k).for_each(|_| give_one(seats, &mut has_key));
    has_key
}

fn improve_by_swaps(seats: &[Seat], mut has_key: Vec<bool>) -> i64 {
    for who in (0..3 * seats.len()).map(|turn| turn % seats.len()) {
        if std::mem::take(&mut has_key[who]) {
            give_one(seats, &mut has_key);
        }
    }
    worth(seats, &has_key)
}

/// The "aliens" trick: the lowest bound that any whole price gives.
fn price_per_key(seats: &[Seat], k: i64) -> i64 {
    let bound = |price: i64| {
        let (mut best, mut with_key) = (0, IMPOSSIBLE);
        for seat in seats {
            with_key = best.max(with_key + seat.link) + seat.own - price;
            best = best.max(with_key);
        }
        best + price * k
    };
    let (mut low, mut high) = (0, 1 << 30);
    while low < high {
        let middle = (low + high) / 2;
        if bound(middle) <= bound(middle + 1) { high = middle } else { low = middle + 1 }
    }
    bound(low)
}

/// Takes from each chain one run of neighbours, or even only one that touches an end.
fn knapsack(seats: &[Seat], k: usize, ends_only: bool) -> i64 {
    let mut best = vec![0; k + 1];
    for chain in seats.chunk_by(|_, next| next.link != 0) {
        let mut runs = vec![0; chain.len() + 1];
        for first in 0..chain.len() {
            let mut total = -chain[first].link;
            for (last, seat) in chain.iter().enumerate().skip(first) {
                total += seat.own + seat.link;
                if !ends_only || first == 0 || last + 1 == chain.len() {
                    runs[last + 1 - first] = total.max(runs[last + 1 - first]);
                }
            }
        }
        for keys in (1..=k).rev() {
            let options = (0..=keys.min(chain.len())).map(|used| best[keys - used] + runs[used]);
            best[keys] = options.max().unwrap();
        }
    }
    best[k]
}
