//! Seeded properties that hold for every input.

use fastrand::Rng;
use joi_core::Instance;
use joi_io::Subtask;

use crate::dress::{Lines, dress, random_instance};
use crate::{check, judge_text, read};

fn json_text(instance: &Instance) -> String {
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

fn shown(bytes: &[u8]) -> String {
    encoding_rs::UTF_8.decode(bytes).0.into_owned()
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

#[test]
fn any_mix_of_forms_gives_the_instance_back() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..20_000 {
        let instance = random_instance(&mut rng);
        let bytes = dress(&instance, &mut rng);
        assert_eq!(read(&bytes).instance, Some(instance), "{:?}", shown(&bytes));
    }
}

#[test]
fn a_number_that_is_lost_doubled_or_damaged_is_refused() {
    let mut rng = Rng::with_seed(8);
    for _ in 0..20_000 {
        let mut lines = Lines::of(&random_instance(&mut rng));
        // A row that passes for one with a label is told by the others.
        if lines.rows.len() == 1 {
            continue;
        }
        lines.spoil_a_number(&mut rng);
        let bytes = lines.dress(&mut rng);
        assert_eq!(read(&bytes).instance, None, "{:?}", shown(&bytes));
    }
}

#[test]
fn a_row_that_is_lost_or_doubled_is_refused() {
    let mut rng = Rng::with_seed(9);
    for _ in 0..10_000 {
        let mut lines = Lines::of(&random_instance(&mut rng));
        let place = rng.usize(..lines.rows.len());
        if rng.bool() {
            lines.rows.remove(place);
        } else {
            lines.rows.insert(place, lines.rows[place].clone());
        }
        let bytes = lines.dress(&mut rng);
        assert_eq!(read(&bytes).instance, None, "{:?}", shown(&bytes));
    }
}

#[test]
fn two_lists_without_names_are_refused() {
    // `<` stands for all the S, and `>` for all the T. Two lists of two need brackets or words.
    let marked = ["[<] [>]", "start = [<]\nend = [>]", "out,<\nin,>", "# out\n<\n# in\n>"];
    let unmarked = ["<\n>", "<\n\n>", "<; >", "(<) (>)", "<\t>"];
    let mut rng = Rng::with_seed(10);
    for _ in 0..5000 {
        let Lines { sizes, rows } = Lines::of(&random_instance(&mut rng));
        let layouts = match rows.len() {
            1 => continue,
            2 => marked.to_vec(),
            _ => [&marked[..], &unmarked].concat(),
        };
        let separator = rng.choice([" ", ", "]).unwrap();
        let [leaves, returns] = [0, 1]
            .map(|column| Vec::from_iter(rows.iter().map(|row| &*row[column])).join(separator));
        let times = rng.choice(layouts).unwrap().replace('<', &leaves).replace('>', &returns);
        let input = format!("{}\n{times}", sizes.join(" "));
        assert_eq!(read(&input).into_result().unwrap_err().code, "unnamed-lists", "{input}");
    }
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
fn any_string_of_the_pieces_of_the_grammar_gives_an_instance_or_a_problem() {
    const PIECES: &str = "1~2~3~9~100~000~1 9 0\n~2 9 1\n~1 2\n~\n~\n~\r~ ~ ~,~,~;~|~\t~\"~\"\"~N~M~K~S~T~S1~\
        T2~S,T,x\n~x S T\n~N,M,K,\n~x~é~keys~:~=~#~/*~*/~/~- ~(~)~[~]~{~}~\\n~\u{2028}~\u{200b}~\u{feff}~\
        1e9~4000000000~{\"m\":9,\"k\":0,~\"employees\":[~\"s\":~\"t\":";
    let pieces = Vec::from_iter(PIECES.split('~'));
    let mut rng = Rng::with_seed(11);
    for _ in 0..20_000 {
        let text =
            String::from_iter((0..rng.usize(..25)).map(|_| pieces[rng.usize(..pieces.len())]));
        for report in [read(&text), check(&text, true)] {
            assert_eq!(report.instance.is_some(), report.problems.is_empty(), "{text:?}");
        }
    }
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

/// A zero-width space at the start of a line rules out the short cuts for rows and for JSON.
#[test]
fn the_short_cuts_agree_with_the_steps() {
    for_damaged_files(4, |bytes, shown| {
        let Ok(text) = str::from_utf8(bytes) else { return };
        let mut spaced = format!("\u{200b}{text}");
        for digit in '0'..='9' {
            spaced = spaced.replace(&format!("\n{digit}"), &format!("\n\u{200b}{digit}"));
        }
        assert_eq!(read(text).instance, read(spaced).instance, "{shown}");
    });
}

/// A plus sign rules out the short cut for plain digits.
#[test]
fn the_short_cut_for_a_number_agrees_with_the_plain_way() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..5000 {
        let digits = "0".repeat(rng.usize(..12)) + &(rng.u64(..) >> rng.u32(24..64)).to_string();
        for text in [digits.clone(), format!("+{digits}")] {
            assert_eq!(joi_io::whole_number(&text), digits.parse().ok(), "{text}");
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
