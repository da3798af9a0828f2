//! Each clue comes where it is true, and nowhere else.

use joi_tester::{Run, Schedule};

use crate::solutions::{
    counter, crashes, flawed, printing, prints, reading, right, right_unless, times_out,
};
use crate::{DEFAULT, EACH_AIM, FIRST_CASE, ONE_RUN, codes, door, failure, instance};

#[test]
fn each_kind_of_fault_is_named_whatever_the_seed() {
    for (mistake, expected, words) in [
        ("own-sample", "same-output", "its input comes from elsewhere"),
        ("no-evening", "changed-rule", "never counts the stretch after the last return"),
        ("second-locks", "changed-rule", "two leaves if the second of the two has a key"),
        ("no-returns", "changed-rule", "never counts a stretch between two returns"),
        ("missed-stretch", "changed-rule", "the same employee's return"),
        ("greedy", "right-counting", "misses the best holders"),
        ("float", "large-times", "a float"),
        ("subtask-1", "large-times", "an array indexed by time"),
        ("one-key-fewer", "other-keys", "one key fewer"),
        ("one-key-more", "other-keys", "one key more"),
        ("open-time", "open-time", "M minus the optimum"),
    ] {
        for seed in 2..=3 {
            let failure = failure(Schedule { seed, ..EACH_AIM }, flawed(mistake));
            let clue = failure.clues.all().next().unwrap();
            assert_eq!(clue.code, expected, "{mistake}, seed {seed}");
            assert!(clue.message.contains(words), "{}", clue.message);
        }
    }
}

#[test]
fn a_cause_comes_before_the_clue_on_the_number() {
    assert_eq!(codes(&failure(DEFAULT, flawed("no-evening"))), "changed-rule too-low");
}

#[test]
fn a_fresh_case_without_a_number_ends_the_experiment() {
    for (employees, run, expected) in [
        (8, crashes(), "same-output too-low"),
        (7, crashes(), "too-low"),
        (7, prints(""), "too-low"),
        (7, times_out(), "too-low"),
    ] {
        let solution =
            reading(|day, _| if day.employees() == employees { run.clone() } else { prints(1) });
        assert_eq!(codes(&failure(EACH_AIM, solution)), expected, "{run:?}");
    }
}

#[test]
fn the_experiment_keeps_to_the_most_employees() {
    let up_to = |max_employees| Schedule { max_employees, ..EACH_AIM };
    let solution = reading(|day, _| if day.employees() > 3 { crashes() } else { prints(1) });
    let cause = failure(up_to(3), solution).clues.cause.unwrap();
    assert!(cause.message.contains("printed 1 every time. It does read stdin"));
    for (most, is_named) in [(3, false), (4, true)] {
        let failure = failure(up_to(most), flawed("no-evening"));
        assert_eq!(codes(&failure).contains("changed-rule"), is_named);
    }
}

#[test]
fn a_size_is_blamed_only_far_above_the_fresh_cases_and_if_the_program_repeats_itself() {
    let too_high = prints(9_000_000);
    for (most_that_pass, expected) in [(13, "too-high"), (14, "many-employees too-high")] {
        let solution = right_unless(|day| day.employees() > most_that_pass, too_high.clone());
        assert_eq!(codes(&failure(ONE_RUN, solution)), expected);
    }
    let count = counter();
    let unsteady =
        reading(|day, best| prints(if day.employees() > 14 { 9_000_000 + count() } else { best }));
    assert_eq!(codes(&failure(ONE_RUN, unsteady)), "unsteady-output too-high");
}

/// A program that opens stdin by its name reads it unseen.
#[test]
fn a_program_that_is_not_seen_to_read_is_not_told_that_it_reads_nothing() {
    let cause = failure(EACH_AIM, |_| Run { has_read_input: false, ..prints(1) }).clues.cause;
    assert!(
        cause.unwrap().message.contains("or the variable that it prints does not depend on it")
    );
}

#[track_caller]
fn codes_on_first_case(solution: impl Fn(&str) -> Run + Sync) -> String {
    let failure = failure(EACH_AIM, solution);
    assert_eq!(failure.trial.input, FIRST_CASE);
    codes(&failure)
}

