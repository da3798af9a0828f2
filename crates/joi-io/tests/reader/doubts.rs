//! Rows whose count is right, but whose shape or values show that a number may be no time.

use fastrand::Rng;

use crate::dress::{Lines, random_instance};
use crate::{PAIR, SAMPLE, assert_reads_as, assert_refused, problem_in, read};

#[test]
fn numbered_rows_have_the_same_words_between_their_times() {
    assert_refused(&[
        ["2 20 1\n1 1 9 ok\n2 3 room 15", "unlike-rows 3:3"],
        ["2 20 1\n1 1 room 9\n2 3 15 ok", "unlike-rows 3:3"],
        ["2 20 1\n1. 1 to 9\n2. 3 for 15", "unlike-rows 3:4"],
        ["2 20 1\n1. 1 to 9\n2. 3 to room 15", "unlike-rows 3:4"],
        ["2 20 1\n1. S=1 T=9\n2. S=3 S=15", "unlike-rows 3:6"],
        ["2 20 1\n0 1 9 -\n1 3 - 15", "unlike-rows 3:3"],
    ]);
    for rows in [
        "1. 1 to 9\n2. 3   TO 15 late",
        "1. S1=1 T1=9\n2. S2=3 T2=15",
        "1. out: 1, back: 9\n2. out 3, back 15",
        "1. 1 /* early */ 9\n2. 3 15",
    ] {
        assert_reads_as(format!("2 20 1\n{rows}"), PAIR, 0);
    }
}

#[test]
fn rows_have_their_times_in_the_same_cells() {
    assert_refused(&[
        ["2 99 1\nAnn\t1\t19\t\nBo\t3\t\t15", "unlike-rows 3:4"],
        ["2 99 1\n1;Lee, Ann;1;9;\n2;Bo;;3;15", "unlike-rows 3:7"],
        ["2 99 1\n1\t\"a\tb\"\t1\t9\t\n2\tBo\t\t3\t15", "unlike-rows 3:7"],
        ["2 99 1\n1,1,9,ok # a, b\n2,-,3,15", "unlike-rows 3:5"],
        ["2 99 1\n name S T lunch\n0 Ann 1 9 NaN\n1 Bo NaN 3 15", "unlike-rows 4:10"],
        // An empty cell tells, even in a row that is bare or has more cells.
        ["2,99,1\n1,9,\n3,,15", "unlike-rows 3:1"],
        ["2,99,1\nAnn,1,19\nBo,,3,15", "unlike-rows 3:5"],
        ["2,99,1\nAnn,1,,19\nBo,3,15", "unlike-rows 3:4"],
    ]);
    for rows in [
        "1 (1 9)\n2 3 15",
        "1,Lee, Ann,1,9\n2,Bo,3,15",
        "1,\"Lee, Ann\",1,9,\n2,Bo,3,15,\"a, b\"",
        "1;Lee, Ann;1;9;ok\n2;Bo;3;15;late, again",
        "1 Ann Lee 1 9\n2 Bo 3 15 #late",
        "1\t\t1\t9\n2\t3\t15",
        "1,,9\n3,,15",
        "1\t9\t\n\t3\t15",
        "1, 9\n3 15,",
    ] {
        assert_reads_as(format!("2 20 1\n{rows}"), PAIR, 0);
    }
    assert_reads_as("2,20,1,1,9\n3,15,,,", PAIR, 0);
}

/// A sheet with a spare column, and with no heading that names S and T.
struct Sheet {
    rows: Vec<Vec<String>>,
    times: [usize; 2],
    spare: usize,
    separator: &'static str,
    /// Whether the empty cells at the end of a row are left out.
    is_ragged: bool,
}

impl Sheet {
    fn random(lines: &Lines, rng: &mut Rng) -> Self {
        let labels: &[&str] = rng.choice([&[][..], &["Ann"], &["#"], &["#", "Ann"]]).unwrap();
        // Tabs may only align the cells of bare or ragged rows.
        let separators = [",", ";", " | ", "\t"];
        let separator = rng.choice(&separators[..4 - usize::from(labels.is_empty())]).unwrap();
        let is_ragged = *separator != "\t" && rng.bool();
        let has_notes = labels.contains(&"#") && !is_ragged;
        let note = if has_notes { rng.choice(["", "ok", "-"]).unwrap() } else { "" };
        let spare = labels.len() + rng.usize(..3);
        let mut rows = Vec::new();
        for (who, times) in (1..).zip(&lines.rows) {
            let labels = labels.iter().map(|label| label.replace('#', &format!("{who}")));
            let mut row = Vec::from_iter(labels.chain(times.iter().cloned()));
            row.insert(spare, note.to_owned());
            rows.push(row);
        }
        let times = [0, 1].map(|it| labels.len() + it).map(|it| it + usize::from(spare <= it));
        Self { rows, times, spare, separator, is_ragged }
    }

