//! `stress` for people. A report holds only what helps with its verdict.
//!
//! No line after the input holds nothing but numbers, the answers aside. So a whole report can be
//! pasted back into `joi` as an input.

use std::io::{self, Write};
use std::time::Duration;

use joi_io::Subtask;
use joi_tester::{Clue, Counted, Ending, Failure, Halt, Outcome, Trial, Verdict};

use super::{excerpt, mebibytes, score, stretches};
use crate::render::wrap::write_paragraph;
use crate::words::{command_lines, counted, path_label, printable};

/// An input of up to this many employees is shown whole.
const MOST_FOR_INPUT: usize = 40;
const FIRST_LINES: usize = 6;

/// What a report needs beside the outcome.
pub struct Setting {
    /// The words of a command that gives this outcome again.
    pub repeat: Vec<String>,
    pub subtask: Subtask,
    pub time_limit: Duration,
    /// Whether `--save` was given.
    pub saves: bool,
    pub width: usize,
}

pub fn write(out: &mut impl Write, outcome: &Outcome, setting: &Setting) -> io::Result<()> {
    let Outcome { seed, runs, tally, failure, .. } = outcome;
    if let Some(failure) = failure {
        write_failure(out, failure, *runs, setting)?;
        writeln!(
            out,
            "\nTo repeat this run:\n  {}\n",
            command_lines(&setting.repeat).join("\n  ")
        )?;
    } else if *runs == 0 {
        return writeln!(out, "Nothing was run: every case is outside the limits in force.");
    } else {
        let (runs, most) = (counted(*runs as usize, "run"), tally.most_employees);
        writeln!(out, "Passed {runs}, with N up to {most} (seed {seed}).")?;
        let memory =
            tally.peak_memory.map(|peak| format!(" Peak memory: {} MiB.", mebibytes(peak)));
        let seconds = tally.slowest.as_secs_f64();
        writeln!(out, "Slowest run: {seconds:.3} s.{}", memory.unwrap_or_default())?;
    }
    let doubts_timeout = failure.as_ref().is_some_and(|failure| {
        failure.verdict == Verdict::Timeout
            && mostly_waited(failure.trial.run.processor_time, setting.time_limit)
    });
    score::write(out, outcome, setting.subtask, doubts_timeout)
}

fn write_failure(
    out: &mut impl Write,
    failure: &Failure,
    run: u32,
    setting: &Setting,
) -> io::Result<()> {
    let Failure { verdict, trial, clues, .. } = failure;
    let (instance, width) = (&trial.instance, setting.width);
    let gist = clues.all().find_map(|clue| clue.gist);
    let colon_and_gist = gist.map(|gist| format!(": {gist}")).unwrap_or_default();
    let place = failure.case.as_deref().map_or(format!("run {run}"), path_label);
    write!(out, "{} on {place}{colon_and_gist}.", headline(failure))?;
    if let Some(cause) = &clues.cause {
        writeln!(out, "\n")?;
        write_paragraph(out, &cause.message, width)?;
        write!(out, "\nThe smallest failing case found:")?;
    } else if gist.is_none() {
        write!(out, " The smallest failing case found:")?;
    }
    writeln!(out, "\n")?;
    write_input(out, trial, setting.saves)?;
    write_output(out, failure)?;
    if clues.cause.is_none() {
        // What it counted says more than what the number is.
        let number = clues.number.as_ref().filter(|_| clues.counted.is_none());
        for clue in clues.others.iter().chain(number) {
            writeln!(out)?;
            write_paragraph(out, &clue.message, width)?;
        }
    }
    for remark in remarks(failure, setting.time_limit) {
        writeln!(out)?;
        write_paragraph(out, &remark, width)?;
    }
    let is_about_logic =
        *verdict == Verdict::WrongAnswer && !trial.run.answer().is_empty() && gist.is_none();
    if is_about_logic && instance.employees() <= Counted::MOST_EMPLOYEES {
        writeln!(out)?;
        stretches::write(out, instance, clues.counted.as_ref(), width)?;
    }
    Ok(())
}

fn headline(failure: &Failure) -> String {
    let run = &failure.trial.run;
    match (failure.verdict, &run.ending) {
        (Verdict::TooMuchOutput, _) => "Too much output".to_owned(),
        (Verdict::TooMuchMemory, _) => {
            format!("Too much memory ({} MiB)", mebibytes(run.peak_memory.unwrap_or(0)))
        }
        (_, Ending::Stopped) => "Timeout".to_owned(),
        (_, Ending::Crash { description, .. }) => format!("Crash ({description})"),
        (_, Ending::Success) => "Wrong answer".to_owned(),
    }
}