/// The first case has the optimum 4, and M = 5. No key gives 3, and two give 5.
#[test]
fn output_gets_the_clues_that_fit_it() {
    assert_eq!(door::brute_force(&instance(FIRST_CASE)), [3, 4, 5]);
    for (pattern, expected) in [
        ("", "no-output"),
        ("debug 1\nAnswer: {}\n", "extra-output"),
        ("{}\n7\n", ""),
        ("dp{}", ""),
        ("\x1b[33m{}\x1b[39m\n", "answer-spelling"),
        ("\u{feff}{}", "answer-spelling"),
        ("{}.000", "answer-spelling"),
        ("0{}", "answer-spelling"),
        ("N? {}e+00", "extra-output answer-spelling"),
        ("{}.5", ""),
        // Each of these answers another question, but only by chance.
        ("1", "same-output too-low"),
        ("3", "same-output too-low"),
        ("5", "same-output too-high"),
        ("-{}", "too-low"),
    ] {
        assert_eq!(codes_on_first_case(printing(pattern)), expected, "{pattern:?}");
    }
}

#[test]
fn no_output_is_no_clue_where_stderr_names_a_cause() {
    for (stderr, expected) in [
        ("dp[3] = 7\n", "no-output"),
        ("IndexError: list index out of range", ""),
        ("Exception in thread Thread-1:", ""),
    ] {
        assert_eq!(codes_on_first_case(|_| Run { stderr: stderr.into(), ..prints("") }), expected);
    }
}

#[test]
fn only_the_optimum_before_a_crash_or_a_timeout_is_a_clue() {
    for end in [crashes(), times_out()] {
        let after = |stdout| Run { stdout, ..end.clone() };
        assert_eq!(codes_on_first_case(|input| after(right(input).stdout)), "right-answer-first");
        assert_eq!(codes_on_first_case(|_| after("9".into())), "");
        assert_eq!(codes_on_first_case(|_| after(String::new())), "");
    }
}

/// Makes each of `runs` in turn, and then the last one for good.
fn in_turn(runs: &[Run]) -> impl Fn(&str) -> Run + Sync {
    let count = counter();
    move |_| runs[(count() as usize).min(runs.len() - 1)].clone()
}

#[test]
fn another_output_for_the_same_case_is_quoted_beside_the_first() {
    let long = |end: &str| prints("x".repeat(99) + end);
    for (runs, repeats, words) in [
        (&[prints(77), prints(88)][..], true, "`77` in one run, and `88` in another"),
        (&[prints(77), prints(77), prints(4)], false, "`77` in one run, and `4` in another"),
        (&[crashes(), prints(4)], false, "nothing in one run, and `4`"),
        (&[long("a"), long("\x1b")], true, r"xa` in one run, and `…xxxxxxxxxxxxxxxx\u{1b}`"),
    ] {
        let failure = failure(EACH_AIM, in_turn(runs));
        assert!(failure.repeats == repeats && failure.clues.cause.is_none(), "{words}");
        let clue = failure.clues.all().find(|clue| clue.code == "unsteady-output").unwrap();
        for part in [words, "uninitialised memory", "randomised search", "was changed"] {
            assert!(clue.message.contains(part), "{}", clue.message);
        }
    }
}

#[test]
fn an_output_that_we_cut_short_or_that_differs_in_white_space_is_not_unsteady() {
    let flood = |text| Run { flooded: true, ..prints(text) };
    for runs in [[prints(77), times_out()], [prints(77), prints("77\n")], [flood("1"), flood("2")]]
    {
        assert!(!codes(&failure(EACH_AIM, in_turn(&runs))).contains("unsteady"), "{runs:?}");
    }
}

#[test]
fn a_time_beside_the_right_number_is_not_put_down_to_memory() {
    let failure = failure(EACH_AIM, in_turn(&[prints("1 ms\n4"), prints("2 ms\n4")]));
    assert_eq!(codes(&failure), "extra-output unsteady-output");
    assert!(failure.clues.all().all(|clue| !clue.message.contains("memory")));
}

#[test]
fn flushing_comes_before_files_only_if_the_program_has_read_stdin() {
    for has_read_input in [true, false] {
        let failure = failure(EACH_AIM, |_| Run { has_read_input, ..prints("") });
        let [flush, files] =
            ["flush", "freopen"].map(|it| failure.clues.others[0].message.find(it).unwrap());
        assert_eq!(flush < files, has_read_input);
    }
}
