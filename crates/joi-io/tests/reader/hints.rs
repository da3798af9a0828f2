//! A refusal names its true cause, and its hint leads to an input that is read.

use crate::{SAMPLE, judge_text, read, summary};

const JSON: &str = r#"{"m":20,"k":2,"employees":[[3,11],[5,15],[6,10],[12,18]]}"#;

#[test]
fn what_is_nearly_an_input_is_told_its_cause_and_the_way_out() {
    let json = JSON;
    let lists = r#"{"m":20,"k":2,"s":[3,5,6,12],"t":[11,15,10,18]}"#;
    let records = "- s: 3\n  t: 11\n- s: 5\n  t: 15\n- s: 6\n  t: 10\n- s: 12\n  t: 18";
    for (input, cause, way_out) in [
        (format!("\x1b[1;39m{}", json.replace("20", "\x1b[0m20")), "colour codes", "jq -M"),
        (json.replace("20", "\x1b[33m20\x1b[39m"), "colour codes", "jq -M"),
        ("2 \x1b[31m9\x1b[m 1\n1 \x1b[31m2\x1b[m\n3 4".into(), "colour codes", "turn colour off"),
        (format!("{json:?}"), "inside quotes", "jq -r"),
        (format!("{:?}", json.replace('{', "{\n  ").replace(',', ",\n")), "inside quotes", "jq -r"),
        (format!("'{json}' \r\n"), "inside quotes", "cmd"),
        (format!("const data = {json};"), "text before the JSON", "delete"),
        (json.replace('"', "'"), "single quotes", "json.dumps"),
        (json.replace("[3,11]", "{'s':3,'t':11}"), "single quotes", "json.dumps"),
        (json.replace('"', " "), "no quotes", "JSON.stringify"),
        (json.replace('"', "“"), "curly quotes", "straight"),
        (json.replace('"', "\\\""), "escaped", "backslash"),
        (format!("[{json}]"), "an array", "jq '.[0]'"),
        (format!("[\n  {json}\n]\n"), "an array", "jq '.[0]'"),
        ("[\n{\"s\":1,\"t\":2},\n{\"s\":3,\"t\":4}\n]".into(), "an array", "a list of employees"),
        ("{\"m\":9,\"k\":1}\n{\"s\":1,\"t\":2}\n{\"s\":3,\"t\":4}".into(), "JSON Lines", "jq -s"),
        ("{\"m\":9,\"k\":1}\n[1,2]\n[3,4]".into(), "JSON Lines", "jq -s"),
        (format!("{json}\n{json}"), "a second value", "one input"),
        (format!("{lists}\n{lists}"), "a second value", "one input"),
        (format!("{json}\nOutput: 13\nKeys: [3, 4]"), "text after the JSON", "delete what follows"),
        (format!("{json} 13"), "text after the JSON", "delete what follows"),
        (format!("{json}}}"), "ended already", "the form is"),
        (r"{\rtf1\ansi 2 9 1 1 2 3 4}".into(), "rich text", "plain text"),
        (format!("n: 3\nm: 20\nk: 2\n{records}"), "N is 3", "correct N"),
        ("1\n9\n1\n1\n2\n3\n4".into(), "N is 1", "correct N"),
        ("1\n9\n1\n1\n2\n8".into(), "N is 1", "the expected answer"),
        ("2;9;1,0\n1;2;\n3;4;".into(), "`1,0` has a decimal comma", "whole numbers"),
        ("2,0;9,0;1,0\n1,0;2,0;\n3,0;4,0;".into(), "`2,0` has a decimal comma", "whole numbers"),
        ("2\t9\t1\n1\t2\n3\t4,5".into(), "`4,5` has a decimal comma", "whole numbers"),
        // These have other causes, or jq would not mend them.
        (r"{\m: 20}".into(), "key must be a string", "the form is"),
        (format!("\"{json}\""), "inside quotes", "delete them"),
        ("{\"s\":1,\"t\":2}\n{\"s\":3,\"t\":4}".into(), "JSON Lines", "the form is"),
        ("{\"m\":9,\"k\":1}\n[[1,2],[3,4]]".into(), "JSON Lines", "the form is"),
        ("{\"m\":9,\"k\":1}\n{\"s\":[1,3],\"t\":[2,4]}".into(), "JSON Lines", "the form is"),
        (format!("{{\"m\":9,\"k\":1}}\n[1,2]\n{json}"), "JSON Lines", "the form is"),
        ("3,9,1;1,2;3,4".into(), "ends after 2 employees", "N M K"),
        ("\x1b[1mTest\x1b[m\n3 9 1\n1 2\n3 4".into(), "ends after 2 employees", "N M K"),
    ] {
        let problem = read(&input).into_result().unwrap_err();
        assert!(problem.message.contains(cause), "{input}: {problem}");
        assert!(problem.hint.unwrap().contains(way_out), "{input}: {problem:?}");
    }
}