fn remarks(failure: &Failure, time_limit: Duration) -> Vec<String> {
    let mut remarks = Vec::new();
    if failure.verdict == Verdict::Timeout {
        remarks.push(remark_on_timeout(failure.trial.run.processor_time, time_limit));
    }
    if !failure.repeats {
        let mut remark = "The failure does not always repeat.".to_owned();
        // That clue has named the possibilities already.
        if failure.clues.all().all(|clue| clue.code != Clue::UNSTEADY_OUTPUT) {
            remark += " Look for uninitialised memory, or for a use of random numbers or the \
                       clock. A program that was changed during this test explains it too.";
        }
        remarks.push(remark);
    }
    if let Some(halt) = failure.halt {
        remarks.push(remark_on_halt(halt, failure.trial.instance.employees()));
    }
    remarks
}

fn remark_on_halt(halt: Halt, employees: usize) -> String {
    let why = match halt {
        Halt::Time(time) => format!("Shrinking ran out of time after {} s", time.as_secs()),
        Halt::Runs(runs) => format!("Shrinking ended at its limit of {runs} runs"),
        Halt::NoStart => "Shrinking ended when the program could no longer be started".to_owned(),
    };
    match employees {
        ..=2 => format!("{why}."),
        _ => format!("{why}, so a smaller case may fail too."),
    }
}

fn remark_on_timeout(processor_time: Option<Duration>, limit: Duration) -> String {
    let mut remark = format!("It was stopped twice at the limit of {} s", limit.as_secs_f64());
    if let Some(used) = processor_time {
        remark += &format!(", having used {:.2} s of processor time", used.as_secs_f64());
    }
    if mostly_waited(processor_time, limit) {
        remark += ". So it mostly waited, as for more input, or the machine was busy";
    }
    remark + ". --timeout SECONDS sets the limit."
}

/// For a run that was stopped at `limit`.
fn mostly_waited(processor_time: Option<Duration>, limit: Duration) -> bool {
    processor_time.is_some_and(|used| used < limit / 2)
}

fn write_input(out: &mut impl Write, trial: &Trial, saves: bool) -> io::Result<()> {
    let most = if trial.instance.employees() <= MOST_FOR_INPUT { usize::MAX } else { FIRST_LINES };
    writeln!(out, "Input:")?;
    let mut lines = trial.input.lines();
    for line in lines.by_ref().take(most) {
        writeln!(out, "  {line}")?;
    }
    let advice = if saves { "the saved case has them all" } else { "--save DIR writes it all" };
    match lines.count() {
        0 => Ok(()),
        rest => writeln!(out, "  (and {}; {advice})", counted(rest, "more line")),
    }
}

fn write_output(out: &mut impl Write, failure: &Failure) -> io::Result<()> {
    let Failure { verdict, trial, .. } = failure;
    let actual = trial.run.answer();
    let is_over_limit = matches!(verdict, Verdict::Timeout | Verdict::TooMuchMemory);
    if !is_over_limit || !actual.is_empty() {
        writeln!(out, "Expected:\n  {}", trial.expected)?;
    }
    if !actual.is_empty() {
        let is_one_number = actual.chars().all(|c| c.is_ascii_digit() || "+-.e".contains(c));
        let mark = if is_one_number { "" } else { "> " };
        write_lines(out, "Actual", mark, &excerpt::of_stdout(actual))?;
    } else if *verdict == Verdict::WrongAnswer {
        writeln!(out, "Actual: nothing")?;
    }
    let stderr = excerpt::of_stderr(&trial.run.stderr);
    if !stderr.is_empty() {
        write_lines(out, "Its stderr", "> ", &stderr)?;
    }
    Ok(())
}

/// Lines from the program, indented and made safe.
fn write_lines(out: &mut impl Write, title: &str, mark: &str, lines: &[String]) -> io::Result<()> {
    writeln!(out, "{title}:")?;
    for line in lines {
        writeln!(out, "  {mark}{}", printable(line))?;
    }
    Ok(())
}

#[test]
fn a_timeout_is_put_down_to_waiting_only_below_half_the_limit() {
    let remark = |millis: Option<u64>| {
        remark_on_timeout(millis.map(Duration::from_millis), Duration::from_secs(2))
    };
    assert!(remark(Some(999)).contains("waited") && !remark(Some(1000)).contains("waited"));
    assert!(remark(Some(1990)).contains("limit of 2 s, having used 1.99 s"));
    assert!(!remark(None).contains("processor"));
}

#[test]
fn no_smaller_case_is_promised_than_one_of_two_employees() {
    let remark = |employees| remark_on_halt(Halt::Time(Duration::from_secs(5)), employees);
    assert_eq!(remark(2), "Shrinking ran out of time after 5 s.");
    assert!(remark(3).contains("a smaller case"));
}
