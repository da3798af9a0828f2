//! Names say where the values go, and other words say nothing.

use crate::{ROWS, SAMPLE, assert_reads_as, read, summary};

/// With N = 2, two lists have the shape of two rows, and both readings may be valid.
#[test]
fn two_lists_of_two_are_not_two_rows() {
    for times in [
        "S: 1 3\nT: 9 15",
        "t = [9, 15]\ns = [1, 3]",
        "S 1 3\nT 9 15",
        "S,1,3\nT,9,15",
        "| S | 1 | 3 |\n|---|---|---|\n| T | 9 | 15 |",
        "S\n1 3\nT\n9 15",
        "**S:**\n1 3\n**T:**\n9 15",
        "## S\n1 3\n## T\n9 15",
        "S_i: 1 3\nT_i: 9 15",
        "S1=1 S2=3\nT1=9 T2=15",
        "S[1] = 1\nS[2] = 3\nT[1] = 9\nT[2] = 15",
        "Times of leaving (S): 1 3\nTimes of return (T): 9 15",
        "\"S\": [1, 3], \"T\": [9, 15]",
        "Ｓ：１　３\nＴ：９　１５",
    ] {
        assert_reads_as(&format!("2 20 1\n{times}"), "2 20 1\n1 9\n3 15\n");
    }
    assert_reads_as("2 20 1 S: 1 3 T: 9 15", "2 20 1\n1 9\n3 15\n");
}

#[test]
fn sizes_go_by_their_names_in_any_order() {
    for sizes in [
        "K=2 M=20 N=4",
        "k: 2\nn: 4\nm: 20",
        "M 20\nK 2\nN 4",
        "M,K,N\n20,2,4",
        "| K | N | M |\n|---|---|---|\n| 2 | 4 | 20 |",
        "K M N\n2\n20\n4",
        "K\n2\nM\n20\nN\n4",
        "(K, N, M) = (2, 4, 20)",
        "int m = 20, n = 4, k = 2;",
        "keys (K), employees (N), day (M)\n2 4 20",
        "K N M\nVersion: 5\nInput: 2 4 20",
    ] {
        assert_reads_as(&format!("{sizes}\n{ROWS}"), SAMPLE);
    }
}

#[test]
fn times_go_by_their_names_wherever_the_sizes_stand() {
    for input in [
        "4 20 2\nT,S\n11,3\n15,5\n# more\n10,6\nAnn: 18 12",
        "T,S\n4,20,2\n11,3\n15,5\n10,6\n18,12",
        "4 20 2\nT=11 S=3\n5 15\nS=6 T=10\nT, S = 18, 12",
        "4 20 2\nS=3\nT=11\nT=15 S=5\nT=10\nS=6\nS=12\nT=18",
        "T,S,K,M,N\n11,3,2,20,4\n15,5\n10,6\n18,12",
        "n = 4, m = 20, s = [3, 5, 6, 12], t = [11, 15, 10, 18], k = 2",
        "S = [3, 5,\n     6, 12]\n# returns\nT = array([11, 15, 10, 18])\nK = 2\nN = 4\nM = 20",
    ] {
        assert_reads_as(input, SAMPLE);
    }
}

#[test]
fn names_that_make_up_no_whole_set_are_skipped() {
    for input in [
        format!("employees=4 M=20 keys=2\n{ROWS}"),
        format!("Problem K: 4 20 2\n{ROWS}"),
        format!("Problem K\n4\n20\n2\n{ROWS}"),
        format!("T = 1\n4 20 2\n{ROWS}"),
        format!("N M K\nT = 1\n4 20 2\n{ROWS}"),
        format!("M K\n4 20 2\nT\n{ROWS}"),
        format!("K < N < M\n4 20 2 # K M N\n# T S\n{ROWS}"),
        format!("Give K keys to some of the N employees until time M:\n4 20 2\n{ROWS}"),
        format!("N M K\nS_1 T_1\nS_N T_N\n4 20 2\n{ROWS}"),
        format!("N=9, M=99, K=5\n4 20 2\n{ROWS}"),
    ] {
        assert_reads_as(&input, SAMPLE);
    }
}

#[test]
fn s_and_t_that_do_not_hold_all_the_times_are_words() {
    for input in [
        format!("4 20 2\nS\n{ROWS}\nT = 1"),
        "4 20 2\n3 11\nS: 5\n5 15\nT = 1\n6 10\n12 18".to_owned(),
        "4 20 2\n3 11\n5 15\nS: 6 10\nT: 12 18".to_owned(),
        "4 20 2\n3 11\nT 1 2\n5 15\nK 3 4\n6 10\n12 18".to_owned(),
        "S\n4 20 2\n3 11\n5 15\nT\n6 10\n12 18".to_owned(),
        "4 20 2\nT S\n11 3\nS\n15 5\nK: 10 6\n18 12".to_owned(),
        // Here the count needs them.
        "4 20 2\n3 11\nS=5\nT=15\nS: 6 12\nT: 10 18".to_owned(),
    ] {
        assert_reads_as(&input, SAMPLE);
    }
}

#[test]
fn a_stray_size_completes_no_set() {
    for input in [
        format!("N=4 M=20 2\nK: 1\n{ROWS}"),
        format!("K: 1\nN=4 M=20 keys=2\n{ROWS}"),
        format!("N: 4\nM: 20\nKeys: 2\n{ROWS}\nK: 1"),
        format!("N: 5\nM: 52\nK\n4 20 2\n{ROWS}"),
        "4 20 2\nK\nT=11 S=3\nT=15 S=5\nT=10 S=6\nT=18 S=12".to_owned(),
        // Here nothing else completes it.
        format!("M=20 N=4\n{ROWS}\nK=2"),
    ] {
        assert_reads_as(&input, SAMPLE);
    }
}

