//! Seeded properties of totals and comments: neither may change an instance, or stand in for a row.

use fastrand::Rng;

use crate::dress::{Lines, random_instance};
use crate::read;

/// A heading, and a row in which `@` stands for a name, `<` for S and `>` for T.
const TABLES: [[&str; 2]; 4] = [
    ["name,S,T", "@,<,>"],
    ["id;name;T;S", ";@;>;<"],
    ["name S T lunch", "@ < > 5"],
    ["| # | S | T |", "| @ | < | > |"],
];
const LABELLED: [[&str; 2]; 3] = [["", "@: < >"], ["T,S", "@,>,<"], ["", "- @ (<, >)"]];
const BARE: [[&str; 2]; 2] = [["", "< >"], ["T S", ">,<"]];

const COMMENTS: [&str; 8] = [
    "#id,start,S,T",
    "# for each employee, T, S",
    "# x | y | S | T |",
    "> id;S;T",
    "// x S y T",
    "% N,M,K,x",
    "-- Total",
    "/* S,T,x */",
];

fn row(form: &str, name: &str, times: &[String]) -> String {
    form.replace('<', &times[0]).replace('>', &times[1]).replace('@', name)
}

/// The sizes, the heading and the rows.
fn lines_in([heading, form]: [&str; 2], lines: &Lines) -> Vec<String> {
    let rows = (1..).zip(&lines.rows).map(|(who, times)| row(form, &format!("e{who}"), times));
    [lines.sizes.join(" "), heading.to_owned()].into_iter().chain(rows).collect()
}

#[test]
fn a_total_changes_nothing_and_stands_in_for_no_row() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..5000 {
        let instance = random_instance(&mut rng);
        let (numbers, layout) =
            (Lines::of(&instance), rng.choice([&TABLES[..], &LABELLED].concat()).unwrap());
        let mut lines = lines_in(layout, &numbers);
        // It has the times of a row, so it could take the place of that.
        let place = rng.usize(..numbers.rows.len());
        let word = rng.choice(["Total", "sum", "AVERAGE", "Mean", "合計", "平均"]).unwrap();
        lines.push(row(layout[1], word, &numbers.rows[place]));
        assert_eq!(read(lines.join("\n")).instance, Some(instance), "{lines:?}");
        lines.remove(2 + place);
        assert_eq!(read(lines.join("\n")).instance, None, "{lines:?}");
    }
}

#[test]
fn a_comment_on_any_line_changes_nothing_and_stands_in_for_no_row() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..10_000 {
        let instance = random_instance(&mut rng);
        let layout = rng.choice([&TABLES[..], &LABELLED, &BARE].concat()).unwrap();
        let is_table = TABLES.contains(&layout);
        let mut lines = lines_in(layout, &Lines::of(&instance));
        for (place, line) in lines.iter_mut().enumerate() {
            let comment = rng.choice(COMMENTS).unwrap();
            match rng.u8(..4) {
                0 => *line = format!("{comment}\n{line}"),
                // The row of a table has no comments.
                1 if place < 2 || !is_table => *line = format!("{line} {comment}"),
                _ => {}
            }
        }
        match read(lines.join("\n")).into_result() {
            Ok(found) => assert_eq!(found, instance, "{lines:?}"),
            Err(problem) => {
                let may_be_lists = instance.employees() == 2 && !is_table;
                assert!(may_be_lists && problem.code == "unnamed-lists", "{lines:?}: {problem}");
            }
        }
        lines.remove(rng.usize(2..lines.len()));
        assert_eq!(read(lines.join("\n")).instance, None, "{lines:?}");
    }
}

#[test]
fn two_lists_under_different_comments_are_refused() {
    let captions = ["leaves", "returns", "leaves, then returns", "times", "the times", ""];
    let mut rng = Rng::with_seed(3);
    for _ in 0..5000 {
        let Lines { sizes, rows } = Lines::of(&random_instance(&mut rng));
        let [first, second] = [(); 2].map(|()| rng.choice(captions).unwrap());
        if rows.len() == 1 || first == second {
            continue;
        }
        let [leaves, returns] =
            [0, 1].map(|column| Vec::from_iter(rows.iter().map(|row| &*row[column])).join(" "));
        let times = match rng.bool() {
            true => format!("# {first}\n{leaves}\n# {second}\n{returns}"),
            false => format!("{leaves} # {first}\n{returns} # {second}"),
        };
        let input = format!("{}\n{times}", sizes.join(" "));
        assert_eq!(read(&input).into_result().unwrap_err().code, "unnamed-lists", "{input}");
    }
}
