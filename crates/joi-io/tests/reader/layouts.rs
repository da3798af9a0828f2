//! Layouts that the reader refuses are told their cause, or that they were not understood.

use crate::{SAMPLE, assert_reads_as, read, summary};

fn code_of(input: &str) -> &'static str {
    let report = read(input);
    let [problem] = &report.problems[..] else { panic!("{input:?}: {}", summary(&report)) };
    problem.code
}

#[test]
fn two_lists_under_any_other_labels_are_unnamed_lists() {
    let labels = [["start", "end"], ["out", "in"], ["s", "e"], ["from", "T"], ["t1", "t2"]];
    for (n, lists) in [(3, ["3, 5, 6", "11, 15, 10"]), (4, ["3, 5, 6, 12", "11, 15, 10, 18"])] {
        for [one, other] in labels {
            let [leaves, returns] = lists;
            for times in [
                format!("{one} = [{leaves}]\n{other} = [{returns}]"),
                format!("{one}: {leaves}\n{other}: {returns}").replace(',', ""),
                format!("{one}\n{leaves}\n{other}\n{returns}").replace(", ", "\n"),
            ] {
                for input in [
                    format!("{n} 20 2\n{times}"),
                    format!("Sample 1\n{n} 20 2\n{times}\nOutput\n13"),
                    format!("K=2 M=20 N={n}\n{times}"),
                    format!("staff = {n}\nday = 20\nkeys = 2\n{times}"),
                    format!("{times}\nN={n} M=20 K=2"),
                ] {
                    assert_eq!(code_of(&input), "unnamed-lists", "{input:?}");
                }
            }
        }
    }
    assert_reads_as("4 20 2\nS = [3, 5, 6, 12]\nT = [11, 15, 10, 18]", SAMPLE);
}

#[test]
fn sizes_may_stand_only_once() {
    for input in [
        "N,M,K,S,T\n2,20,1,1,9\n2,20,1,3,15",
        "S,T,N,M,K\n1,9,2,20,1\n3,15,2,20,1",
        "2 20 1 1 9\n2 20 1 3 15",
        "id;staff;day;keys;out;in\n1;2;20;1;1;9\n2;2;20;1;3;15",
        "N=2 M=20 K=1 S=1 T=9\nN=2 M=20 K=1 S=3 T=15",
    ] {
        assert_eq!(code_of(input), "extra-data");
        let message = &read(input).problems[0].message;
        assert!(message.contains("only once, above the rows"), "{input:?}: {message}");
    }
}

#[test]
fn where_no_cause_is_sure_none_is_named() {
    for input in [
        // Lists that are not two of N numbers.
        "4 20 2\nstart = [3, 5, 6]\nend = [11, 15, 10, 18]",
        "3 20 2\nstart = [3, 5, 6]\nend = [11, 15]",
        "5 20 2\nstart = [3, 5, 6, 12]\nend = [11, 15, 10, 18]",
        "4 20 2\nid: 1 2 3 4\nstart: 3 5 6 12\nend: 11 15 10 18",
        "4 20 2\n1 2 3 4\n3 5 6 12\n11 15 10 18",
        // Words among lines of two employees each.
        "4 20 2\nMorning\n3 11 5 15\nEvening\n6 10 12 18",
        // A thousands separator, and a row too few.
        "3;20 000;1\n3 828;5 844\n6 159;13 741",
        // Two days in one table.
        "N,M,K,S,T\n2,20,1,1,9\n2,30,1,3,15",
        // The sizes come last.
        "3 11 5 15 6 10 12 18 4 20 2",
    ] {
        assert_eq!(code_of(input), "unknown-layout", "{input:?}");
        assert!(read(input).problems[0].hint.unwrap().contains("`N M K`"));
    }
}

#[test]
fn a_heading_whose_name_was_dropped_is_a_title() {
    let warning = |input: &str| read(input).warnings[0].message.clone();
    assert!(warning("Problem K\n2 20 1\n1 9\n3 15").ends_with("skipped the title `Problem K`"));
    assert!(warning("K M N\n1 20 2\n1 9\n3 15").ends_with("but for any names that fit"));
}
