//! Words that describe the second time may call it a duration.

use crate::{PAIR, assert_reads_as, assert_refused, problem_in, read};

/// The second numbers fit both meanings.
const MEANT: &str = "2 99 1\n1 9\n3 15\n";

fn below(words: &str) -> String {
    format!("2 99 1\n{words}\n1;9\n3;15")
}

fn between(words: &str) -> String {
    format!("2 99 1\n1. 1 {words} 9\n2. 3 {words} 15")
}

#[test]
fn unknown_words_are_refused() {
    for words in [
        "Beginn;Dauer",
        "S;D",
        "start/minutes",
        "外出,時間",
        "in;away",
        "Start;Dauer in min",
        "start, weekend",
        "Beginn;Dauer # end",
        "Don't round these",
        "Beginn;Dauer\nReturns\nOut and back:",
    ] {
        assert_refused(&[[&below(words), "durations 2:1"]]);
    }
    for words in ["for", "D", "bis", "in for", "for /* to */"] {
        assert_refused(&[[&between(words), "durations 2:6"]]);
    }
    assert_refused(&[["2 99 1\nName,Beginn,Dauer\nAnn,1,19\nBo,3,15", "durations 2:1"]]);
}

#[test]
fn a_word_may_say_that_it_is_the_time_of_returning() {
    let starts = "Ende returned BACK finish stops arrival enter entry";
    let others = "T t $T_i$ 帰社 戻り時刻 返却 終了 in To time_in check-in";
    for word in starts.split(' ').chain(others.split(' ')).chain(["In time", "'end'"]) {
        assert_reads_as(below(&format!("first;{word}")), MEANT, 1);
    }
    for words in ["to", "back at", "time in", "帰社"] {
        assert_reads_as(between(words), MEANT, 0);
    }
    assert_reads_as("2 99 1\n1. S=1 T=9\n2. S=3 T=15", MEANT, 0);
    assert_reads_as(below("Out;Back\nMorning shift"), MEANT, 1);
    assert_reads_as(between("bis").replacen('\n', "\nNr. Beginn Ende\n", 1), MEANT, 1);
}

#[test]
fn other_words_describe_nothing() {
    for words in ["Zeiten", "Group 2", "Beginn und Dauer:", "my_rows =", "Zeiten # Beginn Dauer"] {
        assert_reads_as(below(words), MEANT, 1);
    }
    assert_reads_as(below("# Beginn;Dauer"), MEANT, 0);
    assert_reads_as(format!("Beginn;Dauer\n{MEANT}Beginn;Dauer"), MEANT, 1);
    for marks in ["-", "->", "/* for */"] {
        assert_reads_as(between(marks), MEANT, 0);
    }
}

#[test]
fn times_that_are_named_need_no_word() {
    for times in [
        "S;T\n1;9\n3;15",
        "S: 1 3\nT: 9 15",
        "S,T,x\n1,9,a\n3,15,b",
        "S T\n1. 1 bis 9\n2. 3 bis 15",
    ] {
        assert_reads_as(format!("2 99 1\nAlle Zeiten\n{times}"), MEANT, 1);
    }
}

#[test]
fn a_sum_above_m_rules_out_durations() {
    let with_day = |m: u32| below("Beginn;Dauer").replace("99", &format!("{m}"));
    assert_reads_as(with_day(17), &PAIR.replace("20", "17"), 1);
    assert_eq!(problem_in(with_day(18)).code, "durations");
    assert_eq!(read("1 4000000000 1\na b\n3000000000 3000000001").problems[0].code, "day-too-long");
}

#[test]
fn the_message_claims_both_meanings_only_where_both_fit() {
    let problem = problem_in(below("Beginn;Dauer"));
    assert!(problem.message.ends_with("the numbers fit both meanings"), "{problem}");
    assert!(problem.hint.unwrap().contains("`S` and `T`"));
    let problem = problem_in("2 99 1\nBeginn;Dauer\n10;9\n3;15");
    assert!(problem.code == "durations" && !problem.message.contains("both"), "{problem}");
    assert_refused(&[["2 99 1\nBeginn;Dauer\n1;9x\n3;15", "not-a-number 3:3"]]);
}
