//! Untidy files that mean the same as tidy ones.

use crate::{SAMPLE, check, judge_text, read, summary};

const JSON: &str =
    r#"{"m": 20, "k": 2, "employees": [[3, 11], [5, 15], [6, 10], {"s": 12, "t": 18}]}"#;

#[track_caller]
fn assert_reads_as(input: impl AsRef<[u8]>, expected: &str, warnings: usize) {
    let report = read(&input);
    let shown = String::from_utf8_lossy(input.as_ref());
    assert_eq!(summary(&report), "", "{shown:?}");
    assert_eq!(judge_text(&report.instance.unwrap()), expected, "{shown:?}");
    assert_eq!(report.warnings.len(), warnings, "{shown:?}");
    assert_eq!(check(&input, false).warnings[0].code, "untidy", "{shown:?}");
    assert!(check(&input, true).instance.is_none(), "{shown:?}");
}

#[test]
fn any_separator_goes_with_any_line_end_and_encoding() {
    for separator in [" ", "\t", "  ", ",", ", ", ";", "\u{a0}", "\u{3000}", "，", "\u{2009}"] {
        for ending in ["\n", "\r\n", "\r", "\r\r\n", "\u{85}", "\u{2028}", " \n\n", ",\n,,\n"] {
            let text = format!("\u{feff}{}", SAMPLE.replace(' ', separator).replace('\n', ending));
            assert_reads_as(&text, SAMPLE, 0);
            for unit in [u16::to_le_bytes, u16::to_be_bytes] {
                assert_reads_as(Vec::from_iter(text.encode_utf16().flat_map(unit)), SAMPLE, 0);
            }
        }
    }
}

#[test]
fn numbers_may_be_spelled_in_many_ways() {
    for spelling in ["020", "+20", "２０", "\"20\"", "0000000000000000000000000020"] {
        assert_reads_as(SAMPLE.replace("20", spelling), SAMPLE, 0);
    }
    for spelling in ["020", "２０", "\u{a0}20\u{3000}"] {
        assert_reads_as(JSON.replace("20", spelling), SAMPLE, 0);
    }
}

#[test]
fn titles_and_fences_are_skipped_with_a_warning() {
    for data in [SAMPLE, &SAMPLE.replace('\n', " "), &SAMPLE.replace(' ', ","), JSON] {
        for title in
            ["Sample Input 1", "入力例 1", "1번", "2015 day 2", "[Input]", "N,M,K", "sep=,"]
        {
            assert_reads_as(format!("{title}\n\n{data}"), SAMPLE, 1);
            assert_reads_as(format!("{title}\n```text\n{data}\n```\n\x1a"), SAMPLE, 2);
        }
        assert_reads_as(format!("~~~\n{data}\n~~~"), SAMPLE, 1);
        assert_reads_as([b"\x93\xfc\x97\xcd\x97\xe1 1\n", data.as_bytes()].concat(), SAMPLE, 1);
    }
}

#[test]
fn three_digit_cells_of_a_table_are_separate_numbers() {
    let expected = "2 900 1\n100 200\n5 300\n";
    assert_reads_as("2,900,1\n100,200,\n5,300,\n", expected, 0);
    assert_reads_as("2,900,1,100,200,5,300", expected, 0);
    assert_reads_as("2,900,1\n\"\",\"\"\n\"100\",\"200\",\"\"\n5,300", expected, 0);
    assert_reads_as("002,900,001\n100,200\n005,300\n", expected, 0);
}

#[test]
fn json_keys_match_in_any_case_and_unknown_ones_are_ignored() {
    let extra = r#"{"N": 4, "note": "[{\"", "x": [1.05, -0, 1e05, 2E-07, {"m": true}], "\u004d""#;
    assert_reads_as(JSON.replace(r#"{"m""#, extra).replace(r#""s""#, r#""id": 4, "S""#), SAMPLE, 0);
}

#[test]
fn what_is_outside_the_contest_gets_one_warning() {
    let rows: String = (1..=2001).map(|who| format!("{} {}\n", 2 * who, 2 * who + 1)).collect();
    for input in ["1 9 0 2 3".to_owned(), "1 9 1 2 3".to_owned(), format!("2001 9999 0\n{rows}")] {
        let report = read(&input);
        assert!(report.instance.is_some());
        assert_eq!(Vec::from_iter(report.warnings.iter().map(|w| w.code)), ["outside-contest"]);
        assert!(check(&input, false).instance.is_none());
    }
}
