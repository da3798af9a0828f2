use predicates::str::contains;

use crate::{instance, joi, read, stdout_of};

const SHAPES: &str = "random dense disjoint nested chain groups even-pairs even-groups \
    even-chain near-chain near-groups woven wild giant sorted";

/// Users keep seeds, so no line of this snapshot may ever change.
#[test]
fn a_seed_gives_the_same_strictly_valid_bytes_for_good() {
    let mut pinned = String::new();
    for shape in SHAPES.split(' ') {
        let input = stdout_of(&mut joi(&format!("gen -n 45 -m 999 --seed 7 --shape {shape}")), 0);
        pinned += &format!("{shape}: {}\n", input.trim().replace('\n', ", "));
        joi("check --strict").write_stdin(input).assert().success();
    }
    pinned += &stdout_of(&mut joi("gen --seed 18446744073709551615 --json"), 0);
    assert!(pinned == read("fixtures/snapshots/seeds.txt"), "{pinned}");
}

#[test]
fn without_a_seed_it_reports_one_that_repeats_the_run() {
    let first = joi("gen").output().unwrap();
    let seed = String::from_utf8(first.stderr).unwrap().replace("seed: ", "--seed ");
    joi(&format!("gen {seed}")).assert().stdout(first.stdout.clone()).stderr("");
    assert_ne!(joi("gen").output().unwrap().stdout, first.stdout);
}

#[test]
fn both_formats_hold_the_same_instance() {
    let [judge, json] =
        ["gen --seed 3", "gen --seed 3 --json"].map(|args| stdout_of(&mut joi(args), 0));
    assert!(json.starts_with('{'));
    assert_eq!(instance(&judge), instance(&json));
}

#[test]
fn defaults_make_room_for_the_sizes_given() {
    for [args, header] in
        [["", "10 1000 3"], ["-m 9", "4 9 1"], ["-k 50", "51 5100 50"], ["-n 2", "2 200 1"]]
    {
        assert_eq!(stdout_of(&mut joi(&format!("gen {args}")), 0).lines().next(), Some(header));
    }
}

#[test]
fn impossible_sizes_are_wrong_usage() {
    for [args, cause] in [
        ["-n 5 -m 10", "2N + 1 = 11"],
        ["-m 0", "2N + 1 = 3"],
        ["-n 5 -k 6", "more keys than"],
        ["-k 4294967295 -m 9", "more keys than"],
        ["-n 0", "1..=1000000"],
        ["-n 1000001", "1..=1000000"],
        ["-m 1000000001", "1000000000"],
    ] {
        joi(&format!("gen {args}")).assert().code(2).stdout("").stderr(contains(cause));
    }
}

#[test]
fn sizes_reach_their_limits_in_any_spelling() {
    let input = stdout_of(&mut joi("gen -n 1e6 -m 1E+09 -k 1000000.0 --seed 1"), 0);
    assert_eq!(input.lines().next(), Some("1000000 1000000000 1000000"));
    joi("gen -n 5 -m 11 -k 0").assert().success();
    joi("gen -m 2.5").assert().code(2).stderr(contains("whole number"));
}
