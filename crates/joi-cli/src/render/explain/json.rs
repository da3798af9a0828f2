//! `explain --json`, streamed so that the timeline is never in memory.

use std::io::{self, Write};

use joi_core::{Action, ChainEntry, Chains, Stretch};
use serde::{Serialize, Serializer};

use super::Explanation;
use crate::render::source::Source;

#[derive(Serialize)]
struct Document<Holders, Timeline, Lists> {
    n: usize,
    m: u32,
    k: usize,
    closed_time: u32,
    open_time: u32,
    best_closed_time: u32,
    key_holders: Holders,
    timeline: Timeline,
    #[serde(skip_serializing_if = "Option::is_none")]
    always_closed: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    chains: Option<Lists>,
}

#[derive(Serialize)]
struct Worth {
    employee: usize,
    own: u32,
    link: u32,
}

#[derive(Serialize)]
struct Entry<Needs> {
    from: u32,
    to: u32,
    lock: &'static str,
    event: Option<Passage>,
    needs_keys: Needs,
}

#[derive(Serialize)]
struct Passage {
    employee: usize,
    action: &'static str,
    has_key: bool,
}

/// An iterator that is written as an array.
struct Array<I>(I);

impl<I: Iterator<Item: Serialize> + Clone> Serialize for Array<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}

pub fn write(out: &mut impl Write, explanation: &Explanation, source: &Source) -> io::Result<()> {
    let Explanation { instance, plan, best_closed_time, chains } = explanation;
    let worth = |ChainEntry { employee, own, link, .. }| Worth { employee, own, link };
    let entry = |stretch: Stretch| Entry {
        from: stretch.from(),
        to: stretch.to(),
        lock: explanation.lock(stretch),
        event: stretch.event().map(|event| Passage {
            employee: event.employee(),
            action: if event.action() == Action::Leave { "leave" } else { "return" },
            has_key: plan.has_key(event.employee()),
        }),
        needs_keys: Array(stretch.needs_keys()),
    };
    let document = Document {
        n: instance.employees(),
        m: instance.day_length(),
        k: instance.keys(),
        closed_time: plan.closed_time(),
        open_time: explanation.open_time(),
        best_closed_time: *best_closed_time,
        key_holders: Array(plan.key_holders()),
        timeline: Array(plan.timeline().map(entry)),
        always_closed: chains.as_ref().map(Chains::always_closed),
        chains: chains.as_ref().map(|all| Array(all.iter().map(|chain| Array(chain.map(worth))))),
    };
    source.write_json(out, document)
}