    fn text(&self, sizes: &[String]) -> String {
        let mut lines = vec![sizes.join(self.separator), "out, back".to_owned()];
        for row in &self.rows {
            let line = row.join(self.separator);
            let trimmed = line.trim_end_matches(self.separator).to_owned();
            lines.push(if self.is_ragged { trimmed } else { line });
        }
        lines.join("\n")
    }
}

#[test]
fn a_number_in_a_spare_column_never_stands_in_for_a_blank_time() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..20_000 {
        let instance = random_instance(&mut rng);

        let lines = Lines::of(&instance);
        let mut sheet = Sheet::random(&lines, &mut rng);
        let whole = sheet.text(&lines.sizes);
        match read(&whole).into_result() {
            Ok(found) => assert_eq!(found, instance, "{whole}"),
            Err(problem) => {
                assert!(["unnamed-lists", "sum-row"].contains(&problem.code), "{whole}")
            }
        }
        // A lone row has none to differ from.
        if lines.rows.len() == 1 {
            continue;
        }
        let row = &mut sheet.rows[rng.usize(..lines.rows.len())];
        let [before, after] = rng.choice([["", ""], ["room ", ""], ["", " min"]]).unwrap();
        row[sheet.spare] = format!("{before}{}{after}", rng.u32(1..instance.day_length()));
        row[rng.choice(sheet.times).unwrap()].clear();
        let blanked = sheet.text(&lines.sizes);
        assert_eq!(read(&blanked).instance, None, "{blanked}");
    }
}

#[test]
fn a_padded_table_has_no_other_number_below_s_or_t() {
    assert_refused(&[
        [
            "2 99 1\nStaff ID  S  T   Walk\n101       1  9   40 min\n102 3 15 45 min",
            "misaligned-table 3:11",
        ],
        ["1 99 1\nStaff ID  T  S   Walk\n101       9  3   2 min", "misaligned-table 3:11"],
        ["1 99 1\n社員 番号  S  T  歩き\n101        1  9  40 分", "misaligned-table 3:12"],
        [
            "2 99 1\nid S T\n7 1 9\nStaff ID  S  T   Walk\n102       3  15  45 min",
            "misaligned-table 5:11",
        ],
    ]);
    for table in [
        // As `column -t` prints it, and as pandas does.
        "name  S  T   away\nAnn   1  9   8\nBo    3  15  12",
        "name  S  T  away\n Ann  1  9     8\n  Bo  3 15    12",
        "name    S  T   away\n佐々木  1  9   8\nBo      3  15  12",
        "name  S  T  away\n 佐々木  1  9     8\n  Bo  3 15    12",
        // These are not padded.
        "  name S T\n  A 1 9\n  B 3 15",
        "name  S  T\nAnna 1 9\nBo 3 15",
        "name  S  T\nA  1\t 9\nBo    3  15",
    ] {
        assert_reads_as(format!("2 20 1\n{table}"), PAIR, 0);
    }
}

#[test]
fn two_spaces_may_part_the_cells_without_aligning_them() {
    for table in [
        "Employee  S  T\nAlice  1  9\nBob  3  15",
        "Employee  S T\nAlice  1 9\nBobby   3 15",
        "Employee  S  T  hours\nAlice  1  9 0.5\nBob  3  15 1.5",
    ] {
        assert_reads_as(format!("2 20 1\n{table}"), PAIR, 0);
    }
}

#[test]
fn a_table_is_held_to_its_columns_if_a_cell_may_have_been_split() {
    let below_heading =
        |cell: &str| format!("1 99 1\nWhere             S   T   Note\n{cell:18}30  80");
    for cell in ["Room 12", "Room\u{3000}12", "Room\u{a0}12", "Room、12", "2027-01-02 9"] {
        assert_refused(&[[&below_heading(cell), "misaligned-table 3:19"]]);
    }
    assert_refused(&[
        ["1 99 1\nStaff ID  S  T   Walk\n101       1  9   40  min", "misaligned-table 3:11"],
        ["1 99 1\n    S   T  note\n1  45  67", "misaligned-table 3:4"],
    ]);
}

/// Each column is as wide as it likes in each row.
#[test]
fn a_table_whose_cells_are_single_words_is_read_however_it_is_padded() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..2000 {
        let instance = random_instance(&mut rng);
        let Lines { sizes, rows, .. } = Lines::of(&instance);
        let mut table = vec![["Employee", "S", "T", "floor"]];
        table.extend(rows.iter().map(|times| ["Ann", &times[0], &times[1], "7"]));
        let mut text = sizes.join(" ") + "\n";
        for cells in table {
            text.extend(cells.map(|cell| cell.to_owned() + &" ".repeat(rng.usize(2..9))));
            text.push('\n');
        }
        match read(&text).into_result() {
            Ok(found) => assert_eq!(found, instance, "{text}"),
            Err(problem) => assert_eq!(problem.code, "sum-row", "{text}"),
        }
    }
}

