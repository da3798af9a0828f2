//! Rows whose first numbers count them.

use fastrand::Rng;

use crate::dress::{Lines, random_instance};
use crate::{PAIR, SAMPLE, assert_reads_as, assert_refused, read};

/// `#` stands for the number of the row, `<` for S and `>` for T.
const FORMS: [&str; 11] = [
    "#．　<　>",
    "# < >",
    "#. < >",
    "#: < >",
    "#) (<, >)",
    "#,Ann,M,<,>",
    "\"#\";<;>;late",
    "| # | \"Lee, Ann\" | < | > |",
    "#. S=< T=>",
    "#. out: <, back: >",
    "Employee #,<,>",
];

fn row(form: &str, index: usize, times: &[String]) -> String {
    form.replace('#', &index.to_string()).replace('<', &times[0]).replace('>', &times[1])
}

#[test]
fn the_rows_count_from_0_or_1_under_any_heading() {
    let Lines { rows, .. } = Lines::of(&read(SAMPLE).instance.unwrap());
    for form in FORMS {
        for first in [0, 1] {
            let rows = Vec::from_iter((first..).zip(&rows).map(|(at, it)| row(form, at, it)));
            assert_reads_as(format!("4 20 2\n{}", rows.join("\n")), SAMPLE, 0);
            assert_reads_as(format!("4 20 2\nNr.;Beginn;Ende\n{}", rows.join("\n")), SAMPLE, 1);
        }
    }
}

#[test]
fn names_above_numbered_rows_keep_their_meaning() {
    assert_reads_as("2 20 1\n    T  S\n0   9  1\n1  15  3", PAIR, 0);
    assert_reads_as("2 20 1\n  name  S   T\n0  Ann  1   9\n1   Bo  3  15", PAIR, 1);
    assert_reads_as("2 20 1\n   S   T name\n0  1   9  Ann\n1  3  15   Bo", PAIR, 1);
    assert_reads_as(",N,M,K\n0,2,20,1.0\n1,1,9,\n2,3,15,", PAIR, 0);
    assert_reads_as("2 20 1\nEmployee no. S T\n1 1 9\n2 3 15", PAIR, 1);
    assert_refused(&[
        ["2 20 1\nS T floor note\n1 5 7\n2 6 9", "row-numbers 3:1"],
        ["2 20 1\nname T S\n0 Ann 9 1\n1 Bo 15 3", "row-numbers 3:1"],
        ["2 20 1\n1. T=1 S=9\n2. T=3 S=15", "missing-number 2:6"],
        ["2 20 1\nno,start,length\n1,1,8\n2,3,12", "durations 2:1"],
        ["2 20 1\n1. start 1, duration 8\n2. start 3, duration 12", "durations 2:1"],
    ]);
}

#[test]
fn what_has_another_meaning_keeps_it() {
    let meant = "2 20 1\n1 5\n2 6\n";
    assert_reads_as("2 20 1\n1 5 K 1\n2 6 K 1", meant, 0);
    assert_reads_as("2 20 1\nEmployee 1: 1 5\nEmployee 3: 2 6", meant, 0);
    assert_reads_as("2 20 1\n1 5 2\n6", meant, 0);
    assert_reads_as("2 20 1\nDay 1 from 7 to 8\nDay 2 from 9 to 10\n1 5\n2 6", meant, 1);
    let lists = "4 20 1\nS\n1 5 6\n2\nT\n3 7 8 9";
    assert_reads_as(lists, "4 20 1\n1 3\n5 7\n6 8\n2 9\n", 0);
    assert_reads_as("3 20 1\nS,1,5,6\nT,2,9,12", "3 20 1\n1 2\n5 9\n6 12\n", 0);
    assert_refused(&[
        ["3 20 1\n1 5 6\n2 9 12", "unnamed-lists 2:1"],
        ["2;20;1\n1,5;7\n2,6;15", "not-an-integer 2:1"],
    ]);
}

#[test]
fn a_fault_is_told_at_its_row() {
    let with = |rest: &str| format!("4 20 2\n1: 3 11\n2: 5 15\n{rest}");
    assert_refused(&[
        [&with("4: 12 18"), "row-numbers 4:1"],
        [&with("3: 6 10\n3: 6 10\n4: 12 18"), "row-numbers 5:1"],
        [&with("3: 6\n4: 12 18"), "missing-number 4:1"],
        [&with("6 10\n4: 12 18"), "missing-number 4:1"],
        [&with("3: 6 10 4\n4: 12 18"), "extra-data 4:1"],
        [&with("3: 6-10\n4: 12 18"), "not-a-number 4:4"],
        [&with("3: 6 1O\n4: 12 18"), "not-a-number 4:6"],
        [&with("3: 6 10"), "missing-number 4:8"],
        [&with("3: 6 10\n4: 12 18\n# more\n5,Ed,13,14"), "extra-data 7:6"],
        ["4 20 2\n1 3 11\n2 5\n3 6 10\n4 12 18", "row-numbers 3:1"],
        ["4 20 2\n1 3 11\n3 6 10\n4 12 18", "row-numbers 3:1"],
        ["4 20 2\n1,Ann,3,11\n2,Bo,5,\n3,Cy,6,10\n4,Di,12,18", "row-numbers 3:1"],
        ["2 20 1\n5 1 9\n6 3 15", "row-numbers 2:1"],
        ["2 20 1\n1 1 9 7\n2 3 15 7", "row-numbers 2:1"],
    ]);
}

/// Writes numbered rows with comments and words between them. The `slip` may spoil their lines.
fn numbered_file(lines: &Lines, rng: &mut Rng, slip: impl Fn(&mut Vec<String>)) -> String {
    let (form, first) = (rng.choice(FORMS).unwrap(), rng.usize(..2));
    let mut rows = Vec::from_iter((first..).zip(&lines.rows).map(|(at, it)| row(form, at, it)));
    slip(&mut rows);
    let mut text = lines.sizes.join(" ") + "\n";
    for row in rows {
        text += rng.choice(["", "", "", "# 7 8 9\n", "# id,S,T\n", "Group 2\n"]).unwrap();
        text += &row;
        text += rng.choice(["\n", "\n", " // 7 8\n"]).unwrap();
    }
    text + rng.choice(["", "Total,7,8", "Sum 6 7 8", "Output\n13"]).unwrap()
}

#[test]
fn any_numbered_rows_give_the_instance_back() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..5000 {
        let instance = random_instance(&mut rng);
        let text = numbered_file(&Lines::of(&instance), &mut rng, |_| ());
        assert_eq!(read(&text).instance, Some(instance), "{text}");
    }
}

#[test]
fn numbered_rows_with_one_slip_give_no_other_instance() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..20_000 {
        let instance = random_instance(&mut rng);
        // A lone row that has lost a number is a plain row.
        if instance.employees() == 1 {
            continue;
        }
        let mut lines = Lines::of(&instance);
        let place = rng.usize(..lines.rows.len());
        let text = match rng.u8(..4) {
            0 => numbered_file(&lines, &mut rng, |rows| drop(rows.remove(place))),
            1 => numbered_file(&lines, &mut rng, |rows| rows.insert(place, rows[place].clone())),
            _ => {
                lines.spoil_a_number(&mut rng);
                numbered_file(&lines, &mut rng, |_| ())
            }
        };
        // A doubled last row is skipped if it stands among the words below the input.
        assert!(read(&text).instance.is_none_or(|it| it == instance), "{text}");
    }
}
