//! Each fault gets its own code, at its own place.

use crate::{assert_refused, problem_in, read};

const UNREADABLE: &[[&str; 2]] = &[
    [" \n", "empty"],
    ["2\0 \09\0", "encoding 1:2"],
    ["2 9 1\n<<<<<<< a\n1 2\n=======\n>>>>>>> b\n3 4", "merge-conflict 2:1"],
    ["hello", "not-a-number 1:1"],
    ["2 9O 1\n1 2\n3 4", "not-a-number 1:3"],
    ["2 x 1\n1 2\n3 4", "not-a-number 1:3"],
    ["N M K\n2 9O 1\n1 2\n3 4", "not-a-number 2:3"],
    ["2015 day 2\n2 9O 1\n1 2\n3 4", "not-a-number 2:3"],
    ["2 9O 1\n1x\n2\n3\n4", "not-a-number 1:3"],
    ["2 9 1\nl2 4\n3 5", "not-a-number 2:1"],
    ["2 9 1\n-1 2\n3.5 1e-3", "negative-number 2:1, not-an-integer 3:1, not-an-integer 3:5"],
    ["2 1e10 1\n1 2\n3 4", "number-too-big 1:3"],
    ["2 9.000 1\n1 2\n3 4", "thousands-separator 1:3"],
    ["2 4294967305 1\n1 2\n3 4", "number-too-big 1:3"],
    ["2 18446744073709551625 1\n1 2\n3 4", "number-too-big 1:3"],
    ["2 1000000001 1\n1 2\n3 4", "day-too-long 1:3"],
    ["1000001 9 1\n1 2", "too-many-employees 1:1"],
    ["0 9 0", "no-employees 1:1"],
    ["2 9 3\n1 2\n3 4", "too-many-keys 1:5"],
    ["2 9 1\n0 2\n4 3", "leaves-at-zero 2:1, return-not-after-leave 3:3"],
    ["2 9 1\n1 9\n１ 4", "returns-too-late 2:3, repeated-time 3:1"],
    // A thousands separator, even where splitting at it would give a valid input.
    ["1 100,000\n3 11", "thousands-separator 1:3"],
    ["2 9999 1\n1,500 3,400\n3 4", "thousands-separator 2:1, thousands-separator 2:7"],
    ["2,1,000,000,1\n1,2\n3,4", "thousands-separator 1:3"],
    ["2,\"1,500\",1\n1,2\n3,4", "thousands-separator 1:3"],
    ["2;1.000.000;1\n1;2\n3;4", "thousands-separator 1:3"],
    ["2 1 000 000 1\n1 2\n3 4", "thousands-separator 1:3"],
    ["3,100 1\n1 2\n3 4\n5 6\n", "thousands-separator 1:1"],
    // Counts.
    ["2", "missing-number 1:2"],
    ["2 9\n1 2\n3 4", "missing-number 1:4"],
    ["2 9 1 1 2 3", "missing-number 1:12"],
    ["1000000 9 5\r1 2\r", "missing-number 2:4"],
    ["3 9 1\n1\n3 4\n4 5\n", "missing-number 2:2, repeated-time 4:1"],
    ["2 9 1\n1 2 7\n3 4\n", "extra-data 2:5"],
    // Words hide no mistake, and add none.
    ["2 9 1 # N M K\n1 2", "missing-number 2:4"],
    ["2 9 # N M K\n1 2\n3 4", "missing-number 1:4"],
    ["Input: 2 9O 1\n1 2\n3 4", "not-a-number 1:10"],
    ["2 9 1\n# first\n1\n3 4", "missing-number 3:2"],
    ["2 9 1\n1 2\n3\nOutput\n5", "missing-number 5:1"],
    ["2 9 1\n1 2\n3\n## Output\n5", "missing-number 5:1"],
    ["2 9 1\n1 2 7\n3 4 7\nOutput\n5", "extra-data 2:5, extra-data 3:5"],
    ["2 9 1 1 2 3\nOutput: 5", "missing-number 1:12"],
    ["2 9 1\n1 2\n3 4\nMore\n5 6", "extra-data 5:1"],
    ["2 9 1\n1 2\n3 4\nMore\n5\n6", "extra-data 6:1"],
    ["2 9 1\n1 2\n3 4\n5 x", "not-a-number 4:3"],
    ["Input: 1 9 0 1 2\nOutput: 8\nInput: 1 9 0 3 4", "extra-data 3:8"],
    ["2 9 1\n1 2\n/*\n3 4\n*/", "missing-number 2:4"],
    ["2 9 1\n[(1, 2), (3, 4), (5, 6)]", "extra-data 2:19"],
    // Rows are alike, and their times stand together.
    ["3 20 1\n1 9\n3 15\nKey holders: 2, 4", "missing-number 4:14"],
    ["2 20 1\n1 9\n3 15\nKey holders: 2, 4", "extra-data 4:14"],
    ["2 20 1\n1 9\nS=3 T=15", "missing-number 3:3"],
    ["1,9,0\n3,\n5,", "missing-number 3:1"],
    ["1 9 0\n| 3 | |\n| | 5 |", "missing-number 3:5"],
    ["2 20 1\nS: 1 3\nT: 9\nOutput\n15", "missing-number 5:1"],
    // Names.
    ["employees: 2\nday: 9\nseed: 1\n1 2\n3 4", "missing-number 4:1"],
    ["N=2 M=9\n1 2\n3 4\nK=1", "missing-number 2:1"],
    ["N,M,K\n2,9,#DIV/0!\nS,T\n1,2\n3,4", "missing-number 4:1"],
    ["S,T\n1,2\n3,4", "missing-number 2:1"],
    ["2 9\nK=1\n1 2\n3 4", "unknown-layout 1:1"],
    ["2 9 1\n1 2\n3 4\nNotes\nK=2", "extra-data 5:3"],
    ["N=2\nM=9 500\nK=1\n1 2\n3 4", "thousands-separator 2:3"],
    ["2 20 1\nS: 1 3 9\nT: 15", "missing-number 3:6"],
    ["2 20 1\nS: 1 15\nT: 3 9", "return-not-after-leave 3:6"],
    ["2 20 1\nS1=1 S2=3\nT2=15 T1=9", "unknown-layout 3:1"],
    ["2 20 1\nS S T T\n1 3 9 15", "unknown-layout 2:1"],
    // Two groups.
    ["2 20 1\n[1, 3] [9, 15]", "unnamed-lists 2:2"],
    ["2 20 1\nT S\n9 15 # in\n1 3 # out", "unnamed-lists 3:1"],
    ["2 20 1\n1 3 # out\n9 15 # in\n", "unnamed-lists 2:1"],
    ["2 20 1\n## S\n1 3\n## T\n9 15", "unnamed-lists 3:1"],
    ["2,100,1\nLeaves,10,20\nReturns,30,70", "unnamed-lists 2:8"],
    ["4 20 2\n3 5 6 12, 11 15 10 18", "unnamed-lists 2:1"],
    ["4 20 2\n[3, 5,\n6, 12]\n[11, 15,\n10, 18]", "unnamed-lists 2:2"],
    // Tables.
    ["2,9,1\nid,S,T\n1,1,2\n2,3,", "missing-number 4:5"],
    ["2,9,1\nid,S,T\n1,x,2\n2,3,4", "not-a-number 3:3"],
    ["2,9,1\nid,S,T\n1,1,2\n2,3,4\nCy,5,6", "extra-data 5:4"],
    ["2,9,1\nid,S,T\n1,1,2\n2,3,4,", "extra-data 4:1"],
    ["2,9,1\nS,T,id\n1,2,7\n3,8", "missing-number 4:1"],
    ["2 9 1\nid S T note\n7 1 2 a\n3 4 8", "missing-number 4:1"],
    ["2,9,1\nid,S,T\n1,1,2\n3,4", "missing-number 4:1"],
    ["2 9 1\n# S T\n1 2 7\n3 4 8", "extra-data 3:5, extra-data 4:5"],
    ["id,S,T\n1,1,2\n2,3,4", "missing-number 3:6"],
    ["N,M,K,S,T\n2,9,1,1,2\n2,8,1,3,4", "extra-data 3:3"],
    // Data frames, and habits of other problems.
    ["0,1,2\n2,9,1\n1,2,\n3,4,", "column-numbers 1:1"],
    ["2 9 1\n1 2 Ann\n3 4 Bo", "extra-data 2:5, extra-data 3:5"],
    ["1 2 9 1\n2 1 2\n3 3 4", "row-numbers 2:1"],
    ["2 9 1\n7. 1 2\n8. 3 4", "row-numbers 2:1"],
    ["2;9;1,0\n1;2;\n3;4;", "not-an-integer 1:5"],
    ["2,\"1,00,000\",1\n1,2\n3,4", "thousands-separator 1:3"],
    ["1\n2 9 1\n1 2\n3 4", "test-count 1:1"],
    ["2\n1 9 0 1 2\n1 9 0 3 4", "test-count 1:1"],
    [r"2 9 1\n1 2\n3 4", "escaped-line-end 1:6"],
    [r"b'2 9 1\r\n1 2\r\n3 4\r\n'", "escaped-line-end 1:8"],
    // JSON.
    [r#"[{"m": 9}]"#, "wrong-type 1:1"],
    ["{\"m\": 020}", "json-syntax 1:8"],
    ["{\"m\": +2}", "json-syntax 1:7"],
    ["{\"m\": /2}", "json-syntax 1:7"],
    ["{\"m\": 9,\n \"k\" 1}", "json-syntax 2:6"],
    [r#"{"m":9,"k":0,"employees":[[1,2]]} {}"#, "json-syntax 1:35"],
    ["{\"x\":tru\n}", "json-syntax 1:9"],
    ["{\"x\":\"a\n\"}", "json-syntax 1:7"],
    ["{\"x\":[1,,]}", "json-syntax 1:9"],
    ["{\"x\":1,/**/,}", "json-syntax 1:12"],
    ["{\"x\":,}", "json-syntax 1:7"],
    ["{\"x\":1 /*/}", "json-syntax 1:7"],
    ["{\"x\":1/**/2}", "json-syntax 1:11"],
    ["{/*\n\n*/\"x\" 1}", "json-syntax 3:7"],
    [r#"{"m":9,"k":0,"employees":[[1,2]]} /* x */ 7"#, "json-syntax 1:43"],
    [
        r#"{"m":"9.5","k":"-1","employees":[["1,000",""]]}"#,
        "not-an-integer 1:6, negative-number 1:16, thousands-separator 1:35, wrong-type 1:43",
    ],
    [r#"{"m":9,"k":0,"s":[1,3],"t":[2]}"#, "missing-number 1:28"],
    [r#"/* c */ {"m":20,"k":2,"s":[3,5,6,12],"t":[11,15,10]}"#, "missing-number 1:42"],
    // Taken for the judge format, this would have K = 1.
    ["/* c */ {\n\"n\": 1,\n\"m\": 9,\n\"v\": 1,\n\"employees\": [[1, 2]]\n}", "missing-key 1:9"],
    [r#"/* c */ {"m":9,"k":0,"employees":[[1,2]}"#, "json-syntax 1:40"],
    [r#"{"m":20.500,"k":0,"employees":[[1,2]]}"#, "not-an-integer 1:6"],
    [r#"{"\U006d":9,"k":0,"employees":[[1,2]]}"#, "json-syntax 1:4"],
    [r#"{"m":9,"k":0,"s":[1]}"#, "missing-key 1:1"],
    [r#"{"m":9,"k":0,"s":1,"t":2}"#, "wrong-type 1:18"],
    [r#"{"m":9,"k":0,"s":[],"t":[]}"#, "no-employees 1:18"],
    [r#"{"n":2,"m":9,"k":0,"s":[1],"t":[2]}"#, "n-disagrees 1:6"],
    [r#"{"m":9,"k":0,"s":[1,2],"t":[2,null]}"#, "repeated-time 1:21, wrong-type 1:31"],
    ["{\"x\":1\n", "json-syntax 1:7"],
    ["{\"m\":9,\"k\":0,\"employees\":[[1,2]]}\nand\n,[3,4]]}", "json-syntax 2:1"],
    [r#"{"m":9,"k":0,"employees":[]}"#, "no-employees 1:26"],
    [r#"{"m":9,"M":9,"k":0,"employees":[[1,2]]}"#, "duplicate-key 1:12"],
    [r#"{"n":null,"m":9,"k":0,"employees":[[1,2]]}"#, "wrong-type 1:6"],
    [r#"{"m":9,"k":0,"employees":[[1,2,3]]}"#, "wrong-type 1:27"],
    [r#"{"n":2,"m":9,"k":0,"employees":[[1,2]]}"#, "n-disagrees 1:6"],
    [r#"{"m":"x","k":0,"employees":[[1],7]}"#, "wrong-type 1:6, wrong-type 1:29, wrong-type 1:33"],
    [r#"{"m":9,"k":0,"employees":[{"s":1.5}]}"#, "missing-key 1:27, not-an-integer 1:32"],
    [r#"{"m":9,"k":0,"employees":[[1,2],[2,3]]}"#, "repeated-time 1:34"],
];

#[test]
fn unreadable_input_is_refused_at_the_fault() {
    assert_refused(UNREADABLE);
}

#[test]
fn a_repeated_time_shows_both_places() {
    let report = read("3 20 1\n3 11\n5 15\n6 11\n");
    let [again, first] = [&report.problems[0].place, &report.problems[0].earlier];
    assert_eq!([again, first].map(|place| place.as_ref().unwrap().line), [4, 2]);
}

#[test]
fn too_few_rows_come_with_the_line_that_was_taken_for_words() {
    for [rows, line] in [
        ["Employee 1\n1 2\n\nAnn 3 x 4", "`Ann 3 x 4` on line 5"],
        ["{{1, 2}, {3, 4}}", "`{{1, 2}, {3, 4}}` on line 2"],
        ["1 2\r\n> 3 4", "`> 3 4` on line 3"],
        ["1 2\nout: 3\nin: 4", "`out: 3` on line 3"],
    ] {
        let message = read(format!("2 9 1\n{rows}")).into_result().unwrap_err().message;
        assert!(message.contains(line), "{message}");
    }
    let message = read("Sample 1 2\n2 9 1\n1 2\nthe end").into_result().unwrap_err().message;
    assert_eq!(message, "N is 2, but the input ends after 1 employee");
}

#[test]
fn a_value_that_is_no_number_is_named_before_any_count() {
    assert_refused(&[
        ["2 20 1\n1-9\n3-15", "not-a-number 2:1"],
        ["2 20 1\n1 9\n2nd half\n3 15", "not-a-number 3:1"],
        ["2 20 1\n1 9\n2nd half of the day\n3 15", "not-a-number 3:1"],
        ["2 20 1\nAnn,1,9\n2nd half\nBo,3,15", "not-a-number 3:1"],
        ["2 20 1\n1 - 9\n3 - 15", "not-a-number 2:3, not-a-number 3:3"],
        ["2 20 1\nS: 1 3\nT: 9-15", "not-a-number 3:4"],
        ["3 20 1\nid,S,T\n1,1,9x\n2,3,15", "not-a-number 3:5"],
        ["3 20.5 1\n1 9\n3 15", "not-an-integer 1:3"],
    ]);
}

#[test]
fn a_file_with_no_data_quotes_the_first_line_that_was_skipped() {
    for [input, code, message] in [
        ["> 2 30 1\n> 1 9", "empty", "`> 2 30 1` on line 1 was skipped as a comment"],
        ["```\nStaff,2\n# x\nHours,20", "not-a-number", "`Staff,2` on line 2 was skipped as words"],
        ["N,M,K\n,,", "empty", "the input has no numbers"],
        [" \n", "empty", "the input is empty"],
    ] {
        let problem = problem_in(input);
        assert!(problem.code == code && problem.message.ends_with(message), "{problem:?}");
    }
}

#[test]
fn a_separator_is_blamed_only_inside_a_cell() {
    assert_refused(&[
        ["n=2; m=20; k=1\n1,9\n3,15\n4,16", "extra-data 4:1"],
        ["2\t900\t1\n1 200;\n3 400;\n5 600;", "extra-data 4:1"],
        ["2;20;1\n1,5;9\n3;15", "not-an-integer 2:1"],
        ["2;9000;1\n1;9\n3;1 500", "thousands-separator 3:3"],
    ]);
}