#[test]
fn a_last_row_that_is_the_sum_of_the_others_is_refused() {
    let with_last = |heading: &str, form: &str, last: [u32; 2]| {
        let rows = (1..).zip([[1, 4], [2, 5], last]).map(|(who, [s, t])| {
            form.replace('#', &format!("{who}"))
                .replace('<', &format!("{s}"))
                .replace('>', &format!("{t}"))
        });
        format!("3 20 1\n{heading}\n{}", Vec::from_iter(rows).join("\n"))
    };
    for [heading, form] in
        [["", "Summe: < >"], ["", "#. < >"], ["T,x,S", ">,all,<"], ["T S", "a > <"]]
    {
        assert_eq!(problem_in(with_last(heading, form, [3, 9])).code, "sum-row", "{form}");
        for last in [[3, 10], [6, 9]] {
            assert!(read(with_last(heading, form, last)).instance.is_some(), "{form}");
        }
    }
    let meant = "3 20 1\n1 4\n2 5\n3 9\n";
    for times in ["1,4\n2,5\n3,9", "S: 1 2 3\nT: 4 5 9", "rows = [(1, 4), (2, 5), (3, 9)]"] {
        assert_reads_as(format!("3 20 1\n{times}"), meant, 0);
    }
    assert_refused(&[["2 20 1\n1. 1 4\n2. 1 4", "repeated-time 3:4, repeated-time 3:6"]]);
}

#[test]
fn pairs_with_remarks_are_refused_if_they_may_be_numbered_rows() {
    assert_refused(&[
        ["2 20 1\n1 3 back: 9\n2 5 back: 15", "row-numbers 2:1"],
        ["2 20 1\n0 3 back: 9\n1 5 back: 15", "row-numbers 2:1"],
        ["1 20 1\n1. 3 back = 9", "row-numbers 2:1"],
    ]);
    assert_reads_as("2 20 1\n1 9 id: 7\n3 15 id: 8", PAIR, 1);
    assert_reads_as("2 20 1\n2 9 id: 7\n3 15 id: 8", "2 20 1\n2 9\n3 15\n", 1);
    assert_reads_as("2 20 1\n1 9\n2 15 id: 8", "2 20 1\n1 9\n2 15\n", 1);
    assert_reads_as("2 20 1\n1 9 # id: 7\n2 15 # id: 8", "2 20 1\n1 9\n2 15\n", 0);
}

#[test]
fn following_the_hint_leads_to_the_input_that_was_meant() {
    let note = "4,20,2\nNo,out,in,note\n1,3,11,\n2,5,,room 12\n3,6,10,\n4,12,18,";
    let cell = note.replace("room ", "");
    let named = |sheet: &str| sheet.replace("out,in", "S,T").replace("5,,", "5,15,");
    let padded = "4 20 2\nAn ID  S  T   Walk\n1      3  11  4 min\n\
                  2 5 15 4 min\n3 6 10 4 min\n4 12 18 4 min";
    let with_commas =
        "4 20 2\nAn ID,S,T,Walk\n1,3,11,4 min\n2,5,15,4 min\n3,6,10,4 min\n4,12,18,4 min";
    let index = "4 20 2\n    S   T  note\n1   3  11\n2   5  15\n4   6  10\n7  12  18";
    let with_id = "4 20 2\nid,S,T,note\n1,3,11\n2,5,15\n4,6,10\n7,12,18";
    let sum = "4 20 2\n1. 3 11\n2. 5 15\n3. 6 10\n4. 14 36";
    for (input, advice, mended) in [
        (note, "exactly `S` and `T`", named(note)),
        (&cell, "exactly `S` and `T`", named(&cell)),
        (padded, "a comma between the cells", with_commas.to_owned()),
        (index, "each column a heading", with_id.to_owned()),
        (sum, "the missing row in its place", sum.replace("14 36", "12 18")),
    ] {
        assert!(problem_in(input).hint.unwrap().contains(advice), "{input}");
        assert_reads_as(mended, SAMPLE, 0);
    }
    let has_heading =
        "3 480 1\nNo Name    S  T  Note\n1  Ann Lee 30 80\n2  Bob     70 90 bank\n3  Cy      95 99";
    let problem = problem_in(has_heading);
    assert_eq!(problem.code, "unlike-rows");
    assert!(problem.hint.unwrap().contains("commas between the cells"));
    let with_commas = "3 480 1\nNo,Name,S,T,Note\n1,Ann Lee,30,80\n2,Bob,70,90,bank\n3,Cy,95,99";
    assert_reads_as(with_commas, "3 480 1\n30 80\n70 90\n95 99\n", 0);
    assert_reads_as("3 20 1\nAnn: 1 4\nCy: 3 9\nBo: 2 5", "3 20 1\n1 4\n3 9\n2 5\n", 0);
}

/// A search for the ends of the line from each row would take hours.
#[test]
fn many_rows_may_stand_on_one_line() {
    let rows = (1..=300_000).map(|who| format!("Ann: {}, {}, ", 2 * who - 1, 2 * who));
    let input = format!("300000 999999 1\n{}", String::from_iter(rows));
    assert_eq!(read(input).into_result().unwrap().employees(), 300_000);
}
