//! `100,200` and `100 200` are two numbers where the count says so, and are otherwise refused.

use fastrand::Rng;
use joi_core::{Absence, Instance};

use crate::properties::random_instance;
use crate::{assert_reads_as, judge_text, read, summary};

/// Each takes N, M and K, and the rows. Numbers on one line stand between `separator`s.
fn layouts(sizes: [String; 3], rows: &[[String; 2]], separator: &str) -> Vec<String> {
    let [n, m, k] = &sizes;
    let pairs = Vec::from_iter(rows.iter().map(|row| row.join(separator)));
    let column = |index: usize| Vec::from_iter(rows.iter().map(|row| row[index].clone()));
    let (first, table) = (sizes.join(separator), pairs.join("\n"));
    vec![
        format!("{first}\n{table}"),
        format!("{n} {m} {k}\n{table}"),
        format!("N{separator}{n}\nM{separator}{m}\nK{separator}{k}\nS{separator}T\n{table}"),
        format!("K={k}\nM={m}\nN={n}\n{table}"),
        format!("{n}\n{m}\n{k}\n{}", pairs.join(separator)),
        format!("{n} {m} {k}\n[[{}]]", pairs.join(&format!("]{separator}["))),
        format!("{first}\nS=[{}]\nT=[{}]", column(0).join(separator), column(1).join(separator)),
    ]
}

fn files(instance: &Instance, separator: &str, spell: impl Fn(u32) -> String) -> Vec<String> {
    let sizes = [instance.employees() as u32, instance.day_length(), instance.keys() as u32];
    let row = |absence: &Absence| [absence.leaves, absence.returns].map(&spell);
    layouts(sizes.map(&spell), &Vec::from_iter(instance.absences().iter().map(row)), separator)
}

fn in_groups(number: u32, separator: &str) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{}{separator}{:03}", in_groups(number / 1000, separator), number % 1000),
    }
}

#[test]
fn times_of_three_digits_are_read_between_commas() {
    for input in [
        "N,2\nM,1000\nK,1\nS,T\n100,300\n200,400",
        "2 1000 1\n100,300\n200,400",
        "2 1000 1\n[[100,300],[200,400]]",
        "2 1000 1\nS=[100,200]\nT=[300,400]",
    ] {
        assert_reads_as(input, "2 1000 1\n100 300\n200 400\n");
    }
    let mut rng = Rng::with_seed(1);
    for _ in 0..1000 {
        let instance = random_instance(&mut rng);
        for input in files(&instance, ",", |number| number.to_string()) {
            assert_reads_as(&input, &judge_text(&instance));
        }
    }
}

#[test]
fn a_guess_is_that_of_the_twin_with_spaces() {
    let rows = String::from_iter((1..=150).map(|who| format!("{},{}\n", 2 * who, 2 * who + 1)));
    let input = format!("N=150\nM=999,120\n{rows}");
    let [tight, twin] = [read(&input), read(input.replace(',', ", "))];
    assert!(tight.instance.is_some() && tight.instance == twin.instance);
    assert!(tight.warnings[0].message.contains("M = 999, K = 120 (from `999,120`)"));
}

#[test]
fn true_separators_give_no_number_and_are_told() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..300 {
        let instance = random_instance(&mut rng);
        if instance.day_length() < 1000 {
            continue;
        }
        for within in [",", " ", "\u{a0}", "\u{202f}"] {
            for between in [";", "\t", within] {
                for input in files(&instance, between, |number| in_groups(number, within)) {
                    let problem = read(&input).into_result().expect_err(&input);
                    // Where cells are separated alike, the groups can be joined in many ways.
                    let first_line = input.lines().next().unwrap();
                    let is_in_doubt =
                        between == within || (within == " " && !first_line.contains(between));
                    // The last two groups of M may pass for the only employee.
                    let is_in_doubt = is_in_doubt || instance.employees() == 1;
                    let is_told = problem.code == "thousands-separator";
                    assert!(is_told || is_in_doubt, "{input:?}: {problem}");
                }
            }
        }
    }
}

#[test]
fn the_first_number_with_a_separator_is_shown() {
    for [input, number] in [
        ["2;20 000;1\n3 828;5 844\n6 159;13 741", "20 000"],
        ["2\t20 000\t1\n3 828\t5 844\n6 159\t13 741", "20 000"],
        ["2;20\u{a0}000;1\n3\u{a0}828;5\u{a0}844\n6;7", r"20\u{a0}000"],
        ["2 20\u{202f}000 1\n100 200\n6 7", r"20\u{202f}000"],
        ["Day 1 100\n2 1 000 000 000 1\n100 200\n6 7", "1 000 000 000"],
        ["2 20000 1\n3,828\n5,844\n6,159\n13,741", "3,828"],
        ["2,9999,0\n3,4\n1,100,2,200", "1,100"],
        ["1;20000;0\n5;12 345", "12 345"],
        ["staff: 2\nday: 20,500\nkeys: 1\n3 4\n5 6", "20,500"],
        // A line with spaces, and a group that starts with a zero, are never split.
        ["2 1000 1\n100,300 200,400", "100,300"],
        ["2 1000 1\n1,000\n2,3", "1,000"],
    ] {
        let problem = read(input).into_result().unwrap_err();
        assert_eq!(problem.code, "thousands-separator", "{input:?}");
        assert_eq!(problem.place.unwrap().marked, number);
    }
}

#[test]
fn a_separator_is_blamed_only_if_joining_the_digits_would_help() {
    for [input, problems] in [
        ["1 1100 0\n900 1 100", "thousands-separator 2:5"],
        ["1 1099 0\n900 1 100", "extra-data 2:7"],
        ["1 999 0\n100 200 1", "extra-data 2:9"],
        ["1 9999 0\n900\t1\t100", "extra-data 2:7"],
        ["2 2 500 1\n1 2\n3 501", "thousands-separator 1:3"],
        ["1 20 1 100\n3 11", "extra-data 1:8"],
        // These have too many rows.
        ["1 1000 0\n100,300\n200,400", "extra-data 3:1"],
        ["1 1000000 0\n100 300\n200 400", "extra-data 3:1"],
    ] {
        assert_eq!(summary(&read(input)), problems, "{input:?}");
    }
}

#[test]
fn digits_are_joined_only_in_a_file_of_up_to_4_mib() {
    let input = "2 20 000 1\n3 4\n5 6\n";
    let padded = |size: usize| input.to_owned() + &" ".repeat(size - input.len());
    assert_eq!(summary(&read(padded(4 << 20))), "thousands-separator 1:3");
    assert_eq!(summary(&read(padded((4 << 20) + 1))), "extra-data 1:10");
}

/// Joined, the first line is no plain one, so the page ends at the brace.
#[test]
fn digits_that_are_joined_below_the_input_are_not_blamed() {
    let report = read("+999 999 999 999\nInput: 1 9 0 1 2\n{\n1 100 200 300");
    assert_eq!(summary(&report), "unknown-layout 1:1");
}
