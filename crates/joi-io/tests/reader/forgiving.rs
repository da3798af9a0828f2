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
    for spelling in [
        "020",
        "+20",
        "２０",
        "\"20\"",
        "0000000000000000000000000020",
        "20.",
        "20.0",
        "20.0000",
        "\"20.00\"",
        "020.000",
        "2\u{200b}0",
        "\u{2060} 20\u{feff}",
    ] {
        assert_reads_as(SAMPLE.replace("20", spelling), SAMPLE, 0);
    }
    for spelling in [
        "020",
        "２０",
        "\"20\"",
        "\" +20.0 \"",
        "\u{a0}20\u{3000}",
        "20.0",
        "\x0c20\x0b",
        "\u{200b}2\u{200b}0",
    ] {
        assert_reads_as(JSON.replace("20", spelling), SAMPLE, 0);
    }
}

#[test]
fn exponents_are_exact_and_get_one_warning() {
    for data in [SAMPLE, JSON] {
        for spelling in ["2e1", "2E+01", "0.2e2", "200e-1", "2.000e1", "2.000000000000000000e+01"] {
            assert_reads_as(data.replace("20", spelling).replace("10", "1e1"), SAMPLE, 1);
        }
    }
    let values =
        ["4294967295.0", "4294967296.0", "4.294967295e9", "0e99999999999999999999", "1000.000"];
    let expected = [Some(u32::MAX), None, Some(u32::MAX), Some(0), Some(1000)];
    assert_eq!(values.map(joi_io::whole_number), expected);
    for text in
        ["1.0000000000000000000001", "1e-99999999999999999999", "999.000", "1e", "e1", ".", "-0"]
    {
        assert_eq!(joi_io::whole_number(text), None, "{text}");
    }
}

#[test]
fn words_among_the_numbers_get_one_warning() {
    for input in [
        "4 20 2 # N M K\n# S T\n3 11 // 1st\n5 15#two\n% 7 8\n6 10 -- 3\n12 18 /* last */",
        "Input: 4 20 2\n3 11\n5 15\n6 10\n12 18",
        "Sample Input 1: 4 20 2 3 11 5 15 6 10 12 18",
        "**入力例1：**4 20 2\n3 11\n5 15\n6 10\n12 18",
        "Input 4 20 2\n3 11\n5 15\n6 10\n12 18",
        "N: 4\nM: 20\nK: 2\n3 11\n5 15\n6 10\n12 18",
        "N=4, M=20, K=2\nS=3, T=11\nS = 5, T = 15\nEmployee 3: 6 10\n12 18",
        "4 20 2\n- 2 of them\n3 11\n5 15\n6 10\n12 18",
        "4 20 2\nS T\n3 11 5 15 6 10 12 18",
        "4 20 2\nEmployee 1\n3 11\nGroup: 2\n5 15\n2nd half\n6 10\n---\n12 18",
        "| 4 | 20 | 2 |\n|:--|--:|---|\n| 3 | 11 |\n|5|15||\n| 6 | 10 |\n| 12 | 18 |",
    ] {
        assert_reads_as(input, SAMPLE, 1);
    }
}

#[test]
fn the_rest_of_a_copied_sample_is_skipped_with_a_warning() {
    for data in [SAMPLE, &SAMPLE.replace('\n', " "), JSON] {
        for rest in
            ["Output\n13", "Answer: 13", "### 出力例 1\n```\n13\n```\nGive keys to 2 and 4."]
        {
            assert_reads_as(format!("{data}\n{rest}\n"), SAMPLE, 1);
        }
    }
}

