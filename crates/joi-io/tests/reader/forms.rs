//! Untidy files that mean the same as tidy ones.

use crate::{JSON, PAIR, ROWS, SAMPLE, assert_reads_as, check, read};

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
    let long = "0".repeat(30) + "20";
    let with_point = ["20.", "20.0", "20.0000", "020.000", "0.2e2", "2.000000000000000000e+01"];
    let others = ["020", "+20", "２０", &long, "2\u{200b}0", "2e1", "2.00E+01", "200e-1"];
    for spelling in with_point.into_iter().chain(others) {
        assert_reads_as(SAMPLE.replace("20", spelling), SAMPLE, 0);
        for data in [SAMPLE, JSON] {
            assert_reads_as(data.replace("20", &format!("\" {spelling}\"")), SAMPLE, 0);
        }
    }
    for spelling in ["20.000", "2e1", "\u{a0}20\u{3000}", "\x0c20\x0b", "\u{200b}20"] {
        assert_reads_as(JSON.replace("20", spelling), SAMPLE, 0);
    }
}

#[test]
fn an_exponent_may_hide_digits_only_of_a_round_number() {
    let day_length = |spelling| {
        let instance = read(SAMPLE.replace("20", spelling)).into_result();
        instance.map(|it| it.day_length()).map_err(|problem| problem.code)
    };
    for (spelling, expected) in [
        ("1.00E+09", Ok(1_000_000_000)),
        ("2.5e8", Ok(250_000_000)),
        ("1.23e2", Ok(123)),
        ("1.23000000E+08", Ok(123_000_000)),
        ("1.2300000E+08", Err("rounded-number")),
        ("1.23e3", Err("rounded-number")),
    ] {
        assert_eq!(day_length(spelling), expected, "{spelling}");
    }
}

#[test]
fn a_flag_takes_any_spelling_of_a_whole_number() {
    let values = ["4294967295.0", "4294967296.0", "1.23e8", "0e99999999999999999999", "1000.000"];
    let expected = [Some(u32::MAX), None, Some(123_000_000), Some(0), Some(1000)];
    assert_eq!(values.map(joi_io::whole_number), expected);
    for text in ["1.0000000000000000000001", "1e-99999999999999999999", "999.000", "1e", ".", "-0"]
    {
        assert_eq!(joi_io::whole_number(text), None, "{text}");
    }
}

#[test]
fn three_digits_after_a_comma_are_a_number_where_only_commas_separate() {
    let expected = "2 900 1\n100 200\n5 300\n";
    for input in [
        "2,900,1\n100,200,\n5,300,\n",
        "2,900,1,100,200,5,300",
        "2,900,1\n\"\",\"\"\n\"100\",\"200\",\"\"\n5,300",
        "002,900,001\n100,200\n005,300\n",
        "2 900 1\n[[100,200],[5,300]]",
        "2 900 1\nS = [100,5]\nT = [200,300]",
        "2 900 1\nEmployee 1: 100,200\nEmployee 2: 5,300",
    ] {
        assert_reads_as(input, expected, 0);
    }
}

#[test]
fn comments_brackets_bullets_and_labels_get_no_warning() {
    for input in [
        "4 20 2 # N M K\n# S T\n3 11 // 1st\n5 15#two\n% 7 8\n6 10 -- 3\n12 18 /* last */",
        "# N M K\n# S T\n4 20 2\n3 11\n/* 7 9\n8 13 */\n5 15\n6 10\n12 18",
        "4 /* N */ 20/**/2\n3 11 /*/ 1\n*/ 5 15 6 10 12 18",
        "4 20 2 # /*\n3 11\n5 15 // */\n6 10 /* open\n12 18",
        "4 20 2\n# S T\n3 11 5 15 6 10 12 18",
        "4 20 2\n# S T\n3 11 #Ann\n5 15\n6 10\n12 18",
        "4 20 2\n3 # out, at last\n# in\n11\n5\n15\n6\n10\n12\n18",
        "[4, 20, 2]\n[[3, 11], [5, 15], [6, 10], [12, 18]]",
        "(4, 20, 2)\n[[ 3 11]\n [ 5 15]\n [ 6 10]\n [12 18]]",
        "4 20 2\narray([[ 3, 11],\n [ 5, 15],\n [ 6, 10],\n [12, 18]])",
        "[4,\n 20,\n 2,\n 3, 11, 5, 15, 6, 10, 12,\n 18]",
        "4、20、2\n（3、11）（5、15）（6、10）（12、18）",
        "4 20 2\n* 3 11\n- 5 15\n- - 6\n  - 10\n- [12, 18]",
        "```\n| 4 | 20 | 2 |\n|:--|--:|---|\n| 3 | 11 |\n|5|15||\n| 6 | 10 |\n| 12 | 18 |\n```",
        "Sample Input 1: 4 20 2 3 11 5 15 6 10 12 18",
        "**入力例1：**4 20 2\n3 11\n5 15\n6 10\n12 18",
        "Input (1) 4 20 2\n3 11\n5 15\n6 10\n12 18",
        "4,20,2\nAnn,3,11\n\"Li, Bo\",5,15\nEmployee 3: 6 10\n(4) 12 18",
    ] {
        assert_reads_as(input, SAMPLE, 0);
    }
}

