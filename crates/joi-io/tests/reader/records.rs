//! Files with a record of named fields for each employee, as YAML, TOML and INI have.

use fastrand::Rng;
use joi_core::Instance;

use crate::properties::random_instance;
use crate::{SAMPLE, judge_text, read, summary};

const NAMED_SAMPLE: &str = "4 20 2\nS=3\nT=11\nS=5\nT=15\nS=6\nT=10\nS=12\nT=18\n";

/// `#` stands for the employee's number, and `<` and `>` for S and T.
const RECORDS: [&str; 8] = [
    "- s: <\n  t: >",
    "- t: >\n  s: <",
    "- id: #\n  s: <\n  t: >",
    "- s: <\n  id: #\n  t: >",
    "- s: <\n  t: >\n  id: #",
    "[[employees]]\ns = <\nt = >",
    "[employee #]\nid=#\ns=<\nt=>",
    "employee: #\ns: <, t: >",
];

/// Records with a mistake in their sizes: N is off by one, or one size is left out. One line may
/// have a comment.
pub fn broken_records(instance: &Instance, rng: &mut Rng) -> Vec<u8> {
    let employees = instance.employees();
    let n = rng.usize(employees - 1..=employees + 1);
    let mut sizes = sizes(n, instance);
    if n == employees {
        sizes.remove(rng.usize(..3));
    }
    let mut lines = Vec::from_iter(file(instance, sizes, rng).lines().map(str::to_owned));
    let commented = rng.usize(..lines.len());
    lines[commented] += rng.choice(["", " # time (s)", " // T = 1"]).unwrap();
    lines.join("\n").into_bytes()
}

/// The `sizes` in any order, above or below the records.
fn file(instance: &Instance, mut sizes: Vec<String>, rng: &mut Rng) -> String {
    let record = rng.choice(RECORDS).unwrap();
    let mut lines = Vec::new();
    for (who, absence) in (1..).zip(instance.absences()) {
        let text = record.replace('#', &who.to_string());
        let text = text.replace('<', &absence.leaves.to_string());
        lines.push(text.replace('>', &absence.returns.to_string()));
    }
    rng.shuffle(&mut sizes);
    let place = if rng.bool() { 0 } else { lines.len() };
    lines.insert(place, sizes.join("\n"));
    lines.join("\n")
}

fn sizes(n: usize, instance: &Instance) -> Vec<String> {
    let (m, k) = (instance.day_length(), instance.keys());
    vec![format!("n: {n}"), format!("m: {m}"), format!("k: {k}")]
}

#[test]
fn records_are_read_only_with_the_right_n() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..3000 {
        let instance = random_instance(rng);
        let employees = instance.employees();
        for n in [employees - 1, employees, employees + 1] {
            let input = file(&instance, sizes(n, &instance), rng);
            let expected = Some(&instance).filter(|_| n == employees);
            assert_eq!(read(&input).instance.as_ref(), expected, "{input}");
        }
    }
}

#[test]
fn the_size_that_is_left_out_is_named() {
    let rng = &mut Rng::with_seed(2);
    for _ in 0..3000 {
        let instance = random_instance(rng);
        for (place, name) in ["N", "M", "K"].into_iter().enumerate() {
            // The field of a single record cannot be told from a label such as `keys: 1`. With it,
            // `k: 1` and `m: 20` are three sizes too.
            let may_fit = name == "K" || (name == "N" && instance.keys() == 1);
            if instance.employees() == 1 && may_fit {
                continue;
            }
            let mut sizes = sizes(instance.employees(), &instance);
            sizes.remove(place);
            let input = file(&instance, sizes, rng);
            let report = read(&input);
            assert!(report.instance.is_none(), "{input}");
            let message = &report.problems[0].message;
            assert!(message.starts_with(&format!("{name} is missing")), "{input}\n{message}");
        }
    }
}

#[test]
fn a_named_value_serves_as_another_size() {
    for sizes in
        ["N=4 M=20 M=2", "m=4 T=20 k=2", "K=4 M=20 keys=2", "n=4 S=20 T=2", "n 4\nT 20\nk 2"]
    {
        let input = SAMPLE.replace("4 20 2", sizes);
        assert_eq!(judge_text(&read(&input).into_result().unwrap()), SAMPLE, "{sizes}");
    }
    // The letters of the rows are no sizes.
    assert!(read("N=2 M=20 M=1\nJ: 3 11\nK: 5 15").instance.is_some());
}

