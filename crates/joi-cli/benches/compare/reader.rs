//! The cost of each form of input, and of refusing junk.

use std::fs;
use std::path::Path;

use crate::measure::{Job, medians, usage, worst};
use crate::shapes::generate;
use crate::{JOI, MILLION, SOLVE, print_heading, write};

pub fn run() {
    forms();
    numbered_rows();
    junk();
}

fn forms() {
    print_heading("form | `solve` over the clean file | memory");
    type Form = fn(&str) -> String;
    let forms: [(&str, Form); 9] = [
        ("with a byte-order mark", |text| format!("\u{feff}{text}")),
        ("with commas", |text| text.replace(' ', ",")),
        ("JSON", as_json),
        ("under a title", |text| format!("Sample\n{text}")),
        ("with a comment on each row", |text| text.replace('\n', " # x\n")),
        ("a table with an `id` column", as_table),
        ("with each time named, on a long line of its own", as_long_lines),
        ("JSON with keys in upper case", |text| as_json(text).to_uppercase()),
        ("JSON under a title", |text| format!("Sample\n{}", as_json(text))),
    ];
    for (name, form) in forms {
        let [memory, ratio] = worst((1..=3).map(|seed| {
            let clean = &generate("random", MILLION, 333_333, seed);
            let input = &write("form", form(&fs::read_to_string(clean).unwrap()));
            let [plain, ours] = medians([Job(SOLVE, clean), Job(SOLVE, input)], 7);
            assert_eq!(plain.output, ours.output, "{name}");
            [usage(Job(SOLVE, input)).megabytes, ours.millis / plain.millis]
        }));
        println!("| {name} | {ratio:.2}× | {memory:.0} MB |");
    }
}

fn numbered_rows() {
    print_heading("a row | `solve` over the clean file");
    for form in ["# S T", "#. S T", "#: S T", "#,Ann,S,T"] {
        let [ratio] = worst((1..=3).map(|seed| {
            let clean = &generate("random", MILLION / 10, 33_333, seed);
            let input = &write("form", as_numbered(&fs::read_to_string(clean).unwrap(), form));
            let [plain, ours] = medians([Job(SOLVE, clean), Job(SOLVE, input)], 21);
            assert_eq!(plain.output, ours.output, "{form}");
            [ours.millis / plain.millis]
        }));
        println!("| `{}` | {ratio:.2}× |", form.replace('#', "1"));
    }
}

fn as_numbered(text: &str, form: &str) -> String {
    let (sizes, rows) = text.split_once('\n').unwrap();
    let mut lines = vec![sizes.to_owned()];
    for (index, (leaves, returns)) in (1..).zip(rows.lines().filter_map(|it| it.split_once(' '))) {
        lines.push(
            form.replace('#', &format!("{index}")).replace('S', leaves).replace('T', returns),
        );
    }
    lines.join("\n")
}

fn as_json(text: &str) -> String {
    let instance = joi_io::read(text.as_bytes()).unwrap().instance.unwrap();
    let mut json = Vec::new();
    joi_io::write_json(&instance, &mut json).unwrap();
    String::from_utf8(json).unwrap()
}

fn as_table(text: &str) -> String {
    let (sizes, rows) = text.split_once('\n').unwrap();
    let rows = (1..).zip(rows.lines()).map(|(id, row)| format!("{id} {row}\n"));
    format!("{sizes}\nid S T\n{}", String::from_iter(rows)).replace(' ', ",")
}

/// Close to both limits: three million lines, and 128 MiB.
fn as_long_lines(text: &str) -> String {
    let (sizes, rows) = text.split_once('\n').unwrap();
    let mut lines = Vec::new();
    for (leaves, returns) in rows.lines().filter_map(|row| row.split_once(' ')) {
        lines.push(format!("S = {leaves:38}\nT = {returns:38}"));
    }
    format!("{sizes}\n{}", lines.join(&format!("\n{:42}\n", "# next")))
}

fn junk() {
    print_heading("junk | refused in | over the clean file | memory");
    let clean = &generate("random", MILLION, 333_333, 1);
    let mut noise = vec![0; 1 << 20];
    fastrand::Rng::with_seed(1).fill(&mut noise);
    let line_of = |piece: &str| piece.repeat(100 / piece.len()) + "1\n";
    for (name, start, piece) in [
        ("blank lines", "", &b"\n"[..]),
        ("prose", "", b"the door is closed for as long as it can be\n"),
        ("short rows", "", b"7 8\n"),
        ("one number", "", b"1"),
        ("zeros", "", b"0"),
        ("empty cells", "4,20,2,", b"\"\","),
        ("groups of thousands", "1", b",000"),
        ("open comments", "", b"/* "),
        ("random bytes", "", &noise),
        ("JSON: an open array", r#"{"x":["#, b"1,"),
        ("JSON: one key over and over", "{", br#""m":1,"#),
        ("lines of letters and digits", "", line_of("a,1,").as_bytes()),
        ("lines of one-letter labels", "", line_of("S:T:K:N:M:").as_bytes()),
        ("bytes of no encoding", "", b"\xff"),
        ("a merge conflict", "<<<<<<<\n>>>>>>>\n", b"7 8\n"),
        ("headings", "", line_of("a,S,T;").as_bytes()),
        ("a table of empty cells", "4,20,2\nid,S,T\n", b","),
        ("a table of words", "4,20,2\nid,S,T\n", line_of("a,b,").as_bytes()),
        ("one size over and over", "", line_of("N=1 ").as_bytes()),
    ] {
        refuse(name, &[start.as_bytes(), &piece.repeat((127 << 20) / piece.len())].concat(), clean);
    }
}

fn refuse(name: &str, junk: &[u8], clean: &Path) {
    let capped = ["sh", "-c", r#"ulimit -v 1048576; exec "$0" solve -q 2>/dev/null"#, JOI];
    let junk = &write("junk", junk);
    let [plain, refusal] = medians([Job(&capped, clean), Job(&capped, junk)], 3);
    assert!(refusal.output.is_empty(), "{name}");
    let (seconds, ratio) = (refusal.millis / 1000.0, refusal.millis / plain.millis);
    let memory = usage(Job(&capped, junk)).megabytes;
    println!("| {name} | {seconds:.1} s | {ratio:.1}× | {memory:.0} MB |");
}