#[test]
fn all_words_together_get_one_warning() {
    let titles = ["Sample Input 1", "入力例 1", "1번", "2015 day 2", "2015 Camp:", "2015-03-21"];
    let more = ["[Input]", "sep=,", "Version: 5", "Test: 5 6", "Leaves at S and returns at T"];
    let endings = ["", "Output\n13", "Answer: 13", "### 出力例 1\n```\n13\n```\nKeys for 2 and 4."];
    for data in [SAMPLE, &SAMPLE.replace('\n', " "), &SAMPLE.replace(' ', ","), JSON] {
        for title in titles.into_iter().chain(more).chain(["Held on 21, 3, 2015."]) {
            for ending in endings {
                assert_reads_as(format!("{title}\n\n{data}\n{ending}\n\x1a"), SAMPLE, 1);
            }
        }
        assert_reads_as([b"\x93\xfc\x97\xcd\x97\xe1 1\n", data.as_bytes()].concat(), SAMPLE, 1);
    }
    for input in [
        "4 20 2\nEmployee 1\n3 11\nGroup: 2\n5 15\n(3)\n6 10 id: 7\n12 18".to_owned(),
        format!("N, M, K, in this order\n4 20 2\nS, T, one pair on each line\n{ROWS}"),
        format!("{SAMPLE}## Output\n13"),
        format!("{SAMPLE}Output\n13\nKeys: 2 4\nKeys: 4\n2 of them\nActual\n-1.5"),
    ] {
        assert_reads_as(input, SAMPLE, 1);
    }
}

#[test]
fn sizes_go_by_their_names_in_any_order() {
    for sizes in [
        "K=2 M=20 N=4",
        "k: 2\nn: 4\nm: 20\nN = 4",
        "M,20\nK,2\nN,4",
        "| K | N | M |\n|---|---|---|\n| 2 | 4 | 20 |",
        "K M N\n2\n20\n4",
        "K\n2\nM\n20\nN\n4",
        "(K, N, M) = (2, 4, 20)",
        "int m = 20, n = 4, k = 2;",
        "Keys: 2\nday = 20\n\"employees\": 4",
        "N M K\nS_1 T_1\nS_N T_N\nInput: 4 20 2",
    ] {
        assert_reads_as(format!("{sizes}\n{ROWS}"), SAMPLE, 0);
    }
    for sizes in ["n: 4\nm: 20\nsubtask: 1\nkeys: 2", "N=4 seed=1 M=20\nDate: 5 9\nK=2\nBest K: 1"]
    {
        assert_reads_as(format!("{sizes}\n{ROWS}"), SAMPLE, 1);
    }
}

/// With N = 2, two lists have the shape of two rows, and both readings may be valid.
#[test]
fn times_go_by_their_names() {
    for times in [
        "S: 1 3\nT: 9 15",
        "t = [9, 15]\ns = [1,\n3]",
        "| S | 1 | 3 |\n|---|---|---|\n| T | 9 | 15 |",
        "**S:**\n1 3\n**T:**\n9 15",
        "S_i 1 3 T_i 9 15",
        "S1=1 S2=3\nT1=9 T2=15",
        "S[0] = 1\nS[1] = 3\nT[0] = 9\nT[1] = 15",
        "Times of leaving (S): 1 3\nTimes of return (T) 9 15",
        "\"S\": [1, 3], \"T\": [9, 15]",
        "Ｓ：１　３\nＴ：９　１５",
        "T,S\n9,1\n15,3",
        "- s: 1\n  t: 9\n- t: 15\n  s: 3",
    ] {
        assert_reads_as(format!("2 20 1\n{times}"), PAIR, 0);
    }
}