#[test]
fn a_named_value_serves_as_no_size_that_has_a_value_of_its_own() {
    for input in [
        "id: 2\nend: 16\nn: 2\nk: 1\n9 10\n1 2\nTime(s): 3",
        "k: 1\nid: 2\nend: 16\nn: 2\n9 10\n1 2",
        "id: 2\nend: 16\nn: 2\n9 10\n1 2\nk: 1",
        "k=1 v=7 w=8\nid=2 end=16 n=2\n9 10\n1 2",
        "k: 2\nm: 16\nid: 1\nn: 3\n9 10\n1 2",
        "K M N\n2 16 1\n9 10\n1 2",
    ] {
        assert_eq!(read(input).instance, None, "{input}");
    }
}

#[test]
fn a_file_with_only_m_and_k_is_told_that_n_is_missing() {
    for sizes in ["m: 20\nk: 2", "k: 2\nm: 20", "k: 4\nm: 20", "K=4 M=20", "K M\n2 20"] {
        let problem = read(SAMPLE.replace("4 20 2", sizes)).into_result().unwrap_err();
        assert!(problem.message.starts_with("N is missing"), "{sizes}: {problem}");
    }
    // With the answer below it, this one has the count of an input with N = 2.
    let problem = read("k: 2\nm: 20\n1 2\n5 9\n13").into_result().unwrap_err();
    assert!(problem.message.starts_with("N is missing"), "{problem}");
}

#[test]
fn a_field_that_each_record_has_is_not_k() {
    let records = "id: 1\ns: 3\nt: 11\nid: 2\ns: 5\nt: 15";
    for sizes in ["k: 1\nversion: 2\nm: 20", "employees: 2\nday: 20"] {
        assert!(read(format!("{sizes}\n{records}")).instance.is_none(), "{sizes}");
    }
    assert!(read(format!("employees: 2\nday: 20\nkeys: 1\n{records}")).instance.is_some());
}

#[test]
fn a_field_is_known_to_repeat_within_twenty_lines() {
    let is_read = |notes: usize| {
        let first = format!("id: 1\n{}s: 3\nt: 11", "a note\n".repeat(notes));
        read(format!("n: 2\nm: 20\n{first}\nid: 2\ns: 5\nt: 15")).instance.is_some()
    };
    assert!(!is_read(17) && is_read(18));
}

#[test]
fn only_both_s_and_t_beside_named_rows_are_more_data() {
    for input in [format!("{NAMED_SAMPLE}Output\nT = 1"), format!("{SAMPLE}Output\nS = 1\nT = 2")] {
        assert_eq!(judge_text(&read(input).into_result().unwrap()), SAMPLE);
    }
    assert_eq!(summary(&read(format!("{NAMED_SAMPLE}Output\nS = 1\nT = 2"))), "extra-data 11:1");
}

#[test]
fn a_stray_s_and_t_below_two_lists_are_skipped() {
    let input = "4 20 2\nS = [3, 5, 6, 12]\nT = [11, 15, 10, 18]\nNotes\nS: 10\nT 10";
    assert_eq!(judge_text(&read(input).into_result().unwrap()), SAMPLE);
}

#[test]
fn an_s_in_brackets_names_a_further_row_only_if_the_rows_are_named_so() {
    let input = format!("{NAMED_SAMPLE}Output\nT 15\nTime(s): 11");
    assert_eq!(judge_text(&read(input).into_result().unwrap()), SAMPLE);

    let rows = "out(s): 3\nin(t): 11\nout(s): 5\nin(t): 15\nnext\nout(s): 6\nin(t): 10";
    assert!(read(format!("3 20 1\n{rows}")).instance.is_some());
    assert_eq!(summary(&read(format!("2 20 1\n{rows}"))), "extra-data 7:1");
}

#[test]
fn an_s_in_brackets_counts_only_in_a_label() {
    let three = "n = 3\nm = 20\nk = 2\ns = 3\nt = 11\ns = 5\nt = 15\ns = 6\nt = 10\n[[employees]]";
    for fourth in [
        "s = 12 # time (s)\nt = 18",
        "s = 12\nt = 18 // time (s)",
        "/* (s) */ s = 12\nt = 18",
        "s /* (s) */ = 12\nt = 18",
        "s = 12 (s)\nt = 18",
    ] {
        assert_eq!(summary(&read(format!("{three}\n{fourth}"))), "extra-data 11:1", "{fourth}");
    }
    let commented = NAMED_SAMPLE.replace("S=5", "S=5 # time (s)");
    assert!(read(format!("{commented}Output\nT 15\nTime(s): 11")).instance.is_some());
}