#[test]
fn the_letter_of_a_title_does_not_outrank_a_surer_name() {
    for sizes in [
        "Problem K\nsubtask: 1\nN=4\nM=20\nK=2",
        "Small K\nseed = 3\nN=4\nM=20\nK=2",
        "Large M\nseed = 99\nN=4\nK=2\nM=20",
        "K\nsubtask: 1\nN=4 M=20 K=2",
        "Problem K: 1\nN=4\nM=20\nK=2",
        "N=4\nProblem K\nsubtask: 1\nM=20\nK=2",
        "N=4\nM=20\nProblem K\nsubtask: 1\nK=2",
        "Problem K\nsubtask: 1\nstaff (N): 4\nday (M): 20\nkeys (K): 2",
        // Here the heading is all that names K.
        "Keys K\nvalue: 2\nN=4\nM=20",
    ] {
        assert_reads_as(&format!("{sizes}\n{ROWS}"), SAMPLE);
    }
}

#[test]
fn a_title_is_not_passed_over_for_a_stray_among_the_rows() {
    let input = "N=2 M=20 keys=1\nS=3\nT=11\nM\nS=5\nT=15\nK: 0";
    assert!(read(input).instance.is_none_or(|instance| instance.keys() == 1));
}

#[test]
fn a_title_or_a_remark_that_fits_the_count_is_no_data() {
    for input in [
        format!("Date: 5 99\nInput: 4 20 2\n{ROWS}"),
        format!("4.0 39\nN: 4\nM: 20\nKeys: 2\n{ROWS}"),
        "Input (1) 4 20 2 3 11 5 15 6 10 12 18\nKeys: [2, 4]".to_owned(),
    ] {
        assert_reads_as(&input, SAMPLE);
    }
}

#[test]
fn rows_may_be_labelled_with_letters() {
    let rows = (1..).zip('A'..='Z').map(|(who, letter)| (letter, 2 * who, 2 * who + 1));
    let labelled = String::from_iter(rows.clone().map(|(who, s, t)| format!("{who}: {s} {t}\n")));
    let plain = String::from_iter(rows.map(|(_, s, t)| format!("{s} {t}\n")));
    for sizes in ["26 99 3", "K=3 M=99 N=26"] {
        assert_reads_as(&format!("{sizes}\n{labelled}"), &format!("26 99 3\n{plain}"));
        assert_reads_as(&format!("{sizes}\nS T\n{labelled}"), &format!("26 99 3\n{plain}"));
    }
    assert_eq!(summary(&read(format!("27 99 3\n{labelled}"))), "missing-number 27:9");
}

#[test]
fn a_named_input_with_a_mistake_is_not_read_in_the_usual_order() {
    for [input, expected] in [
        ["K=2 M=20 N=1\n1 3\n9 15", "too-many-keys 1:3, extra-data 3:1"],
        ["N=3\nM=20\nK=1\n1 3\n9 15", "missing-number 5:5"],
        ["2 20 1\nS: 1 3 9\nT: 15", "missing-number 2:6"],
        ["2 20 1 1 3 9\nT = 15", "missing-number 1:13"],
        ["3 20 1\nS\n1 3\n4 9\nT\n15 16", "missing-number 4:1"],
        ["2 20 1\nS: 1 15\nT: 3 9", "return-not-after-leave 3:6"],
        ["2 20 1\nS=1 T=3 9 15", "missing-number 2:9"],
        ["2 999 1\nS = [1,3]\nT = [9,150]", "thousands-separator 3:6"],
        ["3 20 1\nS: 1 3\nT: 9 15", "missing-number 3:8"],
        ["1 20 1\nS: 1 3\nT: 9 15", "extra-data 2:6"],
        ["2 20 1\nS: 1 3\nT: 9 l5", "not-a-number 3:6"],
        ["2 20 1\nT S\n9 1\n3 15", "return-not-after-leave 4:1"],
        ["3 20 1\nT S\n9 1\n15 3", "missing-number 4:5"],
        ["Date: 4 7\nN=2 M=20 K=1\n9 15", "missing-number 3:5"],
        ["N=1 M=9 K=0\nS=[1] T=[2]\nN=1 M=9 K=0\nS=[3] T=[4]", "extra-data 3:1"],
    ] {
        assert_eq!(summary(&read(input)), expected, "{input:?}");
    }
}

/// Read as pairs, each of these would be a valid input of other employees.
#[test]
fn two_lists_are_not_taken_for_rows_when_a_stray_joins_one() {
    for input in [
        "N=2 M=20 K=1\nS=[1,3]\nT=[9,15]\nT = 1",
        "N=2 M=20 K=1\nS=[1,3]\nT=[9,15]\nTime(s): 1",
        "N=2 M=20 K=1\nS = 1\nS=[1,3]\nT=[9,15]",
        "N=2 M=20 K=1\nS=[1,3]\nT = 1\nT=[9,15]",
        "2 20 1\nS\n1 3\n# returns\nT\n9 15\nT = 1",
        "4 20 2\nS=[3,5,6,12] T=[11,15,10,18]\nT = 1",
        "4 20 2\nS = [3, 5,\n6, 12]\nT = [11, 15,\n10, 18]\nS: 1",
    ] {
        let problem = read(input).into_result().unwrap_err();
        assert!(problem.message.starts_with("S has "), "{input}: {problem}");
    }
    // Here the stray is all that there is of T.
    assert_reads_as("2 20 1\nS\n1 3\nT = 1\n9 15", "2 20 1\n1 3\n9 15\n");
}
