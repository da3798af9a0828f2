//! A refusal names its true cause, and its hint leads to an input that is read.

use crate::{JSON, ROWS, SAMPLE, judge_text, read};

fn hint_for(input: impl AsRef<[u8]>) -> &'static str {
    read(input).into_result().unwrap_err().hint.unwrap()
}

#[track_caller]
fn assert_is_sample(input: &str) {
    assert_eq!(judge_text(&read(input).into_result().unwrap()), SAMPLE, "{input}");
}

#[test]
fn following_a_hint_leads_to_the_input_that_was_meant() {
    let lists = "4,20,2\nLeaves,3,5,6,12\nReturns,11,15,10,18";
    let two_lines = "4 20 2\n3 11 5 15\n6 10 12 18";
    let numbered = "4 20 2\n5: 3 11\n6: 5 15\n7: 6 10\n8: 12 18";
    let with_names = "4,20,2\n3,11,Ann\n5,15,Bo\n6,10,Cy\n12,18,Di";
    let unnamed = format!("employees: 4\nday: 20\nspare: 2\n{ROWS}");
    let mixed = "4 20 2\n3 11\nBo: 5 15\n6 10\n12 18";
    let durations = "4 20 2\nout,length\n3,8\n5,10\n6,4\n12,6";
    let open_quote = with_names.replace("\n3,11,", "\nS,T,name\n3,11,\"");
    for (input, advice, mended) in [
        (durations, "T is S plus the duration", SAMPLE.replace(' ', ",")),
        (&open_quote, "end the cell with a quote", open_quote.replace("Ann", "Ann\"")),
        (lists, "`S =` and `T =`", lists.replace("Leaves", "S =").replace("Returns", "T =")),
        (two_lines, "a line of its own", SAMPLE.to_owned()),
        (numbered, "exactly `S` and `T`", numbered.replace("\n5:", "\nid S T\n5:")),
        (with_names, "`S,T,name`", with_names.replace("\n3,", "\nS,T,name\n3,")),
        (&unnamed, "K counts the keys", unnamed.replace("spare", "K")),
        (mixed, "all rows alike", mixed.replace("Bo: ", "")),
        (&format!("{SAMPLE}13"), "delete it", SAMPLE.to_owned()),
        (&SAMPLE.replace("4 20", "3 20"), "correct N", SAMPLE.to_owned()),
    ] {
        assert!(hint_for(input).contains(advice), "{input:?}: {}", hint_for(input));
        assert_is_sample(&mended);
    }
}

#[test]
fn no_hint_asks_for_another_n_before_it_asks_whether_the_line_is_an_employee() {
    for footer in ["26 54", "All: 26 54"] {
        let hint = hint_for(format!("{SAMPLE}{footer}"));
        assert!(hint.starts_with("if this line is no employee, delete it"), "{hint}");
        assert!(hint.ends_with("correct N"), "{hint}");
    }
}

#[test]
fn what_is_nearly_json_is_told_its_cause_and_how_to_print_the_real_thing() {
    for (input, cause) in [
        (format!("\x1b[1;39m{}", JSON.replace("20", "\x1b[0m20")), "colour codes"),
        (JSON.replace("20", "\x1b[33m20\x1b[39m"), r"at `\u{1b}[33m"),
        (format!("{JSON:?}"), "inside a string"),
        (format!("const data = {JSON};"), "`const data = ` stands before"),
        (JSON.replace('"', "'"), "at `'m'"),
        (JSON.replace('"', "“"), "at `“m“"),
    ] {
        let problem = read(&input).into_result().unwrap_err();
        assert!(problem.message.contains(cause), "{input}: {problem}");
        assert!(problem.hint.unwrap().starts_with("print real JSON"), "{input}: {problem:?}");
    }
}

#[test]
fn the_form_that_a_hint_shows_is_read() {
    let hint = hint_for("{}");
    assert!(read(hint.strip_prefix("the form is ").unwrap()).instance.is_some());
}

#[test]
fn bytes_of_another_code_page_among_the_numbers_ask_for_utf_8() {
    for input in [&b"2\xa09\xa01\n1 2\n3 4"[..], b"2 9 1\n1\x81\x402\n3 4"] {
        assert!(hint_for(input).ends_with("save the file as UTF-8"), "{input:?}");
    }
}

#[cfg(unix)]
mod commands {
    use std::process::Command;

    use super::*;

    /// What the hint for nearly JSON has in backticks before `place`.
    fn command_for(place: &str) -> &'static str {
        hint_for("{'m'").split_once(place).unwrap().0.rsplit('`').nth(1).unwrap()
    }

    /// What a shell `script` prints, with `words` as `$1` and so on.
    fn output(script: &str, words: &[&str]) -> String {
        let output = Command::new("sh").args(["-c", script, "sh"]).args(words).output().unwrap();
        assert!(output.status.success(), "{script}: {}", output.stderr.escape_ascii());
        String::from_utf8(output.stdout).unwrap()
    }

    #[test]
    #[ignore = "needs jq"]
    fn that_of_jq_runs_as_printed() {
        let script = format!(r#"printf %s "$1" | {} -C"#, command_for("in a shell"));
        for input in [JSON, &format!("{JSON:?}")] {
            assert_is_sample(&output(&script, &[input]));
        }
    }

    #[test]
    #[ignore = "needs Node"]
    fn that_of_node_runs_as_printed() {
        let script = r#"node -e "data = $1; console.log($2)""#;
        assert_is_sample(&output(script, &[JSON, command_for("in Node")]));
    }

    #[test]
    #[ignore = "needs Python"]
    fn that_of_python_runs_as_printed() {
        let script = r#"python3 -c "import json; data = $1; print($2)""#;
        assert_is_sample(&output(script, &[JSON, command_for("in Python")]));
    }
}
