//! Only an employee's row counts as one.

use crate::{PAIR, ROWS, SAMPLE, assert_reads_as, assert_refused, problem_in};

#[test]
fn a_total_is_skipped_and_stands_in_for_no_row() {
    for word in
        ["Total", "SUM", "average", "Mean (min)", "合計", "平均値", "\"Total, all\"", "**Total**"]
    {
        for [heading, row] in [
            ["name,S,T\n", "@,<,>"],
            ["id,name,T,S\n", ",@,>,<"],
            ["| name | S | T |\n", "| @ | < | > |"],
            ["", "@: < >"],
            ["", "- @,<,>"],
            ["", "@: S=< T=>"],
        ] {
            let row = |name: &str, [s, t]: [&str; 2]| {
                row.replace('<', s).replace('>', t).replace('@', name) + "\n"
            };
            let rows =
                row("Ann", ["2", "18"]) + &row("Sumi", ["9", "12"]) + &row(word, ["11", "30"]);
            assert_reads_as(format!("2 99 1\n{heading}{rows}"), "2 99 1\n2 18\n9 12\n", 1);
            let message = problem_in(format!("3 99 1\n{heading}{rows}")).message;
            assert!(message.contains("ends after 2 employees; `"), "{message}");
        }
    }
    assert_refused(&[["3 99 1\nAnn: 2 8, Bo: 9 12, Total: 11 20", "missing-number 2:19"]]);
}

#[test]
fn the_word_total_may_start_the_label_of_a_size_or_a_heading() {
    let sizes = "Total employees (N): 4\nTotal time (M): 20\nK: 2";
    assert_reads_as(format!("{sizes}\n{ROWS}"), SAMPLE, 0);
    assert_reads_as("2 20 1\ntotal,T,S\n8,9,1\n12,15,3", PAIR, 0);
}

#[test]
fn words_that_say_duration_above_the_rows_are_refused() {
    assert_refused(&[
        ["2 20 1\nStart,Duration\n1,8\n3,12", "durations 2:1"],
        ["2 20 1\nS LENGTH\n9 8\n3 12", "durations 2:1"],
        ["N=2 M=20 K=1\nShift A\nname,out,duration_min\nAnn,1,2\nBo,3,12", "durations 3:1"],
        ["2 20 1\nS T (duration)\n1 8\n3 12", "durations 2:1"],
        // The third column is at fault, whatever it is called.
        ["2 20 1\nout,in,duration\n1,9,8\n3,15,12", "extra-data 3:5, extra-data 4:6"],
    ]);
    assert_reads_as("2 20 1\nS,T,duration\n1,9,8\n3,15,12", PAIR, 0);
    assert_reads_as("2 20 1\n# M is the length of the day\n1 9\n3 15", PAIR, 0);
    assert_reads_as("The length of the day is 20\n2 20 1\n1 9\n3 15\nDuration: 12", PAIR, 1);
}

#[test]
fn a_clock_time_and_a_comparison_end_no_label() {
    assert_refused(&[
        ["2 600 1\nAnn,1:15,200\nBo,300,400", "not-a-number 2:5"],
        ["2 600 1\nAnn 10 1：15\nBo 300 400", "not-a-number 2:8"],
        ["2 600 1\nS = 1:15, T = 200\nS = 300, T = 400", "not-a-number 2:5"],
    ]);
    assert_reads_as("2 20 1\nEmployee 1: 1 9\nEmployee 2 :3 15", PAIR, 0);
    for comparison in ["M <= 1000", "M<=1000", "M >= 1000", "M>=1000", "M != 1000"] {
        assert_reads_as(format!("N=4\n{comparison}\nM=20\nK=2\n{ROWS}"), SAMPLE, 1);
        assert_reads_as(format!("{comparison}\n{SAMPLE}"), SAMPLE, 1);
        let message = problem_in(format!("N=4\n{comparison}\nK=2\n{ROWS}")).message;
        assert!(message.starts_with("M is missing"), "{message}");
    }
}

#[test]
fn two_lists_of_two_are_rows_only_under_the_same_words() {
    assert_refused(&[
        ["2 20 1\n# leaves, then returns\n1 3\n# returns\n9 15", "unnamed-lists 3:1"],
        ["2 20 1\nearly times: 1 3\ntimes: 9 15", "unnamed-lists 2:14"],
        ["2 20 1\n1 3\n# ---\n9 15", "unnamed-lists 2:1"],
        ["2 20 1\n1 3 # out\n9 15", "unnamed-lists 2:1"],
        ["2 20 1\n- [1, 3]\n- [9, 15]", "unnamed-lists 2:4"],
    ]);
    for input in [
        "2 20 1\n# the rows\n# employee 1\n1 9\n\n# employee 2\n3 15 # last",
        "2 20 1\nEmployee 1: 1 9, Employee 2: 3 15",
        "2 20 1\n\"1\",\"9\",\"\"\n\"3\",\"15\",\"\"",
        "[2, 20, 1, [1, 9], [3, 15]]",
    ] {
        assert_reads_as(input, PAIR, 0);
    }
}
