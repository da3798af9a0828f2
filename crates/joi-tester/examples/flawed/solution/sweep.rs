//! From times to chains, and the mistakes made on the way.

use std::collections::HashSet;

use super::seat::Seat;

pub struct Day {
    pub always_closed: i64,
    pub seats: Vec<Seat>,
}

pub fn sweep(m: i64, times: &[i64], mistake: &str) -> Day {
    let mut events: Vec<usize> = (0..times.len()).collect();
    match mistake {
        "packed-event" => events.sort_by_key(|&event| (times[event] << 2) as i32),
        "sorted-as-text" => events.sort_by_cached_key(|&event| times[event].to_string()),
        "quicksort" => quicksort(&mut events, times, 0),
        _ => events.sort_by_key(|&event| times[event]),
    }
    let mut always_closed = times[events[0]];
    if mistake != "no-evening" {
        always_closed += m - times[events[events.len() - 1]];
    }
    if mistake == "last-moment" {
        events.retain(|&event| times[event] < 999_999_999);
    }
    let mut seats = vec![Seat::default(); times.len() / 2];
    let mut next = vec![None; seats.len()];
    let (mut out, mut last_to_leave) = (0, [0, 0]);
    let mut lengths = HashSet::new();
    for pair in events.windows(2) {
        let (before, after, gap) = (pair[0] / 2, pair[1] / 2, times[pair[1]] - times[pair[0]]);
        let gap = if mistake == "packed-gap" { gap % (1 << 29) } else { gap };
        let (leaves, returns) = (pair[0] % 2 == 0, pair[1] % 2 == 1);
        out += if leaves { 1 } else { -1 };
        if leaves {
            last_to_leave = [last_to_leave[1], before];
        }
        match (leaves, returns) {
            _ if mistake == "set-of-lengths" && !lengths.insert(gap) => {}
            _ if mistake == "ten-bit-count" && out == 1024 => always_closed += gap,
            (true, true) if before == after && mistake == "missed-stretch" => {}
            (true, true) if before != after => {
                let is_missed = match mistake {
                    "next-to-leave" => after != last_to_leave[0],
                    "row-one" => after == 0 && before == seats.len() - 1,
                    _ => false,
                };
                if !is_missed {
                    (next[before], seats[after].link) = (Some(after), gap);
                }
            }
            (true, false) if mistake == "second-locks" => seats[after].own += gap,
            (false, true) if mistake == "no-returns" => {}
            (true, _) => seats[before].own += gap,
            (_, true) => seats[after].own += gap,
            _ => always_closed += gap,
        }
    }
    assert!(mistake != "needs-a-link" || seats.len() < 9 || next.iter().any(Option::is_some));

    let longest = if mistake == "long-chain" { 1024 } else { usize::MAX };
    let heads = (0..seats.len()).filter(|&who| seats[who].link == 0);
    let chains =
        heads.flat_map(|head| std::iter::successors(Some(head), |&who| next[who]).enumerate());
    let seat = |(depth, who): (usize, usize)| Seat {
        link: if depth < longest { seats[who].link } else { 0 },
        ..seats[who]
    };
    Day { always_closed, seats: chains.map(seat).collect() }
}

/// The first element is the pivot, and there is room for 300 levels.
fn quicksort(events: &mut [usize], times: &[i64], depth: usize) {
    assert!(depth < 300, "the sort went too deep");
    if let Some(&pivot) = events.first() {
        let (low, high): (Vec<usize>, Vec<usize>) =
            events[1..].iter().partition(|&&event| times[event] < times[pivot]);
        events.copy_from_slice(&[&low[..], &[pivot], &high].concat());
        quicksort(&mut events[..low.len()], times, depth + 1);
        quicksort(&mut events[low.len() + 1..], times, depth + 1);
    }
}