fn hint_for(input: impl AsRef<[u8]>) -> &'static str {
    read(input).into_result().unwrap_err().hint.unwrap()
}

#[test]
fn pandas_is_named_only_for_what_it_writes_and_keeps_the_sizes() {
    for [input, hint] in [
        [",2,9,1\n0,1,2,\n1,3,4,", "`print(data.to_csv(index=False))`"],
        [",0,1,2\n0,2,9,1.0\n1,1,2,\n2,3,4,", "`print(data.to_csv(index=False, header=False))`"],
        [",a,b,c\n0,2,9,1.0\n1,1,2,\n2,3,4,", "`print(data.to_csv(index=False, header=False))`"],
        ["0,1,2\n2,9,1\n1,2,\n3,4,", "`print(data.to_csv(index=False, header=False))`"],
        ["2 9 1\n1: 1 2\n2: 3 4", "a row is only `S T`"],
        ["2 9 1\n0 1 2\n1 3 4", "a row is only `S T`"],
        ["2,9,1\n1,1,2\n2,3,4", "a row is only `S T`"],
        ["0 1 2\n2 9 1\n1 2 nan\n3 4 nan", "delete it"],
    ] {
        assert!(hint_for(input).ends_with(hint), "{input:?}: {}", hint_for(input));
    }
}

#[test]
fn a_number_of_numpy_is_pointed_at() {
    for [input, place] in [
        ["2 9 1\nS = [np.int64(1), np.int64(3)]\nT = [np.int64(2), np.int64(4)]", "2:6"],
        ["S = [np.float64(1.0), np.float64(3.0)]", "1:6"],
        ["2 9 1\n[(np.uint8(1), np.uint8(2)), (np.uint8(3), np.uint8(4))]", "2:3"],
        ["N = np.int64(2)\nM = 9\nK = 1\n1 2\n3 4", "1:5"],
    ] {
        assert_eq!(summary(&read(input)), format!("not-a-number {place}"), "{input:?}");
        assert!(hint_for(input).contains("NumPy 2"));
    }
    let in_a_comment = "2 9 1 # np.int64(2)\n1 2";
    assert_eq!(summary(&read(in_a_comment)), "missing-number 2:4");
}

#[test]
fn neither_a_label_nor_a_number_is_blamed_for_a_word_beside_it() {
    for [input, cause] in [
        ["2 9 1\nS = [int(1), int(3)]\nT = [int(2), int(4)]", "as `int` is neither a number"],
        ["2 9 1\nrows 1 2:\n3 4", "as its numbers are part of a label"],
        ["N = four", "N is `four`, which is not a number"],
        ["1 9 0 int(5)", "`5`, which was taken for part of the word before it"],
    ] {
        let problems = read(input).problems;
        assert!(problems.iter().any(|it| it.message.contains(cause)), "{input:?}: {problems:?}");
    }
}

