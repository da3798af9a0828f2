//! Two groups of N times with no names may be all the S and then all the T.

use joi_io::Report;

use crate::{SAMPLE, assert_reads_as, check, read, summary};

fn has_warning(report: Report) -> bool {
    report.warnings.iter().any(|it| it.code == "two-long-lines")
}

fn is_warned(input: &str) -> bool {
    let found = [read(input), check(input, false)].map(has_warning);
    assert_eq!(found[0], found[1], "{input:?}");
    found[0]
}

#[test]
fn two_groups_in_brackets_are_refused() {
    for [input, place] in [
        ["4 20 2\n[3, 5, 6, 12] [11, 15, 10, 18]", "2:2"],
        ["4 20 2\n[[3, 5, 6, 12], [11, 15, 10, 18]]", "2:3"],
        ["4 20 2\n(3, 5, 6, 12)\n(11, 15, 10, 18)", "2:2"],
        ["4 20 2\n[[ 3  5\n   6 12]\n [11 15\n  10 18]]", "2:4"],
        ["4 20 2 [3, 5, 6, 12] [11, 15, 10, 18]", "1:9"],
        ["(4, 20, 2, [3, 5, 6, 12], [11, 15, 10, 18])", "1:13"],
        ["K=2 M=20 N=4\nS, T = [3, 5, 6, 12], [11, 15, 10, 18]", "2:9"],
        ["3 9 1\n[1, 3, 2]\n[4, 6, 5]", "2:2"],
        // As pairs, these break a constraint, which is not their cause.
        ["4 20 2\n[5, 3, 6, 12] [15, 11, 10, 18]", "2:2"],
    ] {
        assert_eq!(summary(&read(input)), format!("unnamed-lists {place}"), "{input:?}");
    }
}

#[test]
fn the_names_of_the_hint_mend_them() {
    let hint = read("4 20 2\n[3, 5, 6, 12] [11, 15, 10, 18]").problems[0].hint.unwrap();
    assert!(hint.contains("`S =`") && hint.contains("`T =`"));
    assert_reads_as("4 20 2\nS = [3, 5, 6, 12] T = [11, 15, 10, 18]", SAMPLE);
    assert_reads_as("4 20 2\n[S = [3, 5, 6, 12], T = [11, 15, 10, 18]]", SAMPLE);
}

#[test]
fn pairs_in_brackets_stay_pairs() {
    for times in [
        "[3, 11] [5, 15] [6, 10] [12, 18]",
        "[[3, 11], [5, 15], [6, 10], [12, 18]]",
        "3 11\n(5, 15)\n[6, 10]\n12 18",
        "[3, 11, 5, 15, 6, 10, 12, 18]",
        "[3, 11, 5, 15, /* (a) */ 6, 10, 12, 18]",
    ] {
        let input = format!("4 20 2\n{times}");
        assert_reads_as(&input, SAMPLE);
        assert!(!is_warned(&input), "{input:?}");
    }
    assert_reads_as("2 20 1\n[1, 3] [9, 15]", "2 20 1\n1 3\n9 15\n");

    let no_lists = "4 20 2\n[3, 11, 5, 15] [6, 10, 12, 18]";
    assert_reads_as(no_lists, SAMPLE);
    assert!(is_warned(no_lists));
}

/// `read` may take the fast path, and `check` never does.
#[test]
fn the_fast_path_misses_no_warning_wherever_the_lines_end() {
    for gap in ["\n", "\r"] {
        for line_ends in 0..1 << 9 {
            let mut input = String::new();
            for (index, number) in "3 9 1 1 2 3 4 5 6".split(' ').enumerate() {
                input += number;
                input += if line_ends >> index & 1 == 1 { gap } else { " " };
            }
            let [of_read, of_check] = [read(&input), check(&input, false)].map(has_warning);
            assert_eq!(of_read, of_check, "{input:?}");
        }
    }
}

#[test]
fn two_groups_without_brackets_are_pairs_and_get_a_warning() {
    for sizes in ["4 20 2", "4\n20\n\n2", "Sample\n4,20,2", "K=2 M=20 N=4"] {
        for border in ["\n", "; ", " | "] {
            let input = format!("{sizes}\r\n3 5 6 12{border}11 15 10 18\n");
            assert_reads_as(&input, "4 20 2\n3 5\n6 12\n11 15\n10 18\n");
            assert!(is_warned(&input), "{input:?}");
        }
    }
    for input in ["3 9 1\n1 2 3\n4 5 6", "3 9 1\n1;2;3\n4;5;6", "3 9 1\n[1 2 3; 4 5 6]"] {
        assert!(is_warned(input), "{input:?}");
    }
    // The first group may share its line with the sizes, and a heading does not make rows of two.
    for input in ["3 9 1 1 2 3\n4 5 6", "3,9,1,1,2,3\r4,5,6,\n\n", "3 9 1\nS T\n1 2 3\n4 5 6"] {
        assert!(is_warned(input), "{input:?}");
    }
    for input in ["2 9 1\n1 2\n3 4", "3 9 1\n1 2 3 4\n5 6", "3 9 1\nS: 1 2 3\nT: 4 5 6"] {
        assert!(!is_warned(input), "{input:?}");
    }
}
