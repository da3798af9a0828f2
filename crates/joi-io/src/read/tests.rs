//! The short cut of `check` against the ordinary steps.

use fastrand::Rng;

use super::{check, examine, read_canonical};
use crate::{Rules, Subtask};

/// A canonical file whose sizes lie at or beside the limits.
fn canonical_file(rng: &mut Rng) -> String {
    let employees = if rng.u8(..50) == 0 {
        rng.usize(2000..=2001)
    } else {
        rng.choice([2, 3, 20, 21]).unwrap()
    };
    let day_length =
        rng.choice([2 * employees, 5000, 1_000_000, 1_000_001, 1_000_000_001]).unwrap();
    let keys = rng.choice([0, 1, 1, employees - 1, employees]).unwrap();
    let rows = (1..=employees).map(|who| format!("{} {}\n", 2 * who - 1, 2 * who));
    format!("{employees} {day_length} {keys}\n{}", String::from_iter(rows))
}

fn with_one_edit(mut text: String, rng: &mut Rng) -> Vec<u8> {
    let place = rng.usize(..text.len());
    match rng.u8(..10) {
        0 => text.insert(0, '\u{feff}'),
        1 => return format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        2 => text.push_str(rng.choice(["\x1a", "\n", " "]).unwrap()),
        3 => text.insert_str(place, rng.choice(["0", "\r", " ", " # x"]).unwrap()),
        4 => text.replace_range(place..=place, rng.choice(["", "1", ",", "\t"]).unwrap()),
        5 => text = text.replace('\n', rng.choice(["\r\n", "\n0", " # x\n"]).unwrap()),
        _ => {}
    }
    text.into_bytes()
}

#[test]
fn the_short_cut_gives_the_report_of_the_steps() {
    let mut rng = Rng::with_seed(1);
    let mut short_cuts = 0;
    for _ in 0..5000 {
        let bytes = with_one_edit(canonical_file(&mut rng), &mut rng);
        for subtask in [Subtask::One, Subtask::Two] {
            for strict in [false, true] {
                let rules = Rules::default().subtask(subtask).strict(strict);
                let by_steps = examine(&bytes[..], Some(rules), |_| None).unwrap();
                assert_eq!(check(&bytes[..], rules).unwrap(), by_steps, "{}", bytes.escape_ascii());
            }
            let text = String::from_utf8_lossy(&bytes);
            short_cuts += usize::from(read_canonical(&text, subtask).is_some());
        }
    }
    assert!(short_cuts > 500, "{short_cuts}");
}
