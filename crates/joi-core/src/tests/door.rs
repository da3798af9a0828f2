//! The statement's rules, acted out one event at a time. Shares no logic with the solver.

use super::Instance;

#[derive(Clone, Copy)]
struct Passage {
    time: u32,
    is_return: bool,
    has_key: bool,
}

impl Passage {
    /// Whether the rules let this passage find the lock one way and leave it the other.
    fn allows(self, found_closed: bool, left_closed: bool) -> bool {
        let locked_out = self.is_return && found_closed;
        let locks_from_outside = !self.is_return && left_closed;
        self.has_key || !(locked_out || locks_from_outside)
    }
}

fn passages(instance: &Instance, holders: &[usize]) -> Vec<Passage> {
    let mut passages = Vec::new();
    for (employee, absence) in (1..).zip(instance.absences()) {
        let has_key = holders.contains(&employee);
        passages.push(Passage { time: absence.leaves, is_return: false, has_key });
        passages.push(Passage { time: absence.returns, is_return: true, has_key });
    }
    passages.sort_by_key(|passage| passage.time);
    passages
}

/// The longest closed time for these holders, over every lawful way to work the lock.
pub fn best_for_holders(instance: &Instance, holders: &[usize]) -> u32 {
    let mut now = 0;
    let (mut if_open, mut if_closed): (Option<u32>, Option<u32>) = (None, Some(0));
    for passage in passages(instance, holders) {
        let waited = if_closed.map(|time| time + passage.time - now);
        let best = |left_closed: bool| {
            let from_open = if_open.filter(|_| passage.allows(false, left_closed));
            from_open.max(waited.filter(|_| passage.allows(true, left_closed)))
        };
        (if_open, if_closed, now) = (best(false), best(true), passage.time);
    }
    if_open.max(if_closed.map(|time| time + instance.day_length() - now)).unwrap()
}

/// The longest closed time for 0 to N keys, over every set of holders.
pub fn brute_force(instance: &Instance) -> Vec<u32> {
    let count = instance.employees();
    let mut best = vec![0; count + 1];
    for set in 0..1_u32 << count {
        let holders: Vec<usize> = (1..=count).filter(|who| set >> (who - 1) & 1 == 1).collect();
        best[holders.len()] = best[holders.len()].max(best_for_holders(instance, &holders));
    }
    best
}

/// Asserts that the lock states, one for each stretch, are lawful. Returns the time closed.
pub fn replay(instance: &Instance, holders: &[usize], closed: &[bool]) -> u32 {
    let passages = passages(instance, holders);
    assert_eq!(closed.len(), passages.len() + 1);
    assert!(closed[0], "the day starts with the door closed");
    let mut total = instance.day_length();
    for (index, passage) in passages.iter().enumerate() {
        assert!(passage.allows(closed[index], closed[index + 1]), "unlawful at {}", passage.time);
        if !closed[index + 1] {
            let until = passages.get(index + 1).map_or(instance.day_length(), |next| next.time);
            total -= until - passage.time;
        }
    }
    total
}
