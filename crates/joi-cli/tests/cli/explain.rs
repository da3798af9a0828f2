use predicates::str::contains;
use serde_json::{Value, json};

use crate::{SAMPLE, assert_snapshot, door, files, instance, joi, json_of, read, stdout_of};

#[test]
fn every_printed_plan_is_lawful_and_reaches_the_answer() {
    for case in files("fixtures/cases", ".in") {
        let (day, plan) = (instance(&read(&case)), json_of(joi("explain --json").arg(&case), 0));
        let holders: Vec<usize> = serde_json::from_value(plan["key_holders"].clone()).unwrap();
        assert!(holders.len() == day.keys() && holders.is_sorted_by(|a, b| a < b), "{case}");
        let timeline = plan["timeline"].as_array().unwrap();
        let closed = Vec::from_iter(timeline.iter().map(|stretch| stretch["lock"] == "closed"));
        let answer: u32 = read(&case.replace(".in", ".out")).trim().parse().unwrap();
        assert_eq!(door::replay(&day, &holders, &closed), answer, "{case}");
        assert_eq!([&plan["closed_time"], &plan["best_closed_time"]], [answer; 2], "{case}");
    }
}

#[test]
fn keys_2_and_4_give_the_walk_through_of_the_statement() {
    let stretch = |from: u32, to: u32, lock: &str, event: Value, needs: &[u32]| json!({"from": from, "to": to, "lock": lock, "event": event, "needs_keys": needs});
    let event = |who: u32, action: &str| json!({"employee": who, "action": action, "has_key": who == 2 || who == 4});
    let timeline = [
        stretch(0, 3, "closed", Value::Null, &[]),
        stretch(3, 5, "open", event(1, "leave"), &[1]),
        stretch(5, 6, "closed", event(2, "leave"), &[2]),
        stretch(6, 10, "open", event(3, "leave"), &[3]),
        stretch(10, 11, "open", event(3, "return"), &[1]),
        stretch(11, 12, "closed", event(1, "return"), &[]),
        stretch(12, 15, "closed", event(4, "leave"), &[2, 4]),
        stretch(15, 18, "closed", event(2, "return"), &[4]),
        stretch(18, 20, "closed", event(4, "return"), &[]),
    ];
    assert_eq!(
        json_of(joi("explain --json --keys 4,2").arg(SAMPLE), 0),
        json!({"n": 4, "m": 20, "k": 2, "closed_time": 13, "open_time": 7,
            "best_closed_time": 13, "key_holders": [2, 4], "timeline": timeline})
    );
}

#[test]
fn an_empty_list_after_an_equals_sign_gives_nobody_a_key() {
    let plan = json_of(joi("explain --json --keys=").arg(SAMPLE), 0);
    assert_eq!([&plan["key_holders"], &plan["closed_time"]], [&json!([]), &json!(6)]);
}

#[test]
fn a_what_if_is_compared_with_the_best_for_as_many_keys() {
    let day = instance(&read(SAMPLE));
    for holders in [&[][..], &[2], &[1, 2, 3], &[1, 2, 3, 4]] {
        let list = Vec::from_iter(holders.iter().map(usize::to_string)).join(",");
        let plan = json_of(joi("explain --json --keys").args([&list, SAMPLE]), 0);
        assert_eq!(plan["k"], holders.len());
        assert_eq!(plan["closed_time"], door::best_for_holders(&day, holders));
        assert_eq!(plan["best_closed_time"], door::brute_force(&day)[holders.len()]);
    }
}

#[test]
fn a_bad_list_of_holders_is_wrong_usage() {
    for [list, cause] in [
        ["2,2", "employee 2 is listed twice"],
        ["0", "no employee 0"],
        ["1,2,3,4,5", "no employee 5"],
        ["1,,2", "such as 2,4"],
    ] {
        joi("explain --keys")
            .args([list, SAMPLE])
            .assert()
            .code(2)
            .stdout("")
            .stderr(contains(cause));
    }
}

#[test]
fn a_list_of_holders_with_spaces_is_told_to_use_commas() {
    for args in
        ["--keys 2 4 f.in", "--keys 2, 4 f.in", "f.in --keys=2 4", "--keys 2 4", "--keys 1 2 4"]
    {
        joi(&format!("-q explain {args}")).assert().code(2).stderr(contains("such as --keys 2,4"));
    }
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("4"), read(SAMPLE)).unwrap();
    joi("explain --keys 2 4").current_dir(&folder).assert().success();
}

