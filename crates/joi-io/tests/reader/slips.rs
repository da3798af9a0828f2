//! A plain file with one everyday slip is told what is sure: a place, or a count.

use crate::{read, summary};

#[test]
fn a_stream_with_shifted_pairs_gets_both_counts_and_the_first_broken_pair() {
    for (times, found, pair) in [
        ("3 5 15 6 10 12 18", 10, "15 6"),
        ("3 11 7 5 15 6 10 12 18", 12, "7 5"),
        ("3 11 5 15 5 15 6 10 12 18", 13, "5 15"),
    ] {
        let before_pair = &times[..times.rfind(pair).unwrap()];
        let (bytes, numbers) = (before_pair.len(), before_pair.split_whitespace().count());
        for (input, line, column) in [
            (format!("4 20 2 {times}"), 1, 8 + bytes),
            (format!("4 20 2 {times}\nOutput\n13"), 1, 8 + bytes),
            (format!("4 20 2\n{times}"), 2, 1 + bytes),
            (format!("4 20 2 {times}").replace(' ', "\n"), 4 + numbers, 1),
        ] {
            let report = read(&input);
            assert_eq!(summary(&report), format!("unknown-layout {line}:{column}"), "{input:?}");
            let counts = format!("asks for 11 numbers in all, but {found} were found");
            let message = &report.problems[0].message;
            assert!(message.contains(&counts) && message.contains("this pair"), "{message}");
        }
    }
}

#[test]
fn impossible_sizes_are_the_place_to_look() {
    let problem = read("4 2 3 11 5 15 6 10 12 18").into_result().unwrap_err();
    assert_eq!(
        problem.to_string(),
        "line 1, column 1: N is 4, which asks for 11 numbers in all, but 10 were found; start \
         looking at N, M and K"
    );
}

#[test]
fn no_count_is_given_where_words_cut_the_numbers_short() {
    let problem = read("4 20 2\n3 5 15 6\nEvening\n10 12 18 19").into_result().unwrap_err();
    assert!(problem.message.starts_with("the layout was not understood"), "{problem}");
}

#[test]
fn a_third_column_is_told_beside_a_second_slip() {
    let rows = "3 11 8\n5 15 10\n6 10 4\n12 18 6";
    for input in
        [format!("4 20 2\n{rows}\n13"), format!("3 20 2\n{rows}"), format!("5 20 2\n{rows}")]
    {
        let problem = read(&input).into_result().unwrap_err();
        assert_eq!(
            problem.to_string(),
            "line 2, column 6: the line of employee 1 has 3 values, but takes S and T"
        );
    }
}
