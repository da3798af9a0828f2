//! A file with words is told how it was read.

use crate::{ROWS, SAMPLE, check, read, summary};

/// The messages with the code `skipped-text`, which `read` and `check` must agree on.
#[track_caller]
fn skips(input: &str) -> Vec<String> {
    let [of_read, of_check] = [read(input), check(input, false)].map(|report| {
        let skips = report.warnings.into_iter().filter(|it| it.code == "skipped-text");
        Vec::from_iter(skips.map(|it| it.message))
    });
    assert_eq!(of_read, of_check);
    of_read
}

#[test]
fn a_wrong_guess_shows_in_the_one_warning() {
    for [input, reading] in [
        [
            &format!("n: 4\nm: 20\nsubtask: 1\nkeys: 2\n{ROWS}"),
            "N = 4, M = 20, K = 1 (from `subtask: 1`), with employee 1 out from 3 to 11 and \
             employee 4 out from 12 to 18",
        ],
        [
            "n = 2\nm = 20\nk = 1\nleave = [1, 3]\nreturn = [9, 15]",
            "N = 2, M = 20, K = 1, with employee 1 out from 1 to 3 and employee 2 out from 9 to 15",
        ],
        [
            "4 20 2\n3 11\n5 15\n6 10\nOutput: 13\nKeys: 2 4",
            "N = 4, M = 20, K = 2, with employee 1 out from 3 to 11 and employee 4 out from 2 to 4",
        ],
        [
            "2 20 1\nstart,duration\n1,8\n3,12",
            "N = 2, M = 20, K = 1, with employee 1 out from 1 to 8 and employee 2 out from 3 to 12",
        ],
    ] {
        assert_eq!(skips(input), [format!("read as {reading}; skipped words")]);
    }
}

#[test]
fn only_a_size_without_a_sure_name_has_its_source_quoted() {
    for [sizes, reading] in [
        ["K=2 M=20 N=4", "N = 4, M = 20, K = 2,"],
        ["K, N, M = 2, 4, 20", "N = 4, M = 20, K = 2,"],
        ["4 /* a */ 20 2", "N = 4, M = 20, K = 2,"],
        ["N=4, M=20, 2", "N = 4, M = 20, K = 2,"],
        ["keys (K), staff (N), day (M)\n2 4 20", "N = 4, M = 20, K = 2,"],
        ["N=4 M=20\nK\n2", "N = 4, M = 20, K = 2,"],
        ["N=4 M=20\nkeys (K): 2", "N = 4, M = 20, K = 2 (from `keys (K): 2`),"],
        ["Problem K\nsubtask: 1\nN=4\nM=20\nkeys=2", "M = 20, K = 1 (from `subtask: 1`),"],
        ["Problem K\n1\nN=4\nM=20\nK=2", "M = 20, K = 1 (below `Problem K`),"],
        ["Input: 4 20 2", "N = 4 (from `Input: 4`), M = 20, K = 2,"],
        [
            "  staff = 4, day = 20; keys = 2 # all",
            "N = 4 (from `staff = 4`), M = 20 (from `day = 20`), K = 2 (from `keys = 2`),",
        ],
    ] {
        let skips = skips(&format!("{sizes}\n{ROWS}"));
        assert!(skips.last().unwrap().contains(reading), "{skips:?}");
    }
}

#[test]
fn a_file_that_is_refused_shows_as_much_as_is_known() {
    for [input, problems, reading] in [
        [
            &format!("n: 4\nm: 20\nyear: 2015\nkeys: 2\n{ROWS}"),
            "too-many-keys 3:7",
            "N = 4, M = 20, K = 2015 (from `year: 2015`), with employee 1 out from 3 to 11 and \
             employee 4 out from 12 to 18",
        ],
        [
            "2 20 1\nstart,duration\n9,3\n1,12",
            "return-not-after-leave 3:3",
            "N = 2, M = 20, K = 1, with employee 1 out from 9 to 3 and employee 2 out from 1 to 12",
        ],
        [
            "K=1 M=20 N=3\n1 9\n3 15",
            "missing-number 3:5",
            "N = 3, M = 20, K = 1, with employee 1 out from 1 to 9 and employee 2 out from 3 to 15",
        ],
        [
            "N=2 M=2O K=1\n1 9x\n3 15",
            "not-a-number 1:7, not-a-number 2:3",
            "N = 2, K = 1, with employee 2 out from 3 to 15",
        ],
    ] {
        assert_eq!(summary(&read(input)), problems);
        assert_eq!(skips(input), [format!("read as {reading}; skipped words")]);
    }
}

#[test]
fn the_reading_is_shown_once_wherever_words_stand_above_the_last_row() {
    let readings = |input: &str| {
        let reports = [read(input), check(input, false)];
        reports.map(|it| it.warnings.iter().filter(|it| it.message.contains("read as")).count())
    };
    for titles in [0, 1, 18, 19, 20, 50] {
        let input = format!("{}N=4 M=20 K=4\n{ROWS}\nOutput: 20", "Sample\n".repeat(titles));
        assert_eq!(readings(&input), [1, 1], "{titles}");
    }
    assert_eq!(readings(&format!("staff,day,keys\n{SAMPLE}")), [1, 1]);
    assert_eq!(readings(&format!("{SAMPLE}Output: 13")), [0, 0]);
    assert!(read(SAMPLE).warnings.is_empty() && check(SAMPLE, false).warnings.is_empty());
}

#[test]
fn a_single_employee_is_shown_once() {
    let reading = "read as N = 1, M = 9, K = 0, with employee 1 out from 2 to 5";
    let warning = read("Sample\n1 9 0\n2 5").warnings.pop().unwrap();
    assert_eq!(warning.message, format!("{reading}; skipped the title `Sample`"));
}