#[test]
fn groups_that_are_marked_as_rows_are_rows() {
    for times in [
        "Employee 1: [1, 9]\nEmployee 2: [3, 15]",
        "1 9 # row\n3 15 # row",
        "[[1, 9],\n [3, 15]]",
        "(1, 9), (3, 15)",
        "1 9\n\n3 15",
    ] {
        assert_reads_as(format!("2 20 1\n{times}"), PAIR, 0);
    }
    // As lists, these would have an S above its T.
    assert_reads_as("2 20 1\nAnn,1,19\nBo,3,15", "2 20 1\n1 19\n3 15\n", 0);
    assert_reads_as("4 20 2\n3 11\n5 15\n\nEvening (late)\n6 10\n12 18", SAMPLE, 1);
}

#[test]
fn a_table_is_read_by_column() {
    for input in [
        "2,20,1\nid,S,T\n1,1,9\n2,3,15\n3,,\n",
        "2,20,1\nid,S,T\n1,1,9\nT,S,id\n15,3,2",
        "2 20 1\n#;T;S\n1;9;1\n# a remark\n2;15;3",
        "2 20 1\n| # | name | S | T |\n|:-:|---|--|--|\n| 1 | Ann | 1 | 9 |\n| 2 | | 3 | 15 |",
        "2 20 1\nid   S   T  age\n 7   1   9   40\n 8   3  15    -",
        "2\t20\t1\r\n\"S\"\t\"a \"\"b\"\"\"\t\"T\"\r\n\"1\"\t\"5\t6\r\n7\t8\t9\"\t\"9\"\r\n3\t\t15",
        "2,20,1\nid,S,T,note\n1,1,9\n2,3,15,late",
        "S,T,K,M,N\n1,9,1,20,2\n3,15,,,",
        "N,M,K,S,T\n2,20,1,,\n,,,1,9\n,,,3,15",
        "test,K,N,M,note\n7,1,2,20,checked\nS,T,,checked\n1,9,,checked\n3,15,,checked",
        "N,M,K,\n2,20,1,\n1,9,,\n3,15,,",
        "N M K S T\n2 20 1 1 9\n2 20 1 3 15",
        "2 20 1\n名前，S，T\n太郎，1，9\n花子，3，15",
        // These are no headings.
        "N M K S T\n2 20 1\n1 9\n3 15",
        "# N, M, K, S, T\n2 20 1\n1 9\n3 15",
    ] {
        assert_reads_as(input, PAIR, 0);
    }
    for table in ["S,T,id\n1,9,1\n3,15,2", "id S T\n1 1 9\n2 3 15"] {
        assert_reads_as(format!("2 20 1\n{table}\nOutput\n12\nOutput: 12"), PAIR, 1);
    }
}

#[test]
fn json_keys_match_in_any_case_and_unknown_ones_are_ignored() {
    let extra = r#"{"N": 4, "note": "[{\"", "x": [1.05, -0, 1e05, 2E-07, {"m": true}], "\u004d""#;
    assert_reads_as(JSON.replace(r#"{"m""#, extra).replace(r#""s""#, r#""id": 4, "S""#), SAMPLE, 0);
    assert_reads_as(JSON.to_uppercase(), SAMPLE, 0);
}

#[test]
fn json_may_have_comments_and_a_comma_after_the_last_item() {
    for [plain, loose] in [
        ["18}]}", "18,},\n],}"],
        ["11]", "11 , /* ], */ ]"],
        ["20", "/* \" é */20// {\r"],
        ["20", "20, \"a\": \"\u{2028}\" // }\u{2028}"],
        ["20", r#"20, "url": "http://x/*""#],
        [r#"{"m""#, "/*\n{ 1 9 0\n*/ { /* b */ \"m\""],
        ["18}]}", "18}]} // [1]"],
    ] {
        assert_reads_as(JSON.replace(plain, loose), SAMPLE, 0);
    }
    assert_reads_as(format!("{JSON}\nand/or \"13"), SAMPLE, 1);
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
