//! Seeded properties that hold for every input.

use fastrand::Rng;
use joi_core::{Absence, Instance};
use joi_io::Subtask;

use crate::dress::dress;
use crate::litter::litter;
use crate::misname::misname;
use crate::{check, judge_text, read};

pub fn random_instance(rng: &mut Rng) -> Instance {
    let employees = rng.usize(1..7);
    let widest_gap = rng.choice([1, 50, 5000, 70_000_000]).unwrap();
    let mut now = 0;
    let mut times = Vec::from_iter((0..2 * employees).map(|_| {
        now += rng.u32(1..=widest_gap);
        now
    }));
    rng.shuffle(&mut times);
    let absence = |&[a, b]: &[u32; 2]| Absence { leaves: a.min(b), returns: a.max(b) };
    let absences = times.as_chunks().0.iter().map(absence).collect();
    Instance::new(now + 1, rng.usize(0..=employees), absences).unwrap()
}

pub fn json_text(instance: &Instance) -> String {
    let mut bytes = Vec::new();
    joi_io::write_json(instance, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

fn as_pairs(json: &str) -> String {
    json.replace(r#"{"s":"#, "[").replace(r#""t":"#, "").replace("},", "],").replace("}]", "]]")
}

/// A valid file with up to three edits.
fn damaged_file(rng: &mut Rng) -> Vec<u8> {
    const PIECES: &str = "0|1|9|000|99999999999| |\n|\r|\t|\x0b|\x0c|,|;|\"|\\|-|+|.|e|x|[|]|{|}|:\
        |```\n|#|//|=|\u{200b}|.0|\nOutput\n|\u{a0}|\u{85}|\u{feff}|７|\"\"|\x1a|\x1b|\0|(|)|/*|*/|、|S:|T |N=|\\n|";
    let pieces: Vec<&str> = PIECES.split('|').collect();
    let instance = random_instance(rng);
    let mut bytes = match rng.u8(..7) {
        0 if rng.bool() => json_text(&instance).into_bytes(),
        0 => as_pairs(&json_text(&instance)).into_bytes(),
        1 => judge_text(&instance).replace(' ', ",").into_bytes(),
        2 | 3 => judge_text(&instance).into_bytes(),
        4 => litter(&instance, rng),
        _ => dress(&instance, rng),
    };
    for _ in 0..rng.usize(..4) {
        let start = rng.usize(..=bytes.len());
        let end = bytes.len().min(start + rng.usize(..3));
        match rng.u8(..10) {
            0 => bytes.insert(start, rng.u8(..)),
            _ => drop(bytes.splice(start..end, rng.choice(&pieces).unwrap().bytes())),
        }
    }
    bytes
}

fn for_damaged_files(seed: u64, property: impl Fn(&[u8], &str)) {
    let mut rng = Rng::with_seed(seed);
    for _ in 0..20_000 {
        let bytes = damaged_file(&mut rng);
        property(&bytes, &bytes.escape_ascii().to_string());
    }
}

#[test]
fn what_is_written_is_read_back() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..2000 {
        let instance = random_instance(&mut rng);
        let judge = judge_text(&instance);
        for text in [json_text(&instance), judge.replace(' ', ","), judge] {
            assert_eq!(read(&text).instance.as_ref(), Some(&instance), "{text}");
        }
    }
}

/// So many `files`, each a random instance as `write` puts it, must give that instance back.
#[track_caller]
fn assert_read_back(seed: u64, files: usize, write: fn(&Instance, &mut Rng) -> Vec<u8>) {
    let mut rng = Rng::with_seed(seed);
    for _ in 0..files {
        let instance = random_instance(&mut rng);
        let bytes = write(&instance, &mut rng);
        assert_eq!(read(&bytes).instance, Some(instance), "{}", bytes.escape_ascii());
    }
}

#[test]
fn any_mix_of_forgiven_forms_gives_the_instance_back() {
    assert_read_back(6, 20_000, dress);
}

#[test]
fn sizes_under_any_names_that_make_no_set_go_by_their_place() {
    assert_read_back(8, 10_000, misname);
}

#[test]
fn any_bytes_give_an_instance_or_a_printable_problem() {
    for_damaged_files(2, |bytes, shown| {
        for report in [read(bytes), check(bytes, false), check(bytes, true)] {
            assert_eq!(report.instance.is_some(), report.problems.is_empty(), "{shown}");
            for diagnostic in report.problems.iter().chain(&report.warnings) {
                let excerpt =
                    diagnostic.place.iter().flat_map(|at| [&at.before, &at.marked, &at.after]);
                let mut texts = excerpt.chain([&diagnostic.message]);
                assert!(!texts.any(|text| text.contains(char::is_control)), "{shown}");
            }
        }
    });
}

#[test]
fn strict_accepts_exactly_the_written_form_of_a_contest_instance() {
    for_damaged_files(3, |bytes, shown| {
        let in_contest = read(bytes).instance.filter(|instance| Subtask::Two.admits(instance));
        assert_eq!(check(bytes, false).instance, in_contest, "{shown}");
        let canonical = in_contest.filter(|instance| judge_text(instance).as_bytes() == bytes);
        assert_eq!(check(bytes, true).instance, canonical, "{shown}");
    });
}

/// A final Ctrl-Z rules out the fast path for a file.
#[test]
fn the_fast_path_for_a_file_agrees_with_the_stages() {
    for_damaged_files(4, |bytes, shown| {
        if !bytes.contains(&0x1a) && !bytes.contains(&0) {
            assert_eq!(read(bytes).instance, read([bytes, b"\x1a"].concat()).instance, "{shown}");
        }
    });
}

/// `whole_number` takes no short cut for plain digits.
#[test]
fn the_fast_path_for_a_number_agrees_with_the_plain_one() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..5000 {
        let digits = "0".repeat(rng.usize(..12)) + &(rng.u64(..) >> rng.u32(24..64)).to_string();
        let expected = joi_io::whole_number(&digits).filter(|m| (3..=1_000_000_000).contains(m));
        for input in [format!("1 {digits} 0 1 2"), format!("1;{digits};0;1;2")] {
            assert_eq!(read(&input).instance.map(|it| it.day_length()), expected, "{input}");
        }
    }
}

#[test]
fn any_whole_number_is_read_exactly_wherever_its_point_stands() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..5000 {
        let value = rng.u32(..) >> rng.u32(..32);
        let zeros = rng.usize(..30);
        let digits = format!("{value}{}", "0".repeat(zeros));
        let (whole, part) = digits.split_at(rng.usize(..=digits.len()));
        let exponent = part.len() as i32 - zeros as i32;
        assert_eq!(joi_io::whole_number(&format!("{whole}.{part}e{exponent}")), Some(value));
        assert_eq!(joi_io::whole_number(&format!("{whole}.{part}1e{exponent}")), None);
    }
}
