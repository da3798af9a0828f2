//! Whole reports, on functions that stand in for solutions.

use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use joi_core::{Instance, Solver};
use joi_io::Subtask;
use joi_tester::{CaseList, Ending, Given, Outcome, Run, Schedule};
use serde_json::{Value, json};

use super::{json, text};

/// Each aim gets one run in each subtask. The first case has the optimum 4, and cannot shrink.
const EACH_AIM: Schedule =
    Schedule { seed: 1, runs: 114, subtask: Subtask::Two, max_employees: 2000 };
const TIME_LIMIT: Duration = Duration::from_secs(2);

/// What a solution does with an instance and its optimum.
trait Act: Fn(&Instance, u32) -> Run + Sync {}
impl<F: Fn(&Instance, u32) -> Run + Sync> Act for F {}

fn prints(text: impl ToString) -> Run {
    Run { stdout: text.to_string(), ..Run::default() }
}

fn crashes(stderr: &str) -> Run {
    let description = "exit code 1".to_owned();
    let ending = Ending::Crash { exit_code: Some(1), signal: None, description };
    Run { ending, stderr: stderr.to_owned(), ..Run::default() }
}

fn times_out() -> Run {
    Run { ending: Ending::Stopped, time: TIME_LIMIT, ..Run::default() }
}

fn right(_: &Instance, best: u32) -> Run {
    prints(best)
}

fn no_evening(day: &Instance, best: u32) -> Run {
    let last_return = day.absences().iter().map(|row| row.returns).max().unwrap();
    prints(best - (day.day_length() - last_return))
}

fn one_key_more(day: &Instance, _: u32) -> Run {
    prints(Solver::new(&day.clone().with_keys(day.keys() + 1).unwrap()).closed_time())
}

fn for_subtask_1(day: &Instance, best: u32) -> Run {
    if day.day_length() > 1_000_000 {
        crashes("time 1000001 is out of bounds")
    } else {
        prints(best)
    }
}

fn search(list: CaseList, act: impl Act) -> Outcome {
    let now = Mutex::new(Duration::ZERO);
    let solution = |input: &str| {
        let run = match joi_io::read(input.as_bytes())?.instance {
            Some(day) => act(&day, Solver::new(&day).closed_time()),
            None => crashes(""),
        };
        *now.lock().unwrap() += run.time;
        Ok(run)
    };
    joi_tester::search(&solution, &|| *now.lock().unwrap(), list, 1, &mut |_| ()).unwrap()
}

fn as_text(outcome: &Outcome, subtask: Subtask, saves: bool) -> String {
    let repeat = vec!["joi".to_owned()];
    let setting = text::Setting { repeat, subtask, time_limit: TIME_LIMIT, saves, width: 80 };
    let mut report = Vec::new();
    text::write(&mut report, outcome, &setting).unwrap();
    String::from_utf8(report).unwrap()
}

fn report_for(schedule: Schedule, act: impl Act) -> String {
    as_text(&search(CaseList { given: &[], schedule }, act), schedule.subtask, false)
}

fn report(act: impl Act) -> String {
    report_for(EACH_AIM, act)
}

fn json_text(act: impl Act) -> String {
    let mut report = Vec::new();
    json::write(&mut report, &search(CaseList { given: &[], schedule: EACH_AIM }, act)).unwrap();
    String::from_utf8(report).unwrap()
}

fn json_failure(act: impl Act) -> Value {
    serde_json::from_str::<Value>(&json_text(act)).unwrap()["failure"].take()
}

#[test]
fn a_cause_leads_the_report_and_takes_the_place_of_the_other_clues() {
    let report = report(no_evening);
    assert!(report.starts_with("Wrong answer on run 1.\n\nIn 12 fresh cases,"), "{report}");
    assert!(!report.contains("below the optimum") && !report.contains(" is what "), "{report}");
    assert_eq!(json_failure(no_evening)["clues"][0]["stretches"], json!(["last"]));
}

#[test]
fn a_fault_of_form_leads_the_report_and_needs_no_plan() {
    for pattern in ["debug\n{}\n", "{}.0\n"] {
        let report = report(|_, best| prints(pattern.replace("{}", &best.to_string())));
        assert!(report.starts_with("Wrong answer on run 1: the right number"), "{report}");
        assert!(!report.contains("plan"), "{report}");
    }
}

#[test]
fn each_slip_gets_its_sentence_and_a_report_that_fits_a_screen() {
    for (report, sentence) in [
        (report(no_evening), "It leaves out 4 to 5, which needs no key."),
        (report(one_key_more), "What it counts needs keys for 1 and 2, but K is 1."),
    ] {
        assert!(report.contains(sentence) && report.contains("<- differs"), "{report}");
        assert!(report.lines().count() <= 40, "{report}");
    }
}

#[test]
fn the_sentence_takes_the_place_of_the_number_only_in_the_text() {
    let act = |_: &Instance, best| prints(format!("{best}7"));
    let report = report(act);
    assert!(report.contains("It adds 7, which") && !report.contains("No choice"), "{report}");
    let failure = json_failure(act);
    assert_eq!(
        json!([failure["clues"][0]["code"], failure["counted"]["extra"]]),
        json!(["too-high", 7])
    );
    assert_eq!(failure["counted"]["counts"][0], 10);
}