#[test]
fn jq_is_named_only_for_a_file_that_it_can_read() {
    let lines = "{\"m\":9,\"k\":1}\n[1,2]\n[3,4]";
    for input in [&format!("[{JSON}]"), &format!("{JSON:?}"), lines] {
        let marked = format!("\u{feff}{input}");
        assert!(hint_for(input).contains("jq") && hint_for(&marked).contains("jq"), "{input}");
        let in_utf16 = Vec::from_iter(marked.encode_utf16().flat_map(u16::to_le_bytes));
        assert!(!hint_for(in_utf16).contains("jq"), "{input}");
        for other in [format!("// a\n{input}"), format!("Input\n{input}"), format!("{input}\x1a")] {
            assert!(!hint_for(&other).contains("jq"), "{other}");
        }
    }
    for input in [format!("[{JSON},]"), format!("[/* a */{JSON}]"), lines.replace("1}", "1,}")] {
        assert!(!hint_for(&input).contains("jq"), "{input}");
    }
}

#[test]
fn the_lines_of_the_sizes_are_not_said_to_be_words() {
    for sizes in ["N = 4\nM = 20\nK = 2", "K = 2\nM = 20\nN = 4", "staff: 4\nday: 20\nkeys: 1"] {
        let problem = read(format!("{sizes}\n3 11\n5 15\n6 10")).into_result().unwrap_err();
        assert_eq!(problem.message, "N is 4, but the input ends after 3 employees");
    }
}

#[test]
fn the_form_that_a_hint_shows_is_read() {
    let hint = hint_for("{}");
    assert!(read(hint.strip_prefix("the form is ").unwrap()).instance.is_some());

    let warning = &read("4 20 2\n3 5 6 12\n11 15 10 18").warnings[0];
    assert!(warning.message.contains("put `S:` before one and `T:` before the other"));
    let mended = read("4 20 2\nS: 3 5 6 12\nT: 11 15 10 18");
    assert_eq!(judge_text(&mended.into_result().unwrap()), SAMPLE);
}

#[cfg(unix)]
mod commands {
    use std::process::Command;

    use super::*;

    /// What the hint for `input` has in backticks.
    fn code_in_hint(input: &str) -> &'static str {
        hint_for(input).split('`').nth(1).unwrap()
    }

    /// What a shell `script` prints, with `words` as `$1` and so on.
    fn output(script: &str, words: &[&str]) -> String {
        let output = Command::new("sh").args(["-c", script, "sh"]).args(words).output().unwrap();
        assert!(output.status.success(), "{script}: {}", output.stderr.escape_ascii());
        String::from_utf8(output.stdout).unwrap()
    }

    #[track_caller]
    fn assert_is_sample(input: &str) {
        assert_eq!(judge_text(&read(input).into_result().unwrap()), SAMPLE, "{input}");
    }

    #[test]
    #[ignore = "needs jq"]
    fn those_of_jq_run_as_printed() {
        let piped = |text, command| output(&format!(r#"printf %s "$1" | {command}"#), &[text]);
        let lines = "{\"m\":20,\"k\":2}\n[3,11]\n[5,15]\n{\"S\":6,\"T\":10}\n{\"s\":12,\"t\":18}";
        let (string, array) = (format!("{JSON:?}"), format!("[{JSON}]"));
        let marked = format!("\u{feff}{array}");
        for input in [&string, &array, &marked, lines] {
            assert_is_sample(&piped(input, code_in_hint(input)));
        }
        let coloured = piped(JSON, "jq -C .");
        assert_is_sample(&piped(JSON, &format!("{} -C", code_in_hint(&coloured))));
    }

    #[test]
    #[ignore = "needs Node"]
    fn that_of_node_runs_as_printed() {
        let run = |code: &str| output(r#"node -e "data = $1; $2""#, &[JSON, code]);
        assert_is_sample(&run(code_in_hint(&run("console.log(data)"))));
    }

    #[test]
    #[ignore = "needs Python"]
    fn that_of_python_runs_as_printed() {
        let run = |code: &str| output(r#"python3 -c "data = $1; $2""#, &[JSON, code]);
        assert_is_sample(&run(code_in_hint(&run("print(data)"))));
    }
}
