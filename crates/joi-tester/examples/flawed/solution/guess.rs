//! Exact DPs that search only near a guess.

use super::seat::{IMPOSSIBLE, Seat};

/// Keeps, at each seat, the counts of keys within 300 of those of a choice by price.
pub fn near_a_price(seats: &[Seat], k: usize) -> i64 {
    let (mut best, mut with_key) = (vec![0; k + 1], vec![IMPOSSIBLE; k + 1]);
    let mut guess = 0;
    for (seat, has_key) in seats.iter().zip(guess_by_price(seats, k)) {
        guess += usize::from(has_key);
        for keys in (1..=k).rev() {
            with_key[keys] = best[keys - 1].max(with_key[keys - 1] + seat.link) + seat.own;
            best[keys] = best[keys].max(with_key[keys]);
        }
        for keys in (0..=k).filter(|keys| keys.abs_diff(guess) > 300) {
            (best[keys], with_key[keys]) = (IMPOSSIBLE, IMPOSSIBLE);
        }
    }
    best[k]
}

/// The choice at the lowest price that sells at most K keys, made up to K from the next cheaper.
pub fn guess_by_price(seats: &[Seat], k: usize) -> Vec<bool> {
    let count = |choice: &[bool]| choice.iter().filter(|&&has_key| has_key).count();
    let (mut low, mut high) = (0, 1 << 30);
    while low < high {
        let middle = (low + high) / 2;
        if count(&choice_at(seats, middle)) <= k { high = middle } else { low = middle + 1 }
    }
    let (mut guess, cheaper) = (choice_at(seats, low), choice_at(seats, low - 1));
    let mut missing = k - count(&guess);
    for (has_key, is_next) in guess.iter_mut().zip(cheaper) {
        if missing > 0 && is_next && !*has_key {
            *has_key = true;
            missing -= 1;
        }
    }
    guess
}

fn choice_at(seats: &[Seat], price: i64) -> Vec<bool> {
    // The best totals without and with a key at each seat, after one for no seat at all.
    let mut totals = vec![[0, IMPOSSIBLE]];
    for seat in seats {
        let [without, with] = totals[totals.len() - 1];
        totals.push([without.max(with), without.max(with + seat.link) + seat.own - price]);
    }
    let (mut choice, mut link) = (vec![false; seats.len()], 0);
    for who in (0..seats.len()).rev() {
        let [without, with] = totals[who + 1];
        choice[who] = with + link > without;
        link = if choice[who] { seats[who].link } else { 0 };
    }
    choice
}

/// Merges chain after chain, and takes the best split to move by at most 50 with each key.
pub fn steady_split(seats: &[Seat], k: usize) -> i64 {
    let mut merged = vec![0];
    for chain in seats.chunk_by(|_, next| next.link != 0) {
        let alone = by_keys(chain);
        let (mut next, mut split) = (Vec::new(), 0_usize);
        for keys in 0..(merged.len() + chain.len()).min(k + 1) {
            let fewest = split.saturating_sub(50).max((keys + 1).saturating_sub(merged.len()));
            let most = (split + 50).min(keys).min(chain.len());
            let total = |&given: &usize| merged[keys - given] + alone[given];
            split = (fewest..=most).max_by_key(total).unwrap();
            next.push(total(&split));
        }
        merged = next;
    }
    merged[k]
}

fn by_keys(chain: &[Seat]) -> Vec<i64> {
    let (mut best, mut with_key) = (vec![0; chain.len() + 1], vec![IMPOSSIBLE; chain.len() + 1]);
    for seat in chain {
        for keys in (1..=chain.len()).rev() {
            with_key[keys] = best[keys - 1].max(with_key[keys - 1] + seat.link) + seat.own;
            best[keys] = best[keys].max(with_key[keys]);
        }
    }
    best
}
