//! Headings, and the cells below them.

use crate::{PAIR, assert_reads_as, assert_refused, problem_in};

#[test]
fn a_comment_is_never_a_heading() {
    let meant = "2 100 1\n10 20\n30 70\n";
    for mark in ["#", "# ", "#\t", "# ,", "//", "% ", "-- ", "> ", "> #,", "/* "] {
        let input = format!("2,100,1\nid,S,T,lunch\n{mark}id,start,S,T\n1,10,20,25\n2,30,70,90");
        assert_reads_as(input, meant, 0);
    }
    let rows = "| 1 | 10 | 20 | 25 |\n| 2 | 30 | 70 | 90 |";
    let headings = "| id | S | T | lunch |\n# | id | start | S | T |";
    assert_reads_as(format!("2 100 1\n{headings}\n{rows}"), meant, 0);
}

#[test]
fn a_heading_may_have_a_number_sign_and_a_comment() {
    for heading in [
        "Employee #,T,S,floor",
        "Employee#,T,S,#",
        "no. # , T , S , floor",
        "#,T,S,floor # x,S,T",
        "id,T,S,floor // a,S,T,b,c",
        "id,T,S,% done",
        "\"# of keys\",T,S,floor",
    ] {
        assert_reads_as(format!("2 20 1\n{heading}\n7,9,1,2\n5,15,3,4"), PAIR, 0);
    }
}

#[test]
fn a_heading_that_a_comment_cuts_short_is_refused() {
    assert_refused(&[
        ["2 20 1\nid,S,#tag,T\n1,3,#a,9\n2,4,#b,15", "unknown-layout 2:6"],
        ["2 20 1\nS, % done, T\n1, 5, 9\n2, 6, 15", "unknown-layout 2:4"],
    ]);
    assert_reads_as("2 20 1\nRows # id,S,T\n1 9\n3 15", PAIR, 1);
}

#[test]
fn a_heading_may_have_a_number() {
    for table in [
        "S,T,2024\n1,9,7\n3,15,8",
        "2024,S,T\n7,1,9\n8,3,15",
        "| T | S | 2023 | 2024 |\n|--|--|--|--|\n| 9 | 1 | 7 | 7 |\n| 15 | 3 | 8 | 8 |",
        // These are no headings.
        "S,T,1,9,3,15",
        "S,1,T,9\nS,3,T,15",
    ] {
        assert_reads_as(format!("2 20 1\n{table}"), PAIR, 0);
    }
    assert_reads_as("N,M,K,S,T,2024\n2,20,1,1,9,7\n2,20,1,3,15,7", PAIR, 0);
    assert_reads_as("2,20,1,S,T\n,,,1,9\n,,,3,15", PAIR, 0);
}

#[test]
fn a_heading_serves_no_longer_than_it_can_be_one() {
    assert_reads_as("test,N,M,K\n7,2,20,1\n1,9,3,15", PAIR, 0);
    let sentence = "S and T follow\n1 9\n3 15 4 16";
    assert_reads_as(format!("3 20 1\n{sentence}"), "3 20 1\n1 9\n3 15\n4 16\n", 1);
}

#[test]
fn a_short_row_is_refused_if_a_number_could_have_moved_under_a_name() {
    assert_refused(&[
        ["name,S,T,hours,N,M,K\nAnn,1,9,8,2,20,1\nBo,3,12", "missing-number 3:1"],
        ["M,K,S,T,N\n20,1,3,9,2\n20,1,1,2", "missing-number 3:1"],
        ["M,K,S,T,N\n20,1,1,2\n20,1,3,9,2", "missing-number 2:1"],
        ["S,T,note,N,M,K,floor\n1,9,x,2,20,2\n3,15,x,,,,2", "missing-number 2:1"],
    ]);
    assert_reads_as("name,S,T,N,M,K\nAnn,1,9,2,20,1\nBo,3,15", PAIR, 0);
    assert_reads_as("name,S,T,hours,N,M,K\nAnn,1,9,8,2,20,1\nBo,3,15,,,,", PAIR, 0);
}

#[test]
fn a_short_row_is_refused_if_two_tabs_may_only_align_the_heading() {
    let table = |text: &str| format!("2 20 1\n{}", text.replace('>', "\t"));
    for [text, expected] in [
        ["Name>>S>T>Room\nAnn Lee>1>9>12\nBo Wong>3>15>17", "missing-number 3:1"],
        ["Name>S>>T>Room\nAnn>1>>9>12\nBo>3>15>17", "missing-number 4:1"],
        ["Name>T>>S>Room\nAnn>9>1>2\nBo>15>3>4", "missing-number 3:1"],
        [">>S>T>Room\n>1>9>12\n>3>15>17", "missing-number 3:1"],
    ] {
        assert_refused(&[[&table(text), expected]]);
        assert!(problem_in(table(text)).hint.unwrap().contains("just one tab between"));
        assert_reads_as(table(&text.replace(">>", ">")), PAIR, 0);
    }
    let unnamed_column = "id>>S>T>Note\n1>7>1>9\n2>8>3>15";
    assert!(problem_in(table(unnamed_column)).hint.unwrap().contains("name it"));
    assert_reads_as(table(&unnamed_column.replace(">>", ">floor>")), PAIR, 0);
    for text in [
        "Name>>S>T>Note\nAnn>>1>9>late\nBo>>3>15",
        "Name>>S>T\nAnn>Lee>1>9\nBo>Wong>3>15",
        "S>T>>Note\n1>9\n3>15",
        "Name>S>T>>N\nAnn>1>9\nBo>3>15",
        "Name,>>S,>T,>Note\nAnn,>1,>9\nBo,>3,>15",
    ] {
        assert_reads_as(table(text), PAIR, 0);
    }
}

#[test]
fn a_quote_that_is_never_closed_is_refused_where_it_opens() {
    assert_refused(&[
        ["1 20 1\nS,T,note\n1,9,\"late\n3,15,ok\n", "unclosed-quote 3:5"],
        ["1 20 1\nS,T,note\n1,9,\"late\n3,15,\"ok\"", "unclosed-quote 3:5"],
        ["1 20 1\nS,T,note\n1,9,\"late\n3,15,\"ok", "unclosed-quote 3:5"],
        ["1 20 1\nS,T,note\n1,9, \"a \"\"b\"\"", "unclosed-quote 3:6"],
        ["2 20 1\nname,S,T\n\"Ann,1,9\nBo,3,15", "unclosed-quote 3:1"],
        ["2 20 1\nid,\"full\nname\",S,T\n1,Ann,1,9\n2,Bo,3,15", "unclosed-quote 3:1"],
    ]);
    assert_reads_as("2 20 1\nS,T,note\n1,9,5\" tall\n3,15,\"Big\" Bo\n\"Thanks", PAIR, 1);
}

#[test]
fn spaces_may_stand_before_a_quote() {
    assert_reads_as("2 20 1\nid, name, S, T\n1, \"Lee, Ann\", 1, 9\n2, Bo, 3, 15 ", PAIR, 0);
}

#[test]
fn a_line_inside_quotes_is_no_row() {
    let message = problem_in("2 20 1\nS,T,note\n1,9,\"late\n3,15,ok\"").message;
    assert!(message.ends_with(r#"`"late\n3,15,ok"` on line 3 spans several lines"#), "{message}");
    assert_refused(&[["2 20 1\nid,S,T\n1,1,9\nnote,\"see\n2,3,15\n\"", "missing-number 5:1"]]);
}
