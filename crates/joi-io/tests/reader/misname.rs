//! Writes N, M and K in their usual order, under names that a slip of the hand or another author
//! gave them.

use fastrand::Rng;
use joi_core::Instance;

use crate::judge_text;

const NAMES: [&str; 8] = ["N", "M", "K", "n", "m", "S", "T", "x"];

pub fn misname(instance: &Instance, rng: &mut Rng) -> Vec<u8> {
    let text = judge_text(instance);
    let (sizes, rows) = text.split_once('\n').unwrap();
    let names = names(rng);
    // Only a name labels a number without a mark.
    let marks = if names.contains(&"x") { &["=", ": "][..] } else { &["=", ": ", " "] };
    let mark = rng.choice(marks).unwrap();
    let mut labelled = Vec::new();
    for (name, size) in names.into_iter().zip(sizes.split(' ')) {
        labelled.push(format!("{name}{mark}{size}"));
    }
    let sizes = labelled.join(rng.choice([" ", ", ", "\n"]).unwrap());
    let title = rng.choice(["", "Sample 1\n"]).unwrap();
    let ending = rng.choice(["", "Output\n13"]).unwrap();
    format!("{title}{sizes}\n{rows}{ending}").into_bytes()
}

/// Never all of N, M and K, since then the names say where the values go.
fn names(rng: &mut Rng) -> [&'static str; 3] {
    loop {
        let names = [(); 3].map(|()| rng.choice(NAMES).unwrap());
        let letters = names.concat().to_uppercase();
        if !"NMK".chars().all(|size| letters.contains(size)) {
            return names;
        }
    }
}