#[test]
fn text_and_svg_match_their_snapshots() {
    let crowd = stdout_of(&mut joi("gen -n 41 --seed 1"), 0);
    let sample = read("fixtures/cases/sample-2.in");
    for (args, input, snapshot) in [
        ("explain --svg", &read(SAMPLE), "docs/sample-1.svg"),
        ("explain --keys 1,2,3", &sample, "fixtures/snapshots/what-if.txt"),
        ("explain", &crowd, "fixtures/snapshots/crowd.txt"),
        ("explain --svg", &crowd, "fixtures/snapshots/crowd.svg"),
    ] {
        assert_snapshot(snapshot, &stdout_of(joi(args).write_stdin(input.clone()), 0));
    }
}

#[test]
fn one_open_moment_shows_as_a_partly_closed_column() {
    let text = stdout_of(joi("explain --keys 1").write_stdin("2 1000000000 1 5 6 7 8"), 0);
    assert!(text.contains(&format!("lock   +{}\n", "#".repeat(71))), "{text}");
}

#[test]
fn pictures_stay_within_bounds_at_any_size() {
    for size in [
        "-n 1 -m 3",
        "-n 30 -m 72",
        "-n 31 -m 73",
        "-n 20 -m 1000000000 --shape giant",
        "-n 2000 -m 1000000000 --shape wild",
        "-n 100000 -m 1000000000 --shape woven",
    ] {
        let input = stdout_of(&mut joi(&format!("gen --seed 1 {size}")), 0);
        let text = stdout_of(joi("explain --chains").write_stdin(input.clone()), 0);
        assert_eq!(text.lines().find(|line| line.len() > 80), None, "{size}");
        assert!(stdout_of(joi("explain --svg").write_stdin(input), 0).len() < 100_000, "{size}");
    }
}

#[test]
fn the_picture_is_on_the_first_screen_of_a_large_input() {
    let text = stdout_of(&mut joi("explain --chains fixtures/cases/chain.in"), 0);
    assert!(text.lines().take(8).any(|line| line.starts_with("lock ")));
}

#[test]
fn bars_give_way_to_a_crowd_at_their_limits() {
    for (args, employees, mark, is_crowd) in [
        ("explain", 30, "too many employees", false),
        ("explain", 31, "too many employees", true),
        ("explain --svg", 40, "people out", false),
        ("explain --svg", 41, "people out", true),
    ] {
        let input = stdout_of(&mut joi(&format!("gen --seed 1 -n {employees}")), 0);
        assert_eq!(
            stdout_of(joi(args).write_stdin(input), 0).contains(mark),
            is_crowd,
            "{employees}"
        );
    }
}

#[test]
fn chains_in_json_are_those_of_the_sample_whoever_has_the_keys() {
    let entry = |who: u32, own: u32, link: u32| json!({"employee": who, "own": own, "link": link});
    for keys in ["", "--keys 1"] {
        let mut plan = json_of(joi(&format!("explain --chains --json {keys}")).arg(SAMPLE), 0);
        assert_eq!(plan["always_closed"], 6);
        let chains = plan["chains"].as_array_mut().unwrap();
        chains.sort_by_key(|chain| chain[0]["employee"].as_u64());
        let expected =
            json!([[entry(1, 3, 0)], [entry(3, 4, 0)], [entry(4, 3, 0), entry(2, 1, 3)]]);
        assert_eq!(plan["chains"], expected);
    }
    joi("explain --chains --svg").arg(SAMPLE).assert().code(2);
}

#[test]
fn the_sum_over_the_chains_is_the_closed_time() {
    let text = stdout_of(joi("explain --chains --keys 2,4").arg(SAMPLE), 0);
    assert!(text.contains("6 always + 4 own + 3 link = 13\n"), "{text}");
    for case in files("fixtures/cases", ".in") {
        let sum = format!(" link = {}\n", read(&case.replace(".in", ".out")).trim());
        assert!(stdout_of(joi("explain --chains").arg(&case), 0).contains(&sum), "{case}");
    }
}

#[test]
fn a_closed_run_is_one_shape_in_the_svg() {
    let svg = stdout_of(joi("explain --svg --keys 2,4").arg(SAMPLE), 0);
    // Closed from 0 to 3, 5 to 6 and 11 to 20, and once in the legend.
    let is_closed = |line: &&str| line.starts_with("<rect") && line.contains("#1f2937");
    assert_eq!(svg.lines().filter(is_closed).count(), 4);
}