/// Stored files may have such titles, so they must stay readable.
#[test]
fn a_title_may_look_like_data_if_a_whole_input_follows() {
    for title in
        ["1.0", "Version: 5", "Test: 5 6", "| 1 |", "1 5 0 1 2.0", "1，234，567", "\u{200b}{x}"]
    {
        assert_reads_as(format!("{title}\n{SAMPLE}"), SAMPLE, 1);
        assert_reads_as(format!("{title}\n+{SAMPLE}"), SAMPLE, 1);
        assert_reads_as(format!("{title}\n{JSON}"), SAMPLE, 1);
    }
    assert_reads_as(format!("{}1+1\n{SAMPLE}", "7 ".repeat(14)), SAMPLE, 1);
    assert_reads_as(format!("\u{200b}{JSON}"), SAMPLE, 0);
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
fn brackets_separate_numbers() {
    for input in [
        "4 20 2\n[(3, 11), (5, 15), (6, 10), (12, 18)]",
        "[4, 20, 2]\n[[3, 11], [5, 15], [6, 10], [12, 18]]",
        "(4, 20, 2)\n[[ 3 11]\n [ 5 15]\n [ 6 10]\n [12 18]]",
        "[4,\n 20,\n 2,\n 3, 11, 5, 15, 6, 10, 12,\n 18]",
        "4、20、2\n（3、11）（5、15）（6、10）（12、18）",
    ] {
        assert_reads_as(input, SAMPLE, 0);
    }
}

#[test]
fn brackets_around_words_or_a_numbering_hold_no_data() {
    for input in [
        "Sample (1) 4 20 2\n3 11\n5 15\n6 10\n12 18",
        "4 20 2\n(1)\n3 11\n[2]\n5 15\n(2 more)\n6 10\n[4] Ann: 12 18",
        "4 20 2\n3 11\n5 15\n6 10\n12 18\nKeys: [2, 4]\n13\n(5, 15)\n4、2",
    ] {
        assert_reads_as(input, SAMPLE, 1);
    }
}

#[test]
fn a_block_comment_runs_to_its_end_or_else_to_that_of_the_line() {
    for input in [
        "4 20 2\n3 11\n/* 7 9\n8 13 */\n5 15\n6 10\n12 18",
        "4 /* N */ 20/**/2\n3 11 /*/ 1\n*/ 5 15 6 10 12 18",
        "4 20 2 # /*\n3 11\n5 15 // */\n6 10\n12 18",
        "4 20 2 /* a */\n3 11 /* b\n5 15 /* c\n6 10\n12 18",
    ] {
        assert_reads_as(input, SAMPLE, 1);
    }
}

#[test]
fn the_spaces_of_older_code_pages_are_spaces() {
    // A word in Shift-JIS, GBK and Windows-1252. Its last byte could start a space, or join one.
    for [word, space] in
        [[&b"\x83\x81"[..], b"\x81\x40"], [b"\xb0\xa1", b"\xa1\xa1"], [b"n\xe9", b"\xa0"]]
    {
        let spaced = Vec::from_iter(SAMPLE.split(' ').map(str::as_bytes)).join(space);
        assert_reads_as(&spaced, SAMPLE, 0);
        assert_reads_as([word, space, &spaced].concat(), SAMPLE, 1);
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
fn json_may_have_comments_and_a_comma_after_the_last_item() {
    for [plain, loose] in [
        ["18}]}", "18,},\n],}"],
        ["11]", "11 , /* ], */ ]"],
        ["20", "/* \" */20// {\r"],
        ["20", r#"20, "url": "http://x/*""#],
        [r#"{"m""#, r#"/* a */ { /* b */ "m""#],
    ] {
        assert_reads_as(JSON.replace(plain, loose), SAMPLE, 0);
    }
    for end in [" // [1]", "/* a\n} */", "\n// a\n13", "\n/* open"] {
        assert_reads_as(format!("{JSON}{end}"), SAMPLE, 1);
    }
    assert_reads_as(format!("/* a */ {{\"title\": true}}\n{SAMPLE}"), SAMPLE, 1);
}

#[test]
fn a_comment_may_stand_before_the_first_brace() {
    let pretty = JSON.replace(", ", ",\n  ").replace("[[", "[\n  [");
    for data in [JSON, &pretty] {
        for comment in ["/* c */ ", "/* a *//* b */", "/*\n{ 1 9 0\n*/ ", "\u{200b}/**/\u{a0}"] {
            assert_reads_as(format!("{comment}{data}"), SAMPLE, 0);
            assert_reads_as(format!("```jsonc\n{comment}{data}\n```"), SAMPLE, 1);
        }
    }
    // Such a line is a title only if the input cannot be read otherwise.
    for title in ["/* c */ {".to_owned(), format!("/* c */ {}", JSON.replace("20", "30"))] {
        assert_reads_as(format!("{title}\n{SAMPLE}"), SAMPLE, 1);
        assert_reads_as(format!("{title}\n{JSON}"), SAMPLE, 1);
    }
}

#[test]
fn json_has_two_lists_only_where_it_has_no_employees() {
    let lists = r#"{"m": 20, "k": 2, "T": [11, 15, 10, 18], "s": [3, 5, "6", 12]}"#;
    assert_reads_as(lists, SAMPLE, 0);
    assert_reads_as(JSON.replace("20", r#"20, "s": [1], "s": 7, "t": []"#), SAMPLE, 0);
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
