//! Writes an instance among stray names, numeric titles and remarks. Unlike a dressed file, such a
//! one need not be readable.

use fastrand::Rng;
use joi_core::Instance;

/// `#` stands for a small number, and `@` for one of the names.
const STRAYS: [&str; 16] = [
    "@",
    "@",
    "@: #",
    "@: #",
    "@ = #",
    "@ #",
    "@:",
    "## @",
    "@ # #",
    "Time(s):",
    "Time(s): #",
    "Group: #",
    "(#)",
    "notes",
    "Employee #",
    "K < N",
];
const TITLES: [&str; 12] = [
    "#.0",
    "#.0 #",
    "Version: #",
    "Date: # #",
    "Date: # # #",
    "| # | # |",
    "# # // x",
    "Sample #",
    "[Sample #]",
    "N M K",
    "S T",
    "N=# M=#",
];
const REMARKS: [&str; 8] = [
    "Output\n#",
    "Answer: #",
    "Keys: [#, #]",
    "Keys: (#, #)",
    "[#, #]",
    "(# keys)",
    "Output\n#\nKeys: 1 2",
    "see [#]",
];
/// `n`, `m` and `k` in braces stand for the sizes.
const FIRST_LINES: [&str; 16] = [
    "{n} {m} {k}",
    "{n} {m} {k}",
    "{n} {m} {k}",
    "{n} {m} {k} // sizes",
    "Input: {n} {m} {k}",
    "Input {n} {m} {k}",
    "Input (1) {n} {m} {k}",
    "Input (1): {n} {m} {k}",
    "N={n} M={m} K={k}",
    "N={n} M={m} {k}",
    "N={n} M={m} keys={k}",
    "N: {n}\nM: {m}\nK: {k}",
    "N: {n}\nM: {m}\nKeys: {k}",
    "K={k} N={n} M={m}",
    "K: {k}\nM: {m}\nN: {n}",
    "M K N\n{m} {k} {n}",
];

pub fn litter(instance: &Instance, rng: &mut Rng) -> Vec<u8> {
    let first_line = (rng.choice(FIRST_LINES).unwrap())
        .replace("{n}", &instance.employees().to_string())
        .replace("{m}", &instance.day_length().to_string())
        .replace("{k}", &instance.keys().to_string());
    let is_spread = first_line.contains('\n');
    let mut lines = vec![first_line];
    lines.extend(times(instance, rng));
    if rng.u8(..6) == 0 {
        lines = vec![lines.join(" ")];
    }
    let mut strays = Vec::from_iter((0..rng.usize(..4)).map(|_| filled(&STRAYS, rng)));
    // Headings of both S and T would make two lists of the rows.
    if strays.iter().any(|stray| stray.ends_with('S') || stray == "S:" || stray == "Time(s):") {
        strays.retain(|stray| !stray.ends_with('T') && stray != "T:");
    }
    for stray in strays {
        // Beside sizes on lines of their own, there is no telling which `K: 2` is the stray one.
        let is_doubtful = is_spread && stray.contains(['N', 'M', 'K']);
        lines.insert(if is_doubtful { lines.len() } else { rng.usize(..=lines.len()) }, stray);
    }
    if rng.u8(..3) == 0 {
        lines.insert(0, filled(&TITLES, rng));
    }
    if rng.u8(..3) == 0 {
        lines.push(filled(&REMARKS, rng));
    }
    lines.join("\n").into_bytes()
}

fn times(instance: &Instance, rng: &mut Rng) -> Vec<String> {
    let rows = instance.absences().iter().map(|it| (it.leaves, it.returns));
    let letters = (rng.char('I'..='R')..).take(instance.employees());
    match rng.u8(..10) {
        0 | 1 => letters.zip(rows).map(|(who, (s, t))| format!("{who}: {s} {t}")).collect(),
        2 => rows.map(|(s, t)| format!("T={t} S={s}")).collect(),
        3 => rows.map(|(s, t)| format!("S={s}\nT={t}")).collect(),
        4 => ["T S".to_owned()].into_iter().chain(rows.map(|(s, t)| format!("{t} {s}"))).collect(),
        5 => {
            let (leaves, returns): (Vec<u32>, Vec<u32>) = rows.unzip();
            vec![format!("S = {leaves:?}"), format!("T = {returns:?}")]
        }
        _ => rows.map(|(s, t)| format!("{s} {t}")).collect(),
    }
}

fn filled(patterns: &[&str], rng: &mut Rng) -> String {
    let pattern = rng.choice(patterns).unwrap();
    let (heading, rest) = pattern.split_at(if pattern.starts_with("##") { 2 } else { 0 });
    let mut line = heading.to_owned();
    for c in rest.chars() {
        match c {
            '#' => line += &(rng.u32(1..100) >> rng.u32(..5)).to_string(),
            '@' => line.push(rng.choice(['N', 'M', 'K', 'S', 'T', 'S', 'T']).unwrap()),
            _ => line.push(c),
        }
    }
    line
}
