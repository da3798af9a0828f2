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
    for size in ["-n 1 -m 3", "-n 30 -m 72", "-n 31 -m 73", "-n 20000 -m 1000000000"] {
        let input = stdout_of(&mut joi(&format!("gen --seed 1 {size}")), 0);
        let text = stdout_of(joi("explain").write_stdin(input.clone()), 0);
        let mut picture = text.lines().take_while(|line| !line.ends_with("why"));
        assert!(picture.all(|line| line.len() <= 80), "{size}");
        assert!(stdout_of(joi("explain --svg").write_stdin(input), 0).len() < 100_000, "{size}");
    }
}