#[test]
fn without_counts_the_report_has_the_number_and_the_best_plan() {
    let report = report(|_, best| prints(format!("1{best}")));
    assert!(report.contains("No choice of 1 key") && report.contains("best plan\n"), "{report}");
    assert!(report.contains("The stretches of this case.") && !report.contains("is counted"));
}

#[test]
fn a_failure_that_does_not_repeat_says_so() {
    let flaky = || {
        let has_run = AtomicBool::new(false);
        move |_: &Instance, best| {
            prints(if has_run.swap(true, Ordering::Relaxed) { best } else { 7 })
        }
    };
    let has_crashed = AtomicBool::new(false);
    let crashes_once = |_: &Instance, best: u32| match has_crashed.swap(true, Ordering::Relaxed) {
        false => Run { stdout: best.to_string(), ..crashes("") },
        true => prints(best),
    };
    for report in [report(flaky()), report(crashes_once)] {
        let report = report.replace('\n', " ");
        for words in
            ["does not always repeat", "uninitialised memory", "random numbers", "was changed"]
        {
            assert_eq!(report.matches(words).count(), 1, "{report}");
        }
    }
    assert_eq!(json_failure(flaky())["repeats"], false);
}

#[test]
fn an_answer_before_a_timeout_is_shown() {
    let report = report(|_, best| Run { stdout: best.to_string(), ..times_out() });
    assert!(
        report.contains("Actual:\n  4\n\nIt printed the optimum, and then did not"),
        "{report}"
    );
}

#[test]
fn a_timeout_without_work_is_put_down_to_waiting() {
    let report = report(|_, _| Run { processor_time: Some(Duration::ZERO), ..times_out() });
    let report = report.replace('\n', " ");
    assert!(report.contains("limit of 2 s, having used") && report.contains("waited"), "{report}");
}

#[test]
fn a_timeout_that_is_in_doubt_gets_no_score_in_the_text() {
    let slow_in_subtask_2 = |millis: Option<u64>| {
        move |day: &Instance, best| match day.day_length() {
            ..=1_000_000 => prints(best),
            _ => Run { processor_time: millis.map(Duration::from_millis), ..times_out() },
        }
    };
    for (millis, has_score) in [(Some(999), false), (Some(1000), true), (None, true)] {
        let report = report(slow_in_subtask_2(millis));
        assert!(report.contains("Subtask 1: passed. Subtask 2: failed.\n"), "{report}");
        assert_eq!(report.contains("Probable score: 10 of 100"), has_score, "{report}");
        assert_eq!(report.contains("There is no score"), !has_score, "{report}");
        assert!(json_text(slow_in_subtask_2(millis)).contains(r#""score":10,"#));
    }
    let quick_crash = |_: &Instance, _| Run { processor_time: Some(Duration::ZERO), ..crashes("") };
    assert!(report(quick_crash).ends_with("Probable score: 0 of 100.\n"));
}

#[test]
fn a_large_timeout_is_short_and_names_the_option() {
    let act = |day: &Instance, best| if day.employees() > 100 { times_out() } else { prints(best) };
    let report = report_for(Schedule { runs: 2, ..EACH_AIM }, act);
    assert!(
        report.contains("--timeout") && report.contains("Shrinking ran out of time"),
        "{report}"
    );
    assert!(report.split("To repeat").next().unwrap().lines().count() < 20, "{report}");
}

#[test]
fn a_shortened_input_advises_saving_only_if_it_is_not_saved() {
    let schedule = Schedule { runs: 2, max_employees: 41, ..EACH_AIM };
    let act = |day: &Instance, best| if day.employees() > 40 { crashes("") } else { prints(best) };
    let outcome = search(CaseList { given: &[], schedule }, act);
    assert!(as_text(&outcome, Subtask::Two, false).contains("more lines; --save DIR"));
    assert!(as_text(&outcome, Subtask::Two, true).contains("more lines; the saved case"));
}

#[test]
fn stderr_shows_its_start_its_end_and_a_cause_between_them() {
    let lines = |from: u32| String::from_iter((from..from + 100).map(|it| format!("{it}\n")));
    let noise = format!("{}thread panicked at a.rs\n\tat frame\n{}", lines(101), lines(201));
    let report = report(|_, _| crashes(&noise));
    for part in ["> 101\n", "panicked at a.rs", ">     at frame", "> 300\n"] {
        assert!(report.contains(part), "{part}: {report}");
    }
    assert!(report.split("To repeat").next().unwrap().lines().count() < 35, "{report}");
    assert!(!report.contains("plan"), "{report}");
    let failure = json_failure(|_, _| crashes(&noise));
    assert!(failure["stderr"].as_str().unwrap().starts_with("101\n102\n"));
}

#[test]
fn long_output_is_shown_by_its_start_and_its_end() {
    let report = report(|_, _| prints(format!("first\n{}last\n", "debug\n".repeat(50))));
    assert!(report.contains("> first\n  > debug\n  > debug\n  > [... 46 lines ...]\n"), "{report}");
    assert!(report.contains("> debug\n  > last\n"), "{report}");
}

#[test]
fn colour_is_dropped_from_stderr() {
    assert!(
        report(|_, _| crashes("\x1b]0;no end\n\x1b[31mred\x1b(B\x1b[m é\n")).contains("> red é\n")
    );
}

#[test]
fn the_output_of_a_program_cannot_drive_the_terminal() {
    let stderr = format!("start\n{}\x1b]0;end", " ".repeat(9000));
    let long = report(|_, _| Run { stderr: stderr.clone(), ..prints("\x1b[2J") });
    assert!(long.contains(r"\u{1b}[2J"), "{long}");
    let act =
        |_: &Instance, _| Run { stderr: "\u{9b}2J\x7f\x08".into(), ..prints("\u{9b}2J\x07\r1") };
    for report in [long, report(act), json_text(act)] {
        assert!(!report.contains(|c: char| c.is_control() && c != '\n'), "{report:?}");
    }
}

#[test]
fn a_whole_report_can_be_pasted_back_as_an_input() {
    for report in [
        report(|_, _| prints(13)),
        report(no_evening),
        report(for_subtask_1),
        report(|_, best| prints(best as f32 as u32)),
        report(|day, best| prints(day.day_length() - best)),
        report(|_, _| Run { stderr: "9 8 7\ndp: 5 3\n".into(), ..prints("1 2\n3\n") }),
        report(|_, best| prints(format!("1 2\n(3, 4)\n{best}\n"))),
    ] {
        let expected = report.lines().skip_while(|&line| line != "Expected:").nth(1).unwrap();
        let read = joi_io::read(report.as_bytes()).unwrap();
        let answer = Solver::new(&read.into_result().unwrap()).closed_time();
        assert_eq!(answer.to_string(), expected.trim(), "{report}");
    }
}

#[test]
fn a_report_opens_whatever_the_program_prints() {
    const PIECES: &str = "id,S,T\n~1,2,3\n~#,S,T\n~x S T\n~N,M,K,x\n~2 9 1\n~1 2\n~S~T~N=3~0~1~13~\
        e~-~+~.~\n~\n~\r~ ~\t~,~;~|~\"~:~=~#~/*~*/~[~]~{~}~<<<<<<<~>>>>>>>~\\n~\0~\x1a~\x1b[1m~\
        \u{85}~\u{2028}~Total~length";
    let pieces = Vec::from_iter(PIECES.split('~'));
    let mut rng = fastrand::Rng::with_seed(1);
    let schedule = Schedule { runs: 1, max_employees: 40, ..EACH_AIM };
    for _ in 0..600 {
        let [stdout, stderr] = [(); 2].map(|()| {
            String::from_iter((0..rng.usize(..12)).map(|_| pieces[rng.usize(..pieces.len())]))
        });
        let ending = rng.choice([prints(""), crashes(""), times_out()]).unwrap();
        let run = Run { stdout, stderr, ..ending };
        let outcome = search(CaseList { given: &[], schedule }, |_, _| run.clone());
        let report = as_text(&outcome, Subtask::Two, false);
        let opened = joi_io::read(report.as_bytes()).unwrap().instance;
        assert_eq!(opened, outcome.failure.map(|failure| failure.trial.instance), "{report}");
    }
}

#[test]
fn too_few_runs_get_no_score_and_end_on_what_passed() {
    let instance = joi_io::read(&b"2 9 1  1 3  4 6"[..]).unwrap().into_result().unwrap();
    let given = &[Given { path: "a.in".into(), instance }];
    let (untried, few) = ("not tried up to its limits", "tried on too few cases");
    for (runs, max_employees, first, second) in
        [(0, 2000, untried, untried), (1, 2000, untried, few), (2, 50, few, untried)]
    {
        let list = CaseList { given, schedule: Schedule { runs, max_employees, ..EACH_AIM } };
        let report = as_text(&search(list, right), Subtask::Two, false);
        let expected = format!(
            "\nSubtask 1: {first}. Subtask 2: {second}.\n\
             That is too little for a score, but all that was tried passed.\n"
        );
        assert!(report.ends_with(&expected), "{report}");
    }
}

#[test]
fn a_score_needs_each_subtask_in_force_to_be_tried_in_full_or_to_fail() {
    let subtask_1 = |runs| Schedule { runs, subtask: Subtask::One, ..EACH_AIM };
    let two_runs = Schedule { runs: 2, ..EACH_AIM };
    for (report, end) in [
        (report(right), "score: 100 of 100.\n"),
        (report_for(Schedule { max_employees: 50, ..EACH_AIM }, right), "tried passed.\n"),
        (report_for(subtask_1(57), right), "score: 10 of 100.\n"),
        (report_for(subtask_1(56), right), "tried passed.\n"),
        (report(for_subtask_1), "score: 10 of 100.\n"),
        (report_for(two_runs, for_subtask_1), "too few cases. Subtask 2: failed.\n"),
        (report_for(two_runs, no_evening), "score: 0 of 100.\n"),
    ] {
        assert!(report.ends_with(end), "{report}");
    }
}
